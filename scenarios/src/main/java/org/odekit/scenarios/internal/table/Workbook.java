package org.odekit.scenarios.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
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
  private static final long MAX_UNZIPPED_BYTES = 64L << 20;

  /**
   * No spreadsheet writes a longer cell, or a column past XFD, and either would fill the memory.
   */
  private static final int LONGEST_TEXT = 1 << 20;

  private static final Pattern FAR_COLUMN = Pattern.compile("\\sr=[\"'][A-Za-z]{4}");

  private Workbook() {}

  static Grid read(FileBytes file) {
    try {
      refuseIfHuge(file);
      try (ReadableWorkbook book =
          new ReadableWorkbook(
              new ByteArrayInputStream(file.bytes()), new ReadingOptions(true, true))) {
        return onlyTable(file.name(), book);
      }
    } catch (InputException fault) {
      throw fault;
    } catch (IOException | RuntimeException broken) {
      throw new InputException(
          Place.whole(file.name()),
          "this is not an xlsx workbook that can be read",
          "Save it again as .xlsx or as CSV.");
    }
  }

  /** Counts the bytes as they come out, since a zip's own sizes can lie. */
  private static void refuseIfHuge(FileBytes file) throws IOException {
    long room = MAX_UNZIPPED_BYTES;
    try (ZipFile zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.bytes()))
            .get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (entry.getMethod() != ZipArchiveEntry.DEFLATED
            && entry.getMethod() != ZipArchiveEntry.STORED) {
          throw new IOException("no spreadsheet compresses in this way");
        }
        try (InputStream part = zip.getInputStream(entry)) {
          room -= measure(part, room, entry.getName().endsWith(".xml"));
        }
        if (room < 0) {
          throw new InputException(
              Place.whole(file.name()),
              "the workbook unzips to more than the limit of 64 MB",
              "Save the sheet as CSV.");
        }
      }
    }
  }

  /** The length of one part, read no further than it takes to pass the room that is left. */
  private static long measure(InputStream part, long room, boolean isXml) throws IOException {
    long length = 0;
    String tail = "";
    for (byte[] piece = part.readNBytes(LONGEST_TEXT);
        piece.length > 0 && length <= room;
        piece = part.readNBytes(LONGEST_TEXT)) {
      String text = new String(piece, StandardCharsets.ISO_8859_1);
      if (isXml
          && ((piece.length == LONGEST_TEXT && !text.isBlank() && text.indexOf('<') < 0)
              || FAR_COLUMN.matcher(tail + text).find())) {
        throw new IOException("a cell is out of bounds");
      }
      length += piece.length;
      tail = text.substring(Math.max(0, piece.length - 8));
    }
    return length;
  }

  /** A cover sheet or notes hold no numbers; two sheets that do leave the choice unclear. */
  private static Grid onlyTable(String name, ReadableWorkbook book) throws IOException {
    Grid found = new Grid(name, ',');
    String foundIn = null;
    for (Sheet sheet :
        book.getSheets().filter(each -> each.getVisibility() == SheetVisibility.VISIBLE).toList()) {
      Grid grid = new Grid(name, ',');
      try (Stream<Row> rows = sheet.openStream()) {
        rows.forEach(row -> grid.add(row.getRowNum(), row.stream().map(Workbook::text).toList()));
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

  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getType() == CellType.EMPTY) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getType() == CellType.FORMULA && cell.getText().isEmpty()
          ? "=" + cell.getFormula()
          : cell.getText();
    }
    String format =
        Objects.requireNonNullElse(cell.getDataFormatString(), "")
            .replaceAll("\"[^\"]*\"|\\[(?![hms]+])[^]]*]|\\\\.", "")
            .toLowerCase(Locale.ROOT);
    if (format.matches(".*(d|yy|h|ss).*")) {
      // A date is a count of days; one before March 1900 is a length of time.
      long milliseconds = Math.round(number.doubleValue() * 86_400_000);
      return number.doubleValue() < 61
          ? String.format(
              Locale.ROOT,
              "%d:%02d:%06.3f",
              milliseconds / 3_600_000,
              milliseconds / 60_000 % 60,
              milliseconds % 60_000 / 1000.0)
          : cell.asDate().toString();
    }
    // A fourth decimal shows that the point in 1.234 is a decimal one.
    String plain = (format.contains("%") ? number.movePointRight(2) : number).toString();
    return (plain.matches("-?[1-9]\\d{0,2}\\.\\d{3}") ? plain + "0" : plain)
        + (format.contains("%") ? "%" : "");
  }
}
