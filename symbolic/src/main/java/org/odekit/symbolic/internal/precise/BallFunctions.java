package org.odekit.symbolic.internal.precise;

import java.util.List;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * The numeric functions of {@link Fn}. Throws {@link ArithmeticException} where it has no value.
 */
public final class BallFunctions {
  private BallFunctions() {}

  /** A jump that lies within the error counts as met exactly. */
  public static Ball apply(Fn fn, List<Ball> args) {
    Ball z = args.get(0);
    if (fn.isSpecial() && fn.definition() instanceof PreciseFunction function) {
      return function.value(fn, args);
    }
    if (!fn.isPiecewise()) {
      return Elementary.apply(fn, z);
    }
    if (!z.isReal() && (fn == Fn.ABS || fn == Fn.SIGN)) {
      Ball size = Elementary.sqrt(z.times(z.conjugate()).real());
      return fn == Fn.ABS ? size : z.over(size);
    }
    Ball last = args.get(args.size() - 1);
    return switch (fn) {
      case ABS -> z.signum() < 0 ? z.negate() : z;
      case SIGN -> z.exact(sign(z));
      case STEP -> z.exact(sign(z) >= 0 ? 1 : 0);
      case FLOOR -> z.rounded().plus(sign(z.minus(z.rounded())) < 0 ? -1 : 0);
      case MOD -> z.minus(last.times(apply(Fn.FLOOR, List.of(z.over(last)))));
      default ->
          args.stream().reduce(z, (a, b) -> (sign(a.minus(b)) < 0) == (fn == Fn.MIN) ? a : b);
    };
  }

  /** Zero only once the error is too small for any double to lie within it. */
  public static int sign(Ball x) {
    if (!x.isReal()) {
      throw new UndefinedException("complex numbers have no order");
    }
    if (x.signum() == 0 && x.error() > Math.log10(Double.MIN_VALUE)) {
      throw new TooFewDigits();
    }
    return x.signum();
  }
}
