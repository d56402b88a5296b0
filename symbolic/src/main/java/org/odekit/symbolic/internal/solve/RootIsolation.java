package org.odekit.symbolic.internal.solve;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.PreciseValue;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Ranges;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Interval;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.solve.sign.Domain;
import org.odekit.symbolic.internal.solve.sign.Numbers;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;
import org.odekit.symbolic.internal.solve.sign.TailBound;

/**
 * Finds all the roots in an open interval by bisection, until interval arithmetic shows that each
 * part has none or just one. Multiple roots and the edges of the domain need an exact argument,
 * which succeeds where they are simple numbers.
 */
final class RootIsolation {
  private static final MathContext DIGITS = new MathContext(12);
  private static final double ACCURACY = 1e-14;
  private static final int MOST_INTERVALS = 5000;
  private static final int HIGHEST_MULTIPLICITY = 8;
  private static final int SIMPLE_DENOMINATOR = 12;

  private final Expr f;
  private final Sym x;
  private final List<Expr> domain;
  private final List<Expr> smoothWhere;
  private final Expr lower;
  private final Expr upper;
  private final List<Expr> derivatives = new ArrayList<>();
  private final Map<Expr, Integer> multiplicities = new HashMap<>();
  private final List<IsolatedRoot> roots = new ArrayList<>();
  private int intervals;

  /** Parts in which a condition of the domain fails are skipped. */
  RootIsolation(Expr f, Sym x, List<Expr> domain, Expr lower, Expr upper) {
    this.f = f;
    this.x = x;
    this.domain = domain;
    this.lower = lower;
    this.upper = upper;
    this.smoothWhere =
        Domain.of(f, x).stream()
            .map(c -> c.is(Fn.GE) ? call(Fn.GT, c.args()) : c.is(Fn.LE) ? call(Fn.LT, c.args()) : c)
            .toList();
    derivatives.add(
        f.transform(
            n ->
                n instanceof Pow && n.exponent().has(x) && n.base().has(x)
                    ? exp(mul(n.exponent(), ln(n.base())))
                    : n));
  }

  /** Ascending; empty if the proof fails. */
  Optional<List<IsolatedRoot>> roots() {
    double low = isInfinite(lower) ? Double.NEGATIVE_INFINITY : Ranges.of(lower).low();
    double high = isInfinite(upper) ? Double.POSITIVE_INFINITY : Ranges.of(upper).high();
    return isolate(new Interval(low, high))
        ? Optional.of(
            roots.stream()
                .filter(root -> root.exact().filter(this::isEnd).isEmpty())
                .distinct()
                .toList())
        : Optional.empty();
  }

  private boolean isEnd(Expr point) {
    return Stream.of(lower, upper).anyMatch(end -> Signs.compare(point, end) == Sign.ZERO);
  }

  private Expr derivative(int order) {
    while (derivatives.size() <= order) {
      derivatives.add(Derivative.of(derivatives.get(derivatives.size() - 1), x));
    }
    return derivatives.get(order);
  }

  private static Interval range(Expr value, Interval part) {
    Budget.spend(value.size());
    return Ranges.of(value, symbol -> part);
  }

  /** Whether the enclosures show that f is not real, or not zero. */
  private boolean isClear(Function<Expr, Interval> enclosure) {
    return domain.stream().anyMatch(c -> Domain.throughout(c, enclosure).equals(FALSE))
        || !enclosure.apply(derivative(0)).contains(0);
  }

  /** The same for the points origin + way*u^power, with u beyond the start. */
  private boolean isClearBeyond(Expr origin, int way, int power, double start) {
    Sym u = Sym.positive(x.name());
    Expr point = add(origin, mul(way, pow(u, power)));
    return start >= TailBound.LEAST_START
        && isClear(
            g ->
                Budget.ifDefined(
                        () -> TailBound.of(Algebra.shifted(g, x, point), u, start).factor())
                    .orElse(Interval.ALL));
  }

  private boolean isolate(Interval part) {
    double low = part.low();
    double high = part.high();
    if (isClear(g -> range(g, part))) {
      return true;
    }
    if (Double.isFinite(part.width())
        ? isSettled(part)
        : high > -low ? isClearBeyond(ZERO, 1, 1, low) : isClearBeyond(ZERO, -1, 1, -high)) {
      return true;
    }
    // Cutting off centre keeps round numbers, which are often roots, from being ends.
    double cut =
        Double.isFinite(part.width())
            ? low + 0.4937 * part.width()
            : Double.isFinite(low)
                ? low + 1.0137 + Math.abs(low)
                : Double.isFinite(high) ? high - 1.0137 - Math.abs(high) : 0.0137;
    return ++intervals < MOST_INTERVALS
        && low < cut
        && cut < high
        && isolate(new Interval(low, cut))
        && isolate(new Interval(cut, high));
  }

