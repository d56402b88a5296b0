package org.odekit.model.internal.question;

import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.odekit.model.internal.exact.Formulas;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.question.formula.FormInverter;
import org.odekit.model.internal.question.formula.GuardedFormula;
import org.odekit.model.internal.question.reading.CurveMark;
import org.odekit.model.internal.question.reading.EndBehaviour;
import org.odekit.model.internal.question.reading.SolvedCase;
import org.odekit.model.internal.question.watch.ExtremeWatcher;
import org.odekit.model.internal.question.watch.ProbeWatcher;
import org.odekit.model.internal.question.watch.WatchPlan;
import org.odekit.model.internal.sensitivity.QueryDerivative;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.Wording;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.search.Root;

/** {@code max} and {@code min}, and with {@code arg} their places: the earliest of equal ones. */
record ExtremeQuestion(Probe probe) implements QuestionType {
  private boolean isMaximum() {
    return probe.kind() == ProbeKind.MAX || probe.kind() == ProbeKind.ARGMAX;
  }

  private boolean isPlace() {
    return probe.kind().measure == ProbeKind.Measure.TIME;
  }

  @Override
  public Reading read(SolvedCase solved) {
    List<Reading> ends = solved.range(probe);
    if (!ends.stream().allMatch(Reading::exists)) {
      return Reading.none("the range asked for has no finite ends");
    }
    double from = solved.snapped(Math.min(ends.get(0).value(), ends.get(1).value()));
    double to = solved.snapped(Math.max(ends.get(0).value(), ends.get(1).value()));
    Reading found = solved.covering(from, to, source -> read(solved.with(source), ends, from, to));
    return probe.points().isEmpty() ? solved.overSolvedPart(found) : found;
  }

  private Reading read(SolvedCase solved, List<Reading> ends, double from, double to) {
    Solution solution = solved.solution();
    Expr of = solved.resolved(probe.subject());
    Curve curve = solved.curve(of);
    Curve.Point point = sharpened(solved, of, extreme(curve.between(from, to)), from, to);
    if (solution.ending().isPresent() && to == solution.to()) {
      EndBehaviour end = EndBehaviour.of(solution, curve);
      if (end.runsAway() && end.rises() == isMaximum()) {
        return Reading.none(solution.ending().get());
      }
      if (end.vanishes()
          && end.rises() == isMaximum()
          && (isMaximum() ? point.value() < 0 : point.value() > 0)) {
        point = new Curve.Point(solution.to(), 0);
      }
    }
    if (!Double.isFinite(point.value())) {
      String name = Wording.name(solved.problem(), of);
      return Reading.none(
          Double.isNaN(point.value())
              ? name + " has no real value on part of the span"
              : name + " has no bound near " + Wording.time(solved.problem(), point.at()));
    }
    return withFormula(solved, of, point, ends);
  }

  private Curve.Point extreme(Curve curve) {
    return isMaximum() ? curve.maximum() : curve.minimum();
  }

  private static Curve.Point sharpened(
      SolvedCase solved, Expr of, Curve.Point point, double from, double to) {
    Optional<DoubleUnaryOperator> exact = solved.solution().precisely(of, solved.constants());
    if (exact.isEmpty() || !Double.isFinite(point.value())) {
      return point;
    }
    FirstOrderSystem system = solved.prepared().system();
    List<Expr> slope = Budget.ifDefined(() -> system.rate(system.reduce(of))).stream().toList();
    double time =
        point.at() == from || point.at() == to || solved.snapped(point.at()) != point.at()
            ? point.at()
            : solved.sharpened(slope, point.at());
    double value = exact.get().applyAsDouble(time);
    // The highest point may be the one just before a jump.
    return Math.abs(value - point.value()) <= SolvedCase.SAME * Math.abs(value)
        ? new Curve.Point(time, value)
        : point;
  }

