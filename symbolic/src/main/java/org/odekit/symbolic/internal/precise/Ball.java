package org.odekit.symbolic.internal.precise;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.number.UndefinedException;
import org.odekit.symbolic.internal.special.Complex;

/**
 * A complex decimal number and a radius that holds its error. Sizes and radii are kept as decimal
 * logarithms, so nothing overflows. Arithmetic draws on the {@link Budget}.
 */
public final class Ball {
  static final double NOTHING = Double.NEGATIVE_INFINITY;
  private static final double LOG_2 = Math.log10(2);
  private static final double LARGEST_SIZE = 5e8;

  private final BigDecimal re;
  private final BigDecimal im;
  private final int digits;
  private final double size;
  private final double error;

  /** Rounds the parts, and widens the radius if that changes them. */
  private Ball(BigDecimal re, BigDecimal im, int digits, double error) {
    Budget.spend(1 + (long) digits * digits / 10_000);
    MathContext context = new MathContext(digits);
    this.re = re.signum() == 0 ? BigDecimal.ZERO : re.round(context);
    this.im = im.signum() == 0 ? BigDecimal.ZERO : im.round(context);
    this.digits = digits;
    this.size = sum(2 * log(re), 2 * log(im)) / 2;
    boolean rounded = Math.max(re.precision(), im.precision()) >= digits;
    this.error = rounded ? sum(error, size + 1 - digits) : error;
    if (size != NOTHING && Math.abs(size) > LARGEST_SIZE) {
      throw outOfReach();
    }
  }

  public static Ball of(Rational value, int digits) {
    Ball numerator = new Ball(new BigDecimal(value.numerator()), BigDecimal.ZERO, digits, NOTHING);
    return value.isInteger()
        ? numerator
        : numerator.over(of(Rational.of(value.denominator()), digits));
  }

  static ArithmeticException outOfReach() {
    return new UndefinedException("this value is out of reach");
  }

  /** The logarithm of a sum, from those of its terms. */
  private static double sum(double a, double b) {
    double larger = Math.max(a, b);
    double gap = Math.min(a, b) - larger;
    return gap > -16 ? larger + Math.log10(1 + Math.pow(10, gap)) : larger;
  }

  private static double log(BigDecimal x) {
    BigInteger whole = x.unscaledValue();
    int shift = Math.max(0, whole.bitLength() - Long.SIZE + 2);
    return Math.log10(Math.abs((double) whole.shiftRight(shift).longValue()))
        + shift * LOG_2
        - x.scale();
  }

  /** This double as an exact number with as many digits as this. */
  public Ball exact(double value) {
    return exact(Complex.of(value));
  }

  Ball exact(Complex value) {
    return new Ball(new BigDecimal(value.re()), new BigDecimal(value.im()), digits, NOTHING);
  }

  int digits() {
    return digits;
  }

  /** The decimal logarithm of the absolute value. */
  public double size() {
    return size;
  }

  /** The decimal logarithm of the radius. */
  public double error() {
    return error;
  }

  public boolean mayBeZero() {
    return size <= error + 1;
  }

  boolean isExactlyZero() {
    return size == NOTHING && error == NOTHING;
  }

  public boolean isReal() {
    return im.signum() == 0;
  }

  /** The sign of the real part; 0 if that is within the error. */
  public int signum() {
    return log(re) <= error ? 0 : re.signum();
  }

  /** The nearest doubles, without a part that is within the error. */
  public Complex toComplex() {
    return new Complex(toDouble(re), toDouble(im));
  }

  private double toDouble(BigDecimal x) {
    return log(x) <= error ? 0 : Double.parseDouble(x.round(MathContext.DECIMAL128).toString());
  }

  /** The midpoint, taken as exact, for arithmetic with so many digits. */
  Ball midpoint(int newDigits) {
    return new Ball(re, im, newDigits, NOTHING);
  }

  /** With a radius that is wider by 10 to this power. */
  Ball blurred(double more) {
    return new Ball(re, im, digits, sum(error, more));
  }

  /** Without a part that is only rounding, which must not pick a side of a branch cut. */
  public Ball settled() {
    boolean realGoes = re.signum() != 0 && log(re) <= error;
    boolean imaginaryGoes = im.signum() != 0 && log(im) <= error;
    return realGoes || imaginaryGoes
        ? new Ball(
            realGoes ? BigDecimal.ZERO : re,
            imaginaryGoes ? BigDecimal.ZERO : im,
            digits,
            error + LOG_2)
        : this;
  }

  Ball real() {
    return new Ball(re, BigDecimal.ZERO, digits, error);
  }

  Ball imaginary() {
    return new Ball(im, BigDecimal.ZERO, digits, error);
  }

  Ball conjugate() {
    return new Ball(re, im.negate(), digits, error);
  }

  /** The nearest whole number to the real part, exactly. */
  Ball rounded() {
    if (size > digits - 2 || error > -1) {
      throw new TooFewDigits();
    }
    BigDecimal whole = log(re) < -1 ? BigDecimal.ZERO : re.setScale(0, RoundingMode.HALF_EVEN);
    return new Ball(whole, BigDecimal.ZERO, digits, NOTHING);
  }

  boolean mayBeWhole() {
    return minus(rounded()).mayBeZero();
  }

  /** Times 10 to this power. */
  Ball shifted(int places) {
    return new Ball(
        re.scaleByPowerOfTen(places), im.scaleByPowerOfTen(places), digits, error + places);
  }

  public Ball negate() {
    return new Ball(re.negate(), im.negate(), digits, error);
  }

  /** This times i. */
  public Ball turned() {
    return new Ball(im.negate(), re, digits, error);
  }

  public Ball plus(Ball other) {
    MathContext context = new MathContext(digits);
    return new Ball(
        added(re, other.re, context),
        added(im, other.im, context),
        digits,
        sum(error, other.error));
  }

  /** BigDecimal would pad a sum with zero to the full length, which would count as rounding. */
  private static BigDecimal added(BigDecimal a, BigDecimal b, MathContext context) {
    return a.signum() == 0 ? b : b.signum() == 0 ? a : a.add(b, context);
  }

  public Ball plus(double exact) {
    return plus(exact(exact));
  }

  public Ball minus(Ball other) {
    return plus(other.negate());
  }

  public Ball times(Ball other) {
    double radius = sum(sum(size, error) + other.error, other.size + error);
    if (other.isReal()) {
      return new Ball(re.multiply(other.re), im.multiply(other.re), digits, radius);
    }
    MathContext context = new MathContext(digits);
    return new Ball(
        added(re.multiply(other.re), im.multiply(other.im).negate(), context),
        added(re.multiply(other.im), im.multiply(other.re), context),
        digits,
        radius);
  }

  public Ball times(double exact) {
    return times(exact(exact));
  }

  public Ball over(Ball other) {
    if (other.mayBeZero()) {
      throw other.isExactlyZero() ? new UndefinedException("division by zero") : new TooFewDigits();
    }
    if (!other.isReal()) {
      return times(other.conjugate()).over(other.times(other.conjugate()).real());
    }
    MathContext context = new MathContext(digits);
    double smallest = other.size + Math.log10(1 - Math.pow(10, other.error - other.size));
    return new Ball(
        re.divide(other.re, context),
        isReal() ? im : im.divide(other.re, context),
        digits,
        sum(error, size + other.error - other.size) - smallest);
  }

  Ball over(double exact) {
    return over(exact(exact));
  }

  Ball reciprocal() {
    return exact(1).over(this);
  }

  public Ball squared() {
    return times(this);
  }
}
