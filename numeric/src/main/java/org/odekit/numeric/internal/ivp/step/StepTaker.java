package org.odekit.numeric.internal.ivp.step;

import org.odekit.numeric.internal.ivp.system.VectorField;

/** Takes one step from the point, and with the size and tolerances, that a field's slots hold. */
public interface StepTaker {
  void take(VectorField field, StepResult result);
}
