package org.odekit.numeric.internal.ivp;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.odekit.numeric.internal.curve.Curve;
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

  private final Observer observer;
  private final Steps steps;
  private final Ending beginning;
  private final Ending ending;
  private final Making making;
  private final Supplier<Run> endlessRun;

  Trajectory(
      Observer observer,
      Steps steps,
      Ending beginning,
      Ending ending,
      Making making,
      Supplier<Run> endlessRun) {
    this.observer = observer;
    this.steps = steps;
    this.beginning = beginning;
    this.ending = ending;
    this.making = making;
    this.endlessRun = endlessRun;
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
    return Arrays.stream(steps.mesh()).distinct().toArray();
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
    return observer.curve(formula, constants, steps, making.slid(), making.accuracy());
  }

  /** What such a formula tends to, found by going on past the span. */
  public Limit limit(Expr formula, ToDoubleFunction<Sym> constants) {
    if (ending.kind() != Ending.Kind.COMPLETE && ending.kind() != Ending.Kind.OVERFLOW) {
      return new Limit(Limit.Kind.ENDS, Double.NaN, ending);
    }
    return new SteadyState(observer, formula, constants, endlessRun.get()).find(to());
  }
}
