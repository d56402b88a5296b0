package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Map;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** Solves equations that do not switch: the general solution, and then its constants. */
final class Smooth {
  private Smooth() {}

  /** The branches that meet the derivation's conditions, each with all the relations it needs. */
  static List<Branch> solve(OdeSystem system, Derivation work) {
    Sym x = system.x();
    Conditions given = work.given();
    Expr start = given.start().orElse(ZERO);
    boolean autonomous = system.equations().stream().allMatch(e -> e.freeOf(x));
    if (start.isZero() || !given.isAtOnePoint() || !(autonomous || isOnlyForced(system))) {
      return fitted(system, work);
    }
    // The time since the start gives cos(x - 1) and exp(1000 - x), where x itself gives sums.
    work.step("In the steps that follow, " + x.name() + " is counted from", start);
    List<Expr> shifted =
        system.equations().stream().map(e -> e.substitute(x, add(x, start))).toList();
    return solve(new OdeSystem(x, system.unknowns(), shifted), work, given.movedTo(ZERO)).stream()
        .map(branch -> branch.substitute(Map.of(x, sub(x, start))))
        .map(branch -> autonomous ? branch : branch.map(side -> Presentation.of(side, x)))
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

  /** A part of a larger problem, with conditions of its own. Earlier constants stay as they are. */
  static List<Branch> solve(OdeSystem system, Derivation work, Conditions own) {
    Derivation part = work.fork(own);
    List<Branch> branches = solve(system, part);
    work.adoptPart(part);
    return branches;
  }

  private static List<Branch> fitted(OdeSystem system, Derivation work) {
    List<Branch> general =
        system.unknowns().size() == 1
            ? Scalar.solve(
                new Ode(system.equations().get(0), system.unknowns().get(0), system.x()),
                work,
                work.given())
            : Systems.solve(system, work);
    return Fitting.all(
        general.stream().map(family -> family.given(work.conditions())).toList(), system, work);
  }
}
