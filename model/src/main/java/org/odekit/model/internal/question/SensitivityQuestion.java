package org.odekit.model.internal.question;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.Query;
import org.odekit.model.internal.question.formula.AnswerFormulas;
import org.odekit.model.internal.question.formula.FormInverter;
import org.odekit.model.internal.question.formula.GuardedFormula;
import org.odekit.model.internal.question.reading.SolvedCase;
import org.odekit.model.internal.sensitivity.DifferenceQuotients;
import org.odekit.model.internal.sensitivity.DifferenceQuotients.Corner;
import org.odekit.model.internal.sensitivity.DifferenceQuotients.Slope;
import org.odekit.model.internal.sensitivity.DifferenceQuotients.Smooth;
import org.odekit.model.internal.sensitivity.DifferenceQuotients.Verdict;
import org.odekit.model.internal.sensitivity.QueryDerivative;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * {@code sensitivity}: the derivative of an answer by a parameter. The answer's formula gives it,
 * or else the sensitivity equations do. Neither sees a corner, a degenerate value or an event that
 * sets off another, so difference quotients check both, and stand in where neither applies.
 */
record SensitivityQuestion(Probe probe) implements QuestionType {
  private static final double PROMISED = 1e-6;

  private Sym parameter() {
    return (Sym) probe.subject();
  }

  private Query answer() {
    return probe.residual().orElseThrow();
  }

  @Override
  public Reading read(SolvedCase solved) {
    Reading answer = solved.asker().ask(answer());
    if (!answer.exists()) {
      return answer;
    }
    PreparedProblem trials = solved.prepared().forTrials(solved.values());
    Verdict verdict = quotients(solved, trials.integrating());
    if (verdict instanceof Smooth smooth) {
      Optional<Reading> sharper =
          byFormula(solved, answer)
              .filter(found -> confirms(smooth, found))
              .or(() -> byEquations(solved).filter(found -> confirms(smooth, found)));
      if (sharper.isPresent()) {
        return sharper.get();
      }
    }
    return reading(solved, quotients(solved, trials.finest()));
  }

  private static boolean confirms(Smooth smooth, Reading found) {
    Slope slope = smooth.slope();
    return Math.abs(found.value() - slope.value())
        <= 4 * slope.error() + PROMISED * (Math.abs(slope.value()) + smooth.flat());
  }

  private Optional<Reading> byFormula(SolvedCase solved, Reading answer) {
    return answer
        .formula()
        .flatMap(formula -> Budget.flatIfDefined(() -> derivative(formula, solved.values())))
        .map(formula -> Reading.of(formula, solved.constants()));
  }

  /** Empty for a parameter that is zero, which a formula in signed parameters has lost. */
  private Optional<Expr> derivative(Expr formula, Values values) {
    return values.signed(parameter()) instanceof Sym signed
            && signed.name().equals(parameter().name())
        ? Optional.of(
            Derivative.of(values.signed(values.inTermsOf(List.of(parameter()), formula)), signed))
        : Optional.empty();
  }

  private Optional<Reading> byEquations(SolvedCase solved) {
    return QueryDerivative.of(
            solved.prepared().system(),
            answer(),
            parameter(),
            (each, derivative) -> QuestionType.of(each).derivative(derivative))
        .map(
            extended ->
                Reading.of(
                    valueOf(
                        () ->
                            solved
                                .asker()
                                .value(
                                    new PreparedProblem(extended.problem()).integrating(),
                                    solved.values(),
                                    extended.query()))));
  }

  private Verdict quotients(SolvedCase solved, PreparedProblem prepared) {
    double own = solved.values().get(parameter());
    return DifferenceQuotients.of(
        value ->
            valueOf(
                () ->
                    solved
                        .asker()
                        .value(prepared, solved.values().with(parameter(), value), answer())),
        own,
        own != 0 ? Math.abs(own) : solved.problem().unit(parameter()).scale());
  }

  private static double valueOf(DoubleSupplier answer) {
    try {
      return answer.getAsDouble();
    } catch (UnsolvableException noSolution) {
      return Double.NaN;
    }
  }

  private Reading reading(SolvedCase solved, Verdict verdict) {
    String where =
        parameter().name()
            + " = "
            + solved.problem().unit(parameter()).show(solved.values().get(parameter()));
    if (!(verdict instanceof Smooth smooth)) {
      return Reading.none(
          verdict instanceof Corner
              ? "the answer has a corner at " + where + ", with a different slope on each side"
              : "the answer jumps, or changes too wildly to have a slope, at " + where);
    }
    Slope slope = smooth.slope();
    if (Math.abs(slope.value()) <= slope.error() && slope.error() <= PROMISED * smooth.flat()) {
      return Reading.of(0);
    }
    long digits = (long) Math.max(0, Math.log10(Math.abs(slope.value()) / slope.error()));
    return slope.error() <= PROMISED * Math.abs(slope.value())
        ? Reading.of(slope.value())
        : Reading.of(slope.value())
            .noting("it comes from differences, so only about " + digits + " digits are sure");
  }

  /** A formula that holds only where the parameter has one value says nothing of its neighbours. */
  @Override
  public Optional<GuardedFormula> invert(FormInverter form, List<Expr> arguments) {
    Values own = form.values().with(parameter(), form.values().get(parameter()));
    return form.deriver()
        .apply(own, answer())
        .filter(
            inner ->
                inner.regime().stream()
                    .noneMatch(
                        relation ->
                            relation.is(Fn.EQ)
                                && Symbols.occur(
                                    List.of(parameter()),
                                    own.inTermsOf(List.of(parameter()), relation))))
        .flatMap(
            inner -> {
              form.regime().accept(inner.regime());
              AnswerFormulas.Entry entry = inner.entries().get(0);
              return derivative(entry.value(), own)
                  .map(slope -> new GuardedFormula(slope, entry.exists(), inner.guard()));
            });
  }
}
