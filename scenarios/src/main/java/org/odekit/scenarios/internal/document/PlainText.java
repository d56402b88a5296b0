package org.odekit.scenarios.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.print.Print;

/** Writes blocks for a terminal: headings, with their text and tables indented below. */
public final class PlainText {
  private static final String INDENT = "  ";
  private static final int WIDTH = 150;

  private PlainText() {}

  public static String of(List<Block> blocks) {
    List<String> lines = new ArrayList<>();
    for (Block block : blocks) {
      if (block instanceof Block.Heading heading) {
        if (!lines.isEmpty()) {
          lines.add("");
        }
        lines.add(heading.text());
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

  private static List<String> grid(Block.Grid grid) {
    List<List<String>> rows =
        new ArrayList<>(List.of(grid.columns().stream().map(Block.Column::heading).toList()));
    rows.removeIf(headings -> String.join("", headings).isEmpty());
    grid.rows().forEach(row -> rows.add(row.stream().map(PlainText::inline).toList()));
    int[] widths =
        IntStream.range(0, grid.columns().size())
            .map(k -> rows.stream().mapToInt(row -> row.get(k).length()).max().orElse(0))
            .toArray();
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int k = 0; k < widths.length; k++) {
        String padding = " ".repeat(widths[k] - row.get(k).length());
        line.append(INDENT)
            .append(grid.columns().get(k).numeric() ? padding + row.get(k) : row.get(k) + padding);
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  private static String inline(Inline part) {
    if (part instanceof Inline.Text text) {
      return text.text();
    } else if (part instanceof Inline.Strong strong) {
      return strong.text();
    }
    return part instanceof Inline.Code code
        ? code.text()
        : Print.plain(((Inline.Formula) part).formula());
  }
}
