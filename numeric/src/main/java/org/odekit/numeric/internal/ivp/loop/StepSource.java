package org.odekit.numeric.internal.ivp.loop;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.ivp.step.DormandPrinceStep;
import org.odekit.numeric.internal.ivp.step.GeneratedStep;
import org.odekit.numeric.internal.ivp.step.RegimeSteps;
import org.odekit.numeric.internal.ivp.step.RodasStep;
import org.odekit.numeric.internal.ivp.step.StepResult;
import org.odekit.numeric.internal.ivp.step.StepTaker;
import org.odekit.numeric.internal.ivp.system.VectorField;

/** Chooses, for one run, who takes each step. */
final class StepSource {
  /**
   * After so many stiff steps a single run has paid for unrolling them, which makes them several
   * times faster. Its explicit steps are always Hipparchus's.
   */
  private static final int STEPS_BEFORE_UNROLLING = 3000;

  private final CompiledIntegrator integrator;
  private final VectorField field;
  private final StepResult result;
  private RegimeSteps steps;

  /** By method: the generated step of the present regime, and whether that has been looked up. */
  private final @Nullable GeneratedStep[] generated = new GeneratedStep[2];

  private final boolean[] known = new boolean[2];
  private final @Nullable StepTaker[] library = new StepTaker[2];
  private boolean dense;

  StepSource(CompiledIntegrator integrator, VectorField field, StepResult result) {
    this.integrator = integrator;
    this.field = field;
    this.result = result;
    steps = integrator.steps().of(field.regime());
    result.reshape(field.regime().trackCount());
  }

  RegimeSteps steps() {
    return steps;
  }

  /** Whether steps must have a dense output, even where no track asks for one. */
  void requireDense(boolean required) {
    if (dense != required) {
      dense = required;
      Arrays.fill(known, false);
    }
  }

  /** Notes that the field may have changed its regime. */
  void followRegime() {
    if (steps.regime != field.regime()) {
      steps = integrator.steps().of(field.regime());
      result.reshape(field.regime().trackCount());
      Arrays.fill(known, false);
    }
  }

  /** Null if the step is the library's to take. */
  @Nullable GeneratedStep generated(boolean stiff, int stepsSoFar) {
    if (!integrator.forSweep() && !(stiff && stepsSoFar > STEPS_BEFORE_UNROLLING)) {
      return null;
    }
    int method = stiff ? 1 : 0;
    if (!known[method]) {
      generated[method] =
          steps.generated(stiff, dense || steps.regime.trackCount() > 0).orElse(null);
      known[method] = true;
    }
    return generated[method];
  }

  StepTaker library(boolean stiff) {
    StepTaker taker = library[stiff ? 1 : 0];
    if (taker == null) {
      taker = stiff ? new RodasStep(integrator.steps()) : new DormandPrinceStep(integrator.steps());
      library[stiff ? 1 : 0] = taker;
    }
    return taker;
  }
}
