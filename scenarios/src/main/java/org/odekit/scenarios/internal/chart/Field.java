package org.odekit.scenarios.internal.chart;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * A direction at each point of a rectangle, drawn as strokes and as the curves that follow them.
 */
public final class Field {
  /** The width of a usual panel over its height. */
  static final double USUAL_ASPECT = 1.8;

  private static final int STROKES = 400;

  /** The length of a step along a curve, as a share of the rectangle. */
  private static final double STEP = 0.002;

  private static final int MOST_STEPS = 2000;

  private final Kernel direction;
  private final double[] low;
  private final double[] size;

  /** The direction's two components are formulas of the two coordinates alone. */
  public Field(List<Sym> coordinates, List<Expr> components, double[] low, double[] high) {
    this.direction = Kernel.of(components, coordinates);
    this.low = low.clone();
    this.size = new double[] {high[0] - low[0], high[1] - low[1]};
  }

  /**
   * A direction field with integral curves, and perhaps one through a given point that stands out.
   */
  public Panel panel(Axis x, Axis y, Optional<double[]> through) {
    List<Layer> layers = new ArrayList<>(List.of(strokes(false, USUAL_ASPECT)));
    for (int i = 0; i < 9; i++) {
      layers.add(curve("", new double[] {i % 2 == 0 ? 0.3 : 0.7, (i + 0.5) / 9}, Layer.Ink.of(5)));
    }
    through.ifPresent(
        point ->
            layers.add(
                curve(
                    "through the given point",
                    new double[] {(point[0] - low[0]) / size[0], (point[1] - low[1]) / size[1]},
                    Layer.Ink.of(1))));
    return new Panel(
        x.between(low[0], low[0] + size[0]), y.between(low[1], low[1] + size[1]), layers);
  }

  /** Evenly spaced in a panel of this shape. */
  Layer strokes(boolean arrows, double aspect) {
    int columns = (int) Math.min(30, Math.round(Math.sqrt(STROKES * aspect)));
    int rows = (int) Math.min(22, Math.max(2, Math.round(columns / aspect)));
    double[][] data = new double[4][columns * rows];
    for (int i = 0; i < columns * rows; i++) {
      double[] at = {(i % columns + 0.5) / columns, (Math.floorDiv(i, columns) + 0.5) / rows};
      double[] heading = heading(at);
      for (int k = 0; k < 2; k++) {
        data[k][i] = low[k] + at[k] * size[k];
        data[k + 2][i] = heading[k] * size[k];
      }
    }
    return new Layer.Strokes(data[0], data[1], data[2], data[3], arrows);
  }

  /** The unit direction at a point of the unit square. */
  private double[] heading(double[] at) {
    double[] out = new double[2];
    direction.evaluate(new double[] {low[0] + at[0] * size[0], low[1] + at[1] * size[1]}, out);
    double length = Math.hypot(out[0] / size[0], out[1] / size[1]);
    return new double[] {out[0] / size[0] / length, out[1] / size[1] / length};
  }

  /**
   * Midpoint steps of one length, which is ample for a drawing; a sharp turn is a singular point,
   * and ends it.
   */
  private Layer curve(String name, double[] start, Layer.Ink ink) {
    Deque<double[]> points = new ArrayDeque<>(List.<double[]>of(start));
    for (double step : new double[] {STEP, -STEP}) {
      double[] at = start;
      for (int i = 0;
          i < MOST_STEPS && Math.abs(at[0] - 0.5) <= 0.5 && Math.abs(at[1] - 0.5) < 2;
          i++) {
        double[] first = heading(at);
        double[] middle =
            heading(new double[] {at[0] + step / 2 * first[0], at[1] + step / 2 * first[1]});
        if (!(first[0] * middle[0] + first[1] * middle[1] > 0.9)) {
          break;
        }
        at = new double[] {at[0] + step * middle[0], at[1] + step * middle[1]};
        if (step > 0) {
          points.addLast(at);
        } else {
          points.addFirst(at);
        }
      }
    }
    return new Layer.Line(
        name,
        points.stream().mapToDouble(at -> low[0] + at[0] * size[0]).toArray(),
        points.stream().mapToDouble(at -> low[1] + at[1] * size[1]).toArray(),
        ink);
  }
}
