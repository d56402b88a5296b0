package org.odekit.symbolic.internal.risch;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.ArrayList;
import java.util.List;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Logarithms;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;

/** Writes exponentials so that related ones share a kernel: 4^x is exp(x*ln(2))^2. */
final class Exponentials {
  private Exponentials() {}

  /** Any other kernel is left as it is, save that logarithms of constants are opened. */
  static Expr normal(Expr kernel, Sym x) {
    if (kernel.freeOf(x)) {
      return kernel.is(Fn.LN) ? Logarithms.expand(kernel) : kernel;
    }
    if (kernel instanceof Pow && kernel.base() instanceof Num) {
      return exp(independentTerms(mul(kernel.exponent(), Logarithms.expand(ln(kernel.base()))), x));
    }
    if (kernel instanceof Call call && call.fn().isHyperbolic()) {
      return Trig.byExponentials(call);
    }
    return kernel.is(Fn.EXP) ? exp(independentTerms(kernel.args().get(0), x)) : kernel;
  }

  /**
   * Multiplied out, but never into terms such as x/(x + 1) and 1/(x + 1), whose sum is constant.
   */
  private static Expr independentTerms(Expr exponent, Sym x) {
    List<Expr> terms = new ArrayList<>();
    for (Expr term : exponent.terms()) {
      if (!Algebra.denominator(term).any(node -> node instanceof Add && node.has(x))) {
        terms.add(Algebra.expand(term));
      } else {
        terms.add(Algebra.isRational(term, x) ? Algebra.expand(Algebra.apart(term, x)) : term);
      }
    }
    return add(terms);
  }
}
