package org.odekit.symbolic.internal.eval;

import java.util.Collections;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.FixedPrecisionApcomplexHelper;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * The functions of {@link Fn} in Apfloat's numbers, on the same branches as in doubles. Apfloat
 * cannot be interrupted, so arguments that would take it long are refused beforehand.
 */
final class BigFunctions {
  /** In decimal digits before the point. */
  private static final int LARGEST_EXPONENT = 15;

  private static final int LARGEST_SPECIAL_ARGUMENT = 9;
  private static final int LARGEST_PARAMETER = 3;
  private static final int MOST_SPECIAL_DIGITS = 1400;

  private final int precision;
  private final FixedPrecisionApcomplexHelper math;
  private final Apfloat one;
  private final Apfloat two;

  BigFunctions(int precision) {
    this.precision = precision;
    this.math = new FixedPrecisionApcomplexHelper(precision);
    this.one = new Apfloat(1, precision);
    this.two = new Apfloat(2, precision);
  }

  static Apcomplex truth(boolean holds) {
    return holds ? Apcomplex.ONE : Apcomplex.ZERO;
  }

  /** Apfloat drops digits that it counts as lost; here the noise does the counting. */
  Apcomplex widened(Apcomplex z) {
    return new Apcomplex(widenedPart(z.real()), widenedPart(z.imag()));
  }

  private Apfloat widenedPart(Apfloat x) {
    return x.signum() == 0 ? x : x.precision(precision);
  }

  Apcomplex power(Apcomplex base, Apcomplex exponent) {
    if (base.real().signum() == 0 && base.imag().signum() == 0 && exponent.real().signum() > 0) {
      return base;
    }
    Apfloat twice = exponent.real().multiply(two);
    if (exponent.imag().signum() == 0 && twice.scale() < 9 && twice.isInteger()) {
      long halves = twice.longValue();
      return halves % 2 == 0 ? math.pow(base, halves / 2) : math.pow(math.sqrt(base), halves);
    }
    return exp(math.multiply(exponent, ln(base)));
  }

  Apcomplex apply(Fn fn, List<Apcomplex> args) {
    if (fn.isSpecial()) {
      return special(fn, args);
    }
    Apcomplex z = args.get(0);
    if (fn == Fn.ABS || fn == Fn.SIGN) {
      return fn == Fn.ABS
          ? math.abs(z)
          : math.abs(z).signum() == 0 ? z : math.divide(z, math.abs(z));
    }
    if (fn.isLogical() || fn.isPiecewise()) {
      return ordered(fn, args);
    }
    if (fn.isTrigonometric() || fn.isHyperbolic()) {
      limit(z, LARGEST_EXPONENT);
    }
    return elementary(fn, z);
  }

  private Apcomplex elementary(Fn fn, Apcomplex z) {
    return switch (fn) {
      case EXP -> exp(z);
      case LN -> ln(z);
      case SINH, COSH -> {
        Apcomplex up = exp(z);
        Apcomplex down = inverse(fn == Fn.SINH ? up.negate() : up);
        // The difference cancels for a small argument, where Apfloat's own function does not.
        yield fn == Fn.SINH && z.scale() < 0 ? math.sinh(z) : math.divide(math.add(up, down), two);
      }
      case TANH -> math.divide(elementary(Fn.SINH, z), elementary(Fn.COSH, z));
      case COTH -> inverse(elementary(Fn.TANH, z));
      case SECH -> inverse(elementary(Fn.COSH, z));
      case CSCH -> inverse(elementary(Fn.SINH, z));
      case SIN -> circular(Fn.SINH, z);
      case COS -> elementary(Fn.COSH, turned(z));
      case TAN -> circular(Fn.TANH, z);
      case COT -> inverse(elementary(Fn.TAN, z));
      case SEC -> inverse(elementary(Fn.COS, z));
      case CSC -> inverse(elementary(Fn.SIN, z));
      case ASINH, ATANH, ACOSH -> byLogarithm(fn, z);
      case ASIN -> circular(Fn.ASINH, z);
      case ATAN -> circular(Fn.ATANH, z);
      case ACOS -> math.subtract(ApfloatMath.pi(precision).divide(two), elementary(Fn.ASIN, z));
      case ACOT -> elementary(Fn.ATAN, inverse(z));
      case ASEC -> elementary(Fn.ACOS, inverse(z));
      case ACSC -> elementary(Fn.ASIN, inverse(z));
      case ACOTH -> elementary(Fn.ATANH, inverse(z));
      case ASECH -> elementary(Fn.ACOSH, inverse(z));
      case ACSCH -> elementary(Fn.ASINH, inverse(z));
      default -> throw outOfReach();
    };
  }

