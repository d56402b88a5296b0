package org.odekit.model.internal.question;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
import org.odekit.model.internal.solution.RelationParts;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.Wording;
import org.odekit.numeric.internal.curve.ConditionSearch;
import org.odekit.numeric.internal.ivp.loop.IntegrationLoop;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.solve.search.Root;

/**
 * {@code when}: the first time that an equation, an inequality or a combination of them holds.
 * Arriving at a level counts even for a strict inequality, but starting on it does not.
 */
record WhenQuestion(Probe probe) implements QuestionType {
  @Override
  public Reading read(SolvedCase solved) {
    Solution solution = solved.solution();
    Expr condition = solved.resolved(probe.subject());
    OptionalDouble first = ConditionSearch.first(condition, solved::curve);
    if (first.isEmpty() && isMetAtTheEnd(solved, condition)) {
      first = OptionalDouble.of(solution.to());
    }
    return first.isPresent()
        ? instant(solved, condition, first.getAsDouble())
        : never(solved, probe);
  }

  static Reading never(SolvedCase solved, Probe probe) {
    Solution solution = solved.solution();
    String until =
        solution
            .ending()
            .map(why -> "before " + why)
            .orElse("up to " + Wording.time(solved.problem(), solution.to()));
    return Reading.none(
        Wording.name(solved.problem(), probe.subject(), "the condition")
            + " is never reached "
            + until);
  }

  /** A time at which a search saw a condition change, with its last digits and its formula. */
  static Reading instant(SolvedCase solved, Expr condition, double near) {
    Solution solution = solved.solution();
    List<Expr> gaps = near == solution.from() ? List.of() : RelationParts.gaps(condition);
    double time = solved.sharpened(gaps, near);
    double doubt = solved.doubt(time);
    for (Expr gap : gaps) {
      Optional<Reading> root =
          Stream.of(time, time - doubt)
              .filter(t -> t >= solution.from())
              .flatMap(t -> solution.formula(gap, solved.constants(), t, t).stream())
              .distinct()
              .flatMap(
                  f ->
                      solved
                          .formulas()
                          .rootNear(f, solved.variable(), time, doubt, solved.constants())
                          .stream())
              .findFirst();
      if (root.isPresent()) {
        return root.get();
      }
    }
    return solved.spanEnd(time).orElse(Reading.of(time));
  }

  /** A solution that ends with an infinite slope, as a cone empties, is cut off just short. */
  private static boolean isMetAtTheEnd(SolvedCase solved, Expr condition) {
    return solved.solution().ending().isPresent()
        && condition instanceof Call call
        && call.fn().isRelation()
        && EndBehaviour.of(solved.solution(), solved.curve(RelationParts.gap(call))).vanishes();
  }

  @Override
  public Optional<GuardedFormula> invert(FormInverter form, List<Expr> arguments) {
    if (!(arguments.get(0) instanceof Call relation && relation.fn().isRelation())
        || relation.is(Fn.NE)) {
      return Optional.empty();
    }
    Expr from = form.from();
    Expr subject = RelationParts.gap(relation);
    Expr gap = form.along(subject);
    List<Root> roots = form.roots(gap).orElse(null);
    Expr startsOff = call(Fn.NE, gap.substitute(form.variable(), from), ZERO);
    if (roots == null || startsOff.equals(FALSE)) {
      return Optional.empty();
    }
    Expr exists = FALSE;
    Expr first = form.to();
    for (Root root : roots) {
      Expr inSpan = FormInverter.within(root, from, form.to());
      first =
          exists.equals(FALSE)
              ? root.value()
              : ifElse(
                  inSpan, ifElse(exists, call(Fn.MIN, first, root.value()), root.value()), first);
      exists = call(Fn.OR, exists, inSpan);
    }
    Expr startsTrue =
        relation.is(Fn.EQ) ? FALSE : form.along(relation).substitute(form.variable(), from);
    Expr time = ifElse(startsTrue, from, first);
    Expr reached = call(Fn.OR, startsTrue, exists);
    // What happens after the level is reached, such as a tank's running dry, does not matter.
    Expr soonEnough =
        form.guarded(time, reached, subject, List.of(first))
            .map(g -> call(Fn.AND, g.exists(), g.guard()))
            .orElse(FALSE);
    return form.guarded(time, reached, subject, List.of(form.to()))
        .map(g -> new GuardedFormula(time, reached, call(Fn.OR, g.guard(), soonEnough)))
        .map(g -> g.also(call(Fn.AND, startsOff, FormInverter.isGeneric(roots))));
  }

