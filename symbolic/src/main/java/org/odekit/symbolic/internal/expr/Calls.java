package org.odekit.symbolic.internal.expr;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.number.UndefinedException;

/** The canonical form of a function call: symmetry, special values and inverse pairs. */
final class Calls {

  private Calls() {}

  static Expr of(Fn fn, List<Expr> args) {
    if (!fn.accepts(args.size())) {
      throw new IllegalArgumentException(
          fn.text() + " does not take " + args.size() + " arguments");
    }
    if (fn == Fn.LOOKUP) {
      throw new UndefinedException("a table has no formula");
    }
    Budget.spend(1);
    Expr first = args.get(0);
    if ((fn.isOdd() || fn.isEven()) && looksNegative(first)) {
      Expr mirrored = call(fn, neg(first));
      return fn.isOdd() ? neg(mirrored) : mirrored;
    }
    Expr simpler;
    if (fn.isLogical() || fn.isPiecewise()) {
      simpler = PiecewiseValues.of(fn, args);
    } else if (fn.isTrigonometric() || fn.isHyperbolic() || fn.isInverse()) {
      simpler = TrigonometricValues.of(fn, first);
    } else if (fn == Fn.EXP) {
      simpler = exponential(first);
    } else if (fn == Fn.LN) {
      simpler = logarithm(first);
    } else if (fn.isSpecial()) {
      simpler = fn.definition().simplified(fn, args).orElse(null);
    } else {
      simpler = emptySum(fn, args);
    }
    return simpler != null ? simpler : new Call(fn, List.copyOf(args));
  }

  private static @Nullable Expr exponential(Expr argument) {
    if (argument.isZero()) {
      return ONE;
    }
    if (isInfinite(argument)) {
      return argument == INF ? INF : ZERO;
    }
    for (Expr term : argument.terms()) {
      if (term.withoutCoefficient() instanceof Call log && log.fn() == Fn.LN) {
        return mul(pow(log.arg(), term.coefficient()), exp(sub(argument, term)));
      }
    }
    return null;
  }

  private static @Nullable Expr logarithm(Expr argument) {
    if (argument.isZero()) {
      throw new UndefinedException("ln(0) has no value");
    }
    if (argument instanceof Num n
        && n.value().signum() > 0
        && n.value().compareTo(Rational.ONE) <= 0) {
      return n.isOne() ? ZERO : neg(ln(num(n.value().reciprocal())));
    }
    if (argument instanceof Call call && call.fn() == Fn.EXP && Facts.isReal(call.arg())) {
      return call.arg();
    }
    return argument == INF ? INF : null;
  }

  /** A sum over roots or an integral that is plainly zero. */
  private static @Nullable Expr emptySum(Fn fn, List<Expr> args) {
    boolean empty =
        fn == Fn.ROOTSUM
            ? args.get(1).isZero()
            : fn == Fn.INTEGRAL
                && (args.get(0).isZero() || (args.size() == 4 && args.get(3).equals(args.get(2))));
    return empty ? ZERO : null;
  }
}
