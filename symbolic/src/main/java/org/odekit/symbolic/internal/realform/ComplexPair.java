package org.odekit.symbolic.internal.realform;

import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.expr.Expr;

/** A complex quantity as two real formulas, so that no imaginary unit reaches an answer. */
public record ComplexPair(Expr real, Expr imaginary) {
  public static ComplexPair of(Expr real) {
    return new ComplexPair(real, ZERO);
  }

  public ComplexPair plus(ComplexPair other) {
    return new ComplexPair(add(real, other.real), add(imaginary, other.imaginary));
  }

  public ComplexPair times(ComplexPair other) {
    return new ComplexPair(
        Algebra.cancel(sub(mul(real, other.real), mul(imaginary, other.imaginary))),
        Algebra.cancel(add(mul(real, other.imaginary), mul(imaginary, other.real))));
  }

  public ComplexPair reciprocal() {
    Expr norm = add(pow(real, 2), pow(imaginary, 2));
    return new ComplexPair(div(real, norm), div(neg(imaginary), norm));
  }

  /** The real part of this times exp(i*angle). */
  public Expr wave(Expr angle) {
    return sub(
        mul(Simplify.simplify(real), cos(angle)), mul(Simplify.simplify(imaginary), sin(angle)));
  }

  public ComplexPair conjugate() {
    return new ComplexPair(real, neg(imaginary));
  }

  public Expr norm() {
    return Simplify.simplify(add(pow(real, 2), pow(imaginary, 2)));
  }

  /** As one formula, with the imaginary unit. */
  public Expr joined() {
    return add(real, mul(I, imaginary));
  }
}
