package org.odekit.scenarios.internal.document;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.symbolic.internal.syntax.Syntax;

/**
 * The columns that a page has no room for. Their cells stand in a line under each row, so that no
 * table is cut off.
 */
final class TableFolding {
  /** In characters: words wrap, so a column of them needs no more. */
  private static final int WIDEST_TEXT = 13;

  private static final int GAP = 2;

  private TableFolding() {}

  /** For each column, whether it is folded on a page of so many characters. */
  static boolean[] folded(Block.Grid grid, Nomenclature names, int room, boolean remarksToo) {
    boolean[] folded = new boolean[grid.columns().size()];
    int used = 0;
    for (int k = 0; k < folded.length; k++) {
      if (remarksToo && grid.columns().get(k).role() == Block.Column.Role.REMARK) {
        folded[k] = true;
      } else {
        used += width(grid, k, names) + GAP;
        int column = k;
        // A unit stays beside its number.
        boolean units =
            grid.rows().stream().anyMatch(row -> row.get(column) instanceof Inline.UnitText);
        folded[k] = k > 1 && (units ? folded[k - 1] : used > room + GAP);
      }
    }
    return folded;
  }

  private static int width(Block.Grid grid, int k, Nomenclature names) {
    Block.Column column = grid.columns().get(k);
    int cells =
        grid.rows().stream().mapToInt(row -> words(row.get(k), names).length()).max().orElse(0);
    int heading =
        Stream.of(words(column.heading(), names).split(" "))
            .mapToInt(String::length)
            .max()
            .orElse(0);
    return Math.max(heading, column.numeric() ? cells : Math.min(WIDEST_TEXT, cells));
  }

  private static String words(Inline part, Nomenclature names) {
    if (part instanceof Inline.Phrase phrase) {
      return phrase.parts().stream().map(each -> words(each, names)).collect(Collectors.joining());
    } else if (part instanceof Inline.Formula formula
        && formula.formula() instanceof Syntax.Name name) {
      return names.marked(name.text()).replaceAll("[_^{}]", "");
    }
    return part instanceof Inline.Named named
        ? words(named.in(names), names)
        : PlainText.inline(part.asNumber());
  }
}
