package org.odekit.model.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.odekit.model.internal.numerical.Integration;
import org.odekit.model.internal.numerical.NumericalSolution;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solution.Wording;

/** Compares closed forms with numerical integration, and keeps the runs that it took. */
final class Check {
  private static final int MOST_RESTARTS = 200;

  private final Integration integration;
  private final NumericalSolution original;
  private List<NumericalSolution> runs;
  private double[] sizes;
  private double difference;
  private double failedAt = Double.NaN;

  Check(Integration integration, NumericalSolution original) {
    this.integration = integration;
    this.original = original;
    this.runs = List.of(original);
    this.sizes = new double[integration.system().states().size()];
  }

  /** Whether the piece agrees with the run between two times. */
  boolean follows(Piece piece, double from, double to) {
    if (from == to) {
      return true;
    }
    double[] reached = sizes.clone();
    Agreement agreement = Agreement.of(piece, original, from, to, reached);
    failedAt = agreement.failedAt();
    if (agreement.holds()) {
      sizes = reached;
      difference = Math.max(difference, agreement.difference());
    }
    return agreement.holds();
  }

  /**
   * Whether the piece is the solution all along. Where a solution is unstable it is the integrator
   * that drifts away, so that is started again from the formula's last agreed values. Drift then
   * shows only later, whereas a jump or a wrong branch of the formula shows at the same place.
   */
  boolean shadows(Piece piece, double end) {
    Values values = original.values();
    List<NumericalSolution> taken = new ArrayList<>(List.of(original));
    double[] reached = sizes.clone();
    double largest = 0;
    failedAt = Double.NEGATIVE_INFINITY;
    while (taken.size() <= MOST_RESTARTS) {
      NumericalSolution run = taken.get(taken.size() - 1);
      Agreement agreement = Agreement.of(piece, run, run.from(), run.to(), reached);
      largest = Math.max(largest, agreement.difference());
      if (agreement.holds()) {
        runs = taken;
        difference = largest;
        return true;
      }
      double restart = agreement.agreedTo();
      boolean gained = agreement.failedAt() > failedAt && restart > run.from();
      failedAt = agreement.failedAt();
      double[] state = stateAt(piece, restart, values);
      if (!gained
          || !piece.form().isExplicit()
          || !Arrays.stream(state).allMatch(Double::isFinite)) {
        return false;
      }
      taken.add(
          new NumericalSolution(
              integration, integration.resume(values, restart, state, end), values));
    }
    return false;
  }

  static double[] stateAt(Piece piece, double time, Values values) {
    return piece.system().states().stream()
        .mapToDouble(y -> piece.evaluated(y, values).value(time))
        .toArray();
  }

  /** Why the last piece was refused. */
  String complaint() {
    Problem problem = integration.system().problem();
    return "the formula that was found parts from numerical integration near "
        + Wording.time(problem, failedAt);
  }

  /** Each holds until the next begins. */
  List<NumericalSolution> runs() {
    return runs;
  }

  NumericalSolution runAt(double time) {
    int index = runs.size() - 1;
    while (index > 0 && runs.get(index).from() > time) {
      index--;
    }
    return runs.get(index);
  }

  NumericalSolution last() {
    return runs.get(runs.size() - 1);
  }

  double difference() {
    return difference;
  }
}
