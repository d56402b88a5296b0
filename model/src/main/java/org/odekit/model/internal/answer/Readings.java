package org.odekit.model.internal.answer;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.odekit.model.internal.exact.Bracket;
import org.odekit.model.internal.exact.Formulas;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Relations;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solution.Wording;
import org.odekit.numeric.internal.curve.Conditions;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Reads values, times, extremes and integrals from one solution. The number always comes from the
 * curve. A formula is then sought that gives the same number, and if there is one it has the last
 * word on the digits.
 */
final class Readings {
  /** How closely a formula must match the number from the curve. */
  private static final double SAME = 1e-7;

  private static final double SAME_INSTANT = 1e-14;

  /**
   * This near a pole, a numerical value says more about where the pole was put than about itself.
   */
  private static final double NEAR_THE_END = 1e-5;

  private static final int MOST_EXTENSIONS = 14;

  private final Inquiry inquiry;
  private final Problem problem;
  private final Sym variable;
  private final Solution solution;
  private final Values constants;
  private final Formulas formulas;

  Readings(Inquiry inquiry) {
    this.inquiry = inquiry;
    this.problem = inquiry.prepared().problem();
    this.variable = problem.variable();
    this.solution = inquiry.solution();
    this.constants = inquiry.constants();
    this.formulas = inquiry.prepared().closedForms().formulas();
  }

  Reading of(Probe probe) {
    Expr subject = inquiry.resolved(Probes.formulas(probe).get(0));
    if (probe instanceof Probe.ValueAt value) {
      return value.at().equals(INF)
          ? solution.limit(subject, constants)
          : valueAt(subject, constant(value.at()));
    }
    if (probe instanceof Probe.When when) {
      return when(subject, when.condition());
    }
    if (probe instanceof Probe.Extreme extreme) {
      return extreme(subject, extreme.maximum(), extreme.location());
    }
    return probe instanceof Probe.Integral integral
        ? integral(subject, integral)
        : solution.limit(subject, constants);
  }

  private Reading valueAt(Expr of, Reading at) {
    double time = snapped(at.value());
    if (!Double.isFinite(time)) {
      return Reading.none("the time asked for has no finite value");
    }
    Optional<Reading> exact = formulaAt(solution, of, time, at);
    if (exact.isPresent()) {
      return exact.get();
    }
    return covering(
        time,
        time,
        source -> formulaAt(source, of, time, at).orElseGet(() -> curveAt(source, of, time)));
  }

  private Optional<Reading> formulaAt(Solution source, Expr of, double time, Reading at) {
    return source
        .formula(of, constants, time, time)
        .flatMap(f -> Formulas.at(f, variable, at.formula().orElseThrow()))
        .map(f -> Reading.of(f, constants))
        .filter(Reading::exists);
  }

  private Reading curveAt(Solution source, Expr of, double time) {
    Curve curve = source.curve(of, constants);
    double value = source.precisely(of, constants).orElse(curve::value).applyAsDouble(time);
    boolean atTheEnd =
        source.ending().isPresent() && source.to() - time <= NEAR_THE_END * (time - source.from());
    if (atTheEnd && (!Double.isFinite(value) || Approach.of(source, curve).runsAway())) {
      return Reading.none(source.ending().get());
    }
    return Double.isFinite(value)
        ? Reading.of(value)
        : Reading.none(
            Wording.name(problem, of)
                + " has no finite real value at "
                + Wording.time(problem, time));
  }

  private Reading when(Expr condition, Expr asWritten) {
    OptionalDouble first = Conditions.first(condition, gap -> solution.curve(gap, constants));
    if (first.isEmpty() && isMetAtTheEnd(condition)) {
      first = OptionalDouble.of(solution.to());
    }
    if (first.isEmpty()) {
      String until =
          solution
              .ending()
              .map(why -> "before " + why)
              .orElse("up to " + Wording.time(problem, solution.to()));
      return Reading.none(
          Wording.name(problem, asWritten, "the condition") + " is never reached " + until);
    }
    double time = sharpened(Relations.gaps(condition), first.getAsDouble());
    for (Expr gap : time == solution.from() ? List.<Expr>of() : Relations.gaps(condition)) {
      Optional<Reading> root =
          Stream.of(time, time - SAME * Math.abs(time))
              .filter(t -> t >= solution.from())
              .flatMap(t -> solution.formula(gap, constants, t, t).stream())
              .distinct()
              .flatMap(
                  f ->
                      formulas
                          .rootNear(f, variable, time, SAME * Math.abs(time), constants)
                          .stream())
              .findFirst();
      if (root.isPresent()) {
        return root.get();
      }
    }
    return spanEnd(time).orElse(Reading.of(time));
  }

  /** A solution that ends with an infinite slope, as a cone empties, is cut off just short. */
  private boolean isMetAtTheEnd(Expr condition) {
    return solution.ending().isPresent()
        && condition instanceof Call call
        && call.fn().isRelation()
        && Approach.of(solution, solution.curve(Relations.gap(call), constants)).vanishes();
  }

