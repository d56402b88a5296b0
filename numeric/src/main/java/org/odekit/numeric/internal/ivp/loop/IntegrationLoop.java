package org.odekit.numeric.internal.ivp.loop;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.ivp.events.CrossingDetector;
import org.odekit.numeric.internal.ivp.events.EventFirer;
import org.odekit.numeric.internal.ivp.events.EventSchedule;
import org.odekit.numeric.internal.ivp.events.ModeSelector;
import org.odekit.numeric.internal.ivp.history.History;
import org.odekit.numeric.internal.ivp.step.GeneratedStep;
import org.odekit.numeric.internal.ivp.step.StepResult;
import org.odekit.numeric.internal.ivp.system.Ending;
import org.odekit.numeric.internal.ivp.system.MeasuredInput;
import org.odekit.numeric.internal.ivp.system.SlotLayout;
import org.odekit.numeric.internal.ivp.system.VectorField;
import org.odekit.numeric.internal.progress.Progress;

/**
 * Integrates one case after another, in arrays that it reuses: smooth pieces, with a restart at
 * every knot, switch and event. It stops before each generated step, so that a {@link
 * LaneScheduler} can take those of many cases together. For one thread.
 */
public final class IntegrationLoop {

  public final VectorField field;
  public final StepResult result;
  public final CrossingDetector crossings;
  public final ModeSelector modes;
  public final EventFirer events;
  public final ErrorBounds bounds;

  private final double[] slots;
  private final SlotLayout layout;
  private final StepController controller = new StepController();
  private final ErrorScale scale;
  private final StepGuard guard;
  private final StepSource source;
  private final StepJudge judge;
  private final Recovery recovery;
  private final @Nullable History history;

  /** Null where there is no algebra. */
  private final @Nullable ConstraintKeeper keeper;

  private final RestartSequence restarts;
  private final StepWatcher[] followers;
  private final boolean hasSurfaces;
  private final boolean records;

  /** Whether nothing needs to see the knots of the inputs. */
  private final boolean passesKnots;

  private final PaceReview pace;

  private double from;
  private double to;
  private double span;

  /** The time at which the present piece must end, and the time from its origin to there. */
  private double pause;

  private double pauseOffset;

  /** The next time that a watcher asks for. */
  private double wanted;

  /** From the run's start to the piece's origin. */
  private double elapsedAtOrigin;

  private boolean running;
  private boolean arrives;
  private boolean wasClear;
  private boolean retake;
  private boolean stalled;

  private @Nullable Ending ending;

  /** A single run's steps always have a dense output. */
  public IntegrationLoop(CompiledIntegrator integrator, List<? extends StepWatcher> watchers) {
    bounds = integrator.bounds();
    field = new VectorField(integrator.system());
    slots = field.slots;
    layout = field.layout;
    result = new StepResult(layout.size);
    crossings =
        new CrossingDetector(integrator.events(), field, result, bounds.stiff(), bounds.absolute());
    modes = new ModeSelector(integrator.events(), field, crossings);
    events = new EventFirer(integrator.events(), field, modes);
    scale = new ErrorScale(field, bounds);
    guard = new StepGuard(field, result, scale);
    source = new StepSource(integrator, field, result);
    keeper =
        field.system.constraints.isEmpty()
            ? null
            : new ConstraintKeeper(field, result, bounds, modes, events, scale.peaks);
    recovery = new Recovery(field, result, crossings, source, keeper);
    history =
        field.system.lags.isEmpty()
            ? null
            : new History(field, result, 3 * bounds.stiff(), bounds.absolute());
    judge = new StepJudge(this, controller, scale, guard, source, history, keeper);
    restarts = new RestartSequence(this, scale, guard, history, watchers);
    followers = watchers.stream().filter(StepWatcher::followsSteps).toArray(StepWatcher[]::new);
    hasSurfaces = !field.system.surfaces.isEmpty();
    records = !integrator.forSweep();
    passesKnots =
        followers.length == 0
            && history == null
            && keeper == null
            && field.system.dynamics.inputs().stream().allMatch(MeasuredInput::isContinuous);
    pace = new PaceReview(field.system.dynamics);
  }

  /**
   * Starts a case from the states and parameters in the slots, and fires the events due at once.
   *
   * @param end where the events stop; it may be infinite
   * @param length the length of time that is of interest, which sets the scale of the first steps
   */
  public void begin(double start, double end, double length) {
    Progress.checkpoint();
    from = start;
    to = end;
    span = length;
    pace.reset();
    restarts.reset();
    retake = false;
    wasClear = false;
    stalled = false;

    ending = null;
    running = true;
    field.reset(start);
    controller.reset(length);
    scale.reset();
    crossings.reset();
    events.reset(start, end);
    recovery.reset();
    source.requireDense(records || history != null);
    if (history != null) {
      history.reset(length);
    }
    if (keeper != null) {
      keeper.reset();
    }
    guard.anchorTotals();
    int undefined = VectorField.firstUndefined(slots, SlotLayout.STATES, layout.size);
    if (undefined >= 0) {
      end(Ending.Kind.UNDEFINED, undefined);
    } else {
      restart(true, RestartSequence.JUMPS);
    }
  }

