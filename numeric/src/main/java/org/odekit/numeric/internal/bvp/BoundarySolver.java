package org.odekit.numeric.internal.bvp;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.odekit.numeric.internal.bvp.BoundaryResult.Kind;
import org.odekit.numeric.internal.bvp.DampedNewton.Root;
import org.odekit.numeric.internal.ivp.InitialValueSolver;
import org.odekit.numeric.internal.ivp.Trajectory;
import org.odekit.numeric.internal.ivp.system.Dynamics;
import org.odekit.numeric.internal.ivp.system.Tolerance;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * A boundary value problem prepared for solving with any parameters. Safe for many threads.
 *
 * <p>If the guess does not lead straight to a solution, the equations are weakened until it does,
 * and then brought back to full strength by steps, the mesh following the layers as they form.
 */
public final class BoundarySolver {
  private static final int FIRST_INTERVALS = 12;
  private static final int MOST_DIRECT_INTERVALS = 400;
  private static final double TOLERANCE = 1e-9;

  /** Enough to lead the way to the next strength. */
  private static final double ROUGH_TOLERANCE = 1e-5;

  /** Values down to this part of a state's peak keep their own digits, where that is affordable. */
  private static final double DEPTH = 1e-20;

  private static final double WEAKEST = 1e-14;

  private final FarConditions far;
  private final StateJumps jumps;
  private final CompiledBoundaryProblem problem;
  private final StartingGuess guess;
  private final InitialValueSolver reader;
  private final double tolerance;

  /**
   * The guesses are formulas of the variable and the parameters. Throws {@link UndefinedException}
   * if the equations cannot be differentiated.
   */
  public BoundarySolver(
      Dynamics dynamics,
      List<BoundaryCondition> conditions,
      Map<Sym, Expr> guesses,
      Tolerance tolerance) {
    far = new FarConditions(dynamics, conditions);
    jumps = new StateJumps(far.dynamics, far.conditions);
    problem = new CompiledBoundaryProblem(jumps.dynamics, jumps.conditions);
    guess = new StartingGuess(problem, guesses);
    reader = new InitialValueSolver(dynamics, tolerance);
    this.tolerance = Math.max(1e-12, Math.min(ROUGH_TOLERANCE, tolerance.relativeOr(TOLERANCE)));
  }

  public BoundaryResult solve(double from, double to, double[] parameters) {
    double[] values = parameters.clone();
    FarConditions.FiniteSolver finite =
        (all, earlier) ->
            earlier
                .flatMap(profile -> continued(profile, from, to, all))
                .orElseGet(() -> afresh(from, to, all));
    Collocated found =
        far.exist() ? far.solve(problem, finite, values, from, to) : afresh(from, to, values);
    return new BoundaryResult(
        found.kind(),
        found.profile().map(profile -> trajectory(found, from, to, values)),
        found
            .profile()
            .map(profile -> profile.mesh[profile.intervals()])
            .filter(end -> far.exist() && far.reachesRight(found.parameters(), end))
            .map(end -> trajectory(found, from, end, values)));
  }

  /** From a solution over a range that is no longer, whose ends are held level. */
  private Optional<Collocated> continued(
      MeshFunction earlier, double from, double to, double[] values) {
    MeshBuilder mesher = new MeshBuilder(problem, values, from, to);
    double first = earlier.mesh[0];
    double last = earlier.mesh[earlier.intervals()];
    DoubleStream outer =
        Arrays.stream(mesher.even(FIRST_INTERVALS)).filter(x -> x < first || x > last);
    double[] joined = DoubleStream.concat(Arrays.stream(earlier.mesh), outer).sorted().toArray();
    DoubleFunction<double[]> path = x -> earlier.state(Math.max(first, Math.min(last, x)));
    double[] ones = DoubleStream.generate(() -> 1).limit(joined.length - 1L).toArray();
    double[] mesh = mesher.adapted(MeshFunction.of(joined, problem.size, path), ones);
    MeshRefinement refinement = new MeshRefinement(mesher);
    Collocation equations = new Collocation(problem, values, 1);
    return refinement
        .solve(
            equations,
            MeshFunction.of(mesh, problem.size, path),
            ROUGH_TOLERANCE,
            1,
            MOST_DIRECT_INTERVALS + mesh.length)
        .flatMap(rough -> finish(refinement, equations, rough.profile()))
        .map(profile -> new Collocated(Kind.SOLVED, Optional.of(profile), values));
  }

