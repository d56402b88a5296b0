package org.odekit.scenarios.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.units.Unit;
import org.odekit.model.internal.units.Units;
import org.odekit.scenarios.internal.input.DecodedText;
import org.odekit.scenarios.internal.input.FileBytes;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;
import org.odekit.scenarios.internal.table.CellNumbers.Mark;
import org.odekit.symbolic.internal.syntax.Spelling;

/**
 * A CSV, TSV or xlsx file as named columns. Title rows above the header and empty rows are skipped.
 */
public final class Table {
  private static final int ROWS_SEARCHED_FOR_HEADER = 60;
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(grand )?(totals?|sum|summe|gesamt|mean|average):?");

  final Grid grid;
  final DateOrigin origin;
  final int header;
  final int firstRow;

  private final List<Column> columns = new ArrayList<>();
  private @Nullable Set<Mark> marks;

  private Table(Grid grid, DateOrigin origin) {
    this(grid, origin, true);
  }

  /** A sheet that a person laid out may have titles, a row of units and a total. */
  private Table(Grid grid, DateOrigin origin, boolean laidOut) {
    this.origin = origin;
    this.grid = grid;
    this.header = laidOut || grid.rows() == 0 ? findHeader() : 0;
    boolean unitsBelow = laidOut && header + 1 < grid.rows() && isUnitRow(header + 1);
    this.firstRow = header + (unitsBelow ? 2 : 1);
    for (int i = 0; i < grid.width(header); i++) {
      if (!grid.cell(header, i).isEmpty()) {
        columns.add(
            Column.of(this, i, grid.cell(header, i), unitsBelow ? grid.cell(header + 1, i) : ""));
      }
    }
    checkRows(laidOut);
  }

  /** CSV that a program wrote: one row of headings, and then only data. */
  public static Table ofProgram(String name, String csv, DateOrigin origin) {
    return new Table(DelimitedText.read(name, csv), origin, false);
  }

  /** Reads a table, and passes on any doubt about its encoding. */
  public static Table read(FileBytes file, DateOrigin origin, Consumer<String> doubts) {
    if (file.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(
          Place.whole(file.name()),
          "this is an old .xls workbook, or one with a password",
          "Save it as .xlsx or as CSV.");
    }
    if (file.startsWith('P', 'K', 3, 4)) {
      return new Table(Workbook.read(file), origin);
    }
    DecodedText decoded = DecodedText.of(file);
    decoded.doubt().ifPresent(doubts);
    return new Table(DelimitedText.read(file.name(), decoded.text()), origin);
  }

  public int size() {
    return grid.rows() - firstRow;
  }

  public List<Column> columns() {
    return List.copyOf(columns);
  }

  /**
   * The column with this name, else the only one that differs in letter case, or in spaces for
   * underscores, else the one with this whole heading.
   */
  public Optional<Column> find(String name) {
    List<Column> exact = columns.stream().filter(column -> column.name().equals(name)).toList();
    List<Column> found =
        exact.isEmpty()
            ? columns.stream()
                .filter(column -> loosely(column.name()).equals(loosely(name)))
                .toList()
            : exact;
    if (found.size() > 1) {
      throw found
          .get(1)
          .heading(name)
          .fault(
              "more than one column is named '" + name + "', so it is ambiguous which to read",
              "Rename one of them.");
    }
    return found.stream()
        .findFirst()
        .or(() -> columns.stream().flatMap(column -> column.headed(name).stream()).findFirst());
  }

  public Column require(Source name) {
    return find(name.text())
        .orElseThrow(
            () ->
                name.fault(
                    grid.file + " has no column '" + name.text() + "'",
                    Spelling.hint(name.text(), names())));
  }

  /**
   * The column named after the span's variable, else one named time or date, else a first column of
   * dates. A column that has one of the other names is never taken: T may be a temperature.
   */
  public Column times(Source variable, Collection<String> others) {
    return times(variable, others, "");
  }

