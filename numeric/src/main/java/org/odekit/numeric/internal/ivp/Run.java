package org.odekit.numeric.internal.ivp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.ivp.Stepper.Stride;
import org.odekit.numeric.internal.ivp.Switching.Crossing;

/** One solution in the making: smooth stretches, with a restart at every knot, switch and event. */
final class Run {
  private static final int MOST_STEPS = 1_000_000;
  private static final long MOST_STORED_NUMBERS = 80_000_000;

  /** Progress is reviewed after this many steps, and after this many unscheduled restarts. */
  private static final int REVIEW = 1000;

  private final CompiledSystem system;
  private final Field field;
  private final ErrorScale scale;
  private final Stepper stepper;
  private final Switching switching;
  private final Schedule schedule;
  private final Firing firing;

  private final double start;
  private final double span;
  private final List<Step> steps = new ArrayList<>();

  /** Each has yet to be given its end. */
  private final List<Segment> restartPoints = new ArrayList<>();

  private double time;
  private double[] state;
  private Step.Setting setting;
  private @Nullable Ending ending;
  private boolean slid;
  private int restarts;
  private int switches;
  private double timeAtSwitchReview;
  private int stepsSinceReview;
  private double timeAtStepReview;

  /**
   * Starts a solution and fires the events that are due at once.
   *
   * @param span the length of time that is of interest, which sets the scale of the first steps
   */
  Run(CompiledSystem system, ErrorScale scale, Schedule schedule, Step initial, double span) {

    this.system = system;
    this.scale = scale;
    this.schedule = schedule;
    this.span = span;
    start = initial.from();
    time = start;
    timeAtSwitchReview = start;
    timeAtStepReview = start;
    state = initial.state(start);
    setting = initial.setting();
    field = new Field(system, setting.parameters());
    stepper = new Stepper(system, field, scale, span);
    switching = new Switching(system, field, scale);
    firing = new Firing(system, field, switching, schedule);

    if (Field.firstUndefined(state) >= 0) {
      ending = new Ending(Ending.Kind.UNDEFINED, start, Field.firstUndefined(state));
    } else {
      restart();
    }
  }

  /** Goes on to a time, unless the solution ends first or has by then taken so many steps. */
  void advance(double to, int stepBudget) {
    int mostSteps = Math.min(stepBudget, MOST_STEPS);
    while (ending == null && time < to) {
      if (effort().steps() >= mostSteps || steps.size() * 6L * system.size > MOST_STORED_NUMBERS) {
        ending = new Ending(Ending.Kind.TOO_MANY_STEPS, time, -1);
        return;
      }
      double stop = nextStop();
      double limit = stop >= to - Schedule.SAME_INSTANT * Math.abs(to) ? to : stop;
      Optional<Stride> stride =
          hasStalled() ? Optional.empty() : stepper.step(time, state, limit, setting);
      if (stride.isEmpty()) {
        recover(to);
      } else if (!follow(stride.get(), to)
          && time >= stop - Schedule.SAME_INSTANT * Math.abs(stop)) {
        restart();
      }
    }
  }

  /** The next time at which an event is due or an input has a knot; infinity if there is none. */
  double nextStop() {
    double stop = schedule.next();
    for (Input input : system.dynamics.inputs()) {
      stop = Math.min(stop, input.nextKnot(time));
    }
    return Math.max(stop, Math.nextUp(time));
  }

  /** Steps that are too short to change the state are all accepted, and get nowhere. */
  private boolean hasStalled() {
    if (++stepsSinceReview < 5 * REVIEW) {
      return false;
    }
    boolean stalled = time - timeAtStepReview < 1e-9 * (time - start);
    stepsSinceReview = 0;
    timeAtStepReview = time;
    return stalled;
  }