  private Reading extreme(Expr of, boolean maximum, boolean location) {
    Curve curve = solution.curve(of, constants);
    Curve.Point point = sharpened(of, maximum ? curve.maximum() : curve.minimum());
    String name = Wording.name(problem, of);
    if (solution.ending().isPresent()) {
      Approach approach = Approach.of(solution, curve);
      if (approach.runsAway() && approach.rises() == maximum) {
        return Reading.none(solution.ending().get());
      }
      if (approach.vanishes()
          && approach.rises() == maximum
          && (maximum ? point.value() < 0 : point.value() > 0)) {
        point = new Curve.Point(solution.to(), 0);
      }
    }
    if (!Double.isFinite(point.value())) {
      return Reading.none(
          Double.isNaN(point.value())
              ? name + " has no real value on part of the span"
              : name + " has no bound near " + Wording.time(problem, point.at()));
    }
    return overSolvedPart(at(of, point, location));
  }

  /** The place or the value of an extreme, with a formula if there is one. */
  private Reading at(Expr of, Curve.Point point, boolean location) {
    Optional<Expr> formula = solution.formula(of, constants, point.at(), point.at());
    Optional<Reading> place =
        spanEnd(point.at()).or(() -> formula.flatMap(f -> turningPoint(f, point.at())));
    return location
        ? place.orElse(Reading.of(point.at()))
        : place
            .flatMap(p -> formula.flatMap(f -> Formulas.at(f, variable, p.formula().orElseThrow())))
            .flatMap(f -> confirmed(f, point.value()))
            .orElse(Reading.of(point.value()));
  }

  /** The zero of one of the formulas that a search has put at about this time. */
  private double sharpened(List<Expr> candidates, double time) {
    return candidates.stream()
        .flatMap(formula -> solution.precisely(formula, constants).stream())
        .flatMap(f -> Bracket.near(f, time, 10 * SAME * (time - solution.from())).stream().boxed())
        .min(Comparator.comparingDouble(zero -> Math.abs(zero - time)))
        .orElse(time);
  }

  private Curve.Point sharpened(Expr of, Curve.Point point) {
    Optional<DoubleUnaryOperator> exact = solution.precisely(of, constants);
    if (exact.isEmpty() || !Double.isFinite(point.value())) {
      return point;
    }
    FirstOrderSystem system = inquiry.prepared().system();
    List<Expr> slope =
        Budget.attempt(Long.MAX_VALUE, () -> Optional.of(system.rate(system.reduce(of)))).stream()
            .toList();
    double time =
        point.at() == solution.to() || snapped(point.at()) != point.at()
            ? point.at()
            : sharpened(slope, point.at());
    double value = exact.get().applyAsDouble(time);
    // The highest point may be the one just before a jump.
    return Math.abs(value - point.value()) <= SAME * Math.abs(value)
        ? new Curve.Point(time, value)
        : point;
  }

  private Optional<Reading> turningPoint(Expr formula, double near) {
    return Budget.attempt(Long.MAX_VALUE, () -> Optional.of(Derivative.of(formula, variable)))
        .flatMap(
            slope ->
                formulas.rootNear(slope, variable, near, 10 * SAME * Math.abs(near), constants));
  }

  private Reading integral(Expr of, Probe.Integral probe) {
    Reading low = probe.range().map(r -> constant(r.low())).orElseGet(() -> end(solution.from()));
    Reading high = probe.range().map(r -> constant(r.high())).orElseGet(() -> end(solution.to()));
    if (high.value() == Double.POSITIVE_INFINITY && low.exists()) {
      return probe.mean() ? solution.limit(of, constants) : improper(of, low);
    }
    if (!low.exists() || !high.exists()) {
      return Reading.none("the range asked for has no finite ends");
    }
    if (probe.mean() && low.value() == high.value()) {
      return valueAt(of, low);
    }
    double from = snapped(Math.min(low.value(), high.value()));
    double to = snapped(Math.max(low.value(), high.value()));
    Reading area = covering(from, to, source -> area(source, of, from, to));
    if (!area.exists()) {
      return area;
    }
    double value =
        (low.value() > high.value() ? -1 : 1)
            * area.value()
            / (probe.mean() ? high.value() - low.value() : 1);
    Reading reading =
        low.formula().isEmpty() || high.formula().isEmpty()
            ? Reading.of(value)
            : antiderivative(of, from, to)
                .flatMap(f -> change(f, low.formula().get(), high.formula().get()))
                .map(f -> probe.mean() ? div(f, sub(high.formula().get(), low.formula().get())) : f)
                .flatMap(f -> confirmed(f, value))
                .orElse(Reading.of(value));
    return probe.range().isEmpty() ? overSolvedPart(reading) : reading;
  }

