package org.odekit.model.internal.question;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.question.formula.FormInverter;
import org.odekit.model.internal.question.formula.GuardedFormula;
import org.odekit.model.internal.question.reading.CurveMark;
import org.odekit.model.internal.question.reading.SolvedCase;
import org.odekit.model.internal.question.watch.ProbeWatcher;
import org.odekit.model.internal.question.watch.WatchPlan;
import org.odekit.model.internal.sensitivity.QueryDerivative;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Solution;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * One kind of question, answered in up to three ways: from one solution's curve, as a formula for
 * all the cases of a regime, and by watching a sweep's steps. Only the first is required, since a
 * sweep falls back on it.
 */
public interface QuestionType {
  /** The list of the kinds. */
  static QuestionType of(Probe probe) {
    return switch (probe.kind()) {
      case VALUE -> probe.isEndless() ? new LimitQuestion(probe) : new ValueQuestion(probe);
      case WHEN -> new WhenQuestion(probe);
      case LAST, COUNT -> new TallyQuestion(probe);
      case LIMIT -> new LimitQuestion(probe);
      case MAX, MIN, ARGMAX, ARGMIN -> new ExtremeQuestion(probe);
      case MEAN -> probe.isEndless() ? new LimitQuestion(probe) : new IntegralQuestion(probe);
      case INTEGRAL -> new IntegralQuestion(probe);
      case FIND -> new FindQuestion(probe);
      case SENSITIVITY -> new SensitivityQuestion(probe);
      case GAIN, PHASE -> new ResponseQuestion(probe);
      case EIGENVALUE -> new EigenvalueQuestion(probe);
    };
  }

  Reading read(SolvedCase solved);

  /** The arguments are the probe's formulas, in signed parameters. */
  default Optional<GuardedFormula> invert(FormInverter form, List<Expr> arguments) {
    return Optional.empty();
  }

  /** Adds what it needs to a plan, and gives a maker of watchers, one for each lane. */
  default Optional<Supplier<ProbeWatcher>> watch(WatchPlan plan) {
    return Optional.empty();
  }

  /** Its result's derivative by a parameter, as readings from the sensitivity equations. */
  default Expr derivative(QueryDerivative derivative) {
    throw new UndefinedException("this question has no rule for its derivative");
  }

  /** The point of a curve that it has read, given its result. */
  default Optional<CurveMark> mark(SolvedCase solved, double result) {
    return Optional.empty();
  }

  /**
   * The size against which the error of a result near zero is judged; empty if a rougher run says
   * nothing about that error.
   */
  default OptionalDouble usualSize(SolvedCase solved) {
    return OptionalDouble.empty();
  }

  /** The solution that belongs to the result, if that is not the case's own. */
  default Optional<Solution> ownSolution(SolvedCase solved, double result) {
    return Optional.empty();
  }
}
