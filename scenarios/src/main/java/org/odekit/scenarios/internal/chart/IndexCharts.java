package org.odekit.scenarios.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.draft.DraftParser;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.index.ElementName;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.solution.Solution;
import org.odekit.scenarios.internal.chart.ChartRequest.AxisRequest;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** Charts of a family of elements: its profile along the index, and a map of it. */
public final class IndexCharts {
  /** A smaller family reads better as one curve for each element. */
  private static final int FEWEST_DRAWN_UNASKED = 8;

  private static final int MOST_FAMILIES_UNASKED = 2;
  private static final int PROFILE_POINTS = 100;
  private static final int PROFILE_TIMES = 6;

  /** A map has about a cell for every three points of its width and height. */
  private static final int MAP_SIDE = 100;

  private static final int MAP_TIMES = 200;

  /** How finely change is measured, in elements and in times, to choose the profiles' times. */
  private static final int WATCHED_ELEMENTS = 12;

  private static final int WATCHED_TIMES = 400;

  /** A profile that differs from the others by less than this share of the most is not drawn. */
  private static final double ALIKE = 0.05;

  private final Solved solved;
  private final Solution solution;
  private final ChartRequest request;
  private final ElementGrid grid;
  private final Map<String, Expr> formulas;
  private final ShownUnit time;

  private IndexCharts(Solved solved, ChartRequest request, ElementGrid grid) {
    this.solved = solved;
    this.solution = solved.solution();
    this.request = request;
    this.grid = grid;
    this.formulas = solved.curves();
    this.time = solved.problem().unit(solved.problem().variable());
  }

  /** Both charts for each large family of unknowns. */
  public static List<Figure> automatic(Solved solved, ChartRequest request) {
    List<String> unknowns =
        solved.problem().unknowns().stream().map(each -> each.symbol().name()).toList();
    if (unknowns.size() < FEWEST_DRAWN_UNASKED) {
      return List.of();
    }
    return ElementGrid.of(solved.model()).values().stream()
        .filter(
            grid -> grid.names().size() >= FEWEST_DRAWN_UNASKED && unknowns.contains(grid.first()))
        .limit(MOST_FAMILIES_UNASKED)
        .map(grid -> new IndexCharts(solved, request, grid))
        .filter(charts -> !charts.isChain())
        .flatMap(charts -> Stream.of(charts.profile(), charts.map()))
        .toList();
  }

  /** Whether its elements are all drawn on a log axis; a profile would show only the largest. */
  private boolean isChain() {
    return grid.names().size() <= CurveChoice.MOST_CURVES
        && CurveGroup.needLogAxis(
            grid.names().stream().map(name -> Trace.of(name, solved, request.yAxis())).toList());
  }

  /** One for each family that is named, else for the first. */
  public static Stream<IndexCharts> of(Solved solved, ChartRequest request, List<Source> families) {
    Map<String, ElementGrid> grids = ElementGrid.of(solved.model());
    Stream<ElementGrid> chosen =
        families.isEmpty()
            ? grids.values().stream().limit(1)
            : families.stream().map(family -> Objects.requireNonNull(grids.get(family.text())));
    return chosen.map(grid -> new IndexCharts(solved, request, grid));
  }

  /** Along the first index at several times; of a plane, through its middle. */
  public Figure profile() {
    List<Integer> along = grid.spread(0, PROFILE_POINTS);
    Plotted what = Plotted.of(grid.first(), solved.model(), request.yAxis());
    double[] times = tellingTimes();
    double[][] values =
        along.stream().map(i -> what.fromSi(read(onTheCut(i), times))).toArray(double[][]::new);
    double[] positions = positions(along, request.xAxis());
    List<Layer> lines = new ArrayList<>();
    for (int k = 0; k < times.length; k++) {
      int at = k;
      lines.add(
          new Layer.Line(
              moment(times[k]),
              positions,
              Stream.of(values).mapToDouble(element -> element[at]).toArray(),
              Layer.Ink.along(k / Math.max(1.0, times.length - 1))));
    }
    Axis x = positionAxis(request.xAxis());
    String cut = grid.isPlane() ? ", at " + indexName(1) + " = " + onTheCut(0).get(1) : "";
    return new Figure(
        "profile-" + grid.family(),
        subject() + " along " + positionName() + cut,
        List.of(new Panel(x, what.axis().named(solved.names().full(grid.family())), lines)));
  }

  /** Over the span and the index; of a plane, over both indices at the end. */
  public Figure map() {
    Plotted what = Plotted.of(grid.first(), solved.model(), AxisRequest.NONE);
    Axis scale = what.axis().named(solved.names().full(grid.family()));
    List<Integer> along = grid.spread(0, MAP_SIDE);
    if (grid.isPlane()) {
      List<Integer> across = grid.spread(1, MAP_SIDE);
      double[] end = {solution.to()};
      double[][] values =
          along.stream()
              .map(
                  i ->
                      what.fromSi(
                          across.stream().mapToDouble(j -> read(List.of(i, j), end)[0]).toArray()))
              .toArray(double[][]::new);
      return map(
          subject() + " at " + moment(end[0]),
          positionAxis(request.xAxis()),
          indexAxis(1),
          new Layer.Cells(
              positions(along, request.xAxis()),
              across.stream().mapToDouble(j -> j).toArray(),
              values,
              scale));
    }
    double[] times = evenTimes(MAP_TIMES);
    double[][] values = new double[times.length][along.size()];
    for (int i = 0; i < along.size(); i++) {
      double[] element = what.fromSi(read(List.of(along.get(i)), times));
      for (int k = 0; k < times.length; k++) {
        values[k][i] = element[k];
      }
    }
    Plotted span = Plotted.of(solved.problem().variable().name(), solved.model(), request.xAxis());
    Axis y = positionAxis(request.yAxis());
    return map(
        subject() + " over " + solved.names().marked(span.name()) + " and " + positionName(),
        span.axis(),
        y,
        new Layer.Cells(span.fromSi(times), positions(along, request.yAxis()), values, scale));
  }

