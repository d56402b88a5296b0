package org.odekit.numeric.internal.batch;

import java.util.Arrays;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.odekit.numeric.internal.compile.Program;

/** One step of Dormand and Prince's method of order 8, unrolled for a system. */
final class ExplicitStep {
  private static final int STAGES = 12;

  /** The weights of the error estimate of order 5, which Hipparchus keeps to itself. */
  private static final double[] FIFTH_ORDER_ERROR = {
    0.01312004499419488073,
    0,
    0,
    0,
    0,
    -1.225156446376204441,
    -0.4957589496572501915,
    1.664377182454986537,
    -0.3503288487499736817,
    0.3341791187130174790,
    0.08192320648511571247,
    -0.02235530786388629526
  };

  /** The weights of the embedded result of order 3. */
  private static final double[] THIRD_ORDER = {
    31.0 / 127, 0, 0, 0, 0, 0, 0, 0, 12675.0 / 17272, 0, 0, 3.0 / 136
  };

  private ExplicitStep() {}

  static Program write(StepWriter writer) {
    DormandPrince853Integrator tableau = new DormandPrince853Integrator(0, 1, 1, 1);
    Program program = writer.program;
    int[][] stages = new int[STAGES][];
    stages[0] = writer.startRates;
    for (int k = 1; k < STAGES; k++) {
      double[] row = tableau.getA()[k - 1];
      stages[k] =
          writer.rates(
              tableau.getC()[k - 1],
              advanced(writer, writer.each(i -> writer.weighted(row, stages, i))));
    }
    double[] result = Arrays.copyOf(tableau.getB(), STAGES);
    int[] slope = writer.each(i -> writer.weighted(result, stages, i));
    int[] end = advanced(writer, slope);
    int[] weights = writer.weights(end, i -> writer.size);
    int[] perStep = writer.each(i -> program.multiply(weights[i], writer.size));
    int fifth =
        writer.meanSquare(writer.each(i -> writer.weighted(FIFTH_ORDER_ERROR, stages, i)), perStep);
    int third =
        writer.meanSquare(
            writer.each(i -> program.subtract(slope[i], writer.weighted(THIRD_ORDER, stages, i))),
            perStep);
    // The two estimates combine into the square of one of order 8.
    int both =
        program.add(
            fifth, program.add(writer.scaled(0.01, third), program.constant(Double.MIN_NORMAL)));
    int excess = program.multiply(fifth, program.divide(fifth, both));
    for (int power = 16; power > 1; power /= 2) {
      excess = program.sqrt(excess);
    }
    return writer.finish(end, excess, writer.startRates, writer.rates(1, end));
  }

  private static int[] advanced(StepWriter writer, int[] slope) {
    return writer.each(
        i -> writer.program.add(writer.start[i], writer.program.multiply(writer.size, slope[i])));
  }
}
