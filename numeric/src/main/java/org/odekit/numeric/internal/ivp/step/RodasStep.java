package org.odekit.numeric.internal.ivp.step;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.ivp.system.SlotLayout;
import org.odekit.numeric.internal.ivp.system.VectorField;
import org.odekit.numeric.internal.roots.Sparsity;

/**
 * One step of Rodas5P ({@link RodasTableau}) for a system of any size.
 *
 * <p>On a very stiff problem the end of a step is right however long the step is, while the dense
 * output is not. So the step is also judged by the defect of the dense output, passed through the
 * stage matrix, which turns it into an error of the state.
 *
 * <p>Algebraic states enter by their equations, with no mass. The residuals count from those at the
 * start of the step, so that what rounding left there is no error of the step.
 */
public final class RodasStep implements StepTaker {
  /** A Jacobian by differences is full, and is not afforded for more states than this. */
  private static final int MOST_DIFFERENCED = 200;

  private static final double[][] STATES = rows(RodasTableau.STAGES + 1, RodasTableau::state);
  private static final double[][] COUPLINGS = rows(RodasTableau.STAGES, RodasTableau::coupling);
  private static final double[][] BULGES = rows(RodasTableau.BULGES, RodasTableau::bulge);
  private static final double[] CHECKED_STATE = RodasTableau.checked(false);
  private static final double[] CHECKED_SLOPE = RodasTableau.checked(true);

  private final StepCatalog catalog;
  private final int size;
  private final double[][] stages;
  private final double[] start;
  private final double[] state;
  private final double[] rates;
  private final double[] tolerances;
  private final double[] startLoads;

  /** The states that have no mass in this step; none if the Jacobian is by differences. */
  private int firstMassless;

  private int endMassless;
  private @Nullable ShiftedJacobian matrix;
  private @Nullable Sparsity full;

  /** The Jacobian's entries, and then the rates' derivatives by the time. */
  private double[] derivatives = {};

  public RodasStep(StepCatalog catalog) {
    this.catalog = catalog;
    size = catalog.system.layout.size;
    stages = new double[RodasTableau.STAGES][size];
    start = new double[size];
    state = new double[size];
    rates = new double[size];
    tolerances = new double[size];
    startLoads = new double[size];
  }

  private static double[][] rows(int count, IntFunction<double[]> row) {
    return IntStream.range(0, count).mapToObj(row).toArray(double[][]::new);
  }

  @Override
  public void take(VectorField field, StepResult result) {
    double[] slots = field.slots;
    double[] values = result.values();
    double step = slots[field.layout.stepSize];
    double offset = slots[SlotLayout.OFFSET];
    System.arraycopy(slots, SlotLayout.STATES, start, 0, size);
    result.filled(true);
    values[StepResult.LEEWAY] = Double.NaN;
    ShiftedJacobian lu = linearize(field, step);
    if (lu == null || !lu.factor(1 / (RodasTableau.GAMMA * step), derivatives, start)) {
      return;
    }
    solveStages(field, lu, step);

    RegimeSteps steps = catalog.of(field.regime());
    advance(STATES[RodasTableau.STAGES]);
    System.arraycopy(state, 0, values, StepResult.STATES, size);
    steps.absoluteTolerances(slots, true, tolerances);
    for (int i = 0; i < size; i++) {
      double larger = Math.max(Math.abs(start[i]), Math.abs(state[i]));
      tolerances[i] += slots[field.layout.relativeTolerance] * larger;
    }
    double error = meanSquare(stages[RodasTableau.STAGES - 1]);
    field.rates(offset + step, state, rates);
    System.arraycopy(rates, 0, values, result.rates, size);
    if (error < 1) {
      advance(CHECKED_STATE);
      load(field, offset + RodasTableau.CHECKPOINT * step, rates, -1 / step, CHECKED_SLOPE);
      lu.solve(rates);
      error = Math.max(error, meanSquare(rates));
    }
    values[StepResult.LEEWAY] = Math.pow(error, -0.5 / RodasTableau.ORDER);
    if (error < 1) {
      writeBulges(result);
      steps.describeTracks(field, result);
    }
  }

