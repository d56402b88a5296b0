package org.odekit.symbolic.internal.definite.interval;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;
import org.odekit.symbolic.internal.solve.sign.Numbers;

/** The points at which a formula may be singular, jump or have a corner. */
public final class CriticalPoints {
  private CriticalPoints() {}

  /** The expressions whose zeros are those points. */
  static Set<Expr> indicators(Expr f, Sym x) {
    Set<Expr> indicators = new LinkedHashSet<>();
    f.find(node -> node.has(x)).forEach(node -> indicators.addAll(ofNode(node)));
    indicators.removeIf(g -> g.freeOf(x) || Facts.isNonZero(g));
    return indicators;
  }

  /** Those of one node, where an absolute value vanishes with its argument. */
  public static List<Expr> ofNode(Expr node) {
    return vanishing(node).stream().map(g -> g.is(Fn.ABS) ? g.args().get(0) : g).toList();
  }

  private static List<Expr> vanishing(Expr node) {
    if (!(node instanceof Call call)) {
      boolean whole = node.exponent().isInteger() && Facts.isPositive(node.exponent());
      return whole ? List.of() : List.of(node.base());
    }
    Expr u = call.arg();
    Expr last = call.arg(call.args().size() - 1);
    return switch (call.fn()) {
      case LN, ABS, SIGN, STEP, COTH, CSCH, ACOT, ACSCH -> List.of(u);
      case TAN, SEC -> List.of(cos(u));
      case COT, CSC -> List.of(sin(u));
      case ASIN, ACOS, ATANH, ACOSH, ACOTH -> List.of(sub(u, ONE), add(u, ONE));
      case ASEC, ACSC, ASECH -> List.of(u, sub(u, ONE), add(u, ONE));
      case FLOOR -> List.of(sin(mul(PI, u)));
      case MOD -> List.of(sin(div(mul(PI, u), last)));
      case EQ, NE, LT, LE, GT, GE -> List.of(sub(u, last));
      case MIN, MAX ->
          call.args().stream()
              .flatMap(
                  a -> call.args().stream().filter(b -> a.compareTo(b) < 0).map(b -> sub(a, b)))
              .toList();
      default -> call.fn().isSpecial() ? call.fn().definition().singularities(call) : List.of();
    };
  }

  /** Whether the point is finite and no critical one, for generic values of the parameters. */
  public static boolean isRegular(Expr f, Sym x, Expr point) {
    try {
      return !isInfinite(point)
          && indicators(f, x).stream().noneMatch(g -> Numbers.vanishes(g.substitute(x, point)));
    } catch (UndefinedException singular) {
      return false;
    }
  }
}
