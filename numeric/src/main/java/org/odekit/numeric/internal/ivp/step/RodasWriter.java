package org.odekit.numeric.internal.ivp.step;

import java.util.Optional;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.numeric.internal.ivp.system.Jacobian;
import org.odekit.symbolic.internal.expr.Expr;

/** Unrolls the step of {@link RodasStep} for a system, with its Jacobian and its LU. */
final class RodasWriter {
  private final StepWriter writer;
  private final Program program;
  private final UnrolledLu lu;
  private final int perSize;

  private RodasWriter(StepWriter writer, UnrolledLu lu, int perSize) {
    this.writer = writer;
    this.lu = lu;
    this.perSize = perSize;
    program = writer.program;
  }

  /** Empty if the Jacobian's factors are too full. */
  static Optional<Program> write(StepWriter writer, RateDerivatives derivatives, boolean dense) {
    Program program = writer.program;
    Jacobian jacobian = derivatives.jacobian();
    int[] entries =
        jacobian.entries().stream().mapToInt(writer.atStart.translator()::value).toArray();
    int perSize = program.divide(program.constant(1), writer.size);
    int shift = program.scaled(1 / RodasTableau.GAMMA, perSize);
    return UnrolledLu.of(program, derivatives.pattern(), entries, shift)
        .map(lu -> new RodasWriter(writer, lu, perSize).step(derivatives, dense));
  }

  private Program step(RateDerivatives derivatives, boolean dense) {
    int[][] stages = new int[RodasTableau.STAGES][];
    for (int k = 0; k < stages.length; k++) {
      int[] loads =
          (k == 0 ? writer.startRates : writer.rates(RodasTableau.time(k), state(k, stages)))
              .clone();
      for (int i = 0; i < loads.length; i++) {
        if (k > 0) {
          int coupled = writer.weighted(RodasTableau.coupling(k), stages, i);
          loads[i] = program.add(loads[i], program.multiply(perSize, coupled));
        }
        Expr drift = derivatives.drifts().get(i);
        if (!drift.isZero() && RodasTableau.drift(k) != 0) {
          int change = program.multiply(writer.size, writer.atStart.translator().value(drift));
          loads[i] = program.add(loads[i], program.scaled(RodasTableau.drift(k), change));
        }
      }
      stages[k] = lu.solve(loads);
    }
    int[] end = state(RodasTableau.STAGES, stages);

    int[] absolute = writer.absoluteTolerances(derivatives.jacobian());
    int[] weights = writer.overTolerances(program.constant(1), absolute, end);
    int error =
        program.max(
            writer.meanSquare(stages[RodasTableau.STAGES - 1], weights),
            writer.meanSquare(denseError(stages), weights));
    int leeway = program.power(error, program.constant(-0.5 / RodasTableau.ORDER));
    return writer.finish(leeway, end, dense ? bulges(stages) : null);
  }

  private int[] state(int stage, int[][] stages) {
    return advanced(RodasTableau.state(stage), stages);
  }

  private int[] advanced(double[] weights, int[][] stages) {
    return writer.each(i -> program.add(writer.start[i], writer.weighted(weights, stages, i)));
  }

  private int[] denseError(int[][] stages) {
    int[] rates =
        writer.rates(RodasTableau.CHECKPOINT, advanced(RodasTableau.checked(false), stages));
    double[] slope = RodasTableau.checked(true);
    return lu.solve(
        writer.each(
            i ->
                program.subtract(
                    rates[i], program.multiply(perSize, writer.weighted(slope, stages, i)))));
  }

  private int[][] bulges(int[][] stages) {
    int[][] bulges = new int[writer.layout.size][DenseOutput.BULGES];
    for (int i = 0; i < bulges.length; i++) {
      for (int k = 0; k < DenseOutput.BULGES; k++) {
        bulges[i][k] =
            k < RodasTableau.BULGES
                ? writer.weighted(RodasTableau.bulge(k), stages, i)
                : program.constant(0);
      }
    }
    return bulges;
  }
}
