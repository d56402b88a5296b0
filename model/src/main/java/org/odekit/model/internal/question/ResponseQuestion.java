package org.odekit.model.internal.question;

import java.util.Optional;
import java.util.function.Supplier;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.question.reading.SolvedCase;
import org.odekit.model.internal.question.watch.ProbeWatcher;
import org.odekit.model.internal.question.watch.ResponseWatcher;
import org.odekit.model.internal.question.watch.WatchPlan;
import org.odekit.model.internal.response.ResponseModel;
import org.odekit.model.internal.solution.Reading;
import org.odekit.numeric.internal.ivp.limit.LimitWatcher;
import org.odekit.symbolic.internal.expr.Sym;

/** {@code gain} and {@code phase}. The probe's points are the input and the angular frequency. */
record ResponseQuestion(Probe probe) implements QuestionType {
  private Sym input() {
    return (Sym) probe.points().get(0);
  }

  @Override
  public Reading read(SolvedCase solved) {
    return solved
        .prepared()
        .responses()
        .operatingPoint(solved.values(), probe.subject(), input())
        .read(probe.kind(), solved.constants().evaluate(probe.points().get(1)));
  }

  @Override
  public Optional<Supplier<ProbeWatcher>> watch(WatchPlan plan) {
    ResponseModel model = new ResponseModel(plan.system, plan.values, probe.subject(), input());
    Optional<LimitWatcher.Setup> settling =
        model
            .awaited()
            .map(sum -> LimitWatcher.Setup.ofValue(plan.dynamics, plan.observables, sum));
    int frequency = plan.number(probe.points().get(1));
    return Optional.of(() -> new ResponseWatcher(model, probe.kind(), frequency, settling));
  }
}
