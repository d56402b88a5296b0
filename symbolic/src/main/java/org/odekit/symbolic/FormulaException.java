package org.odekit.symbolic;

import org.odekit.symbolic.internal.calc.FormulaFault;

/** A text that is no valid formula or problem. The message gives the column and the likely fix. */
public final class FormulaException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String text;
  private final int offset;

  FormulaException(FormulaFault fault) {
    super(fault.text() + ": " + fault.summary());
    this.text = fault.text();
    this.offset = fault.fault().at();
  }

  /** The text that is at fault. */
  public String text() {
    return text;
  }

  /** The place of the fault in the text, from 0. */
  public int offset() {
    return offset;
  }
}
