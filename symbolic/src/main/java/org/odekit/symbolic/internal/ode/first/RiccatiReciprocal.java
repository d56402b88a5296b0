package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.first.slope.Ansatz;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;

/**
 * 1/y solves Riccati's equation too, with a and c exchanged in a + b*y + c*y^2. The zeros of c are
 * singular points of the linear equation, so the reciprocal's may have fewer.
 */
final class RiccatiReciprocal implements CompleteRiccatiMethod {

  @Override
  public Optional<Expr> firstIntegral(List<Expr> f, SlopeField slope, OdeContext work) {
    if (Algebra.numerator(f.get(2)).freeOf(slope.x())) {
      return Optional.empty();
    }
    Sym u = slope.fresh("u");
    Expr rate = neg(Ansatz.sum(f, List.of(pow(u, 2), u, ONE)));
    return FirstOrderMethods.inUnknown(
        slope, u, div(ONE, slope.y()), rate, List.of(new Riccati()), work);
  }
}
