package org.odekit.scenarios.internal.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.charset.StandardCharsets;

/** Builds rows of CSV that spreadsheets read as they were meant. */
public final class CsvText {
  private final StringBuilder text = new StringBuilder();
  private boolean inRow;

  /** A heading with its unit, as tables are read. */
  public CsvText heading(String name, String unit) {
    return label(unit.isEmpty() ? name : name + " [" + unit + "]");
  }

  /** Text; an apostrophe keeps a spreadsheet from running what looks like a formula. */
  public CsvText label(String label) {
    String safe =
        !label.isEmpty() && "=+-@\t\r".indexOf(label.charAt(0)) >= 0 ? "'" + label : label;
    boolean quoted = safe.chars().anyMatch(c -> ",;\"\n\r\t".indexOf(c) >= 0);
    cell().append(quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
    return this;
  }

  /** A number in its shortest exact form; an empty cell if there is none. */
  public CsvText number(double value) {
    cell();
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      text.append((long) value);
    } else if (Double.isFinite(value)) {
      text.append(NumberOutput.toString(value, true));
    }
    return this;
  }

  public CsvText endRow() {
    text.append('\n');
    inRow = false;
    return this;
  }

  public byte[] bytes() {
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private StringBuilder cell() {
    text.append(inRow ? "," : "");
    inRow = true;
    return text;
  }
}
