package org.odekit.numeric.internal.curve;

import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Fn;

/** Finds when a relation, or a logical combination of relations, first holds along a solution. */
public final class ConditionSearch {
  private final Function<Expr, Curve> curves;
  private final Map<Expr, Curve> known = new HashMap<>();

  private ConditionSearch(Function<Expr, Curve> curves) {
    this.curves = curves;
  }

  /** The first time that it holds, touching included, given the curve of any formula. */
  public static OptionalDouble first(Expr condition, Function<Expr, Curve> curves) {
    return new ConditionSearch(curves).first(condition, false, Double.NEGATIVE_INFINITY);
  }

  private OptionalDouble first(Expr condition, boolean negated, double start) {
    if (!(condition instanceof Call call)) {
      return condition.equals(TRUE) == negated
          ? OptionalDouble.empty()
          : OptionalDouble.of(Math.max(start, curves.apply(ZERO).from()));
    }
    if (call.is(Fn.NOT)) {
      return first(call.arg(), !negated, start);
    }
    if (call.fn().isRelation()) {
      return negated ? first(Exprs.call(Fn.NOT, call), false, start) : relation(call, start);
    }
    return call.is(Fn.AND) != negated
        ? all(call.args(), negated, start)
        : any(call.args(), negated, start);
  }

  private OptionalDouble relation(Call relation, double start) {
    Expr left = relation.arg(0);
    Expr right = relation.arg(1);
    if (relation.is(Fn.NE)) {
      return any(List.of(call(Fn.LT, left, right), call(Fn.GT, left, right)), false, start);
    }
    Curve gap = known.computeIfAbsent(sub(left, right), curves);
    int side = relation.is(Fn.EQ) ? 0 : relation.is(Fn.GT) || relation.is(Fn.GE) ? 1 : -1;
    return new LevelCrossing(gap, 0, Math.max(start, gap.from()))
        .first(side, relation.is(Fn.GT) || relation.is(Fn.LT));
  }

  private OptionalDouble any(List<Expr> parts, boolean negated, double start) {
    return parts.stream().flatMapToDouble(part -> first(part, negated, start).stream()).min();
  }

  /** Moves on to the next time that each part holds, until none asks to move. */
  private OptionalDouble all(List<Expr> parts, boolean negated, double start) {
    double time = start;
    double origin = curves.apply(ZERO).from();
    int agreeing = 0;
    for (int i = 0; agreeing < parts.size(); i = (i + 1) % parts.size()) {
      OptionalDouble next = first(parts.get(i), negated, time);
      if (next.isEmpty()) {
        return next;
      }
      boolean same =
          next.getAsDouble() - time <= ConditionHistory.sameInstant(next.getAsDouble(), origin)
              && Double.isFinite(time);
      agreeing = same ? agreeing + 1 : 1;
      time = next.getAsDouble();
    }
    return OptionalDouble.of(time);
  }
}
