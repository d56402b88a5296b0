package org.odekit.symbolic.internal.risch;

import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.atan;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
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
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.algebra.Logarithms;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.poly.Factors;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.Gcd;
import org.odekit.symbolic.internal.poly.LinearRelations;
import org.odekit.symbolic.internal.poly.Poly;
import org.odekit.symbolic.internal.poly.Power;

/**
 * The parallel heuristic of Risch and Norman: it guesses a denominator and the logarithms of the
 * antiderivative, and finds the numerator by linear algebra. Tangents, roots and special functions
 * may all be generators. Failure proves nothing. The caller bounds the work and checks the result.
 */
public final class RischNorman {
  private static final int MOST_UNKNOWNS = 1200;

  private final Generators generators;
  private final Kernels kernels;
  private final FieldDerivation derivation;
  private final Fraction integrand;

  /** The irreducible polynomials that may be poles or stand in logarithms. */
  private final Set<Poly> singular = new LinkedHashSet<>();

  /** The terms other than the rational part, with their derivatives. */
  private final Map<Expr, Fraction> otherTerms = new LinkedHashMap<>();

  private Poly denominator = Poly.ONE;

  private RischNorman(Expr f, Sym x) {
    generators = new Generators(f, x);
    kernels = generators.kernels();
    derivation = generators.derivation();
    Fraction given = generators.element(add(f, x)).subtract(generators.element(x));
    integrand = kernels.field().normal(given);
    for (Power<Poly> pole : varyingFactors(integrand.denominator())) {
      denominator =
          denominator.multiply(pole.base().pow(pole.exponent() - (isSpecial(pole.base()) ? 0 : 1)));
      singular.add(pole.base());
    }
    varyingFactors(given.denominator()).forEach(pole -> singular.add(pole.base()));
    derivation
        .rates()
        .forEach(
            (variable, rate) -> {
              varyingFactors(rate.denominator()).forEach(pole -> singular.add(pole.base()));
              if (kernels.kernel(variable).is(Fn.TAN) || kernels.kernel(variable).is(Fn.LAMBERTW)) {
                varyingFactors(rate.numerator()).forEach(zero -> singular.add(zero.base()));
              }
            });
    singular.forEach(this::addLogarithms);
  }

  public static Optional<Expr> integrate(Expr f, Sym x) {
    return Budget.flatIfDefined(
        () -> {
          RischNorman method =
              new RischNorman(
                  f.find(node -> node.is(Fn.LN)).size() > 1 ? Logarithms.expand(f) : f, x);
          return method.solve(0).or(() -> method.widened().solve(1));
        });
  }

  /**
   * Allows the special poles that the integrand does not show, as in the integral of lambertw(x).
   */
  private RischNorman widened() {
    for (Poly poly : singular) {
      if (isSpecial(poly) && denominator.tryDivide(poly).isEmpty()) {
        denominator = denominator.multiply(poly);
      }
    }
    return this;
  }

  private List<Power<Poly>> varyingFactors(Poly poly) {
    return Factors.of(poly).powers().stream()
        .filter(power -> !derivation.isConstant(Fraction.of(power.base())))
        .toList();
  }

  /** Whether differentiation leaves a pole there as it is, as for exp(x) or 1 + tan(x)^2. */
  private boolean isSpecial(Poly poly) {
    return derivation.of(poly).numerator().tryDivide(poly).isPresent();
  }

  /**
   * A logarithm, and an arctangent or a second logarithm if the polynomial is quadratic in a
   * kernel.
   */
  private void addLogarithms(Poly poly) {
    otherTerms.put(ln(abs(kernels.expr(poly))), derivation.relative(Fraction.of(poly)));
    for (int variable : poly.variables()) {
      if (poly.degree(variable) != 2
          || derivation.isConstant(variable)
          || kernels.kernel(variable).is(Fn.TAN) && isSpecial(poly)) {
        continue;
      }
      Poly slope = poly.derivative(variable);
      Factors discriminant =
          Factors.squareFree(
              slope
                  .pow(2)
                  .subtract(poly.multiply(poly.leading(variable)).multiply(Rational.of(4))));
      Poly square = Poly.ONE;
      Poly constant = Poly.of(discriminant.unit());
      for (Power<Poly> power : discriminant.powers()) {
        square = square.multiply(power.base().pow(power.exponent() / 2));
        constant = constant.multiply(power.base().pow(power.exponent() % 2));
      }
      if (derivation.isConstant(Fraction.of(constant)) && !constant.isZero()) {
        addInverseTangent(Fraction.of(slope, square), constant);
      }
    }
  }

