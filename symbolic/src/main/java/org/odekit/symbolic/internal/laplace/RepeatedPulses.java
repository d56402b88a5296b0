package org.odekit.symbolic.internal.laplace;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.LinearSystem;

/**
 * A divisor 1 - ratio*exp(-period*s) repeats a function h: the inverse is the sum of ratio^n*h(t -
 * n*period) over the n that have begun. If H(t) - ratio*H(t - period) = h(t), that sum telescopes.
 *
 * @param once the transform without the divisor
 */
record RepeatedPulses(Expr once, Expr ratio, Expr period) {
  /** Empty unless just one divisor of the transform is a sum with a delay in it. */
  static Optional<RepeatedPulses> of(Expr transform, Sym s) {
    Predicate<Expr> delays = f -> f.any(n -> n.is(Fn.EXP) && n.has(s));
    if (!transform.any(
        n -> looksNegative(n.exponent()) && n.base() instanceof Add && delays.test(n))) {
      return Optional.empty();
    }
    Expr joined = Algebra.cancel(transform);
    Expr divisor =
        mul(Algebra.factor(Algebra.denominator(joined)).factors().stream().filter(delays).toList());
    List<Expr> terms = Algebra.expand(divisor).terms();
    for (int i = 0; i < 2 && terms.size() == 2; i++) {
      Expr lead = terms.get(i);
      Expr echo = neg(div(terms.get(1 - i), lead));
      Expr period = Algebra.cancel(neg(div(Derivative.of(echo, s), echo)));
      if (period.freeOf(s) && Facts.isPositive(period)) {
        Expr once =
            div(
                Algebra.numerator(joined),
                mul(lead, Algebra.cancel(div(Algebra.denominator(joined), divisor))));
        return Optional.of(new RepeatedPulses(once, echo.substitute(s, ZERO), period));
      }
    }
    return Optional.empty();
  }

  /** The repetitions of h, which begins at the delay; empty unless h is made of modes. */
  Optional<Expr> of(Expr h, Expr delay, Sym t) {
    Expr since = sub(t, delay);
    Expr periods = div(delay, period);
    Expr begun =
        periods.isInteger()
            ? sub(call(Fn.FLOOR, div(t, period)), sub(periods, ONE))
            : add(call(Fn.FLOOR, div(since, period)), ONE);
    // During the period before the first begins, the sum is empty by itself.
    Expr gate = Facts.isNonNegative(sub(period, delay)) ? ONE : call(Fn.STEP, since);
    List<Expr> parts = new ArrayList<>();
    for (var term : ExponentialTerm.shapes(h, t).entrySet()) {
      Optional<Expr> part =
          ExponentialTerm.of(term.getKey(), t).flatMap(shape -> antidifference(shape, t));
      if (part.isEmpty()) {
        return part;
      }
      parts.add(mul(term.getValue(), part.get()));
    }
    Expr whole = add(parts);

    return Optional.of(
        mul(
            gate,
            sub(
                whole.substitute(t, since),
                mul(power(begun), whole.substitute(t, sub(since, mul(begun, period)))))));
  }

  /** With the whole part of the exponent worked out, so that equal powers of -1 meet. */
  private Expr power(Expr exponent) {
    return mul(exponent.terms().stream().map(term -> pow(ratio, term)).toList());
  }

  /** The H of one term, by undetermined coefficients; resonance raises the power of t. */
  private Optional<Expr> antidifference(ExponentialTerm term, Sym t) {
    Sym cosine = Sym.real("(cosine)");
    Sym sine = Sym.real("(sine)");
    Expr turn = mul(Derivative.of(term.angle(), t), period);
    Expr decay = mul(ratio, exp(neg(mul(Derivative.of(term.exponent(), t), period))));
    List<Sym> weights = new ArrayList<>();
    Expr trial = ZERO;
    for (int k = 0; k <= term.degree() + 1; k++) {
      for (Expr wave : term.wave().isOne() ? List.<Expr>of(ONE) : List.<Expr>of(cosine, sine)) {
        weights.add(Sym.real("(" + weights.size() + ")"));
        trial = add(trial, mul(weights.get(weights.size() - 1), pow(t, k), wave));
      }
    }
    Expr earlier =
        trial.substitute(
            Map.of(
                t, sub(t, period),
                cosine, add(mul(cosine, cos(turn)), mul(sine, sin(turn))),
                sine, sub(mul(sine, cos(turn)), mul(cosine, sin(turn)))));
    Expr target =
        mul(
            pow(t, term.degree()),
            term.wave().isOne() ? ONE : term.wave().is(Fn.COS) ? cosine : sine);
    List<Expr> residuals = List.of(sub(sub(trial, mul(decay, earlier)), target));
    for (Sym variable : List.of(t, cosine, sine)) {
      residuals =
          residuals.stream()
              .flatMap(r -> Algebra.byFactorsIn(r, variable).values().stream())
              .toList();
    }
    Map<Expr, Expr> rest =
        new HashMap<>(Map.of(cosine, cos(term.angle()), sine, sin(term.angle())));
    weights.forEach(weight -> rest.put(weight, ZERO));
    Expr general = mul(trial, term.growth());
    return LinearSystem.solve(residuals, weights)
        .map(found -> general.substitute(found).substitute(rest));
  }
}
