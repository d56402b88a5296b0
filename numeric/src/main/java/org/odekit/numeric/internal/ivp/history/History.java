package org.odekit.numeric.internal.ivp.history;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.ivp.step.StepResult;
import org.odekit.numeric.internal.ivp.system.CompiledSystem;
import org.odekit.numeric.internal.ivp.system.MeasuredInput;
import org.odekit.numeric.internal.ivp.system.PastPolynomials;
import org.odekit.numeric.internal.ivp.system.VectorField;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Gives one case's steps the past that they read, as the {@link PastPolynomials}.
 *
 * <p>Each lag reads from one smooth segment at a time, whose ends are surfaces, so the run restarts
 * where a jump arrives. A step that is longer than its delay reads itself: it starts from the last
 * step carried on, and is taken again on its own dense output until that no longer changes.
 */
public final class History {
  /** What is to become of a step that has met the tolerance. */
  public enum Verdict {
    KEEP,
    RETAKE,
    SHORTEN
  }

  private static final int NODES = PastPolynomials.COEFFICIENTS;

  /** Chebyshev-Lobatto points on [-1, 1], and the matrix that turns values there into powers. */
  private static final double[] POINTS =
      IntStream.range(0, NODES).mapToDouble(j -> -Math.cos(Math.PI * j / (NODES - 1))).toArray();

  private static final double[][] TO_POWERS = toPowers();
  private static final double[] CHECKPOINTS = {-0.43, 0.02};

  /** A window reaches this much further than its lag's present speed would take it. */
  private static final double REACH = 1.2;

  /** A step that reads itself is shortened if it has not settled after so many tries. */
  private static final int MOST_RETAKES = 7;

  /** A jump in a table from before the start is passed in a step of this part of the span. */
  private static final double SHORTEST_FIT = 1e-11;

  private final VectorField field;
  private final StepResult result;
  private final Window[] windows;
  private final StepArchive archive;
  private final Breakpoints breakpoints;
  private final double relative;
  private final double absolute;
  private final double[] times;
  private final double[] samples = new double[NODES];
  private double start;
  private double span;
  private double lastRestart;
  private int retakes;
  private boolean readsItself;

  /** One lag's state. */
  private final class Window {
    private final PastPolynomials.Lag lag;
    private final int firstSlot;

    /** For each source, its place in the archive or else its table, and its largest size so far. */
    private final int[] archived;

    private final @Nullable MeasuredInput[] tables;
    private final double[] peaks;
    private int segment;
    private double from;
    private double to;

    Window(PastPolynomials.Lag lag, List<Sym> stored) {
      this.lag = lag;
      firstSlot = field.system.slot(lag.parameters().get(0));
      archived = lag.sources().stream().mapToInt(stored::indexOf).toArray();
      tables = new MeasuredInput[archived.length];
      for (MeasuredInput input : field.system.dynamics.inputs()) {
        if (lag.sources().contains(input.symbol())) {
          tables[lag.sources().indexOf(input.symbol())] = input;
        }
      }
      peaks = new double[archived.length];
    }

    double read(int source, double time) {
      double high = breakpoints.high(segment);
      MeasuredInput table = tables[source];
      if (table != null) {
        return table.value(Math.max(breakpoints.low(segment), Math.min(Math.nextDown(high), time)));
      }
      return segment == 0
          ? archive.firstValue(archived[source])
          : archive.value(archived[source], time, high);
    }

    /** Fits each source over the window; false if a polynomial does not follow its source. */
    boolean fit() {
      double middle = (from + to) / 2;
      field.set(firstSlot + PastPolynomials.MIDDLE, middle);
      field.set(firstSlot + PastPolynomials.SCALE, to > from ? 2 / (to - from) : 0);
      for (int source = 0; source < archived.length; source++) {
        for (int j = 0; j < NODES; j++) {
          samples[j] = read(source, middle + POINTS[j] * (to - from) / 2);
        }
        peaks[source] =
            Math.max(peaks[source], Math.max(Math.abs(samples[0]), Math.abs(samples[NODES - 1])));
        int first = firstSlot + PastPolynomials.Lag.coefficients(source);
        for (int k = 0; k < NODES; k++) {
          double sum = 0;
          for (int j = 1; j < NODES; j++) {
            sum += TO_POWERS[k][j] * (samples[j] - samples[0]);
          }
          field.slots[first + k] = k == 0 ? sum + samples[0] : sum;
        }
      }
      return follows(CHECKPOINTS[0]) && follows(CHECKPOINTS[1]);
    }

