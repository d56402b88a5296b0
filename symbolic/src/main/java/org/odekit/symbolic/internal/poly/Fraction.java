package org.odekit.symbolic.internal.poly;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.number.Rational;

/**
 * A quotient of polynomials in lowest terms, with a {@linkplain Poly#primitive primitive}
 * denominator.
 */
public final class Fraction {
  public static final Fraction ZERO = of(Poly.ZERO);
  public static final Fraction ONE = of(Poly.ONE);

  private final Poly numerator;
  private final Poly denominator;

  private Fraction(Poly numerator, Poly denominator) {
    this.numerator = numerator;
    this.denominator = numerator.isZero() ? Poly.ONE : denominator;
  }

  public static Fraction of(Poly poly) {
    return new Fraction(poly, Poly.ONE);
  }

  public static Fraction of(Rational number) {
    return of(Poly.of(number));
  }

  public static Fraction of(long number) {
    return of(Poly.of(number));
  }

  public static Fraction of(Poly numerator, Poly denominator) {
    return of(numerator).divide(of(denominator));
  }

  public static Fraction variable(int variable) {
    return of(Poly.variable(variable));
  }

  public Poly numerator() {
    return numerator;
  }

  public Poly denominator() {
    return denominator;
  }

  public boolean isZero() {
    return numerator.isZero();
  }

  public boolean isOne() {
    return numerator.isOne() && denominator.isOne();
  }

  /** The value, if no variable occurs. */
  public Optional<Rational> number() {
    return mainVariable() < 0 ? Optional.of(numerator.leadingNumber()) : Optional.empty();
  }

  public boolean has(int variable) {
    return numerator.has(variable) || denominator.has(variable);
  }

  /** The highest variable, or -1 for a number. */
  public int mainVariable() {
    return Math.max(numerator.mainVariable(), denominator.mainVariable());
  }

  /** Henrici's sum: only a factor that the denominators share can cancel. */
  public Fraction add(Fraction other) {
    Poly shared = Gcd.of(denominator, other.denominator);
    Poly mine = denominator.divide(shared);
    Poly sum =
        numerator.multiply(other.denominator.divide(shared)).add(other.numerator.multiply(mine));
    Poly common = Gcd.of(sum, shared);
    return new Fraction(sum.divide(common), mine.multiply(other.denominator.divide(common)));
  }

  public Fraction subtract(Fraction other) {
    return add(other.negate());
  }

  public Fraction negate() {
    return multiply(Rational.MINUS_ONE);
  }

  public Fraction multiply(Rational factor) {
    return new Fraction(numerator.multiply(factor), denominator);
  }

  public Fraction multiply(Fraction other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    Poly first = Gcd.of(numerator, other.denominator);
    Poly second = Gcd.of(other.numerator, denominator);
    return new Fraction(
        numerator.divide(first).multiply(other.numerator.divide(second)),
        denominator.divide(second).multiply(other.denominator.divide(first)));
  }

  public Fraction divide(Fraction other) {
    return multiply(other.reciprocal());
  }

  public Fraction reciprocal() {
    Rational scale = numerator.content().reciprocal();
    return new Fraction(denominator.multiply(scale), numerator.multiply(scale));
  }

  public Fraction pow(int exponent) {
    return exponent < 0
        ? reciprocal().pow(-exponent)
        : new Fraction(numerator.pow(exponent), denominator.pow(exponent));
  }

  public Fraction substitute(int variable, Fraction replacement) {
    return has(variable)
        ? valueOf(numerator, variable, replacement)
            .divide(valueOf(denominator, variable, replacement))
        : this;
  }

  private static Fraction valueOf(Poly poly, int variable, Fraction at) {
    List<Poly> coefficients = poly.coefficients(variable);
    Poly sum = coefficients.get(coefficients.size() - 1);
    Poly scale = Poly.ONE;
    for (int i = coefficients.size() - 2; i >= 0; i--) {
      scale = scale.multiply(at.denominator);
      sum = sum.multiply(at.numerator).add(coefficients.get(i).multiply(scale));
    }
    return of(sum, scale);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fraction that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    return numerator + "/" + denominator;
  }
}
