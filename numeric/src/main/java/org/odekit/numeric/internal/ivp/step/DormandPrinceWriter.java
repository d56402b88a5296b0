package org.odekit.numeric.internal.ivp.step;

import java.util.Arrays;
import org.odekit.numeric.internal.compile.Program;

/** Unrolls the step of {@link DormandPrinceStep} for a system, from the same coefficients. */
final class DormandPrinceWriter {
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

  private DormandPrinceWriter() {}

  static Program write(StepWriter writer, boolean dense) {
    Program program = writer.program;
    int[][] stages = new int[DormandPrinceStep.B.length][];
    stages[0] = writer.startRates;
    for (int k = 1; k < (dense ? stages.length : DormandPrinceStep.END_STAGE); k++) {
      stages[k] =
          writer.rates(DormandPrinceStep.C[k - 1], advanced(writer, slopes(writer, k, stages)));
    }
    int[] slopes = slopes(writer, DormandPrinceStep.END_STAGE, stages);
    int[] end = advanced(writer, slopes);

    int[] weights = writer.overTolerances(writer.size, writer.absoluteTolerances(null), end);
    int fifth =
        writer.meanSquare(writer.each(i -> writer.weighted(FIFTH_ORDER_ERROR, stages, i)), weights);
    int third =
        writer.meanSquare(
            writer.each(i -> program.subtract(slopes[i], writer.weighted(THIRD_ORDER, stages, i))),
            weights);
    // The two estimates combine into the square of one of order 8, fifth^2/both.
    int both =
        program.add(
            fifth, program.add(program.scaled(0.01, third), program.constant(Double.MIN_NORMAL)));
    int leeway = program.divide(program.sqrt(both), fifth);
    for (int order = 8; order > 1; order /= 2) {
      leeway = program.sqrt(leeway);
    }
    return writer.finish(leeway, end, dense ? bulges(writer, stages, slopes) : null);
  }

  private static int[] slopes(StepWriter writer, int stage, int[][] stages) {
    return writer.each(i -> writer.weighted(DormandPrinceStep.A[stage - 1], stages, i));
  }

  private static int[] advanced(StepWriter writer, int[] slopes) {
    return writer.each(
        i -> writer.program.add(writer.start[i], writer.program.multiply(writer.size, slopes[i])));
  }

  private static int[][] bulges(StepWriter writer, int[][] stages, int[] slopes) {
    Program program = writer.program;
    int zero = program.constant(0);
    int[][] bulges = new int[writer.layout.size][DenseOutput.BULGES];
    for (int i = 0; i < bulges.length; i++) {
      int first = stages[0][i];
      int state = i;
      int[] changes =
          Arrays.stream(stages)
              .mapToInt(
                  stage -> stage[state] == first ? zero : program.subtract(stage[state], first))
              .toArray();
      // The first two only give the ends their slopes, and follow from the mean slope.
      int lead =
          Arrays.stream(changes).allMatch(c -> c == zero)
              ? zero
              : program.subtract(first, slopes[i]);
      for (int k = 0; k < DenseOutput.BULGES; k++) {
        int sum =
            k == 0
                ? lead
                : k == 1
                    ? program.weighted(
                        new double[] {-2, -1},
                        new int[] {lead, changes[DormandPrinceStep.END_STAGE]})
                    : program.weighted(DormandPrinceStep.BULGE_WEIGHTS[k], changes);
        bulges[i][k] = sum == zero ? zero : program.multiply(writer.size, sum);
      }
    }
    return bulges;
  }
}
