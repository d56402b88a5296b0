package org.odekit.scenarios.internal.chart;

import static org.odekit.symbolic.internal.expr.Exprs.div;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.answer.Answer;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.problem.Query;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.question.reading.CurveMark;
import org.odekit.model.internal.solution.Samples;
import org.odekit.model.internal.solution.Solution;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** Charts of one solution over its span, with the answers marked on them. */
public final class Curves {

  private static final int MOST_CURVES = 14;
  private static final int MOST_PANELS = 4;

  /** A curve this much smaller than its neighbours would look flat, so it gets its own panel. */
  private static final double DWARFED = 0.03;

  /** A change over less than this share of the span would look like a jump at its start. */
  private static final double SUDDEN = 3e-4;

  private record Trace(Plotted what, Expr formula, Samples samples) {
    DoubleSummaryStatistics range() {
      return DoubleStream.of(what.fromSi(samples.values()))
          .filter(Double::isFinite)
          .summaryStatistics();
    }

    double size() {
      return Math.max(Math.abs(range().getMin()), Math.abs(range().getMax()));
    }

    boolean isFlat() {
      return !(range().getMax() - range().getMin() > 1e-9 * size());
    }
  }

  private final Solved solved;
  private final Solution solution;
  private final ChartRequest request;
  private final Plotted time;

  public Curves(Solved solved, ChartRequest request) {
    this.solved = solved;
    this.solution = solved.solution();
    this.request = request;
    this.time = Plotted.of(solved.problem().variable().name(), solved.model(), request.xAxis());
  }

  /** The names that a chart asks for, or else the one that the first marked answer is about. */
  static List<String> subjects(Solved solved, ChartRequest request) {
    if (!request.y().isEmpty()) {
      return request.y().stream().map(Source::text).toList();
    }
    Map<String, Expr> curves = solved.curves();
    Stream<String> marked =
        solved.findings().answers().stream()
            .flatMap(answer -> marksOf(answer).stream())
            .flatMap(
                mark ->
                    curves.keySet().stream().filter(name -> mark.of().equals(curves.get(name))));
    return Stream.concat(marked, curves.keySet().stream()).limit(1).toList();
  }

  public List<Figure> figures(String title) {
    List<Trace> traces =
        request.y().isEmpty()
            ? worthShowing()
            : request.y().stream().map(name -> trace(name.text())).toList();
    double start = sudden(traces);
    boolean log = request.xAxis().log().orElse(!Double.isNaN(start));
    double from =
        !log || solution.from() > 0
            ? solution.from()
            : Double.isNaN(start) ? solution.to() * 1e-4 : start;
    Axis x =
        time.axis()
            .withLog(log)
            .between(time.unit().fromSi(from), time.unit().fromSi(Drawable.end(solved, solution)));
    List<Panel> panels = new ArrayList<>();
    for (List<Trace> group :
        grouped(log ? traces.stream().map(trace -> resampled(trace, from)).toList() : traces)) {
      panels.add(panel(group, traces, x, panels.isEmpty()));
    }
    List<Figure> figures = new ArrayList<>();
    for (int first = 0; first < panels.size(); first += MOST_PANELS) {
      figures.add(
          new Figure(
              "solution",
              title,
              panels.subList(first, Math.min(panels.size(), first + MOST_PANELS))));
    }
    return figures;
  }

  private Trace trace(String name) {
    Expr formula = solved.formula(name);
    return new Trace(
        Plotted.of(name, solved.model(), request.yAxis()),
        formula,
        Drawable.samples(solved, solution, formula));
  }

