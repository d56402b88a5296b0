package org.odekit.symbolic.internal.special;

import org.odekit.symbolic.internal.expr.Fn;

/** The values in doubles of a {@link SpecialFunction}. */
public interface NumericFunction {
  /** On the principal branch, to about 13 digits; NaN where it has no value. */
  Complex value(Fn fn, Complex... args);

  /** Whether an imaginary part at these arguments is only rounding, however large it is. */
  default boolean isRealAt(double... args) {
    return false;
  }
}
