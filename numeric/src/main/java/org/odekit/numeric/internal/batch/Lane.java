package org.odekit.numeric.internal.batch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.odekit.numeric.internal.compile.Kernel;

/**
 * One case in progress, in arrays that the next case reuses. It stops before each explicit step, so
 * that a {@link Worker} can take those of many cases together; stiff steps it takes itself.
 */
final class Lane {
  private static final int MOST_STEPS = 200_000;
  private static final int STEPS_BEFORE_TRIAL = 20;

  /** The stiff method is not tried if the rest of the way takes fewer steps than this. */
  private static final int FEW_STEPS = 150;

  private static final double STIFF_GAIN = 3;
  private static final double EXPLICIT_GAIN = 2;
  private static final double SAFETY = 0.85;
  private static final double GREATEST_GROWTH = 7;
  private static final double UNDERFLOW = 1e-290;

  private final BatchSolver solver;
  private final Layout layout;
  private final double floor;

  /** The step that is wanted next, and where to put its result. */
  final double[] in;

  final double[] out;
  private final double[] answers;
  private final double[] retaken;
  private final double[] probe;
  private final double[] rates;
  private final double[] times;
  private final double[] values;
  private final Watch[] watches;

  /** The reading that each watch serves. */
  private final int[] watched;

  private boolean stiff;
  private boolean failed;
  private boolean rejected;

  /** The next time that a reading names, and the last. */
  private double stop;

  private double end;

  /** The size that the last accepted step could have had; 0 if unknown. */
  private double lastIdeal;

  private double size;
  private double span;
  private int steps;
  private int nextTrial;
  private int trialInterval;

  Lane(BatchSolver solver) {
    this.solver = solver;
    layout = solver.layout;
    floor = Math.max(UNDERFLOW, solver.tolerance.absolute().orElse(0));
    in = new double[layout.sizeIn + 1];
    probe = new double[in.length];
    out = new double[layout.watchesOut + Layout.NUMBERS_PER_WATCH * layout.watched.size()];
    retaken = new double[out.length];
    rates = new double[layout.size];
    List<Reading> readings = solver.readings;
    times = new double[readings.size()];
    values = new double[readings.size()];
    answers = new double[readings.size()];
    watched =
        IntStream.range(0, readings.size()).filter(r -> readings.get(r).isWatched()).toArray();
    watches = Arrays.stream(watched).mapToObj(r -> watch(readings.get(r))).toArray(Watch[]::new);
  }

  private Watch watch(Reading reading) {
    int first = layout.watchesOut + Layout.NUMBERS_PER_WATCH * layout.watched.indexOf(reading.of());
    return new Watch(reading.kind(), first, solver.accuracy(), floor, this::retake);
  }

  /** Starts on one case of some columns; true if an explicit step is wanted. */
  boolean begin(int index, double[] from, double[][] states, double[][] parameters) {
    in[Layout.TIME] = from[index];
    for (int i = 0; i < layout.ownSize; i++) {
      in[Layout.STATES + i] = states[i][index];
    }
    for (int k = layout.parametersIn; k < layout.ratesIn; k++) {
      in[k] = parameters[k - layout.parametersIn][index];
    }
    if (layout.size > layout.ownSize) {
      solver.addedStarts.evaluate(in, rates);
      System.arraycopy(rates, 0, in, Layout.STATES + layout.ownSize, layout.size - layout.ownSize);
    }
    renewRates();
    Arrays.fill(in, layout.floorsIn, layout.sizeIn, floor);
    solver.times.evaluate(in, times);
    failed = false;
    end = from[index];
    for (double time : times) {
      failed |= !(time >= from[index] && time < Double.POSITIVE_INFINITY);
      end = Math.max(end, time);
    }
    span = end - from[index];
    size = span / 200;
    lastIdeal = 0;
    stiff = false;
    rejected = false;
    steps = 0;
    trialInterval = STEPS_BEFORE_TRIAL;
    nextTrial = trialInterval;
    read();
    for (int w = 0; w < watches.length; w++) {
      watches[w].begin(from[index], times[watched[w]], values[watched[w]]);
    }
    return proceed();
  }

  /** Goes on once the wanted step has been taken; true if another is wanted. */
  boolean resume() {
    judge();
    return proceed();
  }

  /** Hands over the answers of a finished case; false if it must take the general path instead. */
  boolean collect(int index, double[][] columns) {
    boolean sure = !failed;
    for (int r = 0; r < answers.length; r++) {
      sure &= Double.isFinite(answers[r]);
      columns[r][index] = answers[r];
    }
    for (int w = 0; w < watches.length; w++) {
      sure &= !watches[w].isDoubtful();
      columns[watched[w]][index] = watches[w].answer();
    }
    return sure;
  }

  /** Takes the readings that are due now, and finds the next stop. */
  private void read() {
    solver.values.evaluate(in, values);
    stop = Double.POSITIVE_INFINITY;
    for (int r = 0; r < times.length; r++) {
      answers[r] = times[r] == in[Layout.TIME] ? values[r] : answers[r];
      stop = times[r] > in[Layout.TIME] ? Math.min(stop, times[r]) : stop;
    }
  }

