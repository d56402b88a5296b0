package org.odekit.numeric.internal.stiff;

import org.hipparchus.ode.OrdinaryDifferentialEquation;

/** An equation that knows its Jacobian. */
public interface DifferentiableEquation extends OrdinaryDifferentialEquation {
  Linearization linearize(double time, double[] state);
}
