package org.odekit.model.internal.optimum;

import java.util.List;
import java.util.stream.IntStream;
import org.odekit.model.internal.problem.Goal;
import org.odekit.symbolic.internal.expr.Sym;

/** A goal, and the ranges of the parameters that may be chosen. */
public record OptimumPlan(Goal goal, boolean maximises, List<Range> ranges) {
  /** A parameter's bounds in SI units, and the map to them from 0 to 1. */
  public record Range(Sym parameter, double from, double to) {
    /** Over two decades or more, each decade deserves an equal part of the search. */
    public boolean isLogarithmic() {
      return from > 0 && to >= 100 * from;
    }

    public double value(double part) {
      if (part <= 0 || part >= 1) {
        return part <= 0 ? from : to;
      }
      return isLogarithmic() ? from * Math.pow(to / from, part) : from + (to - from) * part;
    }

    /** The inverse of {@link #value}, for the nearest value in the range. */
    double part(double value) {
      double within = Math.max(from, Math.min(to, value));
      return isLogarithmic()
          ? Math.log(within / from) / Math.log(to / from)
          : (within - from) / (to - from);
    }
  }

  public List<Sym> parameters() {
    return ranges.stream().map(Range::parameter).toList();
  }

  /** The parameters' values at a place in the unit cube. */
  public double[] values(double[] place) {
    return IntStream.range(0, place.length)
        .mapToDouble(k -> ranges.get(k).value(place[k]))
        .toArray();
  }
}
