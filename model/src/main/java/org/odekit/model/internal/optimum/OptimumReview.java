package org.odekit.model.internal.optimum;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.numeric.internal.optimum.DesignPoint;
import org.odekit.numeric.internal.optimum.OptimumSearch;

/** What a reader should know before acting on an optimum. */
final class OptimumReview {
  /**
   * Another optimum is a rival if it is worse by less than this part of the objective's usual
   * variation.
   */
  private static final double RIVAL = 0.05;

  /**
   * An optimum is shallow if a move of this part of a range changes it by less than the next part.
   */
  private static final double FAR = 0.25;

  private static final double SHALLOW = 1e-4;

  private final OptimumPlan plan;
  private final DesignSpace space;
  private final OptimumSearch search;
  private final DesignPoint best;
  private final String objective;

  OptimumReview(OptimumPlan plan, DesignSpace space, OptimumSearch search) {
    this.plan = plan;
    this.space = space;
    this.search = search;
    this.best = search.optima().get(0);
    this.objective = plan.goal().objective().text();
  }

  List<String> warnings(
      List<DesignPoint> neighbours, Optional<DesignPoint> tie, List<DesignPoint> others) {
    return Stream.of(
            tie.map(this::flat).or(this::shallow),
            tie.isPresent() ? Optional.<String>empty() : rival(others),
            bounds(tie),
            edge(neighbours),
            Optional.of(
                    "the search for the optimum reached its limit of work, so a better one may remain. Narrow the ranges, or vary fewer parameters.")
                .filter(warning -> search.wasCutShort()))
        .flatMap(Optional::stream)
        .toList();
  }

  private String flat(DesignPoint tie) {
    return "the optimum is flat, and so not unique: "
        + objective
        + " is the same at "
        + space.describe(tie.place())
        + ". Fix a parameter, or add a constraint.";
  }

  private Optional<String> shallow() {
    for (int k = 0; k < 2 * best.place().length; k++) {
      double[] place = best.place().clone();
      place[k / 2] += k % 2 == 0 ? FAR : -FAR;
      if (place[k / 2] >= 0 && place[k / 2] <= 1) {
        DesignPoint far = space.at(List.of(place)).get(0);
        if (search.merit().isFeasible(far)
            && Math.abs(far.objective() - best.objective())
                < SHALLOW * Math.abs(best.objective())) {
          return Optional.of(
              "the optimum is nearly flat: "
                  + objective
                  + " is within 0.01% of it even at "
                  + space.describe(place, k / 2)
                  + ".");
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> rival(List<DesignPoint> others) {
    ShownUnit unit = plan.goal().objective().unit();
    return others.stream()
        .findFirst()
        .filter(other -> search.merit().areAlike(other.objective(), best.objective(), RIVAL))
        .map(
            other ->
                "there is a rival optimum at "
                    + space.describe(other.place())
                    + ", where "
                    + objective
                    + " is "
                    + unit.show(space.objective(other))
                    + " against "
                    + unit.show(space.objective(best))
                    + ".");
  }

  /** A parameter that is free to leave its bound at no cost is not held by it. */
  private Optional<String> bounds(Optional<DesignPoint> tie) {
    double[] place = best.place();
    String held =
        IntStream.range(0, place.length)
            .filter(
                k ->
                    place[k] == Math.rint(place[k])
                        && tie.filter(other -> other.place()[k] != place[k]).isEmpty())
            .mapToObj(k -> space.describe(place, k))
            .collect(Collectors.joining(" and "));
    return held.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the optimum lies on a bound, at " + held + "; a wider range may hold a better one.");
  }

  private Optional<String> edge(List<DesignPoint> neighbours) {
    return neighbours.stream()
        .filter(point -> !point.exists())
        .findFirst()
        .map(
            beyond ->
                "the optimum lies at the edge of the values that have answers. Just beyond it, "
                    + space.obstacle(beyond.place()).orElse("one is missing")
                    + ".");
  }
}
