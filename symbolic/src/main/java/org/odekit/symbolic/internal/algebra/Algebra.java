package org.odekit.symbolic.internal.algebra;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.poly.Field;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.PartialFractions;
import org.odekit.symbolic.internal.poly.Poly;

/** Polynomial and rational rearrangements. Calls and roots are treated as unknowns. */
public final class Algebra {
  private static final long RATIONALISING_STEPS = 20_000;

  private Algebra() {}

  /**
   * Multiplies out products and positive whole powers of sums, but not inside calls or other
   * powers.
   */
  public static Expr expand(Expr value) {
    if (value instanceof Add) {
      return value.map(Algebra::expand);
    }
    if (!hasSumFactor(value)) {
      return value;
    }
    Expr product = ONE;
    List<Expr> plain = new ArrayList<>();
    for (Expr factor : value.factors()) {
      if (isSumPower(factor)) {
        Expr sum = expand(factor.base());
        for (int i = factor.exponent().coefficient().intValueExact(); i > 0; i--) {
          product = distribute(product, sum);
        }
      } else {
        plain.add(factor);
      }
    }
    return distribute(product, mul(plain));
  }

  /** As {@link #expand}, at every depth. */
  public static Expr expandAll(Expr value) {
    return value.transform(Algebra::expand);
  }

  private static boolean isSumPower(Expr factor) {
    return factor.base() instanceof Add
        && factor.exponent().isInteger()
        && factor.exponent().coefficient().signum() > 0;
  }

  private static boolean hasSumFactor(Expr value) {
    for (Expr factor : value.factors()) {
      if (isSumPower(factor)) {
        return true;
      }
    }
    return false;
  }

  private static Expr distribute(Expr left, Expr right) {
    if (left.isOne() || right.isOne()) {
      return left.isOne() ? right : left;
    }
    List<Expr> terms = new ArrayList<>();
    for (Expr a : left.terms()) {
      for (Expr b : right.terms()) {
        // Two roots may merge into a sum.
        terms.add(expand(mul(a, b)));
      }
    }
    return add(terms);
  }

  /** Over one denominator, with nothing multiplied out and only evident factors cancelled. */
  public static Expr together(Expr value) {
    if (value instanceof Mul || (value instanceof Pow && value.exponent().isInteger())) {
      return value.map(Algebra::together);
    }
    return value instanceof Add ? CommonFactors.denominator(value.map(Algebra::together)) : value;
  }

  /** Takes out of a sum the factors that its terms share, and their denominators. */
  public static Expr factorTerms(Expr value) {
    return CommonFactors.all(value);
  }

  /** The numerator of {@link #together}; {@code exp(-x)} belongs to it. */
  public static Expr numerator(Expr value) {
    Expr joined = together(value);
    return mul(joined, denominatorOfJoined(joined));
  }

  public static Expr denominator(Expr value) {
    return denominatorOfJoined(together(value));
  }

  private static Expr denominatorOfJoined(Expr joined) {
    List<Expr> factors = new ArrayList<>();
    for (Expr factor : joined.factors()) {
      if (factor.exponent() instanceof Num n && n.value().signum() < 0) {
        factors.add(pow(factor, -1));
      }
    }
    factors.add(
        num((joined instanceof Add sum ? sum.content() : joined.coefficient()).denominator()));
    return mul(factors);
  }

  /** One multiplied-out polynomial in the kernels over another, with no common factor. */
  public static Expr cancel(Expr value) {
    if (value.args().isEmpty()) {
      return value;
    }
    Kernels kernels = Kernels.of(value);
    return kernels.expr(lowestTerms(value, kernels));
  }

  /** Roots leave the denominator only where that shortens it. */
  private static Fraction lowestTerms(Expr value, Kernels kernels) {
    Fraction fraction = kernels.fraction(value);
    Field field = kernels.field();
    Fraction reduced = field.reduce(fraction);
    if (field.relations().stream().noneMatch(r -> reduced.denominator().has(r.mainVariable()))) {
      return reduced;
    }
    return Budget.attempt(RATIONALISING_STEPS, () -> Optional.of(field.normal(reduced)))
        .filter(normal -> Size.of(kernels.expr(normal)) < Size.of(kernels.expr(reduced)))
        .orElse(reduced);
  }

  /** Cancelled, with the numerator and denominator in factors irreducible over Q. */
  public static Expr factor(Expr value) {
    Kernels kernels = Kernels.of(value);
    return kernels.factored(lowestTerms(value, kernels));
  }

