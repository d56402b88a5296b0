package org.odekit.numeric.internal.regression;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.qr.QRColPivDecompositionHouseholderColumn_DDRM;
import org.ejml.dense.row.linsol.qr.LinearSolverQrpHouseCol_DDRM;

/**
 * Minimises |X b - y|, where y is the last column. The cross products are reduced to a small
 * triangle R with the same geometry as X; EJML's pivoted QR of R, its columns scaled to unit
 * length, then finds the rank and solves.
 */
public final class LeastSquares {
  private static final MathContext DIGITS = new MathContext(50);

  /** A scaled column that is this close to the span of the others adds nothing but rounding. */
  private static final double SINGULAR = 1e-12;

  private static final int REFINEMENTS = 3;

  private final CrossProducts sums;
  private final int terms;
  private final double[] lengths;
  private final BigDecimal[][] triangle;
  private final DMatrixRMaj scaled;

  public LeastSquares(CrossProducts sums) {
    this.sums = sums;
    this.terms = sums.columns() - 1;
    this.lengths =
        IntStream.range(0, terms)
            .mapToDouble(i -> Math.sqrt(sums.get(i, i).doubleValue()))
            .toArray();
    this.triangle = cholesky(sums);
    this.scaled = new DMatrixRMaj(terms, terms);
    for (int i = 0; i < terms; i++) {
      for (int j = i; j < terms; j++) {
        scaled.set(i, j, lengths[j] == 0 ? 0 : triangle[i][j].doubleValue() / lengths[j]);
      }
    }
  }

  /** A column that those before it already span gets a row of zeros. */
  private static BigDecimal[][] cholesky(CrossProducts sums) {
    int size = sums.columns();
    BigDecimal[][] upper = new BigDecimal[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = i; j < size; j++) {
        BigDecimal rest = sums.get(i, j);
        for (int k = 0; k < i; k++) {
          rest = rest.subtract(upper[k][i].multiply(upper[k][j]), DIGITS);
        }
        if (j == i) {
          boolean spanned = rest.compareTo(sums.get(i, i).movePointLeft(30)) <= 0;
          upper[i][i] = spanned ? BigDecimal.ZERO : rest.sqrt(DIGITS);
        } else {
          upper[i][j] =
              upper[i][i].signum() == 0 ? BigDecimal.ZERO : rest.divide(upper[i][i], DIGITS);
        }
      }
    }
    return upper;
  }

  /** The first set of columns that depend on one another; empty if none do. */
  public List<Integer> collinear() {
    for (int last = 0; last < terms; last++) {
      if (lengths[last] == 0) {
        return List.of(last);
      }
      if (rank(CommonOps_DDRM.extract(scaled, 0, last + 1, 0, last + 1)) <= last) {
        DMatrixRMaj shares =
            solve(
                CommonOps_DDRM.extract(scaled, 0, last, 0, last),
                CommonOps_DDRM.extract(scaled, 0, last, last, last + 1));
        return IntStream.concat(
                IntStream.range(0, last).filter(i -> Math.abs(shares.get(i)) > 1e-7),
                IntStream.of(last))
            .boxed()
            .toList();
      }
    }
    return List.of();
  }

  private static QRColPivDecompositionHouseholderColumn_DDRM pivotedQr() {
    return new QRColPivDecompositionHouseholderColumn_DDRM(SINGULAR);
  }

  private static int rank(DMatrixRMaj matrix) {
    QRColPivDecompositionHouseholderColumn_DDRM qr = pivotedQr();
    qr.decompose(matrix);
    return qr.getRank();
  }

  private static DMatrixRMaj solve(DMatrixRMaj matrix, DMatrixRMaj right) {
    LinearSolverQrpHouseCol_DDRM solver = new LinearSolverQrpHouseCol_DDRM(pivotedQr(), false);
    DMatrixRMaj result = new DMatrixRMaj(matrix.numCols, right.numCols);
    solver.setA(matrix.copy());
    solver.solve(right.copy(), result);
    return result;
  }

  /** The coefficients, for columns that are not collinear. */
  public double[] coefficients() {
    return solveTriangle(i -> triangle[i][terms]);
  }

  /** Solves R x = right, with residuals in full precision to win back what rounding R lost. */
  private double[] solveTriangle(IntFunction<BigDecimal> right) {
    double[] x = new double[terms];
    DMatrixRMaj residual = new DMatrixRMaj(terms, 1);
    for (int pass = 0; pass < REFINEMENTS; pass++) {
      for (int i = 0; i < terms; i++) {
        BigDecimal rest = right.apply(i);
        for (int j = i; j < terms; j++) {
          rest = rest.subtract(triangle[i][j].multiply(new BigDecimal(x[j])), DIGITS);
        }
        residual.set(i, rest.doubleValue());
      }
      DMatrixRMaj correction = solve(scaled, residual);
      Arrays.setAll(x, i -> x[i] + correction.get(i) / lengths[i]);
    }
    return x;
  }

  /**
   * x'(X'X)^-1 x: the variance of the combination x of the coefficients, for errors of variance 1.
   */
  public double spread(double[] x) {
    return Stream.of(whitened(x)).mapToDouble(u -> u.multiply(u).doubleValue()).sum();
  }

  /** Solves R' u = x. */
  private BigDecimal[] whitened(double[] x) {
    BigDecimal[] u = new BigDecimal[terms];
    for (int i = 0; i < terms; i++) {
      BigDecimal rest = new BigDecimal(x[i]);
      for (int k = 0; k < i; k++) {
        rest = rest.subtract(triangle[k][i].multiply(u[k]), DIGITS);
      }
      u[i] = rest.divide(triangle[i][i], DIGITS);
    }
    return u;
  }

  public double residualSumOfSquares() {
    return triangle[terms][terms].pow(2).doubleValue();
  }

  /** The sum of squares that the columns from {@code first} on explain, beyond those before. */
  public double explainedSumOfSquares(int first) {
    return IntStream.range(first, terms)
        .mapToDouble(i -> triangle[i][terms].pow(2).doubleValue())
        .sum();
  }

  public long degreesOfFreedom() {
    return sums.rows() - terms;
  }
}
