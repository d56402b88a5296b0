package org.odekit.model.internal.solution;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** Works on a formula's symbols by name, whatever signs they have been given. */
public final class Symbols {
  private Symbols() {}

  /** Replaces all the free symbols at once. */
  public static Expr replace(Expr formula, Function<Sym, Expr> replacement) {
    if (formula instanceof Sym symbol) {
      return replacement.apply(symbol);
    }
    if (formula.isConstant()) {
      return formula;
    }
    Map<Sym, Expr> changes = new HashMap<>();
    for (Sym symbol : formula.symbols()) {
      Expr other = replacement.apply(symbol);
      if (!other.equals(symbol)) {
        changes.put(symbol, other);
      }
    }
    return changes.isEmpty() ? formula : formula.substitute(changes);
  }

  /** Replaces the symbols that have the names of the given real ones. */
  public static Expr replace(Expr formula, Map<Sym, Expr> byRealSymbol) {
    return replace(formula, symbol -> byRealSymbol.getOrDefault(Sym.real(symbol.name()), symbol));
  }

  /** With every symbol real again. */
  public static Expr unsigned(Expr formula) {
    return replace(formula, symbol -> Sym.real(symbol.name()));
  }

  /** Whether the formula holds a symbol with the name of one of the given real ones. */
  public static boolean occur(Collection<Sym> symbols, Expr formula) {
    return formula.any(node -> node instanceof Sym s && symbols.contains(Sym.real(s.name())));
  }
}