  @Override
  public Optional<Supplier<ProbeWatcher>> watch(WatchPlan plan) {
    Expr condition = plan.subject(probe.subject());
    int asWritten = plan.observables.condition(condition);
    int closed = plan.observables.condition(closed(condition, false));
    return Optional.of(() -> new Watcher(asWritten, closed));
  }

  /** The condition, or its negation, with every strict inequality taking in its boundary. */
  private static Expr closed(Expr condition, boolean negated) {
    if (!(condition instanceof Call call) || call.fn().isRelation()) {
      Expr plain = negated ? call(Fn.NOT, condition) : condition;
      return plain.is(Fn.GT) || plain.is(Fn.LT)
          ? call(plain.is(Fn.GT) ? Fn.GE : Fn.LE, plain.args())
          : plain;
    }
    return call.is(Fn.NOT)
        ? closed(call.arg(), !negated)
        : call(
            call.is(Fn.AND) != negated ? Fn.AND : Fn.OR,
            call.args().stream().map(part -> closed(part, negated)).toList());
  }

  private static final class Watcher extends ProbeWatcher {
    private final int asWritten;
    private final int closed;

    /** Since when the solution has been clear of the condition, so that a touch is an arrival. */
    private double clearSince;

    Watcher(int asWritten, int closed) {
      this.asWritten = asWritten;
      this.closed = closed;
    }

    @Override
    protected double begin(double[] numbers) {
      clearSince = Double.POSITIVE_INFINITY;
      waitFor(numbers[WatchPlan.TO]);
      return nextTime();
    }

    @Override
    public void beforeEvents(IntegrationLoop loop) {
      if (isWatching() && loop.elapsed() > clearSince && loop.events.holds(closed, false)) {
        settle(loop, loop.field.time());
      }
    }

    @Override
    protected void atInstant(IntegrationLoop loop) {
      boolean last = loop.hasReached(nextTime()) || loop.ending() != null;
      if (loop.events.holds(loop.elapsed() > clearSince ? closed : asWritten, false)
          || (!last && loop.events.holds(asWritten, true))) {
        settle(loop, loop.field.time());
      } else if (last) {
        settle(loop, NONE);
      }
      if (!loop.events.holds(closed, true)) {
        clearSince = Math.min(clearSince, loop.elapsed());
      }
    }

    private void settle(IntegrationLoop loop, double time) {
      finish(loop.crossings.isDoubtful(asWritten) ? DOUBT : time);
      loop.crossings.ignore(asWritten);
      loop.crossings.ignore(closed);
    }
  }

  @Override
  public Expr derivative(QueryDerivative derivative) {
    return derivative.ofChange(probe.subject(), probe.result());
  }

  @Override
  public Optional<CurveMark> mark(SolvedCase solved, double result) {
    return probe.subject() instanceof Call call && call.fn().isRelation()
        ? call.args().stream().flatMap(side -> solved.mark(side, result).stream()).findFirst()
        : Optional.empty();
  }

  @Override
  public OptionalDouble usualSize(SolvedCase solved) {
    // A time that is all but the start is not judged by its own digits.
    return OptionalDouble.of(1e-4 * (solved.solution().to() - solved.solution().from()));
  }
}
