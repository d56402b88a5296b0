package org.odekit.numeric.internal.ivp.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.numeric.internal.ivp.system.Jacobian;
import org.odekit.numeric.internal.roots.PivotedElimination;
import org.odekit.numeric.internal.roots.Sparsity;
import org.odekit.symbolic.internal.expr.Expr;

/** Unrolls the step of {@link RodasStep} for a system, with its Jacobian and its LU. */
final class RodasWriter {
  /** A larger system with algebraic states takes the steps of a single run. */
  private static final int LARGEST_PIVOTED = 14;

  private final StepWriter writer;
  private final Program program;
  private final UnaryOperator<int[]> solver;
  private final int perSize;

  private RodasWriter(StepWriter writer, UnaryOperator<int[]> solver, int perSize) {
    this.writer = writer;
    this.solver = solver;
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
    Optional<UnaryOperator<int[]>> solver =
        writer.system.constraints.hasStates()
            ? pivoted(writer, jacobian.sparsity(), entries, shift)
            : UnrolledLu.of(program, derivatives.pattern(), entries, shift).map(lu -> lu::solve);
    return solver.map(found -> new RodasWriter(writer, found, perSize).step(derivatives, dense));
  }

  /** An algebraic row has no shift, and so may have a zero on the diagonal. */
  private static Optional<UnaryOperator<int[]>> pivoted(
      StepWriter writer, Sparsity sparsity, int[] entries, int shift) {
    if (sparsity.size() > LARGEST_PIVOTED) {
      return Optional.empty();
    }
    Program program = writer.program;
    List<Map<Integer, Integer>> rows = new ArrayList<>();
    for (int i = 0; i < sparsity.size(); i++) {
      rows.add(
          new HashMap<>(writer.system.constraints.isAlgebraic(i) ? Map.of() : Map.of(i, shift)));
    }
    for (int k = 0; k < entries.length; k++) {
      rows.get(sparsity.row(k)).merge(sparsity.column(k), program.negate(entries[k]), program::add);
    }
    return Optional.of(
        new PivotedElimination(program, rows, List.of(rows.size()), i -> writer.start[i])::solve);
  }

  /** The rates at a part of the step, and how far the algebraic equations' residuals have moved. */
  private int[] loads(double part, int[] state) {
    int[] loads = writer.at(part, i -> state[i]).loads();
    int[] first = writer.atStart.loads();
    return writer.each(i -> hasMass(i) ? loads[i] : program.subtract(loads[i], first[i]));
  }

  private boolean hasMass(int state) {
    return !writer.system.constraints.isAlgebraic(state);
  }

  private Program step(RateDerivatives derivatives, boolean dense) {
    int[][] stages = new int[RodasTableau.STAGES][];
    for (int k = 0; k < stages.length; k++) {
      int[] loads =
          k == 0
              ? writer.each(i -> hasMass(i) ? writer.startRates[i] : program.constant(0))
              : loads(RodasTableau.time(k), state(k, stages));
      for (int i = 0; i < loads.length; i++) {
        if (k > 0 && hasMass(i)) {
          int coupled = writer.weighted(RodasTableau.coupling(k), stages, i);
          loads[i] = program.add(loads[i], program.multiply(perSize, coupled));
        }
        Expr drift = derivatives.drifts().get(i);
        if (!drift.isZero() && RodasTableau.drift(k) != 0) {
          int change = program.multiply(writer.size, writer.atStart.translator().value(drift));
          loads[i] = program.add(loads[i], program.scaled(RodasTableau.drift(k), change));
        }
      }
      stages[k] = solver.apply(loads);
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
    int[] rates = loads(RodasTableau.CHECKPOINT, advanced(RodasTableau.checked(false), stages));
    double[] slope = RodasTableau.checked(true);
    return solver.apply(
        writer.each(
            i ->
                hasMass(i)
                    ? program.subtract(
                        rates[i], program.multiply(perSize, writer.weighted(slope, stages, i)))
                    : rates[i]));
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
