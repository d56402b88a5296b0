package org.odekit.numeric.internal.stiff;

import org.hipparchus.ode.EquationsMapper;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.sampling.AbstractODEStateInterpolator;

/** The dense output of {@link Rodas}, a polynomial of degree 4. */
final class RodasInterpolator extends AbstractODEStateInterpolator {
  private static final long serialVersionUID = 1L;

  private final double[][] terms;

  RodasInterpolator(
      boolean forward,
      double[][] terms,
      ODEStateAndDerivative start,
      ODEStateAndDerivative end,
      ODEStateAndDerivative softStart,
      ODEStateAndDerivative softEnd,
      EquationsMapper mapper) {
    super(forward, start, end, softStart, softEnd, mapper);
    this.terms = terms;
  }

  @Override
  protected RodasInterpolator create(
      boolean forward,
      ODEStateAndDerivative start,
      ODEStateAndDerivative end,
      ODEStateAndDerivative softStart,
      ODEStateAndDerivative softEnd,
      EquationsMapper mapper) {
    return new RodasInterpolator(forward, terms, start, end, softStart, softEnd, mapper);
  }

  @Override
  protected ODEStateAndDerivative computeInterpolatedStateAndDerivatives(
      EquationsMapper mapper, double time, double s, double sinceStart, double untilEnd) {
    double[] state = getGlobalPreviousState().getCompleteState();
    double[] end = getGlobalCurrentState().getCompleteState();
    double[] rates = new double[state.length];
    for (int i = 0; i < state.length; i++) {
      double bulge = terms[0][i] + s * (terms[1][i] + s * terms[2][i]);
      double bulgeSlope = terms[1][i] + 2 * s * terms[2][i];
      double rise = end[i] - state[i];
      state[i] += s * (rise + (1 - s) * bulge);
      rates[i] = (rise + (1 - 2 * s) * bulge + s * (1 - s) * bulgeSlope) / (sinceStart + untilEnd);
    }
    return mapper.mapStateAndDerivative(time, state, rates);
  }
}
