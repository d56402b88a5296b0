package org.odekit.scenarios.internal.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import org.odekit.model.internal.index.ElementName;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.model.internal.solution.Solution;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.scenarios.internal.solved.Solved;

/**
 * Curves between two values of the variable, in SI units, set out in panels with their events and
 * answers.
 *
 * @param log whether the variable's axis is logarithmic
 */
record CurvePanels(
    Solved solved,
    Plotted time,
    List<CurveGroup> groups,
    double from,
    double to,
    boolean log,
    Optional<Envelope> envelope) {
  private static final int MOST_PANELS = 4;

  /** More lines than this would hide the curves. */
  private static final int MOST_EVENTS = 40;

  /** An event within this share of an end of the axis is hidden by the frame. */
  private static final double ON_THE_FRAME = 2e-3;

  /** Beyond so many curves the colours repeat, and a legend has room only for symbols. */
  private static final int FEW_CURVES = 7;

  /** So many elements of a family show their order by a ramp of colour. */
  private static final int FEWEST_ON_A_RAMP = 5;

  /** As few figures as hold the panels, filled evenly. The remarks go under the first. */
  List<Figure> figures(String name, String title, List<String> remarks) {
    double edge = log ? 0 : ON_THE_FRAME * (to - from);
    double[] events =
        solved.solution().firings().stream()
            .mapToDouble(Solution.Firing::time)
            .filter(at -> at > from + edge && at < to - edge)
            .distinct()
            .toArray();
    StringJoiner note = new StringJoiner(" ");
    envelope.map(Envelope::remark).ifPresent(note::add);
    remarks.forEach(note::add);
    if (events.length > MOST_EVENTS) {
      note.add("The events are too many to mark.");
    }
    int count = (groups.size() + MOST_PANELS - 1) / MOST_PANELS;
    IntUnaryOperator first = k -> (k * groups.size() + count - 1) / count;
    List<Figure> figures = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      List<Panel> panels = new ArrayList<>();
      for (CurveGroup group : groups.subList(first.applyAsInt(k), first.applyAsInt(k + 1))) {
        panels.add(panel(group, events, panels.isEmpty()));
      }
      figures.add(
          k == 0
              ? new Figure(name, title, panels).noted(note.toString())
              : new Figure(name, title + " (continued)", panels));
    }
    return figures;
  }

  private Panel panel(CurveGroup group, double[] events, boolean first) {
    AnswerMarks marks = new AnswerMarks(solved);
    List<Trace> traces = new ArrayList<>(group.traces());
    if (envelope.isPresent()) {
      // Means lie on one another, so those that were asked about go on top.
      List<String> marked = marks.subjects();
      traces.sort(Comparator.comparing(trace -> marked.contains(trace.name())));
    }
    List<Layer> layers = new ArrayList<>();
    traces.forEach(trace -> layers.addAll(layers(trace, group)));
    if (events.length > 0 && events.length <= MOST_EVENTS) {
      layers.add(new Layer.Instants(first ? "events" : "", time.fromSi(events)));
    }
    traces.forEach(trace -> layers.addAll(marks.on(time, trace.what(), trace.formula())));
    Axis x = time.axis().withLog(log).between(time.unit().fromSi(from), time.unit().fromSi(to));
    return new Panel(x, group.axis(solved.names()), layers);
  }

  /** An input is pale beside what is solved for, which puts it behind, and has no band there. */
  private List<Layer> layers(Trace trace, CurveGroup group) {
    boolean behind = trace.isInput(solved.problem()) && !group.isInput(solved.problem());
    Layer.Ink ink = behind ? colour(trace, group).faint() : colour(trace, group);
    String name = group.traces().size() == 1 ? "" : name(trace, group);
    if (envelope.isPresent() && Envelope.isNeeded(trace, from, to)) {
      List<Layer> layers =
          envelope.get().layers(trace, solved.solution().sketch(trace.formula()), time, name, ink);
      return behind ? layers.subList(layers.size() - 1, layers.size()) : layers;
    }
    return List.of(
        new Layer.Line(
            name,
            time.fromSi(trace.samples().times()),
            trace.what().fromSi(trace.samples().values()),
            ink));
  }

  private Layer.Ink colour(Trace trace, CurveGroup group) {
    List<Trace> elements =
        group.traces().stream()
            .filter(each -> each.family().isPresent())
            .sorted(
                Comparator.comparing(
                    each -> ElementName.of(each.name()).orElseThrow().indices().get(0)))
            .toList();
    if (!group.log()
        && elements.size() >= FEWEST_ON_A_RAMP
        && elements.stream().map(Trace::family).distinct().count() == 1) {
      List<Trace> others = group.traces().stream().filter(each -> each.family().isEmpty()).toList();
      return trace.family().isPresent()
          ? Layer.Ink.along(elements.indexOf(trace) / (elements.size() - 1.0))
          : Layer.Ink.of(1 + 2 * others.indexOf(trace));
    }
    List<Trace> all = groups.stream().flatMap(each -> each.traces().stream()).toList();
    return Layer.Ink.of((all.size() <= FEW_CURVES ? all : group.traces()).indexOf(trace));
  }

  /** An element does not repeat its family's label. */
  private String name(Trace trace, CurveGroup group) {
    Nomenclature names = solved.names();
    String label = names.label(trace.name());
    return trace.family().map(names::label).filter(label::equals).isPresent()
        ? names.marked(trace.name())
        : group.traces().size() > FEW_CURVES && names.hasSymbol(trace.name())
            ? names.marked(trace.name())
            : names.full(trace.name());
  }
}
