package org.odekit.scenarios.internal.study.sweep;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.model.internal.batch.CaseFunction;
import org.odekit.model.internal.regress.Design;
import org.odekit.model.internal.solution.Values;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.scenarios.internal.chart.ChartRequest;
import org.odekit.scenarios.internal.chart.Ensembles;
import org.odekit.scenarios.internal.chart.SweepCharts;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.JsonObject;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.scenarios.internal.study.StudyContext;
import org.odekit.scenarios.internal.study.StudyPlan;
import org.odekit.scenarios.internal.study.StudyResult;
import org.odekit.scenarios.internal.sweep.SweepJob;
import org.odekit.scenarios.internal.sweep.SweepPlan;
import org.odekit.scenarios.internal.sweep.SweepResult;

/** Asks the questions of many cases. */
public record SweepStudy(SweepPlan plan) implements StudyPlan {
  /** A later study that needs sums over all the rows, which are not kept. */
  public interface RowReader {
    List<Design> designsOverSweep();
  }

  public SweepJob job(StudyContext context) {
    Values own = context.values();
    SweepPlan filled = plan.filledFrom(context.problem(), own);
    CaseFunction cases = CaseFunction.of(context.prepared(), own, filled.parameters());
    List<Design> designs =
        context
            .plans(RowReader.class)
            .flatMap(reader -> reader.designsOverSweep().stream())
            .toList();
    return new SweepJob(filled, context.problem(), () -> cases.evaluator()::evaluate, designs);
  }

  @Override
  public Result run(StudyContext context, List<StudyResult> earlier) throws IOException {
    Solved solved = context.solved();
    Progress.begin("sweeping");
    return new Result(plan, solved, context.sweeper().run(job(context)));
  }

  /** The sweep's summaries, beside the model at its own values. */
  public record Result(SweepPlan plan, Solved solved, SweepResult sweep) implements StudyResult {
    @Override
    public List<String> warnings() {
      return sweep.warnings();
    }

    @Override
    public void addTo(JsonObject results) {
      results.put("sweep", json(sweep).putUnlessEmpty("sensitivity", indices().json()));
    }

    @Override
    public List<Block> blocks(boolean brief) {
      return Stream.concat(SweepReport.of(sweep, brief).stream(), indices().blocks(brief).stream())
          .toList();
    }

    @Override
    public boolean leads() {
      return SweepReport.comparesCases(sweep);
    }

    @Override
    public List<Figure> figures(ChartRequest request) {
      return switch (request.kind()) {
        case AUTO ->
            Stream.of(indices().figures(request), curves(request), answers(request).automatic())
                .flatMap(List::stream)
                .toList();
        case SENSITIVITY -> indices().figures(request);
        case FAMILY -> new Ensembles(solved, plan, request).family();
        case BAND -> new Ensembles(solved, plan, request).band();
        case SWEEP -> answers(request).against();
        case HEAT_MAP -> answers(request).heatMaps();
        case HISTOGRAM -> answers(request).histograms();
        case BARS -> answers(request).bars();
        default -> List.of();
      };
    }

    private List<Figure> curves(ChartRequest request) {
      if (solved.findings().answers().stream()
          .anyMatch(answer -> answer.eigenfunction().isPresent())) {
        return List.of();
      }
      Ensembles ensembles = new Ensembles(solved, plan, request);
      return plan.size() <= Ensembles.SMALL_SWEEP
          ? ensembles.family()
          : plan.isSampled() ? ensembles.band() : List.of();
    }

    private SobolResults indices() {
      return new SobolResults(sweep.sobolIndices(), solved.names());
    }

    private SweepCharts answers(ChartRequest request) {
      return new SweepCharts(solved.model(), sweep, request);
    }
  }

  private static JsonObject json(SweepResult sweep) {
    JsonObject summary = new JsonObject();
    for (SweepResult.Summary each : sweep.summaries()) {
      summary.put(
          each.name(),
          new JsonObject()
              .put("unit", each.unit())
              .put("count", each.count())
              .put("min", each.min())
              .put("max", each.max())
              .put("mean", each.mean())
              .put("sd", each.sd())
              .put("p05", each.p05())
              .put("p50", each.p50())
              .put("p95", each.p95())
              .putIfPresent("min_at", each.leastAt().map(at -> json(at, sweep)))
              .putIfPresent("max_at", each.greatestAt().map(at -> json(at, sweep))));
    }
    return new JsonObject()
        .put("cases", sweep.cases())
        .put("failed", sweep.failed())
        .put("summary", summary);
  }

  private static JsonObject json(SweepResult.Case at, SweepResult sweep) {
    JsonObject parameters = new JsonObject();
    for (int k = 0; k < at.values().size(); k++) {
      SweepJob.Heading heading = sweep.job().headings().get(k);
      parameters.put(
          heading.name(),
          new JsonObject().put("value", at.values().get(k)).put("unit", heading.unit().text()));
    }
    return new JsonObject()
        .put("case", at.number())
        .putIfPresent("label", Optional.of(at.label()).filter(label -> !label.isEmpty()))
        .put("parameters", parameters);
  }
}
