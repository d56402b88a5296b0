package org.odekit.model.internal.question.formula;

import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.odekit.model.internal.exact.ClosedForms;
import org.odekit.model.internal.exact.Form;
import org.odekit.model.internal.exact.Formulas;
import org.odekit.model.internal.problem.Query;
import org.odekit.model.internal.solution.RelationParts;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.search.Root;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * An explicit form, from which probes derive formulas that hold for a whole regime. There is no
 * curve to look at, so each needs a complete list of roots and a guard.
 *
 * @param from the span's start in signed parameters, as is its end
 * @param regime takes further relations, in real symbols, that a formula relies on
 * @param deriver gives a query's formulas for other values
 */
public record FormInverter(
    PreparedProblem prepared,
    Values values,
    Form form,
    Expr from,
    Expr to,
    Consumer<List<Expr>> regime,
    BiFunction<Values, Query, Optional<AnswerFormulas>> deriver) {

  public Sym variable() {
    return prepared.problem().variable();
  }

  public Formulas formulas() {
    return prepared.closedForms().formulas();
  }

  /** With the unknowns written out. */
  public Expr along(Expr formula) {
    return form.along(formula, variable());
  }

  /** All the zeros of a formula of the variable; empty if they are not known to be all. */
  public Optional<List<Root>> roots(Expr formula) {
    return formula.has(variable()) ? formulas().allRoots(formula, variable()) : Optional.empty();
  }

  /** The condition that a root exists, after the first point and up to the second. */
  public static Expr within(Root root, Expr low, Expr high) {
    return call(
        Fn.AND,
        RelationParts.all(root.conditions()),
        call(Fn.GT, root.value(), low),
        call(Fn.LE, root.value(), high));
  }

  /** A list of roots is complete only where none of their denominators vanishes. */
  public static Expr isGeneric(List<Root> roots) {
    return RelationParts.all(
        roots.stream().flatMap(root -> Signs.nonZeroDivisors(root.value()).stream()).toList());
  }

  /**
   * Guards that the solution, and a formula along it, are smooth from the conditions to the points.
   */
  public Optional<GuardedFormula> guarded(Expr value, Expr exists, Expr smooth, List<Expr> points) {
    ClosedForms closedForms = prepared.closedForms();
    Stream<Expr> anchors =
        prepared.problem().conditions().stream()
            .flatMap(condition -> condition.values().stream())
            .map(known -> values.signed(known.at()));
    List<Expr> guards = new ArrayList<>();
    for (Expr point : Stream.concat(points.stream(), anchors).distinct().toList()) {
      Optional<Expr> valid =
          point.equals(from) ? Optional.of(TRUE) : closedForms.validity(form, values, from, point);
      Optional<Expr> continuous = closedForms.smoothness(smooth, form, from, point);
      if (valid.isEmpty() || continuous.isEmpty()) {
        return Optional.empty();
      }
      guards.addAll(List.of(valid.get(), continuous.get()));
    }
    return Optional.of(new GuardedFormula(value, exists, RelationParts.all(guards)));
  }
}
