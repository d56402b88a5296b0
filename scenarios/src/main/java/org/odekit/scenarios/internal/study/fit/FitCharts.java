package org.odekit.scenarios.internal.study.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.odekit.model.internal.fit.FitPlan;
import org.odekit.model.internal.fit.FitResult;
import org.odekit.model.internal.solution.Samples;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.scenarios.internal.chart.AgreementPanels;
import org.odekit.scenarios.internal.chart.AnswerMarks;
import org.odekit.scenarios.internal.chart.ChartRequest;
import org.odekit.scenarios.internal.chart.Drawable;
import org.odekit.scenarios.internal.chart.Plotted;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** Charts that show how well a fit follows its data. */
final class FitCharts {
  private static final int PANELS_IN_A_FIGURE = 12;

  /** Each figure takes a second or so to draw. */
  private static final int MOST_GROUPS = 120;

  /** More runs than this in one panel could not be told apart by colour. */
  private static final int MOST_CURVES = 8;

  /** Enough for a panel a third as wide as the page. */
  private static final int POINTS_IN_A_PANEL = 150;

  private final Solved solved;
  private final FitPlan plan;
  private final FitResult fit;
  private final ChartRequest request;
  private final Plotted time;

  /** The parameters in which the runs of some panel differ. */
  private final List<Sym> differing;

  /** The runs' names; each keeps its colour in every panel, unless there are too many. */
  private final List<String> names;

  FitCharts(Solved solved, FitPlan plan, FitResult fit, ChartRequest request) {
    this.solved = solved;
    this.plan = plan;
    this.fit = fit;
    this.request = request;
    this.time = Plotted.of(solved.problem().variable().name(), solved.model(), request.xAxis());
    this.differing = plan.given().stream().filter(this::differsWithinAGroup).toList();
    this.names = fit.runs().stream().map(this::name).distinct().limit(MOST_CURVES + 1).toList();
  }

  /** A panel for each measured column or, with groups, figures with a panel for each group. */
  List<Figure> dataAndCurves() {
    if (fit.groups().isEmpty()) {
      return List.of(
          new Figure(
              "fit",
              "The measurements and the fitted curve" + (fit.runs().size() > 1 ? "s" : ""),
              fit.series().stream().map(series -> panel(series, fit.runs())).toList()));
    }
    List<Figure> figures = new ArrayList<>();
    for (FitResult.Fitted series : fit.series()) {
      List<FitResult.Group> groups =
          fit.groups().subList(0, Math.min(MOST_GROUPS, fit.groups().size()));
      int pages = (groups.size() + PANELS_IN_A_FIGURE - 1) / PANELS_IN_A_FIGURE;
      for (int page = 0; page < pages; page++) {
        Figure figure =
            new Figure(
                "fit",
                solved.names().subject(series.measured().name())
                    + ", measured and fitted, by "
                    + plan.by().orElseThrow().name()
                    + (pages > 1 ? " (" + (page + 1) + " of " + pages + ")" : ""),
                groups.stream()
                    .skip((long) page * PANELS_IN_A_FIGURE)
                    .limit(PANELS_IN_A_FIGURE)
                    .map(group -> panel(series, runsOf(group)).captioned(caption(group)))
                    .toList());
        boolean cut = page == pages - 1 && groups.size() < fit.groups().size();
        figures.add(
            cut ? figure.noted("Only the first " + MOST_GROUPS + " groups are drawn.") : figure);
      }
    }
    return figures;
  }

  /** A bare number needs the column's name. */
  private String caption(FitResult.Group group) {
    return group.label().chars().anyMatch(Character::isLetter)
        ? group.label()
        : plan.by().orElseThrow().name() + " " + group.label();
  }

  /** In the unit of its column, unless the chart's axis is set. */
  private Plotted plotted(FitPlan.Series measured) {
    Plotted own = Plotted.of(measured.name(), solved.model(), request.yAxis());
    return request.yAxis().equals(ChartRequest.AxisRequest.NONE) ? own.in(measured.unit()) : own;
  }

  private List<FitResult.FittedRun> runsOf(FitResult.Group group) {
    return fit.runs().stream().filter(run -> run.group().equals(group.label())).toList();
  }

