package org.odekit.scenarios.internal.study.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.odekit.model.internal.fit.FitPlan;
import org.odekit.model.internal.fit.FitResult;
import org.odekit.model.internal.fit.Fitter;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.scenarios.internal.chart.ChartRequest;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.JsonObject;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.study.StudyContext;
import org.odekit.scenarios.internal.study.StudyPlan;
import org.odekit.scenarios.internal.study.StudyResult;

/** Estimates parameters from measurements. The rest of the run uses the estimates. */
public record FitStudy(FitPlan plan) implements StudyPlan {
  @Override
  public boolean choosesValues() {
    return true;
  }

  @Override
  public Result run(StudyContext context, List<StudyResult> earlier) {
    Progress.begin("fitting");
    FitResult fit = Fitter.fit(context.prepared(), plan);
    return new Result(
        plan,
        fit,
        plan.by().map(by -> new GroupTable(context.prepared(), plan, fit)),
        context.choosing(fit.values(), plan.estimated(), "fitted"));
  }

  /** The estimates, and the model with them. */
  public record Result(
      FitPlan plan, FitResult fit, Optional<GroupTable> groups, StudyContext fitted)
      implements StudyResult {
    @Override
    public Optional<StudyContext> chosen() {
      return Optional.of(fitted);
    }

    @Override
    public List<String> warnings() {
      return Stream.concat(
              fit.warnings().stream(), groups.stream().flatMap(each -> each.warnings().stream()))
          .toList();
    }

    @Override
    public void addTo(JsonObject results) {
      results.put(
          "fit",
          new JsonObject()
              .put("parameters", FitReport.json(fit.estimates()))
              .put("rss", fit.rss())
              .put("correlations", fit.correlations())
              .putIfPresent("groups", groups.map(GroupTable::json)));
    }

    @Override
    public List<Block> blocks(boolean brief) {
      return FitReport.of(
          plan, fit, groups.map(each -> each.blocks(brief)).orElse(List.of()), brief);
    }

    @Override
    public Map<String, byte[]> tables() {
      return groups.map(each -> Map.of("fit-groups", each.csv())).orElse(Map.of());
    }

    @Override
    public boolean drawsEveryCurve() {
      return plan.isOneRun() && fit.series().size() == fitted.solved().curves().size();
    }

    @Override
    public List<Figure> figures(ChartRequest request) {
      if (request.of().isPresent()) {
        return List.of();
      }
      Supplier<FitCharts> charts = () -> new FitCharts(fitted.solved(), plan, fit, request);
      return switch (request.kind()) {
        case AUTO ->
            Stream.concat(
                    charts.get().dataAndCurves().stream(), Stream.of(charts.get().residuals()))
                .toList();
        case FIT -> charts.get().dataAndCurves();
        case PREDICTED -> charts.get().predicted();
        case RESIDUALS -> List.of(charts.get().residuals());
        default -> List.of();
      };
    }
  }
}
