package org.odekit.numeric.internal.bvp;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.numeric.internal.bvp.BoundaryResult.Kind;
import org.odekit.numeric.internal.ivp.system.Dynamics;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Interval;

/**
 * Conditions at infinity. They are imposed at a finite place, which moves out until the solution
 * over the span stops changing and has met them well before that place.
 */
final class FarConditions {
  /** The range grows gently while an exponential may settle, and then faster. */
  private static final double GROWTH = 3;

  private static final double LATE_GROWTH = 10;
  private static final int GENTLE_ROUNDS = 3;

  /** Far enough for a solution that falls as 1/x, and within the digits of a mesh. */
  private static final int MOST_ROUNDS = 13;

  /** A range may be too short to hold a solution at all. */
  private static final int MOST_FIRST_TRIES = 3;

  /** A solution that needs this many more intervals than at first swings, and does not settle. */
  private static final int MOST_ADDED_INTERVALS = 500;

  private static final int EIGENVALUE_ROUNDS = 7;
  private static final double SETTLED = 1e-8;

  /** A far condition is shifted by this part of its size, to see if it holds the solution. */
  private static final double NUDGE = 1e-4;

  private static final double LARGEST_RESPONSE = 30;

  /** The problem with more parameters: the two far places, and a shift of each far condition. */
  final Dynamics dynamics;

  final List<BoundaryCondition> conditions = new ArrayList<>();

  private final List<Integer> far = new ArrayList<>();
  private final int own;

  /** Solves over a finite range, starting from an earlier solution if there is one. */
  interface FiniteSolver {
    Collocated solve(double[] parameters, Optional<MeshFunction> earlier);
  }

  FarConditions(Dynamics original, List<BoundaryCondition> stated) {
    own = original.parameters().size();
    List<Sym> parameters = new ArrayList<>(original.parameters());
    Map<Expr, Expr> places = Map.of(neg(INF), Sym.real("#left"), INF, Sym.real("#right"));
    parameters.addAll(List.of(Sym.real("#left"), Sym.real("#right")));
    for (BoundaryCondition condition : stated) {
      if (condition.readings().stream().noneMatch(reading -> isInfinite(reading.at()))) {
        conditions.add(condition);
        continue;
      }
      Sym shift = Sym.real("#shift" + far.size());
      parameters.add(shift);
      far.add(conditions.size());
      conditions.add(
          new BoundaryCondition(
              sub(condition.residual(), shift),
              condition.readings().stream()
                  .map(
                      r ->
                          new BoundaryCondition.Reading(
                              r.result(), r.of(), places.getOrDefault(r.at(), r.at())))
                  .toList()));
    }
    dynamics =
        far.isEmpty()
            ? original
            : new Dynamics(
                original.variable(),
                original.states(),
                original.rates(),
                parameters,
                original.inputs(),
                original.events(),
                original.pasts(),
                original.constraints());
  }

  boolean exist() {
    return !far.isEmpty();
  }

  /** Whether a range that ends here ends at a condition that stands for one at +infinity. */
  boolean reachesRight(double[] parameters, double end) {
    return end == parameters[own + 1];
  }

  private double[] placed(double[] parameters, double left, double right) {
    double[] all = Arrays.copyOf(parameters, dynamics.parameters().size());
    all[own] = left;
    all[own + 1] = right;
    return all;
  }

  /** The span, widened to take in the finite conditions. */
  private Interval core(
      CompiledBoundaryProblem problem, double[] parameters, double from, double to) {
    DoubleSummaryStatistics ends =
        DoubleStream.concat(
                DoubleStream.of(from, to),
                Arrays.stream(problem.places(placed(parameters, from, to))))
            .summaryStatistics();
    return new Interval(ends.getMin(), ends.getMax());
  }

  private double[] placed(double[] parameters, Interval core, double lengths) {
    double reach = lengths * (core.high() - core.low());
    return placed(parameters, core.low() - reach, core.high() + reach);
  }

