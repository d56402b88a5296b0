package org.odekit.model.internal.answer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.numerical.NumericalSolution;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.Query;
import org.odekit.model.internal.question.QuestionType;
import org.odekit.model.internal.question.formula.AnswerFormulas;
import org.odekit.model.internal.question.reading.CaseAsker;
import org.odekit.model.internal.question.reading.SolvedCase;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.budget.TooLargeException;
import org.odekit.symbolic.internal.calc.Reply;
import org.odekit.symbolic.internal.eval.Estimate;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/** The questions of one case. The solution and each answer are worked out when first needed. */
final class Inquiry implements CaseAsker {
  private static final double USABLE = 1e-3;

  private final PreparedProblem prepared;
  private final Values values;
  private final Supplier<Solution> solver;
  private final Map<Sym, Reading> readings = new HashMap<>();
  private final Map<Sym, Expr> formulas = new HashMap<>();
  private Values constants;
  private @Nullable Solution solution;

  Inquiry(PreparedProblem prepared, Values values) {
    this(prepared, values, () -> prepared.solve(values));
  }

  private Inquiry(PreparedProblem prepared, Values values, Supplier<Solution> solver) {
    this.solver = solver;
    this.prepared = prepared;
    this.values = values;
    this.constants = values;
  }

  PreparedProblem prepared() {
    return prepared;
  }

  /** The parameters, and all that has been read so far. */
  Values constants() {
    return constants;
  }

  Solution solution() {
    if (solution == null) {
      solution = solver.get();
    }
    return solution;
  }

  /** Whether nothing so far has come from a numerical solution. */
  boolean isExact() {
    return !(solution instanceof NumericalSolution);
  }

  /** The case with all that has been read so far. */
  SolvedCase solved() {
    return new SolvedCase(prepared, values, constants, formulas, this::solution, this);
  }

  @Override
  public Reply ask(Values others, Supplier<Solution> otherSolver, Query query) {
    Inquiry other = new Inquiry(prepared, others, otherSolver);
    double value = other.ask(query).value();
    long steps = other.solution == null ? 0 : other.solution.steps();
    return new Reply(value, other.constants, steps, other.isExact());
  }

  @Override
  public Optional<AnswerFormulas> formulas(Values others, Query query) {
    return FormulaDeriver.exact(prepared, others, query);
  }

  Reading answer(Problem.Question question) {
    Reading known = readings.get(question.symbol());
    return known != null ? known : remember(question.symbol(), ask(question.query()));
  }

  @Override
  public double value(PreparedProblem problem, Values others, Query query) {
    return new Inquiry(problem, others).ask(query).value();
  }

  @Override
  public Reading ask(Query query) {
    Optional<String> remark = Optional.empty();
    for (Probe probe : query.probes()) {
      Reading reading = readings.get(probe.result());
      if (reading == null) {
        reading = remember(probe.result(), missing(probe.formulas()).orElseGet(() -> read(probe)));
      }
      if (!reading.exists()) {
        return reading;
      }
      remark = remark.or(reading::note);
    }
    Optional<Reading> missing = missing(List.of(query.formula()));
    if (missing.isPresent()) {
      return missing.get();
    }
    double value = combined(query.formula());
    if (!Double.isFinite(value)) {
      return Reading.none("its formula has no finite real value");
    }
    Optional<Expr> formula =
        Budget.ifDefined(() -> constants.signed(query.formula().substitute(formulas)))
            .filter(
                f -> query.probes().stream().noneMatch(p -> Symbols.occur(List.of(p.result()), f)));
    return new Reading(value, formula, remark);
  }

  /** The first cause of a missing answer, which may lie in a question that it uses. */
  Optional<String> obstacle(Query query) {
    Reading reading = ask(query);
    if (reading.exists()) {
      return Optional.empty();
    }
    return prepared.problem().questions().stream()
        .flatMap(earlier -> Stream.ofNullable(readings.get(earlier.symbol())))
        .filter(earlier -> !earlier.exists())
        .findFirst()
        .orElse(reading)
        .note();
  }

  /** A difference that cancels beyond what more digits can mend is still good next to its terms. */
  private double combined(Expr formula) {
    double value = constants.evaluate(formula);
    if (!Double.isNaN(value)) {
      return value;
    }
    Estimate rough = Estimate.of(formula, constants::get);
    double term = Math.abs(RealValue.of(formula.terms().get(0), constants::get));
    return rough.error() <= 1e-11 * term ? rough.real() : Double.NaN;
  }

  /** Answers the earlier questions that the formulas use; present if one has no answer. */
  private Optional<Reading> missing(List<Expr> used) {
    for (Problem.Question earlier : prepared.problem().questions()) {
      if (used.stream().anyMatch(formula -> formula.has(earlier.symbol()))
          && !answer(earlier).exists()) {
        return Optional.of(
            Reading.none("it needs " + earlier.symbol().name() + ", which has none"));
      }
    }
    return Optional.empty();
  }

  private Reading read(Probe probe) {
    try {
      return QuestionType.of(probe).read(solved());
    } catch (TooLargeException endless) {
      return Reading.none("the quantity changes too often to be followed");
    } catch (UndefinedException undefined) {
      return Reading.none(String.valueOf(undefined.getMessage()));
    }
  }

  private Reading remember(Sym symbol, Reading reading) {
    readings.put(symbol, reading);
    if (reading.exists()) {
      // Curves are read in doubles, so a formula that overflows or cancels there must not enter
      // them.
      Optional<Expr> usable =
          reading
              .formula()
              .filter(
                  formula ->
                      reading.value() == 0
                          || Estimate.of(formula, constants::get).isWithin(USABLE));
      usable.ifPresent(formula -> formulas.put(symbol, formula));
      constants =
          constants.and(
              symbol, usable.orElseGet(() -> Values.decimal(reading.value())), reading.value());
    }
    return reading;
  }
}
