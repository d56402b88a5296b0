package org.odekit.symbolic.internal.definite.interval;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Ranges;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Interval;
import org.odekit.symbolic.internal.solve.IsolatedRoot;
import org.odekit.symbolic.internal.solve.NumericalRoots;
import org.odekit.symbolic.internal.solve.Solver;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.Root;
import org.odekit.symbolic.internal.solve.sign.Domain;
import org.odekit.symbolic.internal.solve.sign.Numbers;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Finds the critical points of a formula within an interval. Where their place depends on the
 * parameters, it chooses one case and adds its conditions: corners inside, singular points outside.
 */
public final class IntervalPartition {
  private static final int MOST_POINTS = 200;

  private final Sym x;
  private final List<Expr> points;
  private final List<Expr> conditions;
  private final Expr f;
  private final Map<Expr, List<IsolatedRoot>> inexactZeros = new LinkedHashMap<>();
  private boolean complete = true;
  private boolean hasAllSingularPoints = true;

  public IntervalPartition(Expr f, DefiniteIntegral interval) {
    this.f = f;
    this.x = interval.x();
    this.points = new ArrayList<>(List.of(interval.lower(), interval.upper()));
    this.conditions = new ArrayList<>(interval.conditions());
    Set<Expr> corners = new HashSet<>();
    Set<Expr> singular = new HashSet<>();
    Set<Expr> indicators = new LinkedHashSet<>();
    for (Expr node : f.find(part -> part.has(x))) {
      boolean switches = node instanceof Call c && (c.fn().isPiecewise() || c.fn().isRelation());
      List<Expr> own =
          ofNode(node, interval).stream().filter(g -> g.has(x) && !Facts.isNonZero(g)).toList();
      (switches ? corners : singular).addAll(own);
      indicators.addAll(own);
    }
    for (Expr indicator : indicators) {
      boolean before = complete;
      complete = true;
      if (!keepsItsSign(indicator, interval)) {
        addZeros(indicator, indicator, corners.contains(indicator));
      }
      hasAllSingularPoints &= complete || !singular.contains(indicator);
      complete &= before;
    }
  }

  /** A special function may have fewer singular points for a positive x, as gamma has. */
  private List<Expr> ofNode(Expr node, DefiniteIntegral interval) {
    if (!(node instanceof Call call
        && call.fn().isSpecial()
        && Facts.isNonNegative(interval.lower()))) {
      return CriticalPoints.ofNode(node);
    }
    Sym positive = Sym.fresh(x.name(), Sym.Domain.POSITIVE, node);
    return CriticalPoints.ofNode(node.substitute(x, positive)).stream()
        .map(g -> g.substitute(positive, x))
        .toList();
  }

  /** The ends, and the points between them, ascending. */
  public List<Expr> points() {
    return List.copyOf(points);
  }

  public List<Expr> conditions() {
    return List.copyOf(conditions);
  }

  /** Whether it is proved that no point is missing. */
  public boolean isComplete() {
    return complete;
  }

  /** Whether it is proved that only corners and jumps can be missing. */
  public boolean hasAllSingularPoints() {
    return hasAllSingularPoints;
  }

  /** The critical points that are known only as decimals, by what vanishes there. */
  Map<Expr, List<IsolatedRoot>> inexactZeros() {
    return inexactZeros;
  }

  /** The integrals between the points. If none is missing, each switch keeps to one case. */
  public List<DefiniteIntegral> pieces() {
    return IntStream.range(1, points.size())
        .mapToObj(
            i ->
                new DefiniteIntegral(f, x, List.copyOf(points.subList(i - 1, i + 1)), conditions()))
        .map(
            piece ->
                complete
                    ? piece.of(SignCases.resolved(piece), piece.lower(), piece.upper())
                    : piece)
        .toList();
  }

  private Expr lower() {
    return points.get(0);
  }

  private Expr upper() {
    return points.get(points.size() - 1);
  }

  private boolean keepsItsSign(Expr g, DefiniteIntegral interval) {
    Sym t = Sym.fresh("t", Sym.Domain.POSITIVE, g, lower(), upper());
    return interval.sign(g.substitute(x, Domain.between(lower(), upper(), t))).isStrict();
  }

  /** A wave of a curved angle vanishes where the angle has one of the values in its range. */
  private boolean addZerosOfWave(Expr g, boolean corner) {
    if (!(g.is(Fn.SIN) || g.is(Fn.COS))
        || !g.symbols().equals(Set.of(x))
        || Derivative.of(g.args().get(0), x).freeOf(x)) {
      return false;
    }
    Expr halfTurns = Algebra.expand(sub(div(g.args().get(0), PI), g.is(Fn.COS) ? HALF : ZERO));
    Interval span = new Interval(Ranges.of(lower()).low(), Ranges.of(upper()).high());
    Interval range = Ranges.of(halfTurns, symbol -> span);
    if (!(range.width() <= MOST_POINTS && range.abs().high() < 1e12)) {
      return false;
    }
    for (long k = (long) Math.ceil(range.low()); k <= range.high(); k++) {
      addZeros(sub(halfTurns, num(k)), g, corner);
    }
    return true;
  }

