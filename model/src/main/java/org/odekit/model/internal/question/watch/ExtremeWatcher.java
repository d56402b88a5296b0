package org.odekit.model.internal.question.watch;

import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.numeric.internal.ivp.loop.IntegrationLoop;
import org.odekit.numeric.internal.ivp.step.TrackCurve;

/** Follows a track for its highest point; a lowest one is the highest of its negative. */
public final class ExtremeWatcher extends ProbeWatcher {
  /** A polynomial that misses by a larger part of its bulge places a peak to under six digits. */
  private static final double RESOLVED = 1e-7;

  /** For the peak's value alone, the miss counts squared. */
  private static final double RESOLVED_FOR_A_VALUE = 1e-5;

  /**
   * What to watch.
   *
   * @param track the formula among the tracks, and next among the values
   * @param from the places of the range's ends among a case's numbers
   * @param sign 1 for a maximum and -1 for a minimum
   */
  public record Setup(int track, int value, int from, int to, double sign, boolean wantsPlace) {}

  private final Setup setup;
  private @Nullable TrackCurve curve;
  private double from;
  private double to;
  private boolean open;
  private double best;
  private double place;

  /**
   * Whether the best point so far is the solution's present one, so that it may still be rising.
   */
  private boolean climbing;

  /** Whether it lies at an instant, or at a turn sharp enough to place. */
  private boolean placed;

  private boolean doubtful;

  public ExtremeWatcher(Setup setup) {
    this.setup = setup;
  }

  @Override
  protected double begin(double[] numbers) {
    from = numbers[setup.from()];
    to = numbers[setup.to()];
    open = false;
    doubtful = false;
    waitFor(from);
    return from >= numbers[WatchPlan.FROM] && from <= to ? to : Double.NaN;
  }

  @Override
  protected void atInstant(IntegrationLoop loop) {
    if (open || loop.hasReached(from)) {
      double value = setup.sign() * loop.field.value(loop.modes.slotsNow(), setup.value());
      best = open ? best : Double.NEGATIVE_INFINITY;
      placed |= open && climbing;
      double accuracy = loop.bounds.accuracy(true);
      climbing &= open && Math.abs(value - best) <= accuracy * Math.abs(best);
      offer(loop.field.time(), value, true, accuracy);
      open = true;
      waitFor(to);
    }
    boolean complete = open && isAt(loop, to);
    if (complete || loop.ending() != null) {
      boolean sure = !doubtful && (placed || !setup.wantsPlace());
      if (complete || setup.to() == WatchPlan.TO) {
        finishWith(!sure ? DOUBT : setup.wantsPlace() ? place : setup.sign() * best);
      } else {
        finish(NONE);
      }
    }
  }

  @Override
  public boolean followsSteps() {
    return true;
  }

  @Override
  public void afterStep(IntegrationLoop loop, double part) {
    if (!open || !isWatching()) {
      return;
    }
    TrackCurve track = curve != null ? curve : new TrackCurve(loop.field, loop.result);
    curve = track.of(setup.track());
    double sign = setup.sign();
    double accuracy = loop.bounds.accuracy(true);
    double band = 10 * (accuracy * track.magnitude() + loop.bounds.absolute());
    if (Math.max(sign * track.start(), sign * track.end()) + track.stray() < best - band) {
      climbing = false;
      return;
    }
    double size = loop.field.slots[loop.field.layout.stepSize];
    double swing = Math.abs(track.end() - track.start()) + track.stray();
    // A plateau has no place, unless it is exactly level; and only a pole needs steps this short.
    doubtful |= setup.wantsPlace() && swing > 0 && swing <= band / 300 && size > (to - from) / 1000;
    doubtful |= size < 1e-10 * loop.elapsed() && swing > 0.01 * Math.abs(best);
    if (!track.isSteep()) {
      lookInside(loop, track, part, accuracy);
    }
    double end = sign * (part == 1 ? track.end() : track.exactValue(part));
    offer(loop.timeAt(part), end, false, accuracy);
  }

  private void lookInside(IntegrationLoop loop, TrackCurve track, double part, double accuracy) {
    double noise = 1e-15 * track.magnitude();
    int turns = track.turns(noise);
    double allowed = setup.wantsPlace() ? RESOLVED : RESOLVED_FOR_A_VALUE;
    double size = loop.field.slots[loop.field.layout.stepSize];
    double turn;
    if (turns == TrackCurve.MANY_TURNS || !(track.miss() <= noise + allowed * track.stray())) {
      Curve exact = track.exactly(part, 1e-13);
      Curve.Point point = setup.sign() > 0 ? exact.maximum() : exact.minimum();
      doubtful |= !Double.isFinite(point.value());
      turn = (point.at() - exact.from()) / size;
    } else {
      turn = turns == 0 ? 0 : track.turn();
    }
    if (turn > 1e-9 && turn < part - 1e-9) {
      // A peak's place is as uncertain as the slope, over the curvature.
      double curvature = Math.abs(track.slope(turn + 0.01) - track.slope(turn - 0.01)) / 0.02;
      boolean sharp = size * track.magnitude() <= 1000 * curvature * (loop.elapsed() + size);
      offer(loop.timeAt(turn), setup.sign() * track.exactValue(turn), sharp, accuracy);
    }
  }

  /** Of peaks that are equal within the accuracy, the earliest stands; a close call is doubtful. */
  private void offer(double time, double value, boolean definite, double accuracy) {
    doubtful |= !Double.isFinite(value);
    double margin =
        climbing || !setup.wantsPlace() || Double.isInfinite(best) ? 0 : accuracy * Math.abs(best);
    boolean close = value > best + margin / 100 && value < best + 10 * margin;
    if (value > best + margin) {
      best = value;
      place = time;
      placed = definite;
      climbing = true;
    } else {
      climbing &= value == best;
    }
    placed &= !close;
  }
}
