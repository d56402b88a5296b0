package org.odekit.symbolic.internal.definite;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.sign;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.definite.interval.CriticalPoints;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.SpecialFunction;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.limit.Limits;
import org.odekit.symbolic.internal.limit.Side;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.solve.Solver;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.Root;
import org.odekit.symbolic.internal.solve.sign.Numbers;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** Where formulas are infinite, and antiderivatives without the jumps that they need not have. */
public final class Continuity {
  private static final int PERIODS_TRIED = 3;

  private Continuity() {}

  /**
   * The real points at which a denominator in f vanishes, or a logarithm or tangent in it is
   * infinite. In a periodic family, the real symbol {@code turn} stands for any whole number.
   */
  public static RealRoots poles(Expr f, Sym x, Sym turn) {
    List<Root> roots = new ArrayList<>();
    boolean complete = true;
    for (Expr indicator : poleIndicators(f, x)) {
      RealRoots zeros = Solver.general(indicator, x, turn);
      roots.addAll(zeros.roots());
      complete &= zeros.complete();
    }
    return new RealRoots(roots.stream().distinct().toList(), complete);
  }

  private static Set<Expr> poleIndicators(Expr f, Sym x) {
    Set<Expr> indicators = new LinkedHashSet<>();
    for (Expr node : f.find(part -> part.has(x) && canBeInfinite(part))) {
      indicators.addAll(CriticalPoints.ofNode(node));
    }
    indicators.removeIf(g -> g.freeOf(x) || Facts.isNonZero(g));
    return indicators;
  }

  private static boolean canBeInfinite(Expr node) {
    if (!(node instanceof Call call)) {
      return !Facts.isPositive(node.exponent());
    }
    return switch (call.fn()) {
      case LN, TAN, COT, SEC, CSC, COTH, CSCH, ATANH, ACOTH -> true;
      default -> call.fn().isSpecial() && !call.fn().is(SpecialFunction.Trait.FINITE);
    };
  }

  /**
   * The antiderivative with each finite jump taken out by a sign or a floor, so that it differs
   * from every other continuous one by a constant between its poles. Empty if the jumps cannot all
   * be found.
   */
  public static Optional<Expr> withoutJumps(Expr antiderivative, Sym x) {
    Sym n = Sym.fresh("n", Sym.Domain.REAL, antiderivative);
    List<Root> places = new ArrayList<>();
    for (Expr indicator : jumpIndicators(antiderivative, x)) {
      RealRoots zeros = Solver.general(indicator, x, n);
      if (!zeros.complete()) {
        return Optional.empty();
      }
      places.addAll(zeros.roots());
    }
    // The densest family goes first, since it may hold the members of the others.
    places.sort(Comparator.comparingDouble(place -> spacing(place.value(), n)));
    Optional<Expr> mended = Optional.of(antiderivative);
    for (Root place : places) {
      mended = mended.flatMap(current -> mend(current, x, place, n));
    }
    return mended;
  }

  private static double spacing(Expr family, Sym n) {
    return family.has(n)
        ? Math.abs(Derivative.of(family, n).coefficient().doubleValue())
        : Double.POSITIVE_INFINITY;
  }

  /** A formula jumps at a switch, at a pole inside a function, or where a corner meets a pole. */
  private static Set<Expr> jumpIndicators(Expr f, Sym x) {
    Set<Expr> indicators = new LinkedHashSet<>();
    Expr plain =
        f.transform(
            n -> n.is(Fn.LN) && n.args().get(0).is(Fn.ABS) ? ln(n.args().get(0).args().get(0)) : n);
    for (Expr node : plain.find(part -> part.has(x))) {
      if (node.is(Fn.ABS) || !node.exponent().isInteger()) {
        Expr inner = node.args().get(0);
        // A root of something linear is real on one side only, so it has nothing to jump to.
        boolean endsThere = node instanceof Pow && Derivative.of(inner, x).freeOf(x);
        if (!endsThere && mayMeetPole(inner, plain, x)) {
          indicators.add(inner);
        }
      } else if (node instanceof Call call && !node.is(Fn.LN)) {
        boolean switches =
            call.fn().isPiecewise() || call.fn().isRelation() || call.fn() == Fn.ACOT;
        indicators.addAll(switches ? CriticalPoints.ofNode(call) : List.of());
        call.args().forEach(arg -> indicators.addAll(poleIndicators(arg, x)));
      }
    }
    indicators.removeIf(g -> g.freeOf(x) || Facts.isNonZero(g));
    return indicators;
  }

  private static boolean mayMeetPole(Expr corner, Expr f, Sym x) {
    return f.any(
        node ->
            node.has(x)
                && !node.is(Fn.LN)
                && canBeInfinite(node)
                && (node.exponent().isInteger() || node.base().equals(corner)));
  }

  private static Optional<Expr> mend(Expr f, Sym x, Root place, Sym n) {
    Expr first = place.value().substitute(n, ZERO);
    Optional<Expr> jump = jump(f, x, first);
    for (int turn = 1; turn < PERIODS_TRIED && place.value().has(n); turn++) {
      Optional<Expr> next = jump(f, x, place.value().substitute(n, num(turn)));
      jump =
          jump.filter(size -> next.filter(other -> Numbers.vanishes(sub(size, other))).isPresent());
    }
    if (jump.isEmpty() || jump.get().isZero()) {
      return jump.map(none -> f);
    }
    Expr period = Derivative.of(place.value(), n);
    if (!place.conditions().isEmpty() || period.has(n) || !Signs.of(period).isKnown()) {
      return Optional.empty();
    }
    if (period.isZero()) {
      return Optional.of(sub(f, mul(HALF, jump.get(), sign(sub(x, first)))));
    }
    Expr turns = Algebra.expand(div(sub(x, first), abs(period)));
    Expr atZero = call(Fn.FLOOR, turns.substitute(x, ZERO));
    Expr count = call(Fn.FLOOR, atZero instanceof Num ? sub(turns, atZero) : turns);
    return Optional.of(sub(f, mul(jump.get(), count)));
  }

  /** Zero at a pole and at the edge of the domain, where nothing has to be joined. */
  private static Optional<Expr> jump(Expr f, Sym x, Expr point) {
    if (!Limits.isRealNear(f, x, point, Side.LEFT) || !Limits.isRealNear(f, x, point, Side.RIGHT)) {
      return Optional.of(ZERO);
    }
    List<Expr> sides = new ArrayList<>();
    for (Side side : List.of(Side.LEFT, Side.RIGHT)) {
      Outcome<Expr> limit = Limits.of(f, x, point, side);
      if (limit instanceof Outcome.Diverges
          || limit.result().filter(Exprs::isInfinite).isPresent()) {
        return Optional.of(ZERO);
      }
      limit.result().ifPresent(sides::add);
    }
    return sides.size() < 2
        ? Optional.empty()
        : Optional.of(Simplify.simplify(sub(sides.get(1), sides.get(0))))
            .map(size -> Numbers.vanishes(size) ? ZERO : size);
  }
}
