package org.odekit.symbolic.internal.special;

import org.odekit.symbolic.internal.expr.Fn;

/**
 * Every numeric {@link Fn} of complex arguments, to about 13 digits; NaN where it has no value, and
 * where large parameters would cost a hypergeometric function more than two of them.
 */
public final class ComplexFunctions {
  /** Below this size, the logarithms that define the inverse functions cancel. */
  private static final double SMALL = 0.25;

  private ComplexFunctions() {}

  public static Complex apply(Fn fn, Complex... args) {
    double[] reals = new double[args.length];
    boolean real = true;
    for (int i = 0; i < args.length; i++) {
      reals[i] = args[i].re();
      real &= args[i].isReal();
      if (Double.isNaN(args[i].size())) {
        return Complex.NAN;
      }
    }
    if (fn.isSpecial()) {
      return ((NumericFunction) fn.definition()).value(fn, args);
    }
    double value = real ? RealFunctions.apply(fn, reals) : Double.NaN;
    return Double.isNaN(value) ? elementary(fn, args[0]) : Complex.of(value);
  }

  private static Complex elementary(Fn fn, Complex z) {
    if ((fn == Fn.ASINH || fn == Fn.ATANH) && z.size() < SMALL) {
      Complex half = Complex.of(0.5);
      Complex square = z.times(z);
      return z.times(
          fn == Fn.ASINH
              ? Hypergeometric.series(square.negate(), Complex.of(1.5), half, half)
              : Hypergeometric.series(square, Complex.of(1.5), half, Complex.ONE));
    }
    return switch (fn) {
      case EXP -> z.exp();
      case LN -> z.ln();
      case SIN -> z.sin();
      case COS -> z.cos();
      case TAN -> z.sin().over(z.cos());
      case COT -> z.cos().over(z.sin());
      case SEC -> z.cos().reciprocal();
      case CSC -> z.sin().reciprocal();
      case SINH -> z.turned().sin().turned().negate();
      case COSH -> z.turned().cos();
      case TANH -> elementary(Fn.TAN, z.turned()).turned().negate();
      case COTH -> elementary(Fn.COT, z.turned()).turned();
      case SECH -> z.turned().cos().reciprocal();
      case CSCH -> z.turned().sin().reciprocal().turned();
      case ASINH ->
          z.re() < 0 || (z.re() == 0 && z.im() < 0)
              ? elementary(fn, z.negate()).negate()
              : z.plus(z.times(z).plus(1).sqrt()).ln();
      case ASIN -> apply(Fn.ASINH, z.turned().negate()).turned();
      case ACOS -> apply(Fn.ASIN, z).negate().plus(Math.PI / 2);
      case ACOSH -> z.plus(z.plus(1).sqrt().times(z.plus(-1).sqrt())).ln();
      case ATANH -> z.plus(1).ln().minus(Complex.ONE.minus(z).ln()).times(0.5);
      case ATAN -> apply(Fn.ATANH, z.turned()).turned().negate();
      case ACOT -> apply(Fn.ATAN, z.reciprocal());
      case ASEC -> apply(Fn.ACOS, z.reciprocal());
      case ACSC -> apply(Fn.ASIN, z.reciprocal());
      case ACOTH -> apply(Fn.ATANH, z.reciprocal());
      case ASECH -> apply(Fn.ACOSH, z.reciprocal());
      case ACSCH -> apply(Fn.ASINH, z.reciprocal());
      case ABS -> Complex.of(z.abs());
      case SIGN -> z.times(1 / z.abs());
      default -> Complex.NAN;
    };
  }
}
