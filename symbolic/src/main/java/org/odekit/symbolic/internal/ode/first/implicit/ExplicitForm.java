package org.odekit.symbolic.internal.ode.first.implicit;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.first.slope.RootSplitting;

/** Writes the explicit solution of a first-order equation as a textbook would. */
public final class ExplicitForm {
  private ExplicitForm() {}

  /**
   * In a form that divides by as few parameters as it can, so that it also holds where they are 0.
   */
  static Expr particular(Expr value, Sym x) {
    Expr simple = simplified(value);
    Expr joined = Algebra.together(simple);
    boolean fewerDivisors = divisors(joined, x) < divisors(simple, x);
    Expr best = fewerDivisors && Size.of(joined) <= 2 * Size.of(simple) ? joined : simple;
    return asHyperbolicTangent(best, x).map(form -> Size.shortest(best, form)).orElse(best);
  }

  private static int divisors(Expr value, Sym x) {
    return value
        .find(node -> node.freeOf(x) && !node.isConstant() && looksNegative(node.exponent()))
        .size();
  }

  /** A power of a sum stays: multiplied out, it would hide its zero and lose digits near it. */
  public static Expr simplified(Expr found) {
    Expr value = found.transform(ExplicitForm::withRootBelow);
    boolean power =
        value.withoutCoefficient().exponent() instanceof Num n
            && n.isInteger()
            && n.value().signum() > 0
            && !n.isOne();
    Expr base = value.withoutCoefficient().base();
    return power
        ? mul(
            value.coefficient(),
            pow(Simplify.simplify(base), value.withoutCoefficient().exponent()))
        : Simplify.simplify(value);
  }

  /** sqrt(1/p) as 1/sqrt(p), which is the same wherever it is real. */
  private static Expr withRootBelow(Expr node) {
    return node instanceof Pow && !node.exponent().isInteger() && !node.base().isConstant()
        ? RootSplitting.power(node.base(), node.exponent())
        : node;
  }

  /** For a multiple of (1 - exp(w))/(1 + exp(w)). */
  private static Optional<Expr> asHyperbolicTangent(Expr value, Sym x) {
    Set<Expr> growths = value.find(node -> node.is(Fn.EXP) && node.has(x));
    if (growths.size() != 1) {
      return Optional.empty();
    }
    Expr growth = growths.iterator().next();
    Expr scale = Algebra.cancel(mul(value, div(add(growth, ONE), sub(growth, ONE))));
    return scale.has(x)
        ? Optional.empty()
        : Optional.of(mul(Simplify.simplify(scale), call(Fn.TANH, div(growth.args().get(0), 2))));
  }
}
