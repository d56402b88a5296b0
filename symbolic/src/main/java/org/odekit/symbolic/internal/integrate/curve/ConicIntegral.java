package org.odekit.symbolic.internal.integrate.curve;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.atan;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.poly.FieldFactors;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.LinearRelations;
import org.odekit.symbolic.internal.poly.PartialFractions;
import org.odekit.symbolic.internal.poly.Power;
import org.odekit.symbolic.internal.poly.UniPoly;
import org.odekit.symbolic.internal.rational.RealConstants;
import org.odekit.symbolic.internal.rational.RealSplit;

/**
 * The integral of r(x)/z, where z^2 is a quadratic Q and r has simple poles only. Infinity, each
 * real pole and each pair of poles gives integrals of du/(k - u^2) with u a linear function over z.
 */
final class ConicIntegral {
  private final AlgebraicCurve curve;
  private final RealConstants constants;
  private final Kernels kernels;
  private final UniPoly quadratic;
  private final Fraction discriminant;

  ConicIntegral(AlgebraicCurve curve, RealConstants constants) {
    this.curve = curve;
    this.constants = constants;
    this.kernels = constants.kernels();
    this.quadratic = curve.poly(curve.radicand());
    this.discriminant =
        kernels.field().multiply(RealSplit.spread(quadratic.monic()), quadratic.leading().pow(2));
  }

  Optional<Antiderivative> integrate() {
    Fraction r = kernels.field().multiply(curve.factor(), curve.radicand());
    PartialFractions split = PartialFractions.of(kernels.field(), r, curve.variable());
    if (split.polynomial().degree() > 0
        || split.parts().stream().anyMatch(part -> part.exponent() > 1)) {
      return Optional.empty();
    }
    Optional<Expr> sum =
        Optional.of(
            split.polynomial().isZero()
                ? ZERO
                : mul(kernels.factored(split.polynomial().leading()), atInfinity()));
    for (PartialFractions.Part part : split.parts()) {
      sum =
          sum.flatMap(
              before -> atPoles(part.numerator(), part.base()).map(term -> add(before, term)));
    }
    return sum.map(value -> Antiderivative.NOTHING.map(zero -> value));
  }

  private Expr written(UniPoly poly) {
    return kernels.factored(poly.toFraction(curve.variable()));
  }

  private UniPoly quadratic() {
    return quadratic.over(kernels.field());
  }

  /** The integral of 1/z. */
  private Expr atInfinity() {
    Fraction a = quadratic.leading();
    UniPoly half = quadratic.derivative().divide(Fraction.of(2));
    Expr general = inverseTangent(half, a, -constants.provenSign(discriminant));
    int sign = constants.sign(a, 1);
    Expr size = positiveRoot(a.multiply(Rational.of(sign)));
    boolean principal =
        curve.root().factors().stream()
            .allMatch(factor -> !factor.exponent().isInteger() || Facts.isPositive(factor));
    // Where z is real and a is negative, the discriminant is positive.
    int roots = constants.provenSign(discriminant);
    if (principal && (sign < 0 ? roots >= 0 : roots < 0)) {
      Expr argument =
          div(mul(sign, written(half)), positiveRoot(discriminant.multiply(Rational.of(-sign))));
      return div(
          call(sign < 0 ? Fn.ASIN : Fn.ASINH, Size.shortest(argument, Algebra.expand(argument))),
          size);
    }
    if (sign < 0) {
      return general;
    }
    Expr inside =
        FactorSplit.of(
                Algebra.factorTerms(add(Algebra.expand(div(written(half), size)), curve.root())),
                curve.x())
            .varying();
    Expr textbook = div(ln(abs(inside instanceof Add sum ? sum.primitive() : inside)), size);
    return Size.shortest(textbook, general);
  }

  private Expr positiveRoot(Fraction square) {
    return abs(constants.squareRoot(square))
        .transform(
            node ->
                node.is(Fn.ABS) && node.args().get(0).exponent().equals(HALF)
                    ? node.args().get(0)
                    : node);
  }

