package org.odekit.scenarios.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Samples;
import org.odekit.model.internal.solution.Solution;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.scenarios.internal.input.Amounts;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.symbolic.internal.expr.Expr;

/** Charts of one solution over its span, or over the part that is asked for. */
public final class Curves {
  private static final int MOST_PANELS = 4;

  /** A change over less than this share of the span would look like a jump at its start. */
  private static final double SUDDEN = 3e-4;

  /** More lines than this would hide the curves. */
  private static final int MOST_EVENTS = 40;

  /** An event within this share of an end of the axis is hidden by the frame. */
  private static final double ON_THE_FRAME = 2e-3;

  /** Beyond so many curves the colours repeat, and a legend has room only for symbols. */
  private static final int FEW_CURVES = 7;

  private static final int STRETCHES_IN_DETAIL = 7;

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

  public List<Layer> marks(Plotted what, Expr formula) {
    return new AnswerMarks(solved).on(time, what, formula);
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
    Function<String, Trace> sampler = name -> part ? trace(name, from, to) : trace(name);
    CurveChoice choice =
        request.y().isEmpty()
            ? CurveChoice.of(solved, sampler)
            : new CurveChoice(
                request.y().stream().map(Source::text).map(sampler).toList(), List.of());
    List<Trace> traces = choice.traces();
    List<Trace> dense =
        traces.stream().filter(trace -> Envelope.isNeeded(trace, from, to)).toList();
    double start =
        dense.isEmpty() && !part && time.axis().dates().isEmpty() ? sudden(traces) : Double.NaN;
    if (request.xAxis().log().orElse(!Double.isNaN(start))) {
      double first = from > 0 ? from : Double.isNaN(start) ? to * 1e-4 : start;
      List<Trace> spread =
          traces.stream().map(trace -> spreadOverDecades(trace, first, to)).toList();
      return figures(
          "solution", title, new View(spread, first, to, true, Optional.empty()), choice.remarks());
    }
    Optional<Envelope> envelope =
        dense.isEmpty()
            ? Optional.empty()
            : Optional.of(
                Envelope.of(dense, from, to, QuantityKinds.measures(time.unit().text(), "s")));
    List<Figure> figures =
        new ArrayList<>(
            figures(
                "solution", title, new View(traces, from, to, false, envelope), choice.remarks()));
    if (envelope.isPresent() && request.kind() == ChartRequest.Kind.AUTO) {
      figures.addAll(detail(traces, envelope.get()));
    }
    return figures;
  }

  /** What one chart shows, between two values of the variable in SI units. */
  private record View(
      List<Trace> traces, double from, double to, boolean log, Optional<Envelope> envelope) {}

  /** Shortened until the curves can be followed. */
  private List<Figure> detail(List<Trace> traces, Envelope envelope) {
    double from = envelope.from();
    for (int shortened = 0; shortened < 6; shortened++) {
      double to = from + STRETCHES_IN_DETAIL * envelope.width() / Math.pow(3.5, shortened);
      List<Trace> first = traces.stream().map(trace -> trace(trace.name(), from, to)).toList();
      if (first.stream().noneMatch(trace -> Envelope.isNeeded(trace, from, to))) {
        String title =
            shortened > 0 || envelope.stretch().isEmpty()
                ? "The start in detail"
                : "The first " + STRETCHES_IN_DETAIL + " " + envelope.stretch() + "s in detail";
        return figures(
            "detail", title, new View(first, from, to, false, Optional.empty()), List.of());
      }
    }
    return List.of();
  }

  private Trace trace(String name) {
    Expr formula = solved.formula(name);
    return new Trace(
        Plotted.of(name, solved.model(), request.yAxis()),
        formula,
        Drawable.samples(solved, solution, formula));
  }

  private Trace trace(String name, double from, double to) {
    Expr formula = solved.formula(name);
    return new Trace(
        Plotted.of(name, solved.model(), request.yAxis()),
        formula,
        Samples.of(solution.sketch(formula).between(from, to), Drawable.POINTS));
  }

  /**
   * Where a log axis should start, if a curve does half of its changing almost at once; else NaN.
   * An element of a family does not count: next to a boundary, it is as sudden as the grid is fine.
   */
  private double sudden(List<Trace> traces) {
    double earliest = Double.POSITIVE_INFINITY;
    for (Trace trace : traces) {
      double[] values = trace.what().fromSi(trace.samples().values());
      double half = (trace.range().getMax() - trace.range().getMin()) / 2;
      if (!trace.name().contains("[") && !trace.isInput(solved.problem())) {
        earliest =
            Math.min(
                earliest,
                IntStream.range(0, values.length)
                    .filter(i -> Math.abs(values[i] - values[0]) > half)
                    .mapToDouble(i -> trace.samples().times()[i])
                    .findFirst()
                    .orElse(Double.POSITIVE_INFINITY));
      }
    }
    boolean fits =
        solution.from() == 0
            && solution.firings().isEmpty()
            && earliest > 0
            && earliest < SUDDEN * solution.to();
    return fits
        ? time.unit().toSi(Math.pow(10, Math.floor(Math.log10(time.unit().fromSi(earliest)) - 1.3)))
        : Double.NaN;
  }

