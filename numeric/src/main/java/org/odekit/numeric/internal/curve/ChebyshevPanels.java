package org.odekit.numeric.internal.curve;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.symbolic.internal.budget.TooLargeException;

/**
 * Cuts a curve, from left to right and only as far as asked, into pieces that a polynomial fits.
 */
final class ChebyshevPanels {
  /** Below this, doubles are about to lose their digits. */
  static final double UNDERFLOW = 1e-280;

  static final double ROUNDING = 4e-16;
  private static final int MOST_CUTS = 500_000;
  private static final double NARROWEST = 1e-60;

  /** How far inside a panel its edges are checked; a jump may lie a rounding error off an edge. */
  private static final double INSET = 1e-10;

  /**
   * A piece of a curve.
   *
   * @param size the largest absolute value seen; NaN where the curve is undefined
   * @param error how far the fit may be off
   * @param rounding the part of that which cancellation in the formula explains
   */
  record Panel(double from, double to, Chebyshev fit, double size, double error, double rounding) {
    double at(double x) {
      return from + (to - from) * (x + 1) / 2;
    }
  }

  private final Curve curve;
  private final double[] mesh;
  private final double end;
  private final double narrowest;
  private final Deque<Double> pendingEnds = new ArrayDeque<>();
  private double position;
  private int cell;
  private int cuts;

  ChebyshevPanels(Curve curve, double[] mesh, double from, double to) {
    this.curve = curve;
    this.mesh = mesh;
    position = from;
    end = to;
    narrowest = NARROWEST * (to - from);
    int found = Arrays.binarySearch(mesh, from);
    cell = found < 0 ? -found - 1 : found;
  }

  boolean hasNext() {
    return position < end;
  }

  Panel next() {
    if (pendingEnds.isEmpty()) {
      while (cell < mesh.length && mesh[cell] <= position) {
        cell++;
      }
      pendingEnds.push(cell < mesh.length ? Math.min(mesh[cell], end) : end);
    }
    while (true) {
      Progress.checkpoint();
      double to = pendingEnds.getFirst();
      boolean divisible = to - position > Math.max(narrowest, 64 * Math.ulp(to));
      double cut = divisible ? curve.hiddenFeature(position, to) : Double.NaN;
      if (!(cut > position && cut < to)) {
        Panel panel = fit(position, to);
        if (!divisible || isResolved(panel)) {
          position = pendingEnds.pop();
          return panel;
        }
        cut = panel.at(0);
      }
      if (++cuts > MOST_CUTS + 100L * cell) {
        throw new TooLargeException("it changes too often over the span to be followed");
      }
      pendingEnds.push(cut);
    }
  }

  private Panel fit(double from, double to) {
    double[] values = new double[Chebyshev.POINTS];
    double size = 0;
    boolean anyDefined = false;
    for (int j = 0; j < values.length; j++) {
      double at = from + (to - from) * (Chebyshev.node(j) + 1) / 2;
      values[j] = curve.value(Math.min(at, Math.nextDown(to)));
      size = Math.max(size, Math.abs(values[j]));
      anyDefined |= Double.isFinite(values[j]);
    }
    Chebyshev fit = Chebyshev.through(values);
    double error = fit.tail();
    double inset = Math.max(INSET * (to - from), 8 * Math.ulp(to));
    if (4 * inset < to - from) {
      double x = 1 - 2 * inset / (to - from);
      error = Math.max(error, Math.abs(curve.value(from + inset) - fit.value(-x)) / 10);
      error = Math.max(error, Math.abs(curve.value(to - inset) - fit.value(x)) / 10);
    }
    double rounding = UNDERFLOW + ROUNDING * curve.magnitude(from + (to - from) / 2);
    return new Panel(from, to, fit, size, anyDefined ? error : 0, rounding);
  }

  private boolean isResolved(Panel panel) {
    double error = panel.error();
    return error == 0
        || (Double.isFinite(error)
            && (error <= curve.resolution() * panel.size() + panel.rounding()
                || error <= 2 * blur(panel)
                || error <= Math.min(noise(panel, -0.43), noise(panel, 0.37))));
  }

  /** A fourth difference over so short a distance that nothing but rounding is left in it. */
  private double noise(Panel panel, double x) {
    double at = panel.at(x);
    double gap = Math.max(1e-8 * (panel.to() - panel.from()), 2 * Math.ulp(at));
    double difference =
        curve.value(at - 2 * gap)
            - 4 * curve.value(at - gap)
            + 6 * curve.value(at)
            - 4 * curve.value(at + gap)
            + curve.value(at + 2 * gap);
    return 2 * Math.abs(difference);
  }

  /** What the rounding of the sample points themselves does to the values. */
  private static double blur(Panel panel) {
    return 8 * panel.fit().swing() * Math.ulp(panel.to()) / (panel.to() - panel.from());
  }
}