  /** The integral of du/(k - u^2) for u = line/z, given the sign of k - u^2 or else 0. */
  private Expr inverseTangent(UniPoly line, Fraction k, int side) {
    int sign = constants.sign(k, 1);
    Expr size = constants.squareRoot(k.multiply(Rational.of(sign)));
    Expr u = div(written(line), mul(size, curve.root()));
    Expr flipped = pow(u, -1);
    if (sign < 0) {
      return div(
          line.degree() == 0 ? Size.shortest(atan(flipped), neg(atan(u))) : neg(atan(u)), size);
    }
    if (side == 0) {
      Expr scaled = mul(size, curve.root());
      return div(
          ln(abs(div(add(scaled, written(line)), sub(scaled, written(line))))), mul(2, size));
    }
    Expr small = side > 0 ? u : flipped;
    boolean finite = side > 0 || line.degree() == 0;
    return div(
        finite
            ? Size.shortest(call(Fn.ATANH, small), call(Fn.ACOTH, pow(small, -1)))
            : Size.shortest(call(Fn.ACOTH, u), call(Fn.ATANH, small)),
        size);
  }

  /** The integral of p/(q*z), for a monic q prime to Q. */
  private Optional<Expr> atPoles(UniPoly p, UniPoly q) {
    if (q.degree() == 1) {
      UniPoly shifted = quadratic().shift(q.centre());
      UniPoly line =
          q.multiply(shifted.coefficient(1).multiply(Rational.HALF)).add(shifted.coefficient(0));
      return Optional.of(
          neg(
              mul(
                  written(p),
                  inverseTangent(
                      line, shifted.coefficient(0), -constants.provenSign(discriminant)))));
    }
    if (q.degree() > 2) {
      return overFactors(p, q);
    }
    // Q - l*q is a square for the roots l of this.
    UniPoly[] pencil = new UniPoly[3];
    Arrays.setAll(
        pencil,
        i ->
            UniPoly.of(
                kernels.field(), List.of(quadratic.coefficient(i), q.coefficient(i).negate())));
    UniPoly equation =
        pencil[1].pow(2).subtract(pencil[0].multiply(pencil[2]).multiply(Fraction.of(4))).monic();
    List<UniPoly> rational = FieldFactors.irreducible(equation).stream().map(Power::base).toList();
    if (rational.size() == 2) {
      return overSquares(p, q, rational);
    }
    return constants.provenSign(RealSplit.spread(q)) > 0
        ? overFactors(p, q)
        : new RealSplit(constants).of(equation).flatMap(roots -> overSquares(p, q, roots));
  }

  private Optional<Expr> overFactors(UniPoly p, UniPoly q) {
    return new RealSplit(constants)
        .of(q)
        .flatMap(
            factors -> {
              Optional<Expr> sum = Optional.of(ZERO);
              for (UniPoly any : factors) {
                UniPoly factor = any.over(kernels.field());
                UniPoly share =
                    p.over(kernels.field())
                        .divideModulo(q.over(kernels.field()).quotient(factor), factor);
                sum = sum.flatMap(before -> atPoles(share, factor).map(term -> add(before, term)));
              }
              return sum;
            });
  }

  /**
   * If Q - l*q is m*L^2, then (Q'*L - 2*Q*L')/(q*z) is -2*l/m times du/(1/m - u^2), for u = L/z.
   */
  private Optional<Expr> overSquares(UniPoly p, UniPoly anyQ, List<UniPoly> roots) {
    UniPoly q = anyQ.over(kernels.field());
    int x = curve.variable();
    List<UniPoly> squares =
        roots.stream().map(root -> quadratic().subtract(q.multiply(root.centre()))).toList();
    List<UniPoly> lines =
        squares.stream()
            .map(square -> square.degree() == 0 ? square.one() : square.derivative().monic())
            .toList();
    List<Fraction> numerators =
        lines.stream()
            .map(
                line ->
                    quadratic()
                        .derivative()
                        .multiply(line)
                        .subtract(quadratic().multiply(line.derivative()).multiply(Fraction.of(2)))
                        .toFraction(x))
            .toList();
    boolean definite = constants.provenSign(RealSplit.spread(q)) < 0;
    return LinearRelations.combination(
            p.toFraction(x), numerators, kernels.field(), variable -> variable != x)
        .map(
            weights -> {
              Expr sum = ZERO;
              for (int i = 0; i < 2; i++) {
                Fraction k = kernels.field().divide(Fraction.ONE, squares.get(i).leading());
                Fraction ratio = kernels.field().multiply(roots.get(i).centre(), k);
                if (!weights.get(i).isZero()) {
                  Expr weight =
                      kernels.factored(
                          kernels
                              .field()
                              .multiply(weights.get(i), ratio)
                              .multiply(Rational.of(-2)));
                  sum =
                      add(
                          sum,
                          mul(
                              weight,
                              inverseTangent(
                                  lines.get(i), k, definite ? constants.provenSign(ratio) : 0)));
                }
              }
              return sum;
            });
  }
}
