package org.odekit.model.internal.solution;

import java.util.stream.DoubleStream;
import org.odekit.numeric.internal.curve.Curve;

/**
 * A formula's values on a mesh that shows every spike. A time that comes twice is a jump: the value
 * before it, then the value after.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Samples(double[] times, double[] values) {
  /** A curve's own mesh is as coarse as its polynomials allow; straight lines need more. */
  private static final int POINTS_A_CELL = 8;

  private static final int ENOUGH_POINTS = 20_000;
  private static final double SMALLEST_JUMP = 1e-6;

  static Samples of(Curve curve, int points) {
    double[] mesh = curve.mesh();
    int least = Math.max(1, Math.min(POINTS_A_CELL, ENOUGH_POINTS / mesh.length));
    double spacing = (curve.to() - curve.from()) / Math.max(1, points - 1);
    DoubleStream.Builder times = DoubleStream.builder().add(curve.from());
    DoubleStream.Builder values = DoubleStream.builder().add(curve.value(curve.from()));
    for (int cell = 1; cell < mesh.length; cell++) {
      double width = mesh[cell] - mesh[cell - 1];
      int parts = Math.max(least, (int) Math.ceil(width / spacing));
      for (int part = 1; part < parts; part++) {
        double time = mesh[cell - 1] + width * part / parts;
        times.add(time);
        values.add(curve.value(time));
      }
      double before = curve.value(Math.nextDown(mesh[cell]));
      double after = curve.value(mesh[cell]);
      if (Math.abs(after - before) > SMALLEST_JUMP * Math.abs(after)) {
        times.add(mesh[cell]);
        values.add(before);
      }
      times.add(mesh[cell]);
      values.add(after);
    }
    return new Samples(times.build().toArray(), values.build().toArray());
  }
}
