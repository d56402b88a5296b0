package org.odekit.symbolic.internal.print;

import java.util.List;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.syntax.Syntax;

/** The three notations. Plain text has every {@code *} and parses back to the same value. */
public final class Print {
  private Print() {}

  public static String plain(Expr value) {
    return plain(Layout.EXACT.of(value));
  }

  public static String plain(Syntax formula) {
    return new PlainNotation().write(formula);
  }

  public static String latex(Expr value) {
    return latex(Layout.EXACT.of(value));
  }

  public static String latex(Syntax formula) {
    return new LatexNotation().write(formula);
  }

  /** Whole {@code <math>} elements that follow one another; a line may break between them. */
  public static List<String> mathMl(Syntax formula) {
    return new MathMlNotation()
        .pieces(formula).stream()
            .map(piece -> "<math displaystyle=\"true\">" + piece + "</math>")
            .toList();
  }
}
