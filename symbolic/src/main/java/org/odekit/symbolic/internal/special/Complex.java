package org.odekit.symbolic.internal.special;

/**
 * A complex double on the principal branches. A zero has no sign, so a value on a cut always takes
 * the side that the exact number would.
 */
public record Complex(double re, double im) {
  public static final Complex ZERO = of(0);
  public static final Complex ONE = of(1);
  public static final Complex I = new Complex(0, 1);
  public static final Complex NAN = new Complex(Double.NaN, Double.NaN);

  private static final int LARGEST_MULTIPLIED_POWER = 64;

  public Complex {
    re += 0.0;
    im += 0.0;
  }

  public static Complex of(double real) {
    return new Complex(real, 0);
  }

  public boolean isReal() {
    return im == 0;
  }

  public boolean isZero() {
    return re == 0 && im == 0;
  }

  public boolean isFinite() {
    return Double.isFinite(re) && Double.isFinite(im);
  }

  public boolean isInteger() {
    return im == 0 && re == Math.rint(re);
  }

  /** The real value, if the imaginary part is no more than rounding; else NaN. */
  public double real() {
    return Math.abs(im) <= 1e-11 * Math.abs(re) ? re : Double.NaN;
  }

  public double abs() {
    return im == 0 ? Math.abs(re) : Math.hypot(re, im);
  }

  /** A cheap measure of size, between abs and sqrt(2) times it. */
  public double size() {
    return Math.abs(re) + Math.abs(im);
  }

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  public Complex plus(double other) {
    return new Complex(re + other, im);
  }

  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  public Complex negate() {
    return new Complex(-re, -im);
  }

  public Complex times(double factor) {
    return new Complex(re * factor, im == 0 ? 0 : im * factor);
  }

  public Complex times(Complex other) {
    if (im == 0 || other.im == 0) {
      return im == 0 ? other.times(re) : times(other.re);
    }
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  /** This times i. */
  public Complex turned() {
    return new Complex(-im, re);
  }

  public Complex over(Complex other) {
    return other.im == 0
        ? new Complex(re / other.re, im == 0 ? 0 : im / other.re)
        : times(other.reciprocal());
  }

  public Complex reciprocal() {
    double size = abs();
    return im == 0 ? of(1 / re) : new Complex(re / size / size, -im / size / size);
  }

  public Complex exp() {
    return im == 0 ? of(Math.exp(re)) : new Complex(Math.cos(im), Math.sin(im)).times(Math.exp(re));
  }

  public Complex ln() {
    return new Complex(Math.log(abs()), im == 0 && re >= 0 ? 0 : Math.atan2(im, re));
  }

  public Complex sqrt() {
    if (im == 0) {
      return re < 0 ? new Complex(0, Math.sqrt(-re)) : of(Math.sqrt(re));
    }
    double larger = Math.sqrt((abs() + Math.abs(re)) / 2);
    double smaller = Math.abs(im) / (2 * larger);
    return re >= 0
        ? new Complex(larger, Math.copySign(smaller, im))
        : new Complex(smaller, Math.copySign(larger, im));
  }

  public Complex pow(double exponent) {
    return pow(of(exponent));
  }

  public Complex pow(Complex exponent) {
    if (im == 0 && exponent.im == 0 && (re >= 0 || exponent.isInteger())) {
      return of(Math.pow(re, exponent.re));
    }
    if (exponent.times(2).isInteger() && Math.abs(exponent.re) <= LARGEST_MULTIPLIED_POWER) {
      Complex power = exponent.isInteger() ? ONE : sqrt();
      for (int i = 1; i <= Math.abs(exponent.re); i++) {
        power = power.times(this);
      }
      return exponent.re < 0 ? power.reciprocal() : power;
    }
    return isZero() && exponent.re > 0 ? ZERO : ln().times(exponent).exp();
  }

  public Complex sin() {
    return im == 0
        ? of(Math.sin(re))
        : new Complex(Math.sin(re) * Math.cosh(im), Math.cos(re) * Math.sinh(im));
  }

  public Complex cos() {
    return im == 0
        ? of(Math.cos(re))
        : new Complex(Math.cos(re) * Math.cosh(im), -Math.sin(re) * Math.sinh(im));
  }
}
