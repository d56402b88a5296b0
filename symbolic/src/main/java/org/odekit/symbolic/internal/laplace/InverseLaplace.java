package org.odekit.symbolic.internal.laplace;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.definite.Definite;
import org.odekit.symbolic.internal.definite.method.Pole;
import org.odekit.symbolic.internal.definite.quadrature.IntegralCheck;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.limit.Limits;
import org.odekit.symbolic.internal.limit.Side;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * The inverse Laplace transform, for positive t: rational functions by their poles, delays by
 * steps, geometric series of delays as repetitions, and roots by their known pairs.
 */
public final class InverseLaplace {
  private static final long STEPS = 5_000_000;
  private static final int MOST_DERIVATIVES = 2;

  private final Sym s;
  private final Sym t;
  private final Set<Expr> conditions = new LinkedHashSet<>();

  private InverseLaplace(Sym s, Sym t) {
    this.s = s;
    this.t = t;
  }

  /** For a positive symbol t. The result is transformed back by quadrature. */
  public static Outcome<Expr> of(Expr transform, Sym variable, Sym t) {
    Sym s = Sym.positive(variable.name());
    Expr f = transform.substitute(variable, s);
    InverseLaplace rules = new InverseLaplace(s, t);
    Optional<Expr> found = Budget.attempt(STEPS, () -> rules.ofSum(f));
    if (found.isEmpty()) {
      boolean impulse =
          Limits.of(f, s, INF, Side.LEFT).result().filter(limit -> !limit.isZero()).isPresent();
      return new Outcome.Unsolved<>(
          impulse
              ? "it does not vanish as " + s.name() + " grows, as the transform of a function would"
              : "no rule gives its inverse");
    }
    rules.conditions.remove(TRUE);
    List<Expr> conditions = List.copyOf(rules.conditions);
    Sym x = Sym.real(t.name());
    Expr integrand = mul(found.get(), exp(neg(mul(s, t)))).substitute(t, x);
    return IntegralCheck.overHalfLine(integrand, x, f, conditions) == IntegralCheck.Verdict.DIFFERS
        ? new Outcome.Unsolved<>("the inverse was not confirmed by quadrature")
        : new Outcome.Solved<>(found.get(), conditions, "inverse Laplace transform", List.of());
  }

  private Optional<Expr> ofSum(Expr transform) {
    Expr whole =
        Trig.hyperbolicToExponentials(transform).transform(node -> Laplace.withBaseE(node, s));
    Optional<RepeatedPulses> pulses = RepeatedPulses.of(whole, s);
    Expr f = pulses.map(RepeatedPulses::once).orElse(whole);
    Map<Expr, Expr> byDelay = new TreeMap<>();
    for (Expr term : (Algebra.isRational(f, s) ? f : Algebra.expand(f)).terms()) {
      Expr delay = ZERO;
      for (Expr factor : term.factors()) {
        if (factor.is(Fn.EXP)) {
          delay = neg(Algebra.byFactorsIn(factor.args().get(0), s).getOrDefault(s, ZERO));
        }
      }
      Expr undelayed =
          mul(term, exp(mul(delay, s))).transform(n -> n.is(Fn.EXP) ? n.map(Algebra::expand) : n);
      byDelay.merge(delay, undelayed, (a, b) -> add(a, b));
    }
    Expr sum = ZERO;
    for (var group : byDelay.entrySet()) {
      Expr delay = group.getKey();
      Expr causal = Signs.decide(call(Fn.GE, delay, ZERO));
      Optional<Expr> part = causal.equals(FALSE) ? Optional.empty() : undelayed(group.getValue());
      Expr since = sub(t, delay);
      Optional<Expr> placed =
          part.flatMap(
              h ->
                  pulses.isPresent()
                      ? pulses.get().of(h, delay, t)
                      : Optional.of(mul(call(Fn.STEP, since), h.substitute(t, since))));
      if (placed.isEmpty()) {
        return placed;
      }
      conditions.add(causal);
      sum = add(sum, placed.get());
    }
    if (pulses.isPresent()) {
      sum = Simplify.simplify(sum);
      conditions.addAll(Signs.nonZeroDivisors(sum));
    }
    return Optional.of(sum);
  }

  private Optional<Expr> undelayed(Expr f) {
    return termByTerm(f).or(() -> whole(f)).or(() -> byDerivative(f)).map(Simplify::simplify);
  }

  /** The terms of a sum may cancel where s is large, and have no inverse each. */
  private Optional<Expr> whole(Expr f) {
    return f instanceof Add ? DiffusionPairs.inverse(f, s, t) : Optional.empty();
  }

  private Optional<Expr> termByTerm(Expr f) {
    Expr rational = add(f.terms().stream().filter(term -> Algebra.isRational(term, s)).toList());
    Expr others = sub(f, rational);
    Optional<Expr> sum = ofRational(rational);
    for (Expr term : others.isZero() ? List.<Expr>of() : others.terms()) {
      sum = sum.flatMap(known -> ofTerm(term).map(part -> add(known, part)));
    }
    return sum;
  }

  private Optional<Expr> ofRational(Expr f) {
    return Pole.of(f, s, List.of())
        .map(
            poles -> {
              List<Expr> terms = new ArrayList<>();
              for (Pole pole : poles) {
                conditions.addAll(pole.conditions());
                Expr growth = mul(pole.isReal() ? 1 : 2, exp(mul(pole.place().real(), t)));
                for (int j = 0; j < pole.coefficients().size(); j++) {
                  Expr wave = pole.coefficients().get(j).wave(mul(pole.place().imaginary(), t));
                  terms.add(mul(growth, power(num(j + 1)), wave));
                }
              }
              Expr sum = add(terms);
              conditions.addAll(Signs.nonZeroDivisors(sum));
              return sum;
            });
  }

