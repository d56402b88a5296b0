package org.odekit.scenarios.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.print.Print;

/** Writes blocks for a terminal: headings, with their text and tables indented below. */
public final class PlainText {
  private static final String INDENT = "  ";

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
        lines.add(
            INDENT
                + paragraph.parts().stream().map(PlainText::inline).collect(Collectors.joining()));
      } else if (block instanceof Block.Equations equations) {
        equations.formulas().forEach(formula -> lines.add(INDENT + Print.plain(formula)));
      } else if (block instanceof Block.Grid grid) {
        lines.addAll(grid(grid));
      }
    }
    return lines.stream().map(PlainText::printable).collect(Collectors.joining("\n", "", "\n"));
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
