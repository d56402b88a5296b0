package org.odekit.scenarios.internal.study.regression;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.model.internal.regress.Design;
import org.odekit.model.internal.regress.LinearFit;
import org.odekit.model.internal.regress.Rows;
import org.odekit.scenarios.internal.chart.ChartRequest;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.JsonObject;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.study.Studies;
import org.odekit.scenarios.internal.study.StudyContext;
import org.odekit.scenarios.internal.study.StudyPlan;
import org.odekit.scenarios.internal.study.StudyResult;
import org.odekit.scenarios.internal.study.sweep.SweepStudy;
import org.odekit.scenarios.internal.sweep.SweepResult;

/** Linear regressions, over tables or over the sweep. */
public record RegressionStudy(List<RegressionPlan> plans)
    implements StudyPlan, SweepStudy.RowReader {
  @Override
  public List<Design> designsOverSweep() {
    return plans.stream()
        .filter(each -> each.data().isEmpty())
        .map(RegressionPlan::design)
        .toList();
  }

  @Override
  public Result run(StudyContext context, List<StudyResult> earlier) {
    List<Regressed> regressions = new ArrayList<>();
    int overSweep = 0;
    for (RegressionPlan plan : plans) {
      if (plan.data().isPresent()) {
        Rows rows = new Rows(plan.design(), plan.design().compile());
        rows.addAll(plan.data().get(), plan.data().get()[0].length);
        regressions.add(Regressed.of(plan, rows, plan.data().get()));
      } else {
        SweepResult sweep = Studies.find(earlier, SweepStudy.Result.class).orElseThrow().sweep();
        regressions.add(
            Regressed.of(
                plan,
                sweep.regression(overSweep++),
                plan.design().columns().stream().map(sweep::column).toArray(double[][]::new)));
      }
    }
    return new Result(List.copyOf(regressions), context.names());
  }

  /** The finished regressions, in the file's order. */
  public record Result(List<Regressed> regressions, Nomenclature names) implements StudyResult {
    @Override
    public List<String> warnings() {
      return regressions.stream().flatMap(Regressed::warnings).toList();
    }

    @Override
    public void addTo(JsonObject results) {
      JsonObject named = new JsonObject();
      regressions.forEach(each -> named.put(each.plan().name(), json(each)));
      results.putUnlessEmpty("regressions", named);
    }

    @Override
    public List<Block> blocks(boolean brief) {
      return regressions.stream().flatMap(each -> RegressionReport.of(each).stream()).toList();
    }

    @Override
    public Map<String, byte[]> tables() {
      Map<String, byte[]> tables = new LinkedHashMap<>();
      regressions.forEach(
          each -> tables.put("residuals-" + each.plan().name(), RegressionReport.residuals(each)));
      return tables;
    }

    @Override
    public List<Figure> figures(ChartRequest request) {
      return regressions.stream()
          .filter(
              each -> request.of().map(name -> name.text().equals(each.plan().name())).orElse(true))
          .flatMap(each -> figures(each, request.kind()))
          .toList();
    }

    private Stream<Figure> figures(Regressed regressed, ChartRequest.Kind kind) {
      boolean hasOneVariable = regressed.plan().design().abscissa().isPresent();
      return switch (kind) {
        case AUTO ->
            Stream.of(
                hasOneVariable
                    ? RegressionCharts.dataAndCurve(regressed, names)
                    : RegressionCharts.predicted(regressed, names),
                RegressionCharts.residuals(regressed, names));
        case FIT ->
            hasOneVariable
                ? Stream.of(RegressionCharts.dataAndCurve(regressed, names))
                : Stream.empty();
        case PREDICTED -> Stream.of(RegressionCharts.predicted(regressed, names));
        case RESIDUALS -> Stream.of(RegressionCharts.residuals(regressed, names));
        default -> Stream.empty();
      };
    }
  }

  private static JsonObject json(Regressed regressed) {
    LinearFit fit = regressed.fit();
    List<JsonObject> coefficients =
        fit.terms().stream()
            .map(
                term ->
                    new JsonObject()
                        .put("term", term.name())
                        .put("estimate", term.estimate())
                        .put("std_error", term.stdError())
                        .put("t", term.t())
                        .put("p", term.p())
                        .put("low", term.low())
                        .put("high", term.high()))
            .toList();
    List<JsonObject> predictions =
        regressed.forecasts().stream()
            .map(
                each ->
                    new JsonObject()
                        .put("value", each.value())
                        .put("low", each.low())
                        .put("high", each.high()))
            .toList();
    return new JsonObject()
        .put("coefficients", coefficients)
        .put("r_squared", fit.rSquared())
        .put("adjusted_r_squared", fit.adjustedRSquared())
        .put("residual_sd", fit.residualSd())
        .put("f", fit.f())
        .put("predictions", predictions);
  }
}