  private void solveStages(VectorField field, ShiftedJacobian lu, double step) {
    int firstDrift = lu.sparsity.entries();
    if (firstMassless < endMassless) {
      field.loads(field.slots[SlotLayout.OFFSET], start, startLoads);
    }
    for (int k = 0; k < stages.length; k++) {
      double[] stage = stages[k];
      if (k == 0) {
        System.arraycopy(field.slots, field.layout.rates, stage, 0, size);
        Arrays.fill(stage, firstMassless, endMassless, 0);
      } else {
        advance(STATES[k]);
        double offset = field.slots[SlotLayout.OFFSET] + RodasTableau.time(k) * step;
        load(field, offset, stage, 1 / step, COUPLINGS[k]);
      }
      double drift = step * RodasTableau.drift(k);
      for (int i = 0; i < size; i++) {
        stage[i] += drift * derivatives[firstDrift + i];
      }
      lu.solve(stage);
    }
  }

  /** The right side at the state that was advanced to: f, and M times a sum of the stages. */
  private void load(
      VectorField field, double offset, double[] load, double factor, double[] weights) {
    if (firstMassless == endMassless) {
      field.rates(offset, state, load);
      addStages(load, factor, weights);
      return;
    }
    field.loads(offset, state, load);
    System.arraycopy(load, 0, state, 0, size);
    addStages(load, factor, weights);
    for (int i = firstMassless; i < endMassless; i++) {
      load[i] = state[i] - startLoads[i];
    }
  }

  private void advance(double[] weights) {
    Arrays.fill(state, 0);
    addStages(state, 1, weights);
    for (int i = 0; i < size; i++) {
      state[i] += start[i];
    }
  }

  private void addStages(double[] target, double factor, double[] weights) {
    for (int k = 0; k < weights.length; k++) {
      double weight = factor * weights[k];
      double[] stage = stages[k];
      for (int i = 0; i < target.length; i++) {
        target[i] += weight * stage[i];
      }
    }
  }

  private double meanSquare(double[] errors) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      double ratio = errors[i] / tolerances[i];
      sum += ratio * ratio;
    }
    return sum / size;
  }

  private void writeBulges(StepResult result) {
    int first = result.bulges(0);
    for (int k = 0; k < DenseOutput.BULGES; k++) {
      Arrays.fill(state, 0);
      if (k < BULGES.length) {
        addStages(state, 1, BULGES[k]);
      }
      for (int i = 0; i < size; i++) {
        result.values()[first + DenseOutput.BULGES * i + k] = state[i];
      }
    }
  }

  /**
   * Fills in the derivatives: exactly or, while sliding, by differences. An infinite slope, as of a
   * root at 0, is left out. Null if they cannot be afforded.
   */
  private @Nullable ShiftedJacobian linearize(VectorField field, double step) {
    RateDerivatives exact = field.regime().slides() ? null : catalog.derivatives().orElse(null);
    if (exact == null && size > MOST_DIFFERENCED) {
      return null;
    }
    if (exact == null && full == null) {
      full = Sparsity.full(size);
    }
    Sparsity sparsity = exact != null ? exact.jacobian().sparsity() : Objects.requireNonNull(full);
    firstMassless = catalog.system.constraints.first;
    endMassless = exact != null ? catalog.system.constraints.end : firstMassless;
    if (matrix == null || matrix.sparsity != sparsity) {
      matrix =
          ShiftedJacobian.of(
              sparsity,
              () -> Objects.requireNonNull(exact).pattern(),
              i -> i >= firstMassless && i < endMassless);
      derivatives = new double[sparsity.entries() + size];
    }
    if (exact != null) {
      exact.kernel().evaluate(field.slots, derivatives);
    } else {
      for (int column = 0; column <= size; column++) {
        difference(field, column, step);
      }
    }
    for (int k = 0; k < derivatives.length; k++) {
      derivatives[k] = Double.isFinite(derivatives[k]) ? derivatives[k] : 0;
    }
    return matrix;
  }

  /** A central difference by one state or, in the column after them, by the time. */
  private void difference(VectorField field, int column, double step) {
    int slot = column < size ? SlotLayout.STATES + column : SlotLayout.OFFSET;
    double reach = column < size ? 1e-5 * start[column] : 1e-4 * step;
    double below = field.slots[slot] - reach;
    double above = field.slots[slot] + reach;
    double[] trial = field.trialSlots(field.slots[SlotLayout.OFFSET]);
    trial[slot] = below;
    field.rates(trial, state);
    trial[slot] = above;
    field.rates(trial, rates);
    for (int i = 0; i < size; i++) {
      derivatives[column * size + i] = (rates[i] - state[i]) / (above - below);
    }
  }
}
