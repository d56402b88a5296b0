package org.odekit.symbolic.internal.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.number.UndefinedException;

/** An immutable dense polynomial in one unnamed variable, with coefficients in a {@link Field}. */
public final class UniPoly {
  private final Field field;

  /** Rising and normal, with no leading zero. */
  private final List<Fraction> coefficients;

  private UniPoly(Field field, List<Fraction> normal) {
    int length = normal.size();
    while (length > 0 && normal.get(length - 1).isZero()) {
      length--;
    }
    Budget.spend(1 + length);
    this.field = field;
    this.coefficients = List.copyOf(normal.subList(0, length));
  }

  /** From the coefficients of rising powers. */
  public static UniPoly of(Field field, List<Fraction> coefficients) {
    List<Fraction> normal = new ArrayList<>();
    for (Fraction coefficient : coefficients) {
      normal.add(field.normal(coefficient));
    }
    return new UniPoly(field, normal);
  }

  public static UniPoly of(Field field, Poly poly, int variable) {
    List<Fraction> coefficients = new ArrayList<>();
    for (Poly coefficient : poly.coefficients(variable)) {
      coefficients.add(Fraction.of(coefficient));
    }
    return of(field, coefficients);
  }

  /** From a fraction whose denominator is free of the variable. */
  public static UniPoly of(Field field, Fraction value, int variable) {
    if (value.denominator().has(variable)) {
      throw new UndefinedException("a polynomial was expected");
    }
    return of(field, value.numerator(), variable).divide(Fraction.of(value.denominator()));
  }

  /** c times a power of the variable, over the same field. */
  public UniPoly monomial(Fraction c, int exponent) {
    List<Fraction> list = new ArrayList<>(Collections.nCopies(exponent, Fraction.ZERO));
    list.add(field.normal(c));
    return new UniPoly(field, list);
  }

  public UniPoly zero() {
    return new UniPoly(field, List.of());
  }

  public UniPoly one() {
    return monomial(Fraction.ONE, 0);
  }

  /** The same polynomial in a larger field. */
  public UniPoly over(Field extension) {
    return new UniPoly(extension, coefficients);
  }

  public Field field() {
    return field;
  }

  public Fraction toFraction(int variable) {
    Poly denominator = Poly.ONE;
    for (Fraction coefficient : coefficients) {
      denominator = Gcd.lcm(denominator, coefficient.denominator());
    }
    List<Poly> cleared = new ArrayList<>();
    for (Fraction coefficient : coefficients) {
      cleared.add(coefficient.numerator().multiply(denominator.divide(coefficient.denominator())));
    }
    return Fraction.of(Poly.of(cleared, variable), denominator);
  }

  /** -1 for zero. */
  public int degree() {
    return coefficients.size() - 1;
  }

  public boolean isZero() {
    return coefficients.isEmpty();
  }

  /** Of the rising powers; none for zero. */
  public List<Fraction> coefficients() {
    return coefficients;
  }

  public Fraction coefficient(int exponent) {
    return exponent >= 0 && exponent <= degree() ? coefficients.get(exponent) : Fraction.ZERO;
  }

  public Fraction leading() {
    return coefficient(degree());
  }

  public UniPoly add(UniPoly other) {
    List<Fraction> sum = new ArrayList<>();
    for (int i = 0; i <= Math.max(degree(), other.degree()); i++) {
      sum.add(coefficient(i).add(other.coefficient(i)));
    }
    return new UniPoly(field, sum);
  }

  public UniPoly subtract(UniPoly other) {
    return add(other.negate());
  }

  public UniPoly negate() {
    return multiply(Fraction.of(-1));
  }

  public UniPoly multiply(Fraction factor) {
    if (factor.isOne()) {
      return this;
    }
    List<Fraction> product = new ArrayList<>();
    for (Fraction coefficient : coefficients) {
      product.add(coefficient.multiply(factor));
    }
    return of(field, product);
  }

  public UniPoly divide(Fraction divisor) {
    return divisor.isOne() ? this : multiply(field.normal(divisor.reciprocal()));
  }

  public UniPoly multiply(UniPoly other) {
    List<Fraction> product =
        new ArrayList<>(
            Collections.nCopies(coefficients.size() + other.coefficients.size(), Fraction.ZERO));
    for (int i = 0; i <= degree(); i++) {
      other.addMultipleTo(product, coefficient(i), i);
    }
    return new UniPoly(field, product);
  }

  private void addMultipleTo(List<Fraction> sum, Fraction factor, int shift) {
    for (int i = 0; i <= degree() && !factor.isZero(); i++) {
      if (!coefficient(i).isZero()) {
        Budget.spend(2);
        sum.set(shift + i, sum.get(shift + i).add(field.multiply(factor, coefficient(i))));
      }
    }
  }

  public UniPoly add(Fraction constant) {
    return add(monomial(constant, 0));
  }

