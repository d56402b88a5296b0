package org.odekit.symbolic.internal.ode.conditions;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.ode.SolutionCheck;
import org.odekit.symbolic.internal.ode.form.TextbookForm;
import org.odekit.symbolic.internal.solve.LinearSystem;
import org.odekit.symbolic.internal.solve.Solver;
import org.odekit.symbolic.internal.solve.search.Root;
import org.odekit.symbolic.internal.solve.sign.Domain;
import org.odekit.symbolic.internal.solve.sign.Numbers;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** Fits the constants of general solutions to the conditions. */
public final class ConstantFitting {

  private final OdeSystem system;
  private final OdeContext work;
  private final SideConditions given;

  private ConstantFitting(OdeSystem system, OdeContext work) {
    this.system = system;
    this.work = work;
    this.given = work.given();
  }

  /** The distinct members of the families that meet the derivation's conditions. */
  public static List<Branch> all(List<Branch> families, OdeSystem system, OdeContext work) {
    if (families.isEmpty() || work.given().residuals().isEmpty()) {
      return families;
    }
    work.blame("no solution that meets the conditions was found");
    ConstantFitting fitting = new ConstantFitting(system, work);
    List<Branch> members = new ArrayList<>();
    for (Branch family : families) {
      for (Branch member : Budget.ifDefined(() -> fitting.of(family)).orElse(List.of())) {
        // The blocks of a system come fitted and presented already.
        boolean done =
            system.unknowns().size() > 1 && member.equations().equals(family.equations());
        (done ? Optional.of(member) : fitting.presented(member))
            .filter(fitting::reachesThePoints)
            .filter(tidy -> done || fitting.isRealNearTheStart(tidy))
            .flatMap(fitting::unbroken)
            .filter(tidy -> members.stream().noneMatch(known -> isSame(known, tidy)))
            .ifPresent(members::add);
      }
    }
    return members;
  }

  /** Empty if the smooth solution from the first point misses a condition at another. */
  private Optional<Branch> presented(Branch member) {
    Sym x = system.x();
    Branch tidy = member.map(side -> TextbookForm.of(side, x));
    if (!member.isExplicit() || switches() || given.start().isEmpty() || system.isLinear()) {
      return Optional.of(widened(tidy));
    }
    SmoothContinuation continuation = new SmoothContinuation(x, given);
    Branch straight = continuation.unfolded(tidy);
    if (!straight.equals(tidy) && SolutionCheck.holds(system, straight)) {
      tidy = straight.map(side -> TextbookForm.of(side, x));
      if (!given.isAtOnePoint()
          && ConditionEquations.explicit(tidy, given, List.of(), x)
              .filter(all -> areMet(all, straight))
              .isEmpty()) {
        return Optional.empty();
      }
    }
    return Optional.of(
        widened(given.isAtOnePoint() ? tidy.given(continuation.beforeFolds(tidy)) : tidy));
  }

  private boolean isRealNearTheStart(Branch branch) {
    return !branch.isExplicit()
        || branch.hasIntegral()
        || given.start().isEmpty()
        || (system.isLinear() && system.isRegular())
        || new SmoothContinuation(system.x(), given).leavesTheStart(branch, system);
  }

  private boolean switches() {
    return PiecewiseSolver.applies(system) || !given.jumps().isEmpty();
  }

  private static boolean areMet(List<Expr> residuals, Branch branch) {
    return residuals.stream().allMatch(r -> Numbers.vanishes(r, branch.conditions()));
  }

  private List<Branch> of(Branch family) {
    List<Sym> constants = work.ownConstants().stream().filter(family::has).toList();
    if (!constants.isEmpty()) {
      family
          .equations()
          .forEach(e -> work.equation("The general solution is", e.left(), e.right()));
    }
    Optional<List<Expr>> residuals =
        family.isExplicit()
            ? ConditionEquations.explicit(family, given, constants, system.x())
            : ConditionEquations.implicit(family, given, system);
    if (residuals.isEmpty()) {
      return List.of();
    }
    if (constants.isEmpty() && areMet(residuals.get(), family)) {
      return List.of(family);
    }
    return system.isLinear()
            && family.isExplicit()
            && LinearSystem.isLinear(residuals.get(), constants)
        ? linear(family, residuals.get(), constants)
        : members(family, residuals.get(), constants);
  }

