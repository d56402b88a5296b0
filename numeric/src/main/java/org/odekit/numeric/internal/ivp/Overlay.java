package org.odekit.numeric.internal.ivp;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Puts a closed form in the place of the integrator's steps, for as long as the two agree. */
final class Overlay {
  private final ClosedForm closedForm;
  private final ErrorScale scale;
  private @Nullable DoubleFunction<double[]> piece;
  private boolean complete = true;
  private double difference;

  Overlay(ClosedForm closedForm, ErrorScale scale) {
    this.closedForm = closedForm;
    this.scale = scale;
  }

  void begin(double time, double[] state, double[] parameters) {
    piece = closedForm.from(time, state.clone(), parameters.clone()).orElse(null);
  }

  /** The step along the closed form, or the step itself if there is none or it differs. */
  Step over(Step step) {
    DoubleFunction<double[]> exact = piece;
    double worst = exact == null ? Double.NaN : 0;
    for (int half = 1; exact != null && half <= 2; half++) {
      double time = Math.min(step.to(), step.from() + (step.to() - step.from()) * half / 2);
      double[] found = step.state(time);
      double[] expected = exact.apply(time);
      for (int i = 0; i < found.length; i++) {
        double size =
            Math.abs(found[i]) + 1e-3 * scale.peak(i) + scale.floor(i, true) / scale.relative(true);
        worst = Math.max(worst, Math.abs(found[i] - expected[i]) / size);
      }
    }
    if (exact == null || !(worst <= Math.max(1e-6, 100 * scale.relative(true)))) {
      piece = null;
      complete = false;
      return step;
    }
    difference = Math.max(difference, worst);
    return new Step(step.from(), step.to(), exact, step.parameters());
  }

  /** The largest relative difference seen, if the closed form has served throughout. */
  OptionalDouble difference() {
    return complete ? OptionalDouble.of(difference) : OptionalDouble.empty();
  }
}
