package org.odekit.symbolic.internal.special;

import java.util.Arrays;
import org.odekit.symbolic.internal.expr.Fn;

/**
 * Every numeric {@link Fn} of real arguments, an elementary one under its name in lower case; NaN
 * where it is not real.
 */
public final class RealFunctions {
  /** Beyond this, x^2 + 1 is x^2. */
  private static final double HUGE = 1e9;

  private RealFunctions() {}

  /** Any function but if, the logical ones, sums over roots and integrals. */
  public static double apply(Fn fn, double... args) {
    double x = args[0];
    return switch (fn) {
      case EXP -> exp(x);
      case LN -> ln(x);
      case SIN -> sin(x);
      case COS -> cos(x);
      case TAN -> tan(x);
      case COT -> cot(x);
      case SEC -> sec(x);
      case CSC -> csc(x);
      case SINH -> sinh(x);
      case COSH -> cosh(x);
      case TANH -> tanh(x);
      case COTH -> coth(x);
      case SECH -> sech(x);
      case CSCH -> csch(x);
      case ASIN -> asin(x);
      case ACOS -> acos(x);
      case ATAN -> atan(x);
      case ACOT -> acot(x);
      case ASEC -> asec(x);
      case ACSC -> acsc(x);
      case ASINH -> asinh(x);
      case ACOSH -> acosh(x);
      case ATANH -> atanh(x);
      case ACOTH -> acoth(x);
      case ASECH -> asech(x);
      case ACSCH -> acsch(x);
      case ABS -> abs(x);
      case SIGN -> sign(x);
      case STEP -> step(x);
      case FLOOR -> floor(x);
      case MOD -> mod(x, args[1]);
      case MIN -> Arrays.stream(args).reduce(x, Math::min);
      case MAX -> Arrays.stream(args).reduce(x, Math::max);
      default -> fn.isSpecial() ? realPart(fn, args) : Double.NaN;
    };
  }

  private static double realPart(Fn fn, double... args) {
    Complex[] complex = new Complex[args.length];
    for (int i = 0; i < args.length; i++) {
      complex[i] = Complex.of(args[i]);
    }
    Complex value = ComplexFunctions.apply(fn, complex);
    return ((NumericFunction) fn.definition()).isRealAt(args) ? value.re() : value.real();
  }

  public static double exp(double x) {
    return Math.exp(x);
  }

  public static double ln(double x) {
    return Math.log(x);
  }

  public static double sin(double x) {
    return Math.sin(x);
  }

  public static double cos(double x) {
    return Math.cos(x);
  }

  public static double tan(double x) {
    return Math.tan(x);
  }

  public static double cot(double x) {
    return 1 / Math.tan(x);
  }

  public static double sec(double x) {
    return 1 / Math.cos(x);
  }

  public static double csc(double x) {
    return 1 / Math.sin(x);
  }

  public static double sinh(double x) {
    return Math.sinh(x);
  }

  public static double cosh(double x) {
    return Math.cosh(x);
  }

  public static double tanh(double x) {
    return Math.tanh(x);
  }

  public static double coth(double x) {
    return 1 / Math.tanh(x);
  }

  public static double sech(double x) {
    return 1 / Math.cosh(x);
  }

  public static double csch(double x) {
    return 1 / Math.sinh(x);
  }

  public static double asin(double x) {
    return Math.asin(x);
  }

  public static double acos(double x) {
    return Math.acos(x);
  }

  public static double atan(double x) {
    return Math.atan(x);
  }

  public static double acot(double x) {
    return Math.atan(1 / (x + 0.0));
  }

  public static double asec(double x) {
    return Math.acos(1 / x);
  }

  public static double acsc(double x) {
    return Math.asin(1 / x);
  }

  public static double asinh(double x) {
    return Math.copySign(
        Math.abs(x) > HUGE
            ? Math.log(Math.abs(x)) + Math.log(2)
            : Math.log1p(Math.abs(x) + x * x / (1 + Math.sqrt(1 + x * x))),
        x);
  }

  public static double acosh(double x) {
    return x > HUGE
        ? asinh(x)
        : x < 1 ? Double.NaN : Math.log1p(x - 1 + Math.sqrt((x - 1) * (x + 1)));
  }

  public static double atanh(double x) {
    return (Math.log1p(x) - Math.log1p(-x)) / 2;
  }

  public static double acoth(double x) {
    return atanh(1 / x);
  }

  public static double asech(double x) {
    return acosh(1 / x);
  }

  public static double acsch(double x) {
    return asinh(1 / x);
  }

  public static double abs(double x) {
    return Math.abs(x);
  }

  public static double sign(double x) {
    return Math.signum(x);
  }

  public static double step(double x) {
    return x >= 0 ? 1 : x < 0 ? 0 : x;
  }

  public static double floor(double x) {
    return Math.floor(x);
  }

  public static double mod(double a, double b) {
    return a - b * Math.floor(a / b);
  }

  public static double min(double a, double b) {
    return Math.min(a, b);
  }

  public static double max(double a, double b) {
    return Math.max(a, b);
  }

  // Generated code calls these for a special function, with its operands already on the stack.

  public static double special(double x, Fn fn) {
    return apply(fn, x);
  }

  public static double special(double a, double x, Fn fn) {
    return apply(fn, a, x);
  }

  public static double special(double a, double b, double x, Fn fn) {
    return apply(fn, a, b, x);
  }

  public static double special(double a, double b, double c, double x, Fn fn) {
    return apply(fn, a, b, c, x);
  }
}
