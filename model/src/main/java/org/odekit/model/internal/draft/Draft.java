package org.odekit.model.internal.draft;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.problem.Problem;
import org.odekit.numeric.internal.curve.Interpolation;

/** The parts of a model, gathered from a file or from Java calls and not yet checked. */
public final class Draft {
  public static final int MAX_EQUATIONS = 20_000;
  public static final int MAX_EVENTS = 10_000;

  /** A name and the formula that it stands for. */
  public record Entry(Source name, Source value) {}

  /** A table's numbers under one heading; an empty unit means that the table gave none. */
  public record Series(List<Double> numbers, Source unit) {}

  /**
   * A parameter that a table gives. Its places never fall, and two rows at one place are a jump.
   *
   * @param along the name of what the places measure, unless that is the span's variable
   */
  public record Measured(
      Source name,
      Optional<Source> along,
      Series places,
      Series values,
      Interpolation interpolation,
      boolean repeats) {
    public Measured named(Source other) {
      return new Measured(other, along, places, values, interpolation, repeats);
    }

    public Measured timedIn(Source unit) {
      Series times = new Series(places.numbers(), unit);
      return new Measured(name, along, times, values, interpolation, repeats);
    }
  }

  /** A table of an event's times, with the columns that its assignments name. */
  public record Timetable(Series times, Map<String, Series> columns) {}

  /** The ends of a periodic event, or the table of one that fires at many times. */
  public record Timing(Optional<Source> from, Optional<Source> until, Optional<Timetable> table) {
    public static final Timing PLAIN =
        new Timing(Optional.empty(), Optional.empty(), Optional.empty());
  }

  /** An event; {@code formula} is its time, list of times, table's name, period or inequality. */
  public record Change(
      Problem.Trigger trigger,
      Source formula,
      List<Entry> assignments,
      boolean stops,
      Timing timing) {
    public Change(Problem.Trigger trigger, Source formula, List<Entry> assignments, boolean stops) {
      this(trigger, formula, assignments, stops, Timing.PLAIN);
    }
  }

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

  /** What an optimum is sought for, and under which relations. */
  public @Nullable Source objective;

  public final List<Source> constraints = new ArrayList<>();

  /** Names that only a chart uses. */
  public final Set<String> drawn = new HashSet<>();

  public UnitClashes clashes = new UnitClashes(Set.of());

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

  /** Every formula that is asked of the solution. */
  public List<Source> asked() {
    return Stream.of(
            questions.stream().map(Entry::value),
            Stream.ofNullable(objective),
            constraints.stream())
        .flatMap(sources -> sources)
        .toList();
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
    copy.objective = objective;
    copy.constraints.addAll(constraints);
    copy.drawn.addAll(drawn);
    copy.clashes = clashes;
    copy.predefined = predefined;
    copy.variable = variable;
    copy.from = from;
    copy.to = to;
    copy.settings = settings;
    return copy;
  }
}