  private Trace spreadOverDecades(Trace trace, double from, double to) {
    double last = DoubleStream.of(trace.samples().times()).max().orElse(to);
    DoubleStream spread =
        IntStream.range(0, Drawable.POINTS)
            .mapToDouble(i -> from * Math.pow(to / from, (double) i / Drawable.POINTS));
    double[] times =
        DoubleStream.concat(
                spread.filter(at -> at < last), DoubleStream.of(trace.samples().times()))
            .sorted()
            .toArray();
    Curve curve = solution.sketch(trace.formula());
    return new Trace(
        trace.what(),
        trace.formula(),
        new Samples(times, DoubleStream.of(times).map(curve::value).toArray()));
  }

  /** As few figures as hold the panels, filled evenly. */
  private List<Figure> figures(String name, String title, View view, List<String> choices) {
    double edge = view.log() ? 0 : ON_THE_FRAME * (view.to() - view.from());
    double[] events =
        solution.firings().stream()
            .mapToDouble(Solution.Firing::time)
            .filter(at -> at > view.from() + edge && at < view.to() - edge)
            .distinct()
            .toArray();
    List<String> remarks = new ArrayList<>(choices);
    view.envelope().ifPresent(envelope -> remarks.add(0, envelope.remark()));
    if (events.length > MOST_EVENTS) {
      remarks.add("The events are too many to mark.");
    }
    Axis x =
        time.axis()
            .withLog(view.log())
            .between(time.unit().fromSi(view.from()), time.unit().fromSi(view.to()));
    List<CurveGroup> groups = CurveGroup.of(view.traces(), request.yAxis().log(), solved.problem());
    int count = (groups.size() + MOST_PANELS - 1) / MOST_PANELS;
    List<Figure> figures = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      List<Panel> panels = new ArrayList<>();
      for (CurveGroup group :
          groups.subList(
              (k * groups.size() + count - 1) / count,
              ((k + 1) * groups.size() + count - 1) / count)) {
        List<Layer> layers = curves(group, view);
        if (events.length > 0 && events.length <= MOST_EVENTS) {
          layers.add(new Layer.Instants(panels.isEmpty() ? "events" : "", time.fromSi(events)));
        }
        group.traces().forEach(trace -> layers.addAll(marks(trace.what(), trace.formula())));
        panels.add(new Panel(x, group.axis(solved.names()), layers));
      }
      figures.add(
          new Figure(name, k == 0 ? title : title + " (continued)", panels)
              .noted(k == 0 ? String.join(" ", remarks) : ""));
    }
    return figures;
  }

  /** Inputs are pale, which puts them behind what is solved for. */
  private List<Layer> curves(CurveGroup group, View view) {
    Problem problem = solved.problem();
    List<Trace> own = group.traces();
    List<Layer> layers = new ArrayList<>();
    for (Trace trace : own) {
      Layer.Ink colour =
          group.family().isPresent() && own.size() > MOST_PANELS
              ? Layer.Ink.along(own.indexOf(trace) / (own.size() - 1.0))
              : Layer.Ink.of(
                  (view.traces().size() <= FEW_CURVES ? view.traces() : own).indexOf(trace));
      Layer.Ink ink = trace.isInput(problem) && !group.isInput(problem) ? colour.faint() : colour;
      String name =
          own.size() == 1
              ? ""
              : own.size() > FEW_CURVES
                      || group.family().isPresent()
                          && solved
                              .names()
                              .label(trace.name())
                              .equals(solved.names().label(group.family().get()))
                  ? solved.names().marked(trace.name())
                  : solved.names().full(trace.name());
      if (view.envelope().isPresent() && Envelope.isNeeded(trace, view.from(), view.to())) {
        layers.addAll(
            view.envelope().get().layers(trace, solution.sketch(trace.formula()), time, name, ink));
      } else {
        layers.add(
            new Layer.Line(
                name,
                time.fromSi(trace.samples().times()),
                trace.what().fromSi(trace.samples().values()),
                ink));
      }
    }

    return layers;
  }
}
