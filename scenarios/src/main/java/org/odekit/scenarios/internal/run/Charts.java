package org.odekit.scenarios.internal.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.odekit.model.internal.draft.Source;
import org.odekit.scenarios.internal.chart.ChartRequest;
import org.odekit.scenarios.internal.chart.ChartRequest.AxisRequest;
import org.odekit.scenarios.internal.chart.ChartRequest.Kind;
import org.odekit.scenarios.internal.chart.Curves;
import org.odekit.scenarios.internal.chart.IndexCharts;
import org.odekit.scenarios.internal.chart.ModeShapes;
import org.odekit.scenarios.internal.chart.Portraits;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.scenarios.internal.input.Amounts;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.scenarios.internal.study.StudyResult;

/** A run's charts: those that its file asks for, or else those that a reader would want. */
public final class Charts {
  private static final List<ChartRequest> AUTOMATIC =
      List.of(ChartRequest.of(Kind.AUTO, Source.labelled("charts", "auto")));

  private final Run run;
  private final ChartRequest request;

  private Charts(Run run, ChartRequest request) {
    this.run = run;
    this.request = request;
  }

  /** A chart, and the study that it shows unless it shows the model. */
  public record Chart(Figure figure, Optional<StudyResult> study) {}

  /** A chart that cannot be made is left out, with a warning. */
  public static List<Chart> withStudies(Run run, Consumer<String> warnings) {
    return of(run, run.scenario().charts().orElse(AUTOMATIC), warnings);
  }

  public static List<Figure> of(Run run, Consumer<String> warnings) {
    return withStudies(run, warnings).stream().map(Chart::figure).toList();
  }

  /** Those that a reader would want, whatever the file asks for. */
  public static List<Figure> chosenFor(Run run, Consumer<String> warnings) {
    return of(run, AUTOMATIC, warnings).stream().map(Chart::figure).toList();
  }

  private static List<Chart> of(Run run, List<ChartRequest> requests, Consumer<String> warnings) {
    Set<String> taken = new HashSet<>();
    List<Chart> charts = new ArrayList<>();
    for (ChartRequest request : requests) {
      BiConsumer<Optional<StudyResult>, Supplier<List<Figure>>> add =
          (study, figures) ->
              unlessItFails(figures, warnings)
                  .orElse(List.of())
                  .forEach(figure -> charts.add(new Chart(styled(figure, request, taken), study)));
      run.solved()
          .ifPresent(
              solved ->
                  add.accept(Optional.empty(), () -> new Charts(run, request).ofModel(solved)));
      run.studies().forEach(study -> add.accept(Optional.of(study), () -> study.figures(request)));
    }
    return charts;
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

  private List<Figure> ofModel(Solved solved) {
    return switch (request.kind()) {
      case AUTO -> automatic(solved);
      case CURVES -> new Curves(solved, request).figures(run.scenario().title());
      case PROFILE ->
          IndexCharts.of(solved, request, request.y()).map(IndexCharts::profile).toList();
      case MAP ->
          IndexCharts.of(solved, request, request.of().stream().toList())
              .map(IndexCharts::map)
              .toList();
      case PHASE -> List.of(new Portraits(solved, request).phase());
      case DIRECTION_FIELD -> List.of(new Portraits(solved, request).directionField());
      case EIGENFUNCTIONS -> ModeShapes.of(solved, request);
      default -> List.of();
    };
  }

  private List<Figure> automatic(Solved solved) {
    List<Figure> figures = new ArrayList<>();
    Curves curves = new Curves(solved, request);
    if (run.studies().stream().noneMatch(StudyResult::drawsEveryCurve)) {
      figures.addAll(curves.figures(run.scenario().title()));
    }
    figures.addAll(ModeShapes.of(solved, request));
    figures.addAll(IndexCharts.automatic(solved, request));
    Portraits portraits = new Portraits(solved, request);
    portraits
        .path()
        .or(() -> Optional.of(portraits).filter(Portraits::swings).map(Portraits::phase))
        .ifPresent(figures::add);
    return figures;
  }

  private static Figure styled(Figure figure, ChartRequest request, Set<String> taken) {
    List<Panel> panels =
        figure.panels().stream()
            .map(
                panel ->
                    panel.on(
                        styled(panel.x(), request.xAxis()), styled(panel.y(), request.yAxis())))
            .toList();
    return new Figure(
        fileName(request.name().orElse(figure.name()), taken),
        request.title().orElse(figure.title()),
        panels,
        figure.note(),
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