  /** Partial fractions in x; anything but a rational function of x is left as it is. */
  public static Expr apart(Expr value, Sym x) {
    if (!isRational(value, x)) {
      return value instanceof Add ? value.map(term -> apart(term, x)) : value;
    }
    Kernels kernels = Kernels.of(value);
    Fraction fraction = kernels.fraction(value);
    int variable = kernels.variable(x);
    PartialFractions split = PartialFractions.of(kernels.field(), fraction, variable);
    List<Expr> terms = new ArrayList<>();
    for (int i = 0; i <= split.polynomial().degree(); i++) {
      terms.add(mul(kernels.factored(split.polynomial().coefficient(i)), pow(x, i)));
    }
    for (PartialFractions.Part whole : split.parts()) {
      Fraction base = whole.base().toFraction(variable);
      for (PartialFractions.Part part : whole.byPowers()) {
        Fraction scale = Fraction.of(base.denominator()).pow(part.exponent());
        terms.add(
            mul(
                kernels.factored(part.numerator().toFraction(variable).multiply(scale)),
                pow(kernels.expr(base.numerator()), -part.exponent())));
      }
    }
    return add(terms);
  }

  /** Whether x is met only by sums, products and whole powers. */
  public static boolean isRational(Expr value, Expr x) {
    if (value.freeOf(x) || value.equals(x)) {
      return true;
    }
    if (!Kernels.isArithmetic(value)) {
      return false;
    }
    for (Expr arg : value.args()) {
      if (!isRational(arg, x)) {
        return false;
      }
    }
    return true;
  }

  /** Multiplies out, and gathers the terms that have the same factors in x. */
  public static Expr collect(Expr value, Expr x) {
    List<Expr> terms = new ArrayList<>();
    byFactorsIn(value, x).forEach((shape, coefficient) -> terms.add(mul(coefficient, shape)));
    return add(terms);
  }

  /**
   * The terms of {@link #collect}: each product of factors that hold x, with its non-zero
   * coefficient.
   */
  public static Map<Expr, Expr> byFactorsIn(Expr value, Expr x) {
    Map<Expr, Expr> groups = new TreeMap<>();
    for (Expr term : expand(value).terms()) {
      List<Expr> with = new ArrayList<>();
      List<Expr> without = new ArrayList<>();
      for (Expr factor : term.factors()) {
        (factor.has(x) ? with : without).add(factor);
      }
      groups.merge(mul(with), mul(without), (a, b) -> add(a, b));
    }
    groups.values().removeIf(Expr::isZero);
    return groups;
  }

  /**
   * The cancelled coefficients of the rising powers of x, if the value cancels to a polynomial in
   * it. The last is not zero, except that zero itself gives [0]. x is a symbol or a call.
   */
  public static Optional<List<Expr>> coefficients(Expr value, Expr x) {
    if (value.freeOf(x) || value.equals(x)) {
      return Optional.of(value.equals(x) ? List.of(ZERO, ONE) : List.of(value));
    }
    if (!isRational(value, x)) {
      return Optional.empty();
    }
    Kernels kernels = Kernels.of(value);
    Fraction whole = kernels.fraction(value);
    Fraction fraction = kernels.field().reduce(whole);
    int variable = kernels.variable(x);
    if (fraction.denominator().has(variable)) {
      return Optional.empty();
    }
    List<Expr> coefficients = new ArrayList<>();
    for (Poly coefficient : fraction.numerator().coefficients(variable)) {
      coefficients.add(kernels.expr(Fraction.of(coefficient, fraction.denominator())));
    }
    return Optional.of(List.copyOf(coefficients));
  }

  /**
   * Whether the value is proved to vanish identically, by cancellation, the relations of roots and
   * the identities of the exponential, trigonometric and hyperbolic functions. False is no proof.
   */
  public static boolean isZero(Expr value) {
    if (value.args().isEmpty() || Facts.isNonZero(value)) {
      return value.isZero();
    }
    if (cancelsToZero(value)) {
      return true;
    }
    Expr normal = Trig.toExponentials(value).transform(Algebra::withNormalArguments);
    return !normal.equals(value) && cancelsToZero(normal);
  }

  private static Expr withNormalArguments(Expr node) {
    boolean kernel = node instanceof Call || (node instanceof Pow && !node.exponent().isInteger());
    return kernel ? node.map(arg -> arg.args().isEmpty() ? arg : expand(cancel(arg))) : node;
  }

  private static boolean cancelsToZero(Expr value) {
    Kernels kernels = Kernels.of(value);
    Fraction numerator = Fraction.of(kernels.fraction(value).numerator());
    return kernels.field().reduce(numerator).isZero();
  }

  /** Substitutes for x, and multiplies out the rational sums, so that their constants cancel. */
  public static Expr shifted(Expr value, Sym x, Expr point) {
    return value
        .transform(
            n ->
                n instanceof Add && n.has(x) && isRational(n, x)
                    ? expand(n.substitute(x, point))
                    : n)
        .substitute(x, point);
  }
}
