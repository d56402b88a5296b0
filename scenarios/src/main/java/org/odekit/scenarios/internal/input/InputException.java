package org.odekit.scenarios.internal.input;

/**
 * A fault in the user's input, with its place and the likely fix. The command ends with status 2.
 */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** How much of a long line is shown on each side of the caret. */
  private static final int CONTEXT = 70;

  private final transient Place place;
  private final String cause;
  private final String hint;

  /** The cause starts in lower case and has no full stop; the hint is a sentence, or empty. */
  public InputException(Place place, String cause, String hint) {
    super(place + ": " + cause);
    this.place = place;
    this.cause = cause;
    this.hint = hint;
  }

  public Place place() {
    return place;
  }

  /** What is wrong, without the place. */
  public String cause() {
    return cause;
  }

  public String hint() {
    return hint;
  }

  /** The message, the line, a caret and the hint, as the terminal shows them. */
  public String display() {
    StringBuilder text = new StringBuilder(getMessage());
    String line = place.lineText().replaceAll("\\p{Cntrl}", " ");
    if (!line.isBlank()) {
      int caret = Math.max(0, Math.min(line.length(), place.column() - 1));
      int from = Math.max(0, caret - CONTEXT);
      int to = Math.min(line.length(), caret + 2 * CONTEXT);
      text.append("\n  ")
          .append(line, from, to)
          .append("\n  ")
          .append(" ".repeat(caret - from))
          .append('^');
    }
    return hint.isEmpty() ? text.toString() : text.append('\n').append(hint).toString();
  }
}
