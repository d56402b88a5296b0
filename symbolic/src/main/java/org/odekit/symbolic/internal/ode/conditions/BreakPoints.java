package org.odekit.symbolic.internal.ode.conditions;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.limit.Limits;
import org.odekit.symbolic.internal.limit.Side;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.solve.Solver;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.Root;
import org.odekit.symbolic.internal.solve.sign.Domain;
import org.odekit.symbolic.internal.solve.sign.Numbers;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * A formula that meets conditions at two points solves the problem only if it is real and smooth
 * all the way between them. Across a pole or a gap it joins two different solutions.
 */
final class BreakPoints {
  private static final int NEAREST_TURNS = 2;
  private static final int SAMPLES = 512;

  private static final Sym TURN = Sym.real("(turn)");

  private enum Verdict {
    ABSENT,
    UNDECIDED,
    PRESENT
  }

  private final Sym x;
  private final List<Expr> ends;

  BreakPoints(Sym x, List<Expr> ends) {
    this.x = x;
    this.ends = ends;
  }

  /**
   * What must hold between the ends, where the parameters leave that open; empty if the formula
   * breaks there.
   *
   * @param cornersAllowed whether the equation itself switches
   */
  Optional<List<Expr>> avoidedBy(Expr formula, boolean cornersAllowed) {
    // What must not vanish, and whether that is at a pole, which may be removable.
    Map<Expr, Boolean> gaps = new LinkedHashMap<>();
    for (Expr bound : Domain.of(formula, x)) {
      if (bound.has(x)) {
        Expr gap = sub(bound.args().get(0), bound.args().get(1));
        gaps.merge(
            bound.is(Fn.LE) || bound.is(Fn.LT) ? neg(gap) : gap,
            bound.is(Fn.NE),
            Boolean::logicalAnd);
      }
    }
    edges(formula, x).forEach(gap -> gaps.put(gap, false));
    formula
        .find(node -> !cornersAllowed && (node.is(Fn.ABS) || node.is(Fn.SIGN)) && node.has(x))
        .forEach(node -> gaps.put(abs(node.args().get(0)), false));
    List<Expr> needs = new ArrayList<>();
    for (Expr gap : gaps.keySet()) {
      boolean pole = gaps.getOrDefault(gap, false);
      Verdict zero =
          zeroOf(
              gap.is(Fn.ABS) ? gap.args().get(0) : gap,
              point -> pole && isRemovable(formula, point));
      if (zero == Verdict.PRESENT) {
        return Optional.empty();
      }
      if (zero == Verdict.UNDECIDED) {
        needs.add(Signs.decide(call(pole ? Fn.NE : Fn.GT, gap, ZERO)));
      }
    }
    return gaps.isEmpty() || isRealInside(formula) ? Optional.of(needs) : Optional.empty();
  }

  /**
   * What vanishes where a root or an inverse function reaches the end of its range. Its domain does
   * not show that if the argument only touches the end.
   */
  static List<Expr> edges(Expr formula, Sym x) {
    List<Expr> edges = new ArrayList<>();
    for (Expr node : formula.find(n -> !n.args().isEmpty() && n.args().get(0).has(x))) {
      Expr u = node.args().get(0);
      if (node instanceof Pow && !node.exponent().isInteger()) {
        edges.add(u);
      } else if (node.is(Fn.ASIN) || node.is(Fn.ACOS)) {
        edges.add(sub(ONE, pow(u, 2)));
      } else if (node.is(Fn.ACOSH)) {
        edges.add(sub(u, ONE));
      }
    }
    return edges.stream().filter(edge -> !Facts.isNonZero(edge)).toList();
  }

  /** Whether the value surely has a zero between the ends. */
  boolean hasZero(Expr value) {
    return zeroOf(value, point -> false) == Verdict.PRESENT;
  }

  /** Whether the value surely has no zero between the ends. */
  boolean keepsSign(Expr value) {
    return Facts.isNonZero(value) || zeroOf(value, point -> false) == Verdict.ABSENT;
  }

