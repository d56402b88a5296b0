package org.odekit.scenarios.internal.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.odekit.scenarios.internal.input.FileBytes;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;

/** An xlsx file as a zip: checked for its size, and with its cells put as fastexcel needs them. */
final class WorkbookArchive {
  private static final long MAX_UNZIPPED_BYTES = 64L << 20;

  /**
   * No spreadsheet writes a longer cell, or a column past XFD, and either would fill the memory.
   */
  private static final int LONGEST_TEXT = 1 << 20;

  private static final Pattern FAR_COLUMN = Pattern.compile("\\sr=[\"'][A-Za-z]{4}");
  private static final List<String> TYPES_TO_MEND =
      List.of("t=\"d\"", "t='d'", "t=\"str\"", "t='str'");

  /** fastexcel rejects a workbook with a date stored as ISO text. */
  private static final Pattern ISO_DATE_CELL =
      Pattern.compile("(<(?:\\w++:)?c\\s[^<>]{0,200}?(?<=\\s)t=[\"'])d(?=[\"'])");

  /** fastexcel cannot tell a formula that gives "" from one that was never calculated. */
  private static final Pattern EMPTY_RESULT =
      Pattern.compile(
          "(\\st=[\"']str[\"'][^<>]{0,200}+>\\s*+<(\\w++:|)f\\b[^<>]*+>(?:[^<]*+</\\2f>)?\\s*+)"
              + "<\\2v\\b[^<>]*+(?:(?<=/)>|></\\2v>)");

  private final Set<String> toMend = new HashSet<>();
  private long room = MAX_UNZIPPED_BYTES;

  private WorkbookArchive() {}

  static byte[] prepared(FileBytes file) throws IOException {
    WorkbookArchive archive = new WorkbookArchive();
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
          archive.survey(entry.getName(), part);
        }
        if (archive.room < 0) {
          throw new InputException(
              Place.whole(file.name()),
              "the workbook unzips to more than the limit of 64 MB",
              "Save the sheet as CSV.");
        }
      }
      return archive.toMend.isEmpty() ? file.bytes() : archive.mended(zip);
    }
  }

  /** Counts a part's bytes as they come out, since a zip's own sizes can lie. */
  private void survey(String name, InputStream part) throws IOException {
    String tail = "";
    for (byte[] piece = part.readNBytes(LONGEST_TEXT);
        piece.length > 0 && room >= 0;
        piece = part.readNBytes(LONGEST_TEXT)) {
      room -= piece.length;
      if (name.endsWith(".xml")) {
        String text = new String(piece, StandardCharsets.ISO_8859_1);
        String joined = tail + text;
        if ((piece.length == LONGEST_TEXT && !text.isBlank() && text.indexOf('<') < 0)
            || FAR_COLUMN.matcher(joined).find()) {
          throw new IOException("a cell is out of bounds");
        }
        if (TYPES_TO_MEND.stream().anyMatch(joined::contains)) {
          toMend.add(name);
        }
        tail = text.substring(Math.max(0, piece.length - 8));
      }
    }
  }

  private byte[] mended(ZipFile zip) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream copy = new ZipOutputStream(bytes)) {
      copy.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        copy.putNextEntry(new ZipEntry(entry.getName()));
        try (InputStream part = zip.getInputStream(entry)) {
          if (toMend.contains(entry.getName())) {
            String xml = new String(part.readAllBytes(), StandardCharsets.ISO_8859_1);
            xml = ISO_DATE_CELL.matcher(xml).replaceAll("$1str");
            xml = EMPTY_RESULT.matcher(xml).replaceAll("$1<$2v> </$2v>");
            copy.write(xml.getBytes(StandardCharsets.ISO_8859_1));
          } else {
            part.transferTo(copy);
          }
        }
      }
    }
    return bytes.toByteArray();
  }
}
