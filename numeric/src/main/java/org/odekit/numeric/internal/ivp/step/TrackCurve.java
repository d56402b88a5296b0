package org.odekit.numeric.internal.ivp.step;

import java.util.function.DoubleFunction;
import org.hipparchus.util.CombinatoricsUtils;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.numeric.internal.ivp.system.SlotLayout;
import org.odekit.numeric.internal.ivp.system.VectorField;

/**
 * One track's polynomial over the step just taken, with quick tests of its shape. A polynomial has
 * no more turns than its Bernstein coefficients have. Nothing here allocates but {@link #exactly}.
 */
public final class TrackCurve {
  /** Stands for a number of turns that these tests cannot tell. */
  public static final int MANY_TURNS = 2;

  private static final int DEGREE = 7;

  /** Row j gives the j-th Bernstein coefficient's distance from the straight line, by bulge. */
  private static final double[][] BERNSTEIN = bernstein();

  private static final int MOST_ITERATIONS = 60;

  private final VectorField field;
  private final StepResult result;
  private int track;
  private int head;

  public TrackCurve(VectorField field, StepResult result) {
    this.field = field;
    this.result = result;
  }

  /** Bulge k multiplies s^a (1 - s)^b, which is raised to the full degree. */
  private static double[][] bernstein() {
    double[][] rows = new double[DEGREE + 1][DenseOutput.BULGES];
    for (int k = 0; k < DenseOutput.BULGES; k++) {
      int a = (k + 3) / 2;
      int spare = DEGREE - (k + 2);
      for (int j = a; j <= a + spare; j++) {
        rows[j][k] =
            (double) CombinatoricsUtils.binomialCoefficient(spare, j - a)
                / CombinatoricsUtils.binomialCoefficient(DEGREE, j);
      }
    }
    return rows;
  }

  /** Turns to another track. */
  public TrackCurve of(int index) {
    track = index;
    head = result.track(index);
    return this;
  }

  public double start() {
    return result.values()[head + StepResult.TRACK_START];
  }

  public double end() {
    return result.values()[head + StepResult.TRACK_END];
  }

  public double magnitude() {
    return result.values()[head + StepResult.TRACK_MAGNITUDE];
  }

  /** How far the track may stray from the straight line between its ends. */
  public double stray() {
    return result.values()[head + StepResult.TRACK_WIGGLE] / 4;
  }

  /** By how much the polynomial may miss the formula; zero if that is linear. */
  public double miss() {
    return result.values()[result.trackBulges(track) + DenseOutput.BULGES];
  }

  /** Whether the track plainly only rises or only falls. */
  public boolean isSteep() {
    return Math.abs(end() - start()) > result.values()[head + StepResult.TRACK_WIGGLE];
  }

  /** 0, 1 or {@link #MANY_TURNS}, leaving out those that are smaller than some noise. */
  public int turns(double noise) {
    if (isSteep()) {
      return 0;
    }
    double[] values = result.values();
    int first = result.trackBulges(track);
    double rise = (end() - start()) / DEGREE;
    double before = 0;
    double direction = 0;
    int turns = 0;
    for (int j = 1; j <= DEGREE; j++) {
      double distance = 0;
      for (int k = 0; k < DenseOutput.BULGES; k++) {
        distance += BERNSTEIN[j][k] * values[first + k];
      }
      double gain = rise + distance - before;
      before = distance;
      if (!(Math.abs(gain) <= noise)) {
        turns += Double.isFinite(gain) ? gain * direction < 0 ? 1 : 0 : MANY_TURNS;
        direction = Math.signum(gain);
      }
    }
    return Math.min(turns, MANY_TURNS);
  }

  public double value(double part) {
    return DenseOutput.value(start(), end(), result.values(), result.trackBulges(track), part);
  }

  /** The derivative by the part of the step. */
  public double slope(double part) {
    return DenseOutput.slope(start(), end(), result.values(), result.trackBulges(track), part);
  }

  /** The formula itself at a part of the step, rather than its polynomial. */
  public double exactValue(double part) {
    return miss() == 0 ? value(part) : field.tracks(result.slotsAt(field, part))[2 * track];
  }

  /** Where a track with one turn has it. Next to the ends its slope may be mere noise. */
  public double turn() {
    double low = 1e-9;
    double high = 1 - 1e-9;
    // It bulges to the side on which it turns.
    double side = Math.signum(value(0.5) - (start() + end()) / 2);
    side = slope(low) * slope(high) < 0 ? Math.signum(slope(low)) : side;
    double part = 0.5;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double slope = slope(part);
      low = slope * side > 0 ? part : low;
      high = slope * side > 0 ? high : part;
      double next = part - slope * 1e-6 / (slope(part + 1e-6) - slope);
      if (Math.abs(next - part) < 1e-11) {
        return Math.max(low, Math.min(high, next));
      }
      part = next > low && next < high ? next : (low + high) / 2;
    }
    return part;
  }

  /** Where the track passes a level, between two parts of the step on either side of it. */
  public double crossing(double level, double from, double atFrom, double to, double atTo) {
    double low = from;
    double high = to;
    double start = start();
    double end = end();
    double[] values = result.values();
    int first = result.trackBulges(track);
    double part = from + (to - from) * (level - atFrom) / (atTo - atFrom);
    if (to - from == 1) {
      // The first two bulges bring the guess near enough for Newton's method to need two steps.
      double bulge = part * (1 - part) * (values[first] + part * values[first + 1]);
      double better = part - bulge / (atTo - atFrom);
      part = better > 0 && better < 1 ? better : part;
    }
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double excess = DenseOutput.value(start - level, end - level, values, first, part);
      boolean before = excess * (atTo - atFrom) < 0;
      low = before ? part : low;
      high = before ? high : part;
      double next = part - excess / DenseOutput.slope(start, end, values, first, part);
      boolean converged = Math.abs(next - part) <= 1e-8 * part;
      part = next >= low && next <= high ? next : (low + high) / 2;
      if (converged) {
        break;
      }
    }
    for (int i = 0; i < 2 && miss() > 0; i++) {
      part = Math.max(from, Math.min(to, part - (exactValue(part) - level) / slope(part)));
    }
    return part;
  }

  /** The formula over a first part of the step, as a function of the offset, for a close look. */
  public Curve exactly(double part, double accuracy) {
    double from = field.slots[SlotLayout.OFFSET];
    double size = field.slots[field.layout.stepSize];
    int place = 2 * track;
    // The dense output has rounding errors of the whole step's size, even where it starts from
    // zero.
    double least = Double.isFinite(magnitude()) ? magnitude() : 0;
    DoubleFunction<double[]> tracks = at -> field.tracks(result.slotsAt(field, (at - from) / size));
    return Curve.of(
        at -> tracks.apply(at)[place],
        at -> Math.max(tracks.apply(at)[place + 1], least),
        new double[] {from, from + part * size},
        accuracy);
  }
}
