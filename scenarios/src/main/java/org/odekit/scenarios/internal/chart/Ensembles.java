package org.odekit.scenarios.internal.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.odekit.model.internal.solution.Samples;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.scenarios.internal.sweep.Factor;
import org.odekit.scenarios.internal.sweep.Quantiles;
import org.odekit.scenarios.internal.sweep.SweepPlan;
import org.odekit.symbolic.internal.expr.Sym;

/** Charts of the solutions of many cases of a sweep, which are solved again to be drawn. */
public final class Ensembles {
  public static final int SMALL_SWEEP = 10;

  private static final int MOST_IN_FAMILY = 12;
  private static final int CASES_IN_BAND = 512;
  private static final int POINTS_IN_BAND = 161;

  /** A quantile is drawn only where this share of the cases has a value. */
  private static final double ENOUGH = 0.95;

  private final Solved solved;
  private final SweepPlan plan;
  private final ChartRequest request;
  private final Plotted time;

  public Ensembles(Solved solved, SweepPlan plan, ChartRequest request) {
    this.solved = solved;
    this.plan = plan;
    this.request = request;
    this.time = Plotted.of(solved.problem().variable().name(), solved.model(), request.xAxis());
  }

  public List<Figure> family() {
    int count = (int) Math.min(plan.size(), MOST_IN_FAMILY);
    boolean ordered = plan.factors().size() == 1 && !plan.hasLabels();
    Map<Long, Solution> solutions = new LinkedHashMap<>();
    LongStream.range(0, count)
        .map(i -> count == 1 ? 0 : i * (plan.size() - 1) / (count - 1))
        .forEach(index -> solve(index).ifPresent(solution -> solutions.put(index, solution)));
    DoubleSummaryStatistics span =
        solutions.values().stream()
            .flatMapToDouble(each -> DoubleStream.of(each.from(), Drawable.end(solved, each)))
            .map(time.unit()::fromSi)
            .summaryStatistics();
    List<Panel> panels = new ArrayList<>();
    for (String name : Curves.subjects(solved, request)) {
      Plotted what = Plotted.of(name, solved.model(), request.yAxis());
      List<Layer> lines = new ArrayList<>();
      solutions.forEach(
          (index, solution) -> {
            Samples samples = Drawable.samples(solved, solution, solved.formula(name));
            Layer.Ink ink =
                ordered
                    ? Layer.Ink.along(lines.size() / Math.max(1.0, solutions.size() - 1))
                    : Layer.Ink.of(lines.size());
            lines.add(
                new Layer.Line(
                    panels.isEmpty() ? label(index, solution) : "",
                    time.fromSi(samples.times()),
                    what.fromSi(samples.values()),
                    ink));
          });
      panels.add(new Panel(time.axis().between(span.getMin(), span.getMax()), what.axis(), lines));
    }
    String by =
        ordered
            ? "for each " + solved.names().marked(plan.parameters().get(0).name())
            : "in each case";
    return solutions.isEmpty()
        ? List.of()
        : List.of(
            new Figure("family", subject() + " " + by, panels)
                .noted(
                    solutions.size() < plan.size()
                        ? String.format(
                            Locale.ROOT,
                            "These are %d of %,d cases.",
                            solutions.size(),
                            plan.size())
                        : ""));
  }

  private String subject() {
    return Curves.subjects(solved, request).stream()
        .map(solved.names()::subject)
        .collect(Collectors.joining(", "));
  }

  private String label(long index, Solution solution) {
    Stream<String> values =
        plan.factors().stream()
            .filter(factor -> !(factor instanceof Factor.Cases))
            .flatMap(factor -> factor.parameters().stream())
            .map(
                symbol ->
                    solved.names().marked(symbol.name())
                        + " = "
                        + AnswerMarks.shown(
                            solved.problem().unit(symbol), solution.values().get(symbol)));
    return Stream.concat(Stream.of(plan.label(index)).filter(text -> !text.isEmpty()), values)
        .collect(Collectors.joining(", "));
  }

  public List<Figure> band() {
    double from = solved.solution().from();
    double to = solved.solution().to();
    double[] times =
        new Factor.Range(solved.problem().variable(), from, to, POINTS_IN_BAND, false)
            .thinned(POINTS_IN_BAND)
            .values();
    List<String> names = Curves.subjects(solved, request);
    int count = (int) Math.min(plan.size(), CASES_IN_BAND);
    long last = plan.factors().get(plan.factors().size() - 1).size();
    // Each level of the other factors gets its share, with consecutive draws, which Sobol's
    // sequence balances.
    List<double[][]> cases =
        LongStream.range(0, count)
            .map(
                i ->
                    plan.isSampled() && count < plan.size()
                        ? i * (plan.size() / last) / count * last + i % last
                        : i * plan.size() / count)
            .mapToObj(this::solve)
            .flatMap(Optional::stream)
            .map(
                solution ->
                    names.stream()
                        .map(name -> solution.at(solved.formula(name), times))
                        .toArray(double[][]::new))
            .toList();
    List<Panel> panels = new ArrayList<>();
    for (String name : names) {
      Plotted what = Plotted.of(name, solved.model(), request.yAxis());
      double[][] lines = new double[3][times.length];
      for (int i = 0; i < times.length; i++) {
        int at = i;
        double[] values =
            cases.stream()
                .mapToDouble(each -> what.unit().fromSi(each[panels.size()][at]))
                .filter(Double::isFinite)
                .toArray();
        double[] quantiles =
            Quantiles.of(
                values.length >= ENOUGH * cases.size() ? values : new double[0], 0.05, 0.5, 0.95);
        IntStream.range(0, 3).forEach(k -> lines[k][at] = quantiles[k]);
      }
      double[] x = time.fromSi(times);
      panels.add(
          new Panel(
              time.axis().between(x[0], x[x.length - 1]),
              what.axis(),
              List.of(
                  new Layer.Band(
                      "5–95% of " + cases.size() + " cases",
                      x,
                      lines[0],
                      lines[2],
                      Layer.Ink.of(0)),
                  new Layer.Line("median", x, lines[1], Layer.Ink.of(0)))));
    }
    return List.of(new Figure("band", subject() + ": spread over the cases", panels));
  }

  private Optional<Solution> solve(long index) {
    List<Sym> parameters = plan.parameters();
    double[][] columns = new double[parameters.size()][1];
    plan.fill(index, 1, columns);
    int[] given =
        IntStream.range(0, columns.length).filter(k -> !Double.isNaN(columns[k][0])).toArray();
    try {
      return Optional.of(
          solved
              .prepared()
              .solve(
                  solved
                      .solution()
                      .values()
                      .with(
                          IntStream.of(given).mapToObj(parameters::get).toList(),
                          IntStream.of(given).mapToDouble(k -> columns[k][0]).toArray())));
    } catch (UnsolvableException alreadyReportedByTheSweep) {
      return Optional.empty();
    }
  }
}
