package org.odekit.symbolic.internal.special;

import java.util.Arrays;

/**
 * Kummer's, Tricomi's and Gauss's functions. Each starts where its series is accurate, and is
 * continued by Taylor steps along its differential equation, which needs no special cases for whole
 * parameters. The result is NaN where rounding would grow too much on the way.
 */
public final class Hypergeometric {
  private static final int MOST_STEPS = 2000;
  private static final double TOLERATED_CANCELLATION = 100;
  private static final double TOLERATED_GROWTH = 1000;
  private static final double NUDGE = 1e-8;
  private static final double SERIES_RADIUS = 0.9;
  private static final int CHORDS = 4;

  /** A solution's value and slope at a point. */
  private record Jet(Complex at, Complex value, Complex slope) {}

  /** (z + square*z^2)*y'' + (constant + linear*z)*y' + last*y = 0. */
  private record Equation(double square, Complex constant, Complex linear, Complex last) {
    Jet follow(Jet start, Complex... path) {
      Jet jet = start;
      int steps = 0;
      for (Complex goal : path) {
        while (!jet.at.equals(goal)) {
          if (steps++ > MOST_STEPS || !jet.value.isFinite()) {
            return new Jet(goal, Complex.NAN, Complex.NAN);
          }
          Complex way = goal.minus(jet.at);
          double reach = reach(jet.at);
          jet = step(jet, way.abs() <= reach ? goal : jet.at.plus(way.times(reach / way.abs())));
        }
      }
      return jet;
    }

    /** The value at the path's end. A second, nudged start shows how much errors grow. */
    Complex checkedValue(Jet start, Complex... path) {
      Complex nudge = Complex.of(NUDGE * (start.slope.abs() + start.value.abs() / start.at.abs()));
      Jet end = follow(start, path);
      Jet other = follow(new Jet(start.at, start.value, start.slope.plus(nudge)), path);
      double size = end.value.abs() + end.slope.abs() * reach(end.at);
      return other.value.minus(end.value).abs() <= TOLERATED_GROWTH * NUDGE * size
          ? end.value
          : Complex.NAN;
    }

    private Complex leading(Complex z) {
      return z.times(z.times(square).plus(1));
    }

    /** Well inside the circle of convergence, and short against the solutions' rates of change. */
    private double reach(Complex z) {
      double radius = square == 0 ? z.abs() : Math.min(z.abs(), z.plus(-1).abs());
      double rate =
          constant.plus(linear.times(z)).over(leading(z)).abs()
              + Math.sqrt(last.over(leading(z)).abs());
      return Math.min(radius / 2, 2 / rate);
    }

    private Jet step(Jet from, Complex to) {
      Complex h = to.minus(from.at);
      Complex scale = h.over(leading(from.at)).negate();
      Complex slopeOfLeading = from.at.times(2 * square).plus(1);
      Complex middle = constant.plus(linear.times(from.at));
      Complex before = from.value;
      Complex term = from.slope.times(h);
      Complex value = before.plus(term);
      Complex slope = term;
      for (int n = 0;
          n < GammaFunctions.MOST_TERMS
              && before.size() + term.size()
                  > GammaFunctions.EPSILON * (value.size() + slope.size()) / (n + 1);
          n++) {
        Complex next =
            slopeOfLeading
                .times(n)
                .plus(middle)
                .times(term)
                .times(n + 1.0)
                .plus(linear.times(n).plus(last).plus(square * n * (n - 1)).times(before).times(h))
                .times(scale)
                .times(1 / ((n + 1.0) * (n + 2)));
        before = term;
        term = next;
        value = value.plus(term);
        slope = slope.plus(term.times(n + 2.0));
      }
      return new Jet(to, value, slope.over(h));
    }
  }

  private Hypergeometric() {}

  /** The series with one lower parameter. NaN if it cancels too much. */
  static Complex series(Complex z, Complex lower, Complex... upper) {
    Complex sum = Complex.ONE;
    Complex term = Complex.ONE;
    double largest = 1;
    for (int k = 0; k < GammaFunctions.MOST_TERMS; k++) {
      Complex ratio = z;
      for (Complex parameter : upper) {
        ratio = ratio.times(parameter.plus(k));
      }
      ratio = ratio.isZero() ? ratio : ratio.over(lower.plus(k).times(k + 1.0));
      term = term.times(ratio);
      sum = sum.plus(term);
      largest = Math.max(largest, term.size());
      // Terms that have become small grow again where the lower parameter passes zero.
      boolean falling = k > -lower.re() && ratio.abs() < 1;
      if (term.isZero() || (falling && term.size() < GammaFunctions.EPSILON * sum.size())) {
        double tolerated =
            TOLERATED_CANCELLATION * (ratio.isZero() ? Math.max(1, sum.size()) : sum.size());
        return largest <= tolerated ? sum : Complex.NAN;
      }
    }
    return Complex.NAN;
  }

  private static boolean ends(Complex parameter) {
    return parameter.isInteger() && parameter.re() <= 0;
  }

  private static Equation kummerEquation(Complex a, Complex b) {
    return new Equation(0, b, Complex.of(-1), a.negate());
  }

  public static Complex kummer(Complex a, Complex b, Complex z) {
    if (z.re() < 0 && !ends(a)) {
      return z.exp().times(kummer(b.minus(a), b, z.negate()));
    }
    Complex direct = series(z, b, a);
    if (direct.isFinite() || ends(b)) {
      return direct;
    }
    if (!ends(a) && !ends(b.minus(a)) && z.abs() >= farEnough(a, b)) {
      return byTricomi(a, b, z);
    }
    Complex start = z.times(Math.min(1, 0.25 * b.abs() / (a.abs() + b.abs()) / z.abs()));
    Jet jet =
        new Jet(start, series(start, b, a), series(start, b.plus(1), a.plus(1)).times(a).over(b));
    return kummerEquation(a, b).checkedValue(jet, z);
  }

