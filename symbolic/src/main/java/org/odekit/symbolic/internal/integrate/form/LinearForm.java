package org.odekit.symbolic.internal.integrate.form;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;

/** slope*x + offset, with a slope that is not zero. */
public record LinearForm(Expr slope, Expr offset) {
  public static Optional<LinearForm> of(Expr value, Sym x) {
    if (value.equals(x)) {
      return Optional.of(new LinearForm(ONE, ZERO));
    }
    if (!Algebra.isRational(value, x) || value.any(node -> node instanceof Pow && node.has(x))) {
      return Optional.empty();
    }
    Expr slope = Derivative.of(value, x);
    return slope.has(x) || slope.isZero()
        ? Optional.empty()
        : Optional.of(new LinearForm(slope, value.substitute(x, ZERO)));
  }

  /** The x at which the line has this value. */
  public Expr inverse(Expr value) {
    return div(sub(value, offset), slope);
  }
}
