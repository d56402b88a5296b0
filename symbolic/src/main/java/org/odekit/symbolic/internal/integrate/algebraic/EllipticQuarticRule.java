package org.odekit.symbolic.internal.integrate.algebraic;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.atan;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.curve.AlgebraicCurve;
import org.odekit.symbolic.internal.integrate.curve.CurveReduction;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.UniPoly;

/**
 * (a + b*x^2)/z, where z^2 is an even quartic c*(1 - p*x^2)*(1 - q*x^2): Legendre's integrals with
 * sin(phi) = sqrt(p)*x, or, if z has no real zero, with tan(phi/2) proportional to x.
 */
public final class EllipticQuarticRule implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    Expr square = pow(f, 2);
    if (!Algebra.isRational(square, x) || Algebra.isRational(f, x)) {
      return Optional.empty();
    }
    Kernels kernels = Kernels.of(square);
    AlgebraicCurve curve =
        AlgebraicCurve.of(kernels, x, Fraction.ONE, f, 2, kernels.fraction(square));
    UniPoly quartic = curve.poly(curve.radicand());
    if (quartic.degree() != 4 || quartic.stride() % 2 != 0) {
      return Optional.empty();
    }
    CurveReduction reduction = CurveReduction.of(curve);
    return Algebra.coefficients(kernels.expr(reduction.remainder().multiply(curve.radicand())), x)
        .filter(c -> c.size() == 1 || (c.size() == 3 && c.get(1).isZero()))
        .flatMap(c -> legendre(curve, quartic, c.get(0), c.size() == 3 ? c.get(2) : ZERO))
        .map(found -> found.map(value -> add(value, curve.times(reduction.algebraic()))));
  }

  private static Optional<Antiderivative> legendre(
      AlgebraicCurve curve, UniPoly quartic, Expr a, Expr b) {
    Kernels kernels = curve.kernels();
    Sym x = curve.x();
    Expr constant = kernels.expr(quartic.coefficient(0));
    Expr mean = div(kernels.expr(quartic.coefficient(2)), mul(-2, constant));
    Expr product = div(kernels.expr(quartic.leading()), constant);
    Expr spread = Algebra.factor(sub(pow(mean, 2), product));
    Expr gap = sqrt(spread).transform(node -> node.is(Fn.ABS) ? node.args().get(0) : node);
    Expr p = Simplify.simplify(add(mean, gap));
    Expr q = Simplify.simplify(sub(mean, gap));
    Expr shape = div(kernels.expr(curve.radicand()), constant);
    Expr scale =
        curve.root().exponent().equals(HALF) && Facts.isPositive(constant)
            ? pow(constant, num(-1, 2))
            : div(sqrt(Algebra.expand(shape)), curve.root());
    Expr integrand = div(add(a, mul(b, pow(x, 2))), curve.root());
    if (Facts.isPositive(p)) {
      Expr phi = call(Fn.ASIN, mul(sqrt(p), x));
      Expr first = call(Fn.ELLIPTICF, phi, div(q, p));
      Expr value =
          div(
              mul(
                  scale,
                  add(
                      mul(add(a, div(b, q)), first),
                      neg(mul(div(b, q), call(Fn.ELLIPTICE, phi, div(q, p)))))),
              sqrt(p));
      // With q positive, z is real again beyond both roots, where phi is not.
      List<Expr> inner =
          Facts.isNegative(q) ? List.of() : List.of(call(Fn.LT, mul(p, pow(x, 2)), ONE));
      return Optional.of(
          Antiderivative.of(
                  "special", "By the elliptic integrals' definitions", integrand, x, value)
              .assuming(inner));
    }
    if (!Facts.isPositive(product) || (Facts.isPositive(mean) && !Facts.isNegative(spread))) {
      return Optional.empty();
    }
    Expr k = pow(product, num(1, 4));
    Expr phi = mul(2, atan(mul(k, x)));
    Expr m = div(add(ONE, div(mean, pow(k, 2))), 2);
    Expr first = div(call(Fn.ELLIPTICF, phi, m), mul(2, k));
    Expr second =
        add(
            div(mul(x, sqrt(Algebra.expand(shape))), add(ONE, pow(mul(k, x), 2))),
            first,
            neg(div(call(Fn.ELLIPTICE, phi, m), k)));
    return Optional.of(
        Antiderivative.of(
            "special",
            "By the elliptic integrals' definitions",
            integrand,
            x,
            mul(scale, add(mul(a, first), div(mul(b, second), pow(k, 2))))));
  }
}