    /** Whether each polynomial matches its source at a point of [-1, 1]. */
    boolean follows(double x) {
      double time = (from + to) / 2 + x * (to - from) / 2;
      for (int source = 0; source < archived.length; source++) {
        int first = firstSlot + PastPolynomials.Lag.coefficients(source);
        double value = 0;
        double size = 0;
        for (int k = NODES - 1; k >= 0; k--) {
          value = value * x + field.slots[first + k];
          size += Math.abs(field.slots[first + k]);
        }
        // The times themselves are rounded, which blurs a source by its slope.
        double blur =
            to > from ? 8 * Math.abs(field.slots[first + 1]) * Math.ulp(to) / (to - from) : 0;
        double allowed = relative * (size + 1e-6 * peaks[source]) + absolute + blur;
        if (!(Math.abs(value - read(source, time)) <= allowed)) {
          return false;
        }
      }
      return true;
    }
  }

  /** The tolerances are those to which a polynomial must follow the past. */
  public History(VectorField field, StepResult result, double relative, double absolute) {
    this.field = field;
    this.result = result;
    this.relative = relative;
    this.absolute = absolute;
    CompiledSystem system = field.system;
    List<Sym> stored =
        system.lags.stream()
            .flatMap(lag -> lag.sources().stream())
            .filter(source -> system.slot(source) < field.layout.levels)
            .distinct()
            .toList();
    archive = new StepArchive(stored.stream().mapToInt(system::slot).toArray());
    windows = system.lags.stream().map(lag -> new Window(lag, stored)).toArray(Window[]::new);
    breakpoints = new Breakpoints(windows.length);
    times = new double[2 * windows.length];
  }

  private static double[][] toPowers() {
    double[][] powers = new double[NODES][NODES];
    for (int j = 0; j < NODES; j++) {
      int row = j;
      Arrays.setAll(powers[j], k -> Math.pow(POINTS[row], k));
    }
    return MatrixUtils.inverse(MatrixUtils.createRealMatrix(powers)).getData();
  }

  /** Begins a case, whose first values are in the slots. */
  public void reset(double length) {
    start = field.time();
    span = length;
    archive.reset(field.slots);
    breakpoints.reset();
    breakpoints.add(start, 0);
    Arrays.fill(field.slots, field.layout.rates, field.layout.floors, 0);
    for (Window window : windows) {
      window.segment = 0;
      Arrays.fill(window.peaks, 0);
      window.from = start;
      window.to = start;
      window.fit();
    }
  }

  /** Puts each lag's time, and then each one's speed, into {@link #times}. */
  private void readTimes(double[] at) {
    field.system.lagTimes.evaluate(at, times);
  }

  /**
   * At a restart, moves each lag into the segment that it is entering, and fits it there.
   *
   * @param order the lowest derivative that this instant may break for a reason of its own
   */
  public void restart(int order) {
    double now = field.time();
    int lowest = order;
    lastRestart = now;
    breakpoints.add(now, order);
    archive.proposeTangent(field, 1e-6 * span);
    // A lag's time may hold the past values of those before it, so each is read in its turn.
    for (int k = 0; k < windows.length; k++) {
      Window window = windows[k];
      readTimes(field.slots);
      double at = Math.min(now, times[k]);
      double speed = times[windows.length + k];
      double slack = 1e-14 * (Math.abs(at) + Math.abs(now));
      int entered = breakpoints.segment(speed < 0 ? Math.nextDown(at - slack) : at + slack);
      lowest = Math.min(lowest, breakpoints.orderBetween(window.segment, entered) + 1);
      window.segment = entered;
      place(window, at, speed < 0 ? -1 : 1, 1e-6 * span);
      window.fit();
    }
    breakpoints.add(now, lowest);
    for (Window window : windows) {
      // An end that is missing lies further off than any run goes.
      double low = Math.max(breakpoints.low(window.segment), -1e30 * span - Math.abs(now));
      double high = Math.min(breakpoints.high(window.segment), 1e30 * span + Math.abs(now));
      field.set(window.firstSlot + PastPolynomials.LOW, low);
      field.set(window.firstSlot + PastPolynomials.HIGH, high);
    }
    archive.withdraw();
  }