  private Collocated afresh(double from, double to, double[] values) {
    MeshBuilder mesher = new MeshBuilder(problem, values, from, to);
    if (!mesher.isProper()) {
      return Collocated.without(Kind.NOT_FOUND);
    }
    Collocation equations = new Collocation(problem, values, 1);
    double[] mesh = mesher.even(FIRST_INTERVALS);
    MeshFunction zero = MeshFunction.zero(mesh, problem.size);
    ResonanceCheck resonance = new ResonanceCheck(equations);
    Optional<Kind> singular = problem.linear ? resonance.find(mesher) : Optional.empty();
    if (singular.isPresent()) {
      boolean unloaded = resonance.isUnloaded(mesh);
      return new Collocated(
          singular.get(), unloaded ? Optional.of(zero) : Optional.empty(), values);
    }
    MeshRefinement refinement = new MeshRefinement(mesher);
    MeshFunction start =
        problem.linear
            ? zero
            : MeshFunction.of(mesh, problem.size, guess.path(values, mesher.from(), mesher.to()));
    return refinement
        .solve(equations, start, ROUGH_TOLERANCE, 1, MOST_DIRECT_INTERVALS + mesh.length)
        .flatMap(rough -> finish(refinement, equations, rough.profile()))
        .or(
            () ->
                strengthen(refinement, values, start)
                    .flatMap(rough -> finish(refinement, equations, rough.profile())))
        .map(found -> new Collocated(Kind.SOLVED, Optional.of(found), values))
        .orElse(Collocated.without(Kind.NOT_FOUND));
  }

  private Optional<Root> strengthen(
      MeshRefinement refinement, double[] parameters, MeshFunction start) {
    double strength = 1;
    Optional<Root> reached = Optional.empty();
    while (reached.isEmpty() && strength > WEAKEST) {
      strength /= 30;
      Collocation weak = new Collocation(problem, parameters, strength);
      reached = refinement.solve(weak, start, ROUGH_TOLERANCE, 1, 8 * start.intervals());
    }
    double factor = 4;
    while (reached.isPresent() && strength < 1) {
      double next = Math.min(1, strength * factor);
      MeshFunction last = reached.get().profile();
      int mostIntervals = Math.min(MeshRefinement.MOST_INTERVALS, 8 * last.intervals());
      Optional<Root> stronger =
          refinement.solve(
              new Collocation(problem, parameters, next), last, ROUGH_TOLERANCE, 1, mostIntervals);
      factor =
          stronger.isPresent() ? Math.min(4, Math.pow(factor, 1.5)) : Math.sqrt(next / strength);
      strength = stronger.isPresent() ? next : strength;
      reached = stronger.isPresent() || factor < 1.005 ? stronger : reached;
    }
    return reached;
  }

  /** Refines to the tolerance, and believes the result only if halving the mesh leaves it alone. */
  private Optional<MeshFunction> finish(
      MeshRefinement refinement, Collocation equations, MeshFunction rough) {
    Root fine =
        refinement
            .solve(equations, rough, tolerance, 1, MeshRefinement.MOST_INTERVALS)
            .orElse(null);
    if (fine == null) {
      return Optional.empty();
    }
    int affordable = Math.min(MeshRefinement.MOST_INTERVALS, 200 + 2 * fine.profile().intervals());
    MeshFunction profile =
        refinement
            .solve(equations, fine.profile(), tolerance, DEPTH, affordable)
            .orElse(fine)
            .profile();
    for (int halvings = 0; halvings < 3; halvings++) {
      MeshFunction before =
          MeshFunction.of(MeshBuilder.halved(profile.mesh), problem.size, profile::state);
      Root after = refinement.solveOnce(equations, before).orElse(null);
      if (after == null) {
        break;
      }
      if (MeshRefinement.agree(before, after, 100 * tolerance)) {
        return Optional.of(after.profile());
      }
      profile = after.profile();
    }
    return Optional.empty();
  }

  private Trajectory trajectory(Collocated found, double from, double to, double[] parameters) {
    MeshFunction profile = found.profile().orElseThrow();
    DoubleStream inner =
        DoubleStream.concat(
                Arrays.stream(profile.mesh), Arrays.stream(jumps.places(found.parameters())))
            .filter(x -> x > from && x < to)
            .distinct();
    double[] mesh = DoubleStream.concat(DoubleStream.of(from, to), inner).sorted().toArray();
    return reader.adopt(
        mesh, jumps.restore(profile::state, found.parameters()), parameters, tolerance);
  }

  /**
   * The n-th smallest value, from 1, for which there is a solution other than zero. Empty unless
   * the problem is linear and homogeneous, and holds the parameter through one power of it.
   */
  public OptionalDouble eigenvalue(
      double from, double to, double[] parameters, Sym parameter, int n) {
    Function<double[], OptionalDouble> finite =
        all -> finiteEigenvalue(from, to, all, parameter, n);
    return far.exist()
        ? far.eigenvalue(problem, finite, parameters, from, to)
        : finite.apply(parameters);
  }

  private OptionalDouble finiteEigenvalue(
      double from, double to, double[] parameters, Sym parameter, int n) {
    int index = problem.dynamics.parameters().indexOf(parameter);
    if (index < 0 || !problem.linear) {
      return OptionalDouble.empty();
    }
    double[] other = parameters.clone();
    other[index] = 1.37 * other[index] + 0.61;
    MeshBuilder mesher = new MeshBuilder(problem, parameters, from, to);
    boolean suitable =
        mesher.isProper()
            && Arrays.equals(problem.places(parameters), problem.places(other))
            && new ResonanceCheck(new Collocation(problem, other, 1))
                .isUnloaded(mesher.even(FIRST_INTERVALS));
    return suitable
        ? new EigenvalueSolver(problem, parameters, index).eigenvalue(mesher, n)
        : OptionalDouble.empty();
  }
}
