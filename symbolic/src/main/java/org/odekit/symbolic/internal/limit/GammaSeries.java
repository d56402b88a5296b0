package org.odekit.symbolic.internal.limit;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.number.Rational;

/** The gamma function near a point, through the series of its logarithm. */
final class GammaSeries {
  private static final int FARTHEST_SHIFT = 100;

  private GammaSeries() {}

  static Expr of(Expr u, Expr limit, Placeholders placeholders) {
    if (limit.equals(INF)) {
      Expr tail =
          placeholders.series(
              k -> div(num(Zeta.bernoulli(2 * k + 2)), (2L * k + 2) * (2 * k + 1)), pow(u, -2));
      return mul(sqrt(mul(2, PI)), exp(add(mul(sub(u, HALF), ln(u)), neg(u), div(tail, u))));
    }
    if (isInfinite(limit)) {
      throw new Undecided("it has infinitely many poles");
    }
    Expr h = sub(u, limit);
    if (!mul(2, limit).isInteger()
        || limit.coefficient().abs().compareTo(Rational.of(FARTHEST_SHIFT)) > 0) {
      // The next term would need the digamma function, which formulas cannot name.
      return mul(call(Fn.GAMMA, limit), add(ONE, mul(placeholders.remainder(), h)));
    }
    Rational base = limit.isInteger() ? Rational.ONE : Rational.HALF;
    int shift = limit.coefficient().subtract(base).intValueExact();
    Expr logarithm = placeholders.series(k -> logCoefficient(k + 1, limit.isInteger()), h);
    List<Expr> factors =
        new ArrayList<>(List.of(call(Fn.GAMMA, num(base)), exp(mul(h, logarithm))));
    for (int i = Math.min(0, shift); i < Math.max(0, shift); i++) {
      factors.add(pow(add(h, num(base), num(i)), Integer.signum(shift)));
    }
    return mul(factors);
  }

  /** Of h^k in ln(gamma(1 + h)), or in ln(gamma(1/2 + h)). */
  private static Expr logCoefficient(int k, boolean atOne) {
    if (k == 1) {
      return neg(add(Placeholders.EULER, atOne ? ZERO : mul(2, ln(TWO))));
    }
    return mul(num(k % 2 == 0 ? 1 : -1, k), atOne ? ONE : sub(pow(TWO, k), ONE), Zeta.of(k));
  }
}
