package org.odekit.symbolic.internal.risch;

import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.atan;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Pow;

/** The real and imaginary parts of an expression in which only sqrt(-1) is taken to be complex. */
record ComplexParts(Expr real, Expr imaginary) {
  /**
   * The real part, up to a piecewise constant; the value itself if sqrt(-1) stands where it cannot
   * be followed. The real part of a real function's antiderivative is another.
   */
  static Expr realPart(Expr value) {
    return value.freeOf(I)
        ? value
        : Budget.ifDefined(() -> Trig.reduce(of(value).real)).orElse(value);
  }

  private static ComplexParts of(Expr value) {
    if (value.freeOf(I) || value.equals(I)) {
      return value.equals(I) ? new ComplexParts(ZERO, ONE) : new ComplexParts(value, ZERO);
    }
    if (value instanceof Add || value instanceof Mul) {
      return value.args().stream()
          .map(ComplexParts::of)
          .reduce(value instanceof Add ? ComplexParts::plus : ComplexParts::times)
          .orElseThrow();
    }
    ComplexParts inner = of(value.args().get(0));
    if (value instanceof Pow && value.exponent().isInteger()) {
      return inner.power(value.exponent().coefficient().intValueExact());
    }
    if (value.is(Fn.EXP)) {
      return new ComplexParts(
          mul(exp(inner.real), cos(inner.imaginary)), mul(exp(inner.real), sin(inner.imaginary)));
    }
    if (value.is(Fn.LN)) {
      return inner.logarithm();
    }
    if (value.is(Fn.ATAN)) {
      Expr turned = mul(I, value.args().get(0));
      return of(mul(div(I, 2), sub(ln(sub(ONE, turned)), ln(add(ONE, turned)))));
    }
    throw new OutsideTheory("no real form is known");
  }

  private ComplexParts plus(ComplexParts other) {
    return new ComplexParts(add(real, other.real), add(imaginary, other.imaginary));
  }

  private ComplexParts times(ComplexParts other) {
    return new ComplexParts(
        sub(mul(real, other.real), mul(imaginary, other.imaginary)),
        add(mul(real, other.imaginary), mul(imaginary, other.real)));
  }

  private Expr norm() {
    return Simplify.simplify(add(pow(real, 2), pow(imaginary, 2)));
  }

  private ComplexParts power(int exponent) {
    Expr scale = exponent < 0 ? pow(norm(), exponent) : ONE;
    ComplexParts base = new ComplexParts(real, exponent < 0 ? neg(imaginary) : imaginary);
    ComplexParts product = base;
    for (int i = 1; i < Math.abs(exponent); i++) {
      product = product.times(base);
      product = new ComplexParts(Trig.reduce(product.real), Trig.reduce(product.imaginary));
    }
    return product.times(new ComplexParts(scale, ZERO));
  }

  private ComplexParts logarithm() {
    return new ComplexParts(div(ln(norm()), 2), real.isZero() ? ZERO : atan(div(imaginary, real)));
  }
}
