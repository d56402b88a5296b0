package org.odekit.symbolic.internal.limit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Ranges;
import org.odekit.symbolic.internal.number.Interval;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** The sign that a periodic function keeps at all values of its phases, by interval bisection. */
final class PhaseSigns {
  private static final int MOST_BOXES = 4000;

  private final Expr value;
  private final List<Expr> phases;
  private int boxes;

  private PhaseSigns(Expr value) {
    this.value = value;
    this.phases = List.copyOf(value.find(Placeholders::isPhase));
  }

  /** Strict only if the value stays a fixed distance from zero. */
  static Sign of(Expr value) {
    Sign evident = Signs.of(value);
    if (evident != Sign.UNKNOWN || !value.any(Placeholders::isPhase) || !Facts.isReal(value)) {
      return evident;
    }
    Sign product = Sign.POSITIVE;
    for (Expr factor : Algebra.factorTerms(value).factors()) {
      Sign known = Signs.of(factor);
      product = product.times(known.isKnown() ? known : new PhaseSigns(factor).overPeriods());
    }
    return product;
  }

  /**
   * The greatest common divisor of a phase's multiples in the waves; empty if one is not rational.
   */
  static Optional<Rational> frequency(Expr value, Expr phase) {
    Rational common = Rational.ZERO;
    for (Expr wave : value.find(node -> (node.is(Fn.SIN) || node.is(Fn.COS)) && node.has(phase))) {
      for (Expr term : wave.args().get(0).terms()) {
        if (term.withoutCoefficient().equals(phase)) {
          common = common.gcd(term.coefficient());
        } else if (term.transform(n -> Trig.isWave(n) ? Placeholders.ARGUMENT : n).has(phase)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(common).filter(step -> !step.isZero());
  }

  private Sign overPeriods() {
    List<Interval> box = new ArrayList<>();
    for (Expr phase : phases) {
      Optional<Rational> frequency = frequency(value, phase);
      if (frequency.isEmpty()) {
        return Sign.UNKNOWN;
      }
      // A little more than one period, against rounding.
      box.add(new Interval(0, 6.3 / frequency.get().abs().doubleValue()));
    }
    return phases.isEmpty() ? Sign.UNKNOWN : within(box);
  }

  private Sign within(List<Interval> box) {
    Budget.spend(value.size());
    Interval range =
        Ranges.of(
            value,
            symbol ->
                phases.contains(symbol)
                    ? box.get(phases.indexOf(symbol))
                    : Ranges.ofDomain(symbol));
    if (!range.contains(0)) {
      return range.low() > 0 ? Sign.POSITIVE : Sign.NEGATIVE;
    }
    Interval widest = Collections.max(box, Comparator.comparingDouble(Interval::width));
    if (++boxes > MOST_BOXES || widest.width() < 1e-6) {
      return Sign.UNKNOWN;
    }
    double middle = (widest.low() + widest.high()) / 2;
    List<Interval> half = new ArrayList<>(box);
    half.set(box.indexOf(widest), new Interval(widest.low(), middle));
    Sign first = within(half);
    half.set(box.indexOf(widest), new Interval(middle, widest.high()));
    return first.isStrict() && within(half) == first ? first : Sign.UNKNOWN;
  }
}
