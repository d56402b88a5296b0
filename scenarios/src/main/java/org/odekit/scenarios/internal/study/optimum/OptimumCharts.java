package org.odekit.scenarios.internal.study.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.optimum.Optimum;
import org.odekit.model.internal.problem.Goal;
import org.odekit.numeric.internal.optimum.DesignPoint;
import org.odekit.scenarios.internal.chart.ChartRequest;
import org.odekit.scenarios.internal.chart.Plotted;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.symbolic.internal.expr.Fn;

/** The objective about its optimum: along each parameter, and over both if there are two. */
record OptimumCharts(Optimum optimum, Solved solved, ChartRequest request) {
  private static final int MOST_PROFILES = 8;
  private static final int MOST_POINTS = 256;
  private static final int MOST_CELLS_ACROSS = 45;
  private static final double MARGIN = 0.06;

  /**
   * The axis stops at this many times the median's distance from the optimum, as a pole would
   * flatten the rest.
   */
  private static final double REACH = 4;

  List<Figure> figures() {
    int parameters = optimum.place().length;
    return Stream.concat(
            parameters == 2 && request.x().isEmpty() ? Stream.of(map()) : Stream.empty(),
            IntStream.range(0, parameters)
                .filter(
                    k -> request.x().map(x -> x.text().equals(name(k))).orElse(k < MOST_PROFILES))
                .mapToObj(this::profile))
        .toList();
  }

  private Figure profile(int k) {
    double[] parts =
        DoubleStream.concat(
                DoubleStream.of(grid(Math.min(MOST_POINTS, sampled()))),
                DoubleStream.of(optimum.place()[k]))
            .sorted()
            .toArray();
    List<DesignPoint> points =
        optimum
            .space()
            .at(DoubleStream.of(parts).mapToObj(part -> moved(optimum.place(), k, part)).toList());
    double[] x = shown(k, parts);
    double[] all = points.stream().mapToDouble(this::shown).toArray();
    // The optimum is a single run's, which the search's own digits may put just past a constraint.
    double[] allowed = new double[all.length];
    Arrays.setAll(
        allowed,
        i -> isFeasible(points.get(i)) || parts[i] == optimum.place()[k] ? all[i] : Double.NaN);
    List<Layer> layers = new ArrayList<>();
    boolean constrained = !Arrays.equals(all, allowed);
    if (constrained) {
      layers.add(Layer.Zones.where("breaks a constraint", x, i -> Double.isNaN(allowed[i])));
      layers.add(new Layer.Line("", x, all, Layer.Ink.GUIDE));
    }
    layers.add(
        new Layer.Line(constrained ? "meets the constraints" : "", x, allowed, Layer.Ink.of(0)));
    layers.add(new Layer.Mark("optimum", shown(k, optimum.place()[k])[0], best()));
    return new Figure(
        "optimum-" + name(k),
        subject()
            + " against "
            + solved.names().marked(name(k))
            + (optimum.place().length > 1 ? ", with the rest at the optimum" : ""),
        List.of(new Panel(axis(k), objectiveAxis(all), layers)));
  }

  private Figure map() {
    // No cell meets an equality, so with one the map shows every value.
    boolean masked =
        optimum.standings().stream().noneMatch(each -> each.constraint().relation() == Fn.EQ);
    double[] across = cellsAlong(0, masked);
    double[] up = cellsAlong(1, masked);
    List<List<DesignPoint>> rows =
        DoubleStream.of(across)
            .mapToObj(
                x ->
                    optimum
                        .space()
                        .at(DoubleStream.of(up).mapToObj(y -> new double[] {x, y}).toList()))
            .toList();
    double[][] cells =
        rows.stream()
            .map(
                row ->
                    row.stream()
                        .mapToDouble(
                            point -> isFeasible(point) || !masked ? shown(point) : Double.NaN)
                        .toArray())
            .toArray(double[][]::new);
    Axis scale = objectiveAxis(Arrays.stream(cells).flatMapToDouble(DoubleStream::of).toArray());
    return new Figure(
        "optimum",
        subject()
            + (masked && !optimum.standings().isEmpty()
                ? " where the constraints are met"
                : " over the range searched"),
        List.of(
            new Panel(
                axis(0),
                axis(1),
                List.of(
                    new Layer.Cells(shown(0, across), shown(1, up), cells, scale),
                    new Layer.Mark(
                        "optimum",
                        shown(0, optimum.place()[0])[0],
                        shown(1, optimum.place()[1])[0])))));
  }

  /** The map closes in on the part of the range that is allowed, with a margin. */
  private double[] cellsAlong(int k, boolean masked) {
    DoubleSummaryStatistics allowed =
        DoubleStream.concat(
                DoubleStream.of(optimum.place()[k]),
                optimum.search().sample().stream()
                    .filter(point -> !masked || isFeasible(point))
                    .mapToDouble(point -> point.place()[k]))
            .summaryStatistics();
    double from = Math.max(0, allowed.getMin() - MARGIN);
    double to = Math.min(1, allowed.getMax() + MARGIN);
    int cells = Math.min(MOST_CELLS_ACROSS, (int) Math.sqrt(2.0 * sampled()));
    return DoubleStream.of(grid(cells - 1)).map(part -> from + part * (to - from)).toArray();
  }

  /** A chart may cost about as much as the search's first sample did. */
  private int sampled() {
    return optimum.search().sample().size();
  }

  private static double[] grid(int gaps) {
    return IntStream.rangeClosed(0, gaps).mapToDouble(i -> (double) i / gaps).toArray();
  }

  private static double[] moved(double[] place, int k, double part) {
    double[] moved = place.clone();
    moved[k] = part;
    return moved;
  }

  private boolean isFeasible(DesignPoint point) {
    return optimum.search().merit().isFeasible(point);
  }

  private Axis objectiveAxis(double[] values) {
    Axis axis =
        Axis.of(
            objective().isName() ? solved.names().full(objective().text()) : "Objective",
            objective().unit().text());
    double[] distances =
        DoubleStream.of(values)
            .filter(Double::isFinite)
            .map(value -> Math.abs(value - best()))
            .sorted()
            .toArray();
    double reach = distances.length == 0 ? 0 : REACH * distances[distances.length / 2];
    if (reach == 0 || distances[distances.length - 1] <= 2 * reach) {
      return axis;
    }
    DoubleSummaryStatistics near =
        DoubleStream.of(values)
            .filter(value -> Math.abs(value - best()) <= reach)
            .summaryStatistics();
    return axis.between(near.getMin() - reach / 20, near.getMax() + reach / 20);
  }

  private Goal.Term objective() {
    return optimum.plan().goal().objective();
  }

  private String subject() {
    return objective().isName() ? solved.names().subject(objective().text()) : "The objective";
  }

  private double best() {
    return objective().unit().fromSi(optimum.objective());
  }

  private double shown(DesignPoint point) {
    return objective().unit().fromSi(optimum.space().objective(point));
  }

  private double[] shown(int k, double... parts) {
    return plotted(k)
        .fromSi(DoubleStream.of(parts).map(optimum.plan().ranges().get(k)::value).toArray());
  }

  private Axis axis(int k) {
    return plotted(k).axis().withLog(optimum.plan().ranges().get(k).isLogarithmic());
  }

  private Plotted plotted(int k) {
    return Plotted.of(name(k), solved.model(), ChartRequest.AxisRequest.NONE);
  }

  private String name(int k) {
    return optimum.plan().parameters().get(k).name();
  }
}
