package org.odekit.numeric.internal.fit;

import static org.odekit.numeric.internal.fit.ResidualVectors.joined;
import static org.odekit.numeric.internal.fit.ResidualVectors.length;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The values of several groups as a function of the parameters that they share, with each group's
 * own parameters fitted to it (variable projection). So the work grows with the number of groups,
 * not with its cube. The derivatives are Kaufman's: the part of those by the shared parameters that
 * the own ones cannot take up.
 *
 * <p>In each group's problem the shared parameters come first.
 */
final class ProfiledPredictor implements Predictor {
  private final List<FitProblem> groups;
  private final int evaluationsEach;

  /** Each group's own parameters at the best point so far, from which the next fits start. */
  private List<double[]> own;

  private double leastSquares = Double.POSITIVE_INFINITY;
  private double[] lastPoint = {};
  private Optional<List<FitMinimum>> lastFits = Optional.empty();

  ProfiledPredictor(List<FitProblem> groups, List<double[]> own, int evaluationsEach) {
    this.groups = groups;
    this.own = own;
    this.evaluationsEach = evaluationsEach;
  }

  /** The problem in the first so many parameters. */
  FitProblem problem(int shared) {
    FitProblem all = FitProblem.pooled(groups);
    return new FitProblem(this, all.observed(), all.ranges().subList(0, shared));
  }

  /** Each group's own fit at these shared values; empty if one has none. */
  Optional<List<FitMinimum>> fits(double[] shared) {
    if (!Arrays.equals(shared, lastPoint)) {
      lastPoint = shared.clone();
      lastFits =
          PooledPredictor.ofAll(
              groups.size(),
              g ->
                  new LocalSearch(groups.get(g).after(shared), evaluationsEach).follow(own.get(g)));
      lastFits.ifPresent(this::keepIfBest);
    }
    return lastFits;
  }

  private void keepIfBest(List<FitMinimum> fits) {
    double squares = fits.stream().mapToDouble(end -> end.fit().residualSumOfSquares()).sum();
    if (squares < leastSquares) {
      leastSquares = squares;
      own = fits.stream().map(end -> end.fit().parameters()).toList();
    }
  }

  @Override
  public Optional<double[]> values(double[] shared) {
    return fits(shared).map(fits -> joined(fits.stream().map(end -> end.fit().values()).toList()));
  }

  @Override
  public Optional<double[][]> derivatives(double[] shared) {
    return fits(shared)
        .flatMap(
            fits ->
                PooledPredictor.ofAll(
                    groups.size(), g -> projected(groups.get(g), shared, fits.get(g).fit())))
        .map(PooledPredictor::joinedRows);
  }

  /** A group's derivatives by the shared parameters, with its own held still. */
  static Optional<double[][]> direct(FitProblem group, double[] shared, LinearisedFit own) {
    return group
        .model()
        .derivatives(joined(List.of(shared, own.parameters())))
        .map(rows -> Arrays.copyOf(rows, shared.length));
  }

  private Optional<double[][]> projected(FitProblem group, double[] shared, LinearisedFit own) {
    return direct(group, shared, own)
        .map(rows -> Stream.of(rows).map(row -> remainder(own, row)).toArray(double[][]::new));
  }

  /** What is left of a row that the own parameters take up whole is error, and counts as zero. */
  private double[] remainder(LinearisedFit own, double[] row) {
    double[] rest = own.unexplained(row);
    return length(rest) > accuracy() * length(row) ? rest : new double[row.length];
  }

  @Override
  public int hiddenParameters() {
    return lastFits.orElse(List.of()).stream().mapToInt(end -> end.fit().rank()).sum();
  }

  @Override
  public double accuracy() {
    return groups.get(0).model().accuracy();
  }
}
