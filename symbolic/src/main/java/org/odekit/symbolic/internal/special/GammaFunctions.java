package org.odekit.symbolic.internal.special;

/** The gamma and zeta functions, and the incomplete gamma function. */
public final class GammaFunctions {
  static final double EULER = 0.5772156649015329;
  static final double EPSILON = 1e-17;
  static final int MOST_TERMS = 5000;

  private static final double[] EVEN_BERNOULLI = {
    1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730, 7.0 / 6, -3617.0 / 510
  };
  private static final int ASYMPTOTIC_FROM = 12;

  private GammaFunctions() {}

  /** Stirling's series after a shift upwards; the reflection formula on the left. */
  public static Complex gamma(Complex z) {
    if (z.isInteger() && z.re() <= 0) {
      return Complex.of(Double.POSITIVE_INFINITY);
    }
    if (z.re() < 0) {
      return Complex.of(Math.PI).over(sinPi(z).times(gamma(Complex.ONE.minus(z))));
    }
    Complex w = z;
    Complex shifted = Complex.ONE;
    for (; w.re() < ASYMPTOTIC_FROM; w = w.plus(1)) {
      shifted = shifted.times(w);
    }
    Complex series = Complex.ZERO;
    for (int k = EVEN_BERNOULLI.length; k >= 1; k--) {
      series = series.over(w.times(w)).plus(EVEN_BERNOULLI[k - 1] / (2 * k * (2 * k - 1)));
    }
    // The power is taken in halves, since it overflows before the result does.
    Complex half = w.pow(w.plus(-0.5).times(0.5));
    Complex value =
        half.times(w.negate().exp())
            .times(half)
            .times(series.over(w).exp())
            .times(Math.sqrt(2 * Math.PI))
            .over(shifted);
    return z.isReal() && z.re() > 172 ? Complex.of(Double.POSITIVE_INFINITY) : value;
  }

  /** sin(pi*z), exactly zero at the whole numbers. */
  static Complex sinPi(Complex z) {
    double whole = Math.rint(z.re());
    return z.plus(-whole).times(Math.PI).sin().times(whole % 2 == 0 ? 1 : -1);
  }

  /** By Euler and Maclaurin; the functional equation on the left. */
  static double zeta(double s) {
    if (s < 0) {
      return 2
          * Math.pow(2 * Math.PI, s - 1)
          * sinPi(Complex.of(s / 2)).re()
          * gamma(Complex.of(1 - s)).re()
          * zeta(1 - s);
    }
    int n = ASYMPTOTIC_FROM;
    double sum = Math.pow(n, 1 - s) / (s - 1) + Math.pow(n, -s) / 2;
    double factor = s * Math.pow(n, -s - 1) / 2;
    for (int k = 1; k <= EVEN_BERNOULLI.length; k++) {
      sum += EVEN_BERNOULLI[k - 1] * factor;
      factor *= (s + 2 * k - 1) * (s + 2 * k) / ((2 * k + 1.0) * (2 * k + 2) * n * n);
    }
    for (int k = n - 1; k >= 1; k--) {
      sum += Math.pow(k, -s);
    }
    return sum;
  }

  /**
   * The upper incomplete function: a series where that does not cancel, else a continued fraction.
   */
  public static Complex upper(Complex a, Complex z) {
    if (z.isZero() || z.re() == Double.POSITIVE_INFINITY) {
      return !z.isZero()
          ? Complex.ZERO
          : a.re() > 0 ? gamma(a) : Complex.of(Double.POSITIVE_INFINITY);
    }
    if (z.abs() + z.re() > 2 && z.abs() > a.re()) {
      return continuedFraction(a, z);
    }
    if (!a.isInteger() || a.re() > 0) {
      return gamma(a).minus(lower(a, z));
    }
    // At a = -n, the pole of gamma(a) cancels that of the series's n-th term.
    double digamma = -EULER;
    double weight = 1;
    for (int k = 1; k <= -a.re() && weight != 0; k++) {
      digamma += 1.0 / k;
      weight /= -k;
    }
    return z.ln()
        .negate()
        .plus(digamma)
        .times(weight)
        .minus(z.pow(a).times(alternatingSeries(a, z)));
  }

  static Complex lower(Complex a, Complex z) {
    return z.pow(a)
        .times(
            z.re() < 0
                ? alternatingSeries(a, z)
                : z.negate().exp().times(Hypergeometric.series(z, a.plus(1), Complex.ONE)).over(a));
  }

  /** The sum of (-z)^k/(k!*(a + k)), without a term that is infinite. */
  static Complex alternatingSeries(Complex a, Complex z) {
    Complex sum = Complex.ZERO;
    Complex power = Complex.ONE;
    for (int k = 0; k < MOST_TERMS && power.size() > EPSILON * sum.size(); k++) {
      sum = a.plus(k).isZero() ? sum : sum.plus(power.over(a.plus(k)));
      power = power.times(z).times(-1.0 / (k + 1));
    }
    return sum;
  }

  /** Legendre's fraction, by Lentz's method. */
  private static Complex continuedFraction(Complex a, Complex z) {
    Complex b = z.minus(a).plus(1);
    Complex value = b;
    Complex c = b;
    Complex d = Complex.ZERO;
    for (int k = 1; k < MOST_TERMS; k++) {
      Complex numerator = a.plus(-k).times(k);
      b = b.plus(2);
      d = b.plus(numerator.times(d)).reciprocal();
      c = b.plus(numerator.over(c));
      Complex change = c.times(d);
      value = value.times(change);
      if (!(change.plus(-1).size() > 2e-16)) {
        break;
      }
    }
    return z.ln().times(a).minus(z).exp().over(value);
  }
}
