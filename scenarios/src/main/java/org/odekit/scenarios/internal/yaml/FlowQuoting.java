package org.odekit.scenarios.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Mends a line in which a formula's commas or square brackets stand unquoted in a YAML collection.
 */
final class FlowQuoting {
  private static final int LONGEST_LINE = 300;
  private static final Pattern FLOW_LINE =
      Pattern.compile("\\s*(- |(?:- )?[^:]+: +)([\\[{].*[]}])\\s*(?:#.*)?");

  private FlowQuoting() {}

  /** A hint that shows the line with its quotes, if any are missing. */
  static Optional<String> hint(String line) {
    Matcher parts = FLOW_LINE.matcher(line);
    if (line.length() > LONGEST_LINE || !parts.matches() || line.contains("\"")) {
      return Optional.empty();
    }
    return Optional.of(quoted(parts.group(2)))
        .filter(mended -> mended.contains("\""))
        .map(
            mended ->
                "Inside [...] or {...}, quote what holds a comma or square brackets:\n  "
                    + parts.group(1)
                    + mended);
  }

  private static String quoted(String value) {
    boolean mapping = value.startsWith("{") && value.endsWith("}");
    if (!mapping && !(value.startsWith("[") && value.endsWith("]"))) {
      return value.contains("[") || value.contains(",") ? "\"" + value + "\"" : value;
    }
    return items(value.substring(1, value.length() - 1)).stream()
        .map(
            item ->
                Stream.of(item.split(": ", mapping ? 2 : 1))
                    .map(side -> quoted(side.strip()))
                    .collect(Collectors.joining(": ")))
        .collect(Collectors.joining(", ", mapping ? "{" : "[", mapping ? "}" : "]"));
  }

  /** Parts the text at the commas outside brackets, but for those between the ranges of a for. */
  private static List<String> items(String text) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (c == ',' && depth == 0 && !text.substring(i + 1).matches(" *\\w+ *=[^,=]*\\.\\..*")) {
        items.add(text.substring(start, i));
        start = i + 1;
      }
    }
    items.add(text.substring(start));
    return items;
  }
}
