package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.PolynomialRoots;

/** Linear equations with constant coefficients, and Cauchy-Euler's, which have them in ln(x). */
final class ConstantCoefficients implements OdeMethod {
  @Override
  public String name() {
    return "constant coefficients";
  }

  @Override
  public List<Branch> solve(Ode ode, Derivation work) {
    Sym x = ode.x();
    Optional<Ode.Linear> found = ode.linear().map(Ode.Linear::monic);
    if (found.isEmpty()) {
      return List.of();
    }
    List<Expr> c = found.get().coefficients();
    boolean euler = c.stream().anyMatch(coefficient -> coefficient.has(x));
    Sym r = Sym.fresh("r", Sym.Domain.REAL, ode.residual(), x);
    Expr polynomial = ZERO;
    Expr falling = ONE;
    for (int k = 0; k < c.size(); k++) {
      polynomial =
          add(
              polynomial,
              mul(Algebra.cancel(mul(c.get(k), pow(x, euler ? c.size() - 1 - k : 0))), falling));
      falling = mul(falling, euler ? sub(r, num(k)) : r);
    }
    Optional<List<PolynomialRoots.ComplexRoot>> roots =
        polynomial.has(x) ? Optional.empty() : PolynomialRoots.of(polynomial, r, work.positive());
    if (roots.isEmpty()) {
      return List.of();
    }
    work.step("The characteristic polynomial is", Algebra.expand(polynomial));
    roots.get().forEach(root -> work.need(root.conditions()));
    List<Expr> basis = basis(roots.get(), euler ? ln(x) : x);
    if (euler && !basis.stream().allMatch(solution -> Algebra.isRational(solution, x))) {
      work.need(List.of(call(Fn.GT, x, ZERO)));
    }
    work.step("The homogeneous equation has the solutions", basis.toArray(Expr[]::new));
    List<Expr> terms = new ArrayList<>();
    basis.forEach(solution -> terms.add(mul(work.constant(), solution)));
    return Particular.of(found.get(), basis, x, work).stream()
        .map(particular -> Branch.explicit(ode.y(), add(add(terms), particular)))
        .toList();
  }

  private static List<Expr> basis(List<PolynomialRoots.ComplexRoot> roots, Expr t) {
    List<Expr> basis = new ArrayList<>();
    for (PolynomialRoots.ComplexRoot root : roots) {
      Expr angle = mul(root.imaginary(), t);
      Expr growth = t.is(Fn.LN) ? pow(t.args().get(0), root.real()) : exp(mul(root.real(), t));
      for (int k = 0; k < root.multiplicity(); k++) {
        for (Expr wave : angle.isZero() ? List.<Expr>of(ONE) : List.of(cos(angle), sin(angle))) {
          basis.add(mul(pow(t, k), growth, wave));
        }
      }
    }
    return basis;
  }
}
