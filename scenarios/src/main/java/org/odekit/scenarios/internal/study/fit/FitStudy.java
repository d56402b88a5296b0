package org.odekit.scenarios.internal.study.fit;

import java.util.List;
import java.util.Optional;
import org.odekit.model.internal.fit.FitPlan;
import org.odekit.model.internal.fit.FitResult;
import org.odekit.model.internal.fit.Fitter;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.scenarios.internal.chart.ChartRequest;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.JsonObject;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.solved.Solved;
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
    return new Result(plan, fit, context.choosing(fit.values(), plan.estimated(), "fitted"));
  }

  /** The estimates, and the model with them. */
  public record Result(FitPlan plan, FitResult fit, StudyContext fitted) implements StudyResult {
    @Override
    public Optional<StudyContext> chosen() {
      return Optional.of(fitted);
    }

    @Override
    public List<String> warnings() {
      return fit.warnings();
    }

    @Override
    public void addTo(JsonObject results) {
      results.put("fit", json(fit));
    }

    @Override
    public List<Block> blocks(boolean brief) {
      return FitReport.of(fit, brief);
    }

    @Override
    public boolean drawsEveryCurve() {
      return fit.series().size() == fitted.solved().curves().size();
    }

    @Override
    public List<Figure> figures(ChartRequest request) {
      if (request.of().isPresent()) {
        return List.of();
      }
      Solved solved = fitted.solved();
      return switch (request.kind()) {
        case AUTO ->
            List.of(
                FitCharts.dataAndCurve(solved, plan, fit, request),
                FitCharts.residuals(solved, plan, fit, request));
        case FIT -> List.of(FitCharts.dataAndCurve(solved, plan, fit, request));
        case PREDICTED -> FitCharts.predicted(fit);
        case RESIDUALS -> List.of(FitCharts.residuals(solved, plan, fit, request));
        default -> List.of();
      };
    }
  }

  private static JsonObject json(FitResult fit) {
    JsonObject parameters = new JsonObject();
    fit.estimates()
        .forEach(
            each ->
                parameters.put(
                    each.name(),
                    new JsonObject()
                        .put("estimate", each.value())
                        .put("std_error", each.stdError())
                        .put("unit", each.unit())));
    return new JsonObject()
        .put("parameters", parameters)
        .put("rss", fit.rss())
        .put("correlations", fit.correlations());
  }
}
