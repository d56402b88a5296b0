package org.odekit.numeric.internal.ivp.step;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.ode.ExpandableODE;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.nonstiff.ExplicitRungeKuttaIntegrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.odekit.numeric.internal.ivp.system.SlotLayout;
import org.odekit.numeric.internal.ivp.system.VectorField;

/**
 * One step of Hipparchus's Dormand-Prince 8(5,3) integrator, which gives the stages and the error.
 */
public final class DormandPrinceStep implements StepTaker {
  /**
   * The stage that is the rate at the end of the step. The three after it serve the dense output.
   */
  static final int END_STAGE = 12;

  private static final Method TABLEAU = new Method();
  static final double[][] A = TABLEAU.getA();
  static final double[] B = TABLEAU.getB();
  static final double[] C = TABLEAU.getC();

  /** For each bulge, the weights of the stages' differences from the first stage. */
  static final double[][] BULGE_WEIGHTS = TABLEAU.bulgeWeights();

  private final StepCatalog catalog;
  private final Method method = new Method();
  private final double[][] stages;
  private final double[] start;
  private final double[] absolute;
  private final double[] relative;

  /** Opens up the parts of the integrator that make one step. */
  private static final class Method extends DormandPrince853Integrator {
    Method() {
      super(0, 1, 1, 1);
    }

    double error(double[][] stages, double[] start, double[] end, double size) {
      sanityChecks(new ODEState(0, start), 1);
      return estimateError(stages, start, end, size);
    }

    /** Hipparchus keeps these to itself, so they are read off its interpolator, stage by stage. */
    double[][] bulgeWeights() {
      int count = getB().length;
      double[][] unit = MatrixUtils.createRealIdentityMatrix(count).getData();
      ODEStateInterpolator dense =
          createInterpolator(
              true,
              unit,
              new ODEStateAndDerivative(0, new double[count], unit[0]),
              new ODEStateAndDerivative(1, getB(), unit[END_STAGE]),
              new ExpandableODE(new Equation(count, (time, state) -> state)).getMapper());
      double[][] weights = new double[DenseOutput.BULGES][count];
      double[] rises = getB();
      for (int node = 0; node < DenseOutput.BULGES; node++) {
        double s = DenseOutput.NODES[node];
        double[] values = dense.getInterpolatedState(s).getPrimaryState();
        for (int k = 2; k < DenseOutput.BULGES; k++) {
          double fitting = DenseOutput.fitting(k)[node];
          for (int stage = 1; stage < count; stage++) {
            weights[k][stage] += fitting * (values[stage] - s * rises[stage]);
          }
        }
      }
      // The first two bulges only give the ends their slopes, and are known exactly.
      for (int stage = 1; stage < count; stage++) {
        weights[0][stage] = -rises[stage];
        weights[1][stage] = 2 * rises[stage] - unit[END_STAGE][stage];
      }
      return weights;
    }
  }

  private record Equation(int size, BiFunction<Double, double[], double[]> rates)
      implements OrdinaryDifferentialEquation {
    @Override
    public int getDimension() {
      return size;
    }

    @Override
    public double[] computeDerivatives(double time, double[] state) {
      return rates.apply(time, state);
    }
  }

  public DormandPrinceStep(StepCatalog catalog) {
    this.catalog = catalog;
    int size = catalog.system.layout.size;
    stages = new double[B.length][size];
    start = new double[size];
    absolute = new double[size];
    relative = new double[size];
  }

  @Override
  public void take(VectorField field, StepResult result) {
    SlotLayout layout = field.layout;
    double[] slots = field.slots;
    double size = slots[layout.stepSize];
    System.arraycopy(slots, SlotLayout.STATES, start, 0, layout.size);
    System.arraycopy(slots, layout.rates, stages[0], 0, layout.size);
    Equation equation =
        new Equation(
            layout.size,
            (offset, state) -> {
              double[] rates = new double[state.length];
              field.rates(offset, state, rates);
              return rates;
            });
    ExplicitRungeKuttaIntegrator.applyInternalButcherWeights(
        new ExpandableODE(equation), slots[SlotLayout.OFFSET], start, size, A, C, stages);
    double[] end = ExplicitRungeKuttaIntegrator.applyExternalButcherWeights(start, stages, size, B);

    RegimeSteps steps = catalog.of(field.regime());
    steps.absoluteTolerances(slots, false, absolute);
    Arrays.fill(relative, slots[layout.relativeTolerance]);
    method.setStepSizeControl(0, 1, absolute, relative);
    double error = method.error(stages, start, end, size);

    double[] values = result.values();
    boolean defined = VectorField.firstUndefined(end, 0, end.length) < 0;
    values[StepResult.LEEWAY] = defined ? 1 / Math.sqrt(Math.sqrt(Math.sqrt(error))) : Double.NaN;
    System.arraycopy(end, 0, values, StepResult.STATES, layout.size);
    System.arraycopy(stages[END_STAGE], 0, values, result.rates, layout.size);
    result.filled(true);
    if (values[StepResult.LEEWAY] > 1) {
      writeBulges(size, result);
      steps.describeTracks(field, result);
    }
  }

  private void writeBulges(double size, StepResult result) {
    for (int i = 0; i < start.length; i++) {
      for (int k = 0; k < DenseOutput.BULGES; k++) {
        double[] weights = BULGE_WEIGHTS[k];
        double sum = 0;
        for (int stage = 1; stage < weights.length; stage++) {
          sum += weights[stage] * (stages[stage][i] - stages[0][i]);
        }
        result.values()[result.bulges(i) + k] = size * sum;
      }
    }
  }
}
