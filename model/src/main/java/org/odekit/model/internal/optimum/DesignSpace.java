package org.odekit.model.internal.optimum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.answer.Questions;
import org.odekit.model.internal.batch.BlockEvaluator;
import org.odekit.model.internal.batch.CaseFunction;
import org.odekit.model.internal.problem.Goal;
import org.odekit.model.internal.problem.Query;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.numeric.internal.optimum.DesignPoint;
import org.odekit.numeric.internal.optimum.OptimumSearch;
import org.odekit.symbolic.internal.expr.Fn;

/**
 * A goal as a function on the unit cube, at a sweep's speed. Its objective is always to be made
 * least.
 */
public final class DesignSpace implements DesignPoint.Source {
  /** Sides that differ by less than this part are equal, as where a peak is the starting value. */
  private static final double ROUNDING = 1e-13;

  /** Steps times states of one case, below which it takes about a millisecond, and some tens. */
  private static final long LIGHT = 10_000;

  private static final long HEAVY = 300_000;

  private final PreparedProblem prepared;
  private final Values base;
  private final OptimumPlan plan;
  private final List<Query> queries;
  private final BlockEvaluator evaluator;
  private final double[][] columns;
  private final double[][] answers;
  private final @Nullable String[] failures = new String[CaseFunction.BLOCK];

  DesignSpace(PreparedProblem prepared, Values base, OptimumPlan plan) {
    this.prepared = prepared;
    this.base = base;
    this.plan = plan;
    this.queries = plan.goal().terms().stream().map(Goal.Term::query).toList();
    this.evaluator = CaseFunction.of(prepared, base, plan.parameters(), queries).evaluator();
    this.columns = new double[plan.ranges().size()][CaseFunction.BLOCK];
    this.answers = new double[queries.size()][CaseFunction.BLOCK];
  }

  /** The place of the values that the scenario gives, or the nearest to it. */
  double[] ownPlace() {
    return plan.ranges().stream()
        .mapToDouble(range -> range.part(base.get(range.parameter())))
        .toArray();
  }

  Values values(double[] place) {
    return base.with(plan.parameters(), plan.values(place));
  }

  /**
   * Fewer points for a costly model. The cost is counted, not timed, so every machine searches
   * alike.
   */
  OptimumSearch.Breadth breadth() {
    double[] middle = DoubleStream.generate(() -> 0.5).limit(columns.length).toArray();
    at(List.of(ownPlace(), middle));
    long work = Math.max(work(ownPlace()), work(middle));
    boolean slow = evaluator.casesSolvedAlone() == 2;
    boolean smooth = prepared.closedForms().isSmooth() && prepared.problem().delays().isEmpty();
    int share = work > HEAVY ? 1 : work > LIGHT || slow ? 4 : smooth ? 32 : 8;
    int variables = columns.length;
    return new OptimumSearch.Breadth(
        Integer.highestOneBit(Math.min(8192, 32 * share * (2 * variables - 1))),
        Math.min(16, 1 + share),
        (1000 + 250 * share) * variables);
  }

  private long work(double[] place) {
    try {
      return prepared.integrating().solve(values(place)).steps()
          * prepared.system().states().size();
    } catch (UnsolvableException noSolution) {
      return 0;
    }
  }

  /** At most a block of places. Safe for many threads, which take turns. */
  @Override
  public synchronized List<DesignPoint> at(List<double[]> places) {
    for (int row = 0; row < places.size(); row++) {
      double[] values = plan.values(places.get(row));
      for (int k = 0; k < values.length; k++) {
        columns[k][row] = values[k];
      }
    }
    evaluator.evaluate(columns, places.size(), answers, failures);
    return IntStream.range(0, places.size())
        .mapToObj(
            row ->
                point(
                    places.get(row),
                    Arrays.stream(answers).mapToDouble(column -> column[row]).toArray()))
        .toList();
  }

  /**
   * The goal's terms from a single run, as the questions will be answered; NaN where there is none.
   */
  double[] terms(double[] place) {
    try {
      return Questions.values(prepared, values(place), queries);
    } catch (UnsolvableException noSolution) {
      return DoubleStream.generate(() -> Double.NaN).limit(queries.size()).toArray();
    }
  }

  /** Why a term has no value at a place, if one has none. */
  Optional<String> obstacle(double[] place) {
    try {
      return plan.goal().terms().stream()
          .flatMap(
              term ->
                  Questions.obstacle(prepared, values(place), term.query())
                      .map(why -> term.text() + " has no answer: " + why)
                      .stream())
          .findFirst();
    } catch (UnsolvableException noSolution) {
      return Optional.ofNullable(noSolution.getMessage());
    }
  }

  DesignPoint point(double[] place, double[] terms) {
    double[] gaps = new double[plan.goal().constraints().size()];
    Arrays.setAll(
        gaps,
        i -> gap(plan.goal().constraints().get(i).relation(), terms[2 * i + 1], terms[2 * i + 2]));
    return new DesignPoint(place, plan.maximises() ? -terms[0] : terms[0], gaps);
  }

  /** The objective as the user counts it, in SI units. */
  public double objective(DesignPoint point) {
    return plan.maximises() ? -point.objective() : point.objective();
  }

  private static double gap(Fn relation, double left, double right) {
    double slack = ROUNDING * Math.max(Math.abs(left), Math.abs(right)) + Double.MIN_NORMAL;
    return switch (relation) {
      case LE -> left - right - slack;
      case LT -> left - right + slack;
      case GE -> right - left - slack;
      case GT -> right - left + slack;
      default -> left - right;
    };
  }

  /** The values at a place, in words: "flow = 40 L/s, depth = 2 m". */
  String describe(double[] place) {
    return IntStream.range(0, place.length)
        .mapToObj(k -> describe(place, k))
        .collect(Collectors.joining(", "));
  }

  String describe(double[] place, int k) {
    OptimumPlan.Range range = plan.ranges().get(k);
    return range.parameter().name()
        + " = "
        + prepared.problem().unit(range.parameter()).show(range.value(place[k]));
  }
}