  /** Whether the roots in a finite part have been found. */
  private boolean isSettled(Interval part) {
    Optional<Expr> point =
        Stream.of(lower, upper)
            .filter(end -> !isInfinite(end) && part.contains(Numbers.approximate(end)))
            .findFirst()
            .or(() -> simpleNumber(part));
    if (!smoothWhere.stream()
        .allMatch(c -> Domain.throughout(c, g -> range(g, part)).equals(TRUE))) {
      return point.filter(edge -> isSettledRound(edge, part)).isPresent();
    }
    // A root of multiplicity k is the only one for as long as the k-th derivative keeps its sign.
    int multiplicity =
        point.map(p -> multiplicities.computeIfAbsent(p, this::multiplicity)).orElse(0);
    if (multiplicity > 0 && !range(derivative(multiplicity), part).contains(0)) {
      return roots.add(IsolatedRoot.exactly(point.orElseThrow()));
    }
    Interval slope = range(derivative(1), part);
    if (slope.contains(0)) {
      double middle = (part.low() + part.high()) / 2;
      Interval change = slope.multiply(part.add(new Interval(-middle, -middle)));
      return !range(derivative(0), new Interval(middle, middle)).add(change).contains(0);
    }
    int left = signAt(part.low());
    int right = signAt(part.high());
    return left * right != 0 && (left == right || bisect(part, left));
  }

  private int multiplicity(Expr point) {
    int order = 0;
    int highest = f.has(Fn.ABS) ? 1 : HIGHEST_MULTIPLICITY;
    while (order < highest && vanishes(derivative(order), x, point)) {
      order++;
    }
    return order;
  }

  private static boolean vanishes(Expr g, Sym x, Expr point) {
    return range(g, Ranges.of(point)).contains(0)
        && Budget.ifDefined(() -> Signs.of(g.substitute(x, point)))
            .filter(Sign.ZERO::equals)
            .isPresent();
  }

  /** Each side of a point is a tail in the reciprocal of the distance from it. */
  private boolean isSettledRound(Expr point, Interval part) {
    double at = Numbers.approximate(point);
    boolean clear =
        (point.equals(lower) || isClearBeyond(point, -1, -1, 0.99 / (at - part.low())))
            && (point.equals(upper) || isClearBeyond(point, 1, -1, 0.99 / (part.high() - at)));
    if (!clear) {
      return false;
    }
    Sign value = Budget.ifDefined(() -> Signs.of(f.substitute(x, point))).orElse(Sign.NOT_REAL);
    return value == Sign.ZERO && !RootCheck.hasZeroToTheZero(List.of(f), x, point)
        ? roots.add(IsolatedRoot.exactly(point))
        : value != Sign.UNKNOWN;
  }

  /** The fraction, or else the multiple of pi, with the smallest denominator. */
  private static Optional<Expr> simpleNumber(Interval part) {
    for (int q = 1; q <= SIMPLE_DENOMINATOR && part.abs().high() < 1e9; q++) {
      for (Expr unit : List.of(ONE, PI)) {
        double step = RealValue.of(unit) / q;
        long count = part.contains(0) ? 0 : Math.round((part.low() + part.high()) / 2 / step);
        if (part.contains(count * step)) {
          return Optional.of(mul(num(count, q), unit));
        }
      }
    }
    return Optional.empty();
  }

  /** With its exact value, if that is a simple number, or the root or logarithm of one. */
  static IsolatedRoot recognised(Expr f, Sym x, BigDecimal decimal) {
    IsolatedRoot root = new IsolatedRoot(decimal, Optional.empty());
    Interval near = root.enclosure();
    return Stream.of(
            simpleNumber(near),
            simpleNumber(near.pow(2)).map(square -> mul(decimal.signum(), sqrt(square))),
            simpleNumber(near.exp()).filter(Facts::isPositive).map(Exprs::ln))
        .flatMap(Optional::stream)
        .filter(point -> Ranges.of(point).add(near.negate()).contains(0))
        .filter(point -> vanishes(f, x, point))
        .findFirst()
        .map(IsolatedRoot::exactly)
        .orElse(root);
  }

  /** False if rounding hides the sign before all the digits are known. */
  private boolean bisect(Interval part, int signAtLow) {
    double low = part.low();
    double high = part.high();
    while (high - low > ACCURACY * Math.abs(low)) {
      double middle = (low + high) / 2;
      int sign = signAt(middle);
      if (sign == 0) {
        low = middle - ACCURACY * Math.abs(middle);
        high = middle + ACCURACY * Math.abs(middle);
        if (signAt(low) * signAt(high) >= 0) {
          return false;
        }
        break;
      }
      low = sign == signAtLow ? middle : low;
      high = sign == signAtLow ? high : middle;
    }
    return roots.add(recognised(f, x, new BigDecimal((low + high) / 2, DIGITS)));
  }

  /** With more digits where rounding hides it; zero if they do not tell. */
  private int signAt(double point) {
    Interval value = range(derivative(0), new Interval(point, point));
    return !value.contains(0)
        ? (int) Math.signum(value.low())
        : (int)
            Math.signum(PreciseValue.of(derivative(0), symbol -> num(Rational.ofDecimal(point))));
  }
}
