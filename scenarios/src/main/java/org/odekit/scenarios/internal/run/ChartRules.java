package org.odekit.scenarios.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.index.ElementName;
import org.odekit.scenarios.internal.chart.ChartRequest;
import org.odekit.scenarios.internal.chart.ChartRequest.Kind;
import org.odekit.scenarios.internal.chart.ElementGrid;
import org.odekit.scenarios.internal.chart.IndexCharts;
import org.odekit.scenarios.internal.chart.SweepCharts;
import org.odekit.scenarios.internal.scenario.Scenario;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.scenarios.internal.study.fit.FitStudy;
import org.odekit.scenarios.internal.study.optimum.OptimumStudy;
import org.odekit.scenarios.internal.study.regression.RegressionPlan;
import org.odekit.scenarios.internal.study.regression.RegressionStudy;
import org.odekit.scenarios.internal.study.response.ResponseStudy;
import org.odekit.scenarios.internal.study.steady.SteadyStudy;
import org.odekit.scenarios.internal.study.sweep.SweepStudy;
import org.odekit.scenarios.internal.sweep.SweepPlan;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Spelling;

/** Checks that each chart that a scenario asks for can be drawn, before any work is done. */
public final class ChartRules {
  private final Scenario scenario;
  private final ChartRequest request;
  private final List<String> curves = new ArrayList<>();
  private final List<String> answers = new ArrayList<>();
  private final Optional<SweepPlan> sweep;
  private final List<String> swept;

  private ChartRules(Scenario scenario, ChartRequest request) {
    this.scenario = scenario;
    this.request = request;
    this.sweep = scenario.study(SweepStudy.class).map(SweepStudy::plan);
    this.swept = sweep.stream().flatMap(plan -> plan.parameters().stream()).map(Sym::name).toList();
    scenario
        .model()
        .map(Checked::problem)
        .ifPresent(
            problem -> {
              curves.addAll(Solved.curves(problem).keySet());
              problem
                  .unknowns()
                  .forEach(
                      unknown ->
                          IntStream.rangeClosed(1, unknown.order())
                              .forEach(order -> curves.add(unknown.symbol().primed(order).name())));
              problem.questions().forEach(question -> answers.add(question.symbol().name()));
            });
  }

  public static void check(Scenario scenario) {
    scenario
        .charts()
        .orElse(List.of())
        .forEach(request -> new ChartRules(scenario, request).check());
  }

  private void check() {
    int states = scenario.model().map(model -> model.problem().states().size()).orElse(0);

    switch (request.kind()) {
      case AUTO -> allow(true, "", List.of(), List.of(), List.of());
      case CURVES, EIGENFUNCTIONS -> allow(states > 0, "a model", List.of(), curves, List.of());
      case FAMILY, BAND -> allow(sweep.isPresent(), "a sweep", List.of(), curves, List.of());
      case SWEEP ->
          allow(
              sweep.isPresent() && !answers.isEmpty(),
              "a sweep and a question",
              Stream.concat(swept.stream(), answers.stream()).toList(),
              answers,
              List.of());
      case HEAT_MAP ->
          allow(
              sweep.filter(SweepCharts::isGrid).isPresent() && !answers.isEmpty(),
              "a question, and a sweep over exactly two lists or ranges",
              swept,
              swept,
              answers);
      case HISTOGRAM ->
          allow(
              sweep.isPresent() && !answers.isEmpty(),
              "a sweep and a question",
              List.of(),
              List.of(),
              answers);
      case BARS ->
          allow(
              sweep.filter(SweepCharts::fitsBars).isPresent() && !answers.isEmpty(),
              "a question, and a sweep of at most 40 'cases' and nothing else",
              List.of(),
              List.of(),
              answers);
      case OPTIMUM -> checkOptimum();
      case SENSITIVITY ->
          allow(
              sweep.filter(SweepPlan::sobolIndices).isPresent(),
              "a sweep with 'sensitivity: true'",
              List.of(),
              List.of(),
              answers);
      case BIFURCATION ->
          allow(
              scenario.study(SteadyStudy.class).flatMap(SteadyStudy::over).isPresent(),
              "'steady_states' with a parameter under 'over'",
              List.of(),
              curves,
              List.of());
      case BODE ->
          allow(
              scenario.study(ResponseStudy.class).isPresent(),
              "a question that asks for a gain or a phase",
              List.of(),
              curves,
              List.of());
      case PROFILE, MAP -> checkFamilies();
      case PHASE ->
          allow(
              states > 1 || (states == 1 && !request.y().isEmpty()),
              "two unknowns, or a name for 'y'",
              curves,
              curves,
              List.of());
      case DIRECTION_FIELD ->
          allow(states == 1, "one equation of the first order", List.of(), List.of(), List.of());
      case FIT, PREDICTED, RESIDUALS -> checkFits();
    }
  }

