package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;

import java.util.List;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.linear.SecondOrder;
import org.odekit.symbolic.internal.outcome.Outcome;

/**
 * y' = a + b*y + c*y^2 has the solutions y = -u'/(c*u), where u'' - (b + c'/c)*u' + a*c*u = 0. One
 * solution u gives a branch of its own, which the general one reaches only as its constant grows.
 */
final class Riccati implements OdeMethod {
  @Override
  public String name() {
    return "Riccati";
  }

  @Override
  public List<Branch> solve(Ode ode, Derivation work) {
    Sym x = ode.x();
    List<Expr> f =
        ode.slope().flatMap(slope -> Algebra.coefficients(slope, ode.y())).orElse(List.of());
    if (f.size() != 3) {
      return List.of();
    }
    Expr c = f.get(2);
    Expr p = Algebra.cancel(neg(add(f.get(1), div(Derivative.of(c, x), c))));
    Expr q = Algebra.cancel(mul(f.get(0), c));
    if (!(SecondOrder.basis(p, q, x, work.given().start())
        instanceof Outcome.Solved<List<Expr>> basis)) {
      return List.of();
    }
    Sym u = Sym.fresh("u", Sym.Domain.REAL, ode.residual(), x);
    work.step(
        "This is Riccati's equation. It is linear in u, if the unknown is",
        neg(div(u.primed(1), mul(c, u))));
    work.include(basis);
    Expr first = basis.value().get(0);
    Expr second = basis.value().get(1);
    // A factor that the two share only adds a term to y.
    Expr shared = mul(first.factors().stream().filter(second.factors()::contains).toList());
    Expr cofactor = add(mul(work.constant(), div(first, shared)), div(second, shared));
    return Stream.of(mul(shared, cofactor), first)
        .map(solution -> Branch.explicit(ode.y(), fromLinear(solution, c, x)))
        .toList();
  }

  private static Expr fromLinear(Expr solution, Expr c, Sym x) {
    return Simplify.simplify(
        add(
            solution.factors().stream()
                .map(f -> neg(div(Derivative.of(f, x), mul(c, f))))
                .toList()));
  }
}
