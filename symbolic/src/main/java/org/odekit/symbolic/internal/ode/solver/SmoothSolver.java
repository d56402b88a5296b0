package org.odekit.symbolic.internal.ode.solver;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Map;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.ode.SubproblemSolver;
import org.odekit.symbolic.internal.ode.conditions.ConstantFitting;
import org.odekit.symbolic.internal.ode.form.TextbookForm;
import org.odekit.symbolic.internal.ode.system.SystemSolver;

/** Solves equations that do not switch: the general solution, and then its constants. */
public final class SmoothSolver implements SubproblemSolver {
  @Override
  public List<Branch> families(Ode ode, OdeContext work, SideConditions given) {
    return ScalarSolver.solve(ode, work, given);
  }

  @Override
  public List<Branch> solutions(OdeSystem system, OdeContext work) {
    Sym x = system.x();
    SideConditions given = work.given();
    Expr start = given.start().orElse(ZERO);
    boolean autonomous = system.equations().stream().allMatch(e -> e.freeOf(x));
    if (start.isZero() || !given.isAtOnePoint() || !(autonomous || isOnlyForced(system))) {
      return fitted(system, work);
    }
    // The time since the start gives cos(x - 1) and exp(1000 - x), where x itself gives sums.
    work.step("In the steps that follow, " + x.name() + " is counted from", start);
    List<Expr> shifted =
        system.equations().stream().map(e -> e.substitute(x, add(x, start))).toList();
    return work
        .solutionsOfPart(new OdeSystem(x, system.unknowns(), shifted), given.movedTo(ZERO))
        .stream()
        .map(branch -> branch.substitute(Map.of(x, sub(x, start))))
        .map(branch -> autonomous ? branch : branch.map(side -> TextbookForm.of(side, x)))
        .toList();
  }

  /** Whether x occurs only in the forcing of a linear system of the second order or more. */
  private static boolean isOnlyForced(OdeSystem system) {
    return system.order() > 1
        && system.isLinear()
        && system.equations().stream()
            .allMatch(
                e -> system.jet().stream().allMatch(s -> Derivative.of(e, s).freeOf(system.x())));
  }

  private static List<Branch> fitted(OdeSystem system, OdeContext work) {
    List<Branch> general =
        system.unknowns().size() == 1
            ? ScalarSolver.solve(
                new Ode(system.equations().get(0), system.unknowns().get(0), system.x()),
                work,
                work.given())
            : SystemSolver.solve(system, work);
    return ConstantFitting.all(
        general.stream().map(family -> family.given(work.conditions())).toList(), system, work);
  }
}