  /** Leaves out what never changes, and a definition that only rescales another curve. */
  private List<Trace> worthShowing() {
    List<String> names = List.copyOf(solved.curves().keySet());
    int count = Math.min(names.size(), MOST_CURVES);
    List<Trace> all =
        IntStream.range(0, count)
            .mapToObj(i -> trace(names.get(count == 1 ? 0 : i * (names.size() - 1) / (count - 1))))
            .toList();
    List<Trace> shown =
        all.stream()
            .filter(
                trace ->
                    !trace.isFlat()
                        && (isMarked(trace)
                            || all.stream().noneMatch(other -> rescales(trace, other))))
            .toList();
    boolean hasModes =
        solved.findings().answers().stream().anyMatch(answer -> answer.eigenfunction().isPresent());
    return !shown.isEmpty() || hasModes ? shown : all.subList(0, 1);
  }

  private boolean isMarked(Trace trace) {
    return solved.findings().answers().stream()
        .flatMap(answer -> marksOf(answer).stream())
        .anyMatch(mark -> mark.of().equals(trace.formula()));
  }

  private boolean rescales(Trace trace, Trace unknown) {
    return unknown.formula() instanceof Sym symbol
        && !(trace.formula() instanceof Sym)
        && div(trace.formula(), symbol).symbols().stream().allMatch(solution.values()::has);
  }

  /**
   * Where a log axis should start, if the solution does much of its changing almost at once; else
   * NaN.
   */
  private double sudden(List<Trace> traces) {
    double earliest = Double.POSITIVE_INFINITY;
    for (Trace trace : traces) {
      double[] values = trace.what().fromSi(trace.samples().values());
      double tenth = (trace.range().getMax() - trace.range().getMin()) / 10;
      earliest =
          Math.min(
              earliest,
              IntStream.range(0, values.length)
                  .filter(i -> Math.abs(values[i] - values[0]) > tenth)
                  .mapToDouble(i -> trace.samples().times()[i])
                  .findFirst()
                  .orElse(Double.POSITIVE_INFINITY));
    }
    boolean fits =
        solution.from() == 0
            && solution.firings().isEmpty()
            && earliest > 0
            && earliest < SUDDEN * solution.to();
    return fits
        ? time.unit().toSi(Math.pow(10, Math.floor(Math.log10(time.unit().fromSi(earliest))) - 1))
        : Double.NaN;
  }

  private Trace resampled(Trace trace, double from) {
    DoubleStream spread =
        IntStream.range(0, Drawable.POINTS)
            .mapToDouble(i -> from * Math.pow(solution.to() / from, (double) i / Drawable.POINTS));
    double[] times =
        DoubleStream.concat(spread, DoubleStream.of(trace.samples().times())).sorted().toArray();
    return new Trace(
        trace.what(), trace.formula(), new Samples(times, solution.at(trace.formula(), times)));
  }

  private static List<List<Trace>> grouped(List<Trace> traces) {
    Map<String, List<Trace>> groups = new LinkedHashMap<>();
    for (Trace trace : traces) {
      String unit = trace.what().unit().text();
      double largest =
          traces.stream()
              .filter(other -> other.what().unit().text().equals(unit))
              .mapToDouble(Trace::size)
              .max()
              .orElse(0);
      int tier =
          trace.size() > 0 && Double.isFinite(largest)
              ? (int) Math.min(2, Math.log(trace.size() / largest) / Math.log(DWARFED))
              : 0;
      groups.computeIfAbsent(unit + " " + tier, key -> new ArrayList<>()).add(trace);
    }
    return List.copyOf(groups.values());
  }

  private Panel panel(List<Trace> group, List<Trace> all, Axis x, boolean first) {
    List<Layer> layers = new ArrayList<>();
    List<String> names = all.stream().map(trace -> trace.what().name()).toList();
    for (Trace trace : group) {
      String name = trace.what().name();
      layers.add(
          new Layer.Line(
              group.size() > 1 ? name : "",
              time.fromSi(trace.samples().times()),
              trace.what().fromSi(trace.samples().values()),
              Layer.Ink.of(names.indexOf(name))));
    }
    if (!solution.firings().isEmpty()) {
      layers.add(
          new Layer.Instants(
              first ? "events" : "",
              solution.firings().stream()
                  .mapToDouble(firing -> time.unit().fromSi(firing.time()))
                  .distinct()
                  .toArray()));
    }
    group.forEach(trace -> layers.addAll(marks(trace.what(), trace.formula())));
    String label =
        group.size() > 4
            ? "value"
            : group.stream().map(trace -> trace.what().name()).collect(Collectors.joining(", "));
    return new Panel(x, Axis.of(label, group.get(0).what().unit().text()), layers);
  }

