package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.first.slope.Ansatz;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;

/**
 * Looks for an integrating factor v^(-1/k) of a rational equation, with v a polynomial. That finds
 * invariant curves without knowing them first, since n*v_x - m*v_y = k*(n_x - m_y)*v is linear.
 */
final class PolynomialFactor implements FirstOrderMethod {
  private static final int DEGREE = 6;

  @Override
  public String name() {
    return "integrating factor";
  }

  @Override
  public Optional<Expr> firstIntegral(SlopeField given, OdeContext work) {
    if (!Algebra.isRational(given.f(), given.x()) || !Algebra.isRational(given.f(), given.y())) {
      return Optional.empty();
    }
    SlopeField slope = given.cleared();
    Sym m = Sym.real("(m)");
    Sym n = Sym.real("(n)");
    Sym curl = Sym.real("(curl)");
    Ansatz ansatz = new Ansatz(slope, Map.of(m, slope.m(), n, slope.n(), curl, slope.curl()));
    List<Expr> monomials = Ansatz.monomials(slope, DEGREE);
    for (Expr k : List.of(ONE, TWO, num(2, 3), HALF, num(3))) {
      List<Expr> images =
          monomials.stream()
              .map(
                  v ->
                      add(
                          mul(n, Derivative.of(v, slope.x())),
                          neg(mul(m, Derivative.of(v, slope.y()))),
                          mul(k, curl, v)))
              .toList();
      Optional<List<Expr>> weights = ansatz.relations(images).findFirst();
      if (weights.isPresent()) {
        Expr v = Algebra.factor(Ansatz.sum(weights.get(), monomials));
        Expr factor =
            mul(
                v.factors().stream()
                    .filter(slope::varies)
                    .map(part -> pow(part.base(), neg(div(part.exponent(), k))))
                    .toList());
        return ExactEquation.withFactor(factor, slope, work);
      }
    }
    return Optional.empty();
  }
}
