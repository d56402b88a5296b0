package org.odekit.symbolic.internal.ode.solver;

import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.AlgebraicEquation;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeMethod;
import org.odekit.symbolic.internal.ode.SolutionCheck;

/** A product vanishes where one of its factors does, and each factor is an equation of its own. */
final class FactorableEquation implements OdeMethod {
  @Override
  public String name() {
    return "factors";
  }

  @Override
  public List<Branch> solve(Ode ode, OdeContext work) {
    if (ode.residual().factors().size() == 1
        && (ode.slope().isPresent() || ode.linear().isPresent())) {
      return List.of();
    }
    List<Sym> jet = ode.system().jet();
    List<Expr> powers =
        Algebra.numerator(ode.residual()).factors().stream()
            .flatMap(f -> factors(f).stream())
            .filter(f -> jet.stream().anyMatch(f::has))
            .toList();
    if (powers.size() == 1 && powers.get(0).exponent().isOne()) {
      return List.of();
    }
    List<Expr> factors =
        powers.stream()
            .filter(f -> !Facts.isNonZero(f) && Facts.isPositive(f.exponent()))
            .map(Expr::base)
            .distinct()
            .sorted(Comparator.comparingInt(f -> -ode.with(f).order()))
            .toList();
    work.step(
        "The equation holds where one of these factors vanishes", factors.toArray(Expr[]::new));
    List<Branch> branches = new ArrayList<>();
    for (Expr factor : factors) {
      Ode part = ode.with(factor);
      List<Branch> found =
          part.order() == 0
              ? AlgebraicEquation.roots(part)
              : work.familiesOfPart(part, work.given());
      if (found.isEmpty() && part.order() > 0) {
        return List.of();
      }
      // A solution of one factor may make a denominator of the whole vanish.
      found.stream()
          .filter(b -> !b.isExplicit() || SolutionCheck.holds(ode.system(), b))
          .forEach(branches::add);
    }
    return branches;
  }

  /** A power is taken apart only through its base, and only if that splits. */
  private static List<Expr> factors(Expr power) {
    List<Expr> parts = Algebra.factor(power.base()).factors();
    return power.exponent().isInteger()
        ? parts.stream().map(f -> pow(f, power.exponent())).toList()
        : List.of(power);
  }
}
