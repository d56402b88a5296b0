package org.odekit.symbolic.internal.number;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A closed range of reals. Operations round outwards, so the result holds every true value. */
public record Interval(double low, double high) {
  public static final Interval ALL =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  public static final Interval NON_NEGATIVE = new Interval(0, Double.POSITIVE_INFINITY);

  /** Covers the error of {@link Math}'s functions, which is at most 2.5 units in the last place. */
  private static final double SLACK_IN_ULPS = 4;

  /** An end that could not be computed is taken as unbounded. */
  public Interval {
    low = Double.isNaN(low) ? Double.NEGATIVE_INFINITY : Math.min(low, Double.MAX_VALUE);
    high = Double.isNaN(high) ? Double.POSITIVE_INFINITY : Math.max(high, -Double.MAX_VALUE);
  }

  public static Interval of(Rational value) {
    double near = value.doubleValue();
    return value.isInt() ? new Interval(near, near) : rounded(near, near);
  }

  /** Widens ends that were computed with rounding. */
  public static Interval rounded(double low, double high) {
    return new Interval(down(low), -down(-high));
  }

  private static double down(double value) {
    double finite = Math.min(value, Double.MAX_VALUE);
    return finite - SLACK_IN_ULPS * Math.ulp(finite);
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  public double width() {
    return high - low;
  }

  public Interval hull(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** Empty if they have no point in common. */
  public Optional<Interval> intersection(Interval other) {
    return low <= other.high && other.low <= high
        ? Optional.of(new Interval(Math.max(low, other.low), Math.min(high, other.high)))
        : Optional.empty();
  }

  public Interval clamp(double least, double most) {
    return new Interval(
        Math.min(most, Math.max(least, low)), Math.max(least, Math.min(most, high)));
  }

  public Interval negate() {
    return new Interval(-high, -low);
  }

  public Interval abs() {
    return low >= 0 ? this : high <= 0 ? negate() : new Interval(0, Math.max(-low, high));
  }

  public Interval add(Interval other) {
    return new Interval(sumDown(low, other.low), -sumDown(-high, -other.high));
  }

  /** Knuth's two-sum tells whether the sum was rounded up. */
  private static double sumDown(double a, double b) {
    double sum = a + b;
    double fromB = sum - a;
    return (a - (sum - fromB)) + (b - fromB) < 0 ? Math.nextDown(sum) : sum;
  }

  public Interval multiply(Interval other) {
    return new Interval(lowestProduct(other), -negate().lowestProduct(other));
  }

  private double lowestProduct(Interval other) {
    return Math.min(
        Math.min(productDown(low, other.low), productDown(low, other.high)),
        Math.min(productDown(high, other.low), productDown(high, other.high)));
  }

  private static double productDown(double a, double b) {
    if (a == 0 || b == 0) {
      return 0;
    }
    return Math.abs(a) == 1 || Math.abs(b) == 1 ? a * b : Math.nextDown(a * b);
  }

  public Interval pow(int exponent) {
    if (exponent < 0) {
      return pow(-exponent).reciprocal();
    }
    if (exponent == 1) {
      return this;
    }
    Interval base = exponent % 2 == 0 ? abs() : this;
    Interval power = base.increasing(v -> Math.pow(v, exponent));
    return new Interval(
        base.low == 0 || Math.abs(base.low) == 1 ? Math.pow(base.low, exponent) : power.low,
        base.high == 0 || Math.abs(base.high) == 1 ? Math.pow(base.high, exponent) : power.high);
  }

  /** A negative base gives a real power only for a whole exponent, and then of either sign. */
  public Interval pow(Interval exponent) {
    boolean mayBeWhole = Math.floor(exponent.high) >= exponent.low;
    return low < 0 && mayBeWhole ? ALL : ln().multiply(exponent).exp();
  }

  private Interval reciprocal() {
    if (low < 0) {
      return high > 0 ? ALL : negate().reciprocal().negate();
    }
    return rounded(1 / high, 1 / Math.abs(low)).clamp(0, Double.POSITIVE_INFINITY);
  }

  /** The image under a function that never decreases. */
  public Interval increasing(DoubleUnaryOperator function) {
    return rounded(function.applyAsDouble(low), function.applyAsDouble(high));
  }

  public Interval exp() {
    return increasing(Math::exp).clamp(low >= 0 ? 1 : 0, high <= 0 ? 1 : Double.POSITIVE_INFINITY);
  }

  public Interval ln() {
    return increasing(Math::log)
        .clamp(low >= 1 ? 0 : Double.NEGATIVE_INFINITY, high <= 1 ? 0 : Double.POSITIVE_INFINITY);
  }

  public Interval sin() {
    return wave(Math.sin(low), Math.sin(high), Math.PI / 2);
  }

  public Interval cos() {
    return wave(Math.cos(low), Math.cos(high), 0);
  }

  private Interval wave(double atLow, double atHigh, double crest) {
    Interval ends = rounded(Math.min(atLow, atHigh), Math.max(atLow, atHigh)).clamp(-1, 1);
    return new Interval(reaches(crest + Math.PI) ? -1 : ends.low, reaches(crest) ? 1 : ends.high);
  }

  /** Whether this may hold the angle, give or take whole turns. */
  private boolean reaches(double angle) {
    double margin = 1e-14 * (1 + Math.max(Math.abs(low), Math.abs(high)));
    return !(Math.floor((high - angle + margin) / (2 * Math.PI))
        < (low - angle - margin) / (2 * Math.PI));
  }
}