  Collocated solve(
      CompiledBoundaryProblem problem,
      FiniteSolver solver,
      double[] parameters,
      double from,
      double to) {
    Interval core = core(problem, parameters, from, to);
    Optional<MeshFunction> earlier = Optional.empty();
    int firstIntervals = 0;
    for (int round = 0; round < (earlier.isEmpty() ? MOST_FIRST_TRIES : MOST_ROUNDS); round++) {
      double lengths =
          Math.pow(GROWTH, Math.min(round, GENTLE_ROUNDS))
              * Math.pow(LATE_GROWTH, Math.max(0, round - GENTLE_ROUNDS));
      Collocated next = solver.solve(placed(parameters, core, lengths), earlier);
      if (next.kind() != Kind.SOLVED) {
        if (earlier.isPresent()) {
          break;
        }
        continue;
      }
      MeshFunction profile = next.profile().orElseThrow();
      firstIntervals = earlier.isEmpty() ? profile.intervals() : firstIntervals;
      if (earlier.isPresent() && agree(earlier.get(), profile, from, to)) {
        double[] sizes =
            largestMisses(x -> misses(problem, profile, placed(parameters, x, x)), profile);
        double[] early = misses(problem, profile, placed(parameters, core, lengths / GROWTH));
        if (IntStream.range(0, sizes.length)
            .allMatch(c -> Math.abs(early[c]) <= SETTLED * Math.abs(sizes[c]))) {
          return holdsFirmly(problem, solver, next, sizes)
              ? next
              : Collocated.without(Kind.MANY_SOLUTIONS);
        }
      }
      if (profile.intervals() > 2 * firstIntervals + MOST_ADDED_INTERVALS) {
        break;
      }
      earlier = next.profile();
    }
    return Collocated.without(Kind.NOT_FOUND);
  }

  /** The far conditions' residuals, if they stood where the parameters say. */
  private double[] misses(
      CompiledBoundaryProblem problem, MeshFunction profile, double[] parameters) {
    double[] residuals = problem.misfit(profile::state, parameters).residuals();
    return far.stream().mapToDouble(c -> residuals[c]).toArray();
  }

  /** For each far condition, the value of largest size over a mesh. */
  private double[] largestMisses(DoubleFunction<double[]> misses, MeshFunction profile) {
    double[] largest = new double[far.size()];
    for (double x : profile.mesh) {
      double[] here = misses.apply(x);
      Arrays.setAll(
          largest,
          c ->
              Double.isFinite(here[c]) && Math.abs(here[c]) > Math.abs(largest[c])
                  ? here[c]
                  : largest[c]);
    }
    return largest;
  }

  private static boolean agree(MeshFunction earlier, MeshFunction later, double from, double to) {
    double[] changes = new double[later.size];
    double[] sizes = Arrays.stream(earlier.peaks()).map(peak -> 1e-6 * peak).toArray();
    DoubleStream inner = Arrays.stream(later.mesh).filter(x -> x > from && x < to);
    for (double x : DoubleStream.concat(DoubleStream.of(from, to), inner).toArray()) {
      double[] before = earlier.state(x);
      double[] after = later.state(x);
      Arrays.setAll(changes, k -> Math.max(changes[k], Math.abs(after[k] - before[k])));
      Arrays.setAll(sizes, k -> Math.max(sizes[k], Math.abs(after[k])));
    }
    return IntStream.range(0, sizes.length).allMatch(k -> changes[k] <= SETTLED * sizes[k]);
  }

  /**
   * A condition that many solutions meet at infinity, as 0 is met when all decay, still picks one
   * at a finite place. A slight shift of it then changes that solution a great deal.
   */
  private boolean holdsFirmly(
      CompiledBoundaryProblem problem, FiniteSolver solver, Collocated found, double[] sizes) {
    double[] parameters = Arrays.copyOf(found.parameters(), own);
    double[] shifted = found.parameters().clone();
    for (int c = 0; c < sizes.length; c++) {
      shifted[own + 2 + c] = NUDGE * (sizes[c] == 0 ? NUDGE : sizes[c]);
    }
    MeshFunction profile = found.profile().orElseThrow();
    MeshFunction moved = solver.solve(shifted, found.profile()).profile().orElse(null);
    if (moved == null) {
      return false;
    }
    double[] responses =
        largestMisses(
            x -> {
              double[] before = misses(problem, profile, placed(parameters, x, x));
              double[] after = misses(problem, moved, placed(parameters, x, x));
              return IntStream.range(0, after.length)
                  .mapToDouble(c -> after[c] - before[c])
                  .toArray();
            },
            profile);
    return IntStream.range(0, sizes.length)
        .allMatch(c -> Math.abs(responses[c]) <= LARGEST_RESPONSE * Math.abs(shifted[own + 2 + c]));
  }

  /** An eigenvalue that stays put as the range grows; those of a continuous spectrum do not. */
  OptionalDouble eigenvalue(
      CompiledBoundaryProblem problem,
      Function<double[], OptionalDouble> finite,
      double[] parameters,
      double from,
      double to) {
    Interval core = core(problem, parameters, from, to);
    double earlier = Double.NaN;
    for (int round = 0; round < EIGENVALUE_ROUNDS; round++) {
      OptionalDouble value = finite.apply(placed(parameters, core, Math.scalb(0.25, round)));
      if (value.isEmpty()
          || Math.abs(value.getAsDouble() - earlier) <= 10 * SETTLED * Math.abs(earlier)) {
        return value;
      }
      earlier = value.getAsDouble();
    }
    return OptionalDouble.empty();
  }
}