  /** The inverse of 1/s^order. */
  private Expr power(Expr order) {
    return div(pow(t, sub(order, ONE)), call(Fn.GAMMA, order));
  }

  /** -F' is the transform of t*f, and simpler than a logarithm or a difference of roots. */
  private Optional<Expr> byDerivative(Expr f) {
    if (Limits.of(f, s, INF, Side.LEFT).result().filter(Expr::isZero).isEmpty()) {
      return Optional.empty();
    }
    Expr slope = Algebra.isRational(Derivative.of(f, s), s) ? f : Algebra.cancel(f);
    for (int k = 1; k <= MOST_DERIVATIVES; k++) {
      slope = neg(Derivative.of(slope, s));
      Expr current = slope;
      Optional<Expr> found =
          termByTerm(current).or(() -> termByTerm(Algebra.factor(Simplify.simplify(current))));
      if (found.isPresent()) {
        return Optional.of(div(found.get(), pow(t, k)));
      }
    }
    return Optional.empty();
  }

  private Optional<Expr> ofTerm(Expr term) {
    Expr shape = mul(term.factors().stream().filter(factor -> factor.has(s)).toList());
    return ofPower(shape)
        .or(() -> ofExponential(shape))
        .or(() -> DiffusionPairs.inverse(shape, s, t))
        .or(() -> differentiated(shape))
        .or(() -> integrated(shape))
        .map(value -> mul(div(term, shape), value));
  }

  /** A power of a linear or a quadratic polynomial. */
  private Optional<Expr> ofPower(Expr shape) {
    Expr order = neg(shape.factors().get(0).exponent());
    Expr base = mul(shape.factors().stream().map(Expr::base).toList());
    List<Expr> c =
        shape.factors().stream().allMatch(v -> v.exponent().equals(neg(order)))
            ? Algebra.coefficients(base, s).orElse(List.of())
            : List.of();
    Expr decays = Signs.decide(call(Fn.GT, order, ZERO));
    if (c.size() < 2 || c.size() > 3 || order.has(s) || decays.equals(FALSE)) {
      return Optional.empty();
    }
    Expr lead = c.get(c.size() - 1);
    Expr shift = div(c.get(c.size() - 2), mul(c.size() - 1L, lead));
    Expr scale = mul(pow(lead, neg(order)), exp(neg(mul(shift, t))));
    if (c.size() == 2) {
      conditions.add(decays);
      return Optional.of(mul(scale, power(order)));
    }
    Expr square = Algebra.factor(sub(div(c.get(0), lead), pow(shift, 2)));
    Sign sign = Facts.isNonPositive(square) && !square.isZero() ? Sign.NEGATIVE : Signs.of(square);
    if (!sign.isStrict()) {
      return Optional.empty();
    }
    conditions.add(decays);
    Expr a = sqrt(mul(sign.signum(), square));
    conditions.addAll(Signs.nonZeroDivisors(pow(a, sub(HALF, order))));
    Expr nu = sub(order, HALF);
    Expr bessel = call(sign == Sign.POSITIVE ? Fn.BESSELJ : Fn.BESSELI, nu, mul(a, t));
    return Optional.of(
        mul(scale, div(sqrt(PI), call(Fn.GAMMA, order)), pow(div(t, mul(2, a)), nu), bessel));
  }

  /** A power of s times exp(-a/s). */
  private Optional<Expr> ofExponential(Expr shape) {
    Expr decay = shape.factors().stream().filter(v -> v.is(Fn.EXP)).findFirst().orElse(ONE);
    Expr rest = div(shape, decay);
    if (decay.isOne() || !(rest.isOne() || rest.base().equals(s))) {
      return Optional.empty();
    }
    Expr order = rest.isOne() ? ZERO : neg(rest.exponent());
    Expr a = neg(mul(decay.args().get(0), s));
    if (a.freeOf(s) && Facts.isPositive(a) && Facts.isPositive(order)) {
      Expr nu = sub(order, ONE);
      return Optional.of(
          mul(pow(div(t, a), div(nu, 2)), call(Fn.BESSELJ, nu, mul(2, sqrt(mul(a, t))))));
    }
    return Optional.empty();
  }

  /** Multiplying by s differentiates a function that starts from zero. */
  private Optional<Expr> differentiated(Expr shape) {
    return shape.factors().contains(s)
            && Limits.of(shape, s, INF, Side.LEFT).result().filter(Expr::isZero).isPresent()
        ? ofTerm(div(shape, s)).map(f -> Derivative.of(f, t))
        : Optional.empty();
  }

  /** Dividing by s integrates from zero. */
  private Optional<Expr> integrated(Expr shape) {
    if (shape.factors().stream()
        .noneMatch(v -> v.base().equals(s) && Facts.isNonPositive(add(v.exponent(), ONE)))) {
      return Optional.empty();
    }
    Sym x = Sym.fresh("x", Sym.Domain.REAL, shape, t);
    return undelayed(mul(shape, s))
        .flatMap(inner -> Definite.integrate(inner.substitute(t, x), x, ZERO, t).result());
  }
}
