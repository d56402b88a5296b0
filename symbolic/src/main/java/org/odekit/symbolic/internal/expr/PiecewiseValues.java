package org.odekit.symbolic.internal.expr;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.number.Interval;

/** Decides relations, logic and piecewise functions wherever the signs involved are known. */
final class PiecewiseValues {
  private PiecewiseValues() {}

  /** A simpler form of fn(args), or null if it stays as it is. */
  static @Nullable Expr of(Fn fn, List<Expr> args) {
    Expr first = args.get(0);
    return switch (fn) {
      case ABS, SIGN -> absOrSign(fn, first);
      case STEP -> Facts.isNonNegative(first) ? ONE : Facts.isNegative(first) ? ZERO : null;
      case FLOOR -> floor(first);
      case MOD -> mod(first, args.get(1));
      case MIN, MAX -> extreme(fn, args);
      case IF ->
          first == TRUE || args.get(1).equals(args.get(2))
              ? args.get(1)
              : first == FALSE ? args.get(2) : null;
      case AND -> junction(fn, args, TRUE, FALSE);
      case OR -> junction(fn, args, FALSE, TRUE);
      case NOT -> negation(first);
      default -> relation(fn, first, args.get(1));
    };
  }

  /** Both are multiplicative, so factors of known sign come out. */
  private static @Nullable Expr absOrSign(Fn fn, Expr value) {
    boolean abs = fn == Fn.ABS;
    if (value.isZero() || (abs ? Facts.isNonNegative(value) : Facts.isPositive(value))) {
      return abs || value.isZero() ? value : ONE;
    }
    if (abs ? Facts.isNonPositive(value) : Facts.isNegative(value)) {
      return abs ? neg(value) : MINUS_ONE;
    }
    if (value.is(fn)) {
      return value;
    }
    if (value instanceof Pow power && power.exponent().isInteger() && abs) {
      return pow(call(fn, power.base()), power.exponent());
    }
    if (value instanceof Mul product) {
      for (Expr factor : product.factors()) {
        if (Facts.isPositive(factor) || Facts.isNegative(factor)) {
          List<Expr> others = new ArrayList<>(product.factors());
          others.remove(factor);
          return mul(call(fn, factor), call(fn, mul(others)));
        }
      }
    }
    return null;
  }

  private static @Nullable Expr floor(Expr value) {
    if (value instanceof Num number) {
      return num(number.value().floor());
    }
    if (value.is(Fn.FLOOR) || isInfinite(value)) {
      return value;
    }
    Interval range = Ranges.of(value);
    double floor = Math.floor(range.low());
    boolean decided =
        Facts.isReal(value) && floor == Math.floor(range.high()) && Math.abs(floor) < 1e15;
    return decided ? num((long) floor) : null;
  }

  private static @Nullable Expr mod(Expr value, Expr period) {
    Expr turns = floor(div(value, period));
    return turns instanceof Num ? sub(value, mul(period, turns)) : null;
  }

  private static Expr extreme(Fn fn, List<Expr> args) {
    List<Expr> kept = new ArrayList<>(new TreeSet<>(args));
    Fn beats = fn == Fn.MAX ? Fn.GE : Fn.LE;
    for (Expr arg : List.copyOf(kept)) {
      if (kept.stream().anyMatch(other -> other != arg && relation(beats, other, arg) == TRUE)) {
        kept.remove(arg);
      }
    }
    return kept.size() == 1 ? kept.get(0) : new Call(fn, List.copyOf(kept));
  }

  private static Expr junction(Fn fn, List<Expr> args, Expr neutral, Expr decisive) {
    Set<Expr> kept = new LinkedHashSet<>();
    for (Expr arg : args) {
      kept.addAll(arg.is(fn) ? arg.args() : List.of(arg));
    }
    kept.remove(neutral);
    if (kept.contains(decisive)) {
      return decisive;
    }
    return kept.isEmpty()
        ? neutral
        : kept.size() == 1 ? kept.iterator().next() : new Call(fn, List.copyOf(kept));
  }

  private static @Nullable Expr negation(Expr condition) {
    if (!(condition instanceof Call call)) {
      return condition == TRUE ? FALSE : condition == FALSE ? TRUE : null;
    }
    return switch (call.fn()) {
      case NOT -> call.arg();
      case EQ -> call(Fn.NE, call.args());
      case NE -> call(Fn.EQ, call.args());
      case LT -> call(Fn.GE, call.args());
      case LE -> call(Fn.GT, call.args());
      case GT -> call(Fn.LE, call.args());
      case GE -> call(Fn.LT, call.args());
      default -> null;
    };
  }

  private static @Nullable Expr relation(Fn fn, Expr left, Expr right) {
    Expr gap = left.equals(right) ? ZERO : sub(left, right);
    return switch (fn) {
      case EQ -> decided(gap.isZero(), Facts.isNonZero(gap));
      case NE -> decided(Facts.isNonZero(gap), gap.isZero());
      case LT -> decided(Facts.isNegative(gap), Facts.isNonNegative(gap));
      case LE -> decided(Facts.isNonPositive(gap), Facts.isPositive(gap));
      case GT -> decided(Facts.isPositive(gap), Facts.isNonPositive(gap));
      default -> decided(Facts.isNonNegative(gap), Facts.isNegative(gap));
    };
  }

  private static @Nullable Expr decided(boolean holds, boolean fails) {
    return holds ? TRUE : fails ? FALSE : null;
  }
}
