package org.odekit.model.internal.question;

import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.odekit.model.internal.exact.Formulas;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.question.formula.FormInverter;
import org.odekit.model.internal.question.formula.GuardedFormula;
import org.odekit.model.internal.question.reading.CurveMark;
import org.odekit.model.internal.question.reading.EndBehaviour;
import org.odekit.model.internal.question.reading.SolvedCase;
import org.odekit.model.internal.question.watch.ProbeWatcher;
import org.odekit.model.internal.question.watch.WatchPlan;
import org.odekit.model.internal.sensitivity.QueryDerivative;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.Wording;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.numeric.internal.ivp.loop.IntegrationLoop;
import org.odekit.symbolic.internal.expr.Expr;

/** {@code y(t)}: a formula at a point, and at an event's instant its value after the event. */
record ValueQuestion(Probe probe) implements QuestionType {
  /**
   * This near a pole, a numerical value says more about where the pole was put than about itself.
   */
  private static final double NEAR_THE_END = 1e-5;

  @Override
  public Reading read(SolvedCase solved) {
    return valueAt(
        solved, solved.resolved(probe.subject()), solved.constant(probe.points().get(0)));
  }

  static Reading valueAt(SolvedCase solved, Expr of, Reading at) {
    double time = solved.snapped(at.value());
    if (!Double.isFinite(time)) {
      return Reading.none("the time asked for has no finite value");
    }
    Function<Solution, Optional<Reading>> byFormula =
        source ->
            source
                .formula(of, solved.constants(), time, time)
                .flatMap(
                    f -> at.formula().flatMap(point -> Formulas.at(f, solved.variable(), point)))
                .map(f -> Reading.of(f, solved.constants()))
                .filter(Reading::exists);
    Function<Solution, Reading> either =
        source -> byFormula.apply(source).orElseGet(() -> curveAt(solved, source, of, time));
    return byFormula.apply(solved.solution()).orElseGet(() -> solved.covering(time, time, either));
  }

  private static Reading curveAt(SolvedCase solved, Solution source, Expr of, double time) {
    Curve curve = source.curve(of, solved.constants());
    double value =
        source.precisely(of, solved.constants()).orElse(curve::value).applyAsDouble(time);
    boolean atTheEnd =
        source.ending().isPresent() && source.to() - time <= NEAR_THE_END * (time - source.from());
    if (atTheEnd && (!Double.isFinite(value) || EndBehaviour.of(source, curve).runsAway())) {
      return Reading.none(source.ending().get());
    }
    return Double.isFinite(value)
        ? Reading.of(value)
        : Reading.none(
            Wording.name(solved.problem(), of)
                + " has no finite real value at "
                + Wording.time(solved.problem(), time));
  }

  @Override
  public Optional<GuardedFormula> invert(FormInverter form, List<Expr> arguments) {
    Expr at = arguments.get(1);
    return isInfinite(at)
        ? Optional.empty()
        : form.guarded(
            form.along(arguments.get(0)).substitute(form.variable(), at), TRUE, ZERO, List.of(at));
  }

  @Override
  public Optional<Supplier<ProbeWatcher>> watch(WatchPlan plan) {
    int value = plan.observables.value(plan.subject(probe.subject()));
    int at = plan.number(probe.points().get(0));
    return Optional.of(() -> new Watcher(value, at));
  }

  private static final class Watcher extends ProbeWatcher {
    private final int value;
    private final int at;

    Watcher(int value, int at) {
      this.value = value;
      this.at = at;
    }

    @Override
    protected double begin(double[] numbers) {
      waitFor(numbers[at]);
      return numbers[at] >= numbers[WatchPlan.FROM] ? numbers[at] : Double.NaN;
    }

    @Override
    protected void atInstant(IntegrationLoop loop) {
      if (isAt(loop, nextTime())) {
        finishWith(loop.field.value(loop.modes.slotsNow(), value));
      } else if (loop.ending() != null) {
        finish(NONE);
      }
    }
  }

  @Override
  public Expr derivative(QueryDerivative derivative) {
    return derivative.ofValueAt(probe.subject(), probe.points().get(0));
  }

  @Override
  public Optional<CurveMark> mark(SolvedCase solved, double result) {
    return solved.mark(probe.subject(), solved.constants().evaluate(probe.points().get(0)));
  }

  @Override
  public OptionalDouble usualSize(SolvedCase solved) {
    return OptionalDouble.of(solved.usualSize(probe.subject()));
  }
}
