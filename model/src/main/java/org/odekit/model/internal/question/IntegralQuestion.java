package org.odekit.model.internal.question;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.exact.Formulas;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.question.formula.FormInverter;
import org.odekit.model.internal.question.formula.GuardedFormula;
import org.odekit.model.internal.question.reading.EndBehaviour;
import org.odekit.model.internal.question.reading.SolvedCase;
import org.odekit.model.internal.question.watch.EndlessWatcher;
import org.odekit.model.internal.question.watch.ProbeWatcher;
import org.odekit.model.internal.question.watch.WatchPlan;
import org.odekit.model.internal.sensitivity.QueryDerivative;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.Wording;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.numeric.internal.ivp.limit.IntegralGate;
import org.odekit.numeric.internal.ivp.limit.LimitWatcher;
import org.odekit.numeric.internal.ivp.loop.IntegrationLoop;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** {@code integral} and {@code mean}, over a range or else over what was solved. */
record IntegralQuestion(Probe probe) implements QuestionType {
  /** A formula for an integral to infinity is confirmed on ranges that grow fivefold so often. */
  private static final int MOST_EXTENSIONS = 14;

  private boolean isMean() {
    return probe.kind() == ProbeKind.MEAN;
  }

  @Override
  public Reading read(SolvedCase solved) {
    Expr of = solved.resolved(probe.subject());
    Reading low = solved.range(probe).get(0);
    Reading high = solved.range(probe).get(1);
    if (probe.points().size() > 1 && probe.points().get(1).equals(INF) && low.exists()) {
      return improper(solved, of, low);
    }
    if (!low.exists() || !high.exists()) {
      return Reading.none("the range asked for has no finite ends");
    }
    if (isMean() && low.value() == high.value()) {
      return ValueQuestion.valueAt(solved, of, low);
    }
    double from = solved.snapped(Math.min(low.value(), high.value()));
    double to = solved.snapped(Math.max(low.value(), high.value()));
    Reading area = area(solved, of, from, to);
    if (!area.exists()) {
      return area;
    }
    double signed = (low.value() > high.value() ? -1 : 1) * area.value();
    double value = isMean() ? signed / (high.value() - low.value()) : signed;
    Reading reading =
        low.formula().isEmpty() || high.formula().isEmpty()
            ? Reading.of(value)
            : antiderivative(solved, of, from, to)
                .flatMap(
                    f -> between(f, solved.variable(), low.formula().get(), high.formula().get()))
                .flatMap(f -> solved.confirmed(f, value))
                .orElse(Reading.of(value));
    return probe.points().isEmpty() ? solved.overSolvedPart(reading) : reading;
  }

  /** The result, given an antiderivative. */
  private Optional<Expr> between(Expr primitive, Sym variable, Expr from, Expr to) {
    return Formulas.at(primitive, variable, to)
        .flatMap(end -> Formulas.at(primitive, variable, from).map(start -> sub(end, start)))
        .map(area -> isMean() ? div(area, sub(to, from)) : area);
  }

  private static Reading area(SolvedCase solved, Expr of, double from, double to) {
    return solved.covering(
        from,
        to,
        source -> {
          Curve curve = source.curve(of, solved.constants());
          if (to == source.to()
              && source.ending().isPresent()
              && EndBehaviour.of(source, curve).runsAway()) {
            return Reading.none(source.ending().get());
          }
          double area = curve.integral(from, to);
          return Double.isFinite(area)
              ? Reading.of(area)
              : Reading.none(
                  "the integral of "
                      + Wording.name(solved.problem(), of)
                      + " has no finite real value");
        });
  }

  /** A quiet spell proves nothing, so with no formula the integral is followed as a limit is. */
  private static Reading improper(SolvedCase solved, Expr of, Reading low) {
    Solution solution = solved.solution();
    Optional<Reading> exact =
        antiderivative(solved, of, low.value(), Double.POSITIVE_INFINITY)
            .flatMap(
                f ->
                    Formulas.at(f, solved.variable(), low.formula().orElseThrow())
                        .map(start -> sub(f, start)))
            .flatMap(
                f -> solved.prepared().closedForms().limit(f, "the integral", solved.constants()))
            .filter(
                found -> !found.exists() || isApproached(solved, of, low.value(), found.value()));
    if (exact.isPresent()) {
      return exact.get();
    }
    double start =
        solved
            .prepared()
            .system()
            .start()
            .map(s -> solved.values().evaluate(s.at()))
            .orElse(solution.from());
    double since = Math.max(low.value(), Math.max(solution.from(), Math.min(start, solution.to())));
    Reading head = since > low.value() ? area(solved, of, low.value(), since) : Reading.of(0);
    Reading tail =
        head.exists() ? solution.integralToInfinity(of, solved.constants(), since) : head;
    return tail.exists() ? Reading.of(head.value() + tail.value()) : tail;
  }

