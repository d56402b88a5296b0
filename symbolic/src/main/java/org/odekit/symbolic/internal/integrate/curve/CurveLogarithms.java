package org.odekit.symbolic.internal.integrate.curve;

import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.poly.FieldFactors;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.LinearRelations;
import org.odekit.symbolic.internal.poly.Poly;
import org.odekit.symbolic.internal.poly.Power;
import org.odekit.symbolic.internal.poly.UniPoly;

/**
 * Seeks the integral on a curve of higher genus among those of u^j*du/(u^n - k), where u is a
 * rational function over a root. The functions tried touch the root at a pole, vanish at a branch
 * point or come from its continued fraction, and k is the value of u^n at a pole or at infinity.
 * Failure proves nothing.
 */
final class CurveLogarithms {
  /** The form u^power*du/(u^n - level), where u is numerator/root. */
  private record Form(Fraction numerator, Expr root, int power, Fraction level) {}

  private final AlgebraicCurve curve;
  private final IntegralSearch search;
  private final Kernels kernels;
  private final int x;
  private final int n;
  private final List<UniPoly> poles = new ArrayList<>();

  /** Each with its ratio to the root. */
  private final Map<Form, Fraction> forms = new LinkedHashMap<>();

  CurveLogarithms(AlgebraicCurve curve, IntegralSearch search) {
    this.curve = curve;
    this.search = search;
    this.kernels = curve.kernels();
    this.x = curve.variable();
    this.n = curve.order();
  }

  Optional<Antiderivative> integrate() {
    UniPoly radicand = curve.poly(curve.radicand());
    for (Power<UniPoly> factor :
        FieldFactors.irreducible(curve.poly(curve.factor().denominator()))) {
      if (!radicand.remainder(factor.base()).isZero()) {
        poles.add(factor.base());
      }
    }
    addForms(radicand, curve.root(), n - 2, curve.radicand().reciprocal());
    if (n > 2) {
      // The complementary root has the other exponents at the branch points.
      Fraction branches =
          Fraction.of(curve.branches().stream().map(Power::base).reduce(Poly.ONE, Poly::multiply));
      addForms(
          curve.poly(branches.pow(n).divide(curve.radicand())),
          pow(curve.times(branches.reciprocal()), -1),
          0,
          branches.reciprocal());
    }
    return LinearRelations.combination(
            curve.factor(), List.copyOf(forms.values()), kernels.field(), variable -> variable != x)
        .flatMap(this::assemble);
  }

  /** For u = p/root; the scale is root^-(power + 1) over the curve's own root. */
  private void addForms(UniPoly radicand, Expr root, int power, Fraction scale) {
    if (n == 2 && radicand.degree() % 2 == 0) {
      Budget.attempt(search.stepsHere() / 4, () -> ContinuedFraction.atPeriod(radicand.monic(), x))
          .ifPresent(
              value ->
                  addForm(radicand, root, power, scale, value, radicand.leading().reciprocal()));
    }
    for (UniPoly p : numerators(radicand)) {

      Set<Fraction> levels = new LinkedHashSet<>();
      for (UniPoly pole : poles) {
        UniPoly level = p.pow(n).divideModulo(radicand, pole);
        if (level.degree() == 0) {
          levels.add(level.leading());
        }
      }
      if (p.degree() * n == radicand.degree()) {
        levels.add(kernels.field().divide(p.leading().pow(n), radicand.leading()));
      }
      levels.forEach(level -> addForm(radicand, root, power, scale, p.toFraction(x), level));
    }
  }

  private void addForm(
      UniPoly radicand, Expr root, int power, Fraction scale, Fraction value, Fraction level) {
    Fraction drift =
        radicand
            .derivative()
            .toFraction(x)
            .divide(radicand.toFraction(x))
            .multiply(Rational.of(1, n));
    Fraction growth = kernels.fraction(Derivative.of(kernels.expr(value), curve.x())).divide(value);
    Fraction slope = value.pow(power + 1).multiply(scale).multiply(growth.subtract(drift));
    Fraction gap =
        kernels.field().normal(value.pow(n).divide(radicand.toFraction(x)).subtract(level));
    forms.put(new Form(value, root, power, level), kernels.field().divide(slope, gap));
  }

