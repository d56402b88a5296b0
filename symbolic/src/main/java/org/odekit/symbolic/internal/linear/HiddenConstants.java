package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.eval.ZeroTest;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Step;

/**
 * The variable t = integral of sqrt(+-q) gives y'' + p*y' + q*y = 0 constant coefficients if any
 * does: the equation becomes y'' + k*y' +- y = 0, with k = (q'/q + 2*p)/(2*sqrt(+-q)).
 */
final class HiddenConstants {
  private HiddenConstants() {}

  static List<FundamentalSystem> solve(Expr p, Expr q, IndependentVariable variable) {
    Sym x = variable.symbol();
    Expr drift = add(div(Derivative.of(q, x), mul(2, q)), p);
    if (ZeroTest.of(Derivative.of(div(pow(drift, 2), q), x)) != ZeroTest.Verdict.ZERO) {
      return List.of();
    }
    Expr speed = FactoredSolution.of(sqrt(Simplify.simplify(q)), variable);
    Expr stiffness = Simplify.simplify(Algebra.cancel(div(q, pow(speed, 2))));
    Expr damping =
        Algebra.isZero(drift) ? ZERO : Simplify.simplify(Algebra.cancel(div(drift, speed)));
    if (stiffness.has(x) || damping.has(x)) {
      return List.of();
    }
    Quadratures quadratures = new Quadratures(variable);
    Expr t = quadratures.integral(speed);
    Expr square = Algebra.cancel(sub(div(pow(damping, 2), 4), stiffness));
    List<Expr> pair = square.isZero() ? List.of(ONE, t) : quadratures.pair(square, t);
    Expr decay = quadratures.exponentialOf(mul(num(-1, 2), damping, t));
    return List.of(
        FundamentalSystem.of(
                "change of variable",
                Step.of("The coefficients are constant in the variable", t),
                mul(decay, pair.get(0)),
                mul(decay, pair.get(1)))
            .given(quadratures.conditions()));
  }
}
