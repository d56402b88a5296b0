package org.odekit.numeric.internal.curve;

import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;

/** Follows a relation, or a logical combination of relations, along the whole of a solution. */
public final class ConditionHistory {
  private record GapChange(Expr gap, LevelCrossing.SideChange change) {}

  private ConditionHistory() {}

  /**
   * Shows the tally the start, every change and the end.
   *
   * @param curves gives the curve of any formula
   * @param isEvent whether an event fires at about a time; it may turn a curve back at its level
   */
  public static void replay(
      Expr condition, Function<Expr, Curve> curves, DoublePredicate isEvent, ConditionTally tally) {
    Set<Expr> gaps = new LinkedHashSet<>();
    addGaps(condition, gaps);
    List<GapChange> changes = new ArrayList<>();
    for (Expr gap : gaps) {
      Curve curve = curves.apply(gap);
      new LevelCrossing(curve, 0, curve.from())
          .changes(isEvent)
          .forEach(change -> changes.add(new GapChange(gap, change)));
    }
    changes.sort(Comparator.comparingDouble(each -> each.change().time()));
    Curve span = curves.apply(ZERO);
    Map<Expr, Double> after = new HashMap<>();
    for (int i = 0; i < changes.size(); ) {
      double time = changes.get(i).change().time();
      double reach = time + sameInstant(time, span.from());
      Map<Expr, Double> on = new HashMap<>();
      Map<Expr, Double> heading = new HashMap<>();
      for (; i < changes.size() && changes.get(i).change().time() <= reach; i++) {
        GapChange next = changes.get(i);
        on.putIfAbsent(next.gap(), next.change().on());
        heading.putIfAbsent(next.gap(), next.change().heading());
        after.put(next.gap(), next.change().after());
      }
      after.forEach(on::putIfAbsent);
      after.forEach(heading::putIfAbsent);
      boolean holds = holds(condition, on);
      tally.see(time, holds || holds(condition, heading), holds, holds(condition, after));
    }
    boolean atTheEnd = holds(condition, after);
    tally.see(span.to(), atTheEnd, atTheEnd, atTheEnd);
  }

  /** Whether it holds where the curves begin. */
  public static boolean holdsAtStart(Expr condition, Function<Expr, Curve> curves) {
    Set<Expr> gaps = new LinkedHashSet<>();
    addGaps(condition, gaps);
    Map<Expr, Double> signs = new HashMap<>();
    for (Expr gap : gaps) {
      Curve curve = curves.apply(gap);
      new LevelCrossing(curve, 0, curve.from()).firstSide().ifPresent(side -> signs.put(gap, side));
    }
    return holds(condition, signs);
  }

  /** How far apart two times that were read from curves may lie, and still be one instant. */
  public static double sameInstant(double time, double origin) {
    return 1e-9 * (time - origin) + 16 * Math.ulp(time);
  }

  private static void addGaps(Expr condition, Set<Expr> gaps) {
    if (condition instanceof Call call && call.fn().isRelation()) {
      gaps.add(sub(call.arg(0), call.arg(1)));
    } else {
      condition.args().forEach(part -> addGaps(part, gaps));
    }
  }

  /** Given the sign of each gap; one that has no value satisfies no relation. */
  private static boolean holds(Expr condition, Map<Expr, Double> signs) {
    if (!(condition instanceof Call call)) {
      return condition.equals(TRUE);
    }
    if (call.fn().isRelation()) {
      Double sign = signs.get(sub(call.arg(0), call.arg(1)));
      return sign != null && call.with(List.of(num(sign.longValue()), ZERO)).equals(TRUE);
    }
    Stream<Expr> parts = call.args().stream();
    return call.is(Fn.AND)
        ? parts.allMatch(part -> holds(part, signs))
        : parts.anyMatch(part -> holds(part, signs)) == call.is(Fn.OR);
  }
}
