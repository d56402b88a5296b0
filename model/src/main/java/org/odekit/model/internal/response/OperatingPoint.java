package org.odekit.model.internal.response;

import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.solution.Reading;
import org.odekit.numeric.internal.linear.FrequencyResponse;
import org.odekit.numeric.internal.linear.PhaseTracker;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.special.Complex;

/**
 * A response about one steady state.
 *
 * @param point the values of {@link ResponseModel#symbols} there
 */
public record OperatingPoint(ResponseModel model, double[] point, FrequencyResponse response) {
  /** The gain or the phase at an angular frequency. */
  public Reading read(ProbeKind kind, double w) {
    if (!(w >= 0)) {
      return Reading.none("its frequency is negative");
    }
    double value =
        kind == ProbeKind.GAIN ? response.atFrequency(w).abs() : PhaseTracker.phase(response, w);
    if (Double.isFinite(value)) {
      return response.spectrum().growing() == 0
          ? Reading.of(value)
          : Reading.of(value)
              .noting(
                  "the solution rests at an unstable steady state, which any disturbance would end");
    }
    Complex there = response.atFrequency(w);
    return Reading.none(
        !there.isFinite()
            ? "the response is infinite at that frequency"
            : there.isZero()
                ? "the response is zero at that frequency"
                : "the phase cannot be followed as far as that frequency");
  }

  /** NaN for a symbol that is no state or parameter. */
  public double valueOf(Sym symbol) {
    int place = model.symbols().indexOf(Sym.real(symbol.name()));
    return place < 0 ? Double.NaN : point[place];
  }
}
