package org.odekit.symbolic.internal.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.budget.TooLargeException;

/** An exact fraction in lowest terms, with a positive denominator. */
public final class Rational implements Comparable<Rational> {
  /** The size past which a power is refused rather than computed: about 20,000 digits. */
  public static final int MAX_POWER_BITS = 66_500;

  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);
  public static final Rational TWO = of(2);
  public static final Rational MINUS_ONE = of(-1);
  public static final Rational HALF = of(1, 2);

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new UndefinedException("division by zero");
    }
    BigInteger common = gcd(numerator, denominator);
    if (denominator.signum() < 0) {
      common = common.negate();
    }
    return common.equals(BigInteger.ONE)
        ? new Rational(numerator, denominator)
        : new Rational(numerator.divide(common), denominator.divide(common));
  }

  public static Rational of(BigDecimal value) {
    return of(value.unscaledValue()).multiply(of(10).pow(-(long) value.scale()));
  }

  /** The short decimal that the double prints as, so 0.1 is 1/10. */
  public static Rational ofDecimal(double value) {
    if (!Double.isFinite(value)) {
      throw new UndefinedException(value + " is not a finite number");
    }
    return of(BigDecimal.valueOf(value));
  }

  private static BigInteger gcd(BigInteger a, BigInteger b) {
    if (a.bitLength() > 62 || b.bitLength() > 62) {
      return a.gcd(b);
    }
    long larger = Math.abs(a.longValue());
    long smaller = Math.abs(b.longValue());
    while (smaller != 0) {
      long rest = larger % smaller;
      larger = smaller;
      smaller = rest;
    }
    return BigInteger.valueOf(larger);
  }

  public BigInteger numerator() {
    return numerator;
  }

  public BigInteger denominator() {
    return denominator;
  }

  public Rational add(Rational other) {
    if (isInteger() && other.isInteger()) {
      return of(numerator.add(other.numerator));
    }
    return of(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  public Rational multiply(Rational other) {
    if (isOne() || other.isOne()) {
      return isOne() ? other : this;
    }
    if (isInteger() && other.isInteger()) {
      return of(numerator.multiply(other.numerator));
    }
    return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  public Rational divide(Rational other) {
    return multiply(other.reciprocal());
  }

  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public Rational reciprocal() {
    if (isZero()) {
      throw new UndefinedException("division by zero");
    }
    return signum() > 0
        ? new Rational(denominator, numerator)
        : new Rational(denominator.negate(), numerator.negate());
  }

  public Rational pow(long exponent) {
    return pow(BigInteger.valueOf(exponent));
  }

  public Rational pow(BigInteger exponent) {
    if (exponent.signum() <= 0) {
      return exponent.signum() == 0 ? ONE : reciprocal().pow(exponent.negate());
    }
    if (isZero() || exponent.equals(BigInteger.ONE)) {
      return this;
    }
    if (abs().isOne()) {
      return exponent.testBit(0) ? this : ONE;
    }
    long bits = Math.max(numerator.abs().bitLength(), denominator.bitLength()) - 1L;
    if (exponent.bitLength() > 30 || bits * exponent.longValue() > MAX_POWER_BITS) {
      throw new TooLargeException("a number here would have more than 20,000 digits");
    }
    // Each later sum or product with this takes a gcd, whose cost is quadratic in its length.
    long length = bits * exponent.longValue();
    Budget.spend(length * length / 500);
    return new Rational(numerator.pow(exponent.intValue()), denominator.pow(exponent.intValue()));
  }

  /** The largest positive fraction of which both are whole multiples; zero if both are zero. */
  public Rational gcd(Rational other) {
    BigInteger shared = gcd(denominator, other.denominator);
    return new Rational(
        gcd(numerator, other.numerator), denominator.divide(shared).multiply(other.denominator));
  }

  public BigInteger floor() {
    return numerator.subtract(numerator.mod(denominator)).divide(denominator);
  }

  /** This less its floor, in [0, 1). */
  public Rational fractionalPart() {
    return isInteger() ? ZERO : new Rational(numerator.mod(denominator), denominator);
  }

  public int signum() {
    return numerator.signum();
  }

  public boolean isZero() {
    return numerator.signum() == 0;
  }

  public boolean isOne() {
    return isInteger() && numerator.equals(BigInteger.ONE);
  }

  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  public boolean isEven() {
    return isInteger() && !numerator.testBit(0);
  }

  /** Whether this is an integer that an {@code int} holds with room to spare. */
  public boolean isInt() {
    return isInteger() && numerator.bitLength() < 30;
  }

  public int intValueExact() {
    if (!isInt()) {
      throw new TooLargeException(this + " is not a small whole number");
    }
    return numerator.intValue();
  }

  public double doubleValue() {
    if (isInteger() || (numerator.bitLength() <= 53 && denominator.bitLength() <= 53)) {
      return numerator.doubleValue() / denominator.doubleValue();
    }
    // A quotient of 64 bits or more, with a last bit that marks a remainder, rounds as the whole
    // does.
    int shift = 65 + denominator.bitLength() - numerator.bitLength();
    BigInteger[] parts =
        numerator
            .abs()
            .shiftLeft(Math.max(0, shift))
            .divideAndRemainder(denominator.shiftLeft(Math.max(0, -shift)));
    BigInteger quotient = parts[1].signum() == 0 ? parts[0] : parts[0].setBit(0);
    return signum() * Math.scalb(quotient.doubleValue(), -shift);
  }

  public BigDecimal toBigDecimal(MathContext precision) {
    return new BigDecimal(numerator).divide(new BigDecimal(denominator), precision);
  }

  @Override
  public int compareTo(Rational other) {
    if (denominator.equals(other.denominator)) {
      return numerator.compareTo(other.numerator);
    }
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 8191 * numerator.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    return isInteger() ? numerator.toString() : numerator + "/" + denominator;
  }
}
