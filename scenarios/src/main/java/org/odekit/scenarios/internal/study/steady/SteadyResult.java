package org.odekit.scenarios.internal.study.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.steady.SteadyRange;
import org.odekit.model.internal.steady.SteadyState;
import org.odekit.model.internal.steady.SteadyStates;
import org.odekit.numeric.internal.equilibrium.Bifurcation;
import org.odekit.scenarios.internal.chart.ChartRequest;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.JsonObject;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.report.RateUnit;
import org.odekit.scenarios.internal.study.StudyResult;
import org.odekit.symbolic.internal.expr.Sym;

/** The steady states that were found, for these values of the parameters. */
public record SteadyResult(
    SteadyStudy study, Problem problem, Nomenclature names, Values values, SteadyStates found)
    implements StudyResult {
  private static final int MOST_NAMED = 3;

  /** The folds, Hopf points and crossings, ascending in the parameter. */
  List<Bifurcation> bifurcations() {
    return found.branches().map(each -> each.diagram().bifurcations()).orElse(List.of());
  }

  /** The names' values at a point of a branch. */
  double[] valuesAt(double[] point) {
    return found.branches().orElseThrow().reader().apply(point);
  }

  /** The value of the name at a place in the list, in its unit. */
  double shown(int name, double[] si) {
    return study.unit(found.names().get(name)).tidyFromSi(si[name]);
  }

  Sym parameter() {
    return study.over().orElseThrow().name();
  }

  RateUnit rates() {
    return RateUnit.of(problem);
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!problem.events().isEmpty()) {
      warnings.add("they are those of the equations alone, without the events and impulses.");
    }
    found
        .continuum()
        .ifPresent(
            point ->
                warnings.add(
                    "there is a whole line or surface of them, through "
                        + place(point)
                        + ", and its points are not listed. Ask limit(...) for the one that the solution reaches."));
    found
        .jump()
        .ifPresent(
            point ->
                warnings.add(
                    "a switch turns the rates round at "
                        + place(point)
                        + ". The solution may stick there, but no rate is zero, so it is not listed."));
    if (found.points().isEmpty() && found.continuum().isEmpty()) {
      warnings.add(
          (found.isProved() ? "there is none" : "none was found") + " within the ranges given.");
    }
    if (found.branches().filter(each -> !each.diagram().isComplete()).isPresent()) {
      warnings.add(
          "the branches are too long to be followed in full, so bifurcations may be missing. Narrow the ranges.");
    }
    return warnings.stream().map(warning -> "steady states: " + warning).toList();
  }

  private String place(double[] point) {
    return IntStream.range(0, Math.min(MOST_NAMED, point.length))
        .mapToObj(
            i ->
                found.names().get(i).name()
                    + " = "
                    + study.unit(found.names().get(i)).show(point[i]))
        .collect(Collectors.joining(", "));
  }

  @Override
  public void addTo(JsonObject results) {
    JsonObject units = new JsonObject();
    Stream.concat(found.names().stream(), study.over().stream().map(SteadyRange::name))
        .forEach(name -> units.put(name.name(), study.unit(name).text()));
    JsonObject json =
        new JsonObject()
            .put("points", found.points().stream().map(this::json).toList())
            .put("proved", found.isProved())
            .put("continuum", found.continuum().isPresent())
            .put("units", units)
            .put("eigenvalue_unit", rates().text());
    if (found.branches().isPresent()) {
      Predicate<Bifurcation> crosses = each -> each.kind() == Bifurcation.Kind.CROSSING;
      json.put("parameter", parameter().name())
          .put(
              "bifurcations",
              bifurcations().stream().filter(crosses.negate()).map(this::json).toList())
          .put("crossings", bifurcations().stream().filter(crosses).map(this::json).toList());
    }
    results.put("steady_states", json);
  }

  private JsonObject json(SteadyState point) {
    return new JsonObject()
        .put("values", json(point.values()))
        .put("stable", point.stability() == SteadyState.Stability.STABLE)
        .put("kind", point.kind())
        .put("eigenvalues", rates().json(point.eigenvalues()));
  }

  private JsonObject json(Bifurcation point) {
    JsonObject json =
        new JsonObject()
            .put("kind", point.kind().name().toLowerCase(Locale.ROOT))
            .put("at", study.unit(parameter()).tidyFromSi(point.parameter()))
            .put("values", json(valuesAt(point.at())));
    return point.frequency() > 0 ? json.put("period", rates().period(point.frequency())) : json;
  }

  private JsonObject json(double[] si) {
    JsonObject named = new JsonObject();
    IntStream.range(0, si.length)
        .forEach(i -> named.put(found.names().get(i).name(), shown(i, si)));
    return named;
  }

  @Override
  public List<Block> blocks(boolean brief) {
    return new SteadyReport(this, brief).blocks();
  }

  @Override
  public List<Figure> figures(ChartRequest request) {
    boolean wanted =
        request.kind() == ChartRequest.Kind.AUTO || request.kind() == ChartRequest.Kind.BIFURCATION;
    return wanted && found.branches().isPresent()
        ? BifurcationChart.of(this, request).stream().toList()
        : List.of();
  }
}
