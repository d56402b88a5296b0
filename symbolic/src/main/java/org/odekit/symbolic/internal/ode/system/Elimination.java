package org.odekit.symbolic.internal.ode.system;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.ode.SolutionCheck;
import org.odekit.symbolic.internal.ode.form.TextbookForm;
import org.odekit.symbolic.internal.solve.LinearSystem;

/** Two linear equations become one of higher order, if one of them gives an unknown outright. */
final class Elimination {
  private Elimination() {}

  static List<Branch> solve(OdeSystem system, OdeContext work) {
    for (int choice = 0; choice < 4 && system.unknowns().size() == 2; choice++) {
      Expr defining = system.equations().get(choice / 2);
      Sym gone = system.unknowns().get(1 - choice % 2);
      Sym kept = system.unknowns().get(choice % 2);
      Ode forGone = new Ode(defining, gone, system.x());
      if (forGone.order() > 0 || defining.freeOf(gone)) {
        continue;
      }
      Expr value =
          gone.substitute(LinearSystem.solve(List.of(defining), List.of(gone)).orElseThrow());
      Ode other = new Ode(system.equations().get(1 - choice / 2), kept, system.x());
      Map<Sym, Expr> jet = new HashMap<>();
      Expr derivative = value;
      for (int k = 0; k <= system.order(gone); k++) {
        jet.put(gone.primed(k), derivative);
        derivative = other.total(derivative);
      }
      work.equation("Eliminate", gone, value);
      SideConditions near = work.given().on(List.of());
      return work.families(other.with(other.residual().substitute(jet)), near).stream()
          .map(
              found -> {
                Map<Sym, Expr> formulas = new HashMap<>(found.formulas());
                formulas.put(
                    gone,
                    TextbookForm.of(SolutionCheck.along(value, formulas, system.x()), system.x()));
                return Branch.explicit(system.unknowns(), formulas).given(found.conditions());
              })
          .toList();
    }
    return List.of();
  }
}