  private Reading area(Solution source, Expr of, double from, double to) {
    Curve curve = source.curve(of, constants);
    if (to == source.to() && source.ending().isPresent() && Approach.of(source, curve).runsAway()) {
      return Reading.none(source.ending().get());
    }
    double area = curve.integral(from, to);
    return Double.isFinite(area)
        ? Reading.of(area)
        : Reading.none(
            "the integral of " + Wording.name(problem, of) + " has no finite real value");
  }

  /** Integrates over ever longer ranges, until two in a row add nothing. */
  private Reading improper(Expr of, Reading low) {
    Optional<Reading> exact =
        antiderivative(of, low.value(), Double.POSITIVE_INFINITY)
            .flatMap(
                f ->
                    Formulas.at(f, variable, low.formula().orElseThrow())
                        .map(start -> sub(f, start)))
            .flatMap(f -> inquiry.prepared().closedForms().limit(f, "the integral", constants));
    if (exact.isPresent() && !exact.get().exists()) {
      return exact.get();
    }
    double earlier = Double.NaN;
    int calm = 0;
    double length = Math.max(solution.to() - solution.from(), Math.abs(low.value()));
    for (int i = 0; i < MOST_EXTENSIONS && calm < 2; i++, length *= 5) {
      double to = low.value() + length;
      Reading area = covering(low.value(), to, source -> area(source, of, low.value(), to));
      if (!area.exists()) {
        return area;
      }
      Optional<Reading> agreed =
          exact.filter(e -> Math.abs(e.value() - area.value()) <= SAME * Math.abs(e.value()));
      if (agreed.isPresent()) {
        return agreed.get();
      }
      calm = Math.abs(area.value() - earlier) <= SAME * Math.abs(area.value()) ? calm + 1 : 0;
      earlier = area.value();
    }
    return calm == 2
        ? Reading.of(earlier)
        : Reading.none("the integral does not settle as its range grows");
  }

  private Optional<Expr> antiderivative(Expr of, double from, double to) {
    return solution
        .formula(of, constants, from, to)
        .flatMap(f -> formulas.antiderivative(f, variable));
  }

  private Optional<Expr> change(Expr f, Expr from, Expr to) {
    return Formulas.at(f, variable, to)
        .flatMap(end -> Formulas.at(f, variable, from).map(start -> sub(end, start)));
  }

  /** Reads from a solution that covers a range: this one, or one carried on past the span. */
  private Reading covering(double from, double to, Function<Solution, Reading> read) {
    if (from >= solution.from() && to <= solution.to()) {
      return read.apply(solution);
    }
    Optional<String> obstacle = obstacle(solution, from, to);
    if (obstacle.isPresent()) {
      return Reading.none(obstacle.get());
    }
    boolean back = from < solution.from();
    if (problem.events().stream()
        .anyMatch(event -> back || event.trigger() == Problem.Trigger.EVERY)) {
      return Reading.none(
          Wording.time(problem, back ? from : to)
              + " lies outside the span, in which the events take place");
    }
    try {
      Solution longer =
          inquiry
              .prepared()
              .solve(
                  solution.values(), Math.min(from, solution.from()), Math.max(to, solution.to()));
      return obstacle(longer, from, to).map(Reading::none).orElseGet(() -> read.apply(longer));
    } catch (UnsolvableException failure) {
      return Reading.none(String.valueOf(failure.getMessage()));
    }
  }

  private static Optional<String> obstacle(Solution source, double from, double to) {
    return source
        .ending()
        .filter(why -> to > source.to())
        .or(() -> source.beginning().filter(why -> from < source.from()));
  }

  /** A time that differs from an event's or an end's only by rounding is that instant. */
  private double snapped(double time) {
    return DoubleStream.concat(
            solution.firings().stream().mapToDouble(Solution.Firing::time),
            DoubleStream.of(solution.from(), solution.to()))
        .filter(instant -> Math.abs(instant - time) <= SAME_INSTANT * Math.abs(instant))
        .findFirst()
        .orElse(time);
  }

  private Reading overSolvedPart(Reading reading) {
    return solution
        .ending()
        .or(solution::beginning)
        .map(why -> reading.noting("only over the part that was solved: " + why))
        .orElse(reading);
  }

  private Optional<Reading> confirmed(Expr formula, double value) {
    return Optional.of(Reading.of(formula, constants))
        .filter(r -> Math.abs(r.value() - value) <= SAME * Math.abs(value));
  }

  private Reading end(double time) {
    return spanEnd(time).orElse(new Reading(time, Optional.empty(), Optional.empty()));
  }

  private Optional<Reading> spanEnd(double time) {
    return Stream.of(problem.from(), problem.to())
        .map(this::constant)
        .filter(end -> end.value() == time)
        .findFirst();
  }

  private Reading constant(Expr formula) {
    return new Reading(
        constants.evaluate(formula),
        Optional.of(constants.signed(inquiry.resolved(formula))),
        Optional.empty());
  }
}
