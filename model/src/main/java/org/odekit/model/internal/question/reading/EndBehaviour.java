package org.odekit.model.internal.question.reading;

import org.odekit.model.internal.solution.Solution;
import org.odekit.numeric.internal.curve.Curve;

/** A curve's values on the way to the end of a solution, each a hundred times nearer to it. */
public record EndBehaviour(double far, double middle, double near) {
  public static EndBehaviour of(Solution solution, Curve curve) {
    double span = solution.to() - solution.from();
    return new EndBehaviour(
        curve.value(solution.to() - 1e-3 * span),
        curve.value(solution.to() - 1e-5 * span),
        curve.value(solution.to() - 1e-7 * span));
  }

  public boolean rises() {
    return near > middle;
  }

  /** Whether it gains about as much or more each time, as at a pole, or is about to overflow. */
  public boolean runsAway() {
    double gain = Math.abs(near - middle);
    return !(Math.abs(near) < 1e250)
        || (gain > 0.7 * Math.abs(middle - far)
            && gain > 1e-3 * Math.abs(near)
            && Math.abs(near) > Math.abs(far));
  }

  /** Whether it shrinks by the same factor each time, as a root of the distance does. */
  public boolean vanishes() {
    double factor = near / middle;
    return factor > 0.02 && factor < 0.7 && Math.abs(factor * far / middle - 1) < 0.05;
  }
}
