package org.odekit.numeric.internal.bvp;

import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * The states as piecewise polynomials. The values run by point and then by state; the points are
 * each interval's start and Gauss points, and lastly the end.
 */
final class Profile {
  final double[] mesh;
  final int size;
  final double[] values;

  Profile(double[] mesh, int size, double[] values) {
    this.mesh = mesh;
    this.size = size;
    this.values = values;
  }

  static Profile of(double[] mesh, int size, DoubleFunction<double[]> path) {
    Profile profile = zero(mesh, size);
    for (int point = 0; point < profile.points(); point++) {
      System.arraycopy(path.apply(profile.place(point)), 0, profile.values, point * size, size);
    }
    return profile;
  }

  static Profile zero(double[] mesh, int size) {
    return new Profile(mesh, size, new double[((mesh.length - 1) * Basis.POINTS + 1) * size]);
  }

  int intervals() {
    return mesh.length - 1;
  }

  int points() {
    return values.length / size;
  }

  double place(int point) {
    int interval = point / Basis.POINTS;
    return interval == intervals()
        ? mesh[interval]
        : mesh[interval] + Basis.node(point % Basis.POINTS) * (mesh[interval + 1] - mesh[interval]);
  }

  double[] at(int point) {
    return Arrays.copyOfRange(values, point * size, (point + 1) * size);
  }

  double[] state(double x) {
    int found = Arrays.binarySearch(mesh, x);
    if (found >= 0) {
      return at(found * Basis.POINTS);
    }
    int interval = Math.max(0, Math.min(intervals() - 1, -found - 2));
    double[] weights = Basis.values((x - mesh[interval]) / (mesh[interval + 1] - mesh[interval]));
    double[] state = at(interval * Basis.POINTS);
    int first = interval * Basis.POINTS * size;
    for (int j = 1; j < Basis.POINTS; j++) {
      for (int k = 0; k < size; k++) {
        state[k] += weights[j] * (values[first + j * size + k] - values[first + k]);
      }
    }
    return state;
  }

  Profile with(double[] others) {
    return new Profile(mesh, size, others);
  }

  Profile minus(double factor, double[] change) {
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
    for (int j = 0; j <= Basis.POINTS; j++) {
      peak = Math.max(peak, Math.abs(values[(interval * Basis.POINTS + j) * size + state]));
    }
    return peak;
  }

  /** The size of a state's highest term in one interval, which is about its error there. */
  double tail(int interval, int state) {
    int first = interval * Basis.POINTS * size + state;
    double tail = 0;
    for (int j = 1; j < Basis.POINTS; j++) {
      tail += Basis.tail(j) * (values[first + j * size] - values[first]);
    }
    return Math.abs(tail);
  }
}
