package org.odekit.numeric.internal.ivp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.ivp.limit.LimitWatcher;
import org.odekit.numeric.internal.ivp.limit.Tendency;
import org.odekit.numeric.internal.ivp.loop.CompiledIntegrator;
import org.odekit.numeric.internal.ivp.loop.Effort;
import org.odekit.numeric.internal.ivp.loop.ErrorBounds;
import org.odekit.numeric.internal.ivp.loop.IntegrationLoop;
import org.odekit.numeric.internal.ivp.system.Dynamics;
import org.odekit.numeric.internal.ivp.system.Ending;
import org.odekit.numeric.internal.ivp.system.Observables;
import org.odekit.numeric.internal.ivp.system.SlotLayout;
import org.odekit.numeric.internal.ivp.system.Tolerance;
import org.odekit.numeric.internal.ivp.system.VectorField;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** A system prepared for single runs from any state, with any parameters. Safe for many threads. */
public final class InitialValueSolver {
  /** How much looser the tolerances of {@link #rougher} are. */
  public static final double ROUGHNESS = 30;

  /** The part of the way to a blow-up over which the error in its time swamps the values. */
  private static final double DOUBTFUL_END = 1e-7;

  private final Dynamics dynamics;
  private final Collection<Sym> observed;
  private final CompiledIntegrator integrator;
  private final TrajectoryReader reader;
  private @Nullable InitialValueSolver reversed;

  /** How one run went. */
  private record Course(
      IntegrationLoop loop, StepRecorder recorder, SolvedSteps steps, Ending ending) {}

  /** Every state keeps its digits, however far it decays. */
  public InitialValueSolver(Dynamics dynamics, Tolerance tolerance) {
    this(dynamics, tolerance, dynamics.states());
  }

  /** Only the observed states keep their digits far below their own peaks, if that is costly. */
  public InitialValueSolver(Dynamics dynamics, Tolerance tolerance, Collection<Sym> observed) {
    this(
        compile(dynamics, observed, ErrorBounds.forSingleRun(tolerance)),
        new TrajectoryReader(dynamics),
        observed);
  }

  private InitialValueSolver(
      CompiledIntegrator integrator, TrajectoryReader reader, Collection<Sym> observed) {
    this.dynamics = reader.dynamics();
    this.observed = observed;
    this.integrator = integrator;
    this.reader = reader;
  }

  private static CompiledIntegrator compile(
      Dynamics dynamics, Collection<Sym> observed, ErrorBounds bounds) {
    Observables observables = new Observables();
    observed.forEach(observables::value);
    return CompiledIntegrator.of(dynamics, observables, bounds, false);
  }

  /**
   * The same solver with looser tolerances. An answer that differs between the two hangs on the
   * integrator's errors, as in a chaotic system.
   */
  public InitialValueSolver rougher() {
    return new InitialValueSolver(integrator.loosened(ROUGHNESS), reader, observed);
  }

  public Trajectory solve(double from, double to, double[] state, double[] parameters) {
    return solveAround(from, from, to, state, parameters);
  }

  /** Solves both ways from a state given at a later start. Events act only from there on. */
  public Trajectory solveAround(
      double from, double start, double end, double[] state, double[] parameters) {
    double to = Math.max(start, end);
    if (!(Double.isFinite(from) && Double.isFinite(to) && from <= to)) {
      throw new IllegalArgumentException("a span cannot run from " + from + " to " + to);
    }
    Trajectory.Start initial = new Trajectory.Start(start, state.clone(), parameters.clone());
    Course forward = record(initial, to, to - from);
    SolvedSteps steps = forward.steps();
    Effort effort = forward.loop().effort();
    Ending beginning = Ending.complete(from);
    if (start > from) {
      Course back =
          reversed()
              .record(new Trajectory.Start(0 - start, state, parameters), 0 - from, to - from);
      steps = steps.after(back.steps());
      effort = effort.plus(back.loop().effort());
      beginning = new Ending(back.ending().kind(), 0 - back.ending().at(), back.ending().index());
    }
    var making =
        new Trajectory.Making(
            effort,
            integrator.bounds().accuracy(effort.stiffSteps() > 0),
            forward.loop().hasSlid(),
            forward.recorder().segments(steps.mesh()[steps.mesh().length - 1]));
    return new Trajectory(this, initial, steps, beginning, forward.ending(), making);
  }

