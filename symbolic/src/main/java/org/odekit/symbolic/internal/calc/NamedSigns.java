package org.odekit.symbolic.internal.calc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.print.Print;

/**
 * Keeps one symbol for each name when formulas from different problems meet. A formula that was
 * derived for a positive constant holds only for such, so the stricter symbol wins.
 */
public final class NamedSigns {
  private NamedSigns() {}

  /** The formula, with each name as strict as it is in any of the others. */
  public static Expr agreeing(Expr formula, List<Expr> others) {
    Map<String, Sym> strict = new HashMap<>();
    others.stream()
        .flatMap(other -> other.symbols().stream())
        .filter(symbol -> symbol.domain() != Sym.Domain.REAL)
        .forEach(symbol -> strict.putIfAbsent(symbol.name(), symbol));
    return renamed(formula, symbol -> strict.getOrDefault(symbol.name(), symbol));
  }

  /** The formula with every name but these as a positive constant. */
  public static Expr withPositiveConstants(Expr formula, List<String> variables) {
    return renamed(
        formula,
        symbol -> variables.contains(symbol.name()) ? symbol : Sym.positive(symbol.name()));
  }

  /** The formula's symbol with this name, or else a real one. */
  public static Sym symbolIn(Expr formula, String name) {
    return formula.symbols().stream()
        .filter(symbol -> symbol.name().equals(name))
        .findFirst()
        .orElse(Sym.real(name));
  }

  /**
   * Puts in all the replacements at once. One for a positive constant must be positive too, if need
   * be by taking its own names as positive.
   */
  public static Expr substituted(Expr formula, Map<String, Expr> replacements) {
    Map<Sym, Expr> put = new HashMap<>();
    List<Expr> kept = new ArrayList<>();
    for (Sym symbol : formula.symbols()) {
      Expr value = replacements.getOrDefault(symbol.name(), symbol);
      if (Facts.isPositive(symbol) && !Facts.isPositive(value)) {
        value = withPositiveConstants(value, List.of());
        if (!Facts.isPositive(value)) {
          throw new IllegalArgumentException(
              "this formula holds for a positive "
                  + symbol.name()
                  + ", which "
                  + Print.plain(value)
                  + " may not be. Substitute before integrating or solving.");
        }
      }
      put.put(symbol, value);
      kept.add(value);
    }
    put.replaceAll((symbol, value) -> agreeing(value, kept));
    return formula.substitute(put);
  }

  private static Expr renamed(Expr formula, UnaryOperator<Sym> change) {
    Map<Sym, Expr> changed = new HashMap<>();
    formula.symbols().stream()
        .filter(symbol -> symbol.domain() == Sym.Domain.REAL)
        .forEach(symbol -> changed.put(symbol, change.apply(symbol)));
    return formula.substitute(changed);
  }
}
