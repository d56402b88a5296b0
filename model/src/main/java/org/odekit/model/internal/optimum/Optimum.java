package org.odekit.model.internal.optimum;

import java.util.List;
import org.odekit.model.internal.problem.Goal;
import org.odekit.model.internal.solution.Values;
import org.odekit.numeric.internal.optimum.DesignPoint;
import org.odekit.numeric.internal.optimum.OptimumSearch;

/**
 * The best point that a search found.
 *
 * @param objective in SI units
 * @param standings one for each constraint
 * @param others the other local optima that meet the constraints, best first
 * @param space gives the goal at further places, for charts
 */
public record Optimum(
    OptimumPlan plan,
    double[] place,
    Values values,
    double objective,
    List<Standing> standings,
    List<DesignPoint> others,
    List<String> warnings,
    DesignSpace space,
    OptimumSearch search) {
  /**
   * A constraint at the optimum, with its subject's value in SI units. It binds if a small move
   * breaks it.
   */
  public record Standing(Goal.Constraint constraint, double value, boolean binds) {}
}
