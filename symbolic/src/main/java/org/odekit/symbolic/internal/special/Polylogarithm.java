package org.odekit.symbolic.internal.special;

/** The polylogarithm of real order; on the cut beyond 1, the limit from below. */
public final class Polylogarithm {
  private static final int LOGARITHMIC_TERMS = 160;

  private Polylogarithm() {}

  public static Complex of(double order, Complex z) {
    if (z.abs() <= 0.6) {
      Complex sum = Complex.ZERO;
      Complex power = z;
      for (int k = 1;
          k < GammaFunctions.MOST_TERMS
              && power.size() * Math.pow(k, -order) > GammaFunctions.EPSILON * sum.size();
          k++) {
        sum = sum.plus(power.times(Math.pow(k, -order)));
        power = power.times(z);
      }
      return sum;
    }
    if (z.equals(Complex.ONE)) {
      return order > 1 ? Complex.of(GammaFunctions.zeta(order)) : Complex.NAN;
    }
    if (z.abs() > 2 && order == Math.rint(order) && Math.abs(order) < LOGARITHMIC_TERMS) {
      return inverted((int) order, z);
    }
    return z.ln().abs() < 5 ? inLogarithms(order, z.ln()) : Complex.NAN;
  }

  /** Jonquière's relation between z and 1/z. */
  private static Complex inverted(int n, Complex z) {
    Complex log = z.negate().ln();
    Complex sum = of(n, z.reciprocal()).times(n % 2 == 0 ? -1 : 1);
    for (int k = 0; k <= n; k += 2) {
      double atMinusOne = (Math.pow(2, 1 - k) - 1) * GammaFunctions.zeta(k);
      sum =
          sum.plus(
              log.pow(n - k)
                  .times(2 * atMinusOne)
                  .over(GammaFunctions.gamma(Complex.of(n - k + 1))));
    }
    return sum;
  }

  /** The series in m = ln(z), whose coefficients are values of zeta. */
  private static Complex inLogarithms(double order, Complex m) {
    boolean logarithmic = order >= 1 && order == Math.rint(order);
    Complex sum =
        logarithmic
            ? Complex.ZERO
            : m.negate().pow(order - 1).times(GammaFunctions.gamma(Complex.of(1 - order)));
    Complex power = Complex.ONE;
    double harmonic = 0;
    for (int k = 0; k < LOGARITHMIC_TERMS; k++) {
      Complex term =
          power.times(
              order - k == 1
                  ? m.negate().ln().negate().plus(harmonic)
                  : Complex.of(GammaFunctions.zeta(order - k)));
      sum = sum.plus(term);
      if (k > order && !term.isZero() && term.size() < GammaFunctions.EPSILON * sum.size()) {
        break;
      }
      power = power.times(m).times(1.0 / (k + 1));
      harmonic += 1.0 / (k + 1);
    }
    return sum;
  }
}
