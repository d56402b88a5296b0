package org.odekit.model.internal.check;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;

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
   * name = formula" or "-> stop".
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

  private static Draft.Change event(String trigger, String[] parts) {
    List<Draft.Entry> assignments =
        Stream.of(parts).skip(1).filter(part -> !part.equals("stop")).map(Drafts::entry).toList();
    return new Draft.Change(
        Problem.Trigger.valueOf(trigger.toUpperCase(Locale.ROOT)),
        Source.labelled(trigger, parts[0]),
        assignments,
        List.of(parts).contains("stop"));
  }

  private static Draft.Entry entry(String text) {
    String[] parts = text.split(" = ", 2);
    return new Draft.Entry(Source.labelled("name", parts[0]), Source.labelled(parts[0], parts[1]));
  }
}