  private Set<UniPoly> numerators(UniPoly radicand) {
    UniPoly variable = radicand.monomial(Fraction.ONE, 1);
    Set<UniPoly> found =
        new LinkedHashSet<>(List.of(radicand.one(), variable.add(radicand.centre().negate())));
    for (Power<Poly> branch : curve.branches()) {
      UniPoly base = curve.poly(branch.base()).monic();
      found.addAll(base.degree() == 1 && n == 2 ? List.of(base, base.pow(2)) : List.of(base));
    }
    for (UniPoly pole : poles) {
      found.add(variable.add(pole.centre().negate()));
      // The root's Taylor polynomials: p'/p agrees with its logarithmic derivative to some order.
      for (int degree = 1; degree <= 2; degree++) {
        List<Fraction> elements = new ArrayList<>();
        UniPoly modulus = pole.pow(Math.max(1, degree / pole.degree()));
        for (int i = 0; i <= degree; i++) {
          UniPoly p = variable.pow(i);
          elements.add(
              p.derivative()
                  .multiply(radicand)
                  .multiply(Fraction.of(n))
                  .subtract(p.multiply(radicand.derivative()))
                  .remainder(modulus)
                  .toFraction(x));
        }
        LinearRelations.of(elements, kernels.field(), other -> other != x)
            .forEach(weights -> found.add(UniPoly.of(kernels.field(), weights)));
      }
      if (pole.degree() == 2) {
        found.addAll(linesWithOneLevel(radicand, pole));
      }
    }
    return found;
  }

  /** The x + a for which (x + a)^n over the radicand is the same at both roots of a quadratic. */
  private List<UniPoly> linesWithOneLevel(UniPoly radicand, UniPoly pole) {
    int a = kernels.variable(curve.freshSymbol());
    UniPoly line = pole.monomial(Fraction.ONE, 1).add(Fraction.variable(a));
    UniPoly equation =
        UniPoly.of(
            kernels.field(),
            line.pow(n).divideModulo(radicand, pole).coefficient(1).numerator(),
            a);
    return equation.degree() < 1
        ? List.of()
        : FieldFactors.irreducible(equation).stream()
            .map(Power::base)
            .filter(factor -> factor.degree() == 1)
            .toList();
  }

  private Optional<Antiderivative> assemble(List<Fraction> weights) {
    Optional<Antiderivative> sum = Optional.of(Antiderivative.NOTHING);
    Iterator<Fraction> weight = weights.iterator();
    for (Form form : forms.keySet()) {
      Expr factor = kernels.factored(weight.next());
      sum = factor.isZero() ? sum : sum.flatMap(before -> integral(form, factor).map(before::plus));
    }
    return sum;
  }

  private Optional<Antiderivative> integral(Form form, Expr factor) {
    Fraction p = Fraction.of(form.numerator.numerator());
    Fraction q = Fraction.of(form.numerator.denominator());
    Expr level = kernels.expr(form.level);
    if (n == 2
        && Facts.isPositive(level)
        && !p.pow(2).subtract(form.level.multiply(q.pow(2)).multiply(curve.radicand())).has(x)) {
      // The logarithms of p ± sqrt(level)*q*root cancel, so one of them will do.
      Expr sum = add(kernels.expr(p), mul(sqrt(level), kernels.expr(q), form.root));
      Expr unit = FactorSplit.of(Algebra.factorTerms(sum), curve.x()).varying();
      return Optional.of(
          Antiderivative.NOTHING.map(zero -> neg(div(mul(factor, ln(abs(unit))), sqrt(level)))));
    }
    Sym u = curve.freshSymbol();
    Expr g = div(mul(factor, pow(u, form.power)), sub(pow(u, n), level));
    return search.substituting(u, div(kernels.factored(form.numerator), form.root), g);
  }
}
