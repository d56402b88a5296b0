package org.odekit.numeric.internal.ivp.limit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.ivp.loop.IntegrationLoop;
import org.odekit.numeric.internal.ivp.loop.StepWatcher;
import org.odekit.numeric.internal.ivp.step.StepResult;
import org.odekit.numeric.internal.ivp.system.Dynamics;
import org.odekit.numeric.internal.ivp.system.Ending;
import org.odekit.numeric.internal.ivp.system.Event;
import org.odekit.numeric.internal.ivp.system.Observables;
import org.odekit.numeric.internal.ivp.system.SlotLayout;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Follows a solution past its span, over windows that double, to see what a quantity tends to. A
 * quantity that stands still is not believed while any state still moves or an event is to come.
 */
public final class LimitWatcher implements StepWatcher {
  /** The first window is the span over 2 to this power. */
  private static final int FIRST_DOUBLING = -6;

  private static final int MOST_DOUBLINGS = 64;

  /** Equations that hold the time itself may have something in store, and are followed this far. */
  private static final int DOUBLINGS_WITH_TIME = 24;

  /** Steps past the span: enough to see a lasting oscillation, and the most that are taken. */
  private static final int AMPLE_STEPS = 20_000;

  private static final int MOST_STEPS = 300_000;

  /** An integrand this small beside its own terms is only the integrator's error. */
  private static final double NOISE = 1e-9;

  private final Setup setup;
  private final WindowTrend quantity = new WindowTrend();
  private final WindowTrend[] states;
  private final @Nullable IntegralGate gate;
  private double start;
  private double span;
  private int doubling;
  private int spanSteps;
  private double windowEnd = Double.POSITIVE_INFINITY;

  /** The integral without what was gathered from noise, and whether the integrand is noise now. */
  private double total;

  private double counted;
  private boolean quiet;
  private double lastSize;

  /** Whether the integrand has sunk into rounding while its tail still counted. */
  private boolean lost;

  /**
   * What to watch.
   *
   * @param index the quantity's number among the values, or its integrand's among the tracks
   * @param timed whether the equations or the quantity hold the time itself
   * @param integral the state that gathers the integral, and the parameter of its gate
   */
  public record Setup(int states, int index, boolean timed, List<Sym> integral) {
    /** For the limit of a formula. */
    public static Setup ofValue(Dynamics dynamics, Observables observables, Expr formula) {
      return new Setup(
          dynamics.states().size(),
          observables.value(formula),
          isTimed(dynamics, formula),
          List.of());
    }

    /** For the limit of its integral. */
    public static Setup ofIntegral(Dynamics dynamics, Observables observables, Expr formula) {
      Sym open = observables.gate();
      Sym state = observables.integral(new IntegralGate(open).around(formula));
      return new Setup(
          dynamics.states().size(),
          observables.track(formula),
          isTimed(dynamics, formula),
          List.of(state, open));
    }

    private static boolean isTimed(Dynamics dynamics, Expr formula) {
      return Stream.of(
              Stream.of(formula),
              dynamics.rates().stream(),
              dynamics.events().stream().map(Event::formula))
          .flatMap(formulas -> formulas)
          .anyMatch(part -> part.has(dynamics.variable()));
    }
  }

  public LimitWatcher(Setup setup) {
    this.setup = setup;
    states = new WindowTrend[setup.states()];
    Arrays.setAll(states, i -> new WindowTrend());
    gate = setup.integral().isEmpty() ? null : new IntegralGate(setup.integral().get(1));
  }

  /** Prepares for a case with this span, whose integral, if any, begins at a given time. */
  public void reset(double from, double to, double since) {
    start = from;
    span = Math.max(to, since) > from ? Math.max(to, since) - from : 1;
    doubling = FIRST_DOUBLING;
    spanSteps = Integer.MAX_VALUE - MOST_STEPS;
    windowEnd = start + Math.scalb(span, doubling);
    total = 0;
    counted = 0;
    quiet = false;
    lost = false;
    lastSize = 0;
    quantity.reset();
    for (WindowTrend state : states) {
      state.reset();
    }
    if (gate != null) {
      gate.reset(since, Double.POSITIVE_INFINITY);
    }
  }

  @Override
  public double nextTime() {
    return gate == null ? windowEnd : Math.min(windowEnd, gate.nextTime());
  }

