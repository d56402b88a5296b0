package org.odekit.symbolic.internal.solve;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_INF;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Ranges;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.polynomial.SturmSequence;
import org.odekit.symbolic.internal.solve.sign.Domain;

/**
 * The real roots of an equation without parameters, with a proof that none is missing: by Sturm's
 * theorem for a polynomial, else by {@link RootIsolation}. The base of a power whose exponent
 * varies is taken as not negative.
 */
public final class NumericalRoots {
  private static final MathContext POLYNOMIAL_DIGITS = new MathContext(15);
  private static final long STEPS = 1_000_000;

  private NumericalRoots() {}

  /** Ascending, and only those that meet the conditions; empty if the proof fails. */
  public static Optional<List<IsolatedRoot>> of(Expr f, Sym x, List<Expr> conditions) {
    return Budget.attempt(STEPS, () -> ofRational(f, x))
        .or(() -> between(f, x, MINUS_INF, INF))
        .flatMap(roots -> meeting(roots, x, conditions));
  }

  /** Those strictly between two constants, which may be infinite. */
  public static Optional<List<IsolatedRoot>> between(Expr f, Sym x, Expr lower, Expr upper) {
    if (!f.symbols().equals(Set.of(x))
        || !lower.isConstant()
        || !upper.isConstant()
        || f.any(n -> n instanceof Call c && c.fn().isPiecewise() && !n.is(Fn.ABS))) {
      return Optional.empty();
    }
    List<Expr> domain = Domain.of(f, x);
    // Without its denominators, a function has no poles to get round.
    return Budget.attempt(STEPS, () -> new RootIsolation(f, x, domain, lower, upper).roots())
        .or(
            () ->
                Budget.attempt(
                    STEPS,
                    () ->
                        Optional.of(Algebra.numerator(f))
                            .filter(top -> !top.equals(f))
                            .flatMap(
                                top -> new RootIsolation(top, x, domain, lower, upper).roots())))
        .flatMap(roots -> meeting(roots, x, domain));
  }

  private static Optional<List<IsolatedRoot>> ofRational(Expr f, Sym x) {
    return Optional.of(f)
        .filter(g -> Algebra.isRational(g, x))
        .flatMap(g -> Algebra.coefficients(Algebra.numerator(Algebra.cancel(g)), x))
        .flatMap(SturmSequence::of)
        .map(
            sturm ->
                sturm.roots(POLYNOMIAL_DIGITS).stream()
                    .map(root -> RootIsolation.recognised(f, x, root))
                    .toList());
  }

  private static Optional<List<IsolatedRoot>> meeting(
      List<IsolatedRoot> roots, Sym x, List<Expr> conditions) {
    List<IsolatedRoot> kept = new ArrayList<>();
    for (IsolatedRoot root : roots) {
      List<Expr> verdicts =
          conditions.stream()
              .map(
                  condition ->
                      root.exact().isPresent()
                          ? Domain.at(condition, x, root.value())
                          : Domain.throughout(
                              condition,
                              gap ->
                                  Ranges.of(
                                      gap,
                                      symbol ->
                                          symbol.equals(x)
                                              ? root.enclosure()
                                              : Ranges.ofDomain(symbol))))
              .toList();
      if (!verdicts.contains(FALSE)) {
        if (!verdicts.stream().allMatch(TRUE::equals)) {
          return Optional.empty();
        }
        kept.add(root);
      }
    }
    return Optional.of(kept);
  }
}