  /** The connection formula, for large arguments. */
  private static Complex byTricomi(Complex a, Complex b, Complex z) {
    Complex turn = new Complex(0, z.im() > 0 ? -Math.PI : Math.PI);
    Complex rest = b.minus(a);
    Complex small =
        turn.times(a).negate().exp().times(tricomi(a, b, z)).over(GammaFunctions.gamma(rest));
    Complex large =
        turn.times(rest)
            .exp()
            .times(z.exp())
            .times(tricomi(rest, b, z.negate()))
            .over(GammaFunctions.gamma(a));
    return small.plus(large).times(GammaFunctions.gamma(b));
  }

  /** The size from which the asymptotic series of Tricomi's function is accurate. */
  private static double farEnough(Complex a, Complex b) {
    double c = a.minus(b).plus(1).abs();
    return 40 + 2 * (a.abs() + c) + a.abs() * c / 2;
  }

  /**
   * Inwards from where the asymptotic series holds, the direction in which this solution dominates.
   */
  public static Complex tricomi(Complex a, Complex b, Complex z) {
    if (z.isZero()) {
      return b.re() < 1
          ? GammaFunctions.gamma(Complex.ONE.minus(b))
              .over(GammaFunctions.gamma(a.minus(b).plus(1)))
          : Complex.NAN;
    }
    Complex c = a.minus(b).plus(1);
    double far = farEnough(a, b);
    if (z.abs() >= far || ends(a) || ends(c)) {
      return asymptotic(a, c, z);
    }
    if (z.re() >= 0 && b.minus(a.times(2)).abs() <= 1 && a.abs() < z.abs() + 1) {
      return kummerEquation(a, b).follow(farOut(a, c, z.times(far / z.abs())), z).value;
    }
    // Off the real axis a power of z may let the other solution grow, so the turn comes last.
    Complex[] path = new Complex[z.isReal() && z.re() > 0 ? 1 : CHORDS + 1];
    Arrays.setAll(
        path,
        k ->
            k == path.length - 1
                ? z
                : new Complex(0, z.ln().im() * k / CHORDS).exp().times(z.abs()));
    return kummerEquation(a, b).checkedValue(farOut(a, c, Complex.of(far)), path);
  }

  private static Jet farOut(Complex a, Complex c, Complex z) {
    return new Jet(z, asymptotic(a, c, z), asymptotic(a.plus(1), c, z).times(a).negate());
  }

  private static Complex asymptotic(Complex a, Complex c, Complex z) {
    Complex sum = Complex.ONE;
    Complex term = Complex.ONE;
    boolean finite = ends(a) || ends(c);
    for (int k = 0;
        (finite ? k < GammaFunctions.MOST_TERMS : k < z.abs())
            && term.size() > GammaFunctions.EPSILON * sum.size();
        k++) {
      term = term.times(a.plus(k)).times(c.plus(k)).over(z.times(-k - 1.0));
      sum = sum.plus(term);
    }
    return sum.times(z.pow(a.negate()));
  }

  /** On the cut beyond 1, the limit from below. */
  public static Complex gauss(Complex a, Complex b, Complex c, Complex z) {
    Complex direct = bySeries(a, b, c, z);
    if (direct.isFinite() || ends(c) || !z.isFinite()) {
      return direct;
    }
    Complex excess = c.minus(a).minus(b);
    if (z.equals(Complex.ONE)) {
      return excess.re() > 0
          ? GammaFunctions.gamma(c)
              .times(GammaFunctions.gamma(excess))
              .over(GammaFunctions.gamma(c.minus(a)))
              .over(GammaFunctions.gamma(c.minus(b)))
          : Complex.NAN;
    }
    Complex corner = z.re() > 1 ? new Complex(1, z.im() > 0 ? 1 : -1) : z;
    Complex start =
        corner.times(Math.min(1, 0.25 * c.abs() / (a.abs() * b.abs() + c.abs()) / corner.abs()));
    Jet jet =
        new Jet(
            start,
            series(start, c, a, b),
            series(start, c.plus(1), a.plus(1), b.plus(1)).times(a).times(b).over(c));
    return new Equation(-1, c, a.plus(b).plus(1).negate(), a.times(b).negate())
        .checkedValue(jet, corner, z);
  }

  /** The first of Gauss's series and its transforms by Pfaff and Euler that does not cancel. */
  private static Complex bySeries(Complex a, Complex b, Complex c, Complex z) {
    Complex sum = gaussSeries(a, b, c, z);
    if (sum.isFinite() || ends(c) || z.equals(Complex.ONE)) {
      return sum;
    }
    Complex rest = Complex.ONE.minus(z);
    Complex w = z.over(rest).negate();
    sum = gaussSeries(c.minus(a), c.minus(b), c, z).times(rest.pow(c.minus(a).minus(b)));
    sum = sum.isFinite() ? sum : gaussSeries(a, c.minus(b), c, w).times(rest.pow(a.negate()));
    return sum.isFinite() ? sum : gaussSeries(c.minus(a), b, c, w).times(rest.pow(b.negate()));
  }

  private static Complex gaussSeries(Complex a, Complex b, Complex c, Complex z) {
    return z.abs() < SERIES_RADIUS || ends(a) || ends(b) ? series(z, c, a, b) : Complex.NAN;
  }
}
