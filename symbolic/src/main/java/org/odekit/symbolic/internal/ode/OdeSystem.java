package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;

import java.util.List;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.LinearSystem;
import org.odekit.symbolic.internal.solve.sign.Domain;

/**
 * Equations for unknown functions of x.
 *
 * @param equations residuals, in which {@code y.primed(k)} is the k-th derivative of y
 */
public record OdeSystem(Sym x, List<Sym> unknowns, List<Expr> equations) {
  /** The highest derivative of the unknown that occurs. */
  public int order(Sym unknown) {
    return equations.stream()
        .flatMap(
            e ->
                e
                    .find(
                        n ->
                            n instanceof Sym s
                                && s.name().endsWith("'")
                                && s.stem().equals(unknown.name()))
                    .stream())
        .mapToInt(derivative -> ((Sym) derivative).order())
        .max()
        .orElse(0);
  }

  /** Each unknown followed by its derivatives. */
  public List<Sym> jet() {
    return unknowns.stream()
        .flatMap(y -> IntStream.rangeClosed(0, order(y)).mapToObj(y::primed))
        .toList();
  }

  /** The number of constants in the general solution. */
  public int order() {
    return unknowns.stream().mapToInt(this::order).sum();
  }

  /** The jet without the highest derivatives. */
  public List<Sym> state() {
    return unknowns.stream()
        .flatMap(y -> IntStream.range(0, order(y)).mapToObj(y::primed))
        .toList();
  }

  /** The unknowns that occur in the value, themselves or by a derivative. */
  public List<Sym> unknownsIn(Expr value) {
    return unknowns.stream()
        .filter(y -> value.any(node -> node instanceof Sym s && s.stem().equals(y.name())))
        .toList();
  }

  public boolean isLinear() {
    return LinearSystem.isLinear(equations, jet());
  }

  /** For a linear system: whether it surely has no singular point, where solutions could branch. */
  public boolean isRegular() {
    return unknowns.stream()
            .allMatch(
                y ->
                    equations.stream()
                        .allMatch(e -> Derivative.of(e, y.primed(order(y))).freeOf(x)))
        && equations.stream().allMatch(e -> Domain.of(e, x).isEmpty());
  }

  /** The derivative of a formula in x, the unknowns and their derivatives. */
  public Expr total(Expr value) {
    return Derivative.along(value, s -> s.equals(x) ? ONE : isUnknown(s) ? s.primed(1) : ZERO);
  }

  /** Whether the symbol is an unknown or one of its derivatives. */
  public boolean isUnknown(Sym symbol) {
    return unknowns.stream().anyMatch(y -> y.name().equals(symbol.stem()));
  }

  /** The highest derivative of each unknown. */
  public List<Sym> highest() {
    return unknowns.stream().map(y -> y.primed(order(y))).toList();
  }
}
