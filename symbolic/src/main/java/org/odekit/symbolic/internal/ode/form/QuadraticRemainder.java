package org.odekit.symbolic.internal.ode.form;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.Collections;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * A value even + odd*u, where u^2 = -square: a complex number in real terms, with no square root in
 * it where only the square of a frequency is simple.
 */
public record QuadraticRemainder(Expr even, Expr odd, Expr square) {
  /** A formula of sums, products, whole powers and exponentials, with this value for s. */
  public QuadraticRemainder into(Expr formula, Sym s) {
    if (formula.freeOf(s) || formula.equals(s)) {
      return formula.equals(s) ? this : with(formula, ZERO);
    }
    if (formula.is(Fn.EXP)) {
      return into(formula.args().get(0), s).exponential();
    }
    if (formula instanceof Pow && formula.exponent().isInteger()) {
      int exponent = formula.exponent().coefficient().intValueExact();
      QuadraticRemainder base = into(formula.base(), s);
      return Collections.nCopies(Math.abs(exponent), exponent < 0 ? base.reciprocal() : base)
          .stream()
          .reduce(QuadraticRemainder::times)
          .orElseThrow();
    }
    if (!(formula instanceof Add || formula instanceof Mul)) {
      throw new UndefinedException("this function of a complex root has no real form");
    }
    return formula.args().stream()
        .map(part -> into(part, s))
        .reduce(formula instanceof Add ? QuadraticRemainder::plus : QuadraticRemainder::times)
        .orElseThrow();
  }

  private QuadraticRemainder with(Expr otherEven, Expr otherOdd) {
    return new QuadraticRemainder(otherEven, otherOdd, square);
  }

  private QuadraticRemainder plus(QuadraticRemainder other) {
    return with(add(even, other.even), add(odd, other.odd));
  }

  private QuadraticRemainder times(QuadraticRemainder other) {
    return with(
        sub(mul(even, other.even), mul(square, odd, other.odd)),
        add(mul(even, other.odd), mul(odd, other.even)));
  }

  private QuadraticRemainder reciprocal() {
    if (odd.isZero()) {
      return with(div(ONE, even), ZERO);
    }
    Expr sum = add(pow(even, 2), mul(square, pow(odd, 2)));
    Expr norm = Size.shortest(sum, Algebra.expand(sum));
    return with(div(even, norm), neg(div(odd, norm)));
  }

  private QuadraticRemainder exponential() {
    Expr angle = mul(odd, sqrt(square));
    return with(mul(exp(even), cos(angle)), div(mul(exp(even), sin(angle)), sqrt(square)));
  }
}
