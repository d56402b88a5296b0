package org.odekit.symbolic.internal.limit;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** Builds the truncated series with which an {@link ExpandableFunction} replaces its calls. */
public final class Asymptotics {
  /** Euler's constant, which formulas cannot name. A result is given only if it cancels. */
  public static final Sym EULER = Sym.positive("#euler");

  private final Placeholders placeholders;
  private final Gruntz gruntz;

  Asymptotics(Placeholders placeholders, Gruntz gruntz) {
    this.placeholders = placeholders;
    this.gruntz = gruntz;
  }

  /** The call itself where its argument u tends to a regular point. */
  Expr of(Call call, Expr u, Expr limit) {
    if (!call.fn().isSpecial()
        || !(call.fn().definition() instanceof ExpandableFunction function)
        || call.args().stream().filter(arg -> arg.has(Gruntz.X)).count() > 1
        || !function.isExpandedIn(call, call.args().lastIndexOf(u))) {
      throw unknown(call);
    }
    if (!isInfinite(limit)) {
      for (Expr gap : call.fn().definition().singularities(call)) {
        Expr there = gap.substitute(u, limit);
        if (there.freeOf(Gruntz.X) && Signs.of(there) == Sign.UNKNOWN) {
          gruntz.assumeNonZero(there);
        }
      }
      return function.near(call, u, limit, this);
    }
    return limit.equals(INF)
        ? function.atInfinity(call, u, this)
        : function.atMinusInfinity(call, u, this);
  }

  /** Abandons the limit. */
  public static RuntimeException unknown(Call call) {
    return new Undecided("no series of " + call.fn().text() + " is known there");
  }

  /** The sign that a value has near the point. */
  public int sign(Expr value) {
    return gruntz.sign(value);
  }

  /** A new symbol for some bounded quantity. */
  public Expr bounded() {
    return placeholders.remainder();
  }

  /** Something that tends to zero as z does, at a rate that is not needed. */
  public Expr small(Expr z) {
    return div(bounded(), ln(abs(z)));
  }

  /** The first terms of a power series in z, which tends to zero, and its remainder. */
  public Expr power(IntFunction<Expr> coefficient, Expr z) {
    List<Expr> sum = new ArrayList<>(List.of(mul(bounded(), pow(z, placeholders.terms()))));
    for (int k = 0; k < placeholders.terms(); k++) {
      sum.add(mul(coefficient.apply(k), pow(z, k)));
    }
    return add(sum);
  }

  /** A hypergeometric series, convergent or asymptotic, whose first parameters are upper ones. */
  public Expr hypergeometric(Expr z, int upper, Expr... parameters) {
    return power(
        k -> {
          List<Expr> factors = new ArrayList<>();
          for (int i = 0; i < k; i++) {
            for (int j = 0; j < parameters.length; j++) {
              factors.add(pow(add(parameters[j], num(i)), j < upper ? 1 : -1));
            }
            factors.add(num(1, i + 1));
          }
          return mul(factors);
        },
        z);
  }

  public static Expr wave(Expr ofCosine, Expr ofSine, Expr angle) {
    return add(mul(ofCosine, cos(angle)), mul(ofSine, sin(angle)));
  }
}
