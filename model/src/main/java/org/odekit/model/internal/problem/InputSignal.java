package org.odekit.model.internal.problem;

import org.odekit.symbolic.internal.expr.Sym;

/**
 * The symbols by which a parameter is shaken, for its frequency response. They are parameters of
 * value zero, so they change no solution.
 */
public final class InputSignal {
  private static final String MARK = "#";

  private InputSignal() {}

  /** What is added to a parameter that varies with time, and so has no symbol of its own. */
  public static Sym offset(String name) {
    return Sym.real(MARK + name);
  }

  /** A derivative of a parameter or of an offset. */
  public static Sym derivative(Sym input, int order) {
    return offset(name(input)).primed(order);
  }

  /** The parameter's name as the file has it. */
  public static String name(Sym input) {
    return input.name().substring(input.name().startsWith(MARK) ? MARK.length() : 0);
  }
}