  private static boolean isApproached(SolvedCase solved, Expr of, double from, double value) {
    double length = Math.max(solved.solution().to(), from) - solved.solution().from();
    double area = 0;
    for (int i = 0; i < MOST_EXTENSIONS && !Double.isNaN(area); i++, length *= 5) {
      area = area(solved, of, from, from + length).value();
      if (Math.abs(area - value) <= SolvedCase.SAME * Math.abs(value)) {
        return true;
      }
    }
    return false;
  }

  private static Optional<Expr> antiderivative(SolvedCase solved, Expr of, double from, double to) {
    return solved
        .solution()
        .formula(of, solved.constants(), from, to)
        .flatMap(f -> solved.formulas().antiderivative(f, solved.variable()));
  }

  @Override
  public Optional<GuardedFormula> invert(FormInverter form, List<Expr> arguments) {
    Expr of = arguments.get(0);
    Expr from = arguments.size() > 1 ? arguments.get(1) : form.from();
    Expr to = arguments.size() > 1 ? arguments.get(2) : form.to();
    Expr primitive =
        isInfinite(from) || isInfinite(to)
            ? null
            : form.formulas().antiderivative(form.along(of), form.variable()).orElse(null);
    if (primitive == null) {
      return Optional.empty();
    }
    Optional<Expr> continuous =
        form.prepared().closedForms().smoothness(primitive, form.form(), from, to);
    return continuous
        .flatMap(condition -> between(primitive, form.variable(), from, to))
        .flatMap(value -> form.guarded(value, TRUE, of, List.of(from, to)))
        .map(g -> g.also(continuous.get()));
  }

  @Override
  public Optional<Supplier<ProbeWatcher>> watch(WatchPlan plan) {
    Expr subject = plan.subject(probe.subject());
    int from = plan.rangeEnd(probe, 0);
    if (probe.isEndless()) {
      LimitWatcher.Setup setup =
          LimitWatcher.Setup.ofIntegral(plan.dynamics, plan.observables, subject);
      return Optional.of(() -> new EndlessWatcher(setup, from));
    }
    int to = plan.rangeEnd(probe, 1);
    // Over the whole span the integrand is always wanted, unless an earlier reading is missing.
    Optional<Sym> open =
        probe.points().isEmpty() && plan.constants().isEmpty()
            ? Optional.empty()
            : Optional.of(plan.observables.gate());
    Sym integral =
        plan.observables.integral(
            open.map(gate -> new IntegralGate(gate).around(subject)).orElse(subject));
    int value = plan.observables.value(integral);
    return Optional.of(
        () -> new Watcher(value, from, to, open.map(IntegralGate::new).orElse(null), isMean()));
  }

  private static final class Watcher extends ProbeWatcher {
    private final int value;
    private final int first;
    private final int last;
    private final @Nullable IntegralGate gate;
    private final boolean mean;
    private double from;
    private double to;

    Watcher(int value, int first, int last, @Nullable IntegralGate gate, boolean mean) {
      this.value = value;
      this.first = first;
      this.last = last;
      this.gate = gate;
      this.mean = mean;
    }

    @Override
    protected double begin(double[] numbers) {
      from = numbers[first];
      to = numbers[last];
      if (gate != null) {
        gate.reset(from, to);
      }
      waitFor(from);
      return from >= numbers[WatchPlan.FROM] && from < to ? to : Double.NaN;
    }

    @Override
    protected void atInstant(IntegrationLoop loop) {
      if (gate != null) {
        gate.afterEvents(loop);
      }
      boolean complete = isAt(loop, to);
      if (complete || (loop.ending() != null && last == WatchPlan.TO)) {
        double area = loop.field.value(loop.field.slots, value);
        finishWith(mean ? area / ((complete ? to : loop.field.time()) - from) : area);
      } else if (loop.ending() != null) {
        finish(NONE);
      } else {
        waitFor(gate == null ? to : gate.nextTime());
      }
    }
  }

  /** Leibniz's rule. In a mean, a moving end brings in its excess over the mean. */
  @Override
  public Expr derivative(QueryDerivative derivative) {
    List<Expr> ends = probe.points();
    Expr total = derivative.read(probe.kind(), derivative.of(probe.subject()), ends);
    for (int i = 0; i < ends.size(); i++) {
      Expr shift = derivative.of(ends.get(i));
      if (!shift.isZero()) {
        Expr there = derivative.valueAt(probe.subject(), ends.get(i));
        Expr gain =
            isMean() ? div(sub(there, probe.result()), sub(ends.get(1), ends.get(0))) : there;
        total = add(total, mul(i == 0 ? neg(shift) : shift, gain));
      }
    }
    return total;
  }

  @Override
  public OptionalDouble usualSize(SolvedCase solved) {
    double length = isMean() ? 1 : solved.solution().to() - solved.solution().from();
    return probe.isEndless()
        ? OptionalDouble.empty()
        : OptionalDouble.of(length * solved.usualSize(probe.subject()));
  }
}
