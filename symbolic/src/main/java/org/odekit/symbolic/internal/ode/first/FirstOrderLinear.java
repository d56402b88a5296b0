package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;

/** y' = a*y + b has the solution h*(C + ∫b/h), where h = exp(∫a). */
final class FirstOrderLinear implements FirstOrderMethod {
  @Override
  public String name() {
    return "linear";
  }

  /** The solution h of the homogeneous equation, and the integral of b/h. */
  private record Parts(Expr h, Expr integral) {}

  @Override
  public List<Branch> solve(Ode ode, OdeContext work) {
    return SlopeField.of(ode).flatMap(slope -> parts(slope, work)).stream()
        .map(
            parts -> {
              Sym constant = work.constant();
              Expr forced = Simplify.simplify(mul(parts.h(), parts.integral()));
              Expr general = add(mul(constant, parts.h()), forced);
              work.equation(
                  parts.h().isOne() ? "Add a constant" : "Add a constant, and divide by the factor",
                  ode.y(),
                  general);
              return Branch.explicit(ode.y(), general);
            })
        .toList();
  }

  @Override
  public Optional<Expr> firstIntegral(SlopeField slope, OdeContext work) {
    return parts(slope, work).map(parts -> sub(div(slope.y(), parts.h()), parts.integral()));
  }

  private static Optional<Parts> parts(SlopeField slope, OdeContext work) {
    Sym x = slope.x();
    Sym y = slope.y();
    List<Expr> c = slope.coefficients();
    if (c.isEmpty() || c.size() > 2) {
      return Optional.empty();
    }
    Expr b = Size.shortest(c.get(0), Algebra.factorTerms(c.get(0)));
    Expr h = ONE;
    if (c.size() == 2) {
      work.equation("The equation is linear", sub(y.primed(1), mul(c.get(1), y)), b);
      h = algebraic(work.exponentialOfIntegral(c.get(1), x));
      work.equation(
          "Its integrating factor is", exp(call(Fn.INTEGRAL, neg(c.get(1)), x)), div(ONE, h));
    }
    Expr integral = work.integrate(div(b, h), x);
    if (!b.isZero()) {
      work.equation(
          h.isOne() ? "Integrate" : "Multiply by the factor, and integrate the right side",
          call(Fn.INTEGRAL, div(b, h), x),
          integral);
    }
    return Optional.of(new Parts(h, integral));
  }

  /** The exponentials of inverse hyperbolic functions, written as the powers that they are. */
  private static Expr algebraic(Expr h) {
    List<Expr> factors = new ArrayList<>();
    for (Expr factor : h.factors()) {
      if (factor.is(Fn.EXP)) {
        factor.args().get(0).terms().forEach(term -> factors.add(exponential(term)));
      } else {
        factors.add(factor);
      }
    }
    return mul(factors);
  }

  private static Expr exponential(Expr term) {
    Rational power = term.coefficient();
    Expr inverse = term.withoutCoefficient();
    if (!inverse.is(Fn.ATANH) && !inverse.is(Fn.ASINH)) {
      return exp(term);
    }
    Expr z = inverse.args().get(0);
    if (inverse.is(Fn.ASINH)) {
      return pow(add(mul(power.signum(), z), sqrt(add(ONE, pow(z, 2)))), power.abs());
    }
    if (power.isInteger() && (z.is(Fn.SIN) || z.is(Fn.COS))) {
      return pow(div(add(ONE, z), call(z.is(Fn.SIN) ? Fn.COS : Fn.SIN, z.args())), power);
    }
    Rational half = power.divide(Rational.TWO);
    return div(pow(add(ONE, z), half), pow(sub(ONE, z), half));
  }
}
