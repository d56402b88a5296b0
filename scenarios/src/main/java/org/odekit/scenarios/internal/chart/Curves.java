package org.odekit.scenarios.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.solution.Samples;
import org.odekit.model.internal.solution.Solution;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.input.Amounts;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.symbolic.internal.expr.Expr;

/** Charts of one solution over its span, or over the part that is asked for. */
public final class Curves {
  private static final int STRETCHES_IN_DETAIL = 7;

  /** A detail is shortened until no curve turns more often than this; a week becomes two days. */
  private static final int MOST_TURNS_IN_DETAIL = 80;

  private static final double SHORTENING = 3.5;
  private static final int MOST_SHORTENINGS = 6;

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
    return request.y().isEmpty()
        ? Stream.concat(
                new AnswerMarks(solved).subjects().stream(), solved.curves().keySet().stream())
            .limit(1)
            .toList()
        : request.y().stream().map(Source::text).toList();
  }

  /** Where the curves are drawn as envelopes unasked, a second chart shows their first swings. */
  public List<Figure> figures(String title) {
    double[] asked =
        request.xAxis().range().stream()
            .mapToDouble(end -> time.unit().toSi(Amounts.in(time.unit().text(), end)))
            .toArray();
    double end = Drawable.end(solved, solution);
    boolean part =
        asked.length > 0 && Math.max(solution.from(), asked[0]) < Math.min(end, asked[1]);
    double from = part ? Math.max(solution.from(), asked[0]) : solution.from();
    double to = part ? Math.min(end, asked[1]) : end;
    Function<String, Trace> sampler =
        name -> part ? trace(name, from, to) : Trace.of(name, solved, request.yAxis());
    CurveChoice choice =
        request.y().isEmpty()
            ? CurveChoice.of(solved, sampler)
            : new CurveChoice(
                request.y().stream().map(Source::text).map(sampler).toList(), List.of());
    List<Trace> traces = choice.traces();
    List<Trace> dense =
        traces.stream().filter(trace -> Envelope.isNeeded(trace, from, to)).toList();
    double start =
        dense.isEmpty() && !part && time.axis().dates().isEmpty()
            ? LogarithmicSpan.start(solved, grouped(traces), time.unit())
            : Double.NaN;
    if (request.xAxis().log().orElse(!Double.isNaN(start))) {
      double first = from > 0 ? from : Double.isNaN(start) ? to * 1e-4 : start;
      List<Trace> spread =
          traces.stream()
              .map(
                  trace ->
                      LogarithmicSpan.resampled(trace, solution.sketch(trace.formula()), first, to))
              .toList();
      return new CurvePanels(solved, time, grouped(spread), first, to, true, Optional.empty())
          .figures("solution", title, choice.remarks());
    }
    Optional<Envelope> envelope =
        dense.isEmpty()
            ? Optional.empty()
            : Optional.of(
                Envelope.of(dense, from, to, QuantityKinds.measures(time.unit().text(), "s")));
    CurvePanels whole = new CurvePanels(solved, time, grouped(traces), from, to, false, envelope);
    List<Figure> figures = new ArrayList<>(whole.figures("solution", title, choice.remarks()));
    if (envelope.isPresent() && request.kind() == ChartRequest.Kind.AUTO) {
      figures.addAll(detail(whole.groups(), envelope.get()));
    }
    return figures;
  }

  private List<CurveGroup> grouped(List<Trace> traces) {
    return CurveGroup.of(traces, request.yAxis().log(), solved.problem());
  }

  /** In the same panels and colours as the whole. */
  private List<Figure> detail(List<CurveGroup> groups, Envelope envelope) {
    double from = envelope.from();
    for (int shortened = 0; shortened < MOST_SHORTENINGS; shortened++) {
      double to = from + STRETCHES_IN_DETAIL * envelope.width() / Math.pow(SHORTENING, shortened);
      List<CurveGroup> first =
          groups.stream()
              .map(
                  group ->
                      new CurveGroup(
                          group.traces().stream()
                              .map(trace -> trace(trace.name(), from, to))
                              .toList(),
                          group.log()))
              .toList();
      if (first.stream()
          .flatMap(group -> group.traces().stream())
          .allMatch(trace -> Envelope.turns(trace.samples()).length <= MOST_TURNS_IN_DETAIL)) {
        return new CurvePanels(solved, time, first, from, to, false, Optional.empty())
            .figures("detail", "The start in detail", List.of());
      }
    }
    return List.of();
  }

  private Trace trace(String name, double from, double to) {
    Expr formula = solved.formula(name);
    return new Trace(
        Plotted.of(name, solved.model(), request.yAxis()),
        formula,
        Samples.of(solution.sketch(formula).between(from, to), Drawable.POINTS));
  }
}
