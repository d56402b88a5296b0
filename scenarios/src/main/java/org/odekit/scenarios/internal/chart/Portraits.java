package org.odekit.scenarios.internal.chart;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.PointValue;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.solution.Samples;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.Values;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.scenarios.internal.input.Amounts;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.LinearSystem;

/** Phase portraits and direction fields of a solved model. */
public final class Portraits {
  private static final int POINTS = 1500;
  private static final int POINTS_A_TURN = 40;
  private static final int MOST_TURNS = 300;

  /**
   * Two lengths are drawn to one scale unless one range is this many times the other, and other
   * quantities of one unit only if their ranges are nearly alike.
   */
  private static final double LENGTHS_APART = 12;

  private static final double OTHERS_APART = 1.3;

  private final Solved solved;
  private final Solution solution;
  private final ChartRequest request;

  public Portraits(Solved solved, ChartRequest request) {
    this.solved = solved;
    this.solution = solved.solution();
    this.request = request;
  }

  /** Whether there are two states, which start at one point and both swing to and fro. */
  public boolean swings() {
    Problem problem = solved.problem();
    boolean onePoint =
        problem.conditions().stream()
                .flatMap(condition -> condition.values().stream())
                .map(PointValue::at)
                .distinct()
                .count()
            == 1;
    return onePoint
        && problem.events().isEmpty()
        && problem.states().size() == 2
        && problem.states().stream()
            .allMatch(
                state -> {
                  double[] values = solution.sample(state, Drawable.POINTS).values();
                  DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
                  return IntStream.range(1, values.length)
                          .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
                          .sum()
                      > 2.2 * (range.getMax() - range.getMin());
                });
  }

  /** The way that a body takes, if the model has the coordinates x and y. */
  public Optional<Figure> path() {
    Problem problem = solved.problem();
    boolean moves =
        solved.curves().keySet().containsAll(List.of("x", "y"))
            && solved.model().shareADimension(List.of("x", "y"))
            && (isLength(problem.unit(Sym.real("x"))) || areCoordinates("x", "y"));
    return moves ? Optional.of(portrait("path", "x", "y")) : Optional.empty();
  }

  /** Whether two plain numbers are x and y, among states enough for their velocities. */
  private boolean areCoordinates(String first, String second) {
    return first.equals("x") && second.equals("y") && solved.problem().states().size() >= 4;
  }

  private static boolean isLength(ShownUnit unit) {
    return QuantityKinds.measures(unit.text(), "m");
  }

  public Figure phase() {
    List<Sym> states = solved.problem().states();
    return portrait(
        "phase",
        request.x().map(Source::text).orElse(states.get(0).name()),
        request.y().isEmpty() ? nameOf(states.get(1)) : request.y().get(0).text());
  }

  private Figure portrait(String name, String first, String second) {
    Plotted x = Plotted.of(first, solved.model(), request.xAxis());
    Plotted own = Plotted.of(second, solved.model(), request.yAxis());
    boolean lengths = isLength(x.unit()) && isLength(own.unit());
    Plotted y =
        lengths && request.yAxis().unit().isEmpty() && request.yAxis().range().isEmpty()
            ? own.in(x.unit())
            : own;
    double[] times = times(List.of(solved.formula(first), solved.formula(second)));
    double[] xs =
        x.fromSi(
            DoubleStream.of(times).map(solution.sketch(solved.formula(first))::value).toArray());
    double[] ys =
        y.fromSi(
            DoubleStream.of(times).map(solution.sketch(solved.formula(second))::value).toArray());
    double[] across = extent(xs, x, request.xAxis());
    double[] up = extent(ys, y, request.yAxis());
    List<Layer> layers =
        new ArrayList<>(
            List.of(
                new Layer.Line("", xs, ys, Layer.Ink.of(0)),
                new Layer.Mark("start", xs[0], ys[0])));
    double aspect = (across[1] - across[0]) / (up[1] - up[0]);
    boolean inSpace = lengths || areCoordinates(first, second);
    boolean toScale =
        x.unit().text().equals(y.unit().text())
            && Math.max(aspect, 1 / aspect) < (inSpace ? LENGTHS_APART : OTHERS_APART);
    field(x, y, across, up)
        .ifPresent(
            field -> layers.add(0, field.strokes(true, toScale ? aspect : Field.USUAL_ASPECT)));
    Panel panel =
        new Panel(x.axis().between(across[0], across[1]), y.axis().between(up[0], up[1]), layers);
    return new Figure(
            name,
            inSpace ? "Path" : "Phase portrait",
            List.of(toScale ? panel.drawnToScale() : panel))
        .noted(times[times.length - 1] < solution.to() ? "Only the earlier swings are drawn." : "");
  }