  private Verdict zeroOf(Expr value, Predicate<Expr> harmless) {
    RealRoots roots = Solver.general(value, x, TURN);
    Verdict worst = roots.complete() ? Verdict.ABSENT : sampled(value);
    for (Root root : roots.roots()) {
      for (Expr point : members(root.value())) {
        Verdict here = inside(point);
        if (here != Verdict.ABSENT && !harmless.test(point)) {
          boolean sure =
              here == Verdict.PRESENT
                  && root.conditions().stream().allMatch(c -> Signs.decide(c).equals(TRUE));
          worst = sure || worst == Verdict.PRESENT ? Verdict.PRESENT : Verdict.UNDECIDED;
        }
      }
    }
    return worst;
  }

  /** The members of a periodic family that lie nearest to an end. */
  private List<Expr> members(Expr family) {
    if (family.freeOf(TURN)) {
      return List.of(family);
    }
    Expr end = ends.stream().filter(e -> !isInfinite(e)).findFirst().orElse(ZERO);
    double turns =
        RealValue.of(
            div(sub(end, family), Derivative.of(family, TURN)),
            s -> s.equals(TURN) ? 0 : Double.NaN);
    long middle = Double.isFinite(turns) ? Math.round(turns) : 0;
    return IntStream.rangeClosed(-NEAREST_TURNS, NEAREST_TURNS)
        .mapToObj(k -> family.substitute(TURN, num(middle + k)))
        .toList();
  }

  private Verdict inside(Expr point) {
    List<Sign> sides = ends.stream().map(end -> Signs.compare(end, point)).toList();
    if (sides.contains(Sign.NEGATIVE) && sides.contains(Sign.POSITIVE)) {
      return Verdict.PRESENT;
    }
    return sides.contains(Sign.UNKNOWN) && !isEnd(sides) ? Verdict.UNDECIDED : Verdict.ABSENT;
  }

  private boolean isEnd(List<Sign> sides) {
    return ends.size() == 2 && sides.contains(Sign.ZERO);
  }

  private boolean isRemovable(Expr formula, Expr point) {
    Optional<Expr> left =
        Limits.of(formula, x, point, Side.LEFT).result().filter(v -> v.freeOf(INF));
    return left.flatMap(
            v ->
                Limits.of(formula, x, point, Side.RIGHT)
                    .result()
                    .filter(w -> w.freeOf(INF) && Numbers.vanishes(sub(v, w))))
        .isPresent();
  }

  /** Where the zeros have no formula, values decide, unless they depend on parameters. */
  private Verdict sampled(Expr value) {
    double[] values = samples(value);
    if (values.length == 0) {
      return Verdict.UNDECIDED;
    }
    for (int k = 1; k < values.length; k++) {
      // A parabola through three samples reaches zero if its least value is small beside its bend.
      boolean grazes =
          k + 1 < values.length
              && Math.abs(values[k]) <= Math.min(Math.abs(values[k - 1]), Math.abs(values[k + 1]))
              && Math.abs(values[k]) <= Math.abs(values[k - 1] - 2 * values[k] + values[k + 1]) / 4;
      if (values[k - 1] * values[k] < 0 || (grazes && values[k - 1] != 0 && values[k + 1] != 0)) {
        return Verdict.PRESENT;
      }
    }
    return Verdict.ABSENT;
  }

  private boolean isRealInside(Expr formula) {
    return Arrays.stream(grid(8))
        .noneMatch(
            at ->
                Budget.ifDefined(() -> formula.substitute(x, num(Rational.ofDecimal(at))))
                    .filter(value -> value.symbols().isEmpty() && Signs.of(value) == Sign.NOT_REAL)
                    .isPresent());
  }

  private double[] samples(Expr value) {
    return value.symbols().size() > 1
        ? new double[0]
        : Arrays.stream(grid(SAMPLES)).map(at -> RealValue.of(value, s -> at)).toArray();
  }

  /** Points strictly between the ends; none if those are not numbers. */
  private double[] grid(int cells) {
    double[] places = ends.stream().mapToDouble(RealValue::of).sorted().toArray();
    double low = places[0];
    double high = places[places.length - 1];
    if (Double.isNaN(high)) {
      return new double[0];
    }
    boolean finite = Double.isFinite(high - low);
    double from = finite ? low : Math.atan(low);
    double to = finite ? high : Math.atan(high);
    return IntStream.range(0, cells)
        .mapToDouble(k -> from + (to - from) * (k + 0.5) / cells)
        .map(at -> finite ? at : Math.tan(at))
        .toArray();
  }
}
