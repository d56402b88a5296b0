package org.odekit.model.internal.answer;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.model.internal.exact.ClosedForms;
import org.odekit.model.internal.exact.Form;
import org.odekit.model.internal.exact.Formulas;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.solution.Relations;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.Prepared;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.solve.search.Root;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Turns probes of an explicit form into formulas that hold for a whole regime. Unlike {@link
 * Readings}, it has no curve to look at, so each formula needs a complete list of roots and a
 * guard.
 */
final class Inversions {
  /** A value, when there is one, and when both can be trusted. */
  record Guarded(Expr value, Expr exists, Expr guard) {}

  private final ClosedForms closedForms;
  private final Formulas formulas;
  private final Values values;
  private final Form form;
  private final Sym variable;
  private final Expr from;
  private final Expr to;

  /** The points at which the problem's conditions stand. */
  private final List<Expr> anchors;

  Inversions(Prepared prepared, Values values, Form form, Expr from, Expr to) {
    this.closedForms = prepared.closedForms();
    this.formulas = closedForms.formulas();
    this.values = values;
    this.form = form;
    this.variable = prepared.problem().variable();
    this.from = from;
    this.to = to;
    this.anchors =
        prepared.problem().conditions().stream()
            .flatMap(condition -> condition.values().stream())
            .map(value -> values.signed(value.at()))
            .distinct()
            .toList();
  }

  /** The parts are the probe's formulas, signed. */
  Optional<Guarded> of(Probe probe, List<Expr> parts) {
    Expr subject = parts.get(0);
    if (probe instanceof Probe.ValueAt) {
      Expr at = parts.get(1);
      return isInfinite(at)
          ? Optional.empty()
          : guarded(along(subject).substitute(variable, at), TRUE, ZERO, List.of(at));
    }
    if (probe instanceof Probe.When) {
      return subject instanceof Call call && call.fn().isRelation() && !call.is(Fn.NE)
          ? when(call)
          : Optional.empty();
    }
    if (probe instanceof Probe.Extreme extreme) {
      return extreme(subject, extreme.maximum(), extreme.location());
    }
    if (probe instanceof Probe.Integral integral) {
      return integral(
          subject, parts.size() > 1 ? parts.subList(1, 3) : List.of(from, to), integral.mean());
    }
    return probe instanceof Probe.Limit
            && formulas.limit(along(subject), variable) instanceof Outcome.Solved<Expr> limit
            && !limit.value().any(Exprs::isInfinite)
        ? guarded(limit.value(), TRUE, ZERO, List.of(INF))
            .map(g -> also(g, Relations.all(limit.conditions())))
        : Optional.empty();
  }

  private Optional<Guarded> when(Call relation) {
    Expr gap = along(Relations.gap(relation));
    Expr startsOff = call(Fn.NE, gap.substitute(variable, from), ZERO);
    Expr startsTrue = relation.is(Fn.EQ) ? FALSE : along(relation).substitute(variable, from);
    Optional<List<Root>> roots =
        gap.has(variable) ? formulas.allRoots(gap, variable) : Optional.empty();
    if (roots.isEmpty()) {
      return Optional.empty();
    }
    Expr exists = FALSE;
    Expr first = to;
    for (Root root : roots.get()) {
      Expr inSpan = inSpan(root);
      first =
          exists.equals(FALSE)
              ? root.value()
              : ifElse(
                  inSpan, ifElse(exists, call(Fn.MIN, first, root.value()), root.value()), first);
      exists = call(Fn.OR, exists, inSpan);
    }
    Expr time = ifElse(startsTrue, from, first);
    Expr reached = call(Fn.OR, startsTrue, exists);
    // What happens after the level is reached, such as a tank's running dry, does not matter.
    Expr soonEnough =
        guarded(time, reached, Relations.gap(relation), List.of(first))
            .map(g -> call(Fn.AND, g.exists(), g.guard()))
            .orElse(FALSE);
    return guarded(time, reached, Relations.gap(relation), List.of(to))
        .map(g -> new Guarded(time, reached, call(Fn.OR, g.guard(), soonEnough)))
        .map(g -> also(g, call(Fn.AND, startsOff, isGeneric(roots.get()))));
  }

  private Optional<Guarded> extreme(Expr of, boolean maximum, boolean location) {
    Expr f = along(of);
    Optional<List<Root>> roots =
        f.has(variable)
            ? formulas.allRoots(Derivative.of(f, variable), variable)
            : Optional.empty();
    if (roots.isEmpty()) {
      return Optional.empty();
    }
    Expr place = from;
    Expr best = f.substitute(variable, from);
    for (Root root :
        Stream.concat(roots.get().stream(), Stream.of(new Root(to, List.of()))).toList()) {
      Expr value = f.substitute(variable, root.value());
      Expr wins =
          call(
              Fn.AND,
              root.value().equals(to) ? TRUE : inSpan(root),
              call(maximum ? Fn.GT : Fn.LT, value, best));
      place = ifElse(wins, root.value(), place);
      best = ifElse(wins, value, best);
    }
    return guarded(location ? place : best, TRUE, of, List.of(to))
        .map(g -> also(g, isGeneric(roots.get())));
  }

  private Optional<Guarded> integral(Expr of, List<Expr> ends, boolean mean) {
    Optional<Expr> primitive = formulas.antiderivative(along(of), variable);
    if (primitive.isEmpty() || ends.stream().anyMatch(Exprs::isInfinite)) {
      return Optional.empty();
    }
    Expr area =
        sub(
            primitive.get().substitute(variable, ends.get(1)),
            primitive.get().substitute(variable, ends.get(0)));
    return closedForms
        .smoothness(primitive.get(), form, ends.get(0), ends.get(1))
        .flatMap(
            continuous ->
                guarded(mean ? div(area, sub(ends.get(1), ends.get(0))) : area, TRUE, of, ends)
                    .map(g -> also(g, continuous)));
  }

  private Expr inSpan(Root root) {
    return call(
        Fn.AND,
        Relations.all(root.conditions()),
        call(Fn.GT, root.value(), from),
        call(Fn.LE, root.value(), to));
  }

  /** A list of roots is complete only where none of their denominators vanishes. */
  private Expr isGeneric(List<Root> roots) {
    return Relations.all(
        roots.stream().flatMap(root -> Signs.nonZeroDivisors(root.value()).stream()).toList());
  }

  /**
   * Guards that the solution, and a formula along it, are smooth from the conditions to the points.
   */
  private Optional<Guarded> guarded(Expr value, Expr exists, Expr smooth, List<Expr> points) {
    List<Expr> guards = new ArrayList<>();
    for (Expr point : Stream.concat(points.stream(), anchors.stream()).distinct().toList()) {
      Optional<Expr> valid =
          point.equals(from) ? Optional.of(TRUE) : closedForms.validity(form, values, from, point);
      Optional<Expr> continuous = closedForms.smoothness(smooth, form, from, point);
      if (valid.isEmpty() || continuous.isEmpty()) {
        return Optional.empty();
      }
      guards.addAll(List.of(valid.get(), continuous.get()));
    }
    return Optional.of(new Guarded(value, exists, Relations.all(guards)));
  }

  private static Guarded also(Guarded guarded, Expr condition) {
    return new Guarded(guarded.value(), guarded.exists(), call(Fn.AND, guarded.guard(), condition));
  }

  private Expr along(Expr formula) {
    return form.along(formula, variable);
  }
}
