package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * 1/y solves Riccati's equation too, with a and c exchanged in a + b*y + c*y^2. The zeros of c are
 * singular points of the linear equation, so the reciprocal's may have fewer.
 */
final class RiccatiReciprocal implements FirstOrderMethod {
  @Override
  public String name() {
    return "Riccati";
  }

  @Override
  public Optional<Expr> firstIntegral(Slope slope, Derivation work) {
    List<Expr> f = slope.coefficients();
    if (f.size() != 3 || f.get(0).isZero() || Algebra.numerator(f.get(2)).freeOf(slope.x())) {
      return Optional.empty();
    }
    Sym u = slope.fresh("u");
    Expr rate = neg(Ansatz.sum(f, List.of(pow(u, 2), u, ONE)));
    return FirstOrder.inUnknown(slope, u, div(ONE, slope.y()), rate, List.of(new Riccati()), work);
  }
}
