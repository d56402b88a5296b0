package org.odekit.model.internal.batch;

import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.call;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.odekit.model.internal.question.formula.AnswerFormulas;
import org.odekit.model.internal.solution.Memo;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.model.internal.solution.Values;
import org.odekit.numeric.internal.compile.ColumnKernel;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.numeric.internal.compile.Translator;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * A {@link AnswerFormulas} compiled for columns of cases. Each kernel reads the varying parameters
 * and then the integrator's readings, and gives the answers with the same digits. Each is compiled
 * when it is first needed.
 *
 * @param margins all positive where every question has an answer that can be trusted
 * @param bare gives the answers alone
 * @param usual also gives the least of those margins; it has no branches
 * @param thorough gives a margin that is also positive where some questions surely have no answer
 */
record CompiledAnswers(
    AnswerFormulas formulas,
    Optional<OpenProbes> open,
    List<Expr> margins,
    Supplier<ColumnKernel> bare,
    Supplier<ColumnKernel> usual,
    Supplier<ColumnKernel> thorough) {
  private static final long STEPS = 5_000_000;

  /** Where a closed form's digits are owed, open probes are integrated as finely as can be. */
  static Optional<CompiledAnswers> of(
      CaseFunction function, AnswerFormulas formulas, Values values, boolean exact) {
    Optional<OpenProbes> open =
        formulas.open().isEmpty()
            ? Optional.empty()
            : Budget.flatIfDefined(() -> OpenProbes.of(function, formulas.open(), values, exact));
    if (open.isEmpty() != formulas.open().isEmpty()) {
      return Optional.empty();
    }
    return Budget.attempt(
        STEPS, () -> Optional.of(compile(formulas, open, values, function.varying())));
  }

  boolean hasSpecialFunctions() {
    return formulas.entries().stream()
        .anyMatch(
            entry -> entry.value().any(part -> part instanceof Call call && call.fn().isSpecial()));
  }

  private static CompiledAnswers compile(
      AnswerFormulas formulas, Optional<OpenProbes> open, Values values, List<Sym> varying) {
    UnaryOperator<Expr> written =
        formula ->
            Symbols.replace(
                values.inTermsOf(varying, formula),
                symbol -> Symbols.occur(varying, symbol) ? symbol : values.exact(symbol));
    MarginWriter margins = new MarginWriter();
    List<Expr> guards = new ArrayList<>();
    for (Expr relation : formulas.regime()) {
      boolean fixed = !Symbols.occur(varying, values.inTermsOf(varying, relation));
      guards.add(fixed && values.satisfy(relation) ? ONE : margins.holds(written.apply(relation)));
    }
    guards.add(margins.holds(written.apply(formulas.guard())));
    open.ifPresent(found -> guards.add(OpenProbes.TRUSTED));
    List<Expr> usual = new ArrayList<>();
    List<Expr> thorough = new ArrayList<>();
    List<Expr> allAnswered = new ArrayList<>(guards);
    List<Expr> allDecided = new ArrayList<>(guards);
    for (AnswerFormulas.Entry entry : formulas.entries()) {
      Expr value = written.apply(entry.value());
      Expr exists = written.apply(entry.exists());
      Expr answered = MarginWriter.all(List.of(margins.holds(exists), margins.accurate(value)));
      Expr absent = margins.holds(call(Fn.NOT, exists));
      usual.add(margins.decided(value));
      thorough.add(MarginWriter.choice(absent, I, margins.decided(value)));
      allAnswered.add(answered);
      allDecided.add(MarginWriter.any(List.of(absent, answered)));
    }
    List<Sym> inputs = open.map(OpenProbes::columns).orElse(varying);
    return new CompiledAnswers(
        formulas,
        open,
        allAnswered,
        once(() -> kernel(usual, List.of(), inputs)),
        once(() -> kernel(usual, allAnswered, inputs)),
        once(() -> kernel(thorough, allDecided, inputs)));
  }

  private static Supplier<ColumnKernel> once(Supplier<ColumnKernel> compile) {
    Memo<Boolean, ColumnKernel> memo = new Memo<>();
    return () -> memo.get(true, compile);
  }

  private static ColumnKernel kernel(List<Expr> answers, List<Expr> margins, List<Sym> inputs) {
    Program program = new Program();
    Map<Sym, Integer> columns = new HashMap<>();
    for (int i = 0; i < inputs.size(); i++) {
      for (Sym.Domain domain : Sym.Domain.values()) {
        columns.put(new Sym(inputs.get(i).name(), domain), program.input(i));
      }
    }
    Translator translator = new Translator(program, columns);
    answers.forEach(answer -> program.output(translator.value(answer)));
    margins.stream()
        .distinct()
        .map(translator::value)
        .reduce((a, b) -> program.call(Fn.MIN, a, b))
        .ifPresent(program::output);
    return program.fastColumns();
  }
}
