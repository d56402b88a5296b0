package org.odekit.symbolic.internal.integrate.substitution;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sign;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.number.Rational;

/**
 * u = x^k, where x*f is a function of that power.
 *
 * @param mirrored whether to take an even integrand with a root instead, as a function of an even
 *     power. Its antiderivative for a positive x is continued as an odd function.
 */
public record PowerSubstitution(boolean mirrored) implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    if (mirrored
        && (x.domain() != Sym.Domain.REAL
            || !f.any(
                node ->
                    node instanceof Pow && !node.exponent().isInteger() && node.base().has(x)))) {
      return Optional.empty();
    }
    Expr scaled = mirrored ? f : add(f.terms().stream().map(term -> mul(term, x)).toList());
    Set<Expr> powers = new LinkedHashSet<>();
    collect(scaled, x, powers);
    if (powers.isEmpty() || powers.stream().anyMatch(power -> power.exponent().has(x))) {
      return Optional.empty();
    }
    Expr first = powers.iterator().next().exponent();
    Map<Expr, Rational> ratios = new LinkedHashMap<>();
    for (Expr power : powers) {
      if (!(Algebra.cancel(div(power.exponent(), first)) instanceof Num ratio)) {
        return Optional.empty();
      }
      ratios.put(power, ratio.value());
    }
    Rational gcd = ratios.values().stream().reduce(Rational.ZERO, Rational::gcd);
    Rational unit = looksNegative(first) ? gcd.negate() : gcd;
    Expr k = mul(unit, first);
    if (k.isOne() || (mirrored && !(Facts.isPositive(k) && div(k, 2).isInteger()))) {
      return Optional.empty();
    }
    Expr meaning = pow(x, k);
    Sym u = IntegralSearch.variableFor(meaning, f);
    Map<Expr, Expr> images = new HashMap<>();
    ratios.forEach((power, ratio) -> images.put(power, pow(u, ratio.divide(unit))));
    Expr logarithm = mul(k, k.isInteger() ? ln(abs(x)) : ln(x));
    Expr g = div(scaled.substitute(images), mul(k, u));
    UnaryOperator<Expr> back = value -> value.substitute(Map.of(ln(abs(u)), logarithm, u, meaning));
    if (!mirrored) {
      return search.substituting(u, meaning, g, back);
    }
    return search.substituting(
        u,
        meaning,
        mul(g, pow(u, div(ONE, k))),
        value -> {
          Expr start = Budget.ifDefined(() -> value.substitute(u, ZERO)).orElse(ZERO);
          return mul(sign(x), sub(back.apply(value), start));
        });
  }

  private static void collect(Expr value, Sym x, Set<Expr> powers) {
    if (value.base().equals(x)) {
      powers.add(value);
    } else if (value.has(x)) {
      value.args().forEach(arg -> collect(arg, x, powers));
    }
  }
}
