package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.solve.Signs;

/** Closed forms for differential equations. Each is substituted back before it is returned. */
public final class Dsolve {
  private static final long STEPS = 30_000_000;

  private Dsolve() {}

  /** The branches, with constants C1, C2, ... where the conditions leave any. */
  public static Outcome<List<Branch>> solve(OdeSystem system, Conditions given) {
    return solve(system, given, List.of());
  }

  /** The same, in the case that these relations among the parameters hold. */
  public static Outcome<List<Branch>> solve(
      OdeSystem system, Conditions given, List<Expr> assumed) {
    return Budget.attempt(STEPS, () -> Optional.of(attempt(system, given, assumed)))
        .orElse(new Outcome.Unsolved<>("the equations are too hard"));
  }

  private static Outcome<List<Branch>> attempt(
      OdeSystem system, Conditions given, List<Expr> assumed) {
    Derivation work = new Derivation(system.equations(), given);
    work.need(assumed);
    List<Branch> general =
        system.equations().size() == system.unknowns().size() ? general(system, work) : List.of();
    if (general.isEmpty()) {
      return new Outcome.Unsolved<>("no method fits these equations");
    }
    List<Branch> branches = new ArrayList<>();
    for (Branch family : general) {
      for (Branch member :
          given.residuals().isEmpty()
              ? List.of(family)
              : Fitting.of(family, given, work.constants(), system.x())) {
        Branch tidy = tidy(member, work, system.x()).given(work.conditions());
        branches.add(new Branch(tidy.equations(), Signs.strongest(tidy.conditions())));
      }
    }
    if (branches.isEmpty()) {
      return new Outcome.Unsolved<>("no solution that meets the conditions was found");
    }
    List<Expr> shared =
        branches.get(0).conditions().stream()
            .filter(c -> branches.stream().allMatch(b -> b.conditions().contains(c)))
            .toList();
    return new Outcome.Solved<>(
        branches.stream().distinct().toList(), shared, work.method(), work.steps());
  }

  /** With the constants numbered from 1, and the terms gathered by their functions of x. */
  private static Branch tidy(Branch branch, Derivation work, Sym x) {
    Map<Sym, Expr> names = new HashMap<>();
    work.constants().stream()
        .filter(branch::has)
        .forEach(c -> names.put(c, work.constantName(names.size())));
    if (!names.isEmpty()) {
      return branch.map(side -> side.substitute(names));
    }
    return branch.map(
        side -> {
          List<Expr> terms = new ArrayList<>();
          Algebra.byFactorsIn(side, x)
              .forEach((shape, c) -> terms.add(mul(Simplify.simplify(c), shape)));
          Expr simple = Simplify.simplify(side);
          return 3 * Size.of(simple) < 2 * Size.of(add(terms)) ? simple : add(terms);
        });
  }

  private static List<Branch> general(OdeSystem system, Derivation work) {
    if (system.unknowns().size() == 1) {
      return Scalar.solve(
          new Ode(system.equations().get(0), system.unknowns().get(0), system.x()),
          work,
          work.given());
    }
    Derivation inTurn = work.fork(work.given());
    Optional<Branch> found = Budget.attempt(STEPS / 2, () -> triangular(system, inTurn));
    if (found.isPresent()) {
      work.adopt(inTurn, inTurn.method());
      return List.of(found.get());
    }
    Derivation together = work.fork(work.given());
    found =
        LinearConstantSystem.solve(system, together)
            .filter(b -> SolutionCheck.holds(system, b.given(together.conditions())));
    work.adopt(together, "linear system");
    return found.stream().toList();
  }

  /** One equation after another, each with one unknown that is still open. */
  private static Optional<Branch> triangular(OdeSystem system, Derivation work) {
    Map<Sym, Expr> known = new HashMap<>();
    List<Expr> open = new ArrayList<>(system.equations());
    while (!open.isEmpty()) {
      Optional<Ode> next = Optional.empty();
      for (Expr equation : open) {
        List<Sym> inside =
            system.unknowns().stream()
                .filter(
                    y ->
                        !known.containsKey(y)
                            && equation.symbols().stream().anyMatch(s -> s.stem().equals(y.name())))
                .toList();
        next =
            next.isEmpty() && inside.size() == 1
                ? Optional.of(new Ode(equation, inside.get(0), system.x()))
                : next;
      }
      if (next.isEmpty()) {
        return Optional.empty();
      }
      open.remove(next.get().residual());
      Sym y = next.get().y();
      Conditions own = work.given().on(y);
      List<Branch> branches =
          Scalar.solve(
              new Ode(SolutionCheck.along(next.get().residual(), known, system.x()), y, system.x()),
              work,
              own);
      if (!own.residuals().isEmpty()) {
        branches =
            branches.stream()
                .flatMap(b -> Fitting.of(b, own, work.constants(), system.x()).stream())
                .toList();
      }
      if (branches.isEmpty()
          || !branches.get(0).isExplicit()
          || (branches.size() > 1 && !own.residuals().isEmpty())) {
        return Optional.empty();
      }
      work.need(branches.get(0).conditions());
      known.put(y, branches.get(0).equations().get(0).right());
    }
    return Optional.of(
        new Branch(
            system.unknowns().stream()
                .map(y -> new Branch.Equation(y, y.substitute(known)))
                .toList(),
            List.of()));
  }
}