  private void checkOptimum() {
    List<String> chosen =
        scenario.study(OptimumStudy.class).stream()
            .flatMap(study -> study.plan().parameters().stream())
            .map(Sym::name)
            .toList();
    allow(!chosen.isEmpty(), "an 'optimize' section", chosen, List.of(), List.of());
  }

  private void checkFits() {
    List<String> regressions =
        scenario.study(RegressionStudy.class).stream()
            .flatMap(study -> study.plans().stream())
            .filter(plan -> request.kind() != Kind.FIT || plan.design().abscissa().isPresent())
            .map(RegressionPlan::name)
            .toList();
    allow(
        scenario.study(FitStudy.class).isPresent() || !regressions.isEmpty(),
        "a fit, or a regression" + (request.kind() == Kind.FIT ? " on one variable" : ""),
        List.of(),
        List.of(),
        regressions);
  }

  private void checkFamilies() {
    Map<String, ElementGrid> grids = scenario.model().map(ElementGrid::of).orElse(Map.of());
    List<String> families = List.copyOf(grids.keySet());
    Set<String> names = new LinkedHashSet<>(curves);
    scenario.model().ifPresent(model -> names.addAll(model.parameterNames()));
    boolean isMap = request.kind() == Kind.MAP;
    allow(
        !grids.isEmpty(),
        "unknowns or definitions with one or two indices, all of one dimension",
        List.copyOf(ElementName.families(names).keySet()),
        isMap ? List.of() : families,
        isMap ? families : List.of());
    request.x().ifPresent(x -> requirePositions(x, grids, names));
  }

  private void requirePositions(Source x, Map<String, ElementGrid> grids, Set<String> names) {
    List<String> asked =
        Stream.concat(request.y().stream(), request.of().stream()).map(Source::text).toList();
    for (String family : asked.isEmpty() ? grids.keySet().stream().limit(1).toList() : asked) {
      for (int index : Objects.requireNonNull(grids.get(family)).values().get(0)) {
        if (!names.contains(IndexCharts.position(x, index))) {
          throw x.fault(
              "nothing gives "
                  + IndexCharts.position(x, index)
                  + ", the position of an element of "
                  + family,
              "Give one for each, as in 'x[i]: i*dx for i = 1..n'.");
        }
      }
    }
  }

  private void allow(
      boolean possible, String needs, List<String> x, List<String> y, List<String> of) {
    if (!possible) {
      throw request.place().fault("a chart of this kind needs " + needs, "");
    }
    request.x().ifPresent(name -> require(name, "x", x));
    request.y().forEach(name -> require(name, "y", y));
    request.of().ifPresent(name -> require(name, "of", of));
  }

  private static void require(Source name, String key, List<String> known) {
    if (!known.contains(name.text())) {
      throw name.fault(
          known.isEmpty()
              ? "a chart of this kind takes no '" + key + "'"
              : "'" + name.text() + "' cannot be this chart's '" + key + "'",
          Spelling.hint(name.text(), known));
    }
  }
}