  private Figure map(String title, Axis x, Axis y, Layer.Cells cells) {
    return new Figure("map-" + grid.family(), title, List.of(new Panel(x, y, List.of(cells))));
  }

  private List<Integer> onTheCut(int index) {
    if (!grid.isPlane()) {
      return List.of(index);
    }
    List<Integer> across = grid.values().get(1);
    return List.of(index, across.get((across.size() - 1) / 2));
  }

  private double[] read(List<Integer> indices, double[] times) {
    return grid.element(indices)
        .map(name -> solution.at(Objects.requireNonNull(formulas.get(name)), times))
        .orElseGet(() -> DoubleStream.of(times).map(any -> Double.NaN).toArray());
  }

  private double[] evenTimes(int count) {
    double length = solution.to() - solution.from();
    return IntStream.range(0, count)
        .mapToDouble(k -> Math.min(solution.to(), solution.from() + length * k / (count - 1)))
        .toArray();
  }

  /**
   * Both ends, and round times between them, each with the profile least like those before it. Even
   * times would miss a transient, or meet a cycle always in one phase.
   */
  private double[] tellingTimes() {
    double[] times = evenTimes(WATCHED_TIMES);
    List<double[]> elements =
        grid.spread(0, WATCHED_ELEMENTS).stream()
            .map(index -> read(onTheCut(index), times))
            .toList();
    double[] unlike = new double[times.length];
    Arrays.setAll(
        unlike, k -> Math.min(distance(elements, k, 0), distance(elements, k, times.length - 1)));
    double alike = ALIKE * DoubleStream.of(unlike).max().orElse(0);
    DoubleStream.Builder picked = DoubleStream.builder();
    for (int count = 2; count < PROFILE_TIMES; count++) {
      int next =
          IntStream.range(0, times.length)
              .reduce((a, b) -> unlike[b] > unlike[a] ? b : a)
              .orElseThrow();
      if (unlike[next] > alike) {
        picked.add(rounded(times[next]));
        Arrays.setAll(unlike, k -> Math.min(unlike[k], distance(elements, k, next)));
      }
    }
    DoubleStream between = picked.build().filter(at -> at > solution.from() && at < solution.to());
    return DoubleStream.concat(DoubleStream.of(solution.from(), solution.to()), between)
        .distinct()
        .sorted()
        .toArray();
  }

  private static double distance(List<double[]> elements, int one, int other) {
    double sum = 0;
    for (double[] values : elements) {
      double gap = Math.abs(values[one] - values[other]);
      sum += Double.isFinite(gap) ? gap : 0;
    }
    return sum;
  }

  /** To two digits of the time since the start. */
  private double rounded(double at) {
    double step = Math.pow(10, Math.floor(Math.log10((at - solution.from()) / time.scale())) - 1);
    return time.toSi(Math.rint(time.fromSi(at) / step) * step);
  }

  private String moment(double at) {
    return solved.names().marked(solved.problem().variable().name())
        + " = "
        + AnswerMarks.shown(time, at);
  }

  private String subject() {
    return solved.names().subject(grid.family());
  }

  private String positionName() {
    return request.x().map(family -> solved.names().marked(family.text())).orElse(indexName(0));
  }

  private Axis indexAxis(int place) {
    return Axis.of(
        indexName(place).contains("index") ? indexName(place) : "Index, " + indexName(place), "");
  }

  private String indexName(int place) {
    return grid.indexName(place, solved.model().statement());
  }

  /** The element of the request's {@code x} that places an index. */
  public static String position(Source family, int index) {
    return new ElementName(family.text(), List.of(index)).text();
  }

  private Optional<Plotted> position(AxisRequest axis) {
    return request
        .x()
        .map(
            family ->
                Plotted.of(position(family, grid.values().get(0).get(0)), solved.model(), axis));
  }

  private Axis positionAxis(AxisRequest axis) {
    return position(axis)
        .map(first -> first.axis().named(solved.names().full(DraftParser.familyOf(first.name()))))
        .orElseGet(() -> indexAxis(0));
  }

  private double[] positions(List<Integer> indices, AxisRequest axis) {
    Optional<Plotted> first = position(axis);
    if (first.isEmpty()) {
      return indices.stream().mapToDouble(index -> index).toArray();
    }
    double[] start = {solution.from()};
    return first
        .get()
        .fromSi(
            indices.stream()
                .map(index -> position(request.x().orElseThrow(), index))
                .mapToDouble(
                    name -> solution.at(formulas.getOrDefault(name, Sym.real(name)), start)[0])
                .toArray());
  }
}
