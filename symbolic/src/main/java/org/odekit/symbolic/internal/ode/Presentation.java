package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.ArrayList;
import java.util.List;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/** Writes a solution as a textbook does. */
final class Presentation {
  private Presentation() {}

  /** With the terms gathered by their functions of x, unless another form is far shorter. */
  static Expr of(Expr formula, Sym x) {
    if (formula.has(Fn.ROOTSUM)) {
      return RootSums.merged(Algebra.collect(formula, x), x);
    }
    List<Expr> terms = new ArrayList<>();
    Algebra.byFactorsIn(formula, x)
        .forEach((shape, c) -> terms.add(mul(Simplify.simplify(c), shape)));
    Expr simple = Simplify.simplify(formula);
    return 3 * Size.of(simple) < 2 * Size.of(add(terms)) ? simple : add(terms);
  }
}
