package org.odekit.symbolic.internal.integrate.curve;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.PendingStep;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.poly.Field;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.Poly;
import org.odekit.symbolic.internal.poly.Power;
import org.odekit.symbolic.internal.poly.UniPoly;
import org.odekit.symbolic.internal.rational.RealConstants;

/**
 * Integrates a rational multiple of one root: by a rational parametrisation if the curve has two
 * branch points, or else by a symmetry of the curve that leads to one that has. This covers
 * Chebyshev's binomials and Goursat's pseudo-elliptic integrals.
 */
public final class CurveIntegral {
  private final RealConstants constants;
  private final Kernels kernels;
  private final IntegralSearch search;

  public CurveIntegral(RealConstants constants, IntegralSearch search) {
    this.constants = constants;
    this.kernels = constants.kernels();
    this.search = search;
  }

  public Optional<Antiderivative> of(AlgebraicCurve curve) {
    if (curve.branches().isEmpty() || curve.factor().isZero()) {
      return search
          .integrate(kernels.factored(curve.factor()), curve.x())
          .map(found -> found.times(curve.root()));
    }
    boolean conic = curve.order() == 2 && curve.poly(curve.radicand()).degree() == 2;
    return (conic ? Optional.<Antiderivative>empty() : byParametrisation(curve))
        .or(
            () -> {
              CurveReduction reduction = CurveReduction.of(curve);
              AlgebraicCurve rest = curve.withFactor(reduction.remainder());
              Optional<Antiderivative> found =
                  rest.factor().isZero()
                      ? Optional.of(Antiderivative.NOTHING)
                      : conic
                          ? new ConicIntegral(rest, constants)
                              .integrate()
                              .or(() -> byParametrisation(rest))
                          : attempt(() -> byPowers(rest))
                              .or(() -> attempt(() -> byInvolutions(rest)))
                              .or(() -> new CurveLogarithms(rest, search).integrate());
              return found.map(logarithmic -> withAlgebraicPart(logarithmic, curve, reduction));
            });
  }

  private static Antiderivative withAlgebraicPart(
      Antiderivative rest, AlgebraicCurve curve, CurveReduction reduction) {
    Expr algebraic = curve.times(reduction.algebraic());
    Antiderivative whole = rest.map(value -> add(value, algebraic));
    if (algebraic.isZero() || curve.root().freeOf(curve.x())) {
      return whole;
    }
    return whole.after(
        whole.method(),
        PendingStep.equation(
            "Take out the algebraic part, by undetermined coefficients",
            call(Fn.INTEGRAL, curve.integrand(), curve.x()),
            add(algebraic, call(Fn.INTEGRAL, curve.times(reduction.remainder()), curve.x()))));
  }

  /**
   * With branch points at L1 and at L2 or infinity, some u = root^k*(rational) has u^order =
   * c*L1/L2.
   */
  private Optional<Antiderivative> byParametrisation(AlgebraicCurve curve) {
    List<Power<Poly>> branches = curve.branches();
    int n = curve.order();
    int x = curve.variable();
    int exponent = branches.get(0).exponent();
    boolean two = branches.size() == 2;
    if (branches.size() > 2
        || branches.stream().anyMatch(branch -> branch.base().degree(x) != 1)
        || (two && exponent + branches.get(1).exponent() != n)
        || BigInteger.valueOf(exponent).gcd(BigInteger.valueOf(n)).intValue() != 1) {
      return Optional.empty();
    }
    Fraction second = two ? Fraction.of(branches.get(1).base()) : Fraction.ONE;
    Fraction ratio = Fraction.of(branches.get(0).base()).divide(second);
    // (root/L2)^n is c*ratio^exponent, and k*exponent is 1 + m*n.
    Fraction c = curve.radicand().divide(second.pow(n)).divide(ratio.pow(exponent));
    int k = BigInteger.valueOf(exponent).modInverse(BigInteger.valueOf(n)).intValue();
    int m = (k * exponent - 1) / n;
    Expr meaning =
        mul(pow(div(curve.root(), kernels.expr(second)), k), kernels.factored(ratio.pow(-m)));
    Sym u = curve.freshSymbol();
    Fraction power = Fraction.variable(kernels.variable(u));
    UniPoly line = curve.poly(ratio.multiply(c.pow(k)).subtract(power.pow(n)).numerator());
    Fraction inverse = line.centre();
    Fraction slope = kernels.fraction(Derivative.of(kernels.expr(inverse), u));
    Fraction g =
        curve
            .factor()
            .multiply(second)
            .substitute(x, inverse)
            .multiply(power.pow(exponent))
            .multiply(c.pow(-m))
            .multiply(slope);
    return search.substituting(u, meaning, kernels.factored(g));
  }

