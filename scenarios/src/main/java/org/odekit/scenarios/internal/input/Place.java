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

  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line + ":" + column;
  }
}
