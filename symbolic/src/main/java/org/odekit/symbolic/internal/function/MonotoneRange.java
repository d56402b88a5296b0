package org.odekit.symbolic.internal.function;

import java.util.List;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.SpecialFunction;
import org.odekit.symbolic.internal.number.Interval;
import org.odekit.symbolic.internal.special.RealFunctions;

/** Encloses a special function by its values at the ends of a range of its last argument. */
final class MonotoneRange {
  /** Ten times the relative error of the special functions in doubles. */
  private static final double ERROR = 1e-12;

  private MonotoneRange() {}

  /** With the function's limits at minus and plus infinity. Its other arguments must be numbers. */
  static Interval of(Fn fn, List<Interval> args, double atMinusInfinity, double atInfinity) {
    int last = args.size() - 1;
    double[] point = new double[args.size()];
    for (int i = 0; i < last; i++) {
      point[i] = (args.get(i).low() + args.get(i).high()) / 2;
      if (!(args.get(i).width() <= 16 * Math.ulp(point[i]))) {
        return Interval.ALL;
      }
    }
    double[] ends = {args.get(last).low(), args.get(last).high()};
    for (int i = 0; i < 2; i++) {
      point[last] = ends[i];
      ends[i] =
          Double.isFinite(ends[i])
              ? RealFunctions.apply(fn, point)
              : ends[i] < 0 ? atMinusInfinity : atInfinity;
    }
    // Those with zeros have an absolute error near them.
    double floor = fn.is(SpecialFunction.Trait.HAS_ZEROS) ? ERROR : Double.MIN_NORMAL;
    return new Interval(Math.min(ends[0], ends[1]), Math.max(ends[0], ends[1]))
        .multiply(new Interval(1 - ERROR, 1 + ERROR))
        .add(new Interval(-floor, floor));
  }
}
