package org.odekit.numeric.internal.ivp.step;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.numeric.internal.compile.Translator;
import org.odekit.numeric.internal.curve.SwitchingSurface;
import org.odekit.numeric.internal.ivp.system.CompiledSystem;
import org.odekit.numeric.internal.ivp.system.FieldWriter;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * Writes the part of a {@link StepResult} that is the same for every method: its verdicts, and a
 * polynomial for each track. A track that is linear in the states and the time has its bulges from
 * theirs. Any other is sampled at six nodes, and checked at two more points.
 */
public final class TrackWriter {
  private static final double[] CHECKPOINTS = {0.29, 0.5};

  /** A miss of the polynomial may hide about this many times as much slope. */
  private static final double SLOPE_OF_A_MISS = 40;

  /** A state within this many floors of zero is noise. */
  public static final double NOISE = 10;

  /** A share has left its range once it is outside by this much. */
  public static final double SHARE_ROUNDING = 1e-12;

  /** A gap of this part of its terms, and 1e4 tolerances more, is far from its surface. */
  private static final double FAR = 1e-5;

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

  void write(int[] endRates) {
    FieldWriter middle =
        writer.at(0.5, i -> program.scaled(0.5, program.add(writer.start[i], end[i])));
    List<Translator> samples =
        Stream.of(writer.atStart, middle, atEnd).map(FieldWriter::translator).toList();
    program.output(system.pulses.haste(program, system.dynamics.variable(), samples));
    program.output(plainness(endRates));
    List<int[]> numbers = new ArrayList<>();
    int clearance = -1;
    double[] slopes = Arrays.copyOf(DenseOutput.STEEPEST, DenseOutput.BULGES + 1);
    slopes[DenseOutput.BULGES] = SLOPE_OF_A_MISS;
    for (int track = 0; track < writer.regime.trackCount(); track++) {
      int index = track;
      int[] tail = linear(track).orElseGet(() -> sampled(index));
      int zero = program.constant(0);
      int[] sizes = Arrays.stream(tail).map(b -> b == zero ? zero : program.abs(b)).toArray();
      int[] head = {
        writer.atStart.track(track),
        atEnd.track(track),
        program.max(writer.atStart.trackMagnitude(track), atEnd.trackMagnitude(track)),
        program.weighted(slopes, sizes)
      };
      numbers.addAll(List.of(head, tail));
      for (int margin : margins(track, head)) {
        clearance = clearance < 0 ? margin : program.min(clearance, margin);
      }
    }
    program.output(clearance < 0 ? program.constant(1) : clearance);
    numbers.forEach(part -> Arrays.stream(part).forEach(program::output));
  }

  private int plainness(int[] endRates) {
    int least = -1;
    int sum = program.constant(0);
    for (int i = 0; i < end.length; i++) {
      int size = program.abs(end[i]);
      int noise = program.scaled(NOISE, program.input(writer.layout.floors + i));
      int clear =
          program.min(program.multiply(writer.start[i], end[i]), program.subtract(size, noise));
      int rests =
          program.subtract(
              program.constant(1e-300), program.add(program.abs(writer.start[i]), size));
      least = least < 0 ? program.max(clear, rests) : program.min(least, program.max(clear, rests));
      sum = program.add(sum, program.add(end[i], endRates[i]));
    }
    // This adds nothing, unless a state or a rate is not finite.
    return program.add(least, program.scaled(0, sum));
  }

  /** Numbers that are positive if a gap or a share stays inside its range. */
  private int[] margins(int track, int[] head) {
    int start = head[StepResult.TRACK_START];
    int last = head[StepResult.TRACK_END];
    int stray = program.scaled(0.25, head[StepResult.TRACK_WIGGLE]);
    if (track >= system.tracks.size()) {
      int lowest = program.subtract(program.min(start, last), stray);
      int highest = program.add(program.max(start, last), stray);
      return new int[] {
        program.add(lowest, program.constant(SHARE_ROUNDING)),
        program.subtract(program.constant(1 + SHARE_ROUNDING), highest)
      };
    }
    int surface = track - system.firstGap;
    if (surface < 0 || writer.regime.shareTrack(surface) >= 0) {
      return new int[0];
    }
    int mode = program.input(writer.layout.modes + surface);
    SwitchingSurface edge = system.surfaces.get(surface);
    Sym region = Sym.real("#region");
    Translator risers = new Translator(program, Map.of(region, mode));
    int below = risers.value(edge.riser(region));
    int above = risers.value(edge.riser(add(region, ONE)));
    List<IntUnaryOperator> depths =
        edge.staircase()
            ? List.of(gap -> program.subtract(gap, below), gap -> program.subtract(above, gap))
            : List.of(gap -> program.multiply(mode, gap));
    int part =
        program.add(
            program.constant(FAR),
            program.scaled(1e4, program.input(writer.layout.relativeTolerance)));
    int far =
        program.add(
            program.multiply(part, head[StepResult.TRACK_MAGNITUDE]),
            program.add(
                program.scaled(NOISE, program.input(writer.layout.floors)),
                program.constant(1e-240)));
    int steepness =
        program.subtract(program.abs(program.subtract(last, start)), head[StepResult.TRACK_WIGGLE]);
    // A steep track may begin on its surface; any other must keep its distance all along.
    return depths.stream()
        .mapToInt(
            depth -> {
              int atEnd = program.subtract(depth.applyAsInt(last), far);
              int atStart = program.subtract(depth.applyAsInt(start), far);
              return program.max(
                  program.subtract(program.min(atStart, atEnd), stray),
                  program.min(steepness, atEnd));
            })
        .toArray();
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
