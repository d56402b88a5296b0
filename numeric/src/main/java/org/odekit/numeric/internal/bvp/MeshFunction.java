package org.odekit.numeric.internal.bvp;

import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * The states as piecewise polynomials. The values run by point and then by state; the points are
 * each interval's start and Gauss points, and lastly the end.
 */
final class MeshFunction {
  final double[] mesh;
  final int size;
  final double[] values;

  MeshFunction(double[] mesh, int size, double[] values) {
    this.mesh = mesh;
    this.size = size;
    this.values = values;
  }

  static MeshFunction of(double[] mesh, int size, DoubleFunction<double[]> path) {
    MeshFunction profile = zero(mesh, size);
    for (int point = 0; point < profile.points(); point++) {
      System.arraycopy(path.apply(profile.place(point)), 0, profile.values, point * size, size);
    }
    return profile;
  }

  static MeshFunction zero(double[] mesh, int size) {
    return new MeshFunction(
        mesh, size, new double[((mesh.length - 1) * CollocationBasis.POINTS + 1) * size]);
  }

  int intervals() {
    return mesh.length - 1;
  }

  int points() {
    return values.length / size;
  }

  double place(int point) {
    int interval = point / CollocationBasis.POINTS;
    return interval == intervals()
        ? mesh[interval]
        : mesh[interval]
            + CollocationBasis.node(point % CollocationBasis.POINTS)
                * (mesh[interval + 1] - mesh[interval]);
  }

  double[] at(int point) {
    return Arrays.copyOfRange(values, point * size, (point + 1) * size);
  }

  double[] state(double x) {
    int found = Arrays.binarySearch(mesh, x);
    if (found >= 0) {
      return at(found * CollocationBasis.POINTS);
    }
    int interval = Math.max(0, Math.min(intervals() - 1, -found - 2));
    double[] weights =
        CollocationBasis.values((x - mesh[interval]) / (mesh[interval + 1] - mesh[interval]));
    double[] state = at(interval * CollocationBasis.POINTS);
    int first = interval * CollocationBasis.POINTS * size;
    for (int j = 1; j < CollocationBasis.POINTS; j++) {
      for (int k = 0; k < size; k++) {
        state[k] += weights[j] * (values[first + j * size + k] - values[first + k]);
      }
    }
    return state;
  }

  MeshFunction with(double[] others) {
    return new MeshFunction(mesh, size, others);
  }

  MeshFunction minus(double factor, double[] change) {
    double[] changed = new double[values.length];
    Arrays.setAll(changed, i -> values[i] - factor * change[i]);
    return with(changed);
  }

  /** Each state's largest size. */
  double[] peaks() {
    double[] peaks = new double[size];
    for (int i = 0; i < values.length; i++) {
      peaks[i % size] = Math.max(peaks[i % size], Math.abs(values[i]));
    }
    return peaks;
  }

  /** A state's largest size in one interval. */
  double peak(int interval, int state) {
    double peak = 0;
    for (int j = 0; j <= CollocationBasis.POINTS; j++) {
      peak =
          Math.max(peak, Math.abs(values[(interval * CollocationBasis.POINTS + j) * size + state]));
    }
    return peak;
  }

  /** The size of a state's highest term in one interval, which is about its error there. */
  double tail(int interval, int state) {
    int first = interval * CollocationBasis.POINTS * size + state;
    double tail = 0;
    for (int j = 1; j < CollocationBasis.POINTS; j++) {
      tail += CollocationBasis.tail(j) * (values[first + j * size] - values[first]);
    }
    return Math.abs(tail);
  }
}
