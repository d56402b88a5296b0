package org.odekit.symbolic.internal.limit;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Symbols that stand for bounded quantities: the phase of an oscillation, or the factor in the
 * remainder of a truncated series. A result that is free of them holds whatever they are.
 */
final class Placeholders {
  /** Euler's constant, which formulas cannot name. A result is given only if it cancels. */
  static final Sym EULER = Sym.positive("#euler");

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

  /** The first terms of a power series in z, which tends to zero, and its remainder. */
  Expr series(IntFunction<Expr> coefficient, Expr z) {
    List<Expr> sum = new ArrayList<>(List.of(mul(remainder(), pow(z, terms))));
    for (int k = 0; k < terms; k++) {
      sum.add(mul(coefficient.apply(k), pow(z, k)));
    }
    return add(sum);
  }

  /** The same for a hypergeometric series, convergent or asymptotic. */
  Expr hypergeometric(List<Expr> upper, List<Expr> lower, Expr z) {
    return series(
        k -> {
          List<Expr> factors = new ArrayList<>();
          for (int i = 0; i < k; i++) {
            Expr shift = num(i);
            upper.forEach(a -> factors.add(add(a, shift)));
            lower.forEach(b -> factors.add(div(ONE, add(b, shift))));
            factors.add(num(1, i + 1));
          }
          return mul(factors);
        },
        z);
  }
}
