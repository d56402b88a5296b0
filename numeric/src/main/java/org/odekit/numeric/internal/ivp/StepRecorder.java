package org.odekit.numeric.internal.ivp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.odekit.numeric.internal.curve.SwitchingSurface;
import org.odekit.numeric.internal.ivp.loop.IntegrationLoop;
import org.odekit.numeric.internal.ivp.loop.StepWatcher;
import org.odekit.numeric.internal.ivp.step.DenseOutput;
import org.odekit.numeric.internal.ivp.step.StepResult;
import org.odekit.numeric.internal.ivp.system.Ending;
import org.odekit.numeric.internal.ivp.system.SlotLayout;
import org.odekit.numeric.internal.ivp.system.VectorField;

/** Keeps the steps of one run, and the segments between its restarts. */
final class StepRecorder implements StepWatcher {
  /** About 640 MB. */
  private static final long MOST_STORED_NUMBERS = 80_000_000;

  /** Enough to tell why a run broke down, where nothing else is wanted of its steps. */
  private static final int RECENT_STEPS = 10_000;

  private final List<SolvedStep> steps = new ArrayList<>();

  /** Each has yet to be given its end. */
  private final List<Segment> restarts = new ArrayList<>();

  private final boolean keepsAll;
  private double to;
  private long stored;
  private int lastRestart = -1;
  private SolvedStep.Setting setting = SolvedStep.Setting.of(new double[0]);
  private boolean slides;

  /**
   * A step's dense output.
   *
   * @param numbers for each state, its two ends and its bulges
   */
  private record Polynomial(double origin, double offset, double size, double[] numbers)
      implements SolvedStep.Path {
    private static final int PER_STATE = 2 + DenseOutput.BULGES;

    @Override
    public double state(int index, double time) {
      int first = PER_STATE * index;
      double part = ((time - origin) - offset) / size;
      return DenseOutput.value(numbers[first], numbers[first + 1], numbers, first + 2, part);
    }
  }

  /** Records up to a time. With no end it keeps only the recent steps, and prolongs no run. */
  StepRecorder(double to) {
    this.to = to;
    keepsAll = Double.isFinite(to);
  }

  @Override
  public double nextTime() {
    return to;
  }

  @Override
  public boolean followsSteps() {
    return true;
  }

  @Override
  public void afterStep(IntegrationLoop loop, double part) {
    double from = steps.isEmpty() ? loop.field.time() : steps.get(steps.size() - 1).to();
    double end = Math.min(to, loop.timeAt(part));
    if (!(end > from)) {
      return;
    }
    double[] slots = loop.field.slots;
    double[] values = loop.result.values();
    int size = loop.field.layout.size;
    double[] numbers = new double[Polynomial.PER_STATE * size];
    for (int i = 0; i < size; i++) {
      int first = Polynomial.PER_STATE * i;
      numbers[first] = slots[SlotLayout.STATES + i];
      numbers[first + 1] = values[StepResult.STATES + i];
      System.arraycopy(values, loop.result.bulges(i), numbers, first + 2, DenseOutput.BULGES);
    }
    Polynomial path =
        new Polynomial(
            slots[SlotLayout.ORIGIN],
            slots[SlotLayout.OFFSET],
            slots[loop.field.layout.stepSize],
            numbers);
    steps.add(new SolvedStep(from, end, path, setting));
    stored += numbers.length;
    if (keepsAll && stored > MOST_STORED_NUMBERS) {
      loop.end(Ending.Kind.TOO_MANY_STEPS, -1);
    } else if (!keepsAll && (steps.size() > RECENT_STEPS || stored > MOST_STORED_NUMBERS / 10)) {
      steps.subList(0, steps.size() / 2).clear();
      stored /= 2;
    }
  }

  @Override
  public void afterEvents(IntegrationLoop loop) {
    VectorField field = loop.field;
    double time = field.slots[SlotLayout.ORIGIN];
    if (!steps.isEmpty() && steps.get(steps.size() - 1).from() < time) {
      steps.set(steps.size() - 1, steps.get(steps.size() - 1).until(time));
    }
    int fired = loop.events.firedCount();
    if (keepsAll && loop.restarts() > lastRestart) {
      lastRestart = loop.restarts();
      List<Integer> log = IntStream.range(0, fired).mapToObj(loop.events::fired).toList();
      restarts.add(new Segment(time, time, log));
    }
    if (fired > 0 || slides || field.regime().slides() || steps.isEmpty()) {
      slides = field.regime().slides();
      double[] parameters =
          Arrays.copyOfRange(field.slots, field.layout.parameters, field.layout.levels);
      VectorField kept = slides ? field.copy() : null;
      setting =
          kept == null
              ? SolvedStep.Setting.of(parameters)
              : new SolvedStep.Setting(parameters, (at, state) -> slides(kept.copy(), at, state));
    }
    to = loop.hasReached(to) ? Double.POSITIVE_INFINITY : to;
  }

  private static List<SolvedStep.Slide> slides(VectorField field, double time, double[] state) {
    double[] at = field.trialSlots(time - field.slots[SlotLayout.ORIGIN]);
    System.arraycopy(state, 0, at, SlotLayout.STATES, state.length);
    double[] tracks = field.tracks(at);
    List<SwitchingSurface> surfaces = field.system.surfaces;
    return IntStream.range(0, surfaces.size())
        .filter(field::slidesAlong)
        .mapToObj(
            j ->
                new SolvedStep.Slide(
                    surfaces.get(j), field.mode(j), tracks[2 * field.regime().shareTrack(j)]))
        .toList();
  }

  /** The steps up to a time, closed by the state there, which events may have changed. */
  SolvedSteps steps(double time, double[] state) {
    List<SolvedStep> closed = new ArrayList<>(steps);
    closed.removeIf(step -> step.from() >= time);
    if (!closed.isEmpty()) {
      closed.set(closed.size() - 1, closed.get(closed.size() - 1).until(time));
    }
    closed.add(SolvedStep.instant(time, state, setting));
    return new SolvedSteps(closed, state.length);
  }

  /** The segments that begin no later than the given end. */
  List<Segment> segments(double end) {
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < restarts.size() && restarts.get(i).from() <= end; i++) {
      double until = i + 1 < restarts.size() ? Math.min(end, restarts.get(i + 1).from()) : end;
      segments.add(new Segment(restarts.get(i).from(), until, restarts.get(i).fired()));
    }
    return List.copyOf(segments);
  }
}
