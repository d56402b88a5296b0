package org.odekit.model.internal.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.odekit.model.internal.answer.FormulaDeriver;
import org.odekit.model.internal.answer.Questions;
import org.odekit.model.internal.exact.Form;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.Query;
import org.odekit.model.internal.question.formula.AnswerFormulas;
import org.odekit.model.internal.question.reading.SolvedCase;
import org.odekit.model.internal.solution.Memo;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * A problem as a function from the values of some parameters to the answers of some queries. Safe
 * for many threads, each with a {@link BlockEvaluator} of its own.
 *
 * <p>The problem is solved and inverted once for each regime of the parameters, and compiled with
 * guards. A case that a guard doubts is evaluated again with more digits, or else solved on its own
 * like a single run. Which way it takes depends on that case alone.
 */
public final class CaseFunction {
  /** The most cases in one call. */
  public static final int BLOCK = 2048;

  /** A longer closed form costs more to invert and to evaluate than integrating does. */
  private static final int LARGEST_FORM = 1500;

  private final PreparedProblem prepared;

  /** For the cases that are solved one by one. */
  private final PreparedProblem alone;

  private final Values base;
  private final List<Sym> varying;
  private final List<Query> queries;
  private final Memo<List<Object>, Optional<CompiledAnswers>> plans = new Memo<>();
  private final Optional<CompiledAnswers> first;

  /**
   * Whether the file's own values have no single formula, in which case none is sought for others.
   */
  private final boolean numerical;

  private CaseFunction(
      PreparedProblem prepared, Values base, List<Sym> varying, List<Query> queries) {
    this.prepared = prepared;
    this.base = base;
    this.varying = List.copyOf(varying);
    this.queries = queries;
    Values own = base.with(varying, base.get(varying));
    this.alone = prepared.system().start().isEmpty() ? prepared.forTrials(own) : prepared;
    this.numerical = alone.lacksSingleFormula(own);
    this.first = plan(own);
  }

  /** For the problem's own questions. */
  public static CaseFunction of(PreparedProblem prepared, Values base, List<Sym> varying) {
    List<Query> queries =
        prepared.problem().questions().stream().map(Problem.Question::query).toList();
    return of(prepared, base, varying, queries);
  }

  /** The queries may use the answers to the problem's questions. */
  public static CaseFunction of(
      PreparedProblem prepared, Values base, List<Sym> varying, List<Query> queries) {
    return new CaseFunction(prepared, base, varying, queries);
  }

  public BlockEvaluator evaluator() {
    return new BlockEvaluator(this);
  }

  PreparedProblem prepared() {
    return prepared;
  }

  List<Sym> varying() {
    return varying;
  }

  List<Query> queries() {
    return queries;
  }

  /** The plan for the file's own values, which every case tries first. */
  Optional<CompiledAnswers> first() {
    return first;
  }

  /** One case; NaN in the row keeps a parameter's own formula. */
  Values values(double[] row) {
    Values values = base.with(varying, row);
    prepared.requireSense(values);
    return values;
  }

  /** The plan for the regime that a case lies in. */
  Optional<CompiledAnswers> plan(Values values) {
    return plan(
        values,
        numerical ? Optional.empty() : prepared.form(values).filter(CaseFunction::compilesWell));
  }

  /**
   * The plan for the cases that another doubts, if there is a cheaper way than more digits. Those
   * of a special function cost a hundred times what a fine integration does.
   */
  Optional<CompiledAnswers> fallback(CompiledAnswers doubting, Values values) {
    return doubting.hasSpecialFunctions() ? plan(values, Optional.empty()) : Optional.empty();
  }

  private Optional<CompiledAnswers> plan(Values values, Optional<Form> form) {
    List<Object> regime = new ArrayList<>();
    form.ifPresent(found -> regime.addAll(found.conditions()));
    form.ifPresent(
        found -> prepared.integration().parameters().forEach(p -> regime.add(values.signed(p))));
    return plans.get(
        regime,
        () ->
            FormulaDeriver.of(prepared, values, form, queries)
                .filter(formulas -> agrees(formulas, values))
                .flatMap(formulas -> CompiledAnswers.of(this, formulas, values, !numerical)));
  }

  /** The answers of one case, from a single run. */
  double[] solveAlone(Values values) {
    return Questions.values(alone, values, queries);
  }

  /** A sum over the roots of a polynomial also costs more for each case than integrating does. */
  private static boolean compilesWell(Form form) {
    return form.formulas().stream().noneMatch(formula -> formula.right().has(Fn.ROOTSUM))
        && form.formulas().stream().mapToInt(formula -> formula.right().size()).max().orElse(0)
            <= LARGEST_FORM;
  }

  /** The answers with more digits than doubles have, if they are all formulas that apply. */
  static Optional<double[]> precisely(AnswerFormulas formulas, Values values) {
    if (!formulas.open().isEmpty() || !formulas.applies(values)) {
      return Optional.empty();
    }
    double[] answers = new double[formulas.entries().size()];
    for (int i = 0; i < answers.length; i++) {
      AnswerFormulas.Entry entry = formulas.entries().get(i);
      boolean exists = values.satisfy(entry.exists());
      answers[i] = exists ? values.evaluate(entry.value()) : Double.NaN;
      if (exists && !Double.isFinite(answers[i])) {
        return Optional.empty();
      }
    }
    return Optional.of(answers);
  }

  /** Whether formulas match the checked answers of the case that led to them. */
  private boolean agrees(AnswerFormulas formulas, Values values) {
    Optional<double[]> quick = precisely(formulas, values);
    if (quick.isEmpty()) {
      return true;
    }
    try {
      double[] checked = solveAlone(values);
      return IntStream.range(0, checked.length)
          .allMatch(
              i ->
                  Double.isNaN(checked[i])
                      ? Double.isNaN(quick.get()[i])
                      : Math.abs(checked[i] - quick.get()[i])
                          <= SolvedCase.SAME * Math.abs(checked[i]));
    } catch (UnsolvableException noSolution) {
      return false;
    }
  }
}