  /** The zeros of g, which are among those of the indicator. */
  private void addZeros(Expr g, Expr indicator, boolean corner) {
    if (addZerosOfWave(g, corner)) {
      return;
    }
    Sym n = Sym.fresh("n", Sym.Domain.REAL, g, lower(), upper());
    RealRoots zeros = Solver.general(g, x, n);
    if (!zeros.complete()) {
      Optional<List<IsolatedRoot>> isolated = NumericalRoots.between(g, x, lower(), upper());
      for (IsolatedRoot root : isolated.orElse(List.of())) {
        root.exact()
            .ifPresentOrElse(
                point -> place(point, TRUE, corner),
                () -> inexactZeros.computeIfAbsent(indicator, key -> new ArrayList<>()).add(root));
      }
      complete &= isolated.isPresent() && !inexactZeros.containsKey(indicator);
    }
    for (Root zero : zeros.roots()) {
      Expr exists = zero.conditions().stream().reduce(TRUE, (a, b) -> call(Fn.AND, a, b));
      if (!exists.has(n) && !zero.value().has(n)) {
        place(zero.value(), exists, corner);
      } else if (!exists.has(n) && !exists.equals(TRUE)) {
        assume(call(Fn.NOT, exists));
      } else {
        for (long turn : turns(zero.value(), n)) {
          Expr holds = Signs.decide(exists.substitute(n, num(turn)));
          if (!holds.equals(FALSE)) {
            place(zero.value().substitute(n, num(turn)), holds, false);
          }
        }
      }
    }
  }

  /** The members of a family that may lie in the interval; the first few if there is no last. */
  private long[] turns(Expr family, Sym n) {
    List<Expr> c = Algebra.coefficients(family, n).orElse(List.of());
    if (c.size() != 2) {
      complete = false;
      return LongStream.rangeClosed(-MOST_POINTS / 20, MOST_POINTS / 20).toArray();
    }
    DoubleSummaryStatistics ends =
        Stream.of(lower(), upper())
            .filter(end -> !isInfinite(end))
            .map(end -> Algebra.cancel(div(sub(end, c.get(0)), c.get(1))))
            .filter(Expr::isConstant)
            .mapToDouble(Numbers::approximate)
            .summaryStatistics();
    long first = ends.getCount() == 0 ? 0 : (long) Math.floor(ends.getMin());
    long last = ends.getCount() == 0 ? 0 : (long) Math.ceil(ends.getMax());
    boolean few = ends.getMax() - ends.getMin() <= MOST_POINTS && Math.abs(ends.getMax()) < 1e12;
    complete &= few && !isInfinite(lower()) && !isInfinite(upper());
    return LongStream.rangeClosed(first - 1, (few ? last : first) + 1).toArray();
  }

  private Sign compare(Expr a, Expr b) {
    return isInfinite(b)
        ? Signs.compare(a, b)
        : Signs.given(sub(a, b), Signs.positiveUnder(conditions));
  }

  private void place(Expr point, Expr exists, boolean corner) {
    Sign fromLower = compare(point, lower());
    Sign fromUpper = compare(point, upper());
    if (fromLower == Sign.ZERO
        || fromLower == Sign.NEGATIVE
        || fromUpper == Sign.ZERO
        || fromUpper == Sign.POSITIVE) {
      return;
    }
    if (!exists.equals(TRUE)) {
      assume(call(Fn.NOT, exists));
      return;
    }
    if (!corner && !(fromLower.isKnown() && fromUpper.isKnown())) {
      assume(fromLower.isKnown() ? call(Fn.GT, point, upper()) : call(Fn.LT, point, lower()));
      return;
    }
    if (!fromLower.isKnown()) {
      assume(call(Fn.GT, point, lower()));
    }
    int index = 1;
    while (index < points.size() - 1 && compare(point, points.get(index)) == Sign.POSITIVE) {
      index++;
    }
    Sign fromNext = compare(point, points.get(index));
    if (!fromNext.isKnown()) {
      assume(call(Fn.LT, point, points.get(index)));
    }
    if (fromNext != Sign.ZERO) {
      points.add(index, point);
    }
  }

  private void assume(Expr condition) {
    Expr decided = Signs.decide(condition);
    complete &= !decided.equals(FALSE);
    if (!decided.symbols().isEmpty() && !conditions.contains(decided)) {
      conditions.add(decided);
    }
  }
}
