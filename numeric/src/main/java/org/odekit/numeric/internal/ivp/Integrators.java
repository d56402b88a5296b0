package org.odekit.numeric.internal.ivp;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.ode.LocalizedODEFormats;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.stiff.DifferentiableEquation;
import org.odekit.numeric.internal.stiff.Linearization;
import org.odekit.numeric.internal.stiff.Rodas;
import org.odekit.numeric.internal.stiff.RodasIntegrator;

/**
 * Takes single steps of a field with Hipparchus's integrators. Each step has its own clock, which
 * starts at zero, so that its length is not limited by the digits of the time.
 */
final class Integrators {
  private static final double SAFETY = 0.85;
  private static final double GREATEST_GROWTH = 6;

  /**
   * A step that met the tolerance.
   *
   * @param nextSize the size to try next
   * @param degree that of the dense output
   */
  record Attempt(
      double size, double nextSize, double[] end, int degree, ODEStateInterpolator dense) {}

  /** Dormand and Prince's method, but NaN in a trial step only shortens the step. */
  private static final class Explicit extends DormandPrince853Integrator {
    private double lastError;

    Explicit() {
      super(0, 1, 1, 1);
    }

    @Override
    protected double estimateError(double[][] stages, double[] start, double[] end, double size) {
      lastError = super.estimateError(stages, start, end, size);
      boolean defined = Double.isFinite(lastError) && Field.firstUndefined(end) < 0;
      for (double[] stage : stages) {
        defined &= Field.firstUndefined(stage) < 0;
      }
      return defined ? lastError : Double.MAX_VALUE;
    }
  }

  /** The field, with time counted from the start of the step. */
  private final class Shifted implements DifferentiableEquation {
    private final double origin;
    private final int size;
    private final @Nullable Linearization linear;

    Shifted(double origin, int size, @Nullable Linearization linear) {
      this.origin = origin;
      this.size = size;
      this.linear = linear;
    }

    @Override
    public int getDimension() {
      return size;
    }

    @Override
    public double[] computeDerivatives(double time, double[] state) {
      return field.rates(origin + time, state);
    }

    @Override
    public Linearization linearize(double time, double[] state) {
      return Objects.requireNonNull(linear);
    }
  }

  private final Field field;
  private final Explicit explicit = new Explicit();
  private @Nullable RodasIntegrator rodas;
  private @Nullable ODEStateInterpolator taken;

  Integrators(Field field) {
    this.field = field;
    stopAfterOneStep(explicit);
  }

  private void stopAfterOneStep(AdaptiveStepsizeIntegrator integrator) {
    integrator.addStepHandler(step -> taken = step);
    integrator.addStepEndHandler((state, forward) -> Action.STOP);
  }

  private RodasIntegrator rodas() {
    if (rodas == null) {
      rodas = new RodasIntegrator(0, 1, 1, 1);
      stopAfterOneStep(rodas);
    }
    return rodas;
  }

  /** Tries the size and then smaller ones, down to the least. It is stiff if given a Jacobian. */
  Optional<Attempt> step(
      double time,
      double[] state,
      double size,
      double least,
      double[] absolute,
      double relative,
      @Nullable Linearization linear) {
    AdaptiveStepsizeIntegrator integrator = linear == null ? explicit : rodas();
    double[] relatives = new double[state.length];
    Arrays.fill(relatives, relative);
    integrator.setStepSizeControl(least, size, absolute, relatives);
    integrator.setInitialStepSize(size);
    double[] end;
    try {
      Shifted equation = new Shifted(time, state.length, linear);
      end = integrator.integrate(equation, new ODEState(0, state), size).getPrimaryState();
    } catch (MathIllegalArgumentException failure) {
      if (failure.getSpecifier()
          != LocalizedODEFormats.MINIMAL_STEPSIZE_REACHED_DURING_INTEGRATION) {
        throw failure;
      }
      return Optional.empty();
    }
    ODEStateInterpolator dense = Objects.requireNonNull(taken);
    double reached = dense.getCurrentState().getTime();
    double error = linear == null ? explicit.lastError : rodas().lastError();
    int order = linear == null ? explicit.getOrder() : Rodas.ORDER;
    double growth =
        Math.min(reached < size ? 1 : GREATEST_GROWTH, SAFETY * Math.pow(error, -1.0 / order));
    return Optional.of(new Attempt(reached, reached * growth, end, order - 1, dense));
  }
}
