package org.odekit.numeric.internal.batch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.numeric.internal.compile.Translator;
import org.odekit.numeric.internal.ivp.Jacobian;
import org.odekit.numeric.internal.stiff.Rodas;
import org.odekit.numeric.internal.stiff.RodasIntegrator;
import org.odekit.symbolic.internal.expr.Fn;

/** One step of {@link Rodas}, with its Jacobian and its LU, unrolled for a system. */
final class StiffStep {
  private final StepWriter writer;
  private final Program program;
  private final UnrolledLu lu;
  private final int perSize;

  private StiffStep(StepWriter writer, UnrolledLu lu, int perSize) {
    this.writer = writer;
    this.lu = lu;
    this.perSize = perSize;
    program = writer.program;
  }

  /** Empty if the Jacobian cannot be written down or is too full. */
  static Optional<Kernel> write(StepWriter writer) {
    Layout layout = writer.layout;
    Program program = writer.program;
    Jacobian jacobian = Jacobian.of(layout.rates, layout.states).orElse(null);
    Jacobian drift = Jacobian.of(layout.rates, List.of(layout.variable)).orElse(null);
    if (jacobian == null || drift == null) {
      return Optional.empty();
    }
    Translator start = writer.at(0, writer.start);
    int[] entries = jacobian.entries().stream().mapToInt(start::value).toArray();
    Map<Integer, Integer> drifts = new HashMap<>();
    for (int k = 0; k < drift.entries().size(); k++) {
      drifts.put(
          drift.sparsity().row(k),
          program.multiply(writer.size, start.value(drift.entries().get(k))));
    }
    int perSize = program.divide(program.constant(1), writer.size);
    // A state that is pulled back hard gathers rounding errors for less than the whole step.
    int[] gathering = writer.each(i -> writer.size);
    for (int k = 0; k < entries.length; k++) {
      if (jacobian.sparsity().row(k) == jacobian.sparsity().column(k)) {
        int pull = program.add(perSize, program.call(Fn.ABS, entries[k]));
        gathering[jacobian.sparsity().row(k)] = program.divide(program.constant(1), pull);
      }
    }
    return UnrolledLu.of(
            program, jacobian.sparsity(), entries, writer.scaled(1 / Rodas.GAMMA, perSize))
        .map(lu -> new StiffStep(writer, lu, perSize).step(drifts, gathering));
  }

  private Kernel step(Map<Integer, Integer> drifts, int[] gathering) {
    int[][] stages = new int[Rodas.STAGES][];
    for (int k = 0; k < stages.length; k++) {
      int[] loads =
          k == 0 ? writer.startRates.clone() : writer.rates(Rodas.time(k), state(k, stages));
      for (int i = 0; i < loads.length; i++) {
        if (k > 0) {
          loads[i] =
              program.add(
                  loads[i],
                  program.multiply(perSize, writer.weighted(Rodas.coupling(k), stages, i)));
        }
        Integer drift = drifts.get(i);
        if (drift != null && Rodas.drift(k) != 0) {
          loads[i] = program.add(loads[i], writer.scaled(Rodas.drift(k), drift));
        }
      }
      stages[k] = lu.solve(loads);
    }
    int[] end = state(Rodas.STAGES, stages);
    int[][] terms = new int[1 + Rodas.DENSE_TERMS][];
    terms[0] = writer.each(i -> writer.weighted(Rodas.state(Rodas.STAGES), stages, i));
    for (int d = 0; d < Rodas.DENSE_TERMS; d++) {
      double[] row = Rodas.dense(d);
      terms[1 + d] = writer.each(i -> writer.weighted(row, stages, i));
    }
    int[] weights = writer.weights(end, i -> gathering[i]);
    int error =
        program.call(
            Fn.MAX,
            writer.meanSquare(stages[Rodas.STAGES - 1], weights),
            writer.meanSquare(denseError(terms), weights));
    int excess = program.power(error, program.constant(0.5 / Rodas.ORDER));
    return writer.finish(end, excess, slopes(0, terms), slopes(1, terms)).kernel();
  }

  private int[] state(int stage, int[][] stages) {
    return writer.each(
        i -> program.add(writer.start[i], writer.weighted(Rodas.state(stage), stages, i)));
  }

  /** The defect of the dense output, turned into an error as {@link RodasIntegrator} does. */
  private int[] denseError(int[][] terms) {
    double s = RodasIntegrator.CHECKPOINT;
    double[] shares = {s, s * (1 - s), s * s * (1 - s), s * s * s * (1 - s)};
    int[] rates =
        writer.rates(
            s, writer.each(i -> program.add(writer.start[i], writer.weighted(shares, terms, i))));
    int[] slopes = slopes(s, terms);
    return lu.solve(writer.each(i -> program.subtract(rates[i], slopes[i])));
  }

  /** The dense output's slopes at a part of the step. */
  private int[] slopes(double s, int[][] terms) {
    double[] shares = {1, 1 - 2 * s, s * (2 - 3 * s), s * s * (3 - 4 * s)};
    return writer.each(i -> program.multiply(perSize, writer.weighted(shares, terms, i)));
  }
}
