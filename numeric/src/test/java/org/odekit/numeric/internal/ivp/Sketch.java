package org.odekit.numeric.internal.ivp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.odekit.numeric.internal.curve.ConditionSearch;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.numeric.internal.ivp.system.Dynamics;
import org.odekit.numeric.internal.ivp.system.Ending;
import org.odekit.numeric.internal.ivp.system.Event;
import org.odekit.numeric.internal.ivp.system.MeasuredInput;
import org.odekit.numeric.internal.ivp.system.Tolerance;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Lowering;

/** A system for tests, written as text. */
public final class Sketch {
  public static final Sym T = Sym.real("t");

  private final List<Sym> states = new ArrayList<>();
  private final List<String> rates = new ArrayList<>();
  private final List<Sym> parameters = new ArrayList<>();
  private final List<Double> parameterValues = new ArrayList<>();
  private final List<MeasuredInput> inputs = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();

  /** Each equation reads {@code y' = ...}. */
  public Sketch(String... equations) {
    for (String equation : equations) {
      String[] sides = equation.split("' = ", 2);
      states.add(Sym.real(sides[0]));
      rates.add(sides[1]);
    }
  }

  public Sketch with(String parameter, double value) {
    parameters.add(Sym.real(parameter));
    parameterValues.add(value);
    return this;
  }

  public Sketch with(MeasuredInput input) {
    inputs.add(input);
    return this;
  }

  /** Each action reads {@code y: ...} or {@code stop}. */
  public Sketch on(Event.Trigger trigger, String formula, String... actions) {
    Map<Sym, Expr> assignments = new TreeMap<>();
    for (String action : actions) {
      if (action.contains(": ")) {
        assignments.put(Sym.real(action.split(": ")[0]), read(action.split(": ")[1]));
      }
    }
    events.add(new Event(trigger, read(formula), assignments, assignments.size() < actions.length));
    return this;
  }

  public Sketch when(String condition, String... actions) {
    return on(Event.Trigger.WHEN, condition, actions);
  }

  /** Reads a formula in which every name is real. */
  public static Expr read(String text) {
    Sym[] names =
        Pattern.compile("(?<![\\w.])[A-Za-z]\\w*+(?!\\()")
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .filter(name -> !List.of("pi", "and", "or", "not").contains(name))
            .map(Sym::real)
            .toArray(Sym[]::new);
    return Lowering.read(text, names);
  }

  public Dynamics dynamics() {
    return new Dynamics(
        T, states, rates.stream().map(Sketch::read).toList(), parameters, inputs, events);
  }

  public double[] parameters() {
    return parameterValues.stream().mapToDouble(Double::doubleValue).toArray();
  }

  public Trajectory solve(double to, double... state) {
    return new InitialValueSolver(dynamics(), Tolerance.DEFAULT).solve(0, to, state, parameters());
  }

  public static Curve curve(Trajectory trajectory, String formula) {
    return trajectory.curve(read(formula), symbol -> Double.NaN);
  }

  /** NaN if it never holds. */
  public static double first(Trajectory trajectory, String condition) {
    return ConditionSearch.first(
            read(condition), gap -> trajectory.curve(gap, symbol -> Double.NaN))
        .orElse(Double.NaN);
  }

  /** Seven digits must agree; zero must be met to 1e-12. */
  public static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, expected == 0 ? 1e-12 : 1e-7 * Math.abs(expected));
  }

  public static void assertEnds(Ending.Kind kind, double at, Trajectory trajectory) {
    assertEquals(kind, trajectory.ending().kind(), trajectory.ending().toString());
    assertEquals(at, trajectory.ending().at(), 1e-5 * at);
  }
}
