package org.odekit.scenarios.internal.table;

import java.text.Normalizer;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.units.Dimension;
import org.odekit.model.internal.units.Unit;
import org.odekit.model.internal.units.Units;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;
import org.odekit.scenarios.internal.table.CellNumbers.Mark;

/** One named column of a table. Rows count from 0, below the header. */
public final class Column {
  /** Whole numbers in brackets right after a name are its indices. */
  private static final Pattern HEADING =
      Pattern.compile("(?s)(\\S+?\\[-?\\d+(?:, ?-?\\d+)*]|.+?)\\s*(?:\\[(.*)]|\\((.*)\\))");

  private static final Pattern ELEMENT = Pattern.compile("\\S+\\[-?\\d+(?:, ?-?\\d+)*]");

  private static final Pattern QUANTITY =
      Pattern.compile("[-+]?[\\d.]+(?:[eE][-+]?\\d+)? +((?:1/)?[^\\d\\s].*)");

  private static final Pattern MONEY =
      Pattern.compile("[-(]?([$€£¥]) *+[-(]?[\\d., ]++\\)?|-?[\\d., ]++([$€£¥])");

  private final Table table;
  private final int index;
  private final String name;
  private final String unit;

  /** The currency sign that the cells carry, or empty. */
  private final String currency;

  static Column of(Table table, int index, String heading, String unitBelow) {
    Matcher parts = HEADING.matcher(Grid.narrowed(heading));
    boolean split =
        !ELEMENT.matcher(heading).matches()
            && parts.matches()
            && (parts.group(2) != null || Table.isUnit(parts.group(3)));
    String name = split ? parts.group(1) : heading;
    return new Column(
        table,
        index,
        ELEMENT.matcher(name).matches() ? name.replace(" ", "") : name,
        Table.bareUnit(
            split ? Objects.requireNonNullElse(parts.group(2), parts.group(3)) : unitBelow));
  }

  private Column(Table table, int index, String name, String stated) {
    this.table = table;
    this.index = index;
    this.name = name;
    Matcher money = MONEY.matcher(firstCell());
    this.currency =
        money.matches() ? Objects.requireNonNullElse(money.group(1), money.group(2)) : "";
    this.unit = stated.isEmpty() ? currency : stated;
  }

  /**
   * This column under another name that it has: its whole heading, whose round brackets are then no
   * unit, or the name before {@code [1]}, which is then the unit of a plain number.
   */
  Optional<Column> headed(String other) {
    String heading = table.grid.cell(table.header, index);
    return (heading.endsWith(")") && Table.loosely(heading).equals(Table.loosely(other)))
            || heading.equals(other + "[1]")
        ? Optional.of(new Column(table, index, other, ""))
        : Optional.empty();
  }

  /** The heading without its unit. */
  public String name() {
    return name;
  }

  /** The heading as a source of faults, with the given text. */
  public Source heading(String text) {
    return new Cell(text, table.grid.place(table.header, index), "");
  }

  /** The unit of {@link #numbers}: the header's, else seconds for dates and times, or empty. */
  public Source unit() {
    Place place = table.grid.place(table.header, index);
    if (holdsTimes()) {
      return new Cell(
          timeUnit().text(),
          place,
          "This column holds dates or clock times, which need a span with a unit of time.");
    }
    return new Cell(unit, place, "");
  }

  public int size() {
    return table.size();
  }

  public String text(int row) {
    return table.grid.cell(table.firstRow + row, index);
  }

  /** A cell as a label, in the one spelling of letters that Unicode can write in several ways. */
  public String label(int row) {
    return Normalizer.normalize(Grid.narrowed(text(row)), Normalizer.Form.NFC);
  }

  public Source cell(int row) {
    return new Cell(text(row), table.grid.place(table.firstRow + row, index), "");
  }

  public InputException error(int row, String cause, String hint) {
    return new InputException(table.grid.place(table.firstRow + row, index), cause, hint);
  }

  /** Whether the cells carry their own units, as in {@code 100 gal}. */
  public boolean holdsQuantities() {
    return unit.isEmpty() && !holdsTimes() && QUANTITY.matcher(firstCell()).matches();
  }

  /** Whether the cells are words, such as labels or notes. */
  public boolean holdsWords() {
    return !CellNumbers.looksLikeData(firstCell());
  }

  private boolean holdsTimes() {
    return CellTimes.isTime(firstCell());
  }

  /** A header such as {@code time [hh:mm]} names no unit. */
  private Unit timeUnit() {
    boolean stated = Table.isUnit(unit) && Units.parse(unit).dimension().equals(Dimension.TIME);
    return Units.parse(stated ? unit : "s");
  }

  private String firstCell() {
    return IntStream.range(0, size())
        .mapToObj(this::text)
        .filter(cell -> !CellNumbers.isMissing(cell))
        .findFirst()
        .orElse("");
  }

