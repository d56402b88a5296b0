package org.odekit.model.internal.question.find;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.Query;
import org.odekit.model.internal.question.formula.AnswerFormulas;
import org.odekit.model.internal.question.reading.CaseAsker;
import org.odekit.model.internal.question.reading.SolvedCase;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.symbolic.internal.eval.Estimate;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/** Asks a residual of one case again, for one value of a parameter after another. */
public final class ResidualTrials {
  /** The size, beside its least term, below which a residual from a formula is zero. */
  public static final double FORMULA_NOISE = 1e-13;

  /** The same for one from an integration. */
  public static final double NUMERICAL_NOISE = 1e-9;

  /** Values far from the parameter's own may make a problem very hard; the search ends there. */
  private static final long MANY_STEPS = 10_000;

  /** All the trials of a search may take this many steps, some seconds' worth. */
  private static final long MOST_STEPS = 1_000_000;

  private static final int MOST_REGIMES = 8;

  private final SolvedCase solved;
  private final PreparedProblem prepared;
  private final Values values;
  private final Sym parameter;
  private final Query residual;
  private final List<AnswerFormulas> regimes = new ArrayList<>();
  private int derived;
  private long usualSteps = -1;
  private long steps;
  private double hardBelow = Double.NEGATIVE_INFINITY;
  private double hardAbove = Double.POSITIVE_INFINITY;

  public ResidualTrials(SolvedCase solved, Sym parameter, Query residual) {
    this.solved = solved;
    this.prepared = solved.prepared().forTrials(solved.values());
    this.values = solved.values();
    this.parameter = parameter;
    this.residual = residual;
  }

  public NearestRoot.Trial at(double value) {
    if (value <= hardBelow || value >= hardAbove) {
      return NearestRoot.Trial.NONE;
    }
    if (steps > MOST_STEPS + 100 * usualSteps) {
      throw new UndefinedException(
          "the search for "
              + parameter.name()
              + " was given up after "
              + steps
              + " steps of the integrator; give it a range, or a nearer value to start from");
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

  private static NearestRoot.Trial byFormula(AnswerFormulas.Entry residual, Values tried) {
    if (!tried.satisfy(residual.exists())) {
      return NearestRoot.Trial.NONE;
    }
    double noise = FORMULA_NOISE * leastTerm(residual.value(), tried);
    Estimate estimate = Estimate.of(residual.value(), tried::get);
    boolean good = estimate.isWithin(1e-3) || estimate.error() <= noise;
    return new NearestRoot.Trial(good ? estimate.real() : tried.evaluate(residual.value()), noise);
  }

  private NearestRoot.Trial bySolving(Values tried) {
    CaseAsker.Reply reply = solved.asker().ask(tried, () -> solve(tried), residual);
    usualSteps = usualSteps < 0 ? reply.steps() : usualSteps;
    steps += reply.steps();
    if (reply.steps() > MANY_STEPS + 20 * usualSteps) {
      double value = tried.get(parameter);
      hardBelow = value < values.get(parameter) ? Math.nextDown(value) : hardBelow;
      hardAbove = value > values.get(parameter) ? Math.nextUp(value) : hardAbove;
    }
    double noise = reply.isExact() ? FORMULA_NOISE : NUMERICAL_NOISE;
    return new NearestRoot.Trial(
        reply.value(), noise * leastTerm(residual.formula(), reply.constants()));
  }

  /**
   * At a root the terms balance, so the least of them sets the scale; far from one, nothing does.
   */
  private static double leastTerm(Expr sum, Values known) {
    return sum.terms().size() == 1
        ? 0
        : sum.terms().stream()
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
        residual.probes().stream()
            .mapToDouble(
                probe ->
                    probe.kind() == ProbeKind.VALUE && !usesAnswers(probe.subject())
                        ? tried.evaluate(probe.points().get(0))
                        : Double.NaN)
            .max()
            .orElse(Double.NaN);
    boolean enough =
        problem.events().isEmpty()
            && prepared.system().start().isPresent()
            && !usesAnswers(residual.formula());
    return enough && last > from && Double.isFinite(last)
        ? prepared.solve(tried, from, last)
        : prepared.solve(tried);
  }

  private boolean usesAnswers(Expr formula) {
    return prepared.problem().questions().stream()
        .anyMatch(question -> formula.has(question.symbol()));
  }

  /** The formulas of the regime that the values lie in; only a few are ever derived. */
  private Optional<AnswerFormulas> applying(Values tried) {
    Optional<AnswerFormulas> known =
        regimes.stream()
            .filter(found -> found.regime().stream().allMatch(tried::satisfy))
            .findFirst();
    if (known.isEmpty() && derived++ < MOST_REGIMES) {
      known = solved.asker().formulas(tried, residual);
      known.ifPresent(regimes::add);
    }
    return known.filter(found -> tried.satisfy(found.guard()));
  }
}
