package org.odekit.scenarios.internal.study.optimum;

import java.util.List;
import java.util.Optional;
import org.odekit.model.internal.optimum.Optimiser;
import org.odekit.model.internal.optimum.Optimum;
import org.odekit.model.internal.optimum.OptimumPlan;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.scenarios.internal.chart.ChartRequest;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.JsonObject;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.study.StudyContext;
import org.odekit.scenarios.internal.study.StudyPlan;
import org.odekit.scenarios.internal.study.StudyResult;
import org.odekit.symbolic.internal.expr.Sym;

/** Finds the best values of some parameters. The rest of the run uses them. */
public record OptimumStudy(OptimumPlan plan) implements StudyPlan {
  @Override
  public boolean choosesValues() {
    return true;
  }

  @Override
  public Result run(StudyContext context, List<StudyResult> earlier) {
    Optimum optimum = Optimiser.find(context.prepared(), context.values(), plan);
    return new Result(optimum, context.choosing(optimum.values(), plan.parameters(), "optimised"));
  }

  /** The optimum, and the model there. */
  public record Result(Optimum optimum, StudyContext there) implements StudyResult {
    @Override
    public Optional<StudyContext> chosen() {
      return Optional.of(there);
    }

    @Override
    public List<String> warnings() {
      return optimum.warnings();
    }

    @Override
    public void addTo(JsonObject results) {
      JsonObject parameters = new JsonObject();
      for (Sym parameter : optimum.plan().parameters()) {
        ShownUnit unit = there.problem().unit(parameter);
        parameters.put(
            parameter.name(),
            new JsonObject()
                .put("value", unit.tidyFromSi(optimum.values().get(parameter)))
                .put("unit", unit.text()));
      }
      ShownUnit unit = optimum.plan().goal().objective().unit();
      results.put(
          "optimum",
          new JsonObject()
              .put("parameters", parameters)
              .put("objective", unit.tidyFromSi(optimum.objective()))
              .put("unit", unit.text())
              .put(
                  "active",
                  optimum.standings().stream()
                      .filter(Optimum.Standing::binds)
                      .map(each -> each.constraint().text())
                      .toList()));
    }

    @Override
    public List<Block> blocks(boolean brief) {
      return new OptimumReport(optimum, there.solved()).blocks(brief);
    }

    @Override
    public List<Figure> figures(ChartRequest request) {
      return request.kind() == ChartRequest.Kind.AUTO || request.kind() == ChartRequest.Kind.OPTIMUM
          ? new OptimumCharts(optimum, there.solved(), request).figures()
          : List.of();
    }
  }
}
