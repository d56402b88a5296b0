package org.odekit.symbolic.internal.function;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.limit.Zeta;
import org.odekit.symbolic.internal.realform.ComplexPair;
import org.odekit.symbolic.internal.realform.RealForm;
import org.odekit.symbolic.internal.solve.sign.Sign;

/** The functional equations of the polylogarithm of a whole order. */
final class PolylogRelations {
  private PolylogRelations() {}

  /** Its value at z by that at 1/z, unless z lies between 0 and 1. */
  static Expr inverted(int n, Expr z) {
    return sub(
        withReciprocal(n, z), mul(n % 2 == 0 ? 1 : -1, call(Fn.POLYLOG, num(n), div(ONE, z))));
  }

  /** polylog(n, z) + (-1)^n*polylog(n, 1/z). */
  private static Expr withReciprocal(int n, Expr z) {
    Expr sum = ZERO;
    for (int k = 0; k <= n; k += 2) {
      Expr weight = k == 0 ? ONE : mul(sub(TWO, pow(TWO, 2 - k)), Zeta.of(k));
      sum = add(sum, div(mul(weight, pow(ln(neg(z)), n - k)), call(Fn.GAMMA, num(n - k + 1))));
    }
    return neg(sum);
  }

  /**
   * For a constant z that is not below the real axis. Related arguments are moved to the same one,
   * in the unit disc, so that the parts with no formula can cancel.
   */
  static ComplexPair parts(int n, ComplexPair z, RealForm form) {
    Expr w = z.joined();
    Sign outside = form.sign(sub(z.norm(), ONE));
    if (outside == Sign.POSITIVE) {
      return form.split(inverted(n, w));
    }
    if (n == 2 && outside == Sign.NEGATIVE) {
      Expr rest = sub(ONE, w);
      Sign farFromOne = form.sign(sub(form.simplified(rest).norm(), ONE));
      if (farFromOne == Sign.ZERO || form.sign(sub(z.real(), HALF)) == Sign.POSITIVE) {
        // Euler's reflection.
        return form.split(sub(Zeta.of(2), add(mul(ln(w), ln(rest)), call(Fn.POLYLOG, TWO, rest))));
      }
      if (farFromOne == Sign.NEGATIVE) {
        // Landen's identity.
        return form.split(
            neg(add(call(Fn.POLYLOG, TWO, neg(div(w, rest))), div(pow(ln(rest), 2), 2))));
      }
    }
    ComplexPair parts = form.unknown(call(Fn.POLYLOG, num(n), w));
    if (outside == Sign.ZERO) {
      // On the unit circle, 1/z is the conjugate.
      ComplexPair known = form.split(div(withReciprocal(n, w), 2));
      parts =
          n % 2 == 0
              ? new ComplexPair(known.real(), parts.imaginary())
              : new ComplexPair(parts.real(), known.imaginary());
    }
    return z.real().isZero()
        ? new ComplexPair(
            div(call(Fn.POLYLOG, num(n), neg(z.norm())), pow(TWO, n)), parts.imaginary())
        : parts;
  }
}