  private Kernel method(boolean implicit) {
    return implicit ? solver.stiff().orElse(solver.explicit) : solver.explicit;
  }

  private void renewRates() {
    solver.rates.evaluate(in, rates);
    System.arraycopy(rates, 0, in, layout.ratesIn, layout.size);
  }

  private boolean proceed() {
    while (!failed && stop <= end) {
      double time = in[Layout.TIME];
      if (++steps > MOST_STEPS || !(size > 1e-14 * Math.abs(time) + 1e-30 * span)) {
        failed = true;
        break;
      }
      if (steps >= nextTrial) {
        tryOtherMethod(stop - time, end - time);
      }
      in[layout.sizeIn] = size * 1.01 >= stop - time ? stop - time : size;
      if (!stiff) {
        return true;
      }
      method(true).evaluate(in, out);
      judge();
    }
    return false;
  }

  /** Accepts or refuses the step just taken, and chooses the next size. */
  private void judge() {
    double time = in[Layout.TIME];
    double taken = in[layout.sizeIn];
    double leeway = out[layout.leewayOut];
    if (!(leeway > 1 && isTrusted(time))) {
      size = taken * (leeway > 1 ? 0.5 : leeway > 0.1 ? SAFETY * leeway : 0.1);
      rejected = true;
      excuseNewborn();
      return;
    }
    boolean arrives = taken == stop - time;
    accept(arrives ? stop : time + taken, taken);
    double ideal = taken * Math.min(leeway, GREATEST_GROWTH);
    // Gustafsson's prediction: an ideal size that has been shrinking will go on doing so.
    double next = SAFETY * ideal * Math.max(0.3, Math.min(1, ideal / lastIdeal));
    lastIdeal = arrives ? 0 : ideal;
    size = arrives ? Math.max(size, next) : rejected ? Math.min(taken, next) : next;
    rejected = false;
    if (arrives) {
      read();
    }
  }

  /** The other method takes over if it can take a longer step. Each failure doubles the wait. */
  private void tryOtherMethod(double room, double rest) {
    double longer = size * (stiff ? EXPLICIT_GAIN : STIFF_GAIN);
    if (longer > room) {
      return;
    }
    if (size * FEW_STEPS < rest) {
      in[layout.sizeIn] = longer;
      method(!stiff).evaluate(in, out);
      boolean better = out[layout.leewayOut] > 1;
      stiff ^= better;
      size = better ? longer : size;
      trialInterval =
          better ? STEPS_BEFORE_TRIAL : Math.min(2 * trialInterval, 16 * STEPS_BEFORE_TRIAL);
    }
    nextTrial = steps + trialInterval;
  }

  /** A state that leaves zero as a high power has the same relative error in any first step. */
  private void excuseNewborn() {
    for (int i = 0;
        i < layout.size && size < 1e-28 * span + 1e-12 * Math.abs(in[Layout.TIME]);
        i++) {
      if (in[Layout.STATES + i] == 0 && in[layout.ratesIn + i] == 0) {
        in[layout.floorsIn + i] = Double.MAX_VALUE;
      }
    }
  }

  private boolean isTrusted(double time) {
    for (int i = 0; i < layout.ownSize; i++) {
      if (out[i] < 0 && in[Layout.STATES + i] >= 0 && isHeldByZero(i)) {
        if (out[i] < -10 * floor && in[Layout.STATES + i] > 0) {
          return false;
        }
        out[i] = 0;
      }
    }
    for (Watch watch : watches) {
      if (watch.needsShorter(time, out)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a state's rate at zero keeps it from going negative, at both ends of the step. */
  private boolean isHeldByZero(int state) {
    System.arraycopy(in, 0, probe, 0, layout.ratesIn);
    for (int end = 0; end < 2; end++) {
      probe[Layout.STATES + state] = 0;
      solver.rates.evaluate(probe, rates);
      if (!(rates[state] >= 0)) {
        return false;
      }
      probe[Layout.TIME] += in[layout.sizeIn];
      System.arraycopy(out, 0, probe, Layout.STATES, layout.size);
    }
    return true;
  }

  private void accept(double time, double taken) {
    for (Watch watch : watches) {
      watch.follow(in[Layout.TIME], taken, out);
    }
    in[Layout.TIME] = time;
    boolean zeroed = false;
    for (int i = 0; i < layout.size; i++) {
      in[Layout.STATES + i] = out[i];
      in[layout.ratesIn + i] = out[layout.size + i];
      in[layout.floorsIn + i] = floor;
      if (Math.abs(out[i]) < UNDERFLOW) {
        in[Layout.STATES + i] = 0;
        zeroed = true;
      }
    }
    if (zeroed) {
      renewRates();
    }
  }

  private double[] retake(double shorter) {
    in[layout.sizeIn] = shorter;
    method(stiff).evaluate(in, retaken);
    return retaken;
  }
}
