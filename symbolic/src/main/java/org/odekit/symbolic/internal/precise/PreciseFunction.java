package org.odekit.symbolic.internal.precise;

import java.util.List;
import org.odekit.symbolic.internal.expr.Fn;

/** The values to many digits of a {@link SpecialFunction}. */
public interface PreciseFunction {
  /** Throws {@link ArithmeticException} where there is no value or it is out of reach. */
  Ball value(Fn fn, List<Ball> args);
}
