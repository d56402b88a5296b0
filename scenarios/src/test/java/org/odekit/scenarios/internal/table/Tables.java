package org.odekit.scenarios.internal.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.odekit.scenarios.internal.input.FileBytes;

/** Builds tables for tests, from text and as workbooks. */
final class Tables {
  private static final String MAIN =
      " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
  private static final String RELATION =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private Tables() {}

  static Table of(String text) {
    return of(text.getBytes(StandardCharsets.UTF_8));
  }

  static Table of(byte[] bytes) {
    return Table.read(new FileBytes("data", bytes), new DateOrigin(), doubt -> {});
  }

  static double[] numbers(String text, String column) {
    return of(text).find(column).orElseThrow().numbers();
  }

  /**
   * Each sheet is rows of cells between bars. A number's format follows an @, as an id or a code; a
   * cell that starts with " t=" is the rest of its XML element.
   */
  static byte[] workbook(String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    List<String> formats = new ArrayList<>(List.of("0"));
    StringBuilder listed = new StringBuilder();
    StringBuilder related = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      listed.append("<sheet name=\"S#\" sheetId=\"#\" r:id=\"r#\"/>".replace("#", "" + i));
      related.append(
          ("<Relationship Id=\"r#\" Type=\""
                  + RELATION
                  + "/worksheet\" Target=\"worksheets/sheet#.xml\"/>")
              .replace("#", "" + i));
      parts.put("xl/worksheets/sheet" + i + ".xml", sheet(sheets[i - 1], formats));
    }
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\""
            + TYPE
            + "sheet.main+xml\"/>"
            + "<Override PartName=\"/xl/styles.xml\" ContentType=\""
            + TYPE
            + "styles+xml\"/></Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook"
            + MAIN
            + " xmlns:r=\""
            + RELATION
            + "\"><sheets>"
            + listed
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + related + "</Relationships>");
    parts.put("xl/styles.xml", styles(formats));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return bytes.toByteArray();
  }

  private static String styles(List<String> formats) {
    StringBuilder codes = new StringBuilder();
    StringBuilder styles = new StringBuilder();
    for (int i = 0; i < formats.size(); i++) {
      String format = formats.get(i);
      boolean builtIn = format.matches("\\d+");
      styles.append("<xf numFmtId='" + (builtIn ? format : 164 + i) + "'/>");
      if (!builtIn) {
        codes.append("<numFmt numFmtId='" + (164 + i) + "' formatCode='" + format + "'/>");
      }
    }
    return "<styleSheet"
        + MAIN
        + "><numFmts>"
        + codes
        + "</numFmts><cellXfs>"
        + styles
        + "</cellXfs></styleSheet>";
  }

  private static String sheet(String text, List<String> formats) {
    StringBuilder xml = new StringBuilder("<worksheet" + MAIN + "><sheetData>");
    int row = 0;
    for (String line : text.split("\n")) {
      xml.append("<row r=\"").append(++row).append("\">");
      char column = 'A';
      for (String cell : line.split("\\|")) {
        String place = "<c r=\"" + column++ + row + "\"";
        String[] styled = cell.split("@", 2);
        if (styled[0].matches("[-\\d.E]+")) {
          formats.add(styled.length == 1 ? "0" : styled[1]);
          xml.append(place + " s=\"" + (formats.size() - 1) + "\"><v>" + styled[0] + "</v></c>");
        } else if (cell.startsWith(" t=")) {
          xml.append(place + cell + "</c>");
        } else if (!cell.isEmpty()) {
          xml.append(place + " t=\"inlineStr\"><is><t>" + cell + "</t></is></c>");
        }
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }
}