  private Panel panel(FitResult.Fitted series, List<FitResult.FittedRun> runs) {
    FitPlan.Series measured = series.measured();
    Plotted what = plotted(measured);
    List<Layer> layers = new ArrayList<>();
    if (runs.size() > MOST_CURVES) {
      int[] rows = runs.stream().flatMapToInt(run -> IntStream.of(run.rows())).toArray();
      layers.add(dots("fitted", rows, what.fromSi(series.fitted()), Layer.Ink.of(0).dashed()));
      layers.add(dots("measured", rows, what.fromSi(measured.values()), Layer.Ink.of(1)));
      return new Panel(time.axis(), what.axis(), layers);
    }
    boolean single = differing.isEmpty();

    for (FitResult.FittedRun run : runs) {
      Layer.Ink ink =
          Layer.Ink.of(
              single
                  ? 0
                  : names.size() <= MOST_CURVES ? names.indexOf(name(run)) : runs.indexOf(run));
      String name = single ? "fitted" : names.size() <= MOST_CURVES ? name(run) : "";
      curve(run, measured.formula())
          .ifPresent(
              curve ->
                  layers.add(
                      new Layer.Line(
                          name, time.fromSi(curve.times()), what.fromSi(curve.values()), ink)));
      layers.add(
          dots(
              single ? "measured" : "",
              run.rows(),
              what.fromSi(measured.values()),
              single ? Layer.Ink.of(1) : ink));
    }
    // The answers are for the scenario's own values, which need not be those of any run.
    if (plan.isOneRun()) {
      layers.addAll(new AnswerMarks(solved).on(time, what, measured.formula()));
    }
    return new Panel(time.axis(), what.axis(), layers);
  }

  /** Such as "dose = 5 mg". */
  private String name(FitResult.FittedRun run) {
    return differing.stream()
        .map(
            each ->
                solved.names().marked(each.name())
                    + " = "
                    + AnswerMarks.shown(solved.problem().unit(each), run.values().get(each)))
        .collect(Collectors.joining(", "));
  }

  private boolean differsWithinAGroup(Sym parameter) {
    Map<String, Double> first = new HashMap<>();
    return fit.runs().stream()
        .anyMatch(
            run ->
                first.computeIfAbsent(run.group(), label -> run.values().get(parameter))
                    != run.values().get(parameter));
  }

  private Optional<Samples> curve(FitResult.FittedRun run, Expr formula) {
    if (plan.isOneRun()) {
      return Optional.of(solved.solution().sample(formula, Drawable.POINTS));
    }
    try {
      return Optional.of(
          solved
              .prepared()
              .rougher()
              .solve(run.values())
              .sample(formula, fit.groups().isEmpty() ? Drawable.POINTS : POINTS_IN_A_PANEL));
    } catch (UnsolvableException failure) {
      return Optional.empty();
    }
  }

  private Layer dots(String name, int[] rows, double[] values, Layer.Ink ink) {
    return new Layer.Dots(
        name,
        time.fromSi(IntStream.of(rows).mapToDouble(row -> plan.times()[row]).toArray()),
        IntStream.of(rows).mapToDouble(row -> values[row]).toArray(),
        ink);
  }

  Figure residuals() {
    double[] times = time.fromSi(plan.times());
    boolean weighted = plan.series().stream().anyMatch(FitPlan.Series::isWeighted);
    List<Panel> panels = new ArrayList<>();
    for (FitResult.Fitted series : fit.series()) {
      Axis axis =
          Axis.of(
              solved.names().full(series.measured().name()),
              weighted ? "" : series.measured().unit().text());
      panels.add(
          AgreementPanels.residuals(
              time.axis(),
              axis,
              times,
              IntStream.range(0, times.length).mapToDouble(series::residual).toArray()));
    }
    return new Figure(
        "fit-residuals",
        "Residuals of the fit (measured less fitted"
            + (weighted ? ", times the root of the weight)" : ")"),
        panels);
  }

  List<Figure> predicted() {
    return fit.series().stream()
        .map(
            series -> {
              Plotted what =
                  Plotted.of(
                          series.measured().name(), solved.model(), ChartRequest.AxisRequest.NONE)
                      .in(series.measured().unit());
              return AgreementPanels.predicted(
                  "fit-predicted",
                  solved.names().marked(what.name()),
                  what.unit().text(),
                  what.fromSi(series.measured().values()),
                  what.fromSi(series.fitted()));
            })
        .toList();
  }
}