  /** By the formulas that fix the sides of the cuts. */
  private Apcomplex byLogarithm(Fn fn, Apcomplex z) {
    if (fn == Fn.ACOSH) {
      return ln(
          math.add(
              z, math.multiply(math.sqrt(math.add(z, one)), math.sqrt(math.subtract(z, one)))));
    }
    if (z.scale() < -precision / 2) {
      return z;
    }
    if (z.scale() < 0) {
      return fn == Fn.ASINH ? math.asinh(z) : math.atanh(z);
    }
    if (fn == Fn.ATANH) {
      return math.divide(math.subtract(ln(math.add(one, z)), ln(math.subtract(one, z))), two);
    }
    boolean left = z.real().signum() < 0 || (z.real().signum() == 0 && z.imag().signum() < 0);
    return left
        ? byLogarithm(fn, z.negate()).negate()
        : ln(math.add(z, math.sqrt(math.add(math.multiply(z, z), one))));
  }

  /** f(i*z)/i. */
  private Apcomplex circular(Fn hyperbolic, Apcomplex z) {
    return turned(elementary(hyperbolic, turned(z))).negate();
  }

  private Apcomplex ordered(Fn fn, List<Apcomplex> args) {
    if (args.stream().anyMatch(z -> z.imag().signum() != 0)) {
      throw new UndefinedException("complex numbers have no order");
    }
    List<Apfloat> reals = args.stream().map(Apcomplex::real).toList();
    Apfloat a = reals.get(0);
    Apfloat b = reals.get(reals.size() - 1);
    return switch (fn) {
      case STEP -> truth(a.signum() >= 0);
      case FLOOR -> limit(a, precision).real().floor();
      case MOD -> math.subtract(a, math.multiply(b, limit(a.divide(b), precision).real().floor()));
      case MIN -> Collections.min(reals);
      case MAX -> Collections.max(reals);
      default ->
          truth(
              (fn.isRelation()
                      ? RealValue.truth(fn, a.compareTo(b), 0)
                      : RealValue.truth(fn, reals.stream().mapToDouble(Apfloat::signum).toArray()))
                  == 1);
    };
  }

  private Apcomplex special(Fn fn, List<Apcomplex> args) {
    Apcomplex a = args.get(0);
    Apcomplex z = args.get(args.size() - 1);
    if (fn == Fn.LAMBERTW) {
      return math.w(a, args.size() == 1 ? 0 : limit(z, LARGEST_PARAMETER).real().longValue());
    }
    if (precision > MOST_SPECIAL_DIGITS) {
      throw outOfReach();
    }
    Budget.spend((long) precision * precision);
    args.subList(0, args.size() - 1).forEach(parameter -> limit(parameter, LARGEST_PARAMETER));
    limit(z, LARGEST_SPECIAL_ARGUMENT);
    return switch (fn) {
      case ERF -> math.erf(z);
      case ERFC -> math.erfc(z);
      case ERFI -> math.erfi(z);
      case EI -> math.expIntegralEi(z);
      case LI -> math.logIntegral(z);
      case SI -> math.sinIntegral(z);
      case CI -> math.cosIntegral(z);
      case SHI -> math.sinhIntegral(z);
      case CHI -> math.coshIntegral(z);
      case FRESNELS -> math.fresnelS(z);
      case FRESNELC -> math.fresnelC(z);
      case GAMMA -> args.size() == 1 ? math.gamma(z) : math.gamma(a, z);
      case BESSELJ -> math.besselJ(a, z);
      case BESSELY -> math.besselY(a, z);
      case BESSELI -> math.besselI(a, z);
      case BESSELK -> math.besselK(a, z);
      case AIRYAI -> math.airyAi(z);
      case AIRYBI -> math.airyBi(z);
      case AIRYAIPRIME -> math.airyAiPrime(z);
      case AIRYBIPRIME -> math.airyBiPrime(z);
      case HYP1F1 -> math.hypergeometric1F1(a, args.get(1), z);
      case HYPERU -> math.hypergeometricU(a, args.get(1), z);
      case HYP2F1 -> math.hypergeometric2F1(a, args.get(1), args.get(2), z);
      case POLYLOG -> math.polylog(a, z);
      default -> throw outOfReach();
    };
  }

  private Apcomplex exp(Apcomplex z) {
    return widened(math.exp(limit(z, LARGEST_EXPONENT)));
  }

  private Apcomplex ln(Apcomplex z) {
    return widened(math.log(z));
  }

  private Apcomplex inverse(Apcomplex z) {
    return math.divide(one, z);
  }

  private static Apcomplex turned(Apcomplex z) {
    return new Apcomplex(z.imag().negate(), z.real());
  }

  private static Apcomplex limit(Apcomplex z, int digitsBeforePoint) {
    if (z.scale() > digitsBeforePoint) {
      throw outOfReach();
    }
    return z;
  }

  private static ArithmeticException outOfReach() {
    return new UndefinedException("this value is out of reach of more digits");
  }
}
