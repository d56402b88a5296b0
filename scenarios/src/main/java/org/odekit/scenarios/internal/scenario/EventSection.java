package org.odekit.scenarios.internal.scenario;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.DraftParser;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;
import org.odekit.scenarios.internal.table.Column;
import org.odekit.scenarios.internal.table.Table;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.Node;
import org.odekit.scenarios.internal.yaml.Scalar;
import org.odekit.scenarios.internal.yaml.Sequence;

/** Reads one event. */
final class EventSection {
  /** A whole name that is not called. */
  private static final Pattern VALUE_NAME =
      Pattern.compile("(?<![\\p{L}_])[\\p{L}_][\\p{L}\\d_₀-₉]*+(?![(\\['])");

  private final Mapping event;
  private final Draft draft;
  private final Function<Source, Table> tables;
  private final String variable;

  /** The draft already holds the model's names. */
  EventSection(Node node, Draft draft, Function<Source, Table> tables, String variable) {
    this.event =
        node.asMapping("an event").allowing("at", "every", "when", "from", "until", "set", "stop");
    this.draft = draft;
    this.tables = tables;
    this.variable = variable;
  }

  Draft.Change read() {
    List<Mapping.Pair> triggers =
        Stream.of("at", "every", "when").flatMap(key -> event.pair(key).stream()).toList();
    if (triggers.size() != 1) {
      throw event.error(
          "an event needs exactly one of 'at', 'every' and 'when'",
          "Write it as '- {at: 2, set: {y: y + 1}}'.");
    }
    List<Draft.Entry> assignments = ModelSection.entries(event, "set");
    boolean stops = event.scalar("stop").map(stop -> stop.asBoolean("'stop'")).orElse(false);
    if (assignments.isEmpty() && event.get("stop").isEmpty()) {
      throw event.error(
          "this event does nothing", "Give it 'set: {name: formula}' or 'stop: true'.");
    }
    Scalar key = triggers.get(0).key();
    Node value = triggers.get(0).value();
    Problem.Trigger trigger = key.asChoice("trigger", Problem.Trigger.class);
    Draft.Timing timing =
        new Draft.Timing(end("from", trigger), end("until", trigger), Optional.empty());
    Source formula;
    if (trigger == Problem.Trigger.AT && value instanceof Mapping keys) {
      formula = keys.allowing("data").require("data", "doses.csv").asScalar("'data'");
      timing =
          new Draft.Timing(
              timing.from(), timing.until(), Optional.of(timetable(formula, assignments)));
    } else if (trigger == Problem.Trigger.AT && value instanceof Sequence list) {
      if (list.items().isEmpty()) {
        throw key.error("this list of times is empty", "");
      }
      formula =
          new Source.Listed(
              list.items().stream().<Source>map(item -> item.asScalar("a time")).toList(), key);
    } else {
      formula = value.asScalar("'" + key.text() + "'");
    }
    return new Draft.Change(trigger, formula, assignments, stops, timing);
  }

  private Optional<Source> end(String key, Problem.Trigger trigger) {
    Optional<Mapping.Pair> end = event.pair(key);
    if (end.isPresent() && trigger != Problem.Trigger.EVERY) {
      throw end.get()
          .key()
          .error(
              "'" + key + "' belongs to an event with 'every'",
              trigger == Problem.Trigger.WHEN
                  ? "Put the time into the condition, as in 'y > 1 and "
                      + variable
                      + (key.equals("from") ? " >= 2'." : " <= 2'.")
                  : "List the times that are wanted.");
    }
    return event.scalar(key).map(time -> time);
  }

  /** Rows may come in any order; those at one time keep theirs. */
  private Draft.Timetable timetable(Source file, List<Draft.Entry> assignments) {
    Table table = tables.apply(file);
    Map<String, Column> used = usedColumns(table, assignments);
    Column times =
        table.times(file.implying(variable), used.values().stream().map(Column::name).toList());
    double[] at = times.numbers();
    List<Integer> rows =
        IntStream.range(0, at.length)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> at[row] + 0.0))
            .toList();
    Map<String, Draft.Series> columns = new LinkedHashMap<>();
    used.forEach((name, column) -> columns.put(name, series(column, column.numbers(), rows)));
    return new Draft.Timetable(series(times, at, rows), columns);
  }

  /** A heading hides the model's own name only if it is spelt just the same. */
  private Map<String, Column> usedColumns(Table table, List<Draft.Entry> assignments) {
    DraftParser model = new DraftParser(draft, false);
    Map<String, Column> used = new LinkedHashMap<>();
    for (Draft.Entry entry : assignments) {
      for (Matcher found = VALUE_NAME.matcher(entry.value().text()); found.find(); ) {
        String name = found.group();
        if (!name.equals(variable) && (table.names().contains(name) || !model.declares(name))) {
          table.find(name).ifPresent(column -> used.put(name, column));
        }
      }
    }
    return used;
  }

  private static Draft.Series series(Column column, double[] numbers, List<Integer> rows) {
    for (int row = 0; row < numbers.length; row++) {
      if (Double.isNaN(numbers[row])) {
        throw column.error(
            row,
            "this row has no " + column.name() + ", which its event needs",
            "Fill the cell in, or remove the row.");
      }
    }
    return new Draft.Series(rows.stream().map(row -> numbers[row]).toList(), column.unit());
  }
}
