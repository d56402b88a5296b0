package org.odekit.scenarios.internal.study.response;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.problem.Goal;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.Query;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.scenarios.internal.chart.ChartRequest;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.JsonObject;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.study.StudyContext;
import org.odekit.scenarios.internal.study.StudyPlan;
import org.odekit.scenarios.internal.study.StudyResult;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;

/**
 * The transfer functions behind a file's gains and phases. It has no section of its own.
 *
 * @param probes the gains and phases, those inside other questions included
 */
public record ResponseStudy(List<Probe> probes) implements StudyPlan {
  /** Each pair of output and input has a chart, which takes a while to draw. */
  private static final int MOST_SHOWN = 6;

  /** Empty if no question asks for a gain or a phase. */
  public static Optional<StudyPlan> askedIn(Checked model) {
    List<Probe> probes =
        Stream.concat(
                model.problem().questions().stream().map(Problem.Question::query),
                model.goal().stream().flatMap(goal -> goal.terms().stream()).map(Goal.Term::query))
            .flatMap(ResponseStudy::responses)
            .toList();
    return probes.isEmpty() ? Optional.empty() : Optional.of(new ResponseStudy(probes));
  }

  private static Stream<Probe> responses(Query query) {
    return query.probes().stream()
        .flatMap(
            probe ->
                probe.kind().subject == ProbeKind.Subject.OUTPUT
                    ? Stream.of(probe)
                    : probe.residual().stream().flatMap(ResponseStudy::responses));
  }

  /** A response that does not exist is left out; its question has said why. */
  @Override
  public Result run(StudyContext context, List<StudyResult> earlier) {
    Progress.begin("deriving the transfer functions");
    Map<List<Expr>, List<Probe>> paths =
        probes.stream()
            .collect(
                Collectors.groupingBy(
                    probe -> List.of(probe.subject(), probe.points().get(0)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return new Result(
        paths.values().stream()
            .limit(MOST_SHOWN)
            .flatMap(
                same -> Budget.ifDefined(() -> new ResponseReport(context.solved(), same)).stream())
            .toList());
  }

  /** One report for each pair of output and input. */
  record Result(List<ResponseReport> responses) implements StudyResult {
    @Override
    public List<String> warnings() {
      return List.of();
    }

    @Override
    public void addTo(JsonObject results) {
      results.put("frequency_responses", responses.stream().map(ResponseReport::json).toList());
    }

    @Override
    public List<Block> blocks(boolean brief) {
      return responses.stream().flatMap(each -> each.blocks(brief).stream()).toList();
    }

    @Override
    public List<Figure> figures(ChartRequest request) {
      boolean wanted =
          request.kind() == ChartRequest.Kind.AUTO || request.kind() == ChartRequest.Kind.BODE;
      return responses.stream()
          .filter(
              each ->
                  wanted
                      && (request.y().isEmpty()
                          || request.y().stream()
                              .anyMatch(name -> name.text().equals(each.output))))
          .flatMap(each -> BodeChart.of(each).stream())
          .toList();
    }
  }
}
