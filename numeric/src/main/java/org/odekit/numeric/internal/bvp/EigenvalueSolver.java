package org.odekit.numeric.internal.bvp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The eigenvalues of a linear, homogeneous problem whose matrix is {@code A + m B}, m being a power
 * of the parameter. Those of {@code (A + s B)^-1 B} are {@code 1/(s - m)}, and a dense method finds
 * them all at once, so none is skipped however close two lie. The mesh is halved until the wanted
 * one and all below it stay put.
 */
final class EigenvalueSolver {
  private static final double[] POWERS = {1, 2, 4, 3, 0.5};
  private static final int LARGEST_MATRIX = 1100;
  private static final double AGREEMENT = 1e-7;

  /** So large that A vanishes beside it times B. */
  private static final double DOMINANT = 0x1p240;

  private final CompiledBoundaryProblem problem;
  private final double[] parameters;
  private final int index;
  private double power = 1;
  private double shift;

  /** The index is that of the parameter whose values are sought. */
  EigenvalueSolver(CompiledBoundaryProblem problem, double[] parameters, int index) {
    this.problem = problem;
    this.parameters = parameters;
    this.index = index;
  }

  /** The n-th smallest, from 1. Of a pair that differ only in sign, the positive one counts. */
  OptionalDouble eigenvalue(MeshBuilder mesher, int n) {
    double[] mesh = mesher.even(Math.max(4, Math.min(n, LARGEST_MATRIX) * 2 / 3));
    if (!choosePower(mesh)) {
      return OptionalDouble.empty();
    }
    chooseShift(mesher.even(4));
    List<Double> coarse = List.of();
    for (List<Complex_F64> all = inverses(mesh); !all.isEmpty(); all = inverses(mesh)) {
      List<Double> fine = realValues(all);
      List<Double> steady = withoutArtefacts(fine, coarse);
      List<Double> earlier = withoutArtefacts(coarse, fine);
      if (Math.min(steady.size(), earlier.size()) >= n
          && IntStream.range(0, n)
              .allMatch(k -> isNear(steady.get(k), earlier.get(k), AGREEMENT))) {
        double value = steady.get(n - 1);
        return OptionalDouble.of(isNear(value, 0, 1e-10) ? 0 : Math.pow(value, 1 / power));
      }
      coarse = fine;
      mesh = MeshBuilder.halved(mesh);
    }
    return OptionalDouble.empty();
  }

  private DMatrixSparseTriplet matrix(double[] mesh, double m) {
    double[] values = parameters.clone();
    values[index] = Math.pow(m, 1 / power);
    return new Collocation(problem, values, 1).matrix(MeshFunction.zero(mesh, problem.size));
  }

  private double[] slopes(double[] mesh, DMatrixSparseTriplet constant) {
    double[] slopes = matrix(mesh, DOMINANT).nz_value.data;
    for (int e = 0; e < constant.nz_length; e++) {
      slopes[e] = (slopes[e] - constant.nz_value.data[e]) / DOMINANT;
    }
    return slopes;
  }

  private boolean choosePower(double[] mesh) {
    for (double candidate : POWERS) {
      power = candidate;
      DMatrixSparseTriplet constant = matrix(mesh, 0);
      double[] slopes = slopes(mesh, constant);
      boolean linear = true;
      for (double m = 1.7e-30; m < 1e31; m *= 1e6) {
        double[] actual = matrix(mesh, m).nz_value.data;
        for (int e = 0; e < constant.nz_length; e++) {
          double base = constant.nz_value.data[e];
          linear &=
              Math.abs(actual[e] - base - m * slopes[e])
                  <= 1e-10 * (Math.abs(base) + Math.abs(m * slopes[e]));
        }
      }
      if (linear) {
        return true;
      }
    }
    return false;
  }

