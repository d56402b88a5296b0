package org.odekit.symbolic.internal.limit;

import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Symbols that stand for bounded quantities: the phase of an oscillation, or the factor in the
 * remainder of a truncated series. A result that is free of them holds whatever they are.
 */
final class Placeholders {

  /** Stands for the logarithm of the small quantity in the coefficients of a {@link Series}. */
  static final Sym LOGARITHM = Sym.real("#log");

  /** The variable by which a function is differentiated for its Taylor series. */
  static final Sym ARGUMENT = Sym.real("#argument");

  private static final String PHASE = "#phase";
  private static final String REMAINDER = "#remainder";

  private final int terms;
  private int count;

  Placeholders(int terms) {
    this.terms = terms;
  }

  /** How many terms of a series come before its remainder. */
  int terms() {
    return terms;
  }

  Sym phase() {
    return Sym.real(PHASE + count++);
  }

  Sym remainder() {
    return Sym.real(REMAINDER + count++);
  }

  static boolean isOwn(Sym symbol) {
    return symbol.name().startsWith("#");
  }

  static boolean isPhase(Expr node) {
    return node instanceof Sym symbol && symbol.name().startsWith(PHASE);
  }

  static boolean isRemainder(Expr node) {
    return node instanceof Sym symbol && symbol.name().startsWith(REMAINDER);
  }

  static boolean varies(Expr value) {
    return value.any(node -> isPhase(node) || isRemainder(node));
  }
}
