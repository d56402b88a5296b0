package org.odekit.scenarios.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.odekit.scenarios.internal.input.FileBytes;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;

/** Reads an xlsx file's one sheet of data. */
final class Workbook {
  private static final double SECONDS_A_DAY = 86_400;

  /** A smaller count of days lies before March 1900, so it is a length of time in any format. */
  private static final double FIRST_DATE = 61;

  /** Under a format that shows no date, only a count from 1927 on is taken for a date. */
  private static final double FIRST_HIDDEN_DATE = 10_000;

  private final Map<Integer, CellFormat> formats = new HashMap<>();

  private Workbook() {}

  static Grid read(FileBytes file) {
    try (ReadableWorkbook book =
        new ReadableWorkbook(
            new ByteArrayInputStream(WorkbookArchive.prepared(file)),
            new ReadingOptions(true, true))) {
      return new Workbook().onlyTable(file.name(), book);
    } catch (InputException fault) {
      throw fault;
    } catch (IOException | RuntimeException broken) {
      throw new InputException(
          Place.whole(file.name()),
          "this is not an xlsx workbook that can be read",
          "Save it again as .xlsx or as CSV.");
    }
  }

  /** A cover sheet or notes hold no numbers; two sheets that do leave the choice unclear. */
  private Grid onlyTable(String name, ReadableWorkbook book) throws IOException {
    Grid found = new Grid(name, ',');
    String foundIn = null;
    for (Sheet sheet :
        book.getSheets().filter(each -> each.getVisibility() == SheetVisibility.VISIBLE).toList()) {
      Grid grid = new Grid(name, ',');
      try (Stream<Row> rows = sheet.openStream()) {
        rows.forEach(row -> grid.add(row.getRowNum(), row.stream().map(this::text).toList()));
      }
      if (IntStream.range(1, grid.rows())
          .anyMatch(row -> grid.row(row).stream().anyMatch(CellNumbers::looksLikeData))) {
        if (foundIn != null) {
          throw new InputException(
              Place.whole(name),
              "the sheets '"
                  + foundIn
                  + "' and '"
                  + sheet.getName()
                  + "' both hold data, so it is ambiguous which to read",
              "Hide all but one, or save that one as CSV.");
        }
        found = grid;
        foundIn = sheet.getName();
      }
    }
    return found;
  }

  private String text(@Nullable Cell cell) {
    if (cell == null || cell.getType() == CellType.EMPTY) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getType() == CellType.FORMULA && cell.getText().isEmpty()
          ? "=" + cell.getFormula()
          : cell.getText();
    }
    CellFormat format =
        formats.computeIfAbsent(
            Objects.requireNonNullElse(cell.getDataFormatId(), 0),
            id -> CellFormat.of(id, Objects.requireNonNullElse(cell.getDataFormatString(), "")));
    double days = number.doubleValue();
    return switch (format) {
      case NUMBER -> plain(number);
      case PERCENT -> plain(number.movePointRight(2)) + "%";
      case DURATION -> days < FIRST_HIDDEN_DATE ? duration(days) : cell.asDate().toString();
      case DATE -> days < FIRST_DATE ? clock(days, false) : cell.asDate().toString();
      case CLOCK, TIME_OF_DAY ->
          days < FIRST_HIDDEN_DATE
              ? clock(days, format == CellFormat.TIME_OF_DAY)
              : cell.asDate().toString();
    };
  }

  /** A fourth decimal shows that the point in 1.234 is a decimal one. */
  private static String plain(BigDecimal number) {
    String plain = number.toString();
    return plain.matches("-?[1-9]\\d{0,2}\\.\\d{3}") ? plain + "0" : plain;
  }

  private static String duration(double days) {
    return String.format(
        Locale.ROOT, "%sPT%.6fS", days < 0 ? "-" : "", Math.abs(days) * SECONDS_A_DAY);
  }

  private static String clock(double days, boolean ofDay) {
    long milliseconds = Math.round(days * SECONDS_A_DAY * 1000);
    long hours = milliseconds / 3_600_000;
    return days < 0
        ? duration(days)
        : String.format(
            Locale.ROOT,
            "%d:%02d:%06.3f%s",
            hours,
            milliseconds / 60_000 % 60,
            milliseconds % 60_000 / 1000.0,
            !ofDay || hours >= 24 ? "" : hours < 12 ? " AM" : " PM");
  }
}
