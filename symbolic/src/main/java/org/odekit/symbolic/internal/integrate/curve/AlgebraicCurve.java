package org.odekit.symbolic.internal.integrate.curve;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.poly.Factors;
import org.odekit.symbolic.internal.poly.Field;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.Poly;
import org.odekit.symbolic.internal.poly.Power;
import org.odekit.symbolic.internal.poly.UniPoly;

/**
 * The integrand factor*root, where root^order is the radicand, a polynomial in x with no factor to
 * that power. Nothing else is assumed of the root, so every result holds whatever its sign.
 *
 * @param branches the radicand's irreducible factors in x
 */
public record AlgebraicCurve(
    Kernels kernels,
    Sym x,
    Fraction factor,
    Expr root,
    int order,
    Fraction radicand,
    List<Power<Poly>> branches) {
  /** From any rational function that is a power of the root. */
  public static AlgebraicCurve of(
      Kernels kernels, Sym x, Fraction factor, Expr root, int order, Fraction power) {
    int variable = kernels.variable(x);
    Fraction outside = Fraction.ONE;
    Expr written = ONE;
    List<Power<Poly>> branches = new ArrayList<>();
    for (int sign = 1; sign >= -1; sign -= 2) {
      for (Power<Poly> part :
          Factors.of(sign > 0 ? power.numerator() : power.denominator()).powers()) {
        int exponent = part.base().has(variable) ? sign * part.exponent() : 0;
        outside = outside.multiply(Fraction.of(part.base()).pow(Math.floorDiv(exponent, order)));
        written = mul(written, pow(kernels.expr(part.base()), Math.floorDiv(exponent, order)));
        if (exponent % order != 0) {
          branches.add(new Power<>(part.base(), Math.floorMod(exponent, order)));
        }
      }
    }
    Field field = kernels.field();
    return new AlgebraicCurve(
        kernels,
        x,
        field.multiply(factor, outside),
        div(root, written),
        order,
        field.divide(power, outside.pow(order)),
        branches);
  }

  int variable() {
    return kernels.variable(x);
  }

  public UniPoly poly(Fraction value) {
    return UniPoly.of(kernels.field(), value, variable());
  }

  UniPoly poly(Poly value) {
    return poly(Fraction.of(value));
  }

  AlgebraicCurve withFactor(Fraction other) {
    return new AlgebraicCurve(kernels, x, other, root, order, radicand, branches);
  }

  public Expr integrand() {
    return times(factor);
  }

  /**
   * A rational multiple of the root; a square root's radicand is kept whole, so that the two merge.
   */
  public Expr times(Fraction multiple) {
    Fraction rest = multiple;
    Expr power = root;
    if (root instanceof Pow && Algebra.isRational(root.base(), x)) {
      Fraction base = kernels.fraction(root.base());
      while (base.has(variable())
          && base.numerator().has(variable())
          && rest.denominator().tryDivide(base.numerator()).isPresent()) {
        rest = rest.multiply(base);
        power = div(power, root.base());
      }
    }
    return mul(kernels.factored(rest), power);
  }

  /** A symbol, and its variable, above all those in use. */
  Sym freshSymbol() {
    Sym symbol =
        Sym.fresh(
            "v",
            Sym.Domain.REAL,
            Stream.concat(
                    Stream.of(root), IntStream.range(0, kernels.count()).mapToObj(kernels::kernel))
                .toArray(Expr[]::new));
    kernels.variable(symbol);
    return symbol;
  }
}
