package org.odekit.numeric.internal.ivp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** A system prepared for solving from any state, with any parameters. Safe for many threads. */
public final class InitialValueSolver {
  /** How much looser the tolerances of {@link #rougher} are. */
  public static final double ROUGHNESS = 30;

  /** The part of the way to a blow-up over which the error in its time swamps the values. */
  private static final double DOUBTFUL_END = 1e-7;

  private final CompiledSystem system;
  private final Observer observer;
  private final Tolerance tolerance;
  private final double slackening;
  private @Nullable InitialValueSolver reversed;

  public InitialValueSolver(Dynamics dynamics, Tolerance tolerance) {
    this(new CompiledSystem(dynamics), new Observer(dynamics), tolerance, 1);
  }

  private InitialValueSolver(
      CompiledSystem system, Observer observer, Tolerance tolerance, double slackening) {
    this.system = system;
    this.observer = observer;
    this.tolerance = tolerance;
    this.slackening = slackening;
  }

  /**
   * The same solver with looser tolerances. An answer that differs between the two hangs on the
   * integrator's errors, as in a chaotic system.
   */
  public InitialValueSolver rougher() {
    return new InitialValueSolver(system, observer, tolerance, slackening * ROUGHNESS);
  }

  public Trajectory solve(double from, double to, double[] state, double[] parameters) {
    return solveAround(from, from, to, state, parameters);
  }

  /** Solves both ways from a state given at a later start. Events act only from there on. */
  public Trajectory solveAround(
      double from, double start, double to, double[] state, double[] parameters) {
    return solve(
        from, Math.max(start, to), Step.instant(start, state, Step.Setting.of(parameters.clone())));
  }

  /** Wraps a solution that was found in another way, and is smooth between the mesh points. */
  public Trajectory adopt(
      double[] mesh, DoubleFunction<double[]> path, double[] parameters, double accuracy) {
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i + 1 < mesh.length; i++) {
      steps.add(new Step(mesh[i], mesh[i + 1], path, Step.Setting.of(parameters)));
    }
    double to = mesh[mesh.length - 1];
    Step first = Step.instant(mesh[0], path.apply(mesh[0]), Step.Setting.of(parameters));
    var making =
        new Trajectory.Making(
            new Effort(steps.size(), 0, 0),
            accuracy,
            false,
            List.of(new Segment(mesh[0], to, List.of())));
    return new Trajectory(
        observer,
        new Steps(steps),
        Ending.complete(mesh[0]),
        Ending.complete(to),
        making,
        () -> endlessRun(mesh[0], to, first));
  }

  private Trajectory solve(double from, double to, Step initial) {
    if (!(Double.isFinite(from) && Double.isFinite(to) && from <= to)) {
      throw new IllegalArgumentException("a span cannot run from " + from + " to " + to);
    }
    Run run = run(from, to, initial);
    Steps steps = trusted(run);
    Effort effort = run.effort();
    Ending beginning = Ending.complete(from);
    if (initial.from() > from) {
      Run back = reversed().run(0 - initial.from(), 0 - from, initial.mirrored());
      steps = steps.after(trusted(back));
      effort = effort.plus(back.effort());
      beginning = new Ending(back.ending().kind(), 0 - back.ending().at(), back.ending().index());
    }
    double accuracy = Math.min(1e-6, 30 * scale().relative(effort.stiffSteps() > 0));
    var making =
        new Trajectory.Making(
            effort, accuracy, run.hasSlid(), run.segments(steps.mesh()[steps.mesh().length - 1]));
    return new Trajectory(
        observer, steps, beginning, run.ending(), making, () -> endlessRun(from, to, initial));
  }

  private Run run(double from, double to, Step initial) {
    Schedule schedule = new Schedule(system.dynamics.events(), from, to);
    Run run = new Run(system, scale(), schedule, initial, to - from);
    run.advance(to, Integer.MAX_VALUE);
    return run;
  }

  /** A steady state is asked for to full accuracy, whatever tolerance the span has. */
  private Run endlessRun(double from, double to, Step initial) {
    Schedule schedule = new Schedule(system.dynamics.events(), from, Double.POSITIVE_INFINITY);
    ErrorScale scale = new ErrorScale(Tolerance.DEFAULT, slackening, system.size);
    return new Run(system, scale, schedule, initial, to > from ? to - from : 1);
  }

  private ErrorScale scale() {
    return new ErrorScale(tolerance, slackening, system.size);
  }

  private static Steps trusted(Run run) {
    Steps steps = run.steps();
    double end = run.ending().at();
    return run.ending().kind() == Ending.Kind.UNBOUNDED
        ? steps.until(end - DOUBTFUL_END * (end - steps.mesh()[0]))
        : steps;
  }

  private synchronized InitialValueSolver reversed() {
    if (reversed == null) {
      reversed =
          new InitialValueSolver(
              new CompiledSystem(system.dynamics.reversed()), observer, tolerance, slackening);
    }
    return reversed;
  }
}