  /** An answer that is simply a limit is a level, at no particular time. */
  private static List<CurveMark> marksOf(Answer answer) {
    Query query = answer.question().query();
    Stream<CurveMark> levels =
        query.probes().stream()
            .flatMap(
                probe ->
                    probe.kind() == ProbeKind.LIMIT && probe.result().equals(query.formula())
                        ? Stream.of(
                            new CurveMark(
                                probe.subject(),
                                Double.POSITIVE_INFINITY,
                                answer.value().orElse(Double.NaN)))
                        : Stream.of());
    return Stream.concat(
            answer.marks().stream().filter(mark -> Double.isFinite(mark.time())), levels)
        .toList();
  }

  /** Answers that fall on the same point share one label. */
  public List<Layer> marks(Plotted what, Expr formula) {
    Map<CurveMark, List<String>> labels = new LinkedHashMap<>();
    for (Answer answer : solved.findings().answers()) {
      for (CurveMark mark : marksOf(answer)) {
        if (mark.of().equals(formula) && answer.value().isPresent()) {
          ShownUnit unit = answer.question().unit();
          CurveMark same =
              labels.keySet().stream()
                  .filter(
                      other ->
                          other.time() == mark.time()
                              || Math.abs(other.time() - mark.time())
                                  < 1e-6 * (solution.to() - solution.from()))
                  .findFirst()
                  .orElse(mark);
          labels
              .computeIfAbsent(same, key -> new ArrayList<>())
              .add(
                  (answer.question().symbol().name()
                          + " = "
                          + Digits.of(unit.fromSi(answer.value().getAsDouble()), 4)
                          + " "
                          + unit.text())
                      .strip());
        }
      }
    }
    List<Layer> layers = new ArrayList<>();
    labels.forEach(
        (mark, texts) ->
            layers.add(
                Double.isFinite(mark.time())
                    ? new Layer.Mark(
                        String.join(", ", texts),
                        time.unit().fromSi(mark.time()),
                        what.unit().fromSi(mark.value()))
                    : new Layer.Level(String.join(", ", texts), what.unit().fromSi(mark.value()))));
    return layers;
  }

  /** Each eigenvalue's solution, scaled to a largest value of 1. */
  public List<Figure> eigenfunctions() {
    String name = subjects(solved, request).get(0);
    List<Layer> lines = new ArrayList<>();
    for (Answer answer : solved.findings().answers()) {
      answer
          .eigenfunction()
          .ifPresent(
              mode -> {
                Samples samples = mode.sample(solved.formula(name), Drawable.POINTS);
                double size = DoubleStream.of(samples.values()).map(Math::abs).max().orElse(1);
                double sign =
                    Math.signum(
                        DoubleStream.of(samples.values())
                            .filter(value -> Math.abs(value) > size / 10)
                            .findFirst()
                            .orElse(1));
                String label =
                    answer.question().symbol().name()
                        + " = "
                        + answer.question().unit().show(answer.value().orElse(Double.NaN));
                lines.add(
                    new Layer.Line(
                        label,
                        time.fromSi(samples.times()),
                        DoubleStream.of(samples.values())
                            .map(value -> sign * value / size)
                            .toArray(),
                        Layer.Ink.of(lines.size())));
              });
    }
    Axis x =
        time.axis().between(time.unit().fromSi(solution.from()), time.unit().fromSi(solution.to()));
    return lines.isEmpty()
        ? List.of()
        : List.of(
            new Figure(
                "eigenfunctions",
                "Eigenfunctions",
                List.of(new Panel(x, Axis.of(name + ", scaled", ""), lines))));
  }
}
