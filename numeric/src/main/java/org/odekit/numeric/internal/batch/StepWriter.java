package org.odekit.numeric.internal.batch;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.numeric.internal.compile.Translator;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/** Writes what the steps of both methods share into a program, whose values it names by number. */
final class StepWriter {
  private static final double ROUNDING = 2e-15;

  final Program program = new Program();
  final Layout layout;
  final int time;
  final int size;
  final int[] start;
  final int[] startRates;
  private final double relative;
  private final boolean floorsRounding;

  /**
   * @param floorsRounding whether the tolerance must be kept above the rates' rounding errors, as
   *     no absolute one does that
   */
  StepWriter(Layout layout, double relative, boolean floorsRounding) {
    this.layout = layout;
    this.relative = relative;
    this.floorsRounding = floorsRounding;
    time = program.input(Layout.TIME);
    size = program.input(layout.sizeIn);
    start = each(i -> program.input(Layout.STATES + i));
    startRates = each(i -> program.input(layout.ratesIn + i));
  }

  /** A value for each state. */
  int[] each(IntUnaryOperator value) {
    return IntStream.range(0, layout.size).map(value).toArray();
  }

  int scaled(double factor, int value) {
    return factor == 1 ? value : program.multiply(program.constant(factor), value);
  }

  /** One state's weighted sum over the stages. */
  int weighted(double[] weights, int[][] stages, int state) {
    return program.weighted(
        weights, IntStream.range(0, weights.length).map(j -> stages[j][state]).toArray());
  }

  /** The formulas at a part of the step, where the states have the given values. */
  Translator at(double part, int[] state) {
    return new Translator(program, symbols(part, state));
  }

  private Map<Sym, Integer> symbols(double part, int[] state) {
    Map<Sym, Integer> symbols = new HashMap<>();
    for (int k = 0; k < layout.slots.size(); k++) {
      boolean isState = k >= Layout.STATES && k < layout.parametersIn;
      symbols.put(layout.slots.get(k), isState ? state[k - Layout.STATES] : program.input(k));
    }
    symbols.put(layout.variable, part == 0 ? time : program.add(time, scaled(part, size)));
    return symbols;
  }

  int[] rates(double part, int[] state) {
    Translator translator = at(part, state);
    return each(i -> translator.value(layout.rates.get(i)));
  }

  /**
   * The reciprocal of each state's tolerance.
   *
   * @param gathering for how long each state gathers the rounding errors of its rate
   */
  int[] weights(int[] end, IntUnaryOperator gathering) {
    Translator translator = at(0, start);
    return each(
        i -> {
          int larger =
              program.call(Fn.MAX, program.call(Fn.ABS, start[i]), program.call(Fn.ABS, end[i]));
          int floor = program.input(layout.floorsIn + i);
          if (floorsRounding) {
            int rounding = scaled(ROUNDING, translator.magnitude(layout.rates.get(i)));
            floor = program.add(floor, program.multiply(rounding, gathering.applyAsInt(i)));
          }
          return program.divide(program.constant(1), program.add(floor, scaled(relative, larger)));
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
    return scaled(1.0 / errors.length, sum);
  }

  /**
   * Writes the outputs.
   *
   * @param excess the step's size over the size that would just meet the tolerance
   * @param startSlopes the states' rates as the method sees them, as are the end's
   */
  Program finish(int[] end, int excess, int[] startSlopes, int[] endSlopes) {
    Arrays.stream(end).forEach(program::output);
    Arrays.stream(rates(1, end)).forEach(program::output);

    Translator last = at(1, end);
    Translator middle = at(0.5, each(i -> scaled(0.5, program.add(start[i], end[i]))));
    int worst =
        layout.pulses.haste(program, excess, layout.variable, List.of(at(0, start), middle, last));
    program.output(program.divide(program.constant(1), worst));
    for (int w = 0; w < layout.watched.size(); w++) {
      program.output(last.value(layout.watched.get(w)));
      program.output(last.magnitude(layout.watched.get(w)));
      program.output(rise(w, 0, start, startSlopes));
      program.output(rise(w, 1, end, endSlopes));
    }
    return program;
  }

  private int rise(int watch, double part, int[] state, int[] slopes) {
    Map<Sym, Integer> symbols = symbols(part, state);
    for (int i = 0; i < slopes.length; i++) {
      symbols.put(layout.rateSymbols.get(i), slopes[i]);
    }
    return program.multiply(size, new Translator(program, symbols).value(layout.slopes.get(watch)));
  }
}
