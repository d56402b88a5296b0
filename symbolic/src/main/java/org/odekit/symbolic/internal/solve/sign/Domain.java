package org.odekit.symbolic.internal.solve.sign;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Interval;

/** Where an expression is real and finite. */
public final class Domain {
  private Domain() {}

  /** The conditions on x, those of the inner parts first. */
  public static List<Expr> of(Expr f, Sym x) {
    List<Expr> conditions = new ArrayList<>();
    collect(f, x, conditions);
    return conditions;
  }

  /**
   * A point that runs over the open interval, whose ends may be infinite, as t runs over (0, inf).
   */
  public static Expr between(Expr a, Expr b, Sym t) {
    if (isInfinite(a)) {
      return isInfinite(b) ? ln(t) : between(b, a, t);
    }
    return isInfinite(b) ? add(a, mul(b.coefficient(), t)) : div(add(a, mul(t, b)), add(ONE, t));
  }

  private static void collect(Expr node, Sym x, List<Expr> conditions) {
    if (node.freeOf(x) || node.is(Fn.IF) || node.args().isEmpty()) {
      return;
    }
    node.args().forEach(arg -> collect(arg, x, conditions));
    Expr u = node.args().get(0);
    if (node instanceof Pow && u.has(x) && !node.exponent().isInteger()) {
      conditions.add(call(Facts.isNegative(node.exponent()) ? Fn.GT : Fn.GE, u, ZERO));
    } else if (node instanceof Pow && u.has(x) && Facts.isNegative(node.exponent())) {
      conditions.add(call(Fn.NE, u, ZERO));
    } else if (node instanceof Call call) {
      conditions.add(
          switch (call.fn()) {
            case LN -> call(Fn.GT, u, ZERO);

            case TAN, SEC -> call(Fn.NE, cos(u), ZERO);
            case COT, CSC -> call(Fn.NE, sin(u), ZERO);
            case ASIN, ACOS -> call(Fn.LE, pow(u, 2), ONE);
            case ATANH -> call(Fn.LT, pow(u, 2), ONE);
            case ACOSH -> call(Fn.GE, u, ONE);
            case COTH, CSCH, ACSCH -> call(Fn.NE, u, ZERO);
            case ASEC, ACSC -> call(Fn.GE, pow(u, 2), ONE);
            case ACOTH -> call(Fn.GT, pow(u, 2), ONE);
            default -> call.fn().isSpecial() ? call.fn().definition().domain(call) : TRUE;
          });
    }
  }

  /** Whether it is proved that the condition holds strictly between the bounds. */
  public static boolean holdsBetween(Expr condition, Sym x, Expr from, Expr to) {
    Sym t = Sym.fresh("t", Sym.Domain.POSITIVE, condition, from, to);
    return Signs.decide(condition.substitute(x, between(from, to, t))).equals(TRUE);
  }

  /** The condition at a point, decided if it can be; false where it has no value. */
  public static Expr at(Expr condition, Sym x, Expr point) {
    return Budget.ifDefined(() -> Signs.decide(condition.substitute(x, point))).orElse(FALSE);
  }

  /**
   * True or false if an enclosure of the difference of its sides decides a relation; else itself.
   */
  public static Expr throughout(Expr condition, Function<Expr, Interval> enclosure) {
    if (!(condition instanceof Call call) || !call.fn().isRelation()) {
      return condition;
    }
    Interval gap = enclosure.apply(sub(call.arg(0), call.arg(1)));
    List<Expr> verdicts =
        DoubleStream.of(gap.low(), gap.high(), gap.contains(0) ? 0 : gap.low())
            .mapToObj(value -> call(call.fn(), num((long) Math.signum(value)), ZERO))
            .distinct()
            .toList();
    return verdicts.size() == 1 ? verdicts.get(0) : condition;
  }

  /** A random value that the symbol may take, whose logarithm is within the spread of zero. */
  public static double sample(Sym symbol, double spread, SplittableRandom random) {
    double size = Math.exp(spread * random.nextDouble(-1, 1));
    return Facts.isNonNegative(symbol) || (!Facts.isNegative(symbol) && random.nextBoolean())
        ? size
        : -size;
  }
}
