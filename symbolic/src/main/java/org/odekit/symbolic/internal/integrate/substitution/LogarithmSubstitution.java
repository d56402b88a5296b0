package org.odekit.symbolic.internal.integrate.substitution;

import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;

/**
 * u = ln(c*x^n) in x^m*g(u). Then x^(m + 1) is exp((m + 1)*u/n) times a factor that is constant on
 * each side of 0.
 */
public final class LogarithmSubstitution implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    Set<Expr> logarithms = f.find(node -> node.is(Fn.LN) && node.has(x));
    if (logarithms.size() != 1) {
      return Optional.empty();
    }
    Expr meaning = logarithms.iterator().next();
    Sym u = IntegralSearch.variableFor(meaning, f);
    FactorSplit parts = FactorSplit.of(mul(x, f).substitute(meaning, u), x);
    Expr power = parts.varying();
    Expr n = mul(x, Derivative.of(meaning, x));
    if (n.has(x)
        || n.isOne()
        || !power.base().equals(x)
        || power.exponent().has(x)
        || power.has(u)) {
      return Optional.empty();
    }
    Expr rate = div(power.exponent(), n);
    Expr scale = div(power, mul(n, pow(meaning.args().get(0), rate)));
    return search
        .substituting(u, meaning, mul(parts.constant(), exp(mul(rate, u))))
        .map(found -> found.times(scale));
  }
}