  /** The integral of u'/(u^2 - d), where the sign of d is known. */
  private void addInverseTangent(Fraction u, Poly d) {
    Expr value = kernels.expr(d);
    Expr root = sqrt(abs(value));
    Expr inner = kernels.expr(u);
    if (Facts.isNegative(value) || Facts.isPositive(value)) {
      otherTerms.put(
          Facts.isNegative(value)
              ? div(atan(div(inner, root)), root)
              : div(ln(abs(div(sub(inner, root), add(inner, root)))), mul(2, root)),
          derivation.of(u).divide(u.pow(2).subtract(Fraction.of(d))));
    }
  }

  /** The monomials of the numerator, the simplest first. */
  private Optional<List<Poly>> monomials(int slack) {
    List<Poly> monomials = List.of(Poly.ONE);
    for (int variable : derivation.rates().keySet()) {
      int excess =
          Math.max(
              0, integrand.numerator().degree(variable) - integrand.denominator().degree(variable));
      boolean exponential = isSpecial(Poly.variable(variable));
      int degree = denominator.degree(variable) + excess + slack + (exponential ? 0 : 1);
      // The integral of a power of sqrt(x) rises by two.
      degree +=
          kernels.kernel(variable).exponent() instanceof Num n
              ? n.value().denominator().intValue() - 1
              : 0;
      for (Poly relation : kernels.field().relations()) {
        degree = relation.mainVariable() == variable ? relation.degree(variable) - 1 : degree;
      }
      if ((degree + 1L) * monomials.size() > MOST_UNKNOWNS) {
        return Optional.empty();
      }
      List<Poly> grown = new ArrayList<>();
      for (int i = 0; i <= degree; i++) {
        for (Poly monomial : monomials) {
          grown.add(monomial.multiply(Poly.power(variable, i)));
        }
      }
      monomials = grown;
    }
    return Optional.of(monomials);
  }

  /** (m/q)' is (m' - m*q'/q)/q; everything is scaled so that these need no denominators. */
  private Optional<Expr> solve(int slack) {
    List<Poly> monomials = monomials(slack).orElse(List.of(Poly.ONE));
    Fraction drift = derivation.relative(Fraction.of(denominator));
    Poly scale = drift.denominator();
    for (Fraction rate : derivation.rates().values()) {
      scale = Gcd.lcm(scale, rate.denominator());
    }
    Fraction clearing = Fraction.of(scale);
    FieldDerivation scaled = new FieldDerivation(kernels);
    derivation
        .rates()
        .forEach((variable, rate) -> scaled.define(variable, rate.multiply(clearing)));
    Fraction scaledDrift = drift.multiply(clearing);
    Fraction whole = clearing.multiply(Fraction.of(denominator));
    List<Fraction> elements = new ArrayList<>();
    monomials.forEach(
        monomial ->
            elements.add(
                scaled.of(monomial).subtract(scaledDrift.multiply(Fraction.of(monomial)))));
    otherTerms.values().forEach(slope -> elements.add(slope.multiply(whole)));
    return LinearRelations.combination(
            integrand.multiply(whole), elements, kernels.field(), derivation::isConstant)
        .map(weights -> assemble(monomials, weights));
  }

  private Expr assemble(List<Poly> monomials, List<Fraction> weights) {
    Fraction numerator = Fraction.ZERO;
    Iterator<Fraction> weight = weights.iterator();
    for (Poly monomial : monomials) {
      numerator = numerator.add(weight.next().multiply(Fraction.of(monomial)));
    }
    List<Expr> terms = new ArrayList<>();
    for (Expr term : otherTerms.keySet()) {
      terms.add(mul(kernels.factored(weight.next()), term));
    }
    return add(
        generators.restored(kernels.factored(numerator.divide(Fraction.of(denominator)))),
        add(terms));
  }
}