  /** The same, with more advice for a table that has none. */
  public Column times(Source variable, Collection<String> others, String advice) {
    return Stream.of(variable.text(), "time", "date", "datetime", "timestamp")
        .flatMap(name -> find(name).stream())
        .filter(column -> !others.contains(column.name()))
        .findFirst()
        .or(() -> Optional.of(columns.get(0)).filter(first -> CellTimes.isTime(first.text(0))))
        .orElseThrow(
            () ->
                variable.fault(
                    grid.file + " has no column for " + variable.text(),
                    "Name the column '"
                        + variable.text()
                        + "'. It has: "
                        + String.join(", ", names())
                        + "."
                        + advice));
  }

  public List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  /** The form in which names that differ only in letter case or spaces are equal. */
  public static String loosely(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\s+", "_");
  }

  /** The decimal marks that any column leaves no doubt about. */
  Set<Mark> marks() {
    if (marks == null) {
      marks =
          columns.stream().flatMap(column -> column.marks().stream()).collect(Collectors.toSet());
    }
    return marks;
  }

  static String bareUnit(String written) {
    String bare = written.replaceAll("^\\[(.*)]$|^\\(([^()]*)\\)$", "$1$2").strip();
    return bare.equals("-")
        ? ""
        : bare.contains(" ")
            ? Units.find(bare).map(Unit::text).orElse(bare.replace(" ", ""))
            : bare;
  }

  static boolean isUnit(String written) {
    return Units.isUnit(bareUnit(written));
  }

  private long filled(int row) {
    return grid.row(row).stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** As a first row with a label but no readings is, which is no header. */
  private boolean isMostlyMissing(int row) {
    return 2
            * grid.row(row).stream()
                .filter(cell -> !cell.isEmpty() && CellNumbers.isMissing(cell))
                .count()
        >= filled(row);
  }

  private boolean holdsData(int row) {
    return grid.row(row).stream().anyMatch(CellNumbers::looksLikeData);
  }

  /**
   * The fullest row of names that comes before data; of equally full ones, the nearest to the data.
   */
  private int findHeader() {
    int best = -1;
    boolean dataSeen = false;
    for (int row = 0; row < Math.min(grid.rows(), ROWS_SEARCHED_FOR_HEADER); row++) {
      if (holdsData(row)) {
        dataSeen |= best >= 0 && filled(row) > filled(best) / 2;
      } else if (best < 0
          || filled(row) > filled(best)
          || (filled(row) == filled(best)
              && !dataSeen
              && !isMostlyMissing(row)
              && !(row == best + 1 && isUnitRow(row)))) {
        best = row;
        dataSeen = false;
      }
    }
    if (best < 0) {
      throw new InputException(
          grid.rows() == 0 ? Place.whole(grid.file) : grid.place(0, 0),
          grid.rows() == 0 ? "the table is empty" : "the table has no header",
          "Its first row must name the columns.");
    }
    return best;
  }

  private boolean isUnitRow(int row) {
    return grid.row(row).stream().allMatch(Table::isUnit)
        && !holdsData(row)
        && grid.row(row).stream()
            .anyMatch(cell -> cell.equals("-") || !CellNumbers.isMissing(cell));
  }

  private void checkRows(boolean laidOut) {
    if (size() == 0) {
      throw new InputException(grid.place(header, 0), "the table has no rows below its header", "");
    }
    for (int row = firstRow; row < grid.rows(); row++) {
      if (grid.width(row) > grid.width(header)) {
        throw new InputException(
            grid.place(row, grid.width(header)),
            "this row has more cells than the header has names",
            grid.separator == ','
                ? "If its numbers hold commas, quote them or separate the cells with semicolons."
                : "");
      }
    }
    int last = grid.rows() - 1;
    if (laidOut && SUMMARY.matcher(grid.cell(last, 0)).matches()) {
      throw new InputException(
          grid.place(last, 0),
          "the last row looks like a summary rather than data",
          "Remove it, or give it another label.");
    }
  }
}
