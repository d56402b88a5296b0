package org.odekit.symbolic.internal.ode;

import java.util.List;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Equations for unknown functions of x.
 *
 * @param equations residuals, in which {@code y.primed(k)} is the k-th derivative of y
 */
public record OdeSystem(Sym x, List<Sym> unknowns, List<Expr> equations) {
  /** The highest derivative of the unknown that occurs. */
  public int order(Sym unknown) {
    return equations.stream()
        .flatMap(equation -> equation.symbols().stream())
        .filter(symbol -> symbol.stem().equals(unknown.name()))
        .mapToInt(Sym::order)
        .max()
        .orElse(0);
  }

  /** Each unknown followed by its derivatives. */
  List<Sym> jet() {
    return unknowns.stream()
        .flatMap(y -> IntStream.rangeClosed(0, order(y)).mapToObj(y::primed))
        .toList();
  }
}
