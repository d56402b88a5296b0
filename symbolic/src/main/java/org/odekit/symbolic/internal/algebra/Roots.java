package org.odekit.symbolic.internal.algebra;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Num;

/** Roots of nested radicals. */
public final class Roots {
  private Roots() {}

  /**
   * The principal square root. That of a + b*sqrt(c) is denested when a and a^2 - b^2*c = d^2 are
   * positive rationals with d rational: it is sqrt((a + d)/2) ± sqrt((a - d)/2).
   */
  public static Expr denestedSqrt(Expr radicand) {
    List<Expr> terms = radicand.terms();
    if (terms.size() == 2
        && terms.get(0) instanceof Num a
        && a.value().signum() > 0
        && radicand.isConstant()
        && Facts.isReal(radicand)
        && pow(terms.get(1), 2) instanceof Num square
        && sqrt(sub(pow(a, 2), square)) instanceof Num d) {
      return add(
          sqrt(div(add(a, d), 2)),
          mul(terms.get(1).coefficient().signum(), sqrt(div(sub(a, d), 2))));
    }
    if (radicand instanceof Add sum) {
      Expr outside = num(sqrt(num(sum.content().abs())).coefficient());
      return mul(outside, sqrt(div(radicand, pow(outside, 2))));
    }
    return sqrt(radicand);
  }
}
