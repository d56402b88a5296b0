package org.odekit.scenarios.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Digits;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.scenarios.internal.sweep.Factor;
import org.odekit.scenarios.internal.sweep.Quantiles;
import org.odekit.scenarios.internal.sweep.SweepPlan;
import org.odekit.scenarios.internal.sweep.SweepResult;
import org.odekit.scenarios.internal.sweep.SweepRunner;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.print.UnitTypography;

/** Charts of a sweep's answers. */
public final class SweepCharts {
  private static final int MOST_ANSWERS = 4;
  private static final int MOST_LINES = 8;
  private static final int MOST_BARS = 40;
  private static final int MOST_CELLS_A_SIDE = 60;
  private static final int FEW_POINTS = 25;

  private final Checked model;
  private final SweepResult sweep;
  private final SweepPlan plan;
  private final ChartRequest request;

  public SweepCharts(Checked model, SweepResult sweep, ChartRequest request) {
    this.model = model;
    this.sweep = sweep;
    this.plan = sweep.job().plan();
    this.request = request;
  }

  public static boolean isGrid(SweepPlan plan) {
    return plan.factors().size() == 2
        && !plan.hasLabels()
        && !plan.isSampled()
        && plan.factors().stream().allMatch(factor -> factor.size() > 1);
  }

  public static boolean fitsBars(SweepPlan plan) {
    return plan.factors().size() == 1 && plan.hasLabels() && plan.size() <= MOST_BARS;
  }

  public List<Figure> automatic() {
    long longest = plan.factors().stream().mapToLong(Factor::size).max().orElse(1);
    if (fitsBars(plan)) {
      return bars();
    }
    if (!plan.isSampled()
        && plan.size() / longest <= MOST_LINES
        && !(plan.hasLabels() && plan.factors().get(0).size() == longest)) {
      return plan.size() > 1 ? against() : List.of();
    }
    return isGrid(plan) ? heatMaps() : histograms();
  }

  /** Those asked for, or else the first few that the sweep changes. */
  private List<String> answers() {
    List<Source> asked =
        request
            .of()
            .map(List::of)
            .orElse(request.kind() == ChartRequest.Kind.HEAT_MAP ? List.of() : request.y());
    return !asked.isEmpty()
        ? asked.stream().map(Source::text).toList()
        : sweep.summaries().stream()
            .filter(
                each ->
                    each.max() - each.min() > 1e-9 * Math.abs(each.max())
                        || (each.count() > 0 && request.kind() != ChartRequest.Kind.AUTO))
            .limit(MOST_ANSWERS)
            .map(SweepResult.Summary::name)
            .toList();
  }

  private SweepResult thinned(int most) {
    boolean fine =
        sweep.isWhole() && plan.factors().stream().allMatch(factor -> factor.size() <= most);
    boolean affordable =
        !plan.isSampled()
            && plan.thinned(most).size() <= 2L * MOST_CELLS_A_SIDE * MOST_CELLS_A_SIDE;
    return fine || !affordable ? sweep : SweepRunner.run(sweep.job().over(plan.thinned(most)), 1);
  }

  private Axis axis(Plotted parameter) {
    return parameter
        .axis()
        .withLog(
            plan.thinned(2).factors().stream()
                .anyMatch(
                    factor ->
                        factor instanceof Factor.Listed list
                            && list.log()
                            && list.parameter().name().equals(parameter.name())));
  }

  /** One line for each setting of the other parameters; points alone if there are too many. */
  public List<Figure> against() {
    String name =
        request
            .x()
            .map(Source::text)
            .orElseGet(
                () ->
                    plan.factors().stream()
                        .max(
                            Comparator.comparingLong(
                                factor -> factor instanceof Factor.Cases ? 0 : factor.size()))
                        .orElseThrow()
                        .parameters()
                        .get(0)
                        .name());
    SweepResult rows = sweep.isWhole() ? sweep : thinned(Drawable.POINTS);
    Plotted along = Plotted.of(name, model, request.xAxis());
    double[] x = along.fromOwn(rows.column(name));
    Map<String, List<Integer>> groups = groups(rows, name, x);
    List<Panel> panels = new ArrayList<>();
    for (String answer : answers()) {
      Plotted what = Plotted.of(answer, model, request.yAxis());
      double[] y = what.fromOwn(rows.column(answer));
      List<Layer> layers =
          new ArrayList<>(
              groups.isEmpty() ? List.of(new Layer.Dots("", x, y, Layer.Ink.of(0))) : List.of());
      int colour = 0;
      for (Map.Entry<String, List<Integer>> group : groups.entrySet()) {
        double[] xs = group.getValue().stream().mapToDouble(i -> x[i]).toArray();
        double[] ys = group.getValue().stream().mapToDouble(i -> y[i]).toArray();
        Layer.Ink ink = Layer.Ink.of(colour++);
        layers.add(new Layer.Line(panels.isEmpty() ? group.getKey() : "", xs, ys, ink));
        if (xs.length <= FEW_POINTS) {
          layers.add(new Layer.Dots("", xs, ys, ink));
        }
      }
      panels.add(new Panel(axis(along), what.axis(), layers));
    }
    return panels.isEmpty()
        ? List.of()
        : List.of(
            new Figure(
                "sweep", subject() + " against " + model.nomenclature().marked(name), panels));
  }

