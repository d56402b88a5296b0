package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.Solver;

/** Equations that become separable in u = y/x, or in u = y + k*x. */
final class Substituted implements OdeMethod {
  @Override
  public String name() {
    return "substitution";
  }

  @Override
  public List<Branch> solve(Ode ode, Derivation work) {
    Sym x = ode.x();
    Sym y = ode.y();
    Expr f = ode.slope().orElse(ZERO);
    if (f.freeOf(y)) {
      return List.of();
    }
    Sym u = Sym.fresh("u", Sym.Domain.REAL, ode.residual(), x);
    Expr k = Algebra.cancel(div(Derivative.of(f, x), Derivative.of(f, y)));
    boolean shifted = k.freeOf(x) && k.freeOf(y);
    Expr inU = shifted ? sub(u, mul(k, x)) : mul(u, x);
    Expr back = shifted ? add(y, mul(k, x)) : div(y, x);
    Expr slope = div(sub(f.substitute(y, inU), Derivative.of(inU, x)), Derivative.of(inU, u));
    Optional<List<Expr>> parts =
        Separable.split(
            slope.transform(n -> n.args().isEmpty() ? n : n.map(Algebra::cancel)), u, x);
    if (parts.isEmpty()) {
      return List.of();
    }
    work.step("The variables separate with the new unknown", back);
    List<Expr> singular =
        Solver.solve(parts.get().get(1), u).values().stream()
            .map(root -> inU.substitute(u, root))
            .toList();
    Expr integral = Separable.firstIntegral(parts.get(), u, x, work).substitute(u, back);
    return Relations.ofFirstIntegral(Simplify.simplify(integral), singular, ode, work);
  }
}
