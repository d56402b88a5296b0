package org.odekit.symbolic.internal.laplace;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.definite.Definite;
import org.odekit.symbolic.internal.definite.method.LaplaceTable;
import org.odekit.symbolic.internal.definite.quadrature.IntegralCheck;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.Integrator;
import org.odekit.symbolic.internal.limit.Limits;
import org.odekit.symbolic.internal.limit.Side;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * The Laplace transform: each term is taken apart by the rules for delays, exponentials and powers
 * of t, down to a function with a known transform. Anything else is integrated.
 */
public final class Laplace {
  private static final long STEPS = 20_000_000;

  private final Sym t;
  private final Sym s;

  /** The conditions on the transform's variable and on the parameters. */
  private final Set<Expr> conditions = new LinkedHashSet<>();

  private Laplace(Sym t, Sym s) {
    this.t = t;
    this.s = s;
  }

  /** For a positive symbol s; the result is checked against quadrature. */
  public static Outcome<Expr> of(Expr f, Sym time, Sym s) {
    Sym t = Sym.positive(time.name());
    Expr causal = f.substitute(time, t);
    Laplace rules = new Laplace(t, s);
    Optional<Expr> value =
        Budget.attempt(STEPS, () -> rules.ofSum(causal, ZERO)).map(Simplify::simplify);
    List<Expr> conditions = Signs.strongest(rules.conditions);
    Sym x = Sym.real(time.name());
    Expr integrand = mul(causal, exp(neg(mul(s, t)))).substitute(t, x);
    if (value.isPresent()
        && IntegralCheck.overHalfLine(integrand, x, value.get(), conditions)
            != IntegralCheck.Verdict.DIFFERS) {
      return new Outcome.Solved<>(value.get(), conditions, "Laplace transform", List.of());
    }
    return Definite.integrate(integrand, x, ZERO, INF);
  }

  /** The transform of f*exp(rate*t). */
  private Optional<Expr> ofSum(Expr f, Expr rate) {
    Expr opened = Trig.hyperbolicToExponentials(f).transform(node -> withBaseE(node, t));
    Expr sum = ZERO;
    Expr overT = ZERO;
    for (Expr term : Trig.reduce(opened).terms()) {
      if (term.factors().stream()
          .anyMatch(
              v -> v.base().equals(t) && v.exponent().isInteger() && looksNegative(v.exponent()))) {
        overT = add(overT, term);
      } else {
        Optional<Expr> part = ofTerm(term, rate);
        if (part.isEmpty()) {
          return part;
        }
        sum = add(sum, part.get());
      }
    }
    Expr known = sum;
    return overT.isZero()
        ? Optional.of(sum)
        : dividedByT(overT, rate).map(rest -> add(known, rest));
  }

  static Expr withBaseE(Expr node, Sym variable) {
    if (node instanceof Pow && node.exponent().has(variable) && Facts.isPositive(node.base())) {
      return exp(mul(node.exponent(), ln(node.base())));
    }
    return node;
  }

  /** Dividing by t integrates the transform from s on. */
  private Optional<Expr> dividedByT(Expr f, Expr rate) {
    if (!(Limits.of(f, t, ZERO, Side.RIGHT)
        .result()
        .filter(limit -> !isInfinite(limit))
        .isPresent())) {
      return Optional.empty();
    }
    return ofSum(Algebra.expand(mul(f, t)), rate)
        .flatMap(transform -> Integrator.integrate(transform, s).result())
        .flatMap(
            primitive ->
                Limits.of(primitive, s, INF, Side.LEFT).result().map(end -> sub(end, primitive)));
  }

