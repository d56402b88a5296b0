package org.odekit.model.internal.question;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;

import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.question.reading.CurveMark;
import org.odekit.model.internal.question.reading.SolvedCase;
import org.odekit.model.internal.question.watch.ProbeWatcher;
import org.odekit.model.internal.question.watch.WatchPlan;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Solution;
import org.odekit.numeric.internal.curve.ConditionHistory;
import org.odekit.numeric.internal.curve.ConditionTally;
import org.odekit.numeric.internal.ivp.loop.IntegrationLoop;
import org.odekit.symbolic.internal.expr.Expr;

/**
 * {@code last}, the last time that a condition holds, and {@code count}, how often it turns true.
 * To hold from the start is not to turn true. A level at which an event turns the solution back
 * counts as passed, so {@code count(z < 0)} counts a ball's bounces.
 */
record TallyQuestion(Probe probe) implements QuestionType {
  @Override
  public Reading read(SolvedCase solved) {
    Solution solution = solved.solution();
    Expr condition = solved.resolved(probe.subject());
    NavigableSet<Double> firings = new TreeSet<>();
    solution.firings().forEach(firing -> firings.add(firing.time()));
    ConditionTally tally = new ConditionTally();
    tally.reset(holdsAtFirst(solved, condition, firings.contains(solution.from())));
    ConditionHistory.replay(
        condition,
        solved::curve,
        time -> {
          double reach = ConditionHistory.sameInstant(time, solution.from());
          return !firings.subSet(time - reach, true, time + reach, true).isEmpty();
        },
        tally);
    if (probe.kind() == ProbeKind.COUNT) {
      return solved.overSolvedPart(Reading.of(tally.count()));
    }
    return Double.isNaN(tally.last())
        ? WhenQuestion.never(solved, probe)
        : solved.overSolvedPart(
            solved
                .spanEnd(tally.last())
                .orElseGet(() -> WhenQuestion.instant(solved, condition, tally.last())));
  }

  /** Before any event at the start, which the curves do not show. */
  private static boolean holdsAtFirst(SolvedCase solved, Expr condition, boolean eventsFire) {
    return eventsFire
        ? solved.constants().satisfy(solved.prepared().system().atStart(condition))
        : ConditionHistory.holdsAtStart(condition, solved::curve);
  }

  @Override
  public Optional<Supplier<ProbeWatcher>> watch(WatchPlan plan) {
    int condition = plan.observables.condition(plan.subject(probe.subject()));
    int atFirst = plan.numberAtStart(ifElse(probe.subject(), ONE, ZERO));
    return Optional.of(() -> new Watcher(condition, atFirst, probe.kind() == ProbeKind.COUNT));
  }

  private static final class Watcher extends ProbeWatcher {
    private final ConditionTally tally = new ConditionTally();
    private final int condition;
    private final int atFirst;
    private final boolean counts;

    /** Whether it held at this instant before its events, or was about to. */
    private boolean inSome;

    private boolean inAll;

    Watcher(int condition, int atFirst, boolean counts) {
      this.condition = condition;
      this.atFirst = atFirst;
      this.counts = counts;
    }

    @Override
    protected double begin(double[] numbers) {
      inAll = numbers[atFirst] == 1;
      inSome = inAll;
      tally.reset(inAll);
      waitFor(numbers[WatchPlan.TO]);
      return nextTime();
    }

    @Override
    public void beforeEvents(IntegrationLoop loop) {
      inAll = loop.events.holds(condition, false);
      inSome = inAll || loop.events.holds(condition, true);
    }

    @Override
    protected void atInstant(IntegrationLoop loop) {
      boolean ends = loop.hasReached(nextTime()) || loop.ending() != null;
      boolean now = loop.events.holds(condition, false);
      boolean fired = loop.events.firedCount() > 0;
      tally.see(
          loop.field.time(),
          now || (fired && inSome),
          now && (!fired || inAll),
          loop.events.holds(condition, !ends));
      if (ends) {
        finish(
            loop.crossings.isDoubtful(condition) ? DOUBT : counts ? tally.count() : tally.last());
        loop.crossings.ignore(condition);
      }
    }
  }

  @Override
  public Optional<CurveMark> mark(SolvedCase solved, double result) {
    return probe.kind() == ProbeKind.LAST
        ? new WhenQuestion(probe).mark(solved, result)
        : Optional.empty();
  }

  @Override
  public OptionalDouble usualSize(SolvedCase solved) {
    return OptionalDouble.of(0);
  }
}
