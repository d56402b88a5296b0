package org.odekit.symbolic.internal.integrate.substitution;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;

/** Moves the origin to the mean of the roots of a polynomial under a root or a symbolic power. */
public final class CentringSubstitution implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    List<Expr> powers =
        f.factors().stream().filter(factor -> !Algebra.isRational(factor, x)).toList();
    if (powers.size() != 1 || powers.get(0).exponent().has(x)) {
      return Optional.empty();
    }
    Expr power = powers.get(0);
    List<Expr> c = Algebra.coefficients(power.base(), x).orElse(List.of());
    int degree = c.size() - 1;
    if (degree < 2 || c.get(degree - 1).isZero()) {
      return Optional.empty();
    }
    Expr shift = div(c.get(degree - 1), mul(degree, c.get(degree)));
    Sym u = IntegralSearch.variableFor(add(x, shift), f);
    Expr moved = Algebra.collect(power.base().substitute(x, sub(u, shift)), u);
    // Only a symmetry, which shows as missing powers, makes the integral easier.
    return moved.terms().stream().filter(term -> term.has(u)).count()
            > (degree + 1) / 3 + degree / 4
        ? Optional.empty()
        : search.substituting(
            u,
            add(x, shift),
            mul(div(f, power).substitute(x, sub(u, shift)), pow(moved, power.exponent())),
            value -> value.substitute(Map.of(moved, power.base(), u, add(x, shift))));
  }
}