  /** Takes the case that was begun to its end. */
  public void run() {
    for (GeneratedStep step = proceed(); step != null; step = resume()) {
      step.take(field, result);
    }
  }

  /** Goes on until a generated step is wanted from the slots; null once the case has ended. */
  public @Nullable GeneratedStep proceed() {
    while (running) {
      if (!retake && !prepare()) {
        recover();
        continue;
      }
      retake = false;
      GeneratedStep step = source.generated(controller.isStiff(), controller.steps());
      if (step != null) {
        return step;
      }
      takeByLibrary();
    }
    return null;
  }

  /** Goes on once the wanted step is in the result. */
  public @Nullable GeneratedStep resume() {
    if (hasSurfaces && Double.isNaN(result.values()[StepResult.LEEWAY]) && !controller.isTrying()) {
      // Only the library's steps let one branch stand in for another that is undefined.
      takeByLibrary();
    } else {
      judge();
    }
    return proceed();
  }

  /**
   * Accepts a step in which nothing happens, or which ends at the mere corner of an input, and puts
   * the next one's clock and size into the slots. The caller keeps the states. False if the step
   * needs {@link #resume} after all.
   */
  boolean cruise(double leeway) {
    double size = slots[layout.stepSize];
    if ((arrives && !isMereCorner(pause))
        || followers.length > 0
        || !judge.letsPass()
        || PaceReview.isDue(controller.steps() + 1)
        || size < 64 * leastStep()
        || recovery.isLeaping()) {
      return false;
    }
    controller.accept(size, leeway, arrives);
    scale.afterStep(0);
    wasClear = true;
    if (arrives) {
      field.setClock(pause, 0);
      elapsedAtOrigin = pause - from;
      schedulePause();
    } else {
      slots[SlotLayout.OFFSET] += size;
    }
    prepare();
    return true;
  }

  /** Whether only an input bends at this time, so that the rates and the modes stand. */
  private boolean isMereCorner(double time) {
    double latest = time + EventSchedule.slack(time);
    return passesKnots && wanted > latest && events.nextDue() > latest;
  }

  double[] peaks() {
    return scale.peaks;
  }

  private void takeByLibrary() {
    source.library(controller.isStiff()).take(field, result);
    if (records) {
      Progress.reached(elapsed() / span);
    }
    judge();
  }

  /** The shortest step that still moves the offset by enough to be measured. */
  private double leastStep() {
    double digits = 0x1p-48 * Math.abs(slots[SlotLayout.OFFSET]);
    return digits > 1e-40 * span ? digits : 1e-40 * span;
  }

  /** Puts the next step's size and tolerance into the slots; false if no step is short enough. */
  private boolean prepare() {
    if (stalled || !(controller.size() >= leastStep())) {
      return false;
    }
    double room = pauseOffset - slots[SlotLayout.OFFSET];
    double size = controller.propose(room, to - field.time());
    double allowed = history == null ? size : history.prepare(size);
    if (allowed < size) {
      controller.shorten(allowed);
    }
    arrives = allowed == room;
    slots[layout.stepSize] = allowed;
    slots[layout.relativeTolerance] = scale.relative(controller.isStiff());
    return true;
  }

  private void judge() {
    StepJudge.Outcome outcome = judge.judge(elapsed(), span, arrives);
    if (outcome != StepJudge.Outcome.ACCEPTED) {
      retake = outcome == StepJudge.Outcome.RETAKEN;
      return;
    }
    boolean clear = result.values()[result.clearance] > 0;
    boolean crosses = !clear && crossings.find(elapsed(), wasClear);
    wasClear = clear;
    follow(crosses);
    if (PaceReview.isDue(controller.steps()) || recovery.isLeaping()) {
      review();
    }
  }

  /** Moves along the step in the result, to its end or to the crossing found in it. */
  private void follow(boolean crosses) {
    double part = crosses ? crossings.part() : 1;
    for (StepWatcher follower : followers) {
      follower.afterStep(this, part);
    }
    if (history != null) {
      history.record();
    }
    double[] values = result.values();
    double[] peaks = scale.peaks;
    for (int i = 0; i < layout.size; i++) {
      double state = part < 1 ? result.state(slots, i, part) : values[StepResult.STATES + i];
      slots[SlotLayout.STATES + i] = state;
      slots[layout.rates + i] = values[result.rates + i];
      if (Math.abs(state) > peaks[i]) {
        peaks[i] = Math.abs(state);
      }
    }
    slots[SlotLayout.OFFSET] += part * slots[layout.stepSize];
    scale.afterStep(elapsed());
    if (crosses || arrives) {
      endPiece(crosses, part);
    }
    if (history != null && running && history.readsTheFuture()) {
      end(Ending.Kind.FUTURE, -1);
    }
  }

