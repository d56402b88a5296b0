package org.odekit.model.internal.optimum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.odekit.model.internal.problem.Goal;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.numeric.internal.optimum.DesignPoint;
import org.odekit.numeric.internal.optimum.MeritFunction;
import org.odekit.numeric.internal.optimum.OptimumSearch;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.symbolic.internal.expr.Fn;

/** Runs a search, and confirms its result with a single run. */
public final class Optimiser {
  private final OptimumPlan plan;
  private final DesignSpace space;
  private final OptimumSearch search;
  private final MeritFunction merit;

  private Optimiser(PreparedProblem prepared, Values base, OptimumPlan plan) {
    this.plan = plan;
    this.space = new DesignSpace(prepared, base, plan);
    List<Boolean> equalities =
        plan.goal().constraints().stream().map(each -> each.relation() == Fn.EQ).toList();
    this.search = new OptimumSearch(space, equalities, List.of(space.ownPlace()), space.breadth());
    this.merit = search.merit();
  }

  /**
   * Throws {@link UnsolvableException} if no values that were tried have answers and meet the
   * constraints.
   */
  public static Optimum find(PreparedProblem prepared, Values base, OptimumPlan plan) {
    return new Optimiser(prepared, base, plan).optimum();
  }

  private Optimum optimum() {
    if (search.optima().isEmpty()) {
      throw new UnsolvableException(
          "there is no optimum, as no values in the range give every answer that it needs. "
              + whyNot(space.ownPlace()));
    }
    DesignPoint best = search.optima().get(0);
    if (!merit.isFeasible(best)) {
      throw new UnsolvableException(unmet(best));
    }
    Progress.begin("checking the optimum");
    List<DesignPoint> neighbours = OptimumSearch.neighbours(merit, best);
    double[] place = confirmed(best, neighbours);
    double[] terms = space.terms(place);
    List<Optimum.Standing> standings = new ArrayList<>();
    for (Goal.Constraint constraint : plan.goal().constraints()) {
      int i = standings.size();
      boolean binds =
          constraint.relation() == Fn.EQ
              || neighbours.stream().anyMatch(point -> merit.breaks(point, i));
      standings.add(new Optimum.Standing(constraint, subject(terms, i), binds));
    }
    List<DesignPoint> others = search.optima().stream().skip(1).filter(merit::isFeasible).toList();
    Optional<DesignPoint> tie = search.tie();
    return new Optimum(
        plan,
        place,
        space.values(place),
        terms[0],
        List.copyOf(standings),
        tie.isPresent() ? List.of() : others,
        new OptimumReview(plan, space, search).warnings(neighbours, tie, others),
        space,
        search);
  }

  private double subject(double[] terms, int constraint) {
    Goal.Constraint sides = plan.goal().constraints().get(constraint);
    return terms[2 * constraint + (sides.subject().equals(sides.left()) ? 1 : 2)];
  }

  /**
   * A single run differs from the search in its last digits, and so may fall on the other side of a
   * jump or an edge. The place then retreats towards a neighbour, by no more than it must.
   */
  private double[] confirmed(DesignPoint best, List<DesignPoint> neighbours) {
    List<double[]> places = new ArrayList<>(List.of(best.place()));
    for (double part = 1e-4; part < 20; part *= 10) {
      for (DesignPoint safe : neighbours.stream().filter(merit::isFeasible).toList()) {
        double[] moved = best.place().clone();
        for (int k = 0; k < moved.length; k++) {
          moved[k] += part * (safe.place()[k] - moved[k]);
        }
        places.add(moved);
      }
    }
    return places.stream()
        .filter(place -> merit.confirms(space.point(place, space.terms(place)), best))
        .findFirst()
        .orElseThrow(
            () ->
                new UnsolvableException(
                    "there is no optimum to rely on: near "
                        + space.describe(best.place())
                        + ", "
                        + plan.goal().objective().text()
                        + " changes with the smallest errors, as it does near a pole or in a chaotic system. Narrow the range, or add a constraint"));
  }

  private String unmet(DesignPoint nearest) {
    double[] terms = space.terms(nearest.place());
    List<String> broken = new ArrayList<>();
    List<String> reached = new ArrayList<>();
    for (int i = 0; i < nearest.gaps().length; i++) {
      Goal.Constraint constraint = plan.goal().constraints().get(i);
      if (merit.breaks(nearest, i)) {
        broken.add("'" + constraint.text() + "'");
        reached.add(
            constraint.subject().text() + " is " + constraint.unit().show(subject(terms, i)));
      }
    }
    return "no values in the range were found that meet "
        + String.join(" and ", broken)
        + (broken.size() < nearest.gaps().length ? " together with the other constraints" : "")
        + ". The nearest is at "
        + space.describe(nearest.place())
        + ", where "
        + String.join(" and ", reached);
  }

  private String whyNot(double[] place) {
    return "At " + space.describe(place) + ", " + space.obstacle(place).orElse("one is missing");
  }
}
