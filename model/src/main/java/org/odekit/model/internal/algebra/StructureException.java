package org.odekit.model.internal.algebra;

/** A fault in how the equations fit together, laid at one of them. */
public final class StructureException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int equation;
  private final String hint;

  StructureException(int equation, String cause, String hint) {
    super(cause);
    this.equation = equation;
    this.hint = hint;
  }

  /** The equation's place in the list. */
  public int equation() {
    return equation;
  }

  public String hint() {
    return hint;
  }
}
