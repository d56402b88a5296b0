package org.odekit.symbolic.internal.rational;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.ArrayList;
import java.util.List;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.poly.Factors;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.PartialFractions;
import org.odekit.symbolic.internal.poly.Poly;
import org.odekit.symbolic.internal.poly.UniPoly;

/** Gathers the rational part of an antiderivative, and writes it in its shortest form. */
final class RationalPart {
  private static final long JOINING_STEPS = 60_000;

  private final Kernels kernels;
  private final int variable;
  private final List<PartialFractions.Part> parts = new ArrayList<>();

  RationalPart(Kernels kernels, int variable) {
    this.kernels = kernels;
    this.variable = variable;
  }

  /**
   * Hermite's reduction: n/q^k with n = s*q + t*q' integrates to -t/((k - 1)*q^(k - 1)) plus the
   * integral of (s + t'/(k - 1))/q^(k - 1). Returns the residue of the simple poles that are left.
   */
  UniPoly reduce(PartialFractions.Part part) {
    UniPoly base = part.base();
    UniPoly inverse = base.derivative().inverseModulo(base);
    UniPoly numerator = part.numerator();
    for (int k = part.exponent(); k > 1; k--) {
      UniPoly t = numerator.remainder(base).multiply(inverse).remainder(base);
      UniPoly s = numerator.subtract(t.multiply(base.derivative())).quotient(base);
      UniPoly scaled = t.divide(Fraction.of(k - 1L));
      parts.add(new PartialFractions.Part(scaled.negate(), base, k - 1));
      numerator = s.add(scaled.derivative());
    }
    return numerator.multiply(inverse).remainder(base);
  }

  /**
   * With the integral of the polynomial, which may be shorter in powers of one of the given sums.
   */
  Expr plusIntegralOf(UniPoly polynomial, List<Expr> linearFactors) {
    Expr best = integralInPowersOf(polynomial, kernels.kernel(variable));
    for (Expr factor : polynomial.isZero() ? List.<Expr>of() : linearFactors) {
      best = Size.shortest(best, integralInPowersOf(polynomial, factor));
    }
    return add(best, fractions());
  }

  private Expr integralInPowersOf(UniPoly polynomial, Expr factor) {
    UniPoly line = UniPoly.of(polynomial.field(), kernels.fraction(factor), variable);
    UniPoly shifted = polynomial.shift(line.centre());
    List<Expr> terms = new ArrayList<>();
    for (int i = 0; i <= shifted.degree(); i++) {
      Fraction scale = line.leading().pow(i + 1).multiply(Rational.of(i + 1L));
      terms.add(
          mul(
              shortForm(polynomial.field().divide(shifted.coefficient(i), scale)),
              pow(factor, i + 1L)));
    }
    return add(terms);
  }

  private Expr fractions() {
    List<Expr> terms = new ArrayList<>();
    for (PartialFractions.Part part : parts) {
      Fraction base = part.base().toFraction(variable);
      Poly primitive = base.numerator().primitive();
      Fraction scale = Fraction.of(primitive).divide(base).pow(part.exponent());
      terms.add(
          mul(
              shortForm(part.numerator().toFraction(variable).multiply(scale)),
              pow(kernels.expr(primitive), -part.exponent())));
    }
    Expr separate = add(terms);
    return separate instanceof Add
        ? Budget.within(JOINING_STEPS, () -> Size.shortest(separate, joined(separate)))
            .orElse(separate)
        : separate;
  }

  private Expr joined(Expr separate) {
    Fraction sum = kernels.fraction(separate);
    List<Expr> factors =
        new ArrayList<>(List.of(shortForm(kernels.field().reduce(Fraction.of(sum.numerator())))));
    // Factors of equal multiplicity stay together, as in (x^2 - 1)^2.
    Factors below = Factors.squareFree(sum.denominator());
    below
        .powers()
        .forEach(power -> factors.add(pow(kernels.expr(power.base()), -power.exponent())));
    return mul(factors);
  }

  private Expr shortForm(Fraction value) {
    Expr plain = kernels.expr(value);
    return plain.any(Add.class::isInstance) ? Size.shortest(plain, kernels.factored(value)) : plain;
  }
}
