package org.odekit.symbolic.internal.special;

/** Bessel's and Airy's functions, by the confluent hypergeometric ones. */
public final class Bessel {
  private Bessel() {}

  private static Complex cosPi(Complex order) {
    return GammaFunctions.sinPi(order.plus(0.5));
  }

  /** exp(sign*i*pi*order), exact at whole and half orders. */
  private static Complex phase(Complex order, int sign) {
    return cosPi(order).plus(GammaFunctions.sinPi(order).turned().times(sign));
  }

  /** The side of the negative axis to which z belongs. */
  private static int side(Complex z) {
    return z.im() < 0 ? -1 : 1;
  }

  public static Complex k(Complex order, Complex z) {
    if (z.re() < 0 && z.isReal()) {
      return k(order, z.negate())
          .times(phase(order, -side(z)))
          .minus(i(order, z.negate()).turned().times(Math.PI * side(z)));
    }
    Complex v = order.re() < 0 ? order.negate() : order;
    Complex twice = z.times(2);
    return z.isZero()
        ? Complex.of(Double.POSITIVE_INFINITY)
        : Hypergeometric.tricomi(v.plus(0.5), v.times(2).plus(1), twice)
            .times(twice.pow(v))
            .times(z.negate().exp())
            .times(Math.sqrt(Math.PI));
  }

  public static Complex i(Complex order, Complex z) {
    if (order.isInteger() && order.re() < 0) {
      return i(order.negate(), z);
    }
    Complex direct = series(order, z, 1);
    int side = side(z);
    return direct.isFinite() || z.isReal()
        ? direct
        : phase(order.times(0.5), side).times(j(order, z.turned().times(-side)));
  }

  /** That of I for sign 1, of J for -1. NaN if it cancels. */
  private static Complex series(Complex order, Complex z, int sign) {
    return Hypergeometric.series(z.times(z).times(sign / 4.0), order.plus(1))
        .times(z.times(0.5).pow(order))
        .over(GammaFunctions.gamma(order.plus(1)));
  }

  /**
   * Hankel's function of the first kind for sign 1, of the second for -1, in the right half plane.
   */
  private static Complex hankel(Complex order, Complex z, int sign) {
    return k(order, z.turned().times(-sign))
        .times(phase(order.times(0.5), -sign))
        .turned()
        .times(-sign * 2 / Math.PI);
  }

  public static Complex j(Complex order, Complex z) {
    if (order.isInteger() && order.re() < 0) {
      return j(order.negate(), z).times(cosPi(order));
    }
    if (z.re() < 0) {
      return j(order, z.negate()).times(phase(order, side(z)));
    }
    Complex direct = series(order, z, -1);
    if (direct.isFinite() || z.isZero()) {
      return direct;
    }
    if (z.abs() < order.re()) {
      // Here J is small beside Y, and would be lost in the sum of Hankel's functions.
      Complex kummer =
          Hypergeometric.kummer(order.plus(0.5), order.times(2).plus(1), z.turned().times(2));
      return kummer
          .times(z.turned().negate().exp())
          .times(z.times(0.5).pow(order))
          .over(GammaFunctions.gamma(order.plus(1)));
    }
    Complex first = hankel(order, z, 1);
    return order.isReal() && z.isReal()
        ? Complex.of(first.re())
        : first.plus(hankel(order, z, -1)).times(0.5);
  }

  public static Complex y(Complex order, Complex z) {
    if (z.re() < 0) {
      return y(order, z.negate())
          .times(phase(order, -side(z)))
          .plus(j(order, z.negate()).times(cosPi(order)).turned().times(2.0 * side(z)));
    }
    if (order.re() < 0) {
      return y(order.negate(), z)
          .times(cosPi(order))
          .minus(j(order.negate(), z).times(GammaFunctions.sinPi(order)));
    }
    Complex hankel = hankel(order, z, side(z));
    return order.isReal() && z.isReal()
        ? Complex.of(hankel.im())
        : j(order, z).minus(hankel).turned().times(side(z));
  }

  /** Ai or Bi, or the derivative. */
  public static Complex airy(Complex z, boolean second, boolean derivative) {
    double root3 = Math.sqrt(3);
    Complex order = Complex.of(derivative ? 2.0 / 3 : 1.0 / 3);
    if (z.abs() < 1e-17) {
      double ai = Math.pow(3, order.re() - 1) / GammaFunctions.gamma(Complex.ONE.minus(order)).re();
      return Complex.of(second ? root3 * ai : derivative ? -ai : ai);
    }
    Complex w = z.re() < 0 ? z.negate() : z;
    Complex zeta = w.pow(1.5).times(2.0 / 3);
    Complex scale = (derivative ? w : w.sqrt()).times(1 / root3);
    if (z.re() >= 0) {
      return scale.times(
          second
              ? i(order, zeta).plus(i(order.negate(), zeta))
              : k(order, zeta).times((derivative ? -1 : 1) / Math.PI));
    }
    Complex up = j(order, zeta);
    Complex down = j(order.negate(), zeta);
    return second
        ? scale.times(down.plus(up.times(derivative ? 1 : -1)))
        : scale.times(up.plus(down.times(derivative ? -1 : 1))).times(1 / root3);
  }
}
