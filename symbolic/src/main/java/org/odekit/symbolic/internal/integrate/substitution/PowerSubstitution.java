package org.odekit.symbolic.internal.integrate.substitution;

import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.number.Rational;

/** u = x^k, where x*f is a function of that power. */
public final class PowerSubstitution implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    Expr scaled = add(f.terms().stream().map(term -> mul(term, x)).toList());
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
    if (k.isOne()) {
      return Optional.empty();
    }
    Expr meaning = pow(x, k);
    Sym u = IntegralSearch.variableFor(meaning, f);
    Map<Expr, Expr> images = new HashMap<>();
    ratios.forEach((power, ratio) -> images.put(power, pow(u, ratio.divide(unit))));
    Expr logarithm = mul(k, k.isInteger() ? ln(abs(x)) : ln(x));
    return search.substituting(
        u,
        meaning,
        div(scaled.substitute(images), mul(k, u)),
        value -> value.substitute(Map.of(ln(abs(u)), logarithm, u, meaning)));
  }

  private static void collect(Expr value, Sym x, Set<Expr> powers) {
    if (value.base().equals(x)) {
      powers.add(value);
    } else if (value.has(x)) {
      value.args().forEach(arg -> collect(arg, x, powers));
    }
  }
}
