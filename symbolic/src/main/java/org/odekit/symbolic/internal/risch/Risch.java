package org.odekit.symbolic.internal.risch;

import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.outcome.Step;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.PartialFractions;
import org.odekit.symbolic.internal.poly.Poly;
import org.odekit.symbolic.internal.poly.UniPoly;
import org.odekit.symbolic.internal.rational.LogSum;
import org.odekit.symbolic.internal.rational.LogarithmicPart;
import org.odekit.symbolic.internal.rational.RationalIntegral;
import org.odekit.symbolic.internal.rational.RealConstants;

/**
 * Risch's decision procedure for integrands built from exponentials and logarithms. Trigonometric
 * functions enter as complex exponentials. The caller bounds the work and checks the result.
 */
public final class Risch {
  /**
   * The integrand is the derivative of {@code elementary}, plus {@code remainder}.
   *
   * @param proved whether a non-zero remainder is proved to have no elementary integral, for
   *     general values of the other symbols
   */
  public record Reduction(Expr elementary, Expr remainder, List<Expr> conditions, boolean proved) {}

  private final Sym x;
  private final Tower tower;
  private final Kernels kernels;
  private final FieldDerivation derivation;
  private final RealConstants constants;
  private final List<Expr> integrated = new ArrayList<>();
  private final List<Expr> remainder = new ArrayList<>();
  private final Set<Expr> conditions = new LinkedHashSet<>();
  private LogSum logarithms = LogSum.EMPTY;

  private Risch(Expr f, Sym x) {
    this.x = x;
    this.tower = new Tower(f, x);
    this.kernels = tower.kernels();
    this.derivation = tower.derivation();
    this.constants = new RealConstants(kernels);
  }

  public static Outcome<Expr> integrate(Expr f, Sym x) {
    Reduction reduction = reduce(f, x).orElse(null);
    if (reduction != null && reduction.remainder.isZero()) {
      return new Outcome.Solved<>(
          reduction.elementary,
          reduction.conditions,
          "risch",
          List.of(Step.of("By the Risch algorithm", reduction.elementary)));
    }
    if (reduction == null || !reduction.proved) {
      return new Outcome.Unsolved<>("the Risch algorithm cannot decide this integrand");
    }
    String general = f.symbols().size() > 1 ? " for general values of the constants" : "";
    return new Outcome.NonElementary<>(
        "the Risch algorithm proves that there is no elementary antiderivative" + general);
  }

  /**
   * Integrates what can be. Empty for an integrand outside the theory, such as one with a root of
   * x.
   */
  public static Optional<Reduction> reduce(Expr f, Sym x) {
    return Budget.ifDefined(() -> new Risch(f, x).run(f));
  }

  private Reduction run(Expr f) {
    Fraction rest = tower.element(f);
    // Roots that the logarithms bring in later have no bearing on the proof.
    boolean proved = tower.supportsProofs();
    for (int level = tower.top(); level > 0; level--) {
      rest = reduce(rest, level);
    }
    RationalIntegral last = RationalIntegral.of(kernels.expr(rest), x).orElseThrow();
    conditions.addAll(constants.conditions());
    conditions.addAll(last.conditions());
    Expr elementary = tower.restored(add(add(integrated), logarithms.toExpr(true), last.value()));
    Expr left = tower.restored(add(remainder));
    boolean real = f.freeOf(I);
    return new Reduction(
        real ? ComplexParts.realPart(elementary) : elementary,
        real ? ComplexParts.realPart(left) : left,
        conditions.stream().map(tower::restored).toList(),
        proved);
  }

  /** Integrates what depends on the monomial at this level, and returns what is left below it. */
  private Fraction reduce(Fraction f, int level) {
    Monomial monomial = tower.monomial(level);
    int t = monomial.variable();
    PartialFractions split = PartialFractions.of(tower.field(), f, t);
    Fraction below = Fraction.ZERO;
    for (PartialFractions.Part part : split.parts()) {
      if (monomial.exponential() && part.base().coefficient(0).isZero()) {
        for (int i = 0; i < part.exponent(); i++) {
          exponentialTerm(part.numerator().coefficient(i), i - part.exponent(), level);
        }
      } else {
        below = below.add(simplePoles(hermite(part, t), part.base(), monomial));
      }
    }
    if (!monomial.exponential()) {
      return primitivePolynomial(split.polynomial().add(below), level);
    }
    for (int i = 1; i <= split.polynomial().degree(); i++) {
      exponentialTerm(split.polynomial().coefficient(i), i, level);
    }
    return below.add(split.polynomial().coefficient(0));
  }

