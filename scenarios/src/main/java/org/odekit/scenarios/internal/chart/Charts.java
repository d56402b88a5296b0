package org.odekit.scenarios.internal.chart;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.fit.FitResult;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.run.Regressed;
import org.odekit.scenarios.internal.run.Run;
import org.odekit.scenarios.internal.run.Solved;
import org.odekit.scenarios.internal.scenario.Amounts;
import org.odekit.scenarios.internal.scenario.ChartRequest;
import org.odekit.scenarios.internal.scenario.ChartRequest.AxisRequest;
import org.odekit.scenarios.internal.scenario.ChartRequest.Kind;

/** A run's charts: those that its file asks for, or else those that a reader would want. */
public final class Charts {
  private final Run run;
  private final ChartRequest request;

  private Charts(Run run, ChartRequest request) {
    this.run = run;
    this.request = request;
  }

  /** A chart that cannot be made is left out, with a warning. */
  public static List<Figure> of(Run run, Consumer<String> warnings) {
    Set<String> taken = new HashSet<>();
    List<ChartRequest> requests =
        run.scenario()
            .charts()
            .orElse(List.of(ChartRequest.of(Kind.AUTO, Source.labelled("charts", "auto"))));
    return requests.stream()
        .flatMap(
            request ->
                unlessItFails(new Charts(run, request)::figures, warnings)
                    .orElse(List.of())
                    .stream()
                    .map(figure -> styled(figure, request, taken)))
        .toList();
  }

  /**
   * The answers are worth more than any chart, so only a fault in the file may end the run here.
   */
  public static <T> Optional<T> unlessItFails(Supplier<T> work, Consumer<String> warnings) {
    try {
      return Optional.of(work.get());
    } catch (InputException inTheFile) {
      throw inTheFile;
    } catch (RuntimeException failure) {
      String cause = Objects.requireNonNullElse(failure.getMessage(), "odekit has a fault here");
      warnings.accept("a chart is left out, as it could not be drawn: " + cause);
      return Optional.empty();
    }
  }

