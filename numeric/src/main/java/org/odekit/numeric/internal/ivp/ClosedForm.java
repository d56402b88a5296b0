package org.odekit.numeric.internal.ivp;

import java.util.Optional;
import java.util.function.DoubleFunction;

/** Formulas for the pieces of a solution between its events and switches. */
@FunctionalInterface
public interface ClosedForm {
  ClosedForm NONE = (time, state, parameters) -> Optional.empty();

  /** The state as a function of time, from this point until the next restart. */
  Optional<DoubleFunction<double[]>> from(double time, double[] state, double[] parameters);
}
