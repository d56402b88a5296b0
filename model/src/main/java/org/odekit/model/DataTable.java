package org.odekit.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Named columns, from a file or from arrays, wherever a scenario file would name a table.
 * Immutable.
 *
 * <pre>{@code
 * DataTable.empty().column("t", "h", 1, 2, 4).column("Q", "g", 56.6, 40, 20)
 * }</pre>
 */
public final class DataTable {
  private static final DataTable EMPTY = new DataTable(Optional.empty(), List.of());

  private static final Pattern THREE_DECIMALS = Pattern.compile("\\.\\d{3}(?!\\d)");

  private record NamedCells(String heading, int size, IntFunction<String> cell) {}

  private final Optional<Path> file;
  private final List<NamedCells> columns;

  private DataTable(Optional<Path> file, List<NamedCells> columns) {
    this.file = file;
    this.columns = columns;
  }

  /** A CSV, TSV or xlsx file, which is read each time that a study runs. */
  public static DataTable of(Path file) {
    return new DataTable(Optional.of(file.toAbsolutePath()), List.of());
  }

  /** A table to add columns to. */
  public static DataTable empty() {
    return EMPTY;
  }

  /**
   * Adds a column of numbers. The unit of plain numbers is empty, and NaN is a missing value.
   *
   * @throws IllegalArgumentException if its length is not that of the others, or this is a file
   */
  public DataTable column(String name, String unit, double... values) {
    double[] kept = values.clone();
    // The brackets keep a name that ends in brackets of its own from being read as a unit.
    String heading = name + " [" + (unit.isBlank() ? "-" : unit) + "]";
    return with(new NamedCells(heading, kept.length, row -> cell(kept[row])));
  }

  /**
   * Adds a column of text, such as the groups of a fit or the levels of a category. It is read as a
   * file's cells are, so dates are times, and to a regression numbers are numbers.
   */
  public DataTable labels(String name, List<String> labels) {
    List<String> kept = List.copyOf(labels);
    return with(new NamedCells(name, kept.size(), row -> quoted(kept.get(row))));
  }

  /** The file, if it is one. */
  public Optional<Path> file() {
    return file;
  }

  /** The columns as CSV with every digit, or the file's path. */
  @Override
  public String toString() {
    if (file.isPresent()) {
      return file.get().toString();
    }
    StringBuilder text = new StringBuilder(line(column -> quoted(column.heading())));
    IntStream.range(0, columns.isEmpty() ? 0 : columns.get(0).size())
        .forEach(row -> text.append(line(column -> column.cell().apply(row))));
    return text.toString();
  }

  private String line(Function<NamedCells, String> cell) {
    return columns.stream().map(cell).collect(Collectors.joining(",", "", "\n"));
  }

  private DataTable with(NamedCells column) {
    if (file.isPresent()) {
      throw new IllegalArgumentException("a column cannot be added to the file " + file.get());
    }
    if (!columns.isEmpty() && column.size() != columns.get(0).size()) {
      throw new IllegalArgumentException(
          "the column '"
              + column.heading().replace(" [-]", "")
              + "' has "
              + column.size()
              + " values, but the table has "
              + columns.get(0).size()
              + " rows");
    }
    return new DataTable(file, Stream.concat(columns.stream(), Stream.of(column)).toList());
  }

  /** Three decimals get a fourth, as a table's 1.125 may also be read as thousands. */
  private static String cell(double value) {
    return THREE_DECIMALS.matcher(Double.toString(value)).replaceFirst("$00");
  }

  private static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }
}
