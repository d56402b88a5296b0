package org.odekit.symbolic.internal.special;

import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.special.elliptic.carlson.CarlsonEllipticIntegral;

/** Legendre's incomplete integrals with the parameter m, by Carlson's symmetric ones. */
public final class Elliptic {
  private Elliptic() {}

  /**
   * The integral for an amplitude within a quarter turn of zero, given its sine and squared cosine.
   */
  private interface Principal {
    Complex at(Complex sine, Complex cosineSquared);
  }

  public static Complex first(Complex phi, Complex m) {
    return periodic(phi, (s, c) -> s.times(rf(c, delta(m, s))));
  }

  public static Complex second(Complex phi, Complex m) {
    return periodic(
        phi,
        (s, c) ->
            m.equals(Complex.ONE)
                ? s
                : s.times(rf(c, delta(m, s)))
                    .minus(
                        m.times(s.pow(3)).times(rj(c, delta(m, s), Complex.ONE)).times(1.0 / 3)));
  }

  public static Complex third(Complex n, Complex phi, Complex m) {
    return periodic(
        phi,
        (s, c) ->
            s.times(rf(c, delta(m, s)))
                .plus(n.times(s.pow(3)).times(rj(c, delta(m, s), delta(n, s))).times(1.0 / 3)));
  }

  private static Complex delta(Complex m, Complex sine) {
    return Complex.ONE.minus(m.times(sine).times(sine));
  }

  private static Complex periodic(Complex phi, Principal integral) {
    double turns = Math.abs(phi.re()) <= Math.PI / 2 ? 0 : Math.rint(phi.re() / Math.PI);
    Complex rest = phi.plus(-turns * Math.PI);
    try {
      Complex value = integral.at(rest.sin(), rest.cos().pow(2));
      return turns == 0
          ? value
          : value.plus(integral.at(Complex.ONE, Complex.ZERO).times(2 * turns));
    } catch (MathRuntimeException diverges) {
      return Complex.NAN;
    }
  }

  private static Complex rf(Complex x, Complex y) {
    return from(CarlsonEllipticIntegral.rF(to(x), to(y), to(Complex.ONE)));
  }

  private static Complex rj(Complex x, Complex y, Complex p) {
    return from(CarlsonEllipticIntegral.rJ(to(x), to(y), to(Complex.ONE), to(p)));
  }

  private static org.hipparchus.complex.Complex to(Complex z) {
    return new org.hipparchus.complex.Complex(z.re(), z.im());
  }

  private static Complex from(org.hipparchus.complex.Complex z) {
    return new Complex(z.getRealPart(), z.getImaginaryPart());
  }
}
