package org.odekit.numeric.internal.linear;

import java.util.List;
import org.odekit.symbolic.internal.special.Complex;

/**
 * Follows the phase of a response up from the lowest frequencies, so that it is continuous however
 * many turns a dead time adds. There G is about K s^k, and the phase starts at k quarter turns,
 * with half a turn more or less for a negative K.
 */
public final class PhaseTracker {
  /** The path passes this far right of the axis, so undamped poles count as lightly damped. */
  private static final double DAMPING = 1e-8;

  /** The most that ln G may change over half a step, far below the turn that would go unseen. */
  private static final double LARGEST_CHANGE = 0.7;

  private static final double LONGEST_STEP = 1;

  /** Steps times states, some seconds' worth: a dead time may turn the phase a million times. */
  private static final int MOST_WORK = 2_000_000;

  /** Far down a long chain the response underflows, and its phase is lost. */
  private static final double FAINTEST = 1e-280;

  private final FrequencyResponse response;
  private final List<Complex> poles;
  private double frequency;
  private Complex value;
  private double phase;
  private int steps;

  /** Ready for frequencies from this positive one up. */
  public PhaseTracker(FrequencyResponse response, double lowest) {
    this.response = response;
    this.poles = response.spectrum().values();
    frequency = Math.min(lowest, 0.1 * response.slowRate());
    value = damped(frequency);
    for (int tries = 0; tries < 30 && !start(); tries++) {
      frequency /= 3;
      value = damped(frequency);
    }
  }

  /** The phase at one frequency, in radians; NaN if it has none. */
  public static double phase(FrequencyResponse response, double w) {
    if (w > 0) {
      return new PhaseTracker(response, w).advanceTo(w);
    }
    Complex still = response.atFrequency(0);
    return still.isZero() || !still.isFinite() ? Double.NaN : still.re() > 0 ? 0 : Math.PI;
  }

  /** Sets the first phase, and tells whether G is as near to K s^k as that needs. */
  private boolean start() {
    double slope = Math.log(value.abs() / damped(frequency / 2).abs()) / Math.log(2);
    double power = Math.rint(slope);
    double rest = Math.IEEEremainder(angle(value) - power * Math.PI / 2, 2 * Math.PI);
    boolean negative = Math.abs(rest) > Math.PI / 2;
    boolean turned = negative && rest * power > 0;
    phase = power * Math.PI / 2 + rest - (turned ? Math.copySign(2 * Math.PI, rest) : 0);
    return Math.abs(slope - power) < 0.02 && Math.abs(Math.sin(rest)) < 0.2;
  }

  /** The phase at a frequency no lower than the last; NaN if it has none. */
  public double advanceTo(double w) {
    double step = LONGEST_STEP;
    while (frequency < w && !Double.isNaN(phase)) {
      double next = Math.min(w, frequency * Math.exp(step));
      boolean least = step < DAMPING / 16;
      step =
          (least || turnOfPoles(next) < 2 * LARGEST_CHANGE) && moveTo(next, least)
              ? Math.min(LONGEST_STEP, 2 * step)
              : Math.log(next / frequency) / 2;
      boolean lost =
          ++steps > MOST_WORK / (10 + response.linearisation().states())
              || !(value.abs() > FAINTEST);
      phase = lost ? Double.NaN : phase;
    }
    Complex exact = response.atFrequency(w);
    return exact.isZero() || !exact.isFinite()
        ? Double.NaN
        : phase + Math.IEEEremainder(angle(exact) - phase, 2 * Math.PI);
  }

  private boolean moveTo(double next, boolean anyway) {
    Complex middle = damped(Math.sqrt(frequency * next));
    Complex end = damped(next);
    Complex first = middle.over(value).ln();
    Complex second = end.over(middle).ln();
    if (!anyway && !(first.abs() < LARGEST_CHANGE && second.abs() < LARGEST_CHANGE)) {
      return false;
    }
    phase += first.im() + second.im();
    frequency = next;
    value = end;
    return true;
  }

  /** How far the poles and the dead time turn the phase, even where the gain does not show it. */
  private double turnOfPoles(double next) {
    double turn = response.deadTime() * (next - frequency);
    for (Complex pole : poles) {
      double distance = Math.abs(pole.re()) + DAMPING * next;
      turn +=
          Math.atan((next - pole.im()) / distance) - Math.atan((frequency - pole.im()) / distance);
    }
    return turn;
  }

  private Complex damped(double w) {
    return response.at(new Complex(DAMPING * w, w));
  }

  private static double angle(Complex value) {
    return Math.atan2(value.im(), value.re());
  }
}
