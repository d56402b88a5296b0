package org.odekit.numeric.internal.optimum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.MultivariateFunction;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.SimplePointChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.util.MathArrays;

/**
 * Goes from a start to the nearest optimum. One variable takes Brent's method. Several take BOBYQA
 * on an augmented Lagrangian, which is quick where all is smooth, and then Nelder and Mead's
 * simplex on the merit itself, which ends on the right side of each constraint and copes with
 * corners and holes.
 */
final class ConstrainedDescent {
  private static final double PRECISION = 1e-10;

  /**
   * BOBYQA's last radius: about the root of an integration's error, below which it follows noise.
   */
  private static final double LAST_RADIUS = 1e-7;

  private static final int EVALUATIONS_PER_VARIABLE = 300;
  private static final int MOST_MULTIPLIER_UPDATES = 10;

  /** Steep enough beside an objective of size one that the descent stays in its own valley. */
  private static final double FIRST_PENALTY = 100;

  private static final int MOST_SIMPLEX_RESTARTS = 40;

  /** A simplex that moves further than this has found that the smooth method stopped short. */
  private static final double STOPPED_SHORT = 1e-5;

  private static final double ARRIVED = 4e-3;

  private final MeritFunction merit;
  private final int variables;
  private final List<DesignPoint> known;
  private DesignPoint best;

  private ConstrainedDescent(MeritFunction merit, DesignPoint start, List<DesignPoint> known) {
    this.merit = merit;
    this.variables = start.place().length;
    this.known = known;
    this.best = start;
  }

  /**
   * The best point met, which is never worse than the start. The radius is that of the first steps.
   * A descent that arrives at a known optimum, with nothing better, gives that one.
   */
  static DesignPoint from(
      MeritFunction merit, DesignPoint start, double radius, List<DesignPoint> known) {
    ConstrainedDescent descent = new ConstrainedDescent(merit, start, known);
    if (descent.variables == 1) {
      descent.alongLine(radius);
    } else {
      DesignPoint smooth = descent.byLagrangian(radius);
      Optional<DesignPoint> arrival = descent.arrival(smooth);
      if (arrival.isPresent()) {
        return arrival.get();
      }
      descent.bySimplex(smooth, radius);
    }
    descent.snapToBounds();
    return descent.arrival(descent.best).orElse(descent.best);
  }

  private Optional<DesignPoint> arrival(DesignPoint point) {
    return known.stream()
        .filter(
            optimum ->
                optimum.distanceTo(point) < ARRIVED
                    && merit.of(optimum) <= merit.of(best) + PRECISION)
        .findFirst();
  }

  private DesignPoint tried(double[] place) {
    DesignPoint point = merit.at(place);
    best = merit.of(point) < merit.of(best) ? point : best;
    return point;
  }

  private void alongLine(double radius) {
    double start = best.place()[0];
    untilItStops(
        () ->
            new BrentOptimizer(PRECISION, PRECISION / 100)
                .optimize(
                    new MaxEval(EVALUATIONS_PER_VARIABLE),
                    new UnivariateObjectiveFunction(x -> merit.of(tried(new double[] {x}))),
                    GoalType.MINIMIZE,
                    new SearchInterval(
                        Math.max(0, start - radius), Math.min(1, start + radius), start)));
  }

  private DesignPoint byLagrangian(double firstRadius) {
    double[] multipliers = new double[merit.constraints()];
    double penalty = FIRST_PENALTY;
    double radius = firstRadius;
    double earlierShift = Double.POSITIVE_INFINITY;
    DesignPoint point = best;
    for (int round = 0; round < MOST_MULTIPLIER_UPDATES; round++) {
      DesignPoint next = minimum(point, radius, multipliers, penalty);
      double shift = 0;
      for (int i = 0; i < multipliers.length; i++) {
        double updated = force(next, i, multipliers[i], penalty);
        shift = Math.max(shift, Math.abs(updated - multipliers[i]) / penalty);
        multipliers[i] = updated;
      }
      radius = Math.min(firstRadius, Math.max(100 * LAST_RADIUS, shift));
      point = next;
      if (shift < LAST_RADIUS / 10 || arrival(point).isPresent()) {
        break;
      }
      penalty *= shift > earlierShift / 4 ? 10 : 1;
      earlierShift = shift;
    }
    return point;
  }

