package org.odekit.symbolic.internal.integrate.substitution;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sign;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.Optional;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;

/**
 * u = x^2 in an even integrand with a root inside a root. The inner one becomes that of a line or a
 * quadratic, and the antiderivative is continued to negative x as an odd function.
 */
public final class EvenRoots implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    if (x.domain() != Sym.Domain.REAL
        || !f.any(node -> isRoot(node, x) && node.base().any(inner -> isRoot(inner, x)))
        || !f.substitute(x, neg(x)).equals(f)) {
      return Optional.empty();
    }
    Expr square = pow(x, 2);
    Sym u = IntegralSearch.variableFor(square, f);
    return search.substituting(
        u,
        square,
        div(f.substitute(x, sqrt(u)), mul(2, sqrt(u))),
        value -> mul(sign(x), sub(value.substitute(u, square), atZero(value, u))));
  }

  private static Expr atZero(Expr value, Sym u) {
    return Budget.ifDefined(() -> value.substitute(u, ZERO)).orElse(ZERO);
  }

  private static boolean isRoot(Expr node, Sym x) {
    return node instanceof Pow && !node.exponent().isInteger() && node.base().has(x);
  }
}
