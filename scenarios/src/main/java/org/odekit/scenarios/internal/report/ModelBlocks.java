package org.odekit.scenarios.internal.report;

import static org.odekit.scenarios.internal.report.Parts.text;
import static org.odekit.symbolic.internal.syntax.Plural.count;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.odekit.model.internal.check.Statement;
import org.odekit.model.internal.check.Statement.Given;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Inline;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.symbolic.internal.print.UnitTypography;
import org.odekit.symbolic.internal.syntax.Syntax;

/** The model as it was stated: its equations, conditions, events and notation. */
public final class ModelBlocks {
  private static final int MOST_LISTED = 30;

  private final Solved solved;
  private final Statement statement;

  private ModelBlocks(Solved solved) {
    this.solved = solved;
    this.statement = solved.model().statement();
  }

  public static List<Block> of(Solved solved) {
    return new ModelBlocks(solved).blocks();
  }

  private List<Block> blocks() {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(2, "Model"), span()));
    blocks.addAll(some(statement.equations(), "equation"));
    if (!statement.definitions().isEmpty()) {
      blocks.add(Block.Paragraph.of("where"));
      blocks.addAll(some(statement.definitions(), "definition"));
    }
    List<Syntax> conditions = statement.conditions();
    if (!conditions.isEmpty()) {
      blocks.add(
          new Block.Paragraph(
              Parts.listed(
                  conditions.size() == 1 ? "The condition is " : "The conditions are ",
                  conditions.subList(0, Math.min(conditions.size(), MOST_LISTED)),
                  conditions.size() > MOST_LISTED
                      ? ", and " + (conditions.size() - MOST_LISTED) + " more."
                      : ".")));
    }
    statement.parameters().stream()
        .filter(given -> given.origin() == Given.Origin.HISTORY)
        .limit(MOST_LISTED)
        .forEach(
            history ->
                blocks.add(
                    new Block.Paragraph(
                        List.of(
                            text("Before the start, "),
                            formula(history.name() + " = " + history.value()),
                            text(".")))));
    if (!statement.events().isEmpty()) {
      blocks.add(
          Block.Paragraph.of(
              "Events, which fired "
                  + count(solved.solution().firings().size(), "time")
                  + " in all:"));
      blocks.add(
          new Block.Items(
              statement.events().stream().limit(MOST_LISTED).map(this::event).toList(), false));
      blocks.addAll(rest(statement.events().size(), "event"));
    }
    blocks.addAll(NotationTable.of(solved));
    return blocks;
  }

  private Block span() {
    Problem problem = solved.problem();
    ShownUnit unit = problem.unit(problem.variable());
    Function<Double, Inline> end =
        si ->
            text(
                UnitTypography.quantity(Digits.of(unit.fromSi(si)), unit.text())
                    .replace(' ', '\u00a0'));
    return new Block.Paragraph(
        List.of(
            text(
                (statement.summary().isEmpty() ? "" : Parts.sentence(statement.summary()) + " ")
                    + "The variable "),
            new Inline.Formula(new Syntax.Name(problem.variable().name(), 0)),
            text(" runs from "),
            end.apply(solved.solution().from()),
            text(" to "),
            end.apply(solved.solution().values().evaluate(problem.to())),
            text(
                solved
                        .names()
                        .epoch()
                        .map(epoch -> ", counted from " + Parts.date(epoch))
                        .orElse("")
                    + ".")));
  }

  private List<Inline> event(Draft.Change event) {
    Draft.Timing timing = event.timing();
    String when = event.formula().text();
    List<Inline> parts =
        new ArrayList<>(
            List.of(
                text(
                    switch (event.trigger()) {
                      case AT -> timing.table().isPresent() ? "At the times in " : "At ";
                      case EVERY -> "Every ";
                      case WHEN -> "When ";
                    }),
                timing.table().isPresent() ? new Inline.Code(when) : formula(when)));
    timing.from().ifPresent(from -> parts.addAll(List.of(text(" from "), formula(from.text()))));
    timing
        .until()
        .ifPresent(until -> parts.addAll(List.of(text(" until "), formula(until.text()))));
    String before = ": ";
    for (Draft.Entry change : event.assignments()) {
      parts.addAll(
          List.of(
              text(before),
              formula(change.name().text()),
              text(" becomes "),
              formula(change.value().text())));
      before = "; ";
    }
    parts.add(text(event.stops() ? before + "stop." : "."));
    return parts;
  }

  private Inline formula(String written) {
    return solved
        .model()
        .asWritten(written)
        .<Inline>map(Inline.Formula::new)
        .orElse(new Inline.Code(written));
  }

  private static List<Block> some(List<Syntax> formulas, String noun) {
    Block shown = new Block.Equations(formulas.subList(0, Math.min(formulas.size(), MOST_LISTED)));
    return Stream.concat(Stream.of(shown), rest(formulas.size(), noun).stream()).toList();
  }

  private static List<Block> rest(int total, String noun) {
    return total <= MOST_LISTED
        ? List.of()
        : List.of(Block.Paragraph.of("And " + count(total - MOST_LISTED, "more " + noun) + "."));
  }
}