  /** An eigenvalue right at the shift would swamp the digits of the others. */
  private void chooseShift(double[] mesh) {
    for (int attempt = 0; attempt < 6; attempt++) {
      double[] distances =
          inverses(mesh).stream().mapToDouble(z -> 1 / z.getMagnitude()).sorted().toArray();
      if (distances.length == 0
          || distances[Math.min(3, distances.length - 1)] < 1e4 * distances[0]) {
        return;
      }
      shift -= 0.037 * Math.min(distances[Math.min(3, distances.length - 1)], 1e12 * distances[0]);
    }
  }

  /** The eigenvalues {@code 1/(s - m)}; none if the matrix would be too large. */
  private List<Complex_F64> inverses(double[] mesh) {
    DMatrixSparseTriplet shifted = matrix(mesh, 0);
    double[] slopes = slopes(mesh, shifted);
    SortedMap<Integer, List<Integer>> columns = new TreeMap<>();
    for (int e = 0; e < shifted.nz_length; e++) {
      shifted.nz_value.data[e] += shift * slopes[e];
      if (slopes[e] != 0) {
        columns
            .computeIfAbsent(shifted.nz_rowcol.data[2 * e + 1], column -> new ArrayList<>())
            .add(e);
      }
    }
    int count = columns.size();
    if (count == 0 || count > LARGEST_MATRIX) {
      return List.of();
    }
    FactoredMatrix factored =
        new FactoredMatrix(shifted, DampedNewton.scales(MeshFunction.zero(mesh, problem.size)));
    DMatrixRMaj operator = new DMatrixRMaj(count, count);
    int next = 0;
    for (List<Integer> entries : columns.values()) {
      double[] load = new double[shifted.numRows];
      entries.forEach(e -> load[shifted.nz_rowcol.data[2 * e]] += slopes[e]);
      double[] response = factored.solve(load);
      for (int row : columns.keySet()) {
        operator.data[next++] = response[row];
      }
    }
    double size = Arrays.stream(operator.data).map(Math::abs).max().orElse(0);
    Arrays.setAll(operator.data, i -> operator.data[i] / size);
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(count, false, false);
    if (!(size > 0 && Double.isFinite(size)) || !eigen.decompose(operator)) {
      return List.of();
    }
    return IntStream.range(0, count)
        .mapToObj(eigen::getEigenvalue)
        .map(z -> new Complex_F64(z.real * size, z.imaginary * size))
        .toList();
  }

  /** The real values of m that the parameter can give, rising. */
  private List<Double> realValues(List<Complex_F64> inverses) {
    double largest = inverses.stream().mapToDouble(Complex_F64::getMagnitude).max().orElse(0);
    double[] sorted =
        inverses.stream()
            .filter(
                z ->
                    Math.abs(z.real) > 1e-12 * largest
                        && Math.abs(z.imaginary) <= 1e-7 * Math.abs(z.real))
            .mapToDouble(z -> shift - 1 / z.real)
            .filter(m -> power == 1 || m >= 0 || isNear(m, 0, 1e-10))
            .sorted()
            .toArray();
    // A second-order problem with a condition at each end has no double eigenvalue, only close
    // ones.
    boolean mayRepeat = problem.coupled || problem.size > 2;
    List<Double> values = new ArrayList<>();
    for (double value : sorted) {
      if (values.isEmpty()
          || !mayRepeat
          || !isNear(value, values.get(values.size() - 1), AGREEMENT)) {
        values.add(value);
      }
    }
    return values;
  }

  /**
   * Drops values far below the rest that the other mesh knows nothing of: they are the mesh's own.
   */
  private List<Double> withoutArtefacts(List<Double> values, List<Double> others) {
    int first = 0;
    for (int k = 0; k + 1 < values.size(); k++) {
      double value = values.get(k);
      if (others.stream().anyMatch(other -> isNear(value, other, 0.3))) {
        break;
      }
      first = shift - value > 1000 * Math.abs(shift - values.get(k + 1)) ? k + 1 : first;
    }
    return values.subList(first, values.size());
  }

  private boolean isNear(double value, double other, double tolerance) {
    return Math.abs(value - other) <= tolerance * (Math.abs(value) + Math.abs(shift));
  }
}
