package org.odekit.numeric.internal.ivp.events;

import org.odekit.numeric.internal.curve.Curve;
import org.odekit.numeric.internal.curve.SwitchingSurface;
import org.odekit.numeric.internal.ivp.step.StepResult;
import org.odekit.numeric.internal.ivp.step.TrackCurve;
import org.odekit.numeric.internal.ivp.step.TrackWriter;
import org.odekit.numeric.internal.ivp.system.Regime;
import org.odekit.numeric.internal.ivp.system.VectorField;

/**
 * Finds where a step leaves the region that its modes stand for. A track that plainly stays inside,
 * or plainly crosses, is settled from its polynomial; anything delicate gets a close look at the
 * formula itself.
 */
public final class CrossingDetector {
  /** A gap has left its region once it is outside by this part of the size of its terms. */
  static final double ROUNDING = 2e-15;

  /**
   * A polynomial that misses by a larger part of its own swing does not show the formula's shape.
   */
  private static final double RESOLVED = 1e-4;

  /** A crossing is doubtful if its time may be off by this many times the integrator's accuracy. */
  private static final double SHALLOWEST = 1e4;

  private static final double NONE = 2;

  private final CompiledEvents compiled;
  private final VectorField field;
  private final TrackCurve curve;
  private final AsymptoteGuard asymptotes;
  private final int firstGap;
  private final int[] users;
  private final boolean[] grazed;

  /** The integrator's relative error, and its absolute one. */
  private final double accuracy;

  private final double floor;

  private int surface;
  private double part;

  /** The side to which the track examined last leaves its region. */
  private double side;

  private double departure;

  public CrossingDetector(
      CompiledEvents compiled,
      VectorField field,
      StepResult result,
      double accuracy,
      double floor) {
    this.compiled = compiled;
    this.field = field;
    this.accuracy = Math.min(1e-6, accuracy);
    this.floor = floor;
    curve = new TrackCurve(field, result);
    asymptotes = new AsymptoteGuard(compiled.surfaces.length, this.accuracy);
    firstGap = compiled.system.firstGap;
    users = new int[compiled.surfaces.length];
    grazed = new boolean[users.length];
  }

  public void reset() {
    System.arraycopy(compiled.users, 0, users, 0, users.length);
    for (int j = 0; j < users.length; j++) {
      grazed[j] = false;
      asymptotes.reset(j, 0);
    }
  }

  /** Stops looking for the changes of an observed condition. */
  public void ignore(int condition) {
    for (int j : compiled.conditionSurfaces[condition]) {
      users[j]--;
    }
  }

  /** Whether the integrator's errors may have decided if, or when, a condition has changed. */
  public boolean isDoubtful(int condition) {
    for (int j : compiled.conditionSurfaces[condition]) {
      if (grazed[j]) {
        return true;
      }
    }
    return false;
  }

  /**
   * Looks at the step just taken; true if it must be cut.
   *
   * @param elapsed from the run's start to the step's
   * @param wasClear whether a step since the last look has been far from every surface
   */
  public boolean find(double elapsed, boolean wasClear) {
    part = NONE;
    Regime regime = field.regime();
    for (int j = 0; j < users.length; j++) {
      if (wasClear) {
        asymptotes.noteFar(j);
      }
      int share = regime.shareTrack(j);
      double exit = NONE;
      if (share >= 0) {
        exit = exit(j, curve.of(share), 0, 1, TrackWriter.SHARE_ROUNDING);
      } else if (users[j] > 0) {
        exit = gapExit(j, elapsed);
      }
      if (exit < part) {
        part = exit;
        surface = j;
        departure = side;
      }
    }
    return part != NONE;
  }

  /** The part of the step that comes before the crossing. */
  public double part() {
    return part;
  }

  public int surface() {
    return surface;
  }

  /** The side of the surface for which the solution was heading. */
  double departure() {
    return departure;
  }

  AsymptoteGuard asymptotes() {
    return asymptotes;
  }

  private double gapExit(int j, double elapsed) {
    SwitchingSurface edge = compiled.surfaces[j];
    double mode = field.mode(j);
    double low = edge.low(mode);
    double high = edge.high(mode);
    curve.of(firstGap + j);
    double start = curve.start();
    double end = curve.end();
    double size = field.slots[field.layout.stepSize];
    if (curve.isSteep()
        && low < start
        && start < high
        && Math.min(end - low, high - end) > 1e4 * doubt()) {
      asymptotes.noteFar(j);
      return NONE;
    }
    double from = Math.abs(edge.offset(start));
    if (asymptotes.creeps(j, size, elapsed, from, Math.abs(edge.offset(end)), curve.magnitude())) {
      grazed[j] = true;
      return NONE;
    }
    double near = doubt();
    double margin = near + (curve.isSteep() ? 0 : curve.stray());
    boolean startsClear = curve.isSteep() || (start - margin > low && start + margin < high);
    if ((startsClear && end - margin > low && end + margin < high) || Double.isNaN(mode)) {
      return NONE;
    }
    double exit = exit(j, curve, low, high, ROUNDING);
    if (exit == NONE) {
      grazed[j] |= end != start && Math.abs(edge.offset(end)) <= near;
    } else if (exit > 0 && compiled.conditionSurfaces.length > 0) {
      // The time is as uncertain as the gap, over the slope.
      double slope = Math.abs(curve.slope(exit)) / size;
      grazed[j] |= !(near <= SHALLOWEST * accuracy * (elapsed + exit * size) * slope);
    }
    return exit;
  }

  /**
   * How near to its surface the present track may come before it is unclear whether it got there.
   */
  private double doubt() {
    return 10 * (accuracy * curve.magnitude() + floor);
  }

  /** The part of the step at which a track leaves a range for good reason, or {@link #NONE}. */
  private double exit(int j, TrackCurve track, double low, double high, double rounding) {
    double start = track.start();
    double end = track.end();
    double slack = rounding * track.magnitude();
    double stray = track.stray();
    if (Math.min(start, end) - stray >= low - slack
        && Math.max(start, end) + stray <= high + slack) {
      return NONE;
    }
    int turns = track.turns(slack / 8);
    double miss = track.miss();
    if (turns == TrackCurve.MANY_TURNS
        || !(miss <= slack + RESOLVED * (Math.abs(end - start) + stray))) {
      return closeLook(j, track, low, high, rounding);
    }
    double from = 0;
    double before = start;
    for (int point = turns; point >= 0; point--) {
      double to = point == 0 ? 1 : track.turn();
      double value = point == 0 ? end : track.value(to);
      side = value - high > low - value ? 1 : -1;
      double edge = side > 0 ? high : low;
      if (point > 0 && Math.abs(value - edge) <= 10 * miss + doubt()) {
        return closeLook(j, track, low, high, rounding);
      }
      if (side * (value - edge) > slack + Math.max(0, side * (start - edge))) {
        if (low == high && from == 0) {
          return 0;
        }
        return side * (before - edge) < 0
            ? track.crossing(edge, from, before, to, value)
            : closeLook(j, track, low, high, rounding);
      }
      from = to;
      before = value;
    }
    return NONE;
  }

  private double closeLook(int j, TrackCurve track, double low, double high, double rounding) {
    Curve exact = track.exactly(1, rounding);
    double at = exact.exit(low, high).orElse(Double.NaN);
    if (Double.isNaN(at)) {
      grazed[j] |= exact.exit(low + doubt(), high - doubt()).isPresent();
      return NONE;
    }
    double value = exact.value(at);
    side = value - high > low - value ? 1 : -1;
    return Math.min(1, (at - exact.from()) / field.slots[field.layout.stepSize]);
  }
}
