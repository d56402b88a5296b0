package org.odekit.model.internal.exact;

import org.odekit.symbolic.internal.eval.Estimate;

/** A formula along a closed form, ready to evaluate. */
interface Evaluated {
  /** In doubles, with a bound on the rounding error. */
  Estimate estimate(double time);

  /** To eleven digits or more, at a much higher cost where doubles fail; NaN if not real. */
  double value(double time);
}
