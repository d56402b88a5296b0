package org.odekit.symbolic.internal.special;

/**
 * The error functions and the exponential, sine and cosine integrals, all by the incomplete gamma
 * function.
 */
public final class IntegralFunctions {
  private static final Complex HALF_ORDER = Complex.of(0.5);
  private static final double ROOT_PI = Math.sqrt(Math.PI);

  private IntegralFunctions() {}

  public static Complex erf(Complex z) {
    if (z.abs() < 1 || z.re() == 0) {
      return z.times(GammaFunctions.alternatingSeries(HALF_ORDER, z.times(z))).times(1 / ROOT_PI);
    }
    return z.re() < 0 ? erf(z.negate()).negate() : Complex.ONE.minus(erfc(z));
  }

  public static Complex erfc(Complex z) {
    return z.re() > 0
        ? GammaFunctions.upper(HALF_ORDER, z.times(z)).times(1 / ROOT_PI)
        : Complex.ONE.minus(erf(z));
  }

  /** The entire function Ei(z) - ln(z) - Euler's constant. */
  private static Complex entire(Complex z) {
    return z.abs() - z.re() < 2
        ? GammaFunctions.alternatingSeries(Complex.ZERO, z.negate())
        : GammaFunctions.upper(Complex.ZERO, z.negate())
            .plus(z.negate().ln())
            .plus(GammaFunctions.EULER)
            .negate();
  }

  public static Complex ei(Complex z) {
    if (z.re() >= 0) {
      return entire(z).plus(z.ln()).plus(GammaFunctions.EULER);
    }
    return new Complex(0, Math.PI * Math.signum(z.im()))
        .minus(GammaFunctions.upper(Complex.ZERO, z.negate()));
  }

  public static Complex shi(Complex z) {
    return entire(z).minus(entire(z.negate())).times(0.5);
  }

  public static Complex si(Complex z) {
    return shi(z.turned()).turned().negate();
  }

  public static Complex chi(Complex z) {
    return entire(z).plus(entire(z.negate())).times(0.5).plus(z.ln()).plus(GammaFunctions.EULER);
  }

  public static Complex ci(Complex z) {
    Complex turned = z.turned();
    if (z.re() > 2) {
      return GammaFunctions.upper(Complex.ZERO, turned)
          .plus(GammaFunctions.upper(Complex.ZERO, turned.negate()))
          .times(-0.5);
    }
    return entire(turned)
        .plus(entire(turned.negate()))
        .times(0.5)
        .plus(z.ln())
        .plus(GammaFunctions.EULER);
  }

  /** The integral of exp(sign*i*pi*t^2/2) from 0. */
  private static Complex spiral(Complex z, int sign) {
    if (z.abs() < 1) {
      return z.times(
              GammaFunctions.alternatingSeries(
                  HALF_ORDER, z.times(z).turned().times(-sign * Math.PI / 2)))
          .times(0.5);
    }
    return erf(z.times(new Complex(1, -sign)).times(ROOT_PI / 2))
        .times(new Complex(0.5, 0.5 * sign));
  }

  public static Complex fresnelC(Complex z) {
    return spiral(z, 1).plus(spiral(z, -1)).times(0.5);
  }

  public static Complex fresnelS(Complex z) {
    if (z.abs() < 0.5) {
      // The two spirals agree in their first term.
      Complex angle = z.times(z).times(Math.PI / 2);
      Complex sum = Complex.ZERO;
      Complex power = z.times(angle);
      for (int n = 1; power.size() > GammaFunctions.EPSILON * sum.size(); n += 2) {
        sum = sum.plus(power.times(1.0 / (2 * n + 1)));
        power = power.times(angle).times(angle).times(-1.0 / ((n + 1) * (n + 2)));
      }
      return sum;
    }
    return spiral(z, -1).minus(spiral(z, 1)).turned().times(0.5);
  }
}
