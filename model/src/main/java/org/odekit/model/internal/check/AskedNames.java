package org.odekit.model.internal.check;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.ProbeKind;

/**
 * The names that stand as an argument of some question, such as the k of {@code find(k, ...)}. They
 * are picked from the text, since they must be known before the equations are read.
 */
final class AskedNames {
  private AskedNames() {}

  /** Those at one place among the arguments, counted from 0, without their indices. */
  static Set<String> of(Draft draft, int place, ProbeKind... kinds) {
    Pattern call =
        Pattern.compile(
            Stream.of(kinds)
                .map(kind -> kind.word)
                .collect(Collectors.joining("|", "\\b(?:", ")\\s*\\(")));
    return draft.asked().stream()
        .map(Source::text)
        .flatMap(
            text -> call.matcher(text).results().map(found -> argument(text, found.end(), place)))
        .collect(Collectors.toSet());
  }

  private static String argument(String text, int from, int place) {
    int depth = 0;
    int commas = 0;
    for (int i = from; i < text.length() && depth >= 0; i++) {
      if (commas == place) {
        return text.substring(i).split("[,\\[)]", 2)[0].strip();
      }
      char next = text.charAt(i);
      depth += next == '(' || next == '[' ? 1 : next == ')' || next == ']' ? -1 : 0;
      commas += next == ',' && depth == 0 ? 1 : 0;
    }
    return "";
  }
}
