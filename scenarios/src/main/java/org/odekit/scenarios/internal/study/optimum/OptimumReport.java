package org.odekit.scenarios.internal.study.optimum;

import static org.odekit.scenarios.internal.report.Parts.grid;
import static org.odekit.scenarios.internal.report.Parts.number;
import static org.odekit.scenarios.internal.report.Parts.text;
import static org.odekit.symbolic.internal.syntax.Plural.count;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.optimum.Optimum;
import org.odekit.model.internal.optimum.OptimumPlan;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.problem.Goal;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.numeric.internal.optimum.DesignPoint;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Inline;
import org.odekit.scenarios.internal.report.Parts;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/** The tables of an optimum. */
record OptimumReport(Optimum optimum, Solved solved) {
  private static final int MOST_OTHERS = 5;

  List<Block> blocks(boolean brief) {
    Goal.Term objective = optimum.plan().goal().objective();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Heading(2, "Optimum"));
    blocks.add(
        new Block.Paragraph(
            List.of(
                objective.isName()
                    ? Parts.named(objective.text())
                    : new Inline.Code(objective.text()),
                text(
                    optimum.plan().maximises()
                        ? " is greatest at these values, where it is "
                        : " is least at these values, where it is "),
                Parts.quantity(
                    Digits.of(objective.unit().fromSi(optimum.objective())),
                    objective.unit().text()),
                text("."))));
    blocks.add(
        grid(
            optimum.plan().ranges().stream().map(this::parameter).toList(),
            "Parameter",
            ">Value",
            "Unit",
            ">Range searched"));
    if (!optimum.standings().isEmpty()) {
      blocks.add(
          grid(
              optimum.standings().stream().map(OptimumReport::constraint).toList(),
              "Constraint",
              ">Reached",
              "Unit",
              "Status"));
    }
    if (!brief) {
      blocks.add(
          Block.Paragraph.of(
              "The search refined the best of "
                  + count(optimum.search().sample().size(), "point")
                  + " spread over the range. "
                  + (optimum.others().isEmpty() ? "" : "It also found these local optima.")));
      if (!optimum.others().isEmpty()) {
        blocks.add(others());
      }
    }
    return blocks;
  }

  private List<Inline> parameter(OptimumPlan.Range range) {
    ShownUnit unit = solved.problem().unit(range.parameter());
    return List.of(
        Parts.named(range.parameter().name()),
        new Inline.Strong(Digits.of(unit.fromSi(optimum.values().get(range.parameter())))),
        Parts.unit(unit.text()),
        text(Digits.of(unit.fromSi(range.from())) + " to " + Digits.of(unit.fromSi(range.to()))));
  }

  private static List<Inline> constraint(Optimum.Standing standing) {
    ShownUnit unit = standing.constraint().unit();
    boolean equality = standing.constraint().relation() == Fn.EQ;
    return List.of(
        new Inline.Code(standing.constraint().text()),
        equality ? text("") : number(unit.fromSi(standing.value())),
        Parts.unit(equality ? "" : unit.text()),
        text(standing.binds() ? "binds" : "has room"));
  }

  private Block others() {
    List<Sym> parameters = optimum.plan().parameters();
    List<ShownUnit> units = parameters.stream().map(solved.problem()::unit).toList();
    Goal.Term objective = optimum.plan().goal().objective();
    List<List<Inline>> rows = new ArrayList<>();
    for (DesignPoint other : optimum.others().stream().limit(MOST_OTHERS).toList()) {
      double[] values = optimum.plan().values(other.place());
      List<Inline> row =
          new ArrayList<>(
              List.of(number(objective.unit().fromSi(optimum.space().objective(other)))));
      IntStream.range(0, values.length)
          .forEach(k -> row.add(number(units.get(k).fromSi(values[k]))));
      rows.add(row);
    }
    return grid(
        rows,
        Stream.concat(
                Stream.of(
                    Parts.column(
                        objective.isName() ? objective.text() : "Objective",
                        objective.unit().text())),
                IntStream.range(0, units.size())
                    .mapToObj(k -> Parts.column(parameters.get(k).name(), units.get(k).text())))
            .toList());
  }
}