  @Override
  public boolean followsSteps() {
    return true;
  }

  @Override
  public void afterStep(IntegrationLoop loop, double part) {
    if (windowEnd < Double.POSITIVE_INFINITY) {
      double[] at = loop.result.slotsAt(loop.field, part);
      if (gate != null) {
        gather(loop, at[integralSlot(loop)]);
      }
      see(loop, at);
      if (loop.steps() - spanSteps > MOST_STEPS) {
        loop.end(Ending.Kind.TOO_MANY_STEPS, -1);
      }
    }
  }

  private int integralSlot(IntegrationLoop loop) {
    return loop.field.system.slot(setup.integral().get(0));
  }

  /**
   * An integrand such as {@code y - limit(y)} ends as a tiny constant, whose integral would grow
   * for ever. It is left out from when it is noise, if a tail like a power's would by then be
   * negligible.
   */
  private void gather(IntegrationLoop loop, double integral) {
    double[] values = loop.result.values();
    int head = loop.result.track(setup.index());
    double size =
        Math.max(
                Math.abs(values[head + StepResult.TRACK_START]),
                Math.abs(values[head + StepResult.TRACK_END]))
            + values[head + StepResult.TRACK_WIGGLE] / 4;
    double noise = NOISE * values[head + StepResult.TRACK_MAGNITUDE];
    boolean isRounding = size <= 1e-4 * noise;
    double negligible = isRounding || size >= 0.999 * lastSize ? 1e-7 : 1e-11;
    quiet = size <= noise && (quiet || size * loop.elapsed() <= negligible * Math.abs(total));
    lost = !quiet && isRounding;
    lastSize = size;
    total += quiet ? 0 : integral - counted;
    counted = integral;
  }

  private void see(IntegrationLoop loop, double[] at) {
    quantity.see(gate != null ? total : loop.field.value(at, setup.index()));
    for (int i = 0; i < states.length; i++) {
      states[i].see(at[SlotLayout.STATES + i]);
    }
  }

  @Override
  public void afterEvents(IntegrationLoop loop) {
    if (windowEnd == Double.POSITIVE_INFINITY) {
      return;
    }
    if (gate != null) {
      gate.afterEvents(loop);
      counted = total;
      loop.field.set(integralSlot(loop), total);
    }
    if (loop.hasReached(windowEnd)) {
      quantity.closeWindow();
      for (WindowTrend state : states) {
        state.closeWindow();
      }
      spanSteps = doubling == 0 ? loop.steps() : spanSteps;
      boolean over = isDecided(loop) || doubling == MOST_DOUBLINGS || lost;
      windowEnd = over ? Double.POSITIVE_INFINITY : start + Math.scalb(span, ++doubling);
    }
    see(loop, loop.field.slots);
  }

  private boolean isDecided(IntegrationLoop loop) {
    boolean settled =
        Double.isInfinite(loop.nextScheduled())
            && loop.hasCaughtUp()
            && doubling > (setup.timed() ? DOUBLINGS_WITH_TIME : 0)
            && quantity.isSettled()
            && !quantity.dwindles();
    boolean regular = loop.steps() - spanSteps > AMPLE_STEPS;
    for (int i = 0; i < states.length && (settled || regular); i++) {
      settled &= states[i].isSettled();
      regular &= states[i].isSettled() || states[i].oscillates();
    }
    return settled || regular;
  }

  /** What the quantity does, given how the run ended. */
  public Tendency verdict(Ending ending) {
    boolean goesOn =
        switch (ending.kind()) {
          case COMPLETE, OVERFLOW, TOO_MANY_STEPS -> true;
          default -> false;
        };
    double limit = goesOn && !lost ? quantity.destination() : Double.NaN;
    Tendency.Kind kind;
    if (!goesOn || !Double.isNaN(limit)) {
      kind = goesOn ? Tendency.Kind.SETTLES : Tendency.Kind.ENDS;
    } else if (quantity.runaway() != 0) {
      kind = quantity.runaway() > 0 ? Tendency.Kind.GROWS : Tendency.Kind.FALLS;
    } else {
      kind = quantity.oscillates() ? Tendency.Kind.OSCILLATES : Tendency.Kind.UNSETTLED;
    }
    return new Tendency(kind, limit, ending);
  }
}
