package org.odekit.model.internal.draft;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.problem.Problem;

/** The parts of a model, gathered from a file or from Java calls and not yet checked. */
public final class Draft {
  public static final int MAX_EQUATIONS = 20_000;
  public static final int MAX_EVENTS = 10_000;

  /** A name and the formula that it stands for. */
  public record Entry(Source name, Source value) {}

  /** A parameter measured over time; an empty unit means that the table gave none. */
  public record Measured(
      Source name,
      List<Double> times,
      Source timeUnit,
      List<Double> values,
      Source valueUnit,
      boolean stepwise) {
    public Measured named(Source other) {
      return new Measured(other, times, timeUnit, values, valueUnit, stepwise);
    }

    public Measured timedIn(Source unit) {
      return new Measured(name, times, unit, values, valueUnit, stepwise);
    }
  }

  /** An event; {@code formula} is its time, period or inequality. */
  public record Change(
      Problem.Trigger trigger, Source formula, List<Entry> assignments, boolean stops) {}

  /** Stands for the model as a whole, for faults such as a part that is missing. */
  public final Source origin;

  public final List<Source> equations = new ArrayList<>();
  public final List<Source> conditions = new ArrayList<>();
  public final Map<String, Entry> parameters = new LinkedHashMap<>();
  public final Map<String, Measured> measured = new LinkedHashMap<>();
  public final List<Entry> definitions = new ArrayList<>();
  public final List<Entry> guesses = new ArrayList<>();
  public final List<Entry> histories = new ArrayList<>();
  public final List<Change> events = new ArrayList<>();
  public final List<Entry> questions = new ArrayList<>();

  /** Names that only a chart uses. */
  public final Set<String> drawn = new HashSet<>();

  /** The name of a predefined model, which supplies the equations and conditions. */
  public @Nullable Source predefined;

  public @Nullable Source variable;
  public @Nullable Source from;
  public @Nullable Source to;
  public Problem.Settings settings =
      new Problem.Settings(Problem.Method.AUTO, OptionalDouble.empty(), OptionalDouble.empty());

  public Draft(Source origin) {
    this.origin = origin;
  }

  /** Gives a parameter a value, in place of any that it had. */
  public void set(Source name, Source value) {
    measured.remove(name.text());
    parameters.put(name.text(), new Entry(name, value));
  }

  public boolean gives(String parameter) {
    return parameters.containsKey(parameter) || measured.containsKey(parameter);
  }

  public Draft copy() {
    Draft copy = new Draft(origin);
    copy.equations.addAll(equations);
    copy.conditions.addAll(conditions);
    copy.parameters.putAll(parameters);
    copy.measured.putAll(measured);
    copy.definitions.addAll(definitions);
    copy.guesses.addAll(guesses);
    copy.histories.addAll(histories);
    copy.events.addAll(events);
    copy.questions.addAll(questions);
    copy.drawn.addAll(drawn);
    copy.predefined = predefined;
    copy.variable = variable;
    copy.from = from;
    copy.to = to;
    copy.settings = settings;
    return copy;
  }
}
