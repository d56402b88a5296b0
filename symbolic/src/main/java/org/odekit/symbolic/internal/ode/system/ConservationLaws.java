package org.odekit.symbolic.internal.ode.system;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.ode.form.TextbookForm;
import org.odekit.symbolic.internal.solve.LinearSystem;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Nonlinear equations of the first order whose rates are all multiples of one, as those of a single
 * reaction are. Each y_i - c_i*y_1 is then conserved, which leaves one equation for y_1.
 *
 * @param rate that of the first unknown
 * @param ratios the c_i, from c_1 = 1 on
 */
record ConservationLaws(OdeSystem system, Expr rate, List<Expr> ratios) {
  static Optional<ConservationLaws> of(OdeSystem system) {
    List<Sym> unknowns = system.unknowns();
    // Proportional rates hold the same unknowns, which most systems fail at once.
    boolean alike =
        system.equations().stream()
                .map(e -> unknowns.stream().filter(e::has).toList())
                .filter(held -> !held.isEmpty())
                .distinct()
                .count()
            == 1;
    if (!alike || unknowns.stream().anyMatch(y -> system.order(y) != 1)) {
      return Optional.empty();
    }
    List<Sym> slopes = unknowns.stream().map(y -> y.primed(1)).toList();
    return LinearSystem.solve(system.equations(), slopes)
        .map(found -> List.copyOf(found.values()))
        .filter(rates -> !rates.get(0).isZero() && slopes.stream().noneMatch(rates.get(0)::has))
        .map(
            rates ->
                new ConservationLaws(
                    system,
                    Algebra.factor(rates.get(0)),
                    rates.stream().map(f -> Algebra.cancel(div(f, rates.get(0)))).toList()))
        .filter(
            laws ->
                laws.ratios().stream()
                    .allMatch(c -> c.freeOf(system.x()) && system.unknownsIn(c).isEmpty()));
  }

  List<Branch> solve(OdeContext work) {
    Sym x = system.x();
    Sym first = system.unknowns().get(0);
    Map<Sym, Expr> others = new HashMap<>();
    for (int i = 1; i < ratios.size(); i++) {
      Sym y = system.unknowns().get(i);
      Expr share = mul(ratios.get(i), first);
      Expr level = work.given().atStart(sub(y, share), system).orElseGet(work::constant);
      work.equation("This is conserved", sub(y, share), level);
      work.need(Signs.nonZeroDivisors(ratios.get(i)));
      others.put(y, add(share, level));
    }
    Ode reduced = new Ode(sub(first.primed(1), rate.substitute(others)), first, x);
    work.equation("That leaves", first.primed(1), rate.substitute(others));
    List<Branch> found = work.solutionsOfPart(reduced.system(), work.given().on(List.of(first)));
    if (!found.stream().allMatch(Branch::isExplicit)) {
      return List.of();
    }
    return found.stream()
        .map(
            branch -> {
              Map<Sym, Expr> formulas = new HashMap<>(branch.formulas());
              others.forEach(
                  (y, value) -> formulas.put(y, tidy(value.substitute(branch.formulas()))));
              return Branch.explicit(system.unknowns(), formulas).given(branch.conditions());
            })
        .toList();
  }

  /** One quotient keeps its digits where an unknown dies away, unlike a difference. */
  private Expr tidy(Expr value) {
    return TextbookForm.of(Algebra.factor(value), system.x());
  }
}
