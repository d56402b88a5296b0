package org.odekit.numeric.internal.bvp;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.ivp.system.Dynamics;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Where DampedNewton's method starts: the user's formulas, and else straight lines through the
 * conditions.
 */
final class StartingGuess {
  private static final int MOST_STEPS = 8;

  /** Makes a line level unless the conditions need it to slope. */
  private static final double SLOPE_WEIGHT = 1e-4;

  private final CompiledBoundaryProblem problem;
  private final boolean[] given;
  private final Kernel formulas;

  /** A formula for a state also gives those that are its derivatives. */
  StartingGuess(CompiledBoundaryProblem problem, Map<Sym, Expr> guesses) {
    this.problem = problem;
    Dynamics dynamics = problem.dynamics;
    Expr[] all = dynamics.states().stream().map(guesses::get).toArray(Expr[]::new);
    given = new boolean[all.length];
    for (int k = 0; k < all.length; k++) {
      given[k] = all[k] != null;
      int next = problem.successor(k);
      if (given[k] && next > k && all[next] == null) {
        all[next] = Derivative.of(all[k], dynamics.variable());
      }
      all[k] = given[k] ? all[k] : ZERO;
    }
    formulas = Kernel.of(List.of(all), problem.slots());
  }

  DoubleFunction<double[]> path(double[] parameters, double from, double to) {
    int size = problem.size;
    double[] places = problem.places(parameters);
    DMatrixRMaj lines = new DMatrixRMaj(2 * size, 1);
    DoubleFunction<double[]> path =
        x -> {
          double[] state = new double[size];
          formulas.evaluate(problem.slots(x, new double[size], parameters), state);
          DMatrixRMaj added = CommonOps_DDRM.mult(basis(x, from, to), lines, null);
          Arrays.setAll(state, k -> Double.isFinite(state[k]) ? state[k] + added.get(k) : 0);
          return state;
        };
    // Gauss-DampedNewton steps of least length, as the conditions may be too few or too many for
    // lines.
    for (int step = 0; step < MOST_STEPS; step++) {
      CompiledBoundaryProblem.Misfit misfit = problem.misfit(path, parameters);
      DMatrixRMaj slopes = new DMatrixRMaj(size, 2 * size);
      for (int r = 0; r < places.length; r++) {
        int reading = r;
        double[][] byState =
            Arrays.stream(misfit.slopes()).map(row -> row[reading]).toArray(double[][]::new);
        CommonOps_DDRM.multAdd(new DMatrixRMaj(byState), basis(places[r], from, to), slopes);
      }
      if (!Double.isFinite(
          CommonOps_DDRM.elementSum(slopes) + Arrays.stream(misfit.residuals()).sum())) {
        break;
      }
      DMatrixRMaj inverse = new DMatrixRMaj(2 * size, size);
      CommonOps_DDRM.pinv(slopes, inverse);
      CommonOps_DDRM.multAdd(-1, inverse, new DMatrixRMaj(misfit.residuals()), lines);
    }
    return path;
  }

  /** What each line's level and slope add to each state at a point. */
  private DMatrixRMaj basis(double x, double from, double to) {
    int size = problem.size;
    DMatrixRMaj basis = new DMatrixRMaj(size, 2 * size);
    boolean[] derived = new boolean[size];
    for (int k = 0; k < size; k++) {
      int next = problem.successor(k);
      boolean own = !derived[k] && !given[k];
      if (own) {
        basis.set(k, 2 * k, 1);
        basis.set(k, 2 * k + 1, SLOPE_WEIGHT * (x - from) / (to - from));
      }
      if (next > k) {
        derived[next] = true;
        basis.add(next, 2 * k + 1, own ? SLOPE_WEIGHT / (to - from) : 0);
      }
    }
    return basis;
  }
}