  /** The next estimate of a constraint's multiplier. An inequality can only push. */
  private double force(DesignPoint point, int constraint, double multiplier, double penalty) {
    double force = multiplier + penalty * merit.gap(point, constraint);
    return merit.isEquality(constraint) ? force : Math.max(0, force);
  }

  private DesignPoint minimum(
      DesignPoint start, double radius, double[] multipliers, double penalty) {
    ToDoubleFunction<DesignPoint> lagrangian =
        point ->
            merit.objective(point)
                + IntStream.range(0, multipliers.length)
                    .mapToDouble(
                        i -> Math.pow(force(point, i, multipliers[i], penalty), 2) / (2 * penalty))
                    .sum();
    DesignPoint[] lowest = {start};
    // A hole counts as a low wall, since a high one would wreck the quadratic model.
    double wall = lagrangian.applyAsDouble(start) + radius;
    MultivariateFunction function =
        place -> {
          DesignPoint point = tried(place);
          double value = point.exists() ? lagrangian.applyAsDouble(point) : wall;
          lowest[0] = value < lagrangian.applyAsDouble(lowest[0]) ? point : lowest[0];
          return value;
        };
    double[] ones = new double[variables];
    Arrays.fill(ones, 1);
    untilItStops(
        () ->
            new BOBYQAOptimizer(2 * variables + 1, radius, LAST_RADIUS)
                .optimize(
                    new MaxEval(EVALUATIONS_PER_VARIABLE * variables),
                    new ObjectiveFunction(function),
                    GoalType.MINIMIZE,
                    new InitialGuess(start.place()),
                    new SimpleBounds(new double[variables], ones)));
    return lowest[0];
  }

  /**
   * A simplex collapses along an edge, so it starts afresh, in another size, while it still gains.
   */
  private void bySimplex(DesignPoint start, double radius) {
    simplexFrom(start, LAST_RADIUS);
    boolean smooth = best.distanceTo(start) < STOPPED_SHORT && !isBesideAHole();
    int idle = smooth ? 3 : 0;
    for (int restart = 0;
        restart < MOST_SIMPLEX_RESTARTS
            && idle < 3
            && !merit.isExhausted()
            && arrival(best).isEmpty();
        restart++) {
      double before = merit.of(best);
      simplexFrom(best, radius * Math.pow(-0.03, restart % 3));
      idle = before - merit.of(best) > PRECISION ? 0 : idle + 1;
    }
  }

  private boolean isBesideAHole() {
    return OptimumSearch.neighbours(merit, best).stream().anyMatch(point -> !point.exists());
  }

  private void simplexFrom(DesignPoint start, double size) {
    MultivariateFunction function =
        place -> {
          DesignPoint point = tried(place);
          return merit.of(point) + MathArrays.distance(place, point.place());
        };
    untilItStops(
        () ->
            new SimplexOptimizer(new SimplePointChecker<>(-1, PRECISION))
                .optimize(
                    new MaxEval(EVALUATIONS_PER_VARIABLE * variables),
                    new ObjectiveFunction(function),
                    GoalType.MINIMIZE,
                    new InitialGuess(start.place()),
                    new NelderMeadSimplex(variables, size)));
  }

  /** The methods come close to a bound, but need not land on it. */
  private void snapToBounds() {
    double[] place =
        DoubleStream.of(best.place())
            .map(x -> Math.abs(x - Math.rint(x)) < 10 * LAST_RADIUS ? Math.rint(x) : x)
            .toArray();
    DesignPoint snapped = Arrays.equals(place, best.place()) ? best : merit.at(place);
    best = merit.of(snapped) <= merit.of(best) + 10 * PRECISION ? snapped : best;
  }

  /**
   * Hipparchus throws when its evaluations run out or its model breaks down; the best point stands.
   */
  private static void untilItStops(Runnable optimiser) {
    try {
      optimiser.run();
    } catch (MathIllegalStateException stopped) {
      return;
    }
  }
}
