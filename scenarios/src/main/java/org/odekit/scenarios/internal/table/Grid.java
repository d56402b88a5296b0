package org.odekit.scenarios.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;

/**
 * The cells of a sheet, trimmed and without its empty rows, packed into one string to save memory.
 */
final class Grid {
  private static final int MAX_CELLS = 4_000_000;
  private static final int MAX_ROWS = 1 << 20;
  private static final int MAX_CHARACTERS = 1 << 24;
  private static final int MAX_COLUMNS = 1000;

  final String file;

  /** The separator of a text file; a comma stands for a sheet's, whose numbers have points. */
  final char separator;

  private final StringBuilder text = new StringBuilder();
  private int[] cellEnds = new int[64];
  private int[] rowEnds = new int[16];
  private int[] lines = new int[16];
  private int cells;
  private int rows;

  Grid(String file, char separator) {
    this.file = file;
    this.separator = separator;
  }

  void add(int line, List<String> row) {
    List<String> trimmed = row.stream().map(Grid::trimmed).toList();
    int width = trimmed.size();
    while (width > 0 && trimmed.get(width - 1).isEmpty()) {
      width--;
    }
    if (width == 0) {
      return;
    }
    long characters = text.length() + trimmed.stream().mapToLong(String::length).sum();
    if (width > MAX_COLUMNS
        || rows == MAX_ROWS
        || cells + width > MAX_CELLS
        || characters > MAX_CHARACTERS) {
      String limit =
          width > MAX_COLUMNS
              ? "1,000 columns"
              : rows == MAX_ROWS
                  ? "1,048,576 rows"
                  : characters > MAX_CHARACTERS ? "16 MB of text" : "4,000,000 cells";
      throw new InputException(
          new Place(file, line, 1, ""), "the table is past the limit of " + limit, "");
    }
    cellEnds =
        cells + width > cellEnds.length
            ? Arrays.copyOf(cellEnds, Math.min(MAX_CELLS, 2 * (cells + width)))
            : cellEnds;
    for (String cell : trimmed.subList(0, width)) {
      cellEnds[cells++] = text.append(cell).length();
    }
    if (rows == rowEnds.length) {
      rowEnds = Arrays.copyOf(rowEnds, 2 * rows);
      lines = Arrays.copyOf(lines, 2 * rows);
    }
    lines[rows] = line;
    rowEnds[rows++] = cells;
  }

  private static String trimmed(String cell) {
    String bare =
        cell.replace('\u00a0', ' ')
            .replace('\u202f', ' ')
            .replace("\u200b", "")
            .replace("\uFEFF", "")
            .strip();
    if (!bare.isEmpty() && bare.charAt(0) >= '－' && bare.charAt(0) <= '９') {
      bare = narrowed(bare);
    }
    // A space after the separator hides a quote from the CSV parser.
    return bare.length() > 1 && bare.startsWith("\"") && bare.endsWith("\"")
        ? bare.substring(1, bare.length() - 1).strip()
        : bare;
  }

  /** With the full-width digits and signs of East Asian keyboards as the usual ones. */
  static String narrowed(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = chars[i] >= '！' && chars[i] <= '～' ? (char) (chars[i] - '！' + '!') : chars[i];
    }
    return new String(chars);
  }

  int rows() {
    return rows;
  }

  int width(int row) {
    return rowEnds[row] - firstCell(row);
  }

  /** A cell's text; empty past the end of its row. */
  String cell(int row, int column) {
    int index = firstCell(row) + column;
    return column >= width(row)
        ? ""
        : text.substring(index == 0 ? 0 : cellEnds[index - 1], cellEnds[index]);
  }

  List<String> row(int row) {
    return IntStream.range(0, width(row)).mapToObj(column -> cell(row, column)).toList();
  }

  Place place(int row, int column) {
    List<String> shown = row(row);
    int before = shown.stream().limit(column).mapToInt(cell -> cell.length() + 1).sum();
    return new Place(file, lines[row], before + 1, String.join(String.valueOf(separator), shown));
  }

  private int firstCell(int row) {
    return row == 0 ? 0 : rowEnds[row - 1];
  }
}
