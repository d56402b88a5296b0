package org.odekit.symbolic.internal.solve;

import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.method.CompositeEquation;
import org.odekit.symbolic.internal.solve.method.ExponentialEquation;
import org.odekit.symbolic.internal.solve.method.InverseTrigEquation;
import org.odekit.symbolic.internal.solve.method.InvertibleEquation;
import org.odekit.symbolic.internal.solve.method.LambertEquation;
import org.odekit.symbolic.internal.solve.method.LambertSubstitution;
import org.odekit.symbolic.internal.solve.method.LogarithmicEquation;
import org.odekit.symbolic.internal.solve.method.PiecewiseEquation;
import org.odekit.symbolic.internal.solve.method.PolynomialEquation;
import org.odekit.symbolic.internal.solve.method.ProductEquation;
import org.odekit.symbolic.internal.solve.method.RadicalEquation;
import org.odekit.symbolic.internal.solve.method.SumOfSquares;
import org.odekit.symbolic.internal.solve.method.TrigonometricEquation;
import org.odekit.symbolic.internal.solve.search.EquationMethod;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.RootSearch;

/** Finds the real solutions of one equation: those at which every part of it is real. */
public final class Solver {
  private static final long STEPS = 1_500_000;

  /** In the order in which they are tried. */
  private static final List<EquationMethod> METHODS =
      List.of(
          new InvertibleEquation(),
          new PiecewiseEquation(),
          new PolynomialEquation(),
          new SumOfSquares(),
          new ProductEquation(),
          new CompositeEquation(),
          new ExponentialEquation(),
          new TrigonometricEquation(),
          new LogarithmicEquation(),
          new InverseTrigEquation(),
          new RadicalEquation(),
          new LambertEquation(),
          new LambertSubstitution());

  private Solver() {}

  /**
   * The solutions of residual = 0 in the domain of x. A periodic family gives only the members of
   * its first period, and the list is then not complete.
   */
  public static RealRoots solve(Expr residual, Sym x) {
    return solve(residual, x, ZERO, List.of());
  }

  /**
   * As {@link #solve}, with whole periodic families: in the roots, the real symbol {@code turn}
   * stands for any whole number.
   */
  public static RealRoots general(Expr residual, Sym x, Sym turn) {
    return general(residual, x, turn, List.of());
  }

  /** As {@link #general(Expr, Sym, Sym)}, where some more parts, which cancelled, must be real. */
  public static RealRoots general(Expr residual, Sym x, Sym turn, List<Expr> parts) {
    return solve(residual, x, turn, parts);
  }

  /** Without the roots of {@link NegativeBases}. */
  static RealRoots atPositiveBases(Expr f, Sym x) {
    return Budget.attempt(
            STEPS,
            () ->
                Optional.of(
                    RootCheck.of(
                        new RootSearch(METHODS, ZERO, 0).solve(f, x),
                        RealRoots.NONE,
                        List.of(f),
                        x,
                        ZERO)))
        .orElse(RealRoots.UNKNOWN);
  }

  private static RealRoots solve(Expr residual, Sym unknown, Expr turn, List<Expr> parts) {
    Sym x = Sym.real(unknown.name());
    Expr f = residual.substitute(unknown, x);
    Expr inDomain =
        switch (unknown.domain()) {
          case POSITIVE -> call(Fn.GT, x, ZERO);
          case NON_NEGATIVE -> call(Fn.GE, x, ZERO);
          case NEGATIVE -> call(Fn.LT, x, ZERO);
          case REAL, COMPLEX -> TRUE;
        };
    List<Expr> all =
        Stream.concat(Stream.of(f), parts.stream().map(part -> part.substitute(unknown, x)))
            .toList();
    RealRoots negative = NegativeBases.roots(f, x, all).where(x, inDomain);
    return Budget.attempt(
            STEPS,
            () -> {
              RealRoots candidates =
                  NegativeBases.areCertain(f, x)
                      ? RealRoots.NONE
                      : new RootSearch(METHODS, turn, 0).solve(f, x).where(x, inDomain);
              return Optional.of(RootCheck.of(candidates, negative, all, x, turn));
            })
        .orElse(RealRoots.UNKNOWN);
  }
}
