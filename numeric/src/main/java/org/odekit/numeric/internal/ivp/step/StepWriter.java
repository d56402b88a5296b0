package org.odekit.numeric.internal.ivp.step;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.numeric.internal.ivp.system.CompiledSystem;
import org.odekit.numeric.internal.ivp.system.FieldWriter;
import org.odekit.numeric.internal.ivp.system.Jacobian;
import org.odekit.numeric.internal.ivp.system.Regime;
import org.odekit.numeric.internal.ivp.system.SlotLayout;
import org.odekit.symbolic.internal.expr.Fn;

/** Writes what the steps of all methods share into a program, whose values it names by number. */
final class StepWriter {
  /** A rate's rounding error is about this part of the size of its terms. */
  private static final double ROUNDING = 2e-15;

  /** Damping never takes the allowance for rounding below this part of the state. */
  private static final double STATE_NOISE = 1e-8;

  final Program program = new Program();
  final Regime regime;
  final CompiledSystem system;
  final SlotLayout layout;
  final int size;
  final int[] start;
  final int[] startRates;
  final FieldWriter atStart;
  private final boolean allowsForRounding;

  /** The tolerances must allow for the rates' rounding errors where no absolute one does that. */
  StepWriter(Regime regime, boolean allowsForRounding) {
    this.regime = regime;
    this.allowsForRounding = allowsForRounding;
    system = regime.system;
    layout = system.layout;
    size = program.input(layout.stepSize);
    start = each(i -> program.input(SlotLayout.STATES + i));
    startRates = each(i -> program.input(layout.rates + i));
    atStart = regime.atSlots(program);
  }

  /** A value for each state. */
  int[] each(IntUnaryOperator value) {
    return IntStream.range(0, layout.size).map(value).toArray();
  }

  /** One state's weighted sum over the stages. */
  int weighted(double[] weights, int[][] stages, int state) {
    return program.weighted(
        weights, IntStream.range(0, weights.length).map(j -> stages[j][state]).toArray());
  }

  /** The formulas at a part of the step, where the states have the given values. */
  FieldWriter at(double part, IntUnaryOperator state) {
    int offset = program.add(program.input(SlotLayout.OFFSET), program.scaled(part, size));
    return new FieldWriter(regime, program, offset, state);
  }

  int[] rates(double part, int[] state) {
    return at(part, i -> state[i]).rates();
  }

  /**
   * Each state's absolute tolerance.
   *
   * @param jacobian given for a stiff step, in which a state that is pulled back hard gathers the
   *     rounding errors of its rate for less than the whole step
   */
  int[] absoluteTolerances(@Nullable Jacobian jacobian) {
    if (!allowsForRounding) {
      return each(i -> program.input(layout.floors + i));
    }
    int perStep = program.scaled(ROUNDING, size);
    int[] rounding =
        each(i -> program.multiply(perStep, atStart.translator().magnitude(system.rates.get(i))));
    for (int k = 0; jacobian != null && k < jacobian.entries().size(); k++) {
      int i = jacobian.sparsity().row(k);
      if (i == jacobian.sparsity().column(k)) {
        int pull = program.abs(atStart.translator().value(jacobian.entries().get(k)));
        int damping = program.add(program.constant(1), program.multiply(size, pull));
        int noise = program.scaled(STATE_NOISE, program.abs(start[i]));
        rounding[i] =
            program.max(
                program.call(Fn.MIN, rounding[i], noise), program.divide(rounding[i], damping));
      }
    }
    if (system.constraints.hasStates()) {
      int[] noise = system.constraints.noise(program, atStart.translator());
      System.arraycopy(noise, 0, rounding, system.constraints.first, noise.length);
    }
    return each(i -> program.add(program.input(layout.floors + i), rounding[i]));
  }

  /** A value over each state's tolerance. */
  int[] overTolerances(int value, int[] absolute, int[] end) {
    int relative = program.input(layout.relativeTolerance);
    return each(
        i -> {
          int larger = program.max(program.abs(start[i]), program.abs(end[i]));
          return program.divide(
              value, program.add(absolute[i], program.multiply(relative, larger)));
        });
  }

  /** The mean square of the weighted errors. */
  int meanSquare(int[] errors, int[] weights) {
    int sum = -1;
    for (int i = 0; i < errors.length; i++) {
      int ratio = program.multiply(errors[i], weights[i]);
      int square = program.multiply(ratio, ratio);
      sum = sum < 0 ? square : program.add(sum, square);
    }
    return program.scaled(1.0 / errors.length, sum);
  }

  /** Writes a whole {@link StepResult}, which has a tail if each state's bulges are given. */
  Program finish(int leeway, int[] end, int @Nullable [][] bulges) {
    program.output(leeway);
    Arrays.stream(end).forEach(program::output);
    int[] endRates = rates(1, end);
    Arrays.stream(endRates).forEach(program::output);
    new TrackWriter(this, end, bulges == null ? new int[0][] : bulges).write(endRates);
    for (int i = 0; bulges != null && i < bulges.length; i++) {
      Arrays.stream(bulges[i]).forEach(program::output);
    }
    return program;
  }
}
