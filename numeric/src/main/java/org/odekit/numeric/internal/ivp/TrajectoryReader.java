package org.odekit.numeric.internal.ivp;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.numeric.internal.curve.CurveTracer;
import org.odekit.numeric.internal.ivp.system.Dynamics;
import org.odekit.numeric.internal.ivp.system.MeasuredInput;
import org.odekit.numeric.internal.ivp.system.PastValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** Reads formulas along the solutions of one system, preparing each formula only once. */
final class TrajectoryReader {
  private static final int MOST_KEPT = 10_000;

  private final Dynamics dynamics;
  private final Map<Sym, Integer> places = new HashMap<>();
  private final Map<Sym, Expr> rates = new HashMap<>();
  private final Map<Expr, Prepared> prepared = new ConcurrentHashMap<>();

  private final Map<Sym, PastValue> pasts = new HashMap<>();

  private record Prepared(List<Sym> symbols, Set<Sym> moving, CurveTracer tracer) {}

  TrajectoryReader(Dynamics dynamics) {
    this.dynamics = dynamics;
    List<Sym> symbols = dynamics.symbols();
    dynamics.inputs().forEach(input -> symbols.add(input.symbol()));
    dynamics.inputs().forEach(input -> symbols.add(input.symbol().primed(1)));
    dynamics.states().forEach(state -> symbols.add(state.primed(1)));
    for (int i = 0; i < symbols.size(); i++) {
      places.putIfAbsent(symbols.get(i), i);
    }
    for (int i = 0, count = dynamics.differential(); i < count; i++) {
      rates.put(dynamics.states().get(i).primed(1), dynamics.rates().get(i));
    }
    dynamics.states().forEach(rates::remove);
    dynamics.pasts().forEach(past -> pasts.put(past.symbol(), past));
  }

  Dynamics dynamics() {
    return dynamics;
  }

  /**
   * The formula along some steps.
   *
   * @param slid whether the rates' formulas fail somewhere, so that rates must be read off the
   *     steps
   */
  Curve curve(
      Expr formula,
      ToDoubleFunction<Sym> constants,
      Trajectory.Start start,
      SolvedSteps steps,
      boolean slid,
      double accuracy) {
    if (prepared.size() > MOST_KEPT) {
      prepared.clear();
    }
    Prepared ready = prepared.computeIfAbsent(slid ? formula : withRates(formula), this::prepare);
    int[] sources = new int[ready.symbols().size()];
    double[] fixed = new double[sources.length];
    Map<Integer, DoubleUnaryOperator> recalled = new HashMap<>();
    for (int k = 0; k < sources.length; k++) {
      sources[k] = places.getOrDefault(ready.symbols().get(k), -1);
      PastValue past = pasts.get(ready.symbols().get(k));
      if (past != null) {
        Curve at = curve(past.at(), constants, start, steps, slid, accuracy);
        recalled.put(k, time -> recall(past.of(), Math.min(time, at.value(time)), start, steps));
      }
      fixed[k] =
          sources[k] < 0 && past == null ? constants.applyAsDouble(ready.symbols().get(k)) : 0;
    }
    DoubleFunction<double[]> path =
        time -> {
          SolvedStep step = steps.at(time);
          double[] values = fixed.clone();
          for (int k = 0; k < values.length; k++) {
            values[k] = sources[k] < 0 ? values[k] : read(sources[k], time, steps, step);
          }
          if (!recalled.isEmpty()) {
            recalled.forEach((k, past) -> values[k] = past.applyAsDouble(time));
          }
          return values;
        };
    Curve curve = ready.tracer().along(path, steps.mesh(), accuracy);
    SlidingMixture mixture = slid ? new SlidingMixture(formula, ready.moving()) : null;
    if (mixture == null || !mixture.jumps()) {
      return curve;
    }
    return curve.valuedBy(
        time -> {
          List<SolvedStep.Slide> slides =
              steps.at(time).setting().slides().apply(time, steps.state(time));
          double[] values = path.apply(time);
          return slides.isEmpty()
              ? curve.value(time)
              : mixture.value(slides, symbol -> values[ready.symbols().indexOf(symbol)]);
        });
  }

  /** A state, a parameter or an input at a time, which may lie before the start. */
  private double recall(Sym source, double time, Trajectory.Start start, SolvedSteps steps) {
    int place = places.getOrDefault(source, -1);
    // Rounding must not put what happened at the start itself before it.
    boolean before = time < start.time() - 4 * Math.ulp(time);
    SolvedStep step =
        before
            ? SolvedStep.instant(time, start.state(), SolvedStep.Setting.of(start.parameters()))
            : steps.at(time);
    return read(place, time, steps, step);
  }

  private Expr withRates(Expr formula) {
    return formula.any(rates::containsKey) ? formula.substitute(rates) : formula;
  }

  private Prepared prepare(Expr formula) {
    List<Sym> symbols = List.copyOf(formula.symbols());
    Set<Sym> moving = new HashSet<>(symbols);
    moving.removeIf(
        symbol ->
            !(places.containsKey(symbol) || pasts.containsKey(symbol))
                || dynamics.parameters().contains(symbol));
    return new Prepared(symbols, moving, new CurveTracer(formula, symbols, moving));
  }

  private double read(int place, double time, SolvedSteps steps, SolvedStep step) {
    int parameter = place - 1 - dynamics.states().size();
    int input = parameter - dynamics.parameters().size();
    int inputs = dynamics.inputs().size();
    if (input < 0) {
      return place == 0
          ? time
          : parameter < 0 ? step.state(place - 1, time) : step.setting().parameters()[parameter];
    }
    if (input < 2 * inputs) {
      MeasuredInput measured = dynamics.inputs().get(input % inputs);
      return input < inputs ? measured.value(time) : measured.slope(time);
    }
    SolvedStep stretch = step.to() > step.from() ? step : steps.at(Math.nextDown(time));
    double reach = Math.max(1e-5 * (stretch.to() - stretch.from()), 4 * Math.ulp(time));
    int index = input - 2 * inputs;
    return (stretch.state(index, time + reach) - stretch.state(index, time - reach))
        / ((time + reach) - (time - reach));
  }
}
