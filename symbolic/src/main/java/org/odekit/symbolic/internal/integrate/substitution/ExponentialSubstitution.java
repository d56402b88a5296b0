package org.odekit.symbolic.internal.integrate.substitution;

import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Logarithms;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.LinearForm;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.number.Rational;

/** u = exp(k*x), where x occurs only in exponentials whose rates are multiples of k. */
public final class ExponentialSubstitution implements IntegrationRule {
  /** The u of exp(u), or u*ln(a) of a^u. */
  public static Optional<Expr> exponentOf(Expr node, Sym x) {
    if (node.is(Fn.EXP)) {
      return Optional.of(node.args().get(0));
    }
    return node instanceof Pow && node.base().freeOf(x)
        ? Optional.of(mul(node.exponent(), Logarithms.expand(ln(node.base()))))
        : Optional.empty();
  }

  @Override
  public Optional<Antiderivative> integrate(Expr given, Sym x, IntegralSearch search) {
    Expr f = Trig.hyperbolicToExponentials(given);
    Map<Expr, LinearForm> lines = new LinkedHashMap<>();
    for (Expr node : f.find(node -> node.has(x) && !node.args().isEmpty())) {
      exponentOf(node, x)
          .flatMap(exponent -> LinearForm.of(exponent, x))
          .ifPresent(line -> lines.put(node, line));
    }
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    Map.Entry<Expr, LinearForm> first = lines.entrySet().iterator().next();
    Map<Expr, Rational> ratios = new LinkedHashMap<>();
    for (Map.Entry<Expr, LinearForm> entry : lines.entrySet()) {
      if (!(Algebra.cancel(div(entry.getValue().slope(), first.getValue().slope()))
          instanceof Num ratio)) {
        return Optional.empty();
      }
      ratios.put(entry.getKey(), ratio.value());
    }
    Rational unit = ratios.values().stream().reduce(Rational.ZERO, Rational::gcd);
    if (looksNegative(first.getValue().slope())
        && ratios.values().stream().anyMatch(ratio -> ratio.signum() < 0)) {
      unit = unit.negate();
    }
    Expr meaning =
        first.getKey().is(Fn.EXP)
            ? exp(mul(unit, first.getKey().args().get(0)))
            : pow(first.getKey().base(), mul(unit, first.getKey().exponent()));
    Sym u = IntegralSearch.variableFor(meaning, f);
    Map<Expr, Expr> powers = new HashMap<>();
    for (Map.Entry<Expr, Rational> entry : ratios.entrySet()) {
      Expr scale =
          Simplify.simplify(
              exp(
                  sub(
                      Objects.requireNonNull(lines.get(entry.getKey())).offset(),
                      mul(entry.getValue(), first.getValue().offset()))));
      powers.put(entry.getKey(), mul(scale, pow(u, entry.getValue().divide(unit))));
    }
    Expr rate = mul(unit, first.getValue().slope());
    Expr g = div(f.substitute(powers), mul(rate, u));
    Expr logarithm = mul(unit, exponentOf(first.getKey(), x).orElseThrow());
    return g.has(x)
        ? Optional.empty()
        : search.substituting(
            u, meaning, g, value -> value.substitute(Map.of(ln(u), logarithm, u, meaning)));
  }
}
