package org.odekit.model.internal.question;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.question.formula.FormInverter;
import org.odekit.model.internal.question.formula.GuardedFormula;
import org.odekit.model.internal.question.reading.SolvedCase;
import org.odekit.model.internal.question.watch.EndlessWatcher;
import org.odekit.model.internal.question.watch.ProbeWatcher;
import org.odekit.model.internal.question.watch.WatchPlan;
import org.odekit.model.internal.sensitivity.QueryDerivative;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.RelationParts;
import org.odekit.numeric.internal.ivp.limit.LimitWatcher;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.outcome.Outcome;

/** {@code limit}, and a value or a mean at infinity: what a formula tends to. */
record LimitQuestion(Probe probe) implements QuestionType {
  @Override
  public Reading read(SolvedCase solved) {
    return solved.solution().limit(solved.resolved(probe.subject()), solved.constants());
  }

  @Override
  public Optional<GuardedFormula> invert(FormInverter form, List<Expr> arguments) {
    Outcome<Expr> outcome = form.formulas().limit(form.along(arguments.get(0)), form.variable());
    return outcome instanceof Outcome.Solved<Expr> limit && !limit.value().any(Exprs::isInfinite)
        ? form.guarded(limit.value(), TRUE, ZERO, List.of(INF))
            .map(g -> g.also(RelationParts.all(limit.conditions())))
        : Optional.empty();
  }

  @Override
  public Expr derivative(QueryDerivative derivative) {
    return derivative.read(ProbeKind.LIMIT, derivative.of(probe.subject()), List.of());
  }

  @Override
  public Optional<Supplier<ProbeWatcher>> watch(WatchPlan plan) {
    LimitWatcher.Setup setup =
        LimitWatcher.Setup.ofValue(plan.dynamics, plan.observables, plan.subject(probe.subject()));
    return Optional.of(() -> new EndlessWatcher(setup, WatchPlan.FROM));
  }
}
