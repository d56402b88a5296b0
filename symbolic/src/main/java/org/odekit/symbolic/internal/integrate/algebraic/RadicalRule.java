package org.odekit.symbolic.internal.integrate.algebraic;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.curve.AlgebraicCurve;
import org.odekit.symbolic.internal.integrate.curve.CurveIntegral;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.integrate.search.PendingStep;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.poly.Field;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.Poly;
import org.odekit.symbolic.internal.poly.Term;
import org.odekit.symbolic.internal.rational.RealConstants;

/**
 * Rational functions of x and of roots of rational functions, as a sum of rational multiples of
 * single roots.
 */
public final class RadicalRule implements IntegrationRule {
  private static final int HIGHEST_ROOT = 12;

  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    Map<Expr, Rational> units = new LinkedHashMap<>();
    for (Expr kernel : Kernels.outermost(f)) {
      if (kernel.has(x)) {
        if (!(kernel instanceof Pow
                && kernel.exponent() instanceof Num n
                && Algebra.isRational(radicand(kernel.base()), x))
            || (kernel.base().is(Fn.ABS) && !isRootOfSquare(kernel))) {
          return Optional.empty();
        }
        units.merge(
            radicand(kernel.base()),
            n.value().divide(Rational.of(kernel.base().is(Fn.ABS) ? 2 : 1)).gcd(Rational.ONE),
            Rational::gcd);
      }
    }
    if (units.isEmpty()
        || units.values().stream()
            .anyMatch(unit -> unit.reciprocal().compareTo(Rational.of(HIGHEST_ROOT)) > 0)) {
      return Optional.empty();
    }
    return overRoots(f, units, x, search);
  }

  /** Each radicand comes with the exponent of which all its own are multiples. */
  private static Optional<Antiderivative> overRoots(
      Expr f, Map<Expr, Rational> units, Sym x, IntegralSearch search) {
    List<Root> roots = new ArrayList<>();
    units.forEach(
        (base, unit) ->
            roots.add(
                new Root(base, unit.denominator().intValue(), Sym.real("root " + roots.size()))));
    Expr g =
        Kernels.mapKernels(
            f,
            kernel ->
                roots.stream()
                    .filter(root -> kernel.has(x) && root.base.equals(radicand(kernel.base())))
                    .findFirst()
                    .map(
                        root ->
                            pow(
                                root.name,
                                div(
                                    mul(root.order, kernel.exponent()),
                                    kernel.base().is(Fn.ABS) ? 2 : 1)))
                    .orElse(kernel));
    List<Expr> all = new ArrayList<>(units.keySet());
    all.add(g);
    Kernels kernels = Kernels.of(all);
    units.keySet().forEach(kernels::fraction);
    Fraction whole = kernels.fraction(g);
    Field field = kernels.field();
    for (Root root : roots) {
      field =
          field.withRootOf(
              Fraction.variable(kernels.variable(root.name))
                  .pow(root.order)
                  .subtract(kernels.fraction(root.base))
                  .numerator());
    }
    RealConstants constants = new RealConstants(kernels);
    Optional<Antiderivative> sum = Optional.of(Antiderivative.NOTHING);
    for (AlgebraicCurve curve : curves(field.normal(whole), roots, constants, x)) {
      Expr term = curve.integrand();
      sum =
          sum.flatMap(
              before ->
                  new CurveIntegral(constants, search)
                      .of(curve)
                      .map(before::plus)
                      .or(
                          () ->
                              term.equals(f)
                                  ? Optional.empty()
                                  : search.integrate(term, x).map(before::plus)));
    }
    return sum.map(found -> found.assuming(constants.conditions()))
        .map(
            found ->
                found.ending(
                    "radical",
                    PendingStep.equation(
                        "By reduction to standard integrals",
                        call(Fn.INTEGRAL, f, x),
                        found.value())));
  }

  /** Whether this is such as abs(u)^(2/3), the canonical form of (u^2)^(1/3). */
  public static boolean isRootOfSquare(Expr node) {
    return node.base().is(Fn.ABS)
        && node.exponent() instanceof Num n
        && !n.isInteger()
        && !n.value().numerator().testBit(0);
  }

  private static Expr radicand(Expr base) {
    return base.is(Fn.ABS) ? pow(base, 2) : base;
  }

  private record Root(Expr base, int order, Sym name) {}

  /** One for each product of the roots. */
  private static List<AlgebraicCurve> curves(
      Fraction normal, List<Root> roots, RealConstants constants, Sym x) {
    Kernels kernels = constants.kernels();
    Map<List<Integer>, Poly> parts = new LinkedHashMap<>();
    for (Term term : normal.numerator().terms()) {
      Poly coefficient = term.toPoly();
      List<Integer> exponents = new ArrayList<>();
      for (Root root : roots) {
        int variable = kernels.variable(root.name);
        exponents.add(term.exponent(variable));
        coefficient = coefficient.coefficient(variable, term.exponent(variable));
      }
      parts.merge(exponents, coefficient, Poly::add);
    }
    List<AlgebraicCurve> curves = new ArrayList<>();
    parts.forEach(
        (exponents, numerator) -> {
          Rational unit = Rational.ONE;
          for (int i = 0; i < roots.size(); i++) {
            unit = unit.gcd(Rational.of(exponents.get(i), roots.get(i).order));
          }
          int order = unit.denominator().intValue();
          Expr value = ONE;
          Fraction power = Fraction.ONE;
          for (int i = 0; i < roots.size(); i++) {
            Root root = roots.get(i);
            value = mul(value, pow(root.base, Rational.of(exponents.get(i), root.order)));
            power =
                power.multiply(
                    kernels.fraction(root.base).pow(exponents.get(i) * order / root.order));
          }
          curves.add(
              AlgebraicCurve.of(
                  kernels, x, Fraction.of(numerator, normal.denominator()), value, order, power));
        });
    return curves;
  }
}
