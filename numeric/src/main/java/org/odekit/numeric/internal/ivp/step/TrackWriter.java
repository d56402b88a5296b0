package org.odekit.numeric.internal.ivp.step;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.numeric.internal.compile.Translator;
import org.odekit.numeric.internal.ivp.system.CompiledSystem;
import org.odekit.numeric.internal.ivp.system.FieldWriter;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * Writes the part of a {@link StepResult} that is the same for every method: the pulse guard's
 * haste, and a polynomial for each track. A track that is linear in the states and the time has its
 * bulges from theirs. Any other is sampled at six nodes, and checked at two more points.
 */
final class TrackWriter {
  private static final double[] CHECKPOINTS = {0.29, 0.5};

  /** A miss of the polynomial may hide about this many times as much slope. */
  private static final double SLOPE_OF_A_MISS = 40;

  private final StepWriter writer;
  private final Program program;
  private final CompiledSystem system;
  private final int[] end;
  private final int[][] stateBulges;
  private final FieldWriter atEnd;
  private final Map<Double, FieldWriter> inside = new HashMap<>();

  /** The bulges are needed only if there are tracks. */
  TrackWriter(StepWriter writer, int[] end, int[][] stateBulges) {
    this.writer = writer;
    this.program = writer.program;
    this.system = writer.system;
    this.end = end;
    this.stateBulges = stateBulges;
    atEnd = writer.at(1, i -> end[i]);
  }

  void write() {
    FieldWriter middle =
        writer.at(0.5, i -> program.scaled(0.5, program.add(writer.start[i], end[i])));
    List<Translator> samples =
        Stream.of(writer.atStart, middle, atEnd).map(FieldWriter::translator).toList();
    program.output(system.pulses.haste(program, system.dynamics.variable(), samples));
    List<int[]> tails = new ArrayList<>();
    double[] slopes = Arrays.copyOf(DenseOutput.STEEPEST, DenseOutput.BULGES + 1);
    slopes[DenseOutput.BULGES] = SLOPE_OF_A_MISS;
    for (int track = 0; track < writer.regime.trackCount(); track++) {
      int index = track;
      int[] tail = linear(track).orElseGet(() -> sampled(index));
      tails.add(tail);
      program.output(writer.atStart.track(track));
      program.output(atEnd.track(track));
      program.output(writer.atStart.trackMagnitude(track));
      program.output(program.weighted(slopes, Arrays.stream(tail).map(program::abs).toArray()));
    }
    tails.forEach(tail -> Arrays.stream(tail).forEach(program::output));
  }

  private Optional<int[]> linear(int track) {
    if (track >= system.tracks.size() || (writer.regime.slides() && track < system.firstGap)) {
      return Optional.empty();
    }
    Expr formula = system.tracks.get(track);
    int zero = program.constant(0);
    int[] tail = new int[DenseOutput.BULGES + 1];
    Arrays.fill(tail, zero);
    for (Sym symbol : formula.symbols()) {
      Expr slope = system.moves(symbol) ? slope(formula, symbol) : ZERO;
      if (system.moves(slope)) {
        return Optional.empty();
      }
      int state = system.stateIndex(symbol);
      for (int k = 0; state >= 0 && k < DenseOutput.BULGES; k++) {
        int bulge = stateBulges[state][k];
        int part =
            slope.isOne()
                ? bulge
                : program.multiply(writer.atStart.translator().value(slope), bulge);
        tail[k] = tail[k] == zero ? part : program.add(tail[k], part);
      }
    }
    return Optional.of(tail);
  }

  /** The symbol itself, which counts as moving, stands for a slope that cannot be written down. */
  private static Expr slope(Expr formula, Sym symbol) {
    try {
      return Derivative.of(formula, symbol);
    } catch (UndefinedException noDerivative) {
      return symbol;
    }
  }

  private int[] sampled(int track) {
    int[] distances = Arrays.stream(DenseOutput.NODES).mapToInt(s -> offLine(track, s)).toArray();
    int[] tail = new int[DenseOutput.BULGES + 1];
    for (int k = 0; k < DenseOutput.BULGES; k++) {
      tail[k] = program.weighted(DenseOutput.fitting(k), distances);
    }
    tail[DenseOutput.BULGES] =
        Arrays.stream(CHECKPOINTS)
            .mapToInt(
                s ->
                    program.subtract(
                        offLine(track, s), program.weighted(DenseOutput.terms(s), tail)))
            .map(program::abs)
            .reduce(program::max)
            .orElseThrow();
    return tail;
  }

  /** How far a track lies from the straight line between its ends. */
  private int offLine(int track, double s) {
    FieldWriter there = inside.computeIfAbsent(s, key -> writer.at(s, i -> state(i, s)));
    int first = writer.atStart.track(track);
    return program.subtract(
        program.subtract(there.track(track), first),
        program.scaled(s, program.subtract(atEnd.track(track), first)));
  }

  private int state(int i, double s) {
    int rise = program.scaled(s, program.subtract(end[i], writer.start[i]));
    return program.add(
        writer.start[i], program.add(rise, program.weighted(DenseOutput.terms(s), stateBulges[i])));
  }
}