  /** A linear problem has one solution, many, or none unless its parameters are compatible. */
  private List<Branch> linear(Branch family, List<Expr> residuals, List<Sym> constants) {
    Optional<Map<Sym, Expr>> values = LinearSystem.solve(residuals, constants);
    if (values.isPresent()) {
      Branch member = with(family, values.get());
      if (residuals.size() >= constants.size() && constants.stream().anyMatch(member::has)) {
        work.step("The conditions leave a constant free: there are infinitely many solutions");
      }
      return List.of(member);
    }
    List<Expr> compatible = new ArrayList<>();
    List<Expr> clashing = new ArrayList<>();
    for (Expr residual : residuals) {
      compatible.add(residual);
      if (LinearSystem.solve(compatible, constants).isEmpty()) {
        clashing.add(compatible.remove(compatible.size() - 1));
      }
    }
    Map<Sym, Expr> best = LinearSystem.solve(compatible, constants).orElseThrow();
    Branch member = with(family, best);
    for (Expr residual : clashing) {
      Expr gap = Simplify.simplify(Algebra.cancel(residual.substitute(best)));
      if (Numbers.vanishes(gap, family.conditions())) {
        continue;
      }
      if (gap.symbols().isEmpty() || Signs.given(gap, work.positive()).isStrict()) {
        if (constants.size() == system.order() && system.isRegular() && given.isFinite()) {
          work.blame("there is no solution: every solution of the equation breaks a condition");
        }
        return List.of();
      }
      member = member.given(List.of(Signs.decide(call(Fn.EQ, gap, ZERO))));
    }
    return List.of(member);
  }

  private Branch with(Branch family, Map<Sym, Expr> values) {
    List<Expr> needs = new ArrayList<>();
    Map<Sym, Expr> simple = new HashMap<>();
    values.forEach(
        (constant, found) -> {
          Expr value = TextbookForm.withWronskians(Simplify.simplify(found));
          simple.put(constant, value);
          needs.addAll(Signs.nonZeroDivisors(value));
          if (!value.equals(constant)) {
            work.equation("The conditions give", constant, value);
          }
        });
    return family.substitute(simple).given(needs);
  }

  /** Eliminates one constant after another. */
  private List<Branch> members(Branch family, List<Expr> all, List<Sym> constants) {
    List<Expr> residuals =
        all.stream().filter(r -> !Numbers.vanishes(r, family.conditions())).toList();
    if (residuals.stream().noneMatch(r -> constants.stream().anyMatch(r::has))) {
      return met(family, residuals);
    }
    List<Branch> members = new ArrayList<>();
    Expr residual =
        residuals.stream()
            .filter(r -> constants.stream().anyMatch(r::has))
            .min(Comparator.comparingLong(r -> constants.stream().filter(r::has).count()))
            .orElseThrow();
    Sym constant =
        constants.stream()
            .filter(residual::has)
            .min(Comparator.comparingInt(c -> Derivative.of(residual, c).size()))
            .orElseThrow();
    for (Root root : Solver.solve(residual, constant).roots()) {
      Map<Sym, Expr> value = Map.of(constant, root.value());
      Budget.ifDefined(
              () ->
                  members(
                      with(family, value).given(root.conditions()),
                      residuals.stream()
                          .filter(r -> !r.equals(residual))
                          .map(r -> r.substitute(value))
                          .toList(),
                      constants.stream().filter(other -> !other.equals(constant)).toList()))
          .ifPresent(members::addAll);
    }
    return members;
  }

  /** A root whose sign depends on the initial value holds under a condition on that. */
  private static List<Branch> met(Branch branch, List<Expr> residuals) {
    Branch result = branch;
    for (Expr residual : residuals) {
      Expr simple = Simplify.simplify(residual);
      if (!Numbers.vanishes(simple, result.conditions())) {
        Optional<Expr> needed =
            simple.find(node -> node.is(Fn.ABS)).stream()
                .flatMap(
                    abs ->
                        Stream.of(1, -1)
                            .map(
                                way ->
                                    Signs.decide(call(Fn.GT, mul(way, abs.args().get(0)), ZERO))))
                .filter(
                    condition ->
                        !condition.equals(FALSE) && Numbers.vanishes(simple, List.of(condition)))
                .findFirst();
        if (needed.isEmpty()) {
          return List.of();
        }
        result = result.given(List.of(needed.get()));
      }
    }
    return List.of(result);
  }

