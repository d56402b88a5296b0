package org.odekit.scenarios.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.print.Print;

/** Writes blocks for a terminal: headings, with their text and tables indented below. */
public final class PlainText {
  private static final String INDENT = "  ";
  private static final int WIDTH = 120;

  private PlainText() {}

  public static String of(List<Block> blocks) {
    List<String> lines = new ArrayList<>();
    for (Block block : blocks) {
      if (block instanceof Block.Heading heading) {
        if (!lines.isEmpty()) {
          lines.add("");
        }
        lines.addAll(wrapped(heading.text()).stream().map(String::strip).toList());
      } else if (block instanceof Block.Paragraph paragraph) {
        lines.addAll(
            wrapped(
                paragraph.parts().stream().map(PlainText::inline).collect(Collectors.joining())));
      } else if (block instanceof Block.Equations equations) {
        equations.formulas().forEach(formula -> lines.addAll(wrapped(Print.plain(formula))));
      } else if (block instanceof Block.Grid grid) {
        lines.addAll(grid(grid));
      }
    }
    return lines.stream().map(PlainText::printable).collect(Collectors.joining("\n", "", "\n"));
  }

  /** Indented, and broken where it is too wide. */
  private static List<String> wrapped(String text) {
    List<String> lines = new ArrayList<>();
    String rest = INDENT + text;
    while (rest.length() > WIDTH) {
      int cut = bestBreak(rest);
      if (cut <= 3 * INDENT.length()) {
        break;
      }
      lines.add(rest.substring(0, cut));
      rest = INDENT.repeat(3) + rest.substring(cut + 1);
    }
    lines.add(rest);
    return lines;
  }

  /** The last space within the fewest brackets, but never one that would leave a sign hanging. */
  private static int bestBreak(String line) {
    int best = line.lastIndexOf(' ', WIDTH);
    int least = Integer.MAX_VALUE;
    int depth = 0;
    for (int i = 1; i <= WIDTH; i++) {
      depth += line.charAt(i) == '(' ? 1 : line.charAt(i) == ')' ? -1 : 0;
      boolean afterSign = "+-=<>".indexOf(line.charAt(i - 1)) >= 0;
      if (i > WIDTH / 2
          && line.charAt(i) == ' '
          && !afterSign
          && depth <= least
          && !line.substring(i).matches(" (!=|[<>]=?|=) .*")) {
        best = i;
        least = depth;
      }
    }
    return best;
  }

  /** A user's text must not carry control codes to the terminal. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\n]]", " ");
  }

  /** A table that is too wide is set in parts, each with the first column. */
  private static List<String> grid(Block.Grid grid) {
    List<List<String>> rows =
        new ArrayList<>(
            List.of(grid.columns().stream().map(column -> inline(column.heading())).toList()));
    rows.removeIf(headings -> String.join("", headings).isEmpty());
    grid.rows().forEach(row -> rows.add(row.stream().map(PlainText::inline).toList()));
    int[] widths =
        IntStream.range(0, grid.columns().size())
            .map(
                k ->
                    INDENT.length()
                        + rows.stream().mapToInt(row -> row.get(k).length()).max().orElse(0))
            .toArray();
    List<String> lines = new ArrayList<>();
    for (int from = 1, to = 1; from == 1 || from < widths.length; from = to) {
      int used = widths.length == 0 ? 0 : widths[0];
      while (to < widths.length && (to == from || used + widths[to] <= WIDTH)) {
        used += widths[to++];
      }
      to = Math.max(to, 2);
      int[] shown =
          IntStream.concat(IntStream.of(0), IntStream.range(from, to))
              .filter(k -> k < widths.length)
              .toArray();
      lines.addAll(from > 1 ? List.of("") : List.of());
      for (List<String> row : rows) {
        StringBuilder line = new StringBuilder();
        for (int k : shown) {
          String padding = " ".repeat(widths[k] - INDENT.length() - row.get(k).length());
          line.append(INDENT)
              .append(
                  grid.columns().get(k).numeric() ? padding + row.get(k) : row.get(k) + padding);
        }
        lines.add(line.toString().stripTrailing());
      }
    }
    return lines;
  }

  static String inline(Inline part) {
    if (part instanceof Inline.Text text) {
      return text.text();
    } else if (part instanceof Inline.Strong strong) {
      return strong.text();
    } else if (part instanceof Inline.Named named) {
      return named.name();
    } else if (part instanceof Inline.UnitText unit) {
      return unit.text();
    } else if (part instanceof Inline.Phrase phrase) {
      return phrase.parts().stream().map(PlainText::inline).collect(Collectors.joining());
    }
    return part instanceof Inline.Code code
        ? code.text()
        : Print.plain(((Inline.Formula) part).formula());
  }
}