  private UniPoly derivative(UniPoly poly, int t) {
    return UniPoly.of(poly.field(), derivation.of(poly.toFraction(t)), t);
  }

  /** Hermite's reduction; returns the numerator over the first power of the base. */
  private UniPoly hermite(PartialFractions.Part part, int t) {
    UniPoly base = part.base();
    UniPoly slope = derivative(base, t);
    UniPoly numerator = part.numerator();
    for (int k = part.exponent(); k > 1; k--) {
      UniPoly u = numerator.divideModulo(slope, base);
      UniPoly scaled = u.divide(Fraction.of(k - 1L));
      integrated.add(
          kernels.factored(scaled.negate().toFraction(t).divide(base.toFraction(t).pow(k - 1))));
      numerator = numerator.subtract(u.multiply(slope)).quotient(base).add(derivative(scaled, t));
    }
    return numerator;
  }

  /**
   * Simple poles give logarithms if their residues are constant; returns what that leaves below.
   */
  private Fraction simplePoles(UniPoly numerator, UniPoly poles, Monomial monomial) {
    int t = monomial.variable();
    UniPoly residue = numerator.divideModulo(derivative(poles, t), poles);
    if (!LogarithmicPart.residueEquation(residue, poles).coefficients().stream()
        .allMatch(derivation::isConstant)) {
      remainder.add(kernels.factored(numerator.toFraction(t).divide(poles.toFraction(t))));
      return Fraction.ZERO;
    }
    // The mean residue takes the logarithm of the whole polynomial; the other logarithms' rates
    // cancel.
    int n = poles.degree();
    Fraction mean =
        residue
            .multiply(poles.derivative())
            .remainder(poles)
            .coefficient(n - 1)
            .multiply(Rational.of(1, n));
    Poly whole = poles.toFraction(t).numerator().primitive();
    Expr argument = kernels.expr(whole);
    logarithms =
        logarithms
            .plus(LogSum.of(kernels.factored(mean), argument, RealConstants.isComplex(argument)))
            .plus(new LogarithmicPart(constants, t, x).of(residue.add(mean.negate()), poles));
    Fraction excess =
        derivation
            .relative(Fraction.of(whole.leading(t)))
            .add(monomial.rate().multiply(Rational.of(monomial.exponential() ? n : 0)));
    return tower.field().multiply(mean, excess).negate();
  }

  /** c*t^n integrates to y*t^n, where y' + n*rate*y = c, or not at all. */
  private void exponentialTerm(Fraction c, int n, int level) {
    if (c.isZero()) {
      return;
    }
    Monomial t = tower.monomial(level);
    Expr power = pow(kernels.kernel(t.variable()), n);
    Optional<DifferentialEquation.Solution> found =
        new DifferentialEquation(tower)
            .particular(level - 1, t.rate().multiply(Rational.of(n)), List.of(c));
    (found.isPresent() ? integrated : remainder)
        .add(mul(kernels.factored(found.map(DifferentialEquation.Solution::y).orElse(c)), power));
  }

  /**
   * The leading c*t^n integrates to y*t^n - k*t^(n + 1)/(n + 1), where y' = c + k*t', or not at
   * all.
   */
  private Fraction primitivePolynomial(UniPoly polynomial, int level) {
    Monomial t = tower.monomial(level);
    Expr kernel = kernels.kernel(t.variable());
    UniPoly rest = polynomial;
    for (int n = polynomial.degree(); n >= 0; n--) {
      Fraction c = rest.coefficient(n);
      Optional<DifferentialEquation.Solution> found =
          new DifferentialEquation(tower)
              .particular(level - 1, Fraction.ZERO, List.of(c, t.rate()));
      if (found.isPresent()) {
        Fraction higher = found.get().weights().get(1).multiply(Rational.of(-1, n + 1L));
        integrated.add(
            add(
                mul(kernels.factored(found.get().y()), pow(kernel, n)),
                mul(kernels.factored(higher), pow(kernel, n + 1L))));
        rest =
            rest.subtract(
                derivative(
                    rest.monomial(found.get().y(), n).add(rest.monomial(higher, n + 1)),
                    t.variable()));
      } else if (n > 0) {
        remainder.add(mul(kernels.factored(c), pow(kernel, n)));
      }
    }
    return rest.coefficient(0);
  }
}
