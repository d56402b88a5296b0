package org.odekit.symbolic.internal.definite.quadrature;

import org.odekit.symbolic.internal.number.Interval;

/** A rectangle of complex numbers. Operations round outwards, as those of {@link Interval} do. */
record ComplexBox(Interval re, Interval im) {
  /** Stands for the values of a function that may not be analytic. */
  static final ComplexBox ALL = new ComplexBox(Interval.ALL, Interval.ALL);

  static ComplexBox real(Interval range) {
    return new ComplexBox(range, new Interval(0, 0));
  }

  static ComplexBox real(double value) {
    return real(new Interval(value, value));
  }

  boolean isFinite() {
    return Double.isFinite(re.width() + im.width());
  }

  boolean containsZero() {
    return re.contains(0) && im.contains(0);
  }

  /** The largest absolute value. */
  double size() {
    return Math.hypot(re.abs().high(), im.abs().high());
  }

  double middle() {
    return (re.low() + re.high()) / 2;
  }

  ComplexBox plus(ComplexBox other) {
    return new ComplexBox(re.add(other.re), im.add(other.im));
  }

  ComplexBox negate() {
    return new ComplexBox(re.negate(), im.negate());
  }

  ComplexBox times(ComplexBox other) {
    return new ComplexBox(
        re.multiply(other.re).add(im.multiply(other.im).negate()),
        re.multiply(other.im).add(im.multiply(other.re)));
  }

  /** What two enclosures of the same values have in common. */
  ComplexBox meet(ComplexBox other) {
    return new ComplexBox(
        re.clamp(other.re.low(), other.re.high()), im.clamp(other.im.low(), other.im.high()));
  }

  /** Away from the imaginary axis by the polar form, which does not grow with each product. */
  ComplexBox pow(int n) {
    if (!re.contains(0)) {
      ComplexBox power = (re.low() > 0 ? this : negate()).ln().times(real(n)).exp();
      return re.low() > 0 || n % 2 == 0 ? power : power.negate();
    }
    if (n <= 1) {
      return n < 0 ? ALL : n == 0 ? real(1) : this;
    }
    ComplexBox half = pow(n / 2);
    return n % 2 == 0 ? half.times(half) : half.times(half).times(this);
  }

  /** Of a box in the right half plane. */
  ComplexBox ln() {
    return re.low() <= 0
        ? ALL
        : new ComplexBox(
            new Interval(re.low(), size()).ln(), im.multiply(re.pow(-1)).increasing(Math::atan));
  }

  ComplexBox exp() {
    return new ComplexBox(re.exp().multiply(im.cos()), re.exp().multiply(im.sin()));
  }

  ComplexBox sin() {
    return new ComplexBox(
        re.sin().multiply(im.abs().increasing(Math::cosh)),
        re.cos().multiply(im.increasing(Math::sinh)));
  }

  ComplexBox cos() {
    return new ComplexBox(
        re.cos().multiply(im.abs().increasing(Math::cosh)),
        re.sin().multiply(im.increasing(Math::sinh)).negate());
  }
}
