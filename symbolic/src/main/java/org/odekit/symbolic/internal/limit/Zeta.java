package org.odekit.symbolic.internal.limit;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.number.Rational;

/** Riemann's zeta function, which formulas write as polylog(s, 1). */
public final class Zeta {
  private static final int LARGEST_CLOSED_FORM = 60;

  private Zeta() {}

  /** For s above 1; a rational multiple of pi^s where s is even. */
  public static Expr of(Expr s) {
    if (s instanceof Num n
        && n.value().isEven()
        && n.value().signum() > 0
        && n.value().compareTo(Rational.of(LARGEST_CLOSED_FORM)) <= 0) {
      Expr size = num(bernoulli(n.value().intValueExact()).abs());
      return div(mul(size, pow(mul(2, PI), s)), mul(2, call(Fn.GAMMA, add(s, ONE))));
    }
    return call(Fn.POLYLOG, s, ONE);
  }

  /** A polylogarithm at 1 or -1 by the zeta function. */
  public static Expr simplified(Expr node) {
    if (!node.is(Fn.POLYLOG) || !abs(node.args().get(1)).isOne()) {
      return node;
    }
    Expr s = node.args().get(0);
    return node.args().get(1).isOne()
        ? of(s)
        : Facts.isPositive(sub(s, ONE)) ? mul(sub(pow(TWO, sub(ONE, s)), ONE), of(s)) : node;
  }

  public static Expr of(int s) {
    return of(num(s));
  }

  /** By the triangle of Akiyama and Tanigawa. */
  public static Rational bernoulli(int n) {
    Rational[] row = new Rational[n + 1];
    for (int m = 0; m <= n; m++) {
      Budget.spend(m);
      row[m] = Rational.of(1, m + 1);
      for (int j = m; j > 0; j--) {
        row[j - 1] = row[j - 1].subtract(row[j]).multiply(Rational.of(j));
      }
    }
    return row[0];
  }
}
