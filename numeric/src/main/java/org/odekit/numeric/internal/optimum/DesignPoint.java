package org.odekit.numeric.internal.optimum;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.MathArrays;

/**
 * A point of the unit cube with what the function gave there. A value that does not exist is NaN.
 *
 * @param gaps one for each constraint, which is met if this is at most zero or, for an equality,
 *     zero
 */
public record DesignPoint(double[] place, double objective, double[] gaps) {
  /** Gives the values at several places at once. */
  public interface Source {
    List<DesignPoint> at(List<double[]> places);
  }

  public boolean exists() {
    return Double.isFinite(objective) && Arrays.stream(gaps).allMatch(Double::isFinite);
  }

  double distanceTo(DesignPoint other) {
    return MathArrays.distance(place, other.place);
  }
}