  /** The values, NaN where a cell is empty. Dates become the time since the {@link DateOrigin}. */
  public double[] numbers() {
    if (holdsTimes()) {
      return DoubleStream.of(CellTimes.seconds(this, table.origin))
          .map(timeUnit().shown()::fromSi)
          .toArray();
    }
    Set<Mark> seen = marks();
    double[] numbers = new double[size()];
    for (int row = 0; row < numbers.length; row++) {
      numbers[row] = CellNumbers.isMissing(text(row)) ? Double.NaN : number(row, seen);
    }
    return numbers;
  }

  /** The SI values that it gives one of a model's names, NaN where a cell is empty. */
  public double[] valuesOf(String target, Checked model) {
    if (holdsQuantities()) {
      return IntStream.range(0, size())
          .mapToDouble(row -> text(row).isEmpty() ? Double.NaN : model.valueFor(target, cell(row)))
          .toArray();
    }
    return DoubleStream.of(numbers()).map(model.unitFor(target, unit())::toSi).toArray();
  }

  /** Whether the cells name categories. A single number makes the other cells slips instead. */
  public boolean holdsCategories() {
    Matcher quantity = QUANTITY.matcher(firstCell());
    return unit.isEmpty()
        && !firstCell().isEmpty()
        && !holdsTimes()
        && !(quantity.matches() && Table.isUnit(quantity.group(1)))
        && IntStream.range(0, size())
            .allMatch(row -> CellNumbers.mark(digits(row)) == Mark.NOT_A_NUMBER);
  }

  /** The decimal marks that this column's cells leave no doubt about. */
  Set<Mark> marks() {
    Set<Mark> seen = EnumSet.noneOf(Mark.class);
    IntStream.range(0, size()).forEach(row -> seen.add(CellNumbers.mark(digits(row))));
    seen.retainAll(EnumSet.of(Mark.POINT, Mark.COMMA));
    return seen;
  }

  /**
   * A cell without its percent or currency sign, and with an accountant's minus as the usual one.
   */
  private String digits(int row) {
    String cell = text(row);
    if (!currency.isEmpty()) {
      cell = cell.replaceFirst(" *" + Pattern.quote(currency) + " *", "");
    }
    if (cell.startsWith("(") && cell.endsWith(")")) {
      return "-" + cell.substring(1, cell.length() - 1).strip();
    }
    String cut = cell.substring(0, Math.max(0, cell.length() - 1)).strip();
    return cell.endsWith("%") ? cut : cell.endsWith("-") ? "-" + cut : cell;
  }

  private double number(int row, Set<Mark> seen) {
    String digits = digits(row);
    Mark mark = CellNumbers.mark(digits);
    if (mark == Mark.NOT_A_NUMBER) {
      throw error(
          row, "'" + text(row) + "' in the column '" + name + "' is not a number", advice(digits));
    }
    if (mark == Mark.AMBIGUOUS) {
      mark = settle(row, seen.isEmpty() ? table.marks() : seen);
    }
    boolean percent = text(row).endsWith("%") && !unit.startsWith("%");
    double value = CellNumbers.value(digits, mark) / (percent ? 100 : 1);
    if (!Double.isFinite(value)) {
      throw error(row, "'" + text(row) + "' is too large a number", "");
    }
    return value;
  }

  private String advice(String cell) {
    if (cell.startsWith("=")) {
      return "This formula was never calculated; open the file in a spreadsheet and save it.";
    }
    if (cell.startsWith("#")) {
      return "It is a spreadsheet's error; mend the formula there, or leave the cell empty.";
    }
    Matcher quantity = QUANTITY.matcher(cell);
    if (quantity.matches()) {
      return "Put the unit in the header, as in '" + name + " [" + quantity.group(1) + "]'.";
    }
    return CellNumbers.looksLikeData(cell)
        ? "Write plain numbers, such as -1250.5."
        : "Leave a missing value empty, and remove any notes below the data.";
  }

  /**
   * Other cells show which mark the table uses; failing that, only a point in a plain CSV is safe.
   */
  private Mark settle(int row, Set<Mark> seen) {
    if (seen.size() == 1) {
      return seen.iterator().next();
    }
    String digits = digits(row);
    if (seen.isEmpty() && digits.contains(".") && table.grid.separator != ';') {
      return Mark.POINT;
    }
    throw error(
        row,
        "'" + digits + "' is ambiguous: its mark may be a decimal one or separate thousands",
        "Write " + digits.replaceAll("[.,]", "") + " or " + digits + "0.");
  }

  /** Text that stands for a cell, with advice to follow any hint. */
  private record Cell(String text, Place place, String advice) implements Source {
    @Override
    public String where(int at) {
      return place.toString();
    }

    @Override
    public RuntimeException fault(int at, String cause, String hint) {
      return new InputException(place, cause, (hint + " " + advice).strip());
    }
  }
}