  private Optional<Expr> ofTerm(Expr term, Expr outerRate) {
    Expr constant = ONE;
    Expr rate = outerRate;
    Expr power = ZERO;
    Expr rest = ONE;
    for (Expr factor : term.factors()) {
      List<Expr> c =
          factor.is(Fn.EXP) || factor.is(Fn.STEP)
              ? Algebra.coefficients(factor.args().get(0), t).orElse(List.of())
              : List.of();
      if (factor.freeOf(t)) {
        constant = mul(constant, factor);
      } else if (c.size() == 2 && factor.is(Fn.STEP)) {
        return switched(div(term, factor), c, outerRate);
      } else if (c.size() == 2) {
        constant = mul(constant, exp(c.get(0)));
        rate = add(rate, c.get(1));
      } else if (factor.base().equals(t)) {
        power = factor.exponent();
      } else {
        rest = mul(rest, factor);
      }
    }
    Expr scale = constant;
    Expr p = sub(s, rate);
    need(call(Fn.GT, p, ZERO));
    if (rest.isOne()) {
      Expr order = add(power, ONE);
      return need(call(Fn.GT, order, ZERO))
          ? Optional.of(mul(scale, call(Fn.GAMMA, order), pow(p, neg(order))))
          : Optional.empty();
    }
    // A Bessel function of a root has a transform together with a power of t.
    boolean besselOfRoot =
        rest.is(Fn.BESSELJ)
            && Facts.isPositive(div(rest.args().get(1), sqrt(t)))
            && div(rest.args().get(1), sqrt(t)).freeOf(t);
    Expr whole = besselOfRoot ? sub(power, div(rest.args().get(0), 2)) : power;
    if (!(whole instanceof Num n) || !n.value().isInt() || n.value().signum() < 0) {
      return Optional.empty();
    }
    int times = n.value().intValueExact();
    Expr shape = rest;
    return (besselOfRoot
            ? Optional.of(ofBessel(shape, p))
            : LaplaceTable.of(shape, t, p).or(() -> ofSwitching(shape, p)))
        .filter(pair -> need(pair.condition()))
        .map(pair -> mul(scale, pow(MINUS_ONE, times), Derivative.of(pair.transform(), s, times)));
  }

  /** Of t^(nu/2)*besselj(nu, a*sqrt(t)). */
  private LaplaceTable.Pair ofBessel(Expr bessel, Expr p) {
    Expr nu = bessel.args().get(0);
    Expr half = div(bessel.args().get(1), mul(2, sqrt(t)));
    return new LaplaceTable.Pair(
        div(mul(pow(half, nu), exp(neg(div(pow(half, 2), p)))), pow(p, add(nu, ONE))),
        call(Fn.GT, nu, MINUS_ONE));
  }

  /**
   * Staircases and sawteeth cell by cell; other switching functions, periodic ones too, by
   * integration.
   */
  private Optional<LaplaceTable.Pair> ofSwitching(Expr f, Expr p) {
    if (!f.any(node -> node instanceof Call call && call.fn().isPiecewise() && call.has(t))) {
      return Optional.empty();
    }
    Sym rate = Sym.fresh("p", Sym.Domain.POSITIVE, f, p);
    Sym x = Sym.real(t.name());
    return StaircaseTransform.of(f, t, rate)
        .or(
            () ->
                Definite.integrate(mul(f, exp(neg(mul(rate, t)))).substitute(t, x), x, ZERO, INF)
                            instanceof Outcome.Solved<Expr> found
                        && !found.value().has(Fn.INTEGRAL)
                    ? Optional.of(
                        new LaplaceTable.Pair(
                            found.value(),
                            found.conditions().stream().reduce(TRUE, (a, b) -> call(Fn.AND, a, b))))
                    : Optional.empty())
        .map(
            pair ->
                new LaplaceTable.Pair(
                    pair.transform().substitute(rate, p), pair.condition().substitute(rate, p)));
  }

  private boolean need(Expr condition) {
    Expr decided = Signs.decide(condition);
    conditions.addAll(decided.is(Fn.AND) ? decided.args() : List.of(decided));
    return !decided.equals(FALSE);
  }

  /** f times a step, up or down, whose argument has these coefficients. */
  private Optional<Expr> switched(Expr f, List<Expr> c, Expr rate) {
    Expr delay = neg(div(c.get(0), c.get(1)));
    Sign direction = Signs.of(c.get(1));
    if (!direction.isStrict() || !need(call(Fn.GE, delay, ZERO))) {
      return Optional.empty();
    }
    Optional<Expr> late =
        ofSum(
                f.substitute(t, add(t, delay))
                    .transform(n -> n instanceof Call ? n.map(Algebra::expand) : n),
                rate)
            .map(
                value ->
                    mul(exp(Algebra.expand(mul(delay, sub(rate, s)))), Simplify.simplify(value)));
    return direction == Sign.POSITIVE
        ? late
        : late.flatMap(tail -> ofSum(f, rate).map(all -> sub(all, tail)));
  }
}
