package org.odekit.scenarios.internal.input;

/**
 * A position in a user's file.
 *
 * @param line from 1, or 0 for the file as a whole
 * @param column from 1
 * @param lineText the line as it stands in the file, or empty
 */
public record Place(String file, int line, int column, String lineText) {
  public static Place whole(String file) {
    return new Place(file, 0, 0, "");
  }

  /** The place of an offset in a file's text. */
  static Place at(String file, String text, int offset) {
    int line = 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    return new Place(file, line, offset - text.lastIndexOf('\n', offset - 1), "");
  }

  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line + ":" + column;
  }
}
