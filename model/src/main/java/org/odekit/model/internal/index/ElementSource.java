package org.odekit.model.internal.index;

import java.util.Map;
import java.util.stream.Collectors;
import org.odekit.model.internal.draft.Source;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Syntax;

/**
 * A formula or name with its indices written out. Its faults are reported in the text that it came
 * from.
 *
 * @param written the whole of that text, parsed
 * @param indices the values for which it was written out
 */
public record ElementSource(
    Source origin, Syntax written, Syntax syntax, Map<String, Integer> indices) implements Source {
  /** The text that a source came from, which is itself if it has no indices. */
  public static Source originOf(Source source) {
    return source instanceof ElementSource element ? element.origin : source;
  }

  @Override
  public String text() {
    return Print.plain(syntax);
  }

  @Override
  public String where(int at) {
    return origin.where(at);
  }

  @Override
  public RuntimeException fault(int at, String cause, String hint) {
    return origin.fault(at, cause + describe(indices), hint);
  }

  @Override
  public int rank() {
    return origin.rank();
  }

  /** Such as " (for i = 3)", or empty. */
  static String describe(Map<String, Integer> indices) {
    return indices.isEmpty()
        ? ""
        : indices.entrySet().stream()
            .map(index -> index.getKey() + " = " + index.getValue())
            .collect(Collectors.joining(", ", " (for ", ")"));
  }
}
