package org.odekit.numeric.internal.stiff;

import org.hipparchus.ode.EquationsMapper;
import org.hipparchus.ode.ExpandableODE;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.jspecify.annotations.Nullable;

/**
 * {@link Rodas} as a Hipparchus integrator, for a {@link DifferentiableEquation}.
 *
 * <p>On a very stiff problem the end of a step is right however long the step is, while the dense
 * output is not. So the step is also judged by the defect of the dense output, passed through the
 * stage matrix, which turns it into an error of the state. NaN in a trial step shortens the step.
 */
public final class RodasIntegrator extends AdaptiveStepsizeIntegrator {
  /** Where in a step the dense output is checked. */
  public static final double CHECKPOINT = 0.4;

  private static final double SAFETY = 0.9;
  private static final double LEAST_FACTOR = 0.2;
  private static final double GREATEST_FACTOR = 6;

  private @Nullable ShiftedJacobian matrix;
  private double lastError;

  public RodasIntegrator(double minStep, double maxStep, double absolute, double relative) {
    super("Rodas5P", minStep, maxStep, absolute, relative);
  }

  /** The error of the last step tried, as a part of the tolerance. */
  public double lastError() {
    return lastError;
  }

  @Override
  public ODEStateAndDerivative integrate(ExpandableODE equations, ODEState initial, double end) {
    if (!(equations.getPrimary() instanceof DifferentiableEquation equation)
        || equations.getMapper().getNumberOfEquations() != 1) {
      throw new IllegalArgumentException("Rodas needs one equation, with its Jacobian");
    }
    sanityChecks(initial, end);
    setStepStart(initIntegration(equations, initial, end));
    boolean forward = end > initial.getTime();
    double[] scale = initial.getPrimaryState();
    for (int i = 0; i < scale.length; i++) {
      scale[i] = getStepSizeHelper().getTolerance(i, Math.abs(scale[i]));
    }
    double size = initializeStep(forward, Rodas.ORDER, scale, getStepStart());
    setIsLastStep(false);
    while (!isLastStep()) {
      ODEStateAndDerivative start = getStepStart();
      Linearization linear = equation.linearize(start.getTime(), start.getPrimaryState());
      RodasInterpolator accepted = null;
      while (accepted == null) {
        boolean last = Math.abs(size) >= Math.abs(end - start.getTime());
        size = last ? end - start.getTime() : getStepSizeHelper().filterStep(size, forward, false);
        setStepSize(size);
        accepted = attempt(start, size, last ? end : start.getTime() + size, linear);
        double factor = SAFETY * Math.pow(lastError, -1.0 / Rodas.ORDER);
        size *= Math.max(LEAST_FACTOR, Math.min(GREATEST_FACTOR, factor));
      }
      setStepStart(acceptStep(accepted, end));
    }
    ODEStateAndDerivative result = getStepStart();
    resetInternalState();
    return result;
  }

  /** Null if the step's error is too large. */
  private @Nullable RodasInterpolator attempt(
      ODEStateAndDerivative start, double size, double end, Linearization linear) {
    if (matrix == null || matrix.sparsity != linear.sparsity()) {
      matrix = ShiftedJacobian.of(linear.sparsity());
    }
    ShiftedJacobian factored = matrix;
    lastError = Double.MAX_VALUE;
    if (!factored.factor(1 / (Rodas.GAMMA * size), linear.jacobian())) {
      return null;
    }
    double[] from = start.getPrimaryState();
    double[][] stages = new double[Rodas.STAGES][];
    for (int i = 0; i < stages.length; i++) {
      double time = start.getTime() + Rodas.time(i) * size;
      stages[i] =
          i == 0
              ? start.getPrimaryDerivative()
              : computeDerivatives(time, plus(from.clone(), 1, Rodas.state(i), stages));
      plus(stages[i], 1 / size, Rodas.coupling(i), stages);
      plus(stages[i], size, new double[] {Rodas.drift(i)}, linear.drift());
      factored.solve(stages[i]);
    }
    double[] to = plus(from.clone(), 1, Rodas.state(Rodas.STAGES), stages);
    lastError = norm(stages[Rodas.STAGES - 1], from, to);
    if (lastError >= 1) {
      return null;
    }
    double[][] terms = new double[Rodas.DENSE_TERMS][from.length];
    for (int i = 0; i < terms.length; i++) {
      plus(terms[i], 1, Rodas.dense(i), stages);
    }
    EquationsMapper mapper = getEquations().getMapper();
    double[] rates = computeDerivatives(end, to);
    ODEStateAndDerivative finish = mapper.mapStateAndDerivative(end, to, rates);
    var step = new RodasInterpolator(size > 0, terms, start, finish, start, finish, mapper);
    ODEStateAndDerivative inside = step.getInterpolatedState(start.getTime() + CHECKPOINT * size);
    double[] defect = computeDerivatives(inside.getTime(), inside.getPrimaryState());
    plus(defect, 1, new double[] {-1}, inside.getPrimaryDerivative());
    // Adds nothing, unless the rates at the end are not finite.
    plus(defect, 0, new double[] {1}, rates);
    factored.solve(defect);
    lastError = Math.max(lastError, norm(defect, from, to));
    return lastError < 1 ? step : null;
  }

  /** Adds a weighted sum of vectors to the target, and returns it. */
  private static double[] plus(
      double[] target, double factor, double[] weights, double[]... vectors) {
    for (int j = 0; j < weights.length; j++) {
      double weight = factor * weights[j];
      double[] vector = vectors[j];
      for (int i = 0; i < target.length; i++) {
        target[i] += weight * vector[i];
      }
    }
    return target;
  }

  private double norm(double[] error, double[] from, double[] to) {
    double sum = 0;
    for (int i = 0; i < error.length; i++) {
      double scale = Math.max(Math.abs(from[i]), Math.abs(to[i]));
      double ratio = error[i] / getStepSizeHelper().getTolerance(i, scale);
      sum += ratio * ratio;
    }
    return Double.isFinite(sum) ? Math.sqrt(sum / error.length) : Double.MAX_VALUE;
  }
}
