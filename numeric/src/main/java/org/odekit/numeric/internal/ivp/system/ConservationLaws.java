package org.odekit.numeric.internal.ivp.system;

import java.util.List;
import java.util.Map;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Num;

/**
 * The sums of states, with rational weights, whose rates cancel term by term.
 *
 * <p>A step keeps such a sum only to the rounding of the largest values that it has met. Where the
 * states later fall by many orders of magnitude, that remnant would swamp them, so it is taken out.
 */
public final class ConservationLaws {
  private static final double ROUNDING = 4e-16;

  private final int[][] members;
  private final double[][] weights;

  private ConservationLaws(List<Map<Integer, Expr>> laws) {
    members = new int[laws.size()][];
    weights = new double[laws.size()][];
    for (int law = 0; law < members.length; law++) {
      members[law] = laws.get(law).keySet().stream().mapToInt(state -> state).toArray();
      weights[law] =
          laws.get(law).values().stream()
              .mapToDouble(weight -> weight.coefficient().doubleValue())
              .toArray();
    }
  }

  static ConservationLaws of(List<Expr> rates) {
    return new ConservationLaws(
        CancellingSums.of(rates, Num.class::isInstance).stream()
            .filter(law -> law.size() > 1)
            .toList());
  }

  public int count() {
    return members.length;
  }

  /** One law's sum, for states that lie in an array from a place on. */
  public double total(int law, double[] states, int first) {
    double sum = 0;
    for (int k = 0; k < members[law].length; k++) {
      sum += weights[law][k] * states[first + members[law][k]];
    }
    return sum;
  }

  /** Brings a sum back to its total by the least relative change, unless it is within rounding. */
  public void restore(int law, double total, double[] states, int first) {
    int[] member = members[law];
    double[] weight = weights[law];
    double excess = -total;
    double size = 0;
    for (int k = 0; k < member.length; k++) {
      double term = weight[k] * states[first + member[k]];
      excess += term;
      size += Math.abs(term);
    }
    if (!(Math.abs(excess) > ROUNDING * member.length * size && Math.abs(excess) < 1e-3 * size)) {
      return;
    }
    for (int k = 0; k < member.length; k++) {
      double share = Math.abs(states[first + member[k]]) / size;
      states[first + member[k]] -= Math.signum(weight[k]) * excess * share;
    }
  }
}
