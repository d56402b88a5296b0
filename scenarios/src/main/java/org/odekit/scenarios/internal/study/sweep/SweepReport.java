package org.odekit.scenarios.internal.study.sweep;

import static org.odekit.scenarios.internal.report.Parts.grid;
import static org.odekit.scenarios.internal.report.Parts.number;
import static org.odekit.scenarios.internal.report.Parts.text;
import static org.odekit.symbolic.internal.syntax.Plural.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.Digits;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Inline;
import org.odekit.scenarios.internal.report.Parts;
import org.odekit.scenarios.internal.sweep.SweepJob;
import org.odekit.scenarios.internal.sweep.SweepResult;

/** The tables of a sweep. */
final class SweepReport {
  private static final int MOST_CASES_LISTED = 30;

  private static final int MOST_VALUES_IN_BRIEF = 3;
  private static final int MOST_VALUES = 10;

  private SweepReport() {}

  /** Whether the sweep is a few named cases, whose answers are set side by side. */
  static boolean comparesCases(SweepResult sweep) {
    return sweep.job().plan().hasLabels()
        && sweep.cases() <= MOST_CASES_LISTED
        && !sweep.summaries().isEmpty();
  }

  static List<Block> of(SweepResult sweep, boolean brief) {
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Heading(
                    2,
                    (comparesCases(sweep) ? "Answers in " : "Sweep of ")
                        + count(sweep.cases(), "case")
                        + (sweep.failed() > 0 ? ", " + sweep.failed() + " failed" : ""))));
    boolean listed = sweep.cases() <= MOST_CASES_LISTED;
    if (listed) {
      blocks.add(cases(sweep));
    }
    if (!sweep.summaries().isEmpty()
        && (!listed || (!brief && sweep.cases() > MOST_CASES_LISTED / 3))) {
      List<List<Inline>> rows =
          sweep.summaries().stream()
              .map(
                  each ->
                      Stream.concat(
                              Stream.of(
                                  Parts.named(each.name(), each.unit()),
                                  text(
                                      each.count() == sweep.cases()
                                          ? ""
                                          : Long.toString(each.count()))),
                              DoubleStream.of(
                                      each.mean(),
                                      each.sd(),
                                      each.min(),
                                      each.p05(),
                                      each.p50(),
                                      each.p95(),
                                      each.max())
                                  .mapToObj(value -> number(value, 4)))
                          .toList())
              .toList();
      blocks.add(
          grid(
              rows,
              "Answer",
              ">Answered",
              ">Mean",
              ">SD",
              ">Min",
              ">5%",
              ">Median",
              ">95%",
              ">Max"));
    }
    if (!listed) {
      blocks.addAll(extremes(sweep, brief));
    }
    if (!sweep.hasExactQuantiles()) {
      blocks.add(
          Block.Paragraph.of("The quantiles are estimated from an even sample of the cases."));
    }
    return blocks;
  }

  /**
   * The case at which each answer that varies is least, and greatest. In brief, a number stands for
   * many values.
   */
  private static List<Block> extremes(SweepResult sweep, boolean brief) {
    int swept = sweep.job().plan().parameters().size();
    int shown = swept <= (brief ? MOST_VALUES_IN_BRIEF : MOST_VALUES) ? swept : 0;
    List<List<Inline>> rows = new ArrayList<>();
    for (SweepResult.Summary each : sweep.summaries()) {
      if (each.min() < each.max()) {
        rows.add(
            extreme(
                Parts.named(each.name(), each.unit()),
                "least",
                each.min(),
                each.leastAt().orElseThrow(),
                shown));
        rows.add(extreme(text(""), "greatest", each.max(), each.greatestAt().orElseThrow(), shown));
      }
    }
    List<Block.Column> columns =
        new ArrayList<>(Parts.columns(Stream.of("Answer", "Extreme", ">Value", ">Case")));
    sweep.job().headings().stream()
        .limit(shown)
        .forEach(heading -> columns.add(Parts.column(heading.name(), heading.unit().text())));
    return rows.isEmpty() ? List.of() : List.of(grid(rows, columns));
  }

  private static List<Inline> extreme(
      Inline answer, String which, double value, SweepResult.Case at, int shown) {
    return Stream.concat(
            Stream.of(
                answer,
                text(which),
                number(value, 4),
                text(at.label().isEmpty() ? Long.toString(at.number()) : at.label())),
            at.values().stream().limit(shown).map(each -> number(each, 4)))
        .toList();
  }

  private static Block cases(SweepResult sweep) {
    List<SweepJob.Heading> headings = sweep.job().headings();
    List<double[]> columns =
        headings.stream().map(heading -> sweep.column(heading.name())).toList();
    int swept = sweep.job().plan().parameters().size();
    List<List<Inline>> rows = new ArrayList<>();
    for (int i = 0; i < sweep.cases(); i++) {
      List<Inline> row = new ArrayList<>(List.of(text(sweep.job().plan().label(i))));
      for (int k = 0; k < columns.size(); k++) {
        row.add(
            k < swept && Double.isNaN(columns.get(k)[i])
                ? text("as given")
                : k >= swept && comparesCases(sweep) && Double.isFinite(columns.get(k)[i])
                    ? new Inline.Strong(Digits.of(columns.get(k)[i]))
                    : number(columns.get(k)[i]));
      }
      rows.add(row);
    }
    List<Block.Column> heads = new ArrayList<>(List.of(new Block.Column("Case", false)));
    headings.forEach(heading -> heads.add(Parts.column(heading.name(), heading.unit().text())));
    if (comparesCases(sweep)) {
      // The answers come straight after the cases' names.
      rows.forEach(row -> Collections.rotate(row.subList(1, row.size()), -swept));
      Collections.rotate(heads.subList(1, heads.size()), -swept);
    }
    return grid(rows, heads);
  }
}
