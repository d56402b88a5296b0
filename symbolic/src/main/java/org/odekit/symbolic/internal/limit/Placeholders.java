package org.odekit.symbolic.internal.limit;

import java.util.Optional;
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
  private final Optional<Expr> firstPhase;
  private int count;
  private boolean hasPhase;

  Placeholders(int terms) {
    this(terms, Optional.empty());
  }

  /** With a value for the first phase, only the points at which it has that value are meant. */
  Placeholders(int terms, Optional<Expr> firstPhase) {
    this.terms = terms;
    this.firstPhase = firstPhase;
  }

  /** Whether the next phase is given a value. */
  boolean fixesNextPhase() {
    return firstPhase.isPresent() && !hasPhase;
  }

  /** How many terms of a series come before its remainder. */
  int terms() {
    return terms;
  }

  Expr phase() {
    Expr phase = fixesNextPhase() ? firstPhase.orElseThrow() : Sym.real(PHASE + count++);
    hasPhase = true;
    return phase;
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
