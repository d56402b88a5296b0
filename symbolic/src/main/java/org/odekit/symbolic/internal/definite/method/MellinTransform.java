package org.odekit.symbolic.internal.definite.method;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Logarithms;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.limit.Series;
import org.odekit.symbolic.internal.limit.Side;
import org.odekit.symbolic.internal.limit.Zeta;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Integrals over the positive numbers, term by term as Mellin transforms. A power of a logarithm is
 * a derivative by an exponent. Terms that converge only together are continued analytically in the
 * power of u: their poles cancel, and their finite parts add up to the integral.
 */
final class MellinTransform {
  static final Sym SHIFT = Sym.real("(shift)");
  private static final int MOST_TERMS = 40;

  private MellinTransform() {}

  static Optional<DefiniteMethod.Candidate> integrate(Expr f, Sym u) {
    return termByTerm(terms(f, u), f, u).or(() -> withLogarithmWhole(f, u));
  }

  /** A power of one logarithm, whose argument becomes a factor of the kernel. */
  private static Optional<DefiniteMethod.Candidate> withLogarithmWhole(Expr f, Sym u) {
    List<Expr> logs = f.factors().stream().filter(v -> isLogarithm(v, u)).toList();
    if (logs.size() != 1 || logs.get(0).exponent().isOne()) {
      return Optional.empty();
    }
    Expr log = pow(ln(Algebra.factor(logs.get(0).base().args().get(0))), logs.get(0).exponent());
    return termByTerm(
        terms(div(f, logs.get(0)), u).stream().map(term -> mul(term, log)).toList(), f, u);
  }

  private static Optional<DefiniteMethod.Candidate> termByTerm(List<Expr> terms, Expr f, Sym u) {
    if (terms.size() > MOST_TERMS) {
      return Optional.empty();
    }
    Map<Integer, Expr> byLogPower = new TreeMap<>();
    Set<Expr> conditions = new LinkedHashSet<>();
    for (Expr term : terms) {
      Expr log =
          term.factors().stream()
              .filter(v -> isLogarithm(v, u))
              .min(Comparator.comparingInt(Expr::size))
              .orElse(ONE);
      Expr shifted = log.isOne() ? u : log.base().args().get(0);
      Optional<DefiniteMethod.Candidate> found =
          transform(mul(div(term, log), pow(shifted, SHIFT)), u);
      if (found.isEmpty()) {
        log = ONE;
        found = transform(mul(term, pow(u, SHIFT)), u);
      }
      // A transform that has lost the shift cannot be differentiated by it.
      if (found.isEmpty()
          || (!log.isOne() && !found.get().value().isZero() && found.get().value().freeOf(SHIFT))) {
        return Optional.empty();
      }
      int power = log.isOne() ? 0 : log.exponent().coefficient().intValueExact();
      byLogPower.merge(power, found.get().value(), (a, b) -> add(a, b));
      found
          .get()
          .conditions()
          .forEach(c -> conditions.add(Signs.decide(c.substitute(SHIFT, ZERO))));
    }
    boolean continued = conditions.remove(FALSE);
    // The strips of the single terms say nothing of where a sum that is continued converges.
    boolean stripMoves =
        f.any(
            node ->
                conditions.stream()
                    .anyMatch(
                        c ->
                            node.has(u)
                                && node.exponent().freeOf(u)
                                && node.exponent().symbols().stream().anyMatch(c::has)));
    if (continued && (stripMoves || (terms.size() == 1 && byLogPower.containsKey(0)))) {
      return Optional.empty();
    }
    Optional<Expr> total = Optional.of(ZERO);
    for (var part : byLogPower.entrySet()) {
      total =
          total.flatMap(
              sum -> derivative(part.getValue(), part.getKey()).map(value -> add(sum, value)));
    }
    return total.map(
        value ->
            new DefiniteMethod.Candidate(
                value.transform(Zeta::simplified).transform(MellinTransform::elementaryBessel),
                List.copyOf(conditions)));
  }

