package org.odekit.symbolic.internal.ode.first.implicit;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.definite.Continuity;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.SolutionCheck;
import org.odekit.symbolic.internal.solve.Solver;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.Root;
import org.odekit.symbolic.internal.solve.sign.Numbers;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Solves a relation between x and y for y.
 *
 * @param start the initial point; empty if all the branches are wanted
 */
public record ExplicitBranches(Ode ode, Map<Expr, Expr> start, OdeContext work) {
  private static final long STEPS_TO_SOLVE = 200_000;
  private static final int LONGEST_GROWTH = 3;
  private static final int ALWAYS_SHORT_ENOUGH = 20;

  /** All the branches, or those through the start; none if any is in doubt or unwieldy. */
  public List<Branch> of(Branch.Equation relation) {
    Sym y = ode.y();
    Expr residual = sub(relation.left(), relation.right());
    boolean periodic =
        residual.any(n -> n instanceof Call call && call.fn().isTrigonometric() && n.has(y));
    if (!mayBeSolvable(residual, y) || (periodic && start.isEmpty())) {
      return List.of();
    }
    // A name for the side without y keeps the solver from rearranging it.
    Expr free = add(residual.terms().stream().filter(term -> term.freeOf(y)).toList());
    Sym level = Sym.real("(level)");
    Sym turn = Sym.real("(turn)");
    Expr named = sub(sub(residual, free), level);
    RealRoots roots =
        Budget.within(STEPS_TO_SOLVE, () -> Solver.general(named, y, turn))
            .orElse(new RealRoots(List.of(), false));
    List<Branch> branches = new ArrayList<>();
    for (Root root : roots.complete() || !start.isEmpty() ? roots.roots() : List.<Root>of()) {
      Budget.flatIfDefined(() -> branch(root, Map.of(level, neg(free)), turn))
          .ifPresent(branches::add);
    }
    int longest = LONGEST_GROWTH * residual.size() + ALWAYS_SHORT_ENOUGH;
    boolean sound =
        branches.stream()
            .allMatch(
                branch ->
                    branch.equations().get(0).right().size() <= longest
                        && SolutionCheck.holds(ode.system(), branch.given(work.conditions())));
    return sound ? branches.stream().distinct().toList() : List.of();
  }

  private Optional<Branch> branch(Root root, Map<Sym, Expr> level, Sym turn) {
    Expr found = root.value().substitute(level);
    if (found.has(turn)) {
      Expr gap = sub(ode.y(), found.substitute(turn, ZERO));
      double turns = Numbers.approximate(div(gap, Derivative.of(found, turn)).substitute(start));
      found = found.substitute(turn, num(Math.round(turns)));
    }
    Expr value =
        start.isEmpty() ? ExplicitForm.simplified(found) : ExplicitForm.particular(found, ode.x());
    // A family itself shows where it is real; a particular solution keeps its range.
    List<Expr> range =
        root.conditions().stream()
            .filter(c -> !c.is(Fn.NE) && c.freeOf(turn))
            .map(c -> c.substitute(level))
            .filter(c -> work.constants().stream().noneMatch(c::has))
            .map(c -> Signs.decide(withoutOddPower(c)))
            .toList();
    // Whether a root with abs(y0) meets the start depends on a sign, which the fitting settles.
    boolean fits =
        start.isEmpty()
            || meetsStart(value)
            || Simplify.simplify(value.substitute(start)).has(Fn.ABS);
    return Optional.of(value)
        .filter(any -> fits && !range.contains(FALSE))
        .flatMap(this::withoutJumps)
        .map(smooth -> Branch.explicit(ode.y(), smooth).given(Signs.strongest(range)));
  }

  /**
   * An angle that is found from its tangent jumps where that is infinite; the solution does not.
   */
  private Optional<Expr> withoutJumps(Expr value) {
    Sym x = ode.x();
    if (start.isEmpty() || !value.any(node -> node.is(Fn.ATAN) && node.has(x))) {
      return Optional.of(value);
    }
    return Continuity.withoutJumps(value, x)
        .map(smooth -> add(smooth, sub(value, smooth).substitute(start)));
  }

  private static Expr withoutOddPower(Expr condition) {
    boolean bySign = condition.args().stream().anyMatch(Expr::isZero);
    return condition.map(
        side ->
            bySign
                    && side.exponent() instanceof Num n
                    && n.isInteger()
                    && n.value().signum() > 0
                    && !n.value().isEven()
                ? side.base()
                : side);
  }

  boolean meetsStart(Expr curve) {
    return Budget.ifDefined(() -> Numbers.vanishes(sub(curve, ode.y()).substitute(start)))
        .orElse(false);
  }

  /** False where solving for y is hopeless, or would give Cardano's formulas. */
  public static boolean mayBeSolvable(Expr residual, Sym y) {
    if (residual.any(node -> node.has(y) && hasNoInverse(node))) {
      return false;
    }
    if (!Algebra.isRational(residual, y) || residual.symbols().size() == 1) {
      return true;
    }
    List<Expr> c = Algebra.coefficients(Algebra.numerator(residual), y).orElse(List.of());
    int degree = c.size() - 1;
    boolean quadraticInPower =
        IntStream.range(1, degree).allMatch(k -> 2 * k == degree || c.get(k).isZero());
    boolean nested =
        residual.find(node -> node.has(y) && !(node instanceof Pow)).stream()
            .allMatch(node -> node.args().stream().filter(part -> part.has(y)).count() <= 1);
    return quadraticInPower || nested;
  }

  private static boolean hasNoInverse(Expr node) {
    return node instanceof Call call
        && (call.fn().isSpecial()
            || call.is(Fn.INTEGRAL)
            || call.is(Fn.ROOTSUM)
            || call.is(Fn.FLOOR));
  }
}