  /** Lays a window over what a step will read, pushed back into its segment where that ends. */
  private void place(Window window, double at, double speed, double size) {
    double low = breakpoints.low(window.segment);
    double high = breakpoints.high(window.segment);
    double width = size * (window.lag.onlyRises() ? 1 : REACH * Math.abs(speed) + 0.1);
    double from =
        window.lag.onlyRises() ? at : speed < 0 ? at - width + 0.05 * size : at - 0.05 * size;
    window.from = Math.max(low, Math.min(from, high - width));
    window.to = Math.min(high, window.from + width);
  }

  /** Whether a lag has come to lie after the present. */
  public boolean readsTheFuture() {
    readTimes(field.slots);
    double now = field.time();
    for (int k = 0; k < windows.length; k++) {
      if (times[k] > now + 1e-8 * (now - start) + 1e-14 * Math.abs(now)) {
        return true;
      }
    }
    return false;
  }

  /** Fits the past for a step of up to this size, and gives the size for which that succeeded. */
  public double prepare(double wanted) {
    double now = field.time();
    double size = wanted;
    retakes = 0;
    readTimes(field.slots);
    double earliest = now;
    for (int k = 0; k < windows.length; k++) {
      Window window = windows[k];
      // A polynomial is carried past its segment's end by no more than the segment's length.
      double length = breakpoints.high(window.segment) - breakpoints.low(window.segment);
      size =
          Math.min(
              size,
              Math.max(2 * length / Math.abs(times[windows.length + k]), SHORTEST_FIT * span));
      earliest = window.lag.onlyRises() ? Math.min(earliest, times[k]) : Double.NEGATIVE_INFINITY;
    }
    while (!fitAll(now, size) && size > SHORTEST_FIT * span) {
      size *= 0.6;
    }
    archive.dropBefore(earliest - 8 * size);
    field.renewRates();
    return size;
  }

  private boolean fitAll(double now, double size) {
    archive.withdraw();
    if (!archive.hasStepSince(lastRestart)) {
      archive.proposeTangent(field, size);
    }
    readsItself = false;
    boolean follows = true;
    for (int k = 0; k < windows.length; k++) {
      place(windows[k], times[k], times[windows.length + k], size);
      boolean reachesOn = windows[k].to > now;
      readsItself |= reachesOn;
      follows &= windows[k].fit() || reachesOn;
    }
    return follows;
  }

  /** Judges the step in the result by the past that it has read. */
  public Verdict judge() {
    readTimes(result.slotsAt(field, 1));
    for (int k = 0; k < windows.length; k++) {
      Window window = windows[k];
      double at =
          Math.max(
              breakpoints.low(window.segment),
              Math.min(breakpoints.high(window.segment), times[k]));
      double slack = 0.02 * (window.to - window.from) + 4 * Math.ulp(at);
      if (window.segment > 0 && (at < window.from - slack || at > window.to + slack)) {
        return Verdict.SHORTEN;
      }
    }
    archive.propose(field, result);
    if (!readsItself || field.slots[field.layout.stepSize] <= SHORTEST_FIT * span) {
      return Verdict.KEEP;
    }
    double now = field.time();
    double end = now + field.slots[field.layout.stepSize];
    boolean settled = true;
    for (int k = 0; k < windows.length; k++) {
      Window window = windows[k];
      double last = Math.min(end, Math.min(times[k], window.to));
      for (double part = 0.25; part <= 1 && window.to > now; part += 0.375) {
        settled &= window.follows(2 * part * (last - window.from) / (window.to - window.from) - 1);
      }
    }
    if (settled || ++retakes > MOST_RETAKES) {
      return settled ? Verdict.KEEP : Verdict.SHORTEN;
    }
    for (Window window : windows) {
      window.fit();
    }
    field.renewRates();
    return Verdict.RETAKE;
  }

  /** Adds the step in the result to the past. */
  public void record() {
    archive.propose(field, result);
    archive.keep();
  }

  /** Whether every lag has caught up with the later half of the run so far. */
  public boolean readsRecently() {
    readTimes(field.slots);
    for (int k = 0; k < windows.length; k++) {
      if (windows[k].lag.onlyRises() && times[k] < (start + field.time()) / 2) {
        return false;
      }
    }
    return true;
  }
}