  /** Wraps a solution that was found in another way, and is smooth between the mesh points. */
  public Trajectory adopt(
      double[] mesh, DoubleFunction<double[]> path, double[] parameters, double accuracy) {
    List<SolvedStep> steps = new ArrayList<>();
    SolvedStep.Setting setting = SolvedStep.Setting.of(parameters);
    for (int i = 0; i + 1 < mesh.length; i++) {
      steps.add(new SolvedStep(mesh[i], mesh[i + 1], (k, at) -> path.apply(at)[k], setting));
    }
    double to = mesh[mesh.length - 1];
    var making =
        new Trajectory.Making(
            new Effort(steps.size(), 0, 0),
            accuracy,
            false,
            List.of(new Segment(mesh[0], to, List.of())));
    return new Trajectory(
        this,
        new Trajectory.Start(mesh[0], path.apply(mesh[0]), parameters),
        new SolvedSteps(steps, dynamics.states().size()),
        Ending.complete(mesh[0]),
        Ending.complete(to),
        making);
  }

  TrajectoryReader reader() {
    return reader;
  }

  private Course record(Trajectory.Start start, double to, double span) {
    StepRecorder recorder = new StepRecorder(to);
    IntegrationLoop loop = new IntegrationLoop(integrator, List.of(recorder));
    return run(loop, recorder, start, to, span);
  }

  /**
   * What a formula tends to or, from a finite time on, its integral. It is asked for to full
   * accuracy, whatever tolerance the span has.
   */
  Tendency tendency(
      Trajectory.Start start,
      double to,
      Expr formula,
      ToDoubleFunction<Sym> constants,
      double since) {
    Observables observables = new Observables();
    Set<Sym> known = new HashSet<>(dynamics.symbols());
    dynamics.states().forEach(state -> known.add(state.primed(1)));
    dynamics
        .inputs()
        .forEach(input -> known.addAll(List.of(input.symbol(), input.symbol().primed(1))));
    dynamics.pasts().forEach(past -> known.add(past.symbol()));
    Map<Sym, Expr> slots = new HashMap<>();
    formula.symbols().stream()
        .filter(symbol -> !known.contains(symbol))
        .forEach(symbol -> slots.put(symbol, observables.constant()));
    Expr subject = formula.substitute(slots);
    LimitWatcher watcher =
        new LimitWatcher(
            Double.isNaN(since)
                ? LimitWatcher.Setup.ofValue(dynamics, observables, subject)
                : LimitWatcher.Setup.ofIntegral(dynamics, observables, subject));
    StepRecorder recorder = new StepRecorder(Double.POSITIVE_INFINITY);
    ErrorBounds bounds = ErrorBounds.forSingleRun(Tolerance.DEFAULT);
    IntegrationLoop loop =
        new IntegrationLoop(
            CompiledIntegrator.of(dynamics, observables, bounds, false),
            List.of(watcher, recorder));
    slots.forEach(
        (symbol, slot) ->
            loop.field.set(loop.field.system.slot((Sym) slot), constants.applyAsDouble(symbol)));
    double end = since > to ? since : to;
    watcher.reset(start.time(), end, Double.isNaN(since) ? end : since);
    Course course = run(loop, recorder, start, Double.POSITIVE_INFINITY, end - start.time());
    Ending ending = course.ending();
    boolean ofTheIntegral =
        ending.index() == dynamics.states().size() && loop.breakdown().isPresent();
    return watcher.verdict(ofTheIntegral ? new Ending(ending.kind(), ending.at(), -1) : ending);
  }

  private Course run(
      IntegrationLoop loop, StepRecorder recorder, Trajectory.Start start, double to, double span) {
    VectorField field = loop.field;
    double[] parameters = start.parameters();
    System.arraycopy(start.state(), 0, field.slots, SlotLayout.STATES, start.state().length);
    System.arraycopy(parameters, 0, field.slots, field.layout.parameters, parameters.length);
    loop.begin(start.time(), to, span > 0 ? span : 1);
    loop.run();
    double[] state = Arrays.copyOfRange(field.slots, SlotLayout.STATES, field.layout.parameters);
    SolvedSteps steps = recorder.steps(field.time(), state);
    Ending ending = Objects.requireNonNullElse(loop.ending(), Ending.complete(field.time()));

    if (loop.breakdown().isPresent()) {
      ending = loop.breakdown().get().ending(start.time(), steps::state);
      steps = recorder.steps(ending.at(), loop.breakdown().get().finalState());
    }
    if (ending.kind() == Ending.Kind.UNBOUNDED) {
      steps = steps.until(ending.at() - DOUBTFUL_END * (ending.at() - start.time()));
    }
    return new Course(loop, recorder, steps, ending);
  }

  private synchronized InitialValueSolver reversed() {
    if (reversed == null) {
      reversed =
          new InitialValueSolver(
              compile(dynamics.reversed(), observed, integrator.bounds()), reader, observed);
    }
    return reversed;
  }
}
