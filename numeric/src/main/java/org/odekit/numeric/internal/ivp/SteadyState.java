package org.odekit.numeric.internal.ivp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Follows a solution past its span, over windows that double, to see what a quantity tends to. A
 * quantity that stands still is not believed while any state still moves or an event is to come.
 */
final class SteadyState {
  private static final int MOST_DOUBLINGS = 64;

  /** Equations that hold the time itself may have something in store, and are followed this far. */
  private static final int DOUBLINGS_WITH_TIME = 24;

  /** Steps past the span: enough to see a lasting oscillation, and the most that are taken. */
  private static final int AMPLE_STEPS = 20_000;

  private static final int MOST_STEPS = 300_000;

  private final Observer observer;
  private final Expr formula;
  private final ToDoubleFunction<Sym> constants;
  private final Run run;
  private final Trend quantity = new Trend();
  private final List<Trend> states = new ArrayList<>();

  SteadyState(Observer observer, Expr formula, ToDoubleFunction<Sym> constants, Run run) {
    this.observer = observer;
    this.formula = formula;
    this.constants = constants;
    this.run = run;
    observer.dynamics().states().forEach(state -> states.add(new Trend()));
  }

  Limit find(double end) {
    Dynamics dynamics = observer.dynamics();
    boolean timed =
        Stream.of(
                Stream.of(formula),
                dynamics.rates().stream(),
                dynamics.events().stream().map(Event::formula))
            .flatMap(formulas -> formulas)
            .anyMatch(part -> part.has(dynamics.variable()));
    double start = run.ending().at();
    double span = end > start ? end - start : 1;
    int spanSteps = Integer.MAX_VALUE - MOST_STEPS;
    for (int doubling = -6; doubling <= MOST_DOUBLINGS; doubling++) {
      run.advance(start + Math.scalb(span, doubling), spanSteps + MOST_STEPS);
      if (run.ending().kind() != Ending.Kind.COMPLETE) {
        break;
      }
      observe();
      spanSteps = doubling == 0 ? run.effort().steps() : spanSteps;
      boolean nothingToCome =
          Double.isInfinite(run.nextStop()) && doubling > (timed ? DOUBLINGS_WITH_TIME : 0);
      boolean ample = run.effort().steps() - spanSteps > AMPLE_STEPS;
      if (quantity.isSettled()
          && !quantity.dwindles()
          && nothingToCome
          && states.stream().allMatch(Trend::isSettled)) {
        break;
      }
      if (ample && states.stream().allMatch(state -> state.isSettled() || state.oscillates())) {
        break;
      }
    }
    return verdict(run.ending());
  }

  private void observe() {
    Steps steps = run.steps();
    run.forget();
    double[] mesh = steps.mesh();
    int perStep = Math.max(2, 16 / mesh.length);
    double[] times = new double[(mesh.length - 1) * perStep];
    Arrays.setAll(
        times,
        k ->
            mesh[k / perStep]
                + (mesh[k / perStep + 1] - mesh[k / perStep]) * (k % perStep) / perStep);
    Curve curve = observer.curve(formula, constants, steps, run.hasSlid(), 0);
    quantity.add(Arrays.stream(times).map(curve::value).toArray());
    double[][] values = Arrays.stream(times).mapToObj(steps::state).toArray(double[][]::new);
    for (int i = 0; i < states.size(); i++) {
      int index = i;
      states.get(i).add(Arrays.stream(values).mapToDouble(state -> state[index]).toArray());
    }
  }

  private Limit verdict(Ending ending) {
    boolean goesOn =
        switch (ending.kind()) {
          case COMPLETE, OVERFLOW, TOO_MANY_STEPS -> true;
          default -> false;
        };
    OptionalDouble value = goesOn ? quantity.destination() : OptionalDouble.empty();
    Limit.Kind kind;
    if (!goesOn || value.isPresent()) {
      kind = goesOn ? Limit.Kind.SETTLES : Limit.Kind.ENDS;
    } else if (quantity.runaway() != 0) {
      kind = quantity.runaway() > 0 ? Limit.Kind.GROWS : Limit.Kind.FALLS;
    } else {
      kind = quantity.oscillates() ? Limit.Kind.OSCILLATES : Limit.Kind.UNSETTLED;
    }
    return new Limit(kind, value.orElse(Double.NaN), ending);
  }
}