  /**
   * Of a curve that swings often, a chart over the span keeps only the peaks, so more are added.
   */
  private double[] times(List<Expr> formulas) {
    List<Samples> own = formulas.stream().map(formula -> solution.sample(formula, POINTS)).toList();
    double[] turns =
        own.stream()
            .map(Envelope::turns)
            .max(Comparator.comparingInt(each -> each.length))
            .orElseThrow();
    double from = solution.from();
    double to = turns.length > MOST_TURNS ? turns[MOST_TURNS] : solution.to();
    int count = POINTS_A_TURN * Math.min(MOST_TURNS, turns.length);
    return DoubleStream.concat(
            own.stream()
                .flatMapToDouble(samples -> DoubleStream.of(samples.times()))
                .filter(at -> at <= to),
            IntStream.range(0, count).mapToDouble(i -> from + (to - from) * i / count))
        .sorted()
        .toArray();
  }

  /** A definition such as {@code i: q'} gives a state a better name and unit. */
  private String nameOf(Sym state) {
    return solved.problem().definitions().stream()
        .filter(each -> each.formula().equals(state))
        .map(each -> each.symbol().name())
        .findFirst()
        .orElse(state.name());
  }

  public Figure directionField() {
    Plotted x = Plotted.of(solved.problem().variable().name(), solved.model(), request.xAxis());
    Plotted y =
        Plotted.of(solved.problem().states().get(0).name(), solved.model(), request.yAxis());
    Samples samples = Drawable.samples(solved, solution, solved.formula(y.name()));
    double[] ys = y.fromSi(samples.values());
    double[] across =
        request.xAxis().range().isEmpty()
            ? x.fromSi(new double[] {solution.from(), solution.to()})
            : extent(ys, x, request.xAxis());
    Field field =
        field(x, y, across, extent(ys, y, request.yAxis()))
            .orElseThrow(
                () ->
                    request
                        .place()
                        .fault(
                            "this equation does not give one slope at each point, so it has no direction field",
                            ""));
    Panel panel = field.panel(x.axis(), y.axis(), Optional.empty());
    Layer own = new Layer.Line("the solution", x.fromSi(samples.times()), ys, Layer.Ink.of(1));
    return new Figure(
        "direction-field",
        "Direction field",
        List.of(
            new Panel(
                panel.x(),
                panel.y(),
                Stream.concat(panel.layers().stream(), Stream.of(own)).toList())));
  }

  private static double[] extent(double[] values, Plotted what, ChartRequest.AxisRequest axis) {
    if (!axis.range().isEmpty()) {
      return axis.range().stream()
          .mapToDouble(end -> Amounts.in(what.unit().text(), end))
          .toArray();
    }
    DoubleSummaryStatistics range =
        DoubleStream.of(values).filter(Double::isFinite).summaryStatistics();
    double margin =
        range.getMax() > range.getMin()
            ? (range.getMax() - range.getMin()) / 8
            : Math.max(1, Math.abs(range.getMax()));
    return new double[] {range.getMin() - margin, range.getMax() + margin};
  }

  /** The field in the axes' units, if the two rates depend on these two coordinates alone. */
  private Optional<Field> field(Plotted x, Plotted y, double[] across, double[] up) {
    Function<Plotted, Sym> symbol =
        each -> solved.formula(each.name()) instanceof Sym own ? own : Sym.real(each.name());
    List<Sym> coordinates = List.of(symbol.apply(x), symbol.apply(y));
    Map<Sym, Expr> inSi = new HashMap<>();
    Stream.of(x, y)
        .forEach(
            each ->
                inSi.put(
                    symbol.apply(each),
                    add(
                        mul(Values.decimal(each.unit().scale()), symbol.apply(each)),
                        Values.decimal(each.unit().offset()))));
    List<Expr> components =
        Stream.of(x, y)
            .flatMap(
                each ->
                    rate(symbol.apply(each)).stream()
                        .map(
                            rate ->
                                div(
                                    solution.values().exact(rate).substitute(inSi),
                                    Values.decimal(each.unit().scale()))))
            .toList();
    boolean closed =
        components.size() == 2
            && components.stream()
                .allMatch(component -> coordinates.containsAll(component.symbols()))
            && solved.problem().events().isEmpty();
    return closed
        ? Optional.of(
            new Field(
                coordinates,
                components,
                new double[] {across[0], up[0]},
                new double[] {across[1], up[1]}))
        : Optional.empty();
  }

  private Optional<Expr> rate(Sym state) {
    Problem problem = solved.problem();
    if (state.equals(problem.variable())) {
      return Optional.of(ONE);
    }
    Sym derivative = state.primed(1);
    return problem.states().contains(derivative)
        ? Optional.of(derivative)
        : problem.equations().stream()
            .flatMap(equation -> LinearSystem.isolate(equation, derivative).stream())
            .findFirst();
  }
}
