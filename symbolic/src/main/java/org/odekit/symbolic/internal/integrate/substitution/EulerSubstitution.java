package org.odekit.symbolic.internal.integrate.substitution;

import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;

/** u = z ± sqrt(a)*x, where z is the square root of a quadratic whose leading a is positive. */
public final class EulerSubstitution implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    for (Expr root :
        f.find(
            node ->
                node instanceof Pow
                    && !node.exponent().isInteger()
                    && mul(2, node.exponent()).isInteger())) {
      List<Expr> c = Algebra.coefficients(root.base(), x).orElse(List.of());
      if (c.size() == 3 && Facts.isPositive(c.get(2))) {
        Expr z = sqrt(root.base());
        Expr falling = sub(z, mul(sqrt(c.get(2)), x));
        Expr slope = mul(f.has(falling) ? -1 : 1, sqrt(c.get(2)));
        Expr meaning = add(z, mul(slope, x));
        Sym u =
            Sym.fresh(
                "u",
                c.get(1).isZero() && Facts.isPositive(c.get(0))
                    ? Sym.Domain.POSITIVE
                    : Sym.Domain.REAL,
                f);
        Expr inverse = div(sub(pow(u, 2), c.get(0)), add(c.get(1), mul(TWO, slope, u)));
        Expr value = Algebra.cancel(sub(u, mul(slope, inverse)));
        Expr g =
            f.transform(
                node ->
                    node instanceof Pow
                            && node.base().equals(root.base())
                            && mul(2, node.exponent()).isInteger()
                        ? pow(value, mul(2, node.exponent()))
                        : node);
        Expr tidy =
            mul(g.substitute(x, inverse), Derivative.of(inverse, u))
                .transform(
                    node ->
                        node instanceof Add && Algebra.isRational(node, u)
                            ? Algebra.factor(node)
                            : node);
        return search.substituting(u, meaning, tidy);
      }
    }
    return Optional.empty();
  }
}
