package org.odekit.model.internal.check;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;
import org.odekit.numeric.internal.curve.Interpolation;

/**
 * Builds drafts for tests from lines such as "eq: y' = -k*y", "par: k = 2" and "ask: half = y(1)".
 */
public final class Drafts {
  private Drafts() {}

  public static Checked check(String... lines) {
    return Checker.check(of(lines));
  }

  /**
   * The other keys are model, cond, def, guess, hist, from, to, var, and at, every or when with "->
   * name = formula" or "-> stop". A table is "table: f along y smooth repeat = 0 1, 2 5", with each
   * word after its name optional. Times may be "every: 1 from 2 until 5", "at: 1 & 4", or "at: rows
   * 1 7, 4 9" with the second column named cell.
   */
  public static Draft of(String... lines) {
    Draft draft = new Draft(Source.labelled("model", ""));
    for (String line : lines) {
      String[] parts = line.split(": ", 2);
      Source text = Source.labelled(parts[0], parts[1]);
      switch (parts[0]) {
        case "model" -> draft.predefined = text;
        case "eq" -> draft.equations.add(text);
        case "cond" -> draft.conditions.add(text);
        case "par" -> draft.set(entry(parts[1]).name(), entry(parts[1]).value());
        case "table" -> draft.measured.put(parts[1].split(" ", 2)[0], table(parts[1]));
        case "def" -> draft.definitions.add(entry(parts[1]));
        case "guess" -> draft.guesses.add(entry(parts[1]));
        case "hist" -> draft.histories.add(entry(parts[1]));
        case "ask" -> draft.questions.add(entry(parts[1]));
        case "from" -> draft.from = text;
        case "to" -> draft.to = text;
        case "var" -> draft.variable = text;
        default -> draft.events.add(event(parts[0], parts[1].split(" -> ")));
      }
    }
    return draft;
  }

  private static Draft.Measured table(String text) {
    String[] parts = text.split(" = ", 2);
    List<String> words = List.of(parts[0].split(" ", -1));
    return new Draft.Measured(
        Source.labelled("name", words.get(0)),
        words.contains("along")
            ? Optional.of(Source.labelled("x", words.get(2)))
            : Optional.empty(),
        column(parts[1], 0),
        column(parts[1], 1),
        words.contains("smooth")
            ? Interpolation.SMOOTH
            : words.contains("step") ? Interpolation.STEP : Interpolation.LINEAR,
        words.contains("repeat"));
  }

  private static Draft.Series column(String rows, int index) {
    return new Draft.Series(
        Stream.of(rows.split(", ", -1))
            .map(row -> Double.valueOf(row.split(" ", -1)[index]))
            .toList(),
        Source.labelled("unit", ""));
  }

  private static Draft.Change event(String trigger, String[] parts) {
    List<Draft.Entry> assignments =
        Stream.of(parts).skip(1).filter(part -> !part.equals("stop")).map(Drafts::entry).toList();
    String[] until = parts[0].split(" until ", 2);
    String[] from = until[0].split(" from ", 2);
    Source formula = Source.labelled(trigger, from[0]);
    Optional<Draft.Timetable> table = Optional.empty();
    if (from[0].startsWith("rows ")) {
      String rows = from[0].substring(5);
      table = Optional.of(new Draft.Timetable(column(rows, 0), Map.of("cell", column(rows, 1))));
    } else if (from[0].contains(" & ")) {
      formula =
          new Source.Listed(
              Stream.of(from[0].split(" & ", -1)).map(formula::implying).toList(), formula);
    }
    return new Draft.Change(
        Problem.Trigger.valueOf(trigger.toUpperCase(Locale.ROOT)),
        formula,
        assignments,
        List.of(parts).contains("stop"),
        new Draft.Timing(second(from), second(until), table));
  }

  private static Optional<Source> second(String[] parts) {
    return Stream.of(parts).skip(1).findFirst().map(text -> Source.labelled("end", text));
  }

  private static Draft.Entry entry(String text) {
    String[] parts = text.split(" = ", 2);
    return new Draft.Entry(Source.labelled("name", parts[0]), Source.labelled(parts[0], parts[1]));
  }
}
