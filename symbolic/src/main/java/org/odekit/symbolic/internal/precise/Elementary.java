package org.odekit.symbolic.internal.precise;

import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.number.UndefinedException;

/** The exponential, the logarithm and the functions that follow from them. */
public final class Elementary {
  private static final double LARGEST_EXPONENT_SIZE = 300;
  private static final int GUARD_DIGITS = 6;
  private static final int LARGEST_MULTIPLIED_POWER_SIZE = 9;

  private Elementary() {}

  /** Taylor's series for a small fraction of z, then squared back. */
  static Ball exp(Ball z) {
    if (z.size() > LARGEST_EXPONENT_SIZE) {
      throw Ball.outOfReach();
    }
    if (z.error() > -1) {
      throw new TooFewDigits();
    }
    int halvings = (int) Math.max(0, z.size() / Math.log10(2) + Math.sqrt(z.digits()) + 2);
    int digits = z.digits() + halvings / 3 + GUARD_DIGITS;
    Ball small = z.midpoint(digits);
    small = small.times(whole(small.exact(0.5), halvings));
    Ball sum = small.exact(1);
    Ball term = small;
    for (int k = 2; term.size() > -digits; k++) {
      sum = sum.plus(term);
      term = term.times(small).over(k);
    }
    for (int i = 0; i < halvings; i++) {
      sum = sum.squared();
    }
    return z.isExactlyZero()
        ? z.exact(1)
        : sum.midpoint(z.digits()).blurred(sum.size() + Math.max(z.error() + 0.1, -z.digits()));
  }

  /** Halley's iteration from the value in doubles, which fixes the branch. */
  public static Ball ln(Ball value) {
    Ball z = value.settled();
    if (z.mayBeZero()) {
      throw z.isExactlyZero() ? new UndefinedException("ln(0) has no value") : new TooFewDigits();
    }
    int places = (int) z.size();
    Ball target = z.midpoint(z.digits() + 2 * GUARD_DIGITS);
    Ball w = target.exact(target.shifted(-places).toComplex().ln().plus(places * Math.log(10)));
    Ball step;
    do {
      Ball power = exp(w);
      step = target.minus(power).over(target.plus(power)).times(2);
      w = w.plus(step).midpoint(target.digits());
    } while (3 * step.size() > -target.digits());
    return w.midpoint(z.digits())
        .blurred(Math.max(z.error() - z.size() + 0.1, -z.digits()))
        .settled();
  }

  /** With as many digits as the example. */
  public static Ball pi(Ball example) {
    return ln(example.exact(-1)).imaginary();
  }

  public static Ball pow(Ball base, Ball exponent) {
    if (exponent.error() == Ball.NOTHING
        && exponent.size() < LARGEST_MULTIPLIED_POWER_SIZE
        && exponent.mayBeWhole()) {
      long n = (long) exponent.toComplex().re();
      return whole(n < 0 ? base.reciprocal() : base, Math.abs(n));
    }
    if (base.mayBeZero() && exponent.signum() > 0) {
      return base.exact(0).blurred((base.error() + 1.1) * exponent.toComplex().re());
    }
    return exp(exponent.times(ln(base))).settled();
  }

  private static Ball whole(Ball base, long n) {
    if (n < 2) {
      return n == 0 ? base.exact(1) : base;
    }
    Ball even = whole(base, n / 2).squared();
    return n % 2 == 0 ? even : even.times(base);
  }

  static Ball sqrt(Ball z) {
    return pow(z, z.exact(0.5));
  }

  /** The smooth elementary functions, on the same branches as in doubles. */
  static Ball apply(Fn fn, Ball z) {
    return switch (fn) {
      case EXP -> exp(z);
      case LN -> ln(z);
      case SINH, COSH -> {
        Ball up = exp(z);
        yield up.plus((fn == Fn.SINH ? up.negate() : up).reciprocal()).times(0.5);
      }
      case TANH -> apply(Fn.SINH, z).over(apply(Fn.COSH, z));
      case COTH -> apply(Fn.TANH, z).reciprocal();
      case SECH -> apply(Fn.COSH, z).reciprocal();
      case CSCH -> apply(Fn.SINH, z).reciprocal();
      case SIN -> circular(Fn.SINH, z);
      case COS -> apply(Fn.COSH, z.turned()).settled();
      case TAN -> circular(Fn.TANH, z);
      case COT -> apply(Fn.TAN, z).reciprocal();
      case SEC -> apply(Fn.COS, z).reciprocal();
      case CSC -> apply(Fn.SIN, z).reciprocal();
      case ASINH ->
          isLeft(z) ? apply(fn, z.negate()).negate() : ln(z.plus(sqrt(z.squared().plus(1))));
      case ACOSH -> ln(z.plus(sqrt(z.plus(1)).times(sqrt(z.plus(-1)))));
      case ATANH -> ln(z.plus(1)).minus(ln(z.negate().plus(1))).times(0.5);
      case ASIN -> circular(Fn.ASINH, z);
      case ATAN -> circular(Fn.ATANH, z);
      case ACOS -> pi(z).times(0.5).minus(apply(Fn.ASIN, z));
      case ACOT -> z.isExactlyZero() ? pi(z).times(0.5) : apply(Fn.ATAN, z.reciprocal());
      case ASEC -> apply(Fn.ACOS, z.reciprocal());
      case ACSC -> apply(Fn.ASIN, z.reciprocal());
      case ACOTH -> apply(Fn.ATANH, z.reciprocal());
      case ASECH -> apply(Fn.ACOSH, z.reciprocal());
      case ACSCH -> apply(Fn.ASINH, z.reciprocal());
      default -> throw Ball.outOfReach();
    };
  }

  private static boolean isLeft(Ball z) {
    return z.signum() < 0 || (z.signum() == 0 && z.imaginary().signum() < 0);
  }

  /** f(i*z)/i. */
  private static Ball circular(Fn hyperbolic, Ball z) {
    return apply(hyperbolic, z.turned()).turned().negate().settled();
  }
}
