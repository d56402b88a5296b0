package org.odekit.symbolic.internal.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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
    return latex(formula, MathSymbol::ofName);
  }

  /** With the given symbols for its names. */
  public static String latex(Syntax formula, Function<String, MathSymbol> symbols) {
    return new LatexNotation(symbols).write(formula);
  }

  /** In as many lines as it needs, if each holds so many ems. */
  public static List<String> latexLines(
      Syntax formula, Function<String, MathSymbol> symbols, double room) {
    List<LineBreaker.Piece> lines = new ArrayList<>();
    for (LineBreaker.Piece piece :
        new LineBreaker(new LatexNotation(symbols), room).pieces(formula)) {
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).width() + piece.width() <= room) {
        lines.set(last, lines.get(last).then(piece));
      } else {
        lines.add(piece);
      }
    }
    return lines.stream().map(LineBreaker.Piece::text).filter(line -> !line.isEmpty()).toList();
  }

  /**
   * Whole {@code <math>} elements that follow one another, each at most so many ems wide. A line
   * may break between them, and must at a {@code <br>}.
   */
  public static List<String> mathMl(
      Syntax formula, Function<String, MathSymbol> symbols, double room) {
    return new LineBreaker(new MathMlNotation(symbols), room)
        .pieces(formula).stream()
            .map(
                piece ->
                    piece.equals(LineBreaker.Piece.NEW_LINE)
                        ? "<br>"
                        : "<math displaystyle=\"true\">" + piece.text() + "</math>")
            .toList();
  }
}
