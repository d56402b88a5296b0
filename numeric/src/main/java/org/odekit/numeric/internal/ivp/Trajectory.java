package org.odekit.numeric.internal.ivp;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.numeric.internal.ivp.limit.Tendency;
import org.odekit.numeric.internal.ivp.loop.Effort;
import org.odekit.numeric.internal.ivp.system.Ending;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** A solution, as far as it goes. It never changes, and many threads may read it. */
public final class Trajectory {
  /**
   * How a solution came about.
   *
   * @param accuracy relative; differences below it mean nothing
   * @param slid whether it slides along a surface anywhere
   */
  record Making(Effort effort, double accuracy, boolean slid, List<Segment> segments) {}

  /** The state from which a solution was found, with the parameters before any event. */
  record Start(double time, double[] state, double[] parameters) {}

  private final InitialValueSolver solver;
  private final Start start;
  private final SolvedSteps steps;
  private final Ending beginning;
  private final Ending ending;
  private final Making making;

  Trajectory(
      InitialValueSolver solver,
      Start start,
      SolvedSteps steps,
      Ending beginning,
      Ending ending,
      Making making) {
    this.solver = solver;
    this.start = start;
    this.steps = steps;
    this.beginning = beginning;
    this.ending = ending;
    this.making = making;
  }

  /** Where it begins: the span's start, unless it fails on the way back to there. */
  public double from() {
    return steps.mesh()[0];
  }

  /** How far it can be trusted. */
  public double to() {
    return steps.mesh()[steps.mesh().length - 1];
  }

  public Ending beginning() {
    return beginning;
  }

  public Ending ending() {
    return ending;
  }

  /** The ends of the steps. */
  public double[] mesh() {
    double[] all = steps.mesh();
    return IntStream.range(0, all.length)
        .filter(i -> i == 0 || all[i] > all[i - 1])
        .mapToDouble(i -> all[i])
        .toArray();
  }

  public Effort effort() {
    return making.effort();
  }

  /** The parts between restarts, from where the state was given on. */
  public List<Segment> segments() {
    return making.segments();
  }

  /** The state at a time; at an event's instant, the one after it. */
  public double[] state(double time) {
    return steps.state(time);
  }

  /**
   * A formula along the solution. It may hold the variable, the states and their rates (as primed
   * symbols), the parameters, the inputs and their slopes, and constants.
   */
  public Curve curve(Expr formula, ToDoubleFunction<Sym> constants) {
    return solver
        .reader()
        .curve(formula, constants, start, steps, making.slid(), making.accuracy());
  }

  /** What such a formula tends to, found by going on past the span. */
  public Tendency limit(Expr formula, ToDoubleFunction<Sym> constants) {
    return integralToInfinity(formula, constants, Double.NaN);
  }

  /** What its integral from a time on tends to. The time is no earlier than the given state's. */
  public Tendency integralToInfinity(Expr formula, ToDoubleFunction<Sym> constants, double since) {
    if (ending.kind() != Ending.Kind.COMPLETE) {
      return new Tendency(Tendency.Kind.ENDS, Double.NaN, ending);
    }
    return solver.tendency(start, to(), formula, constants, since);
  }
}