  /** Over the whole line, by u = exp(k*x) with the rate k of an exponential in a denominator. */
  static Optional<DefiniteMethod.Candidate> overLine(Expr given, Sym x) {
    Expr f = Trig.hyperbolicToExponentials(given);
    Expr rate =
        f.find(node -> node.base() instanceof Add && Facts.isNegative(node.exponent())).stream()
            .flatMap(divisor -> divisor.find(node -> node.is(Fn.EXP)).stream())
            .map(node -> abs(Derivative.of(node.args().get(0), x)))
            .filter(k -> k.freeOf(x) && Facts.isPositive(k))
            .findFirst()
            .orElse(ONE);
    Sym u = Sym.fresh("u", Sym.Domain.POSITIVE, f);
    return integrate(div(f.substitute(x, div(ln(u), rate)), mul(rate, u)), u);
  }

  /** besselk of half an odd order, by the recurrence down to the orders ±1/2. */
  private static Expr elementaryBessel(Expr node) {
    if (!node.is(Fn.BESSELK) || !add(node.args().get(0), HALF).isInteger()) {
      return node;
    }
    Expr z = node.args().get(1);
    Expr lower = mul(sqrt(div(PI, mul(2, z))), exp(neg(z)));
    Expr current = lower;
    for (Rational order = Rational.HALF;
        order.compareTo(node.args().get(0).coefficient().abs()) < 0;
        order = order.add(Rational.ONE)) {
      Expr next = Algebra.expand(add(lower, div(mul(TWO, num(order), current), z)));
      lower = current;
      current = next;
    }
    return current;
  }

  private static boolean isLogarithm(Expr factor, Sym u) {
    return factor.base().is(Fn.LN)
        && factor.has(u)
        && factor.exponent().isInteger()
        && Facts.isPositive(factor.exponent());
  }

  /** The finite part of a derivative by the shift, at zero. */
  private static Optional<Expr> derivative(Expr value, int times) {
    return Budget.ifDefined(() -> Derivative.of(value, SHIFT, times).substitute(SHIFT, ZERO))
        .or(
            () ->
                Series.oneSided(value, SHIFT, ZERO, Side.RIGHT, times + 1)
                    .result()
                    .map(
                        series ->
                            mul(
                                call(Fn.GAMMA, num(times + 1)),
                                series.terms().getOrDefault(num(times), ZERO))));
  }

  /**
   * Products of powers of irreducible bases, with sums of waves and of logarithms multiplied out.
   */
  private static List<Expr> terms(Expr f, Sym u) {
    Expr factored =
        Trig.hyperbolicToExponentials(f)
            .transform(
                node -> {
                  if (node.is(Fn.LN) && node.has(u)) {
                    return Logarithms.expand(ln(Algebra.factor(node.args().get(0))));
                  }
                  if (node.is(Fn.EXP) && node.has(ln(u))) {
                    return Logarithms.asPower(node, u);
                  }
                  if (!(node instanceof Pow) || node.freeOf(u)) {
                    return node;
                  }
                  return node.exponent().has(u)
                      ? exp(mul(node.exponent(), ln(node.base())))
                      : node.base() instanceof Add
                              && !(node.exponent().isInteger() && Facts.isPositive(node.exponent()))
                          ? pow(Algebra.factor(node.base()), node.exponent())
                          : node;
                });
    List<Expr> terms = new ArrayList<>();
    for (Expr term : Trig.reduce(factored).terms()) {
      List<Expr> poles =
          term.factors().stream()
              .filter(v -> v.base() instanceof Add && v.has(u) && Algebra.isRational(v, u))
              .toList();
      Expr rational = mul(poles);
      for (Expr part : (poles.size() > 1 ? Algebra.apart(rational, u) : rational).terms()) {
        terms.addAll(Algebra.expand(mul(div(term, rational), part)).terms());
      }
    }
    return terms;
  }

  /** One term: a constant, a power of u, and a kernel. */
  static Optional<DefiniteMethod.Candidate> transform(Expr term, Sym u) {
    Expr constant = ONE;
    Expr s = ONE;
    Expr kernel = ONE;
    for (Expr factor : term.factors()) {
      if (factor.freeOf(u)) {
        constant = mul(constant, factor);
      } else if (factor.base().equals(u)) {
        s = add(s, factor.exponent());
      } else {
        kernel = mul(kernel, factor);
      }
    }
    Expr scale = constant;
    return MellinTable.of(kernel, u, s).map(found -> found.map(value -> mul(scale, value)));
  }
}
