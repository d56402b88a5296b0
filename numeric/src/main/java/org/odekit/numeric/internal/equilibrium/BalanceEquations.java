package org.odekit.numeric.internal.equilibrium;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.numeric.internal.compile.Translator;
import org.odekit.numeric.internal.ivp.system.Jacobian;
import org.odekit.numeric.internal.roots.Sparsity;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * Residuals that are to be zero, compiled with their derivatives. There may be more of them than
 * unknowns, as conserved totals repeat what the rates say. Safe for many threads.
 */
public final class BalanceEquations {
  /** A residual this small beside its terms is zero but for rounding. */
  private static final double BALANCED = 1e-13;

  /**
   * As a part of each coordinate: clear of a singular point's rounding, but with the same slopes.
   */
  private static final double NEARBY = 1e-6;

  final List<Expr> residuals;
  final List<Sym> unknowns;
  private final Sparsity pattern;
  private final Kernel kernel;

  /**
   * The equations at one point.
   *
   * @param sizes what rounding in each residual is proportional to
   * @param slopes the Jacobian, with zero for an entry that is not finite
   */
  record Evaluation(double[] residuals, double[] sizes, DMatrixRMaj slopes) {
    boolean isBalanced() {
      return IntStream.range(0, sizes.length)
          .allMatch(
              i -> Double.isFinite(sizes[i]) && Math.abs(residuals[i]) <= BALANCED * sizes[i]);
    }
  }

  /**
   * Throws {@link UndefinedException} if a residual has no derivative.
   *
   * @param constants the other symbols, whose values follow the unknowns' in each point
   */
  public BalanceEquations(List<Expr> residuals, List<Sym> unknowns, List<Sym> constants) {
    this.residuals = residuals;
    this.unknowns = unknowns;
    Jacobian jacobian =
        Jacobian.of(residuals, unknowns)
            .orElseThrow(() -> new UndefinedException("the equations have no derivative"));
    pattern = jacobian.sparsity();
    Program program = new Program();
    Translator formulas =
        program.reading(Stream.concat(unknowns.stream(), constants.stream()).toList());
    residuals.forEach(residual -> program.output(formulas.value(residual)));
    for (Expr residual : residuals) {
      program.output(
          residual.terms().stream()
              .map(term -> program.abs(formulas.value(term)))
              .reduce(program.constant(0), program::add));
    }
    jacobian.entries().forEach(entry -> program.output(formulas.value(entry)));
    kernel = program.kernel();
  }

  Evaluation at(double[] point) {
    int count = residuals.size();
    double[] out = new double[2 * count + pattern.entries()];
    kernel.evaluate(point, out);
    double[] sizes = Arrays.copyOfRange(out, count, 2 * count);
    DMatrixRMaj slopes = new DMatrixRMaj(count, unknowns.size());
    for (int k = 0; k < pattern.entries(); k++) {
      double slope = Double.isFinite(out[2 * count + k]) ? out[2 * count + k] : 0;
      slopes.set(pattern.row(k), pattern.column(k), slope);
      sizes[pattern.row(k)] += Math.abs(slope * point[pattern.column(k)]);
    }
    return new Evaluation(Arrays.copyOf(out, count), sizes, slopes);
  }

  /**
   * Whether a point is a root. Beside a pole or a 0/0 the slopes are so large that any residual
   * passes for rounding, so it must also be small by the measure of the points nearby.
   */
  boolean holdAt(double[] point) {
    Evaluation here = at(point);
    if (!here.isBalanced()) {
      return false;
    }
    double[] allowed = new double[residuals.size()];
    for (int side = -1; side <= 1; side += 2) {
      double[] moved = point.clone();
      for (int j = 0; j < unknowns.size(); j++) {
        moved[j] *= 1 + side * NEARBY / Math.sqrt(j + 1.0);
      }
      Evaluation there = at(moved);
      for (int i = 0; i < allowed.length; i++) {
        double bound = 10 * BALANCED * there.sizes()[i] + 1e-2 * Math.abs(there.residuals()[i]);
        allowed[i] = bound > allowed[i] ? bound : allowed[i];
      }
    }
    return IntStream.range(0, allowed.length)
        .allMatch(i -> Math.abs(here.residuals()[i]) <= allowed[i]);
  }
}