  /** A name that is safe on every file system and, in any letter case, not yet taken. */
  public static String fileName(String wanted, Set<String> taken) {
    String safe = wanted.substring(0, Math.min(wanted.length(), 80)).replaceAll("[^\\w-]", "_");
    String name = safe;
    for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = safe + "-" + copy;
    }
    return name;
  }

  private List<Figure> figures() {
    return switch (request.kind()) {
      case AUTO -> automatic();
      case CURVES -> new Curves(solved(), request).figures(run.scenario().title());
      case FAMILY -> ensembles().family();
      case BAND -> ensembles().band();
      case SWEEP -> sweepCharts().against();
      case HEAT_MAP -> sweepCharts().heatMaps();
      case HISTOGRAM -> sweepCharts().histograms();
      case BARS -> sweepCharts().bars();
      case PROFILE ->
          IndexCharts.of(solved(), request, request.y()).map(IndexCharts::profile).toList();
      case MAP ->
          IndexCharts.of(solved(), request, request.of().stream().toList())
              .map(IndexCharts::map)
              .toList();
      case PHASE -> List.of(new Portraits(solved(), request).phase());
      case DIRECTION_FIELD -> List.of(new Portraits(solved(), request).directionField());
      case EIGENFUNCTIONS -> new Curves(solved(), request).eigenfunctions();
      case FIT ->
          ofFits(
              fit -> List.of(FitCharts.dataAndCurve(solved(), fit, request)),
              each -> hasOneVariable(each) ? List.of(FitCharts.dataAndCurve(each)) : List.of());
      case PREDICTED -> ofFits(FitCharts::predicted, each -> List.of(FitCharts.predicted(each)));
      case RESIDUALS ->
          ofFits(
              fit -> List.of(FitCharts.residuals(solved(), fit, request)),
              each -> List.of(FitCharts.residuals(each)));
    };
  }

  private List<Figure> automatic() {
    List<Figure> figures = new ArrayList<>();
    run.solved()
        .ifPresent(
            solved -> {
              Curves curves = new Curves(solved, request);
              if (solved
                  .fit()
                  .filter(fit -> fit.series().size() == solved.curves().size())
                  .isEmpty()) {
                figures.addAll(curves.figures(run.scenario().title()));
              }
              figures.addAll(curves.eigenfunctions());
              figures.addAll(IndexCharts.automatic(solved, request));
              if (new Portraits(solved, request).swings()) {
                figures.add(new Portraits(solved, request).phase());
              }
            });
    run.scenario()
        .sweep()
        .ifPresent(
            plan -> {
              if (solved().findings().answers().stream()
                  .allMatch(answer -> answer.eigenfunction().isEmpty())) {
                figures.addAll(
                    plan.size() <= Ensembles.SMALL_SWEEP
                        ? ensembles().family()
                        : plan.isSampled() ? ensembles().band() : List.of());
              }
              figures.addAll(sweepCharts().automatic());
            });
    figures.addAll(
        ofFits(
            fit ->
                List.of(
                    FitCharts.dataAndCurve(solved(), fit, request),
                    FitCharts.residuals(solved(), fit, request)),
            each ->
                List.of(
                    hasOneVariable(each) ? FitCharts.dataAndCurve(each) : FitCharts.predicted(each),
                    FitCharts.residuals(each))));
    return figures;
  }

  private List<Figure> ofFits(
      Function<FitResult, List<Figure>> ofFit, Function<Regressed, List<Figure>> ofRegression) {
    Stream<Regressed> chosen =
        run.regressions().stream()
            .filter(
                each ->
                    request.of().map(name -> name.text().equals(each.plan().name())).orElse(true));
    return Stream.concat(
            run
                .solved()
                .flatMap(Solved::fit)
                .filter(fit -> request.of().isEmpty())
                .map(ofFit)
                .stream(),
            chosen.map(ofRegression))
        .flatMap(List::stream)
        .toList();
  }

  private static boolean hasOneVariable(Regressed regressed) {
    return regressed.plan().design().predictors().size() == 1;
  }

  private Solved solved() {
    return run.solved().orElseThrow();
  }

  private Ensembles ensembles() {
    return new Ensembles(solved(), run.scenario().sweep().orElseThrow(), request);
  }

  private SweepCharts sweepCharts() {
    return new SweepCharts(solved().model(), run.sweep().orElseThrow(), request);
  }

  private static Figure styled(Figure figure, ChartRequest request, Set<String> taken) {
    List<Panel> panels =
        figure.panels().stream()
            .map(
                panel ->
                    new Panel(
                        styled(panel.x(), request.xAxis()),
                        styled(panel.y(), request.yAxis()),
                        panel.layers()))
            .toList();
    return new Figure(
        fileName(request.name().orElse(figure.name()), taken),
        request.title().orElse(figure.title()),
        panels,
        request.width(),
        request.height(),
        request.formats().isEmpty() ? figure.formats() : request.formats());
  }

  private static Axis styled(Axis axis, AxisRequest request) {
    Axis named = axis.named(request.label().orElse(axis.name()));
    if (!axis.categories().isEmpty()) {
      return named;
    }
    request
        .unit()
        .filter(unit -> !unit.text().equals(axis.unit()))
        .ifPresent(
            unit -> {
              throw unit.fault("this axis's unit cannot be changed", "");
            });
    double[] ends =
        request.range().stream().mapToDouble(end -> Amounts.in(axis.unit(), end)).toArray();
    if (ends.length > 0 && !(ends[0] < ends[1])) {
      throw request.range().get(0).fault("a range must rise", "Write it as [low, high].");
    }
    Axis scaled = named.withLog(request.log().orElse(axis.log()));
    return ends.length == 0 ? scaled : scaled.between(ends[0], ends[1]);
  }
}
