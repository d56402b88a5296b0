package org.odekit.symbolic.internal.expr;

import static org.odekit.symbolic.internal.expr.Exprs.E;
import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.number.UndefinedException;

/** The canonical form of a function call: symmetry, special values and inverse pairs. */
final class Calls {
  private static final int LARGEST_FACTORIAL = 1000;

  private Calls() {}

  static Expr of(Fn fn, List<Expr> args) {
    if (!fn.accepts(args.size())) {
      throw new IllegalArgumentException(
          fn.text() + " does not take " + args.size() + " arguments");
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
    } else {
      simpler = special(fn, args);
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

  private static @Nullable Expr special(Fn fn, List<Expr> args) {
    Expr first = args.get(0);
    Expr last = args.get(args.size() - 1);
    return switch (fn) {
      case ERF -> first == INF ? ONE : first.isZero() ? ZERO : null;
      case ERFC -> first == INF ? ZERO : first.isZero() ? ONE : null;
      case ERFI, SI, SHI, FRESNELS, FRESNELC, LI -> first.isZero() ? ZERO : null;
      case GAMMA -> args.size() == 1 ? gamma(first) : incompleteGamma(first, last);
      case POLYLOG -> polylog(first, last);
      case LAMBERTW -> lambertW(args);
      case BESSELJ, BESSELI ->
          !last.isZero() ? null : first.isZero() ? ONE : Facts.isPositive(first) ? ZERO : null;
      case HYP1F1 -> last.isZero() || first.isZero() ? ONE : null;
      case HYP2F1 -> last.isZero() || first.isZero() || args.get(1).isZero() ? ONE : null;
      case ELLIPTICF, ELLIPTICE ->
          args.size() == 1
              ? call(fn, div(PI, 2), first)
              : first.isZero() || last.isZero() ? first : null;
      case ELLIPTICPI ->
          args.size() == 2 ? call(fn, first, div(PI, 2), last) : args.get(1).isZero() ? ZERO : null;
      case INTEGRAL ->
          first.isZero() || (args.size() == 4 && last.equals(args.get(2))) ? ZERO : null;
      case ROOTSUM -> args.get(1).isZero() ? ZERO : null;
      default -> null;
    };
  }

  /** At whole and half-whole numbers, by gamma(x + 1) = x*gamma(x) from 1 or 1/2. */
  private static @Nullable Expr gamma(Expr argument) {
    if (!(argument instanceof Num n)
        || !n.value().multiply(Rational.TWO).isInteger()
        || n.value().abs().compareTo(Rational.of(LARGEST_FACTORIAL)) > 0) {
      return null;
    }
    if (n.isInteger() && n.value().signum() <= 0) {
      throw new UndefinedException("gamma has a pole at " + n.value());
    }
    Rational at = n.isInteger() ? Rational.ONE : Rational.HALF;
    Rational product = Rational.ONE;
    while (at.compareTo(n.value()) < 0) {
      product = product.multiply(at);
      at = at.add(Rational.ONE);
    }
    while (at.compareTo(n.value()) > 0) {
      at = at.subtract(Rational.ONE);
      product = product.divide(at);
    }
    return mul(product, n.isInteger() ? ONE : sqrt(PI));
  }

  private static @Nullable Expr incompleteGamma(Expr order, Expr from) {
    if (from.isZero() && Facts.isPositive(order)) {
      return call(Fn.GAMMA, order);
    }
    return order.isOne() ? exp(neg(from)) : from == INF ? ZERO : null;
  }

  private static @Nullable Expr polylog(Expr order, Expr z) {
    if (z.isZero()) {
      return ZERO;
    }
    if (order.equals(TWO) && (z.isOne() || z.equals(MINUS_ONE))) {
      return div(pow(PI, 2), z.isOne() ? 6 : -12);
    }
    return order.isOne() ? neg(ln(sub(ONE, z))) : order.isZero() ? div(z, sub(ONE, z)) : null;
  }

  private static @Nullable Expr lambertW(List<Expr> args) {
    Expr z = args.get(0);
    if (args.size() == 2) {
      return args.get(1).isZero() ? call(Fn.LAMBERTW, z) : null;
    }
    return z.isZero() || z == INF ? z : z.equals(E) ? ONE : null;
  }
}
