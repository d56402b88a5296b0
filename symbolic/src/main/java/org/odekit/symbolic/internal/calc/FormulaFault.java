package org.odekit.symbolic.internal.calc;

import java.util.function.Supplier;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/** A fault in one of the texts of a problem. */
public final class FormulaFault extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String text;
  private final SyntaxException fault;

  FormulaFault(String text, SyntaxException fault) {
    super(fault.getMessage(), fault);
    this.text = text;
    this.fault = fault;
  }

  /** Does some work on a text, whose faults then name it. */
  static <T> T reading(String text, Supplier<T> work) {
    try {
      return work.get();
    } catch (SyntaxException fault) {
      throw new FormulaFault(text, fault);
    }
  }

  /** The column, the cause and the likely fix, on one line. */
  public String summary() {
    String message = "column " + (fault.at() + 1) + ": " + fault.getMessage();
    return fault.hint().isEmpty() ? message : message + ". " + fault.hint();
  }

  public String text() {
    return text;
  }

  /** What is wrong, where in the text, and the likely fix. */
  public SyntaxException fault() {
    return fault;
  }
}