  private void endPiece(boolean crosses, double part) {
    boolean scheduled =
        (arrives && part == 1) || field.time() >= pause - EventSchedule.slack(pause);
    if (scheduled) {
      field.setClock(pause, 0);
    } else {
      field.moveOrigin();
    }
    elapsedAtOrigin = slots[SlotLayout.ORIGIN] - from;
    if (crosses) {
      modes.land(scale.peaks, elapsed());
    } else if (wasClear && isMereCorner(slots[SlotLayout.ORIGIN])) {
      schedulePause();
      return;
    }
    boolean bends =
        history != null && (crosses ? field.feelsMode(crossings.surface()) : field.isAtKnot());
    restart(
        crosses || pause < to || hasReached(nextScheduled()) || field.isAtKnot(),
        bends ? RestartSequence.BENDS : RestartSequence.SMOOTH);
    if (!scheduled) {
      reviewRestarts();
    }
  }

  /** The next time at which an event is due or an input has a knot; infinity if there is none. */
  public double nextScheduled() {
    double event = events.nextDue();
    double knot = field.nextKnot();
    return event < knot ? event : knot;
  }

  /** Begins a piece at the field's origin. */
  private void restart(boolean mayFire, int breakOrder) {
    elapsedAtOrigin = slots[SlotLayout.ORIGIN] - from;
    wanted = restarts.pass(mayFire, breakOrder);
    running &= wanted < Double.POSITIVE_INFINITY;
    if (running) {
      schedulePause();
      field.renewRates();
      source.followRegime();
    }
  }

  private void schedulePause() {
    double time = slots[SlotLayout.ORIGIN];
    double scheduled = nextScheduled();
    pause = scheduled < wanted - EventSchedule.slack(wanted) ? scheduled : wanted;
    pause = pause > time ? pause : Math.nextUp(time);
    pauseOffset = pause - time;
    controller.allow(1e-15 * elapsedAtOrigin + 4 * leastStep());
  }

  private void review() {
    Progress.checkpoint();
    stalled =
        recovery.isLeaping() ? !recovery.goesOn(controller.size()) : pace.hasStalled(elapsed());
    if (running && pace.isExhausted(controller.steps())) {
      end(Ending.Kind.TOO_MANY_STEPS, -1);
    }
  }

  private void reviewRestarts() {
    if (running && pace.chatters(elapsed(), (Double.isFinite(to) ? to : pause) - field.time())) {
      end(Ending.Kind.CHATTER, restarts.recentEvent());
    }
  }

  /** No step could be taken: finds a way on, or ends the run. */
  private void recover() {
    double room = pauseOffset - slots[SlotLayout.OFFSET];
    Recovery.Way way = recovery.find(leastStep(), room, elapsed(), span, stalled);
    stalled = false;
    controller.turnExplicit();
    arrives = slots[layout.stepSize] == room;
    if (way == Recovery.Way.NONE) {
      end(Ending.Kind.TOO_MANY_STEPS, -1);
    } else if (way == Recovery.Way.ROOT_ENDS && keeper != null) {
      end(Ending.Kind.FOLD, keeper.culprit());
    } else if (way != Recovery.Way.RESTART) {
      follow(way == Recovery.Way.TO_SURFACE);
    }
    if (running && way != Recovery.Way.TO_SURFACE) {
      field.moveOrigin();
      guard.anchorTotals();
      restart(true, RestartSequence.JUMPS);
      reviewRestarts();
    }
  }

  /** Ends the case where it stands. */
  public void end(Ending.Kind kind, int index) {
    ending = new Ending(kind, field.time(), index);
    running = false;
  }

  /** The time since the case began. */
  public double elapsed() {
    return elapsedAtOrigin + slots[SlotLayout.OFFSET];
  }

  /** Whether the present instant is, but for rounding, no earlier than a time. */
  public boolean hasReached(double time) {
    double now = slots[SlotLayout.ORIGIN];
    return time <= now + EventSchedule.slack(now);
  }

  /** The time at a part of the step that the watchers are being shown. */
  public double timeAt(double part) {
    return part == 1 && arrives
        ? pause
        : slots[SlotLayout.ORIGIN] + (slots[SlotLayout.OFFSET] + part * slots[layout.stepSize]);
  }

  /** Why the case ended before its watchers were done; null if it has not. */
  public @Nullable Ending ending() {
    return ending;
  }

  /** Present if the case ended because no step was short enough. */
  public Optional<Breakdown> breakdown() {
    return recovery.breakdown();
  }

  public Effort effort() {
    return controller.effort(Math.max(0, restarts.count()));
  }

  public int steps() {
    return controller.steps();
  }

  public int restarts() {
    return restarts.count();
  }

  /** Whether nothing that happened early in the run has yet to arrive through a delay. */
  public boolean hasCaughtUp() {
    return history == null || history.readsRecently();
  }

  /** Whether the states' rates have differed anywhere from what their formulas give. */
  public boolean hasSlid() {
    return restarts.hasSlid() || field.system.clamps;
  }
}
