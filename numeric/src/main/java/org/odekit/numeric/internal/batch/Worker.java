package org.odekit.numeric.internal.batch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.odekit.numeric.internal.compile.Kernel;

/** Solves one case after another for one thread, in arrays that it keeps. */
public final class Worker {
  private static final int MOST_STEPS = 200_000;
  private static final int STEPS_BEFORE_TRIAL = 20;

  /** The stiff method is not tried if the rest of the way takes fewer steps than this. */
  private static final int FEW_STEPS = 150;

  private static final double STIFF_GAIN = 3;
  private static final double EXPLICIT_GAIN = 2;
  private static final double SAFETY = 0.85;
  private static final double UNDERFLOW = 1e-290;

  private final BatchSolver solver;
  private final Layout layout;
  private final double floor;
  private final double[] in;
  private final double[] out;
  private final double[] retaken;
  private final double[] probe;
  private final double[] rates;
  private final double[] times;
  private final double[] values;
  private final Watch[] watches;

  /** The reading that each watch serves. */
  private final int[] watched;

  private Kernel method;
  private double size;
  private double span;
  private int steps;
  private int nextTrial;
  private int trialInterval;

  Worker(BatchSolver solver) {
    this.solver = solver;
    layout = solver.layout;
    floor = Math.max(UNDERFLOW, solver.tolerance.absolute().orElse(0));
    method = solver.explicit;
    in = new double[layout.sizeIn + 1];
    probe = new double[in.length];
    out = new double[layout.watchesOut + Layout.NUMBERS_PER_WATCH * layout.watched.size()];
    retaken = new double[out.length];
    rates = new double[layout.size];
    List<Reading> readings = solver.readings;
    times = new double[readings.size()];
    values = new double[readings.size()];
    watched =
        IntStream.range(0, readings.size()).filter(r -> readings.get(r).isWatched()).toArray();
    watches = Arrays.stream(watched).mapToObj(r -> watch(readings.get(r))).toArray(Watch[]::new);
  }

  private Watch watch(Reading reading) {
    int first = layout.watchesOut + Layout.NUMBERS_PER_WATCH * layout.watched.indexOf(reading.of());
    return new Watch(reading.kind(), first, solver.accuracy(), floor, this::retake);
  }

  /** Fills in one answer for each reading. False if the case must take the general path instead. */
  public boolean solve(double from, double[] state, double[] parameters, double[] answers) {
    begin(from, state, parameters);
    double end = from;
    for (double time : times) {
      if (!(time >= from && time < Double.POSITIVE_INFINITY)) {
        return false;
      }
      end = Math.max(end, time);
    }
    span = end - from;
    size = span / 500;
    solver.values.evaluate(in, values);
    for (int w = 0; w < watches.length; w++) {
      watches[w].begin(from, times[watched[w]], values[watched[w]]);
    }
    while (true) {
      double stop = Double.POSITIVE_INFINITY;
      for (int r = 0; r < times.length; r++) {
        answers[r] = times[r] == in[Layout.TIME] ? values[r] : answers[r];
        stop = times[r] > in[Layout.TIME] ? Math.min(stop, times[r]) : stop;
      }
      if (stop > end) {
        return collect(answers);
      }
      if (!advance(stop, end)) {
        return false;
      }
      solver.values.evaluate(in, values);
    }
  }

  private void begin(double from, double[] state, double[] parameters) {
    in[Layout.TIME] = from;
    System.arraycopy(state, 0, in, Layout.STATES, layout.ownSize);
    System.arraycopy(parameters, 0, in, layout.parametersIn, layout.ratesIn - layout.parametersIn);
    if (layout.size > layout.ownSize) {
      solver.addedStarts.evaluate(in, rates);
      System.arraycopy(rates, 0, in, Layout.STATES + layout.ownSize, layout.size - layout.ownSize);
    }
    renewRates();
    Arrays.fill(in, layout.floorsIn, layout.sizeIn, floor);
    solver.times.evaluate(in, times);
    method = solver.explicit;
    steps = 0;
    trialInterval = STEPS_BEFORE_TRIAL;
    nextTrial = trialInterval;
  }

  private void renewRates() {
    solver.rates.evaluate(in, rates);
    System.arraycopy(rates, 0, in, layout.ratesIn, layout.size);
  }

  private boolean collect(double[] answers) {
    boolean sure = true;
    for (int r = 0; r < times.length; r++) {
      sure &= Double.isFinite(answers[r]);
    }
    for (int w = 0; w < watches.length; w++) {
      sure &= !watches[w].isDoubtful();
      answers[watched[w]] = watches[w].answer();
    }
    return sure;
  }

  private boolean advance(double stop, double end) {
    boolean rejected = false;
    while (in[Layout.TIME] < stop) {
      double time = in[Layout.TIME];
      if (++steps > MOST_STEPS || !(size > 1e-14 * Math.abs(time) + 1e-30 * span)) {
        return false;
      }
      if (steps >= nextTrial) {
        tryOtherMethod(stop - time, end - time);
      }
      boolean last = size * 1.01 >= stop - time;
      double taken = last ? stop - time : size;
      in[layout.sizeIn] = taken;
      method.evaluate(in, out);
      double error = out[layout.errorOut];
      double factor =
          SAFETY
              / (method == solver.explicit
                  ? Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(error))))
                  : Math.pow(error, 0.1));
      double haste = out[layout.hasteOut];
      if (haste * factor > SAFETY) {
        factor = SAFETY / haste;
      }
      if (error < 1 && haste <= 1 && isTrusted(time)) {
        accept(last ? stop : time + taken, taken);
        double greatest = rejected ? 1 : 6;
        size = last && factor >= 1 ? size : taken * (factor < greatest ? factor : greatest);
        rejected = false;
      } else {
        size = taken * (factor > 0.1 ? factor < SAFETY ? factor : 0.5 : 0.1);
        rejected = true;
        excuseNewborn();
      }
    }
    return true;
  }

  /** The other method takes over if it can take a longer step. Each failure doubles the wait. */
  private void tryOtherMethod(double room, double rest) {
    boolean explicit = method == solver.explicit;
    double longer = size * (explicit ? STIFF_GAIN : EXPLICIT_GAIN);
    if (longer > room) {
      return;
    }
    if (size * FEW_STEPS < rest) {
      Kernel other = explicit ? solver.stiff().orElse(method) : solver.explicit;
      in[layout.sizeIn] = longer;
      other.evaluate(in, out);
      boolean better = out[layout.errorOut] < 1;
      method = better ? other : method;
      size = better ? longer : size;
      trialInterval =
          better ? STEPS_BEFORE_TRIAL : Math.min(2 * trialInterval, 16 * STEPS_BEFORE_TRIAL);
    }
    nextTrial = steps + trialInterval;
  }

  /** A state that leaves zero as a high power has the same relative error in any first step. */
  private void excuseNewborn() {
    for (int i = 0; i < layout.size && size < 1e-12 * span; i++) {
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
    method.evaluate(in, retaken);
    return retaken;
  }
}