  private String subject() {
    List<String> answers = answers();
    return answers.size() == 1 ? model.nomenclature().subject(answers.get(0)) : "The answers";
  }

  private Map<String, List<Integer>> groups(SweepResult rows, String along, double[] x) {
    SweepPlan drawn = rows.job().plan();
    Map<String, double[]> others = new LinkedHashMap<>();
    drawn.factors().stream()
        .filter(factor -> !(factor instanceof Factor.Cases))
        .flatMap(factor -> factor.parameters().stream())
        .filter(symbol -> !symbol.name().equals(along))
        .forEach(symbol -> others.put(symbol.name(), rows.column(symbol.name())));
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int i = 0; i < x.length && groups.size() <= MOST_LINES; i++) {
      int row = i;
      Stream<String> settings =
          others.entrySet().stream()
              .map(
                  other ->
                      model.nomenclature().marked(other.getKey())
                          + " = "
                          + UnitTypography.quantity(
                              Digits.of(other.getValue()[row]),
                              model.problem().unit(Sym.real(other.getKey())).text()));
      groups
          .computeIfAbsent(
              Stream.concat(Stream.of(drawn.label(row)).filter(label -> !label.isEmpty()), settings)
                  .collect(Collectors.joining(", ")),
              key -> new ArrayList<>())
          .add(row);
    }
    groups.values().forEach(group -> group.sort(Comparator.comparingDouble(i -> x[i])));
    return groups.size() > MOST_LINES || !rows.isWhole() ? Map.of() : groups;
  }

  public List<Figure> heatMaps() {
    SweepResult rows = thinned(MOST_CELLS_A_SIDE);
    List<String> names = plan.parameters().stream().map(Sym::name).toList();
    boolean swapped =
        request.x().map(Source::text).filter(names.get(1)::equals).isPresent()
            || request.y().stream().anyMatch(name -> name.text().equals(names.get(0)));
    Plotted across = Plotted.of(names.get(swapped ? 1 : 0), model, request.xAxis());
    Plotted up = Plotted.of(names.get(swapped ? 0 : 1), model, request.yAxis());
    double[] x = across.fromOwn(rows.column(across.name()));
    double[] y = up.fromOwn(rows.column(up.name()));
    double[] xs = DoubleStream.of(x).distinct().sorted().toArray();
    double[] ys = DoubleStream.of(y).distinct().sorted().toArray();
    return answers().stream()
        .map(
            answer -> {
              double[] column = rows.column(answer);
              double[][] values = new double[xs.length][ys.length];
              IntStream.range(0, column.length)
                  .forEach(
                      i ->
                          values[Arrays.binarySearch(xs, x[i])][Arrays.binarySearch(ys, y[i])] =
                              column[i]);
              Layer cells =
                  new Layer.Cells(
                      xs,
                      ys,
                      values,
                      Plotted.of(answer, model, ChartRequest.AxisRequest.NONE).axis());
              String title =
                  model.nomenclature().subject(answer)
                      + " by "
                      + model.nomenclature().marked(across.name())
                      + " and "
                      + model.nomenclature().marked(up.name());
              return new Figure(
                      "map-" + answer,
                      title,
                      List.of(new Panel(axis(across), axis(up), List.of(cells))))
                  .noted(
                      DoubleStream.of(column).anyMatch(Double::isNaN)
                          ? "Grey cells have no answer."
                          : "");
            })
        .toList();
  }

  public List<Figure> histograms() {
    return answers().stream()
        .map(
            answer -> {
              Plotted what = Plotted.of(answer, model, request.xAxis());
              double[] values =
                  DoubleStream.of(what.fromOwn(sweep.column(answer)))
                      .filter(Double::isFinite)
                      .toArray();

              List<Layer> layers =
                  List.of(
                      new Layer.Distribution(values),
                      new Layer.Instants(
                          "5%, median and 95%", Quantiles.of(values, 0.05, 0.5, 0.95)));
              return new Figure(
                  "histogram-" + answer,
                  model.nomenclature().subject(answer) + ": distribution over the cases",
                  List.of(
                      new Panel(
                          what.axis(),
                          Axis.of("Share of cases", "%").between(0, Double.NaN),
                          layers)));
            })
        .toList();
  }

  /** The first case is drawn at the top. */
  public List<Figure> bars() {
    int last = (int) plan.size() - 1;
    Axis cases =
        Axis.ofCategories(
            IntStream.rangeClosed(0, last).mapToObj(i -> plan.label(last - i)).toList());
    return answers().stream()
        .map(
            answer -> {
              Plotted what = Plotted.of(answer, model, request.xAxis());
              double[] values = what.fromOwn(sweep.column(answer));
              double[] lengths =
                  IntStream.rangeClosed(0, last).mapToDouble(i -> values[last - i]).toArray();
              Layer bars =
                  new Layer.Bars(
                      lengths,
                      DoubleStream.of(lengths)
                          .mapToObj(
                              value ->
                                  Double.isNaN(value)
                                      ? "no answer"
                                      : UnitTypography.numbers(Digits.of(value, 4)))
                          .toList());
              return new Figure(
                  "bars-" + answer,
                  model.nomenclature().subject(answer) + " in each case",
                  List.of(new Panel(what.axis(), cases, List.of(bars))));
            })
        .toList();
  }
}
