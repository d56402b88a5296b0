package org.odekit.model.internal.question.reading;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.exact.Bracket;
import org.odekit.model.internal.exact.Formulas;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solution.Wording;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.numeric.internal.ivp.events.EventSchedule;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * One case, as a probe sees it. The number always comes from the curve. A formula is then sought
 * that gives the same number, and if there is one it has the last word on the digits.
 *
 * @param values the parameters
 * @param constants those, and all that has been read so far
 * @param earlier the formulas of earlier readings, by their symbols
 * @param solver gives the solution, which is worked out when first needed
 */
public record SolvedCase(
    PreparedProblem prepared,
    Values values,
    Values constants,
    Map<Sym, Expr> earlier,
    Supplier<Solution> solver,
    CaseAsker asker) {

  /** How closely a formula must match the number from the curve. */
  public static final double SAME = 1e-7;

  private static final int SAMPLES = 16;

  public Problem problem() {
    return prepared.problem();
  }

  public Sym variable() {
    return problem().variable();
  }

  public Solution solution() {
    return solver.get();
  }

  /** The same case, with a solution that covers another range. */
  public SolvedCase with(Solution other) {
    return new SolvedCase(prepared, values, constants, earlier, () -> other, asker);
  }

  public Formulas formulas() {
    return prepared.closedForms().formulas();
  }

  /** With the formulas of earlier readings in place of their symbols, so that terms can cancel. */
  public Expr resolved(Expr formula) {
    return formula.substitute(earlier);
  }

  public Curve curve(Expr formula) {
    return solution().curve(formula, constants);
  }

  /** A constant formula's value. */
  public Reading constant(Expr formula) {
    return new Reading(
        constants.evaluate(formula),
        Optional.of(constants.signed(resolved(formula))),
        Optional.empty());
  }

  /** The ends of a probe's range or, if it has none, of what was solved. */
  public List<Reading> range(Probe probe) {
    return probe.points().isEmpty()
        ? Stream.of(solution().from(), solution().to())
            .map(time -> spanEnd(time).orElse(Reading.of(time)))
            .toList()
        : probe.points().stream().map(this::constant).toList();
  }

  /** The end of the span that lies at a time, with its formula. */
  public Optional<Reading> spanEnd(double time) {
    return Stream.of(problem().from(), problem().to())
        .map(this::constant)
        .filter(end -> end.value() == time)
        .findFirst();
  }

  /** How far off a time that was read from a curve may be. */
  public double doubt(double time) {
    return SAME * Math.abs(time - solution().from()) + 8 * Math.ulp(time);
  }

  /** A time that differs from an event's or an end's only by rounding is that instant. */
  public double snapped(double time) {
    return DoubleStream.concat(
            solution().firings().stream().mapToDouble(Solution.Firing::time),
            DoubleStream.of(solution().from(), solution().to()))
        .filter(instant -> Math.abs(instant - time) <= 2 * EventSchedule.slack(instant))
        .findFirst()
        .orElse(time);
  }

  /** The zero of one of the formulas that a search has put at about this time. */
  public double sharpened(List<Expr> candidates, double time) {
    return candidates.stream()
        .flatMap(formula -> solution().precisely(formula, constants).stream())
        .flatMap(f -> Bracket.near(f, time, 10 * doubt(time)).stream().boxed())
        .min(Comparator.comparingDouble(zero -> Math.abs(zero - time)))
        .orElse(time);
  }

  /** The reading of a formula, if that gives about the value. */
  public Optional<Reading> confirmed(Expr formula, double value) {
    return Optional.of(Reading.of(formula, constants))
        .filter(r -> Math.abs(r.value() - value) <= SAME * Math.abs(value));
  }

  /** With a note, if the solution falls short of the span unasked. */
  public Reading overSolvedPart(Reading reading) {
    return solution()
        .ending()
        .filter(why -> !solution().stopsAsAsked())
        .or(solution()::beginning)
        .filter(why -> reading.exists())
        .map(why -> reading.noting("only over the part that was solved: " + why))
        .orElse(reading);
  }

  /** Reads from a solution that covers a range: this one, or one carried on past the span. */
  public Reading covering(double from, double to, Function<Solution, Reading> read) {
    Solution solution = solution();
    if (from >= solution.from() && to <= solution.to()) {
      return read.apply(solution);
    }
    Optional<String> obstacle = obstacle(solution, from, to);
    if (obstacle.isPresent()) {
      return Reading.none(obstacle.get());
    }
    boolean back = from < solution.from();
    if (back && !problem().delays().isEmpty()) {
      return Reading.none(Wording.time(problem(), from) + " lies before the span's start");
    }
    if (back ? !problem().events().isEmpty() : problem().hasPeriodicEvents()) {
      return Reading.none(
          Wording.time(problem(), back ? from : to)
              + " lies outside the span, in which the events take place");
    }
    try {
      Solution longer =
          prepared.solve(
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

  /** A formula's mean size over what was solved, roughly. */
  public double usualSize(Expr formula) {
    Curve curve = curve(formula);
    return IntStream.range(0, SAMPLES)
        .mapToDouble(i -> curve.from() + (curve.to() - curve.from()) * i / SAMPLES)
        .map(time -> Math.abs(curve.value(time)))
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }

  /** Empty unless the formula has a curve that a chart could show. */
  public Optional<CurveMark> mark(Expr of, double time) {
    FirstOrderSystem system = prepared.system();
    boolean drawable =
        system.varies(of)
            && of.symbols().stream().allMatch(s -> system.varies(s) || solution().values().has(s));
    double value = drawable ? solution().at(of, new double[] {time})[0] : Double.NaN;
    return Double.isFinite(value) ? Optional.of(new CurveMark(of, time, value)) : Optional.empty();
  }
}
