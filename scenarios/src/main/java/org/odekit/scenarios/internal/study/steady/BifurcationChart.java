package org.odekit.scenarios.internal.study.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.steady.SteadyRange;
import org.odekit.numeric.internal.equilibrium.Bifurcation;
import org.odekit.numeric.internal.equilibrium.BranchPoint;
import org.odekit.scenarios.internal.chart.AnswerMarks;
import org.odekit.scenarios.internal.chart.ChartRequest;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Spelling;

/** The steady states against the parameter: solid where they are stable, and else dashed. */
final class BifurcationChart {
  private static final int MOST_PANELS = 3;

  private final SteadyResult result;
  private final List<List<BranchPoint>> branches;
  private final ShownUnit across;

  private BifurcationChart(SteadyResult result) {
    this.result = result;
    this.branches = result.found().branches().orElseThrow().diagram().branches();
    this.across = result.study().unit(result.parameter());
  }

  /** Empty if there is no branch to draw. */
  static Optional<Figure> of(SteadyResult result, ChartRequest request) {
    BifurcationChart chart = new BifurcationChart(result);
    List<Panel> panels = chart.drawn(request).mapToObj(chart::panel).toList();
    return chart.branches.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Figure(
                "steady-states",
                "Steady states against " + result.names().marked(result.parameter().name()),
                panels));
  }

  /** Those asked for, or the names of the box; of a long chain, its ends and its middle. */
  private IntStream drawn(ChartRequest request) {
    List<String> names = result.found().names().stream().map(Sym::name).toList();
    for (Source name : request.y()) {
      if (!names.contains(name.text())) {
        throw name.fault(
            "'" + name.text() + "' has no steady value to draw", Spelling.hint(name.text(), names));
      }
    }
    int count = result.study().within().size();
    return !request.y().isEmpty()
        ? request.y().stream().mapToInt(name -> names.indexOf(name.text()))
        : count <= MOST_PANELS ? IntStream.range(0, count) : IntStream.of(0, count / 2, count - 1);
  }

  private Panel panel(int name) {
    List<Layer> layers = new ArrayList<>();
    stretches(name, true).ifPresent(layers::add);
    stretches(name, false).ifPresent(layers::add);
    SteadyRange over = result.study().over().orElseThrow();
    double own = result.values().get(over.name());
    double[] there =
        result.found().points().stream()
            .mapToDouble(point -> result.shown(name, point.values()))
            .toArray();
    if (own >= over.from() && own <= over.to() && there.length > 0) {
      double[] x = Arrays.stream(there).map(any -> across.fromSi(own)).toArray();
      layers.add(
          new Layer.Dots(
              "at " + result.names().valued(over.name().name(), AnswerMarks.shown(across, own)),
              x,
              there,
              Layer.Ink.of(2)));
    }
    for (Bifurcation each : result.bifurcations()) {
      layers.add(
          new Layer.Mark(
              SteadyReport.name(each.kind()),
              across.fromSi(each.parameter()),
              result.shown(name, result.valuesAt(each.at()))));
    }
    Sym symbol = result.found().names().get(name);
    return new Panel(
        Axis.of(result.names().full(over.name().name()), across.text())
            .between(across.fromSi(over.from()), across.fromSi(over.to())),
        Axis.of(result.names().full(symbol.name()), result.study().unit(symbol).text()),
        layers);
  }

  /** All the stable stretches, or all the others, as one line with gaps. */
  private Optional<Layer> stretches(int name, boolean stable) {
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    for (List<BranchPoint> branch : branches) {
      for (BranchPoint point : branch) {
        boolean belongs = point.isStable() == stable;
        x.add(belongs ? across.fromSi(point.parameter()) : Double.NaN);
        y.add(belongs ? result.shown(name, result.valuesAt(point.at())) : Double.NaN);
      }
      x.add(Double.NaN);
      y.add(Double.NaN);
    }
    boolean marginal =
        branches.stream()
                .flatMap(List::stream)
                .filter(point -> !point.isStable())
                .filter(
                    point -> point.spectrum().filter(spectrum -> spectrum.growing() > 0).isEmpty())
                .count()
            > 5;
    String label = stable ? "stable" : marginal ? "unstable or marginal" : "unstable";
    double[] along = x.build().toArray();
    return Arrays.stream(along).allMatch(Double::isNaN)
        ? Optional.empty()
        : Optional.of(
            new Layer.Line(
                label,
                along,
                y.build().toArray(),
                stable ? Layer.Ink.of(0) : Layer.Ink.of(1).dashed()));
  }
}