  /** The greatest k for which this is a polynomial in the k-th power; 0 for a constant. */
  public int stride() {
    int stride = 0;
    for (int i = 1; i <= degree() && stride != 1; i++) {
      stride =
          coefficient(i).isZero()
              ? stride
              : BigInteger.valueOf(stride).gcd(BigInteger.valueOf(i)).intValue();
    }
    return stride;
  }

  /** The polynomial of every k-th coefficient, which gives this at the k-th power. */
  public UniPoly deflate(int stride) {
    List<Fraction> kept = new ArrayList<>();
    for (int i = 0; i <= degree(); i += stride) {
      kept.add(coefficient(i));
    }
    return new UniPoly(field, kept);
  }

  /** The value at the variable plus a constant. */
  public UniPoly shift(Fraction by) {
    return by.isZero() ? this : compose(monomial(Fraction.ONE, 1).add(by));
  }

  /** The mean of the roots. */
  public Fraction centre() {
    return field.divide(coefficient(degree() - 1), leading()).multiply(Rational.of(-1, degree()));
  }

  public UniPoly pow(int exponent) {
    UniPoly power = one();
    for (int i = 0; i < exponent; i++) {
      power = power.multiply(this);
    }
    return power;
  }

  /** The result of a long division. */
  public record Division(UniPoly quotient, UniPoly remainder) {}

  public Division divide(UniPoly divisor) {
    Fraction inverse = field.normal(divisor.leading().reciprocal());
    List<Fraction> rest = new ArrayList<>(coefficients);
    List<Fraction> quotient = new ArrayList<>();
    for (int i = degree() - divisor.degree(); i >= 0; i--) {
      Fraction next = field.multiply(rest.get(i + divisor.degree()), inverse);
      divisor.addMultipleTo(rest, next.negate(), i);
      quotient.add(next);
    }
    Collections.reverse(quotient);
    return new Division(new UniPoly(field, quotient), new UniPoly(field, rest));
  }

  public UniPoly quotient(UniPoly divisor) {
    return divide(divisor).quotient();
  }

  public UniPoly remainder(UniPoly divisor) {
    return degree() < divisor.degree() ? this : divide(divisor).remainder();
  }

  public UniPoly monic() {
    return isZero() ? this : divide(leading());
  }

  public UniPoly derivative() {
    List<Fraction> slopes = new ArrayList<>();
    for (int i = 1; i <= degree(); i++) {
      slopes.add(coefficient(i).multiply(Rational.of(i)));
    }
    return new UniPoly(field, slopes);
  }

  /** The value at a polynomial. */
  public UniPoly compose(UniPoly inner) {
    UniPoly sum = zero();
    for (int i = degree(); i >= 0; i--) {
      sum = sum.multiply(inner).add(coefficient(i));
    }
    return sum;
  }

  /** Whether an algebraic variable occurs in a coefficient. */
  public boolean isAlgebraic() {
    for (Poly relation : field.relations()) {
      for (Fraction coefficient : coefficients) {
        if (coefficient.has(relation.mainVariable())) {
          return true;
        }
      }
    }
    return false;
  }

  /** A variable above all those of the coefficients and the field. */
  public int freeVariable() {
    int highest = field.relations().isEmpty() ? -1 : field.relations().get(0).mainVariable();
    for (Fraction coefficient : coefficients) {
      highest = Math.max(highest, coefficient.mainVariable());
    }
    return highest + 1;
  }

  /** Monic. Euclid's algorithm, whose coefficients swell, is kept for algebraic coefficients. */
  public UniPoly gcd(UniPoly other) {
    if (degree() == 0 || other.degree() == 0) {
      return one();
    }
    if (isAlgebraic() || other.isAlgebraic()) {
      return other.isZero() ? monic() : other.gcd(remainder(other).monic());
    }
    int x = Math.max(freeVariable(), other.freeVariable());
    return of(field, Gcd.of(toFraction(x).numerator(), other.toFraction(x).numerator()), x).monic();
  }

  /** Throws {@link UndefinedException} unless the two are coprime. */
  public UniPoly inverseModulo(UniPoly modulus) {
    UniPoly previous = modulus;
    UniPoly current = remainder(modulus);
    UniPoly previousFactor = zero();
    UniPoly factor = one();
    while (current.degree() > 0) {
      factor = factor.divide(current.leading());
      current = current.monic();
      Division step = previous.divide(current);
      UniPoly next = previousFactor.subtract(step.quotient().multiply(factor));
      previous = current;
      current = step.remainder();
      previousFactor = factor;
      factor = next;
    }
    return factor.divide(current.leading());
  }

  /** The s of lower degree than the modulus for which s*divisor is this, modulo the modulus. */
  public UniPoly divideModulo(UniPoly divisor, UniPoly modulus) {
    return modulus.degree() == 0
        ? zero()
        : remainder(modulus).multiply(divisor.inverseModulo(modulus)).remainder(modulus);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UniPoly that && coefficients.equals(that.coefficients);
  }

  @Override
  public int hashCode() {
    return coefficients.hashCode();
  }

  @Override
  public String toString() {
    return coefficients.toString();
  }
}