  /** Moves along a step as far as its modes hold; true if it has restarted at their end. */
  private boolean follow(Stride stride, double to) {
    scale.note(stride.end());
    Step step = stride.step();
    Crossing crossing = switching.firstCrossing(step).orElse(null);
    time = crossing == null ? step.to() : crossing.time();
    state = time == step.to() ? stride.end() : step.state(time);
    steps.add(crossing == null ? step : step.until(time));
    if (crossing != null) {
      switching.land(crossing, state);
      restart();
      reviewSwitching(to);
    }
    return crossing != null;
  }

  private void restart() {
    restarts++;
    field.readInputs(time);
    scale.note(state);
    switching.beginInstant(time, state);
    List<Integer> fired = new ArrayList<>();
    ending = firing.fire(time, state, fired).orElse(null);
    restartPoints.add(new Segment(time, time, List.copyOf(fired)));
    switching.endInstant();
    setting = field.setting();
    slid |= system.clamps || !field.sliding().isEmpty();
    if (ending == null && !field.isDetermined(time, state)) {
      ending = new Ending(Ending.Kind.CHATTER, time, -1);
    }
  }

  /** Gives up once the rest of the way would take more restarts than there may be steps. */
  private void reviewSwitching(double to) {
    if (++switches % REVIEW == 0) {
      int event =
          restartPoints
              .subList(Math.max(0, restartPoints.size() - 4), restartPoints.size())
              .stream()
              .flatMap(recent -> recent.fired().stream())
              .findFirst()
              .orElse(-1);
      if (ending == null && to - time > (time - timeAtSwitchReview) * (MOST_STEPS / REVIEW)) {
        ending = new Ending(Ending.Kind.CHATTER, time, event);
      }
      timeAtSwitchReview = time;
    }
  }

  /** No step could be taken: finds a way on, or ends the run. */
  private void recover(double to) {
    double grain = stepper.leastStep(time);
    Breakdown breakdown = new Breakdown(field, time, state, grain);
    if (Field.firstUndefined(field.rates(time, state)) >= 0) {
      OptionalDouble later = breakdown.regularStart(span);
      if (later.isPresent()) {
        steps.add(Step.instant(time, state, setting).until(Math.min(to, later.getAsDouble())));
        time = Math.min(to, later.getAsDouble());
        switching.chooseModes(time, state);
        return;
      }
    } else {
      // The trouble may lie on a surface that is about to be reached, such as an empty tank's.
      Step tangent =
          breakdown.tangent(
              Math.min(to - time, Math.max(1e3 * grain, 1e-10 * (time - start))), setting);
      if (switching.firstCrossing(tangent).isPresent()) {
        follow(new Stride(tangent, tangent.state(tangent.to())), to);
        return;
      }
      Optional<double[]> after =
          breakdown
              .exhausted()
              .or(() -> breakdown.isTimeless() ? stepper.leap(time, state) : Optional.empty());
      if (after.isPresent() && !Arrays.equals(after.get(), state)) {
        state = after.get();
        restart();
        reviewSwitching(to);
        return;
      }
    }
    Steps history = steps();
    ending = breakdown.ending(start, history::state);
    state = breakdown.finalState();
  }

  /** The steps so far, closed by the present instant, at which events may have changed things. */
  Steps steps() {
    List<Step> closed = new ArrayList<>(steps);
    closed.add(Step.instant(time, state, setting));
    return new Steps(closed);
  }

  /** Frees the steps so far. */
  void forget() {
    steps.clear();
    restartPoints.clear();
  }

  Ending ending() {
    return ending == null ? Ending.complete(time) : ending;
  }

  Effort effort() {
    return stepper.effort(restarts - 1);
  }

  boolean hasSlid() {
    return slid;
  }

  /** The segments that begin no later than the given end. */
  List<Segment> segments(double end) {
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < restartPoints.size() && restartPoints.get(i).from() <= end; i++) {
      double to =
          i + 1 < restartPoints.size() ? Math.min(end, restartPoints.get(i + 1).from()) : end;
      segments.add(new Segment(restartPoints.get(i).from(), to, restartPoints.get(i).fired()));
    }
    return List.copyOf(segments);
  }
}
