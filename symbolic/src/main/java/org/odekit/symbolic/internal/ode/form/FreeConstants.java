package org.odekit.symbolic.internal.ode.form;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.solve.LinearSystem;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** Chooses the constants of a family so that it is short, and numbers them from C1. */
public final class FreeConstants {
  private static final long STEPS = 300_000;

  private FreeConstants() {}

  public static Branch tidy(Branch family, OdeContext work, OdeSystem system) {
    List<Sym> constants = new ArrayList<>(work.constants().stream().filter(family::has).toList());
    if (constants.isEmpty()) {
      return family.without(c -> work.constants().stream().anyMatch(c::has));
    }
    Branch best = family;
    if (system.unknowns().size() > 1 && system.isLinear()) {
      best = Budget.attempt(STEPS, () -> byModes(family, constants, system.x())).orElse(family);
    }
    for (Sym constant : constants) {
      best = absorbing(best, constant, system);
    }
    if (!best.isExplicit()) {
      // The constant that the relation is most easily solved for comes first.
      Expr relation = best.equations().get(0).residual();
      constants.sort(Comparator.comparingInt(c -> Derivative.of(relation, c).size()));
    }
    Map<Sym, Expr> names = new HashMap<>();
    constants.forEach(c -> names.put(c, work.constantName(names.size())));
    Branch named = best.substitute(names).map(side -> RootSums.merged(side, system.x()));
    return named.without(c -> work.constants().stream().anyMatch(k -> c.has(k) && !named.has(k)));
  }

  /** The amplitudes of the functions of x become the constants, which shows the eigenvectors. */
  private static Optional<Branch> byModes(Branch family, List<Sym> constants, Sym x) {
    List<Expr> definitions = new ArrayList<>();
    Map<Sym, Expr> back = new HashMap<>();
    Optional<Map<Sym, Expr>> values = Optional.empty();
    for (Branch.Equation equation : family.equations()) {
      for (Expr amplitude : Algebra.byFactorsIn(equation.right(), x).values()) {
        if (definitions.size() < constants.size() && constants.stream().anyMatch(amplitude::has)) {
          Sym name = Sym.real("(amplitude " + definitions.size() + ")");
          definitions.add(sub(amplitude, name));
          Optional<Map<Sym, Expr>> solved = LinearSystem.solve(definitions, constants);
          if (solved.isEmpty()) {
            definitions.remove(definitions.size() - 1);
          } else {
            values = solved;
            back.put(name, constants.get(back.size()));
          }
        }
      }
    }
    return values
        .filter(found -> definitions.size() == constants.size())
        .map(
            found ->
                family
                    .substitute(found)
                    .substitute(back)
                    .map(side -> byConstants(side, constants, x)))
        .filter(other -> size(other) < size(family))
        .map(other -> other.given(divisors(other, x)));
  }

  private static Expr byConstants(Expr formula, List<Sym> constants, Sym x) {
    List<Expr> terms = new ArrayList<>();
    Algebra.byFactorsIn(formula, x)
        .forEach(
            (shape, amplitude) -> {
              Expr rest = Algebra.cancel(amplitude);
              for (Sym constant : constants) {
                terms.add(mul(Simplify.simplify(Derivative.of(rest, constant)), constant, shape));
                rest = rest.substitute(constant, ZERO);
              }
              terms.add(mul(Simplify.simplify(rest), shape));
            });
    return add(terms);
  }

  private static List<Expr> divisors(Branch branch, Sym x) {
    return branch.equations().stream()
        .flatMap(e -> Signs.nonZeroDivisors(e.right()).stream())
        .filter(c -> c.freeOf(x))
        .toList();
  }

  /**
   * A constant takes in the fixed factors and terms beside it, wherever that shortens the whole.
   */
  private static Branch absorbing(Branch family, Sym constant, OdeSystem system) {
    Predicate<Expr> fixed =
        part ->
            part.freeOf(constant)
                && part.freeOf(system.x())
                && system.unknowns().stream().noneMatch(part::has)
                && Facts.isReal(part);
    Branch best = family;
    for (Branch.Equation equation : family.equations()) {
      for (Expr node : equation.residual().find(n -> n.args().contains(constant))) {
        Expr factor = mul(node.factors().stream().filter(fixed).filter(Facts::isNonZero).toList());
        Expr term = add(node.terms().stream().filter(fixed).toList());
        Expr replacement = div(sub(constant, term), factor);
        Branch other =
            replacement.equals(constant)
                ? family
                : family.substitute(Map.of(constant, replacement));
        best = size(other) < size(best) ? other : best;
      }
    }
    return best.equals(family) ? family : absorbing(best, constant, system);
  }

  private static int size(Branch branch) {
    return branch.equations().stream().mapToInt(e -> Size.of(e.left()) + Size.of(e.right())).sum();
  }
}
