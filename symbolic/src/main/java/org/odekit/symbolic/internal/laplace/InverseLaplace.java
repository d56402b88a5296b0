package org.odekit.symbolic.internal.laplace;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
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
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.definite.Definite;
import org.odekit.symbolic.internal.definite.method.Pole;
import org.odekit.symbolic.internal.definite.quadrature.IntegralCheck;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.limit.Limits;
import org.odekit.symbolic.internal.limit.Side;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * The inverse Laplace transform, for positive t: rational functions by their poles, delays by
 * steps, and some roots, logarithms and exponentials of roots by their known pairs.
 */
public final class InverseLaplace {
  private static final long STEPS = 5_000_000;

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

  /**
   * For a rational function, unchecked, given that some expressions are positive. The result holds
   * for every real t.
   */
  public static Outcome<Expr> ofRational(Expr transform, Sym s, Sym t, List<Expr> positive) {
    InverseLaplace rules = new InverseLaplace(s, t);
    return rules
        .ofRational(transform, positive)
        .<Outcome<Expr>>map(
            f -> new Outcome.Solved<>(f, List.copyOf(rules.conditions), "poles", List.of()))
        .orElse(new Outcome.Unsolved<>("its poles have no formula"));
  }

  private Optional<Expr> ofSum(Expr f) {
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
      if (part.isEmpty()) {
        return part;
      }
      conditions.add(causal);
      Expr since = sub(t, delay);
      sum = add(sum, mul(call(Fn.STEP, since), part.get().substitute(t, since)));
    }
    return Optional.of(sum);
  }

  private Optional<Expr> undelayed(Expr f) {
    Expr rational = add(f.terms().stream().filter(term -> Algebra.isRational(term, s)).toList());
    Expr others = sub(f, rational);
    Optional<Expr> sum = ofRational(rational, List.of());
    for (Expr term : others.isZero() ? List.<Expr>of() : others.terms()) {
      sum = sum.flatMap(known -> ofTerm(term).map(part -> add(known, part)));
    }
    return sum.or(() -> byDerivative(f)).map(Simplify::simplify);
  }

  private Optional<Expr> ofRational(Expr f, List<Expr> positive) {
    return Pole.of(f, s, positive)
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

  /** Logarithms and arctangents: -F' is the transform of t*f. */
  private Optional<Expr> byDerivative(Expr f) {
    Expr slope = Derivative.of(f, s);
    return Algebra.isRational(slope, s)
            && Limits.of(f, s, INF, Side.LEFT).result().filter(Expr::isZero).isPresent()
        ? ofRational(slope, List.of()).map(value -> div(neg(value), t))
        : Optional.empty();
  }

  private Optional<Expr> ofTerm(Expr term) {
    Expr shape = mul(term.factors().stream().filter(factor -> factor.has(s)).toList());
    return ofPower(shape)
        .or(() -> ofExponential(shape))
        .or(() -> ofRoot(shape))
        .or(() -> integrated(shape))
        .map(value -> mul(div(term, shape), value));
  }

  /** A power of a linear or a quadratic polynomial. */
  private Optional<Expr> ofPower(Expr shape) {
    Expr order = neg(shape.exponent());
    List<Expr> c = Algebra.coefficients(shape.base(), s).orElse(List.of());
    Expr decays = Signs.decide(call(Fn.GT, order, ZERO));
    if (c.size() < 2 || c.size() > 3 || order.has(s) || decays.equals(FALSE)) {
      return Optional.empty();
    }
    conditions.add(decays);
    Expr lead = c.get(c.size() - 1);
    Expr shift = div(c.get(c.size() - 2), mul(c.size() - 1L, lead));
    Expr scale = mul(pow(lead, neg(order)), exp(neg(mul(shift, t))));
    if (c.size() == 2) {
      return Optional.of(mul(scale, power(order)));
    }
    Expr square = Algebra.expand(sub(div(c.get(0), lead), pow(shift, 2)));
    Sign sign = Signs.of(square);
    if (!sign.isStrict()) {
      return Optional.empty();
    }
    Expr a = sqrt(mul(sign.signum(), square));
    Expr nu = sub(order, HALF);
    Expr bessel = call(sign == Sign.POSITIVE ? Fn.BESSELJ : Fn.BESSELI, nu, mul(a, t));
    return Optional.of(
        mul(scale, div(sqrt(PI), call(Fn.GAMMA, order)), pow(div(t, mul(2, a)), nu), bessel));
  }

  /** A power of s times exp(-a*sqrt(s)), as in diffusion, or times exp(-a/s). */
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
    Expr depth = neg(div(decay.args().get(0), sqrt(s)));
    if (depth.has(s)
        || !Facts.isPositive(depth)
        || !(mul(2, order) instanceof Num halves)
        || !halves.value().isInt()
        || halves.value().intValueExact() > 2) {
      return Optional.empty();
    }
    // Each derivative by the depth multiplies the transform by -sqrt(s).
    Sym d = Sym.fresh("d", Sym.Domain.POSITIVE, shape, t);
    int times = 2 - halves.value().intValueExact();
    Expr front = call(Fn.ERFC, div(d, mul(2, sqrt(t))));
    return Optional.of(
        mul(pow(MINUS_ONE, times), Derivative.of(front, d, times)).substitute(d, depth));
  }

  /** 1/((s + b)*sqrt(s + a)), which gives an error function. */
  private Optional<Expr> ofRoot(Expr shape) {
    Expr root =
        shape.factors().stream()
            .filter(v -> v.exponent().equals(neg(HALF)))
            .findFirst()
            .orElse(ONE);
    List<Expr> inner = Algebra.coefficients(root.base(), s).orElse(List.of());
    List<Expr> outer = Algebra.coefficients(div(root, shape), s).orElse(List.of());
    if (inner.size() != 2 || outer.size() != 2) {
      return Optional.empty();
    }
    Expr b = div(outer.get(0), outer.get(1));
    Expr gap = sub(div(inner.get(0), inner.get(1)), b);
    Sign sign = Signs.of(gap);
    Expr size = mul(sign.signum(), gap);
    return sign.isStrict()
        ? Optional.of(
            div(
                mul(
                    exp(neg(mul(b, t))),
                    call(sign == Sign.POSITIVE ? Fn.ERF : Fn.ERFI, sqrt(mul(size, t)))),
                mul(outer.get(1), sqrt(inner.get(1)), sqrt(size))))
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
