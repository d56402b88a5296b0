package org.odekit.model.internal.draft;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.odekit.model.internal.units.Units;
import org.odekit.symbolic.internal.syntax.Parser;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Vocabulary;

/** Parses a draft's formulas, in which its own names win over units. */
public final class DraftParser {
  private static final String NAME = "([\\p{L}_][\\p{L}\\d_₀-₉]{0,99}+)";
  private static final String INDICES = "(?:\\[(?:[^]\\[]++|\\[[^]\\[]*+]){0,20}+]){0,2}+";

  /** Finds the unknowns and the variable, which an equation must know before it can be parsed. */
  private static final Pattern DIFFERENTIATED =
      Pattern.compile(
          "(?<![\\p{L}_])(?:d(?:\\^\\d|\\p{No})? ?"
              + NAME
              + INDICES
              + " ?/ ?d"
              + NAME
              + "|"
              + NAME
              + INDICES
              + "['′’″‴])");

  private final Set<String> names = new HashSet<>();
  private final Vocabulary words;

  /**
   * If the variable counts in the unit that it is named after, that word after a number is the
   * unit.
   */
  public DraftParser(Draft draft, boolean variableIsAUnit) {
    String variable = draft.variable == null ? "t" : draft.variable.text();
    Stream.of(
            draft.parameters.keySet().stream(),
            draft.measured.keySet().stream(),
            draft.definitions.stream().map(entry -> entry.name().text()))
        .flatMap(keys -> keys)
        .forEach(key -> names.add(familyOf(key)));
    draft.events.stream()
        .flatMap(event -> event.timing().table().stream())
        .flatMap(table -> table.columns().keySet().stream())
        .filter(column -> !Units.isUnit(column))
        .forEach(names::add);
    Set<String> differentiated = new HashSet<>();
    Set<String> variables = new HashSet<>();
    for (Source equation : draft.equations) {
      for (Matcher found = DIFFERENTIATED.matcher(equation.text()); found.find(); ) {
        String by = found.group(2);
        if (by == null) {
          differentiated.add(found.group(3));
        } else if ((by.length() == 1 || by.equals(variable))
            && !names.contains("d" + found.group(1))
            && !names.contains("d" + by)) {
          differentiated.add(found.group(1));
          variables.add(by);
        }
      }
    }
    names.addAll(differentiated);
    names.addAll(draft.variable == null && !variables.isEmpty() ? variables : Set.of(variable));
    if (variableIsAUnit) {
      names.remove(variable);
    }
    this.words =
        new Vocabulary(names::contains, variable, Units::isUnit, draft.clashes::endsUnit, true);
  }

  /** A name without any indices or primes. */
  public static String familyOf(String name) {
    int end = 0;
    while (end < name.length() && name.charAt(end) != '[' && name.charAt(end) != '\'') {
      end++;
    }
    return name.substring(0, end);
  }

  /** Adds a name that only later formulas may use. */
  public void declare(String name) {
    names.add(name);
  }

  public boolean declares(String name) {
    return names.contains(name);
  }

  public Syntax parse(Source source) {
    return parse(source, source.text().length());
  }

  /** Parses the start of a source's text. */
  public Syntax parse(Source source, int length) {
    return source.reading(() -> Parser.parse(source.text().substring(0, length), words));
  }
}
