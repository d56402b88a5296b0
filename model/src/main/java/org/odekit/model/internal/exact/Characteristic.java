package org.odekit.model.internal.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Determinant;
import org.odekit.symbolic.internal.ode.SideConditions;

/**
 * The determinant of the conditions applied to a basis of solutions. It vanishes where a
 * homogeneous problem has a solution other than zero.
 */
final class Characteristic {
  private static final int LARGEST_ORDER = 6;

  private Characteristic() {}

  static Optional<Expr> of(FirstOrderSystem system, Forms forms, Values values) {
    Task task = Task.boundary(system).map(values::signed);
    Sym variable = system.problem().variable();
    List<Form> general =
        forms.symbolic(new Task(system.problem().equations(), SideConditions.NONE), values);
    if (general.isEmpty()
        || !general.get(0).isExplicit()
        || system.states().size() > LARGEST_ORDER) {
      return Optional.empty();
    }
    Form form = general.get(0);
    SortedSet<Sym> constants = new TreeSet<>();
    form.formulas().forEach(formula -> constants.addAll(formula.right().symbols()));
    constants.removeIf(symbol -> values.has(symbol) || symbol.equals(variable));
    Map<Sym, Expr> read = new HashMap<>();
    for (SideConditions.Reading reading : task.conditions().readings()) {
      read.put(
          reading.symbol(), form.along(reading.of(), variable).substitute(variable, reading.at()));
    }
    List<List<Expr>> rows = new ArrayList<>();
    for (Expr residual : task.conditions().residuals()) {
      Expr applied = residual.substitute(read);
      rows.add(constants.stream().map(constant -> Derivative.of(applied, constant)).toList());
    }
    return rows.size() == constants.size() && form.special().isEmpty()
        ? Optional.of(Determinant.of(rows)).filter(values::cover)
        : Optional.empty();
  }
}
