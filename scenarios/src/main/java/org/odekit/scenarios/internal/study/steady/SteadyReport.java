package org.odekit.scenarios.internal.study.steady;

import static org.odekit.scenarios.internal.report.Parts.grid;
import static org.odekit.scenarios.internal.report.Parts.number;
import static org.odekit.scenarios.internal.report.Parts.text;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.syntax.Plural.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.steady.SteadyRange;
import org.odekit.model.internal.steady.SteadyStates;
import org.odekit.numeric.internal.equilibrium.Bifurcation;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Inline;
import org.odekit.scenarios.internal.report.Parts;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.print.Layout;
import org.odekit.symbolic.internal.syntax.Syntax;

/** The tables of steady states and of bifurcations. */
final class SteadyReport {
  private static final int MOST_TOTALS = 4;
  private static final int LARGEST_TOTAL = 60;

  private final SteadyResult result;
  private final SteadyStates found;
  private final int columns;
  private final int rows;
  private final int eigenvalues;

  SteadyReport(SteadyResult result, boolean brief) {
    this.result = result;
    this.found = result.found();
    Set<Sym> unknowns =
        result.problem().unknowns().stream()
            .map(Problem.Unknown::symbol)
            .collect(Collectors.toSet());
    result.study().within().forEach(range -> unknowns.add(range.name()));
    long leading = found.names().stream().filter(unknowns::contains).count();
    columns =
        (int) (brief ? Math.min(leading > 6 ? 4 : 6, leading) : Math.min(7, found.names().size()));
    rows = brief ? 20 : 200;
    eigenvalues = brief ? 3 : 6;
  }

  List<Block> blocks() {
    List<Block> blocks =
        new ArrayList<>(
            List.of(new Block.Heading(2, "Steady states"), Block.Paragraph.of(summary())));
    if (!found.points().isEmpty()) {
      blocks.add(points());
    }
    if (found.points().size() > rows
        || (columns < found.names().size() && columns < result.problem().unknowns().size())) {
      blocks.add(Block.Paragraph.of("The rest of the values are in results.json."));
    }
    List<Syntax> totals =
        found.totals().stream()
            .filter(total -> total.size() <= LARGEST_TOTAL)
            .limit(MOST_TOTALS)
            .map(SteadyReport::held)
            .toList();
    if (!found.totals().isEmpty()) {
      String fixed = "The conditions fix " + count(found.totals().size(), "conserved total");
      String rest = ". The eigenvalue 0 of a total is left out.";
      blocks.add(
          totals.isEmpty()
              ? Block.Paragraph.of(fixed + rest)
              : new Block.Paragraph(Parts.listed(fixed + ": ", totals, rest)));
    }
    if (!found.running().isEmpty()) {
      String names =
          found.running().stream()
              .limit(MOST_TOTALS)
              .map(Sym::name)
              .collect(
                  Collectors.joining(
                      ", ", "", found.running().size() > MOST_TOTALS ? " and more" : ""));
      blocks.add(
          Block.Paragraph.of(
              "Left out, as no rate depends on them and they may go on growing: " + names + "."));
    }
    if (!result.problem().delays().isEmpty() && !found.points().isEmpty()) {
      blocks.add(
          Block.Paragraph.of(
              "A delay in a loop gives infinitely many eigenvalues, of which these are the rightmost."));
    }
    result.study().over().ifPresent(over -> blocks.addAll(bifurcations(over)));
    return blocks;
  }

  private static Syntax held(Expr total) {
    return Layout.ROUNDED.of(
        add(Algebra.expand(total).terms().stream().filter(term -> !term.isConstant()).toList()));
  }

  private String summary() {
    String number = found.points().isEmpty() ? "No" : "" + found.points().size();
    String noun =
        (found.continuum().isPresent() ? " isolated" : "")
            + " steady state"
            + (found.points().size() == 1 ? "" : "s");
    return number
        + noun
        + " within the ranges. "
        + (found.isProved()
            ? "Interval arithmetic proves that none is missed."
            : "This is a search, not a proof, so there may be others.");
  }

  private Block points() {
    List<List<Inline>> cells =
        found.points().stream()
            .limit(rows)
            .map(
                point ->
                    row(
                        List.of(),
                        point.values(),
                        List.of(
                            new Inline.Strong(point.kind()),
                            text(result.rates().listed(point.eigenvalues(), eigenvalues)))))
            .toList();
    return grid(
        cells,
        headings(
            List.of(),
            List.of(
                new Block.Column("stability", false),
                new Block.Column(
                    Parts.withUnit("eigenvalues", result.rates().text()),
                    Block.Column.Role.TEXT))));
  }

  private List<Block> bifurcations(SteadyRange over) {
    ShownUnit unit = result.study().unit(over.name());
    Inline range =
        Parts.phrase(
            new Inline.Formula(new Syntax.Name(over.name().name(), 0)),
            text(" from "),
            Parts.quantity(Digits.of(unit.fromSi(over.from())), unit.text()),
            text(" to "),
            Parts.quantity(Digits.of(unit.fromSi(over.to())), unit.text()));
    if (result.bifurcations().isEmpty()) {
      return List.of(
          new Block.Paragraph(
              List.of(text("No fold or Hopf point was found for "), range, text("."))));
    }
    List<List<Inline>> cells =
        result.bifurcations().stream()
            .limit(rows)
            .map(
                each ->
                    row(
                        List.of(
                            new Inline.Strong(name(each.kind())),
                            number(unit.fromSi(each.parameter()))),
                        result.valuesAt(each.at()),
                        List.of(
                            each.frequency() > 0
                                ? number(result.rates().period(each.frequency()))
                                : text(""))))
            .toList();
    return List.of(
        new Block.Paragraph(List.of(text("Bifurcations for "), range, text(":"))),
        grid(
            cells,
            headings(
                List.of(
                    new Block.Column("kind", false), Parts.column(over.name().name(), unit.text())),
                List.of(
                    new Block.Column(
                        Parts.withUnit("period", result.rates().time().text()),
                        Block.Column.Role.NUMBER)))));
  }

  static String name(Bifurcation.Kind kind) {
    return switch (kind) {
      case FOLD -> "fold";
      case HOPF -> "Hopf";
      case CROSSING -> "branch point";
    };
  }

  private List<Inline> row(List<Inline> before, double[] values, List<Inline> after) {
    List<Inline> row = new ArrayList<>(before);
    IntStream.range(0, columns).forEach(i -> row.add(number(result.shown(i, values))));
    row.addAll(after);
    return row;
  }

  private List<Block.Column> headings(List<Block.Column> before, List<Block.Column> after) {
    Stream<Block.Column> names =
        found.names().stream()
            .limit(columns)
            .map(name -> Parts.column(name.name(), result.study().unit(name).text()));
    return Stream.of(before.stream(), names, after.stream()).flatMap(some -> some).toList();
  }
}
