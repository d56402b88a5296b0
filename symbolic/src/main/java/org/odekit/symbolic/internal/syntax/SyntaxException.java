package org.odekit.symbolic.internal.syntax;

/** A fault in a formula, with its place in the text and the likely fix. */
public final class SyntaxException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final int at;
  private final String hint;

  /** The hint is a sentence, or empty. */
  public SyntaxException(int at, String message, String hint) {
    super(message);
    this.at = at;
    this.hint = hint;
  }

  /** The offset in the formula's text. */
  public int at() {
    return at;
  }

  public String hint() {
    return hint;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