  /**
   * If the radicand is x^r*q(x^k) about its centre, each class of powers modulo k is a curve in
   * x^k.
   */
  private Optional<Antiderivative> byPowers(AlgebraicCurve curve) {
    UniPoly radicand = curve.poly(curve.radicand());
    Set<Fraction> centres = new LinkedHashSet<>(List.of(Fraction.ZERO, radicand.centre()));
    curve.branches().forEach(branch -> centres.add(curve.poly(branch.base()).centre()));
    for (Fraction centre : centres) {
      UniPoly moved = radicand.shift(centre);
      int r = moved.toFraction(curve.variable()).numerator().order(curve.variable());
      UniPoly even = moved.quotient(moved.monomial(Fraction.ONE, r));
      if (even.stride() > 1) {
        Optional<Antiderivative> found = inPower(curve, centre, r, even);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Antiderivative> inPower(
      AlgebraicCurve curve, Fraction centre, int r, UniPoly even) {
    int k = even.stride();
    int n = curve.order();
    Sym v = curve.freshSymbol();
    Fraction power = kernels.fraction(v);
    int t = kernels.variable(curve.freshSymbol());
    Fraction offset = Fraction.variable(t);
    Field field = kernels.field().withRootOf(offset.pow(k).subtract(power).numerator());
    UniPoly classes =
        UniPoly.of(
            kernels.field(),
            field.normal(
                curve.factor().substitute(curve.variable(), offset.add(centre)).multiply(offset)),
            t);
    Expr shifted = sub(curve.x(), kernels.expr(centre));
    Optional<Antiderivative> sum = Optional.of(Antiderivative.NOTHING);
    for (int j = 0; j <= classes.degree(); j++) {
      // t^j*root to the power n*m is a function of v.
      int m = k / BigInteger.valueOf((long) n * j + r).gcd(BigInteger.valueOf(k)).intValue();
      Fraction radicand =
          power
              .pow((n * j + r) * m / k)
              .multiply(even.deflate(k).toFraction(kernels.variable(v)).pow(m));
      AlgebraicCurve part =
          AlgebraicCurve.of(
              kernels,
              v,
              classes.coefficient(j).divide(power).multiply(Rational.of(1, k)),
              mul(pow(shifted, j), curve.root()),
              n * m,
              radicand);
      sum =
          sum.flatMap(
              before ->
                  of(part)
                      .map(
                          found ->
                              before.plus(
                                  found.map(value -> value.substitute(v, pow(shifted, k))))));
    }
    return sum;
  }

  /**
   * A quartic or cubic that is a quadratic form in two polynomials N and D has the symmetry that
   * keeps N/D. The part of the integrand that shares it is a conic's; the rest tries the next.
   */
  private Optional<Antiderivative> byInvolutions(AlgebraicCurve curve) {
    if (curve.order() != 2 || curve.poly(curve.radicand()).degree() > 4) {
      return Optional.empty();
    }
    Antiderivative sum = Antiderivative.NOTHING;
    Fraction rest = curve.factor();
    List<AlgebraicCurve> parts = new ArrayList<>();
    List<Fraction> invariants = new ArrayList<>();
    int x = curve.variable();
    for (Fraction invariant : invariants(curve)) {
      Sym v = curve.freshSymbol();
      int t = kernels.variable(curve.freshSymbol());
      Fraction own = Fraction.variable(t);
      Poly relation = invariant.substitute(x, own).subtract(kernels.fraction(v)).numerator();
      if (rest.isZero() || relation.degree(t) != 2) {
        continue;
      }
      Field field = kernels.field().withRootOf(relation);
      Fraction below = Fraction.of(invariant.denominator());
      Fraction square = field.normal(curve.radicand().divide(below.pow(2)).substitute(x, own));
      if (square.has(t)) {
        continue;
      }
      Fraction scale =
          below.divide(kernels.fraction(Derivative.of(kernels.expr(invariant), curve.x())));
      Fraction symmetric =
          field
              .normal(rest.multiply(scale).substitute(x, own))
              .substitute(t, UniPoly.of(kernels.field(), relation, t).centre());
      rest =
          kernels
              .field()
              .normal(
                  rest.subtract(
                      symmetric.substitute(kernels.variable(v), invariant).divide(scale)));
      parts.add(
          AlgebraicCurve.of(
              kernels, v, symmetric, div(curve.root(), kernels.expr(below)), 2, square));
      invariants.add(invariant);
    }
    for (int i = 0; i < parts.size() && rest.isZero(); i++) {
      AlgebraicCurve part = parts.get(i);
      Expr meaning = kernels.expr(invariants.get(i));
      Optional<Antiderivative> found = of(part);
      if (found.isEmpty()) {
        return found;
      }
      sum = sum.plus(found.get().map(value -> value.substitute(part.x(), meaning)));
    }
    return rest.isZero() ? Optional.of(sum) : Optional.empty();
  }

  private List<Fraction> invariants(AlgebraicCurve curve) {
    UniPoly radicand = curve.poly(curve.radicand());
    Fraction x = Fraction.variable(curve.variable());
    List<Fraction> invariants = new ArrayList<>();
    int low = radicand.degree() == 4 ? 0 : 1;
    Fraction product = radicand.coefficient(low).divide(radicand.leading());
    if (low == 0 && !product.isZero() && constants.provenSign(product) > 0) {
      Fraction mean = kernels.fraction(constants.squareRoot(product));
      invariants.addAll(List.of(x.add(mean.divide(x)), x.subtract(mean.divide(x))));
    }
    if (radicand.stride() % 2 == 0) {
      invariants.add(x.pow(2));
    }
    List<Poly> factors = curve.branches().stream().map(Power::base).toList();
    for (int subset = 1; subset < 1 << (factors.size() - 1); subset++) {
      Poly part = Poly.ONE;
      for (int i = 0; i < factors.size(); i++) {
        part = (subset >> i & 1) == 1 ? part.multiply(factors.get(i)) : part;
      }
      invariants.add(Fraction.of(part.pow(2)).divide(curve.radicand()));
    }
    return invariants;
  }

  private Optional<Antiderivative> attempt(Supplier<Optional<Antiderivative>> way) {
    return constants.tentatively(search.stepsHere() / 4, way);
  }
}