  /**
   * The range of a family does not bind a member that is real everywhere, unless the equation has
   * branches of its own.
   */
  private Branch widened(Branch member) {
    Sym x = system.x();
    Branch wide = member.without(c -> c.has(x));
    return !wide.equals(member)
            && member.isExplicit()
            && (system.isLinear()
                || system.equations().stream().noneMatch(ConstantFitting::hasBranches))
            && member.formulas().values().stream()
                .allMatch(formula -> Domain.of(formula, x).isEmpty())
            && SolutionCheck.holds(system, wide)
        ? wide
        : member;
  }

  private static boolean hasBranches(Expr equation) {
    return equation.any(
        n ->
            !n.isConstant()
                && (!n.exponent().isInteger()
                    || n.is(Fn.LN)
                    || (n instanceof Call c
                        && (c.fn().isPiecewise() || c.fn().isInverse() || c.fn().isSpecial()))));
  }

  /** What the branch's inequalities keep from being negative. */
  private static List<Expr> margins(Branch branch) {
    return Signs.positiveUnder(
        branch.conditions().stream()
            .map(c -> c.is(Fn.GE) || c.is(Fn.LE) ? call(c.is(Fn.GE) ? Fn.GT : Fn.LT, c.args()) : c)
            .toList());
  }

  /** Whether the range of the formula holds the points of the conditions, or ends at them. */
  private boolean reachesThePoints(Branch branch) {
    for (Expr gap : margins(branch)) {
      for (SideConditions.Reading reading : given.readings()) {
        if (!isInfinite(reading.at())
            && Budget.ifDefined(() -> Signs.of(gap.substitute(system.x(), reading.at())))
                .filter(Sign.NEGATIVE::equals)
                .isPresent()) {
          return false;
        }
      }
    }
    return branch.conditions().stream()
        .noneMatch(c -> c.isConstant() && Signs.decide(c).equals(FALSE));
  }

  /** With what it needs to be one solution all the way between the points; empty if it is none. */
  private Optional<Branch> unbroken(Branch branch) {
    if (given.points().size() < 2 || (system.isLinear() && system.isRegular())) {
      return Optional.of(branch);
    }
    BreakPoints breaks = new BreakPoints(system.x(), given.points());
    List<Expr> sides =
        branch.equations().stream().map(e -> e.isExplicit() ? e.right() : e.residual()).toList();
    if (!branch.isExplicit() && !isMonotonic(sides.get(0))) {
      return Optional.empty();
    }
    if (margins(branch).stream()
        .anyMatch(gap -> gap.has(system.x()) && branch.isExplicit() && breaks.hasZero(gap))) {
      return Optional.empty();
    }
    Optional<Branch> whole = Optional.of(branch);
    for (Expr side : sides) {
      // An open constant can put a pole anywhere, so a condition on it would be no answer.
      whole =
          whole.flatMap(
              known ->
                  breaks
                      .avoidedBy(side, switches())
                      .filter(
                          needs ->
                              needs.stream()
                                  .noneMatch(c -> work.ownConstants().stream().anyMatch(c::has)))
                      .map(known::given));
    }
    return whole;
  }

  /** Whether a relation gives one y for each x, between the values at the points. */
  private boolean isMonotonic(Expr relation) {
    Sym y = system.unknowns().get(0);
    Expr slope = Derivative.of(relation, y);
    BreakPoints breaks =
        new BreakPoints(
            y, given.points().stream().flatMap(at -> given.value(y, at).stream()).toList());
    return slope.freeOf(system.x())
        && breaks.keepsSign(slope)
        && breaks.avoidedBy(relation, false).filter(List::isEmpty).isPresent();
  }

  private static boolean isSame(Branch known, Branch other) {
    return known.isExplicit()
        && other.isExplicit()
        && other.conditions().containsAll(known.conditions())
        && known.formulas().entrySet().stream()
            .allMatch(
                e -> Numbers.vanishes(sub(e.getValue(), e.getKey().substitute(other.formulas()))));
  }
}
