package org.odekit.numeric.internal.ivp.step;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.odekit.numeric.internal.ivp.Sketch;
import org.odekit.numeric.internal.ivp.system.CompiledSystem;
import org.odekit.numeric.internal.ivp.system.Observables;
import org.odekit.numeric.internal.ivp.system.SlotLayout;
import org.odekit.numeric.internal.ivp.system.VectorField;

/** Every way of taking a step, on {@code y' = -2 t y^2}, which {@code 1/(1 + t^2)} solves. */
class OrderOfConvergenceTest {
  private final CompiledSystem system =
      new CompiledSystem(new Sketch("y' = -2*t*y^2").dynamics(), new Observables());
  private final StepCatalog catalog = new StepCatalog(system, false);

  private StepTaker generated(boolean stiff) {
    return catalog.of(system.freeRegime()).generated(stiff, true).orElseThrow();
  }

  private StepResult step(StepTaker taker, VectorField field, double size) {
    field.slots[SlotLayout.STATES] = 0.5;
    field.reset(1);
    field.renewRates();
    field.slots[field.layout.stepSize] = size;
    field.slots[field.layout.floors] = 1e-3;
    StepResult result = new StepResult(1);
    result.reshape(0);
    taker.take(field, result);
    return result;
  }

  private double error(StepTaker taker, double size, double part) {
    VectorField field = new VectorField(system);
    double time = 1 + part * size;
    return step(taker, field, size).state(field.slots, 0, part) - 1 / (1 + time * time);
  }

  private double localOrder(StepTaker taker, double size, double part) {
    return Math.log(error(taker, size, part) / error(taker, size / 2, part)) / Math.log(2);
  }

  @Test
  void dormandPrinceHasOrderEightAndItsDenseOutputSeven() {
    for (StepTaker taker : List.of(new DormandPrinceStep(catalog), generated(false))) {
      assertEquals(9, localOrder(taker, 0.2, 1), 0.8);
      assertEquals(8, localOrder(taker, 0.2, 0.3), 0.8);
    }
  }

  @Test
  void rodasHasOrderFiveAndItsDenseOutputFour() {
    for (StepTaker taker : List.of(new RodasStep(catalog), generated(true))) {
      assertEquals(6, localOrder(taker, 0.02, 1), 0.4);
      assertEquals(5, localOrder(taker, 0.02, 0.3), 0.4);
    }
  }

  @Test
  void generatedStepsJudgeTheirErrorAsTheLibrarysDo() {
    for (boolean stiff : new boolean[] {false, true}) {
      StepTaker library = stiff ? new RodasStep(catalog) : new DormandPrinceStep(catalog);
      double expected = step(library, new VectorField(system), 0.3).values()[StepResult.LEEWAY];
      double found =
          step(generated(stiff), new VectorField(system), 0.3).values()[StepResult.LEEWAY];
      assertEquals(expected, found, 1e-4 * expected);
    }
  }
}