  private Reading withFormula(SolvedCase solved, Expr of, Curve.Point point, List<Reading> ends) {
    Sym variable = solved.variable();
    double near = point.at();
    Optional<Expr> formula = solved.solution().formula(of, solved.constants(), near, near);
    Optional<Reading> place =
        ends.stream()
            .filter(end -> end.value() == near && end.formula().isPresent())
            .findFirst()
            .or(
                () ->
                    formula
                        .flatMap(f -> Budget.ifDefined(() -> Derivative.of(f, variable)))
                        .flatMap(
                            slope ->
                                solved
                                    .formulas()
                                    .rootNear(
                                        slope,
                                        variable,
                                        near,
                                        10 * solved.doubt(near),
                                        solved.constants())));
    return isPlace()
        ? place.orElse(Reading.of(near))
        : place
            .flatMap(p -> formula.flatMap(f -> Formulas.at(f, variable, p.formula().orElseThrow())))
            .flatMap(f -> solved.confirmed(f, point.value()))
            .orElse(Reading.of(point.value()));
  }

  @Override
  public Optional<GuardedFormula> invert(FormInverter form, List<Expr> arguments) {
    Sym variable = form.variable();
    Expr from = arguments.size() > 1 ? arguments.get(1) : form.from();
    Expr to = arguments.size() > 1 ? arguments.get(2) : form.to();
    Expr f = form.along(arguments.get(0));
    List<Root> roots =
        probe.isEndless() ? null : form.roots(Derivative.of(f, variable)).orElse(null);
    if (roots == null) {
      return Optional.empty();
    }
    Expr place = from;
    Expr best = f.substitute(variable, from);
    for (Root root : Stream.concat(roots.stream(), Stream.of(new Root(to, List.of()))).toList()) {
      Expr value = f.substitute(variable, root.value());
      Expr wins =
          call(
              Fn.AND,
              root.value().equals(to) ? TRUE : FormInverter.within(root, from, to),
              call(isMaximum() ? Fn.GT : Fn.LT, value, best));
      place = ifElse(wins, root.value(), place);
      best = ifElse(wins, value, best);
    }
    return form.guarded(isPlace() ? place : best, TRUE, arguments.get(0), List.of(from, to))
        .map(g -> g.also(call(Fn.AND, FormInverter.isGeneric(roots), call(Fn.LT, from, to))));
  }

  @Override
  public Optional<Supplier<ProbeWatcher>> watch(WatchPlan plan) {
    if (probe.isEndless()) {
      return Optional.empty();
    }
    Expr subject = plan.subject(probe.subject());
    var setup =
        new ExtremeWatcher.Setup(
            plan.observables.track(subject),
            plan.observables.value(subject),
            plan.rangeEnd(probe, 0),
            plan.rangeEnd(probe, 1),
            isMaximum() ? 1 : -1,
            isPlace());
    return Optional.of(() -> new ExtremeWatcher(setup));
  }

  /** At a smooth extreme the slope is zero, so its value does not feel the shift of its place. */
  @Override
  public Expr derivative(QueryDerivative derivative) {
    Expr subject = probe.subject();
    if (isPlace()) {
      return derivative.ofZero(derivative.rate(subject), probe.result());
    }
    Expr place =
        derivative.read(isMaximum() ? ProbeKind.ARGMAX : ProbeKind.ARGMIN, subject, probe.points());
    return derivative.valueAt(derivative.of(subject), place);
  }

  @Override
  public Optional<CurveMark> mark(SolvedCase solved, double result) {
    if (isPlace()) {
      return solved.mark(probe.subject(), result);
    }
    Curve curve = solved.curve(probe.subject());
    double[] ends = solved.range(probe).stream().mapToDouble(Reading::value).sorted().toArray();
    if (!(ends[0] >= curve.from() && ends[1] <= curve.to())) {
      return Optional.empty();
    }
    // The search for the known value ends where it is met, which is mostly early.
    Curve part = curve.between(ends[0], ends[1]);
    return solved.mark(probe.subject(), part.first(result).orElseGet(() -> extreme(part).at()));
  }

  /** Of equal peaks, or along a plateau, any place is as good as another. */
  @Override
  public OptionalDouble usualSize(SolvedCase solved) {
    return isPlace()
        ? OptionalDouble.empty()
        : OptionalDouble.of(solved.usualSize(probe.subject()));
  }
}
