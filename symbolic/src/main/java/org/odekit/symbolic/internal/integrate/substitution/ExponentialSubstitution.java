package org.odekit.symbolic.internal.integrate.substitution;

import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Logarithms;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.integrate.form.LinearForm;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.integrate.search.PendingStep;
import org.odekit.symbolic.internal.number.Rational;

/**
 * u = exp(k*x), where x occurs only in exponentials.
 *
 * @param forAnyPowers a rule for powers of u that are not whole, in which case k is a rate that
 *     stands in a sum. Without one, every rate must be a whole multiple of k.
 */
public record ExponentialSubstitution(Optional<IntegrationRule> forAnyPowers)
    implements IntegrationRule {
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
    boolean wholePowers = forAnyPowers.isEmpty();
    Set<Expr> sums = f.find(Add.class::isInstance);
    Map.Entry<Expr, LinearForm> first =
        lines.entrySet().stream()
            .filter(line -> wholePowers || sums.stream().anyMatch(sum -> sum.has(line.getKey())))
            .findFirst()
            .orElse(null);
    if (first == null) {
      return Optional.empty();
    }
    Map<Expr, Expr> ratios = new LinkedHashMap<>();
    lines.forEach(
        (node, line) ->
            ratios.put(node, Algebra.cancel(div(line.slope(), first.getValue().slope()))));
    if (wholePowers && !ratios.values().stream().allMatch(Num.class::isInstance)) {
      return Optional.empty();
    }
    Rational unit =
        wholePowers
            ? ratios.values().stream().map(Expr::coefficient).reduce(Rational.ZERO, Rational::gcd)
            : Rational.ONE;
    if (wholePowers
        && looksNegative(first.getValue().slope())
        && ratios.values().stream().anyMatch(Exprs::looksNegative)) {
      unit = unit.negate();
    }
    Expr meaning =
        first.getKey().is(Fn.EXP)
            ? exp(mul(unit, first.getKey().args().get(0)))
            : pow(first.getKey().base(), mul(unit, first.getKey().exponent()));
    Sym u = IntegralSearch.variableFor(meaning, f);
    Map<Expr, Expr> powers = new HashMap<>();
    for (Map.Entry<Expr, Expr> entry : ratios.entrySet()) {
      Expr scale =
          Simplify.simplify(
              exp(
                  sub(
                      Objects.requireNonNull(lines.get(entry.getKey())).offset(),
                      mul(entry.getValue(), first.getValue().offset()))));
      powers.put(entry.getKey(), mul(scale, pow(u, div(entry.getValue(), num(unit)))));
    }
    Expr rate = mul(unit, first.getValue().slope());
    Expr g = div(f.substitute(powers), mul(rate, u));
    Expr logarithm = mul(unit, exponentOf(first.getKey(), x).orElseThrow());
    UnaryOperator<Expr> back = value -> value.substitute(Map.of(ln(u), logarithm, u, meaning));
    if (wholePowers) {
      return g.has(x) ? Optional.empty() : search.substituting(u, meaning, g, back);
    }
    Expr inverse = new LinearForm(rate, first.getValue().offset()).inverse(ln(u));
    FactorSplit parts =
        FactorSplit.of(g.substitute(x, inverse).transform(node -> Logarithms.asPower(node, u)), u);
    return !parts.varying().any(node -> node.base().equals(u) && !node.exponent().isInteger())
        ? Optional.empty()
        : forAnyPowers
            .flatMap(rule -> rule.integrate(parts.varying(), u, search))
            .map(
                found ->
                    found
                        .times(parts.constant())
                        .undoing(back)
                        .after("substitution", PendingStep.equation("Substitute", u, meaning)));
  }
}
