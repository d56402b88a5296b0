package org.odekit.symbolic.internal.special;

import java.util.Arrays;
import org.odekit.symbolic.internal.expr.Fn;

/**
 * Every numeric {@link Fn} of real arguments, under its name in lower case; NaN where it is not
 * real.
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
      default -> fn.isSpecial() ? special(fn, args) : Double.NaN;
    };
  }

  private static double special(Fn fn, double... args) {
    Complex[] complex = new Complex[args.length];
    for (int i = 0; i < args.length; i++) {
      complex[i] = Complex.of(args[i]);
    }
    Complex value = ComplexFunctions.apply(fn, complex);
    // Near a zero of these, rounding in the imaginary part is large beside the value.
    boolean real =
        switch (fn) {
          case POLYLOG, HYP2F1 -> args[args.length - 1] <= 1;
          case BESSELJ, BESSELY, BESSELI, BESSELK -> args[1] >= 0;
          default -> false;
        };
    return real ? value.re() : value.real();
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

  public static double airyai(double x) {
    return special(Fn.AIRYAI, x);
  }

  public static double airyaiprime(double x) {
    return special(Fn.AIRYAIPRIME, x);
  }

  public static double airybi(double x) {
    return special(Fn.AIRYBI, x);
  }

  public static double airybiprime(double x) {
    return special(Fn.AIRYBIPRIME, x);
  }

  public static double besseli(double order, double x) {
    return special(Fn.BESSELI, order, x);
  }

  public static double besselj(double order, double x) {
    return special(Fn.BESSELJ, order, x);
  }

  public static double besselk(double order, double x) {
    return special(Fn.BESSELK, order, x);
  }

  public static double bessely(double order, double x) {
    return special(Fn.BESSELY, order, x);
  }

  public static double chi(double x) {
    return special(Fn.CHI, x);
  }

  public static double ci(double x) {
    return special(Fn.CI, x);
  }

  public static double ei(double x) {
    return special(Fn.EI, x);
  }

  public static double elliptice(double phi, double m) {
    return special(Fn.ELLIPTICE, phi, m);
  }

  public static double ellipticf(double phi, double m) {
    return special(Fn.ELLIPTICF, phi, m);
  }

  public static double ellipticpi(double n, double phi, double m) {
    return special(Fn.ELLIPTICPI, n, phi, m);
  }

  public static double erf(double x) {
    return special(Fn.ERF, x);
  }

  public static double erfc(double x) {
    return special(Fn.ERFC, x);
  }

  public static double erfi(double x) {
    return special(Fn.ERFI, x);
  }

  public static double fresnelc(double x) {
    return special(Fn.FRESNELC, x);
  }

  public static double fresnels(double x) {
    return special(Fn.FRESNELS, x);
  }

  public static double gamma(double a, double x) {
    return special(Fn.GAMMA, a, x);
  }

  public static double gamma(double x) {
    return special(Fn.GAMMA, x);
  }

  public static double hyp1f1(double a, double b, double x) {
    return special(Fn.HYP1F1, a, b, x);
  }

  public static double hyp2f1(double a, double b, double c, double x) {
    return special(Fn.HYP2F1, a, b, c, x);
  }

  public static double hyperu(double a, double b, double x) {
    return special(Fn.HYPERU, a, b, x);
  }

  public static double lambertw(double x) {
    return special(Fn.LAMBERTW, x);
  }

  public static double lambertw(double x, double branch) {
    return special(Fn.LAMBERTW, x, branch);
  }

  public static double li(double x) {
    return special(Fn.LI, x);
  }

  public static double polylog(double order, double x) {
    return special(Fn.POLYLOG, order, x);
  }

  public static double shi(double x) {
    return special(Fn.SHI, x);
  }

  public static double si(double x) {
    return special(Fn.SI, x);
  }
}
