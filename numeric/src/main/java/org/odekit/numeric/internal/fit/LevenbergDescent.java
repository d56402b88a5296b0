package org.odekit.numeric.internal.fit;

import static org.odekit.numeric.internal.fit.ResidualVectors.difference;
import static org.odekit.numeric.internal.fit.ResidualVectors.length;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.util.Pair;

/**
 * One run of Hipparchus's Levenberg-Marquardt. It sees parameters and values of size about 1, and a
 * point at which the model fails as a very bad one, from which it steps back.
 *
 * <p>Its validator moves a step that crosses a bound back onto it. That alone stalls short of the
 * minimum, so a parameter that presses on its bound is also hidden from the Jacobian.
 */
final class LevenbergDescent implements ValueAndJacobianFunction {
  private static final double FAILED = 1e100;
  private static final double TOLERANCE = 1e-12;
  private static final double LONGEST_LEAP = Math.log(100);

  /** The squared length below which a scaled column counts as dependent on the others. */
  private static final double DEPENDENT = 1e-26;

  /** How the parameters move. */
  enum Steps {
    /** By amounts, so that they may change sign. */
    PLAIN,
    /** By factors, which crosses orders of magnitude safely. */
    LOGARITHMIC
  }

  private final FitProblem problem;
  private final Predictor model;
  private final double[] observed;
  private final double[] start;
  private final Steps steps;
  private final double size;
  private double[] lastPoint = {};
  private Optional<double[]> lastValues = Optional.empty();
  private double[] best;
  private double leastSquares = Double.POSITIVE_INFINITY;
  private int evaluations;
  private boolean finished = true;

  private LevenbergDescent(FitProblem problem, double[] start, Steps steps) {
    this.problem = problem;
    this.model = problem.model();
    this.observed = problem.observed();
    this.start = start;
    this.steps = steps;
    this.best = start;
    double length = length(observed);
    this.size = length > 0 ? length : 1;
  }

  /** Descends from a point, for at most so many evaluations of the model. */
  static LevenbergDescent run(
      FitProblem problem, double[] start, Steps steps, int mostEvaluations) {
    LevenbergDescent descent = new LevenbergDescent(problem, start, steps);
    double[] origin = DoubleStream.of(start).map(value -> value == 0 ? 0 : 1).toArray();
    try {
      // A first step no longer than the parameters themselves seldom lands on a plateau.
      new LevenbergMarquardtOptimizer(1, TOLERANCE, TOLERANCE, TOLERANCE, DEPENDENT)
          .optimize(
              new LeastSquaresBuilder()
                  .model(descent)
                  .start(origin)
                  .target(new ArrayRealVector(problem.observed()).mapDivideToSelf(descent.size))
                  .parameterValidator(descent::confined)
                  .lazyEvaluation(true)
                  .maxEvaluations(mostEvaluations)
                  .maxIterations(mostEvaluations)
                  .build());
    } catch (MathIllegalStateException stopped) {
      descent.finished = descent.evaluations < mostEvaluations - 1;
    }
    return descent;
  }

  /** The best point seen, or the start if the model failed everywhere. */
  double[] best() {
    return best;
  }

  int evaluations() {
    return evaluations;
  }

  /** Whether it ended for want of a way down, rather than for want of evaluations. */
  boolean finished() {
    return finished;
  }

  private boolean byFactors(int k) {
    return steps == Steps.LOGARITHMIC && start[k] != 0;
  }

  private double unit(int k) {
    return start[k] == 0 ? problem.ranges().get(k).size() : start[k];
  }

  private double unconfined(int k, double coordinate) {
    return unit(k) * (byFactors(k) ? Math.exp(coordinate - 1) : coordinate);
  }

  private double[] parameters(double[] point) {
    double[] parameters = new double[point.length];
    Arrays.setAll(parameters, k -> unconfined(k, point[k]));
    return problem.confined(parameters);
  }

  private RealVector confined(RealVector point) {
    double[] parameters = parameters(point.toArray());
    RealVector confined = point.copy();
    for (int k = 0; k < parameters.length; k++) {
      if (parameters[k] != unconfined(k, point.getEntry(k))) {
        double ratio = parameters[k] / unit(k);
        confined.setEntry(k, byFactors(k) ? Math.log(ratio) + 1 : ratio);
      }
    }
    return confined;
  }

  /** A leap by many powers of ten seldom helps, and can make a model very slow to solve. */
  private boolean isWithinReach(double[] parameters) {
    return IntStream.range(0, start.length)
        .allMatch(
            k ->
                byFactors(k)
                    ? Math.abs(Math.log(parameters[k] / best[k])) < LONGEST_LEAP
                    : Double.isFinite(parameters[k]));
  }

  private Optional<double[]> valuesAt(double[] point) {
    if (!Arrays.equals(point, lastPoint)) {
      double[] parameters = parameters(point);
      lastPoint = point.clone();
      lastValues = isWithinReach(parameters) ? model.values(parameters) : Optional.empty();
      evaluations++;
      double squares =
          lastValues.map(values -> length(difference(observed, values))).orElse(Double.NaN);
      if (squares < leastSquares) {
        leastSquares = squares;
        best = parameters;
      }
    }
    return lastValues;
  }

  @Override
  public RealVector computeValue(double[] point) {
    return valuesAt(point)
        .<RealVector>map(values -> new ArrayRealVector(values).mapDivideToSelf(size))
        .filter(values -> values.getLInfNorm() < FAILED)
        .orElseGet(() -> new ArrayRealVector(observed.length, FAILED));
  }

  /** Zero where there are no derivatives, which ends the run there. */
  @Override
  public RealMatrix computeJacobian(double[] point) {
    RealMatrix jacobian = MatrixUtils.createRealMatrix(observed.length, point.length);
    double[] parameters = parameters(point);
    Optional<double[]> values = valuesAt(point);
    double[][] rows =
        values.flatMap(known -> model.derivatives(parameters)).orElse(new double[0][]);
    double[] residuals = difference(observed, values.orElse(observed));
    for (int k = 0; k < rows.length; k++) {
      if (!problem.isHeld(k, parameters[k], rows[k], residuals)) {
        jacobian.setColumnVector(
            k,
            new ArrayRealVector(rows[k])
                .mapMultiplyToSelf((byFactors(k) ? parameters[k] : unit(k)) / size));
      }
    }
    return jacobian;
  }

  @Override
  public Pair<RealVector, RealMatrix> value(RealVector point) {
    return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
  }
}
