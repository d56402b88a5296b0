package org.odekit.numeric.internal.stiff;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;

class OrderOfConvergenceTest {
  /** {@code y' = -2 t y^2}, which {@code 1/(1 + t^2)} solves. */
  private static final class Witch implements DifferentiableEquation {
    private final Sparsity sparsity = Sparsity.full(1);

    @Override
    public int getDimension() {
      return 1;
    }

    @Override
    public double[] computeDerivatives(double t, double[] y) {
      return new double[] {-2 * t * y[0] * y[0]};
    }

    @Override
    public Linearization linearize(double t, double[] y) {
      return new Linearization(
          sparsity, new double[] {-4 * t * y[0]}, new double[] {-2 * y[0] * y[0]});
    }
  }

  /** The largest error at a given part of each step, with steps of one size. */
  private static double error(AdaptiveStepsizeIntegrator integrator, double size, double part) {
    integrator.setStepSizeControl(size / 2, size, 1, 1);
    integrator.setInitialStepSize(size);
    double[] worst = {0};
    integrator.clearStepHandlers();
    integrator.addStepHandler(
        step -> {
          double t = step.getPreviousState().getTime() + part * size;
          double y = step.getInterpolatedState(t).getPrimaryState()[0];
          worst[0] = Math.max(worst[0], Math.abs(y - 1 / (1 + t * t)));
        });
    integrator.integrate(new Witch(), new ODEState(0, new double[] {1}), 2);
    return worst[0];
  }

  private static double order(AdaptiveStepsizeIntegrator integrator, double size, double part) {
    return Math.log(error(integrator, size, part) / error(integrator, size / 2, part))
        / Math.log(2);
  }

  @Test
  void rodasHasOrderFiveAtAndBetweenItsSteps() {
    assertEquals(5, order(new RodasIntegrator(0, 1, 1, 1), 1.0 / 64, 1), 0.3);
    assertEquals(5, order(new RodasIntegrator(0, 1, 1, 1), 1.0 / 64, 0.3), 0.3);
  }

  @Test
  void dormandPrinceHasOrderEight() {
    assertEquals(8, order(new DormandPrince853Integrator(0, 1, 1, 1), 1.0 / 8, 1), 0.7);
  }

  @Test
  void rodasChoosesItsOwnStepsInEitherDirection() {
    RodasIntegrator rodas = new RodasIntegrator(0, 10, 1e-10, 1e-10);
    assertEquals(
        0.1,
        rodas.integrate(new Witch(), new ODEState(0, new double[] {1}), 3).getPrimaryState()[0],
        1e-9);
    assertEquals(
        1,
        rodas.integrate(new Witch(), new ODEState(3, new double[] {0.1}), 0).getPrimaryState()[0],
        1e-7);
  }
}
