package org.odekit.model.internal.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.Prepared;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.Estimate;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** Answers {@code find}: asks its residual again for one value of the parameter after another. */
final class Finding {
  /** Values far from the parameter's own may make a problem very hard; the search ends there. */
  private static final long MANY_STEPS = 10_000;

  private static final int MOST_SHORTCUTS = 8;
  private static final double FORMULA_NOISE = 1e-13;
  private static final double NUMERICAL_NOISE = 1e-9;

  private final Prepared prepared;
  private final Values values;
  private final Probe.Find find;
  private final Sym parameter;

  private final List<Shortcut> shortcuts = new ArrayList<>();
  private int derived;
  private long usualSteps = -1;
  private double hardBelow = Double.NEGATIVE_INFINITY;
  private double hardAbove = Double.POSITIVE_INFINITY;

  Finding(Prepared prepared, Values values, Probe.Find find) {
    this.prepared = prepared;
    this.values = values;
    this.find = find;
    this.parameter = find.parameter();
  }

  /** The constants give the range its ends. */
  Reading answer(Values constants) {
    double first =
        find.range().map(r -> constants.evaluate(r.low())).orElse(Double.NEGATIVE_INFINITY);
    double second =
        find.range().map(r -> constants.evaluate(r.high())).orElse(Double.POSITIVE_INFINITY);
    if (Double.isNaN(first) || Double.isNaN(second)) {
      return Reading.none("the range asked for has no real ends");
    }
    double low = Math.min(first, second);
    double high = Math.max(first, second);
    OptionalDouble root = new NearestRoot(this::trial, values.get(parameter), low, high).find();
    if (root.isPresent()) {
      return formula(root.getAsDouble()).orElse(Reading.of(root.getAsDouble()));
    }
    ShownUnit unit = prepared.problem().unit(parameter);
    String range =
        find.range().isPresent() ? " from " + unit.show(low) + " to " + unit.show(high) : "";
    return Reading.none(
        "no value of " + parameter.name() + range + " was found that makes the equation true");
  }

  private NearestRoot.Trial trial(double value) {
    if (value <= hardBelow || value >= hardAbove) {
      return NearestRoot.Trial.NONE;
    }
    try {
      Values tried = values.with(parameter, value);
      prepared.requireSense(tried);
      return applying(tried)
          .map(found -> byFormula(found.entries().get(0), tried))
          .orElseGet(() -> bySolving(tried));
    } catch (UnsolvableException noSolution) {
      return NearestRoot.Trial.NONE;
    }
  }

  private static NearestRoot.Trial byFormula(Shortcut.Entry residual, Values tried) {
    if (!tried.satisfy(residual.exists())) {
      return NearestRoot.Trial.NONE;
    }
    double noise = FORMULA_NOISE * leastTerm(residual.value(), tried);
    Estimate estimate = Estimate.of(residual.value(), tried::get);
    boolean good = estimate.isWithin(1e-3) || estimate.error() <= noise;
    return new NearestRoot.Trial(good ? estimate.real() : tried.evaluate(residual.value()), noise);
  }

  private NearestRoot.Trial bySolving(Values tried) {
    Inquiry inquiry = new Inquiry(prepared, tried, () -> solve(tried));
    double residual = inquiry.ask(find.residual()).value();
    usualSteps = usualSteps < 0 ? inquiry.steps() : usualSteps;
    if (inquiry.steps() > MANY_STEPS + 20 * usualSteps) {
      double value = tried.get(parameter);
      hardBelow = value < values.get(parameter) ? Math.nextDown(value) : hardBelow;
      hardAbove = value > values.get(parameter) ? Math.nextUp(value) : hardAbove;
    }
    double noise = inquiry.isExact() ? FORMULA_NOISE : NUMERICAL_NOISE;
    return new NearestRoot.Trial(
        residual, noise * leastTerm(find.residual().formula(), inquiry.constants()));
  }

  /**
   * At a root the terms balance, so the least of them sets the scale; far from one, nothing does.
   */
  private static double leastTerm(Expr residual, Values known) {
    return residual.terms().size() == 1
        ? 0
        : residual.terms().stream()
            .mapToDouble(term -> Math.abs(RealValue.of(term, known::get)))
            .filter(Double::isFinite)
            .min()
            .orElse(0);
  }

  /** Solves no further than the residual reads, where that is known beforehand. */
  private Solution solve(Values tried) {
    Problem problem = prepared.problem();
    double from = tried.evaluate(problem.from());
    double last =
        find.residual().probes().stream()
            .mapToDouble(
                p ->
                    p instanceof Probe.ValueAt value && !usesAnswers(value.of())
                        ? tried.evaluate(value.at())
                        : Double.NaN)
            .max()
            .orElse(Double.NaN);
    boolean enough =
        problem.events().isEmpty()
            && prepared.system().start().isPresent()
            && !usesAnswers(find.residual().formula());
    return enough && last > from && Double.isFinite(last)
        ? prepared.solve(tried, from, last)
        : prepared.solve(tried);
  }

  private boolean usesAnswers(Expr formula) {
    return prepared.problem().questions().stream()
        .anyMatch(question -> formula.has(question.symbol()));
  }

  /** The shortcut of the regime that the values lie in; only a few are ever derived. */
  private Optional<Shortcut> applying(Values tried) {
    Optional<Shortcut> known =
        shortcuts.stream()
            .filter(found -> found.regime().stream().allMatch(tried::satisfy))
            .findFirst();
    if (known.isEmpty() && derived++ < MOST_SHORTCUTS) {
      known = shortcut(tried);
      known.ifPresent(shortcuts::add);
    }
    return known.filter(found -> tried.satisfy(found.guard()));
  }

  private Optional<Reading> formula(double root) {
    Values there = values.with(parameter, root);
    Expr unknown = there.signed(parameter);
    return shortcut(there)
        .filter(found -> unknown instanceof Sym && found.applies(there))
        .flatMap(
            found ->
                Budget.attempt(
                    Long.MAX_VALUE,
                    () ->
                        Optional.of(
                            there.signed(
                                there.inTermsOf(
                                    List.of(parameter), found.entries().get(0).value())))))
        .flatMap(
            residual ->
                prepared
                    .closedForms()
                    .formulas()
                    .rootNear(residual, (Sym) unknown, root, 1e-7 * Math.abs(root), values));
  }

  private Optional<Shortcut> shortcut(Values at) {
    return Shortcuts.exact(prepared, at, List.of(find.residual()));
  }
}
