package org.odekit.symbolic.internal.solve;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.sign;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Ranges;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Interval;
import org.odekit.symbolic.internal.solve.polynomial.SturmSequence;
import org.odekit.symbolic.internal.solve.sign.Domain;
import org.odekit.symbolic.internal.solve.sign.Numbers;

/**
 * The real roots of an equation without parameters, as decimals, with a proof that none is missing:
 * by Sturm's theorem for a polynomial, else by interval arithmetic.
 */
public final class NumericalRoots {
  private static final MathContext POLYNOMIAL_DIGITS = new MathContext(15);
  private static final MathContext DIGITS = new MathContext(12);
  private static final double ACCURACY = 1e-13;
  private static final long STEPS = 2_000_000;
  private static final int MOST_INTERVALS = 5000;
  private static final int HIGHEST_DERIVATIVE = 6;

  private final Sym x;
  private final List<Expr> derivatives = new ArrayList<>();
  private final List<Expr> domain;
  private final List<Double> roots = new ArrayList<>();
  private int intervals;

  private NumericalRoots(Expr f, Sym x) {
    this.x = x;
    this.domain = Domain.of(f, x);
    derivatives.add(f);
  }

  /** Ascending; empty if the proof fails, as it does at a double root. */
  public static Optional<List<BigDecimal>> of(Expr f, Sym x) {
    return Budget.attempt(
        STEPS,
        () ->
            Algebra.coefficients(Algebra.numerator(Algebra.cancel(f)), x)
                .filter(c -> Algebra.isRational(f, x))
                .flatMap(SturmSequence::of)
                .map(sturm -> sturm.roots(POLYNOMIAL_DIGITS))
                .or(
                    () ->
                        within(f, x, Interval.ALL)
                            .map(
                                all ->
                                    all.stream()
                                        .map(root -> new BigDecimal(root, DIGITS))
                                        .toList())));
  }

  /** Whether it is proved that f has no root between the bounds. */
  public static boolean hasNone(Expr f, Sym x, Expr lower, Expr upper) {
    Interval range = new Interval(Ranges.of(lower).low(), Ranges.of(upper).high());
    return Budget.attempt(STEPS, () -> within(f, x, range)).filter(List::isEmpty).isPresent();
  }

  private static Optional<List<Double>> within(Expr f, Sym x, Interval range) {
    if (!f.symbols().equals(Set.of(x))
        || f.any(n -> n instanceof Call c && c.fn().isPiecewise() && !n.is(Fn.ABS))) {
      return Optional.empty();
    }
    NumericalRoots search = new NumericalRoots(f, x);
    return search.isolate(range.low(), range.high()) ? Optional.of(search.roots) : Optional.empty();
  }

  private Expr derivative(int order) {
    while (derivatives.size() <= order) {
      derivatives.add(Derivative.of(derivatives.get(derivatives.size() - 1), x));
    }
    return derivatives.get(order);
  }

  private Interval range(Expr value, double low, double high) {
    Budget.spend(value.size());
    return Ranges.of(value, symbol -> new Interval(low, high));
  }

  private boolean isolate(double low, double high) {
    if (domain.stream().anyMatch(c -> fails(c, low, high))
        || !range(derivative(0), low, high).contains(0)) {
      return true;
    }
    boolean smooth = domain.stream().allMatch(c -> fails(call(Fn.NOT, c), low, high));
    if (Double.isInfinite(low) != Double.isInfinite(high)) {
      if (smooth && runsAway(low, high)) {
        return true;
      }
    } else if (smooth && Double.isFinite(low) && !range(derivative(1), low, high).contains(0)) {
      int left = signAt(low);
      int right = signAt(high);
      if (left * right != 0) {
        return left == right || bisect(low, high, left);
      }
    }
    // Cutting off centre keeps round numbers, which are often roots, from being ends.
    double cut =
        Double.isFinite(low + high)
            ? low + 0.4937 * (high - low)
            : Double.isFinite(low)
                ? low + 1 + Math.abs(low)
                : Double.isFinite(high) ? high - 1 - Math.abs(high) : 0.0137;
    return ++intervals < MOST_INTERVALS
        && low < cut
        && cut < high
        && isolate(low, cut)
        && isolate(cut, high);
  }

  private boolean fails(Expr condition, double low, double high) {
    if (!(condition instanceof Call call)) {
      return condition.equals(FALSE);
    }
    Interval gap = range(sub(call.arg(0), call.arg(1)), low, high);
    return switch (call.fn()) {
      case GT -> gap.high() <= 0;
      case GE -> gap.high() < 0;
      case LT -> gap.low() >= 0;
      case LE -> gap.low() > 0;
      default -> call.fn() == Fn.EQ && !gap.contains(0);
    };
  }

  private static int sign(Interval range) {
    return range.low() > 0 ? 1 : range.high() < 0 ? -1 : 0;
  }

  /**
   * On a half line: f and its first derivatives all lead away from zero, and the next keeps doing
   * so.
   */
  private boolean runsAway(double low, double high) {
    double start = Double.isFinite(low) ? low : high;
    int wanted = signAt(start);
    for (int order = 1; order <= HIGHEST_DERIVATIVE && wanted != 0; order++) {
      wanted *= Double.isFinite(low) ? 1 : -1;
      if (sign(range(derivative(order), low, high)) == wanted) {
        return true;
      }
      if (derivative(order).has(Fn.SIGN)
          || sign(range(derivative(order), start, start)) != wanted) {
        return false;
      }
    }
    return false;
  }

  /** False if rounding hides the sign before all the digits are known. */
  private boolean bisect(double from, double to, int signAtFrom) {
    double low = from;
    double high = to;
    if (low < 0 && high > 0 && Numbers.vanishes(derivative(0).substitute(x, ZERO))) {
      return roots.add(0.0);
    }
    while (high - low > ACCURACY * Math.abs(low)) {
      double middle = (low + high) / 2;
      int sign = signAt(middle);
      if (sign == 0) {
        double reach = ACCURACY * Math.abs(middle);
        return signAt(middle - reach) * signAt(middle + reach) < 0 && roots.add(middle);
      }
      low = sign == signAtFrom ? middle : low;
      high = sign == signAtFrom ? high : middle;
    }
    return roots.add((low + high) / 2);
  }

  /** Zero where rounding hides it. */
  private int signAt(double point) {
    return sign(range(derivative(0), point, point));
  }
}
