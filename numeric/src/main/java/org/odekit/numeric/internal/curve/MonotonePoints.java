package org.odekit.numeric.internal.curve;

import java.util.ArrayList;
import java.util.List;
import org.odekit.numeric.internal.curve.ChebyshevPanels.Panel;
import org.odekit.numeric.internal.curve.Curve.Point;

/** Points of a curve between which it only rises, only falls or jumps; found as far as asked. */
final class MonotonePoints {
  private final Curve curve;
  private final ChebyshevPanels panels;
  private final List<Point> points = new ArrayList<>();
  private boolean partlyUndefined;

  MonotonePoints(Curve curve, double from) {
    this.curve = curve;
    panels = curve.panels(from, curve.to());
    add(from);
  }

  boolean has(int index) {
    while (index >= points.size() && panels.hasNext()) {
      Panel panel = panels.next();
      if (Double.isFinite(panel.size())) {
        for (double x : panel.fit().turns(Math.max(panel.error(), 1e-16 * panel.size()))) {
          add(Math.min(panel.at(x), Math.nextDown(panel.to())));
        }
      } else {
        add(panel.at(0));
        partlyUndefined |= Double.isNaN(panel.size()) && isWide(panel);
      }
      double before = Math.nextDown(panel.to());
      double jump = Math.abs(curve.value(before) - curve.value(panel.to()));
      if (!(jump <= 1e-12 * panel.size() + panel.rounding()
          || jump <= 4 * Math.abs(curve.value(before) - curve.value(Math.nextDown(before))))) {
        add(before);
      }
      add(panel.to());
    }
    return index < points.size();
  }

  Point get(int index) {
    return points.get(index);
  }

  /** Whether the curve has had no value over some stretch; a lone 0/0 does not count. */
  boolean isPartlyUndefined() {
    return partlyUndefined;
  }

  private boolean isWide(Panel panel) {
    return panel.to() - panel.from() > 1e-12 * (curve.to() - curve.from());
  }

  private void add(double at) {
    double value = curve.value(at);
    if (!Double.isNaN(value) && (points.isEmpty() || at > get(points.size() - 1).at())) {
      points.add(new Point(at, value));
    }
  }
}
