package org.odekit.symbolic.internal.precise;

import java.util.List;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.special.ComplexFunctions;

/**
 * The algorithms that the special functions share, mostly hypergeometric series. The polylogarithm
 * is out of reach away from its series.
 */
public final class BallSpecialFunctions {
  private static final int MOST_ITERATIONS = 30;
  private static final double LARGEST_DOUBLE_SIZE = 300;
  private static final double POLYLOG_RADIUS_SIZE = Math.log10(0.9);

  private BallSpecialFunctions() {}

  public static Ball erf(Ball z) {
    return z.times(BallSeries.kummer(z.exact(0.5), z.exact(1.5), z.squared().negate().settled()))
        .over(BallSeries.gamma(z.exact(1.5)));
  }

  public static Ball upperGamma(Ball a, Ball z) {
    Ball b = a.negate().plus(1);
    return Elementary.exp(z.negate()).times(BallSeries.tricomi(b, b, z));
  }

  /** The entire function E1(z) + ln(z). */
  public static Ball entire(Ball z) {
    if (BallSeries.isLarge(z)) {
      return upperGamma(z.exact(0), z).plus(Elementary.ln(z));
    }
    // Euler's constant is Ein(n) - ln(n) for a large n, at which the series loses as many digits
    // again.
    Ball far = z.midpoint(2 * z.digits() + 10).exact(Math.ceil(2.31 * z.digits()));
    Ball euler = ein(far).minus(Elementary.ln(far)).midpoint(z.digits());
    return ein(z).minus(euler);
  }

  private static Ball ein(Ball z) {
    return z.times(
        BallSeries.convergent(
            List.of(z.exact(1), z.exact(1)), List.of(z.exact(2), z.exact(2)), z.negate()));
  }

  public static Ball ei(Ball z) {
    if (z.signum() < 0 && BallSeries.isLarge(z)) {
      return Elementary.pi(z)
          .turned()
          .times(z.imaginary().signum())
          .minus(upperGamma(z.exact(0), z.negate()));
    }
    Ball value = Elementary.ln(z).minus(entire(z.negate()));
    return z.isReal() ? value.real() : value;
  }

  /** I for the sign 1, J for -1. */
  public static Ball bessel(Ball order, Ball z, int sign) {
    if (BallSeries.isPole(order.plus(1))) {
      return bessel(order.negate(), z, sign).times(Elementary.pow(z.exact(sign), order.rounded()));
    }
    return Elementary.pow(z.times(0.5), order)
        .times(BallSeries.besselSeries(order.plus(1), z.squared().times(sign / 4.0)))
        .over(BallSeries.gamma(order.plus(1)));
  }

  public static Ball besselY(Ball order, Ball z) {
    Ball angle = order.times(Elementary.pi(z));
    return bessel(order, z, -1)
        .times(Elementary.apply(Fn.COS, angle))
        .minus(bessel(order.negate(), z, -1))
        .over(Elementary.apply(Fn.SIN, angle));
  }

  public static Ball besselK(Ball order, Ball z) {
    Ball v = order.signum() < 0 ? order.negate() : order;
    return BallSeries.tricomi(v.plus(0.5), v.times(2).plus(1), z.times(2))
        .times(Elementary.pow(z.times(2), v))
        .times(Elementary.exp(z.negate()))
        .times(BallSeries.gamma(z.exact(0.5)));
  }

  /** From the two power series; where those cancel in Ai, from Bessel's K. */
  public static Ball airy(Ball z, boolean second, boolean derivative) {
    Ball third = z.exact(1).over(3);
    Ball three = z.exact(3);
    Ball root3 = Elementary.sqrt(three);
    if (!second && z.signum() > 0 && z.size() > 1) {
      Ball k =
          besselK(
              third.times(derivative ? 2 : 1),
              Elementary.pow(z, z.exact(1.5)).times(third).times(2));
      return k.times(derivative ? z.negate() : Elementary.sqrt(z))
          .over(root3.times(Elementary.pi(z)));
    }
    Ball w = z.squared().times(z).over(9);
    Ball even =
        derivative
            ? BallSeries.besselSeries(third.times(5), w).times(z.squared()).times(0.5)
            : BallSeries.besselSeries(third.times(2), w);
    Ball odd =
        derivative
            ? BallSeries.besselSeries(third, w)
            : BallSeries.besselSeries(third.times(4), w).times(z);
    Ball cubeRoot = Elementary.pow(three, third);
    Ball first = even.over(cubeRoot.squared().times(BallSeries.gamma(third.times(2))));
    Ball other = odd.over(cubeRoot.times(BallSeries.gamma(third)));
    return second ? first.plus(other).times(root3) : first.minus(other);
  }

  public static Ball polylog(Ball order, Ball z) {
    if (z.size() > POLYLOG_RADIUS_SIZE) {
      throw Ball.outOfReach();
    }
    Ball sum = z;
    Ball power = z;
    Ball term = z;
    for (int k = 2; term.size() > z.size() - z.digits(); k++) {
      power = power.times(z);
      term = power.over(Elementary.pow(z.exact(k), order));
      sum = sum.plus(term);
    }
    return sum.blurred(term.size() + 1);
  }

  /** Newton's iteration, from the value in doubles or from ln(z) - ln(ln(z)). */
  public static Ball lambertW(Ball z, double branch) {
    Ball w;
    if (Math.abs(z.size()) < LARGEST_DOUBLE_SIZE) {
      Complex start = ComplexFunctions.apply(Fn.LAMBERTW, z.toComplex(), Complex.of(branch));
      if (!start.isFinite()) {
        throw Ball.outOfReach();
      }
      w = z.exact(start);
    } else if (z.size() < 0 && branch == 0) {
      w = z;
    } else {
      Ball log = Elementary.ln(z).plus(Elementary.pi(z).turned().times(2 * branch));
      boolean real = z.isReal() && z.signum() < 0 && z.size() < 0 && branch == -1;
      w =
          real
              ? log.real().minus(Elementary.ln(log.real().negate()))
              : log.minus(Elementary.ln(log));
    }
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      w = w.midpoint(z.digits());
      Ball step = w.minus(z.times(Elementary.exp(w.negate()))).over(w.plus(1));
      w = w.minus(step);
      if (step.mayBeZero()) {
        return w.blurred(step.size());
      }
    }
    throw new TooFewDigits();
  }
}
