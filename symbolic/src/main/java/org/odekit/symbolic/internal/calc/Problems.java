package org.odekit.symbolic.internal.calc;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.definite.Definite;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.OdeReader;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.ode.conditions.Uniqueness;
import org.odekit.symbolic.internal.ode.solver.Dsolve;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Parser;
import org.odekit.symbolic.internal.syntax.Syntax;

/**
 * Solves problems as users type them. A fault in a text throws {@link FormulaFault}; anything else
 * that goes wrong is a {@link Reply}.
 */
public final class Problems {
  /** How long a problem may take, unless the user says otherwise. */
  public static final int DEFAULT_SECONDS = 30;

  private final Duration timeout;

  public Problems(Duration timeout) {
    this.timeout = timeout;
  }

  public Reply calc(String text) {
    return run(
        working ->
            FormulaFault.reading(
                text,
                () -> {
                  Syntax formula = Parser.parse(text);
                  Value value = Calculator.of(formula, working).evaluate(formula);
                  boolean combined =
                      CalculusOperation.calledBy(formula).isEmpty()
                          && !value.isList()
                          && formula.descendants().stream()
                              .anyMatch(part -> CalculusOperation.calledBy(part).isPresent());
                  return working.reply(combined ? value.map(Simplify::simplify) : value);
                }));
  }

  /**
   * An integral.
   *
   * @param variable its name, or empty to choose the usual one
   * @param bounds the lower and the upper one, or none
   */
  public Reply integrate(String text, Optional<String> variable, List<String> bounds) {
    return run(
        working -> {
          Syntax formula = FormulaFault.reading(text, () -> Parser.parse(text));
          Sym x =
              Sym.real(
                  variable
                      .map(Problems::checkedName)
                      .orElseGet(
                          () ->
                              FormulaFault.reading(
                                  text,
                                  () -> Variables.required(formula, "Name it, as in --var x."))));
          Calculator outside =
              FormulaFault.reading(
                  text, () -> Calculator.of(Calculator.freeVariables(formula), working));
          List<Expr> ends = new ArrayList<>();
          bounds.forEach(
              end -> ends.add(FormulaFault.reading(end, () -> outside.value(Parser.parse(end)))));
          return working.reply(
              FormulaFault.reading(
                  text,
                  () ->
                      ends.isEmpty()
                          ? outside
                              .with(List.of(x))
                              .evaluate(formula)
                              .map(f -> working.take(IntegralOperations.indefinite(f, x)))
                          : outside.definite(formula, x, ends.get(0), ends.get(1))));
        });
  }

  /** An integral of a formula that is already read, with the lower and the upper bound or none. */
  public Reply integrate(Expr integrand, String variable, List<Expr> bounds) {
    return run(
        working -> {
          Sym x = Sym.real(checkedName(variable));
          Sym given = NamedSigns.symbolIn(integrand, x.name());
          Expr f =
              NamedSigns.withPositiveConstants(integrand.substitute(given, x), List.of(x.name()));
          if (bounds.isEmpty()) {
            Expr found = working.take(IntegralOperations.indefinite(f, x));
            return working.reply(Value.of(found.substitute(x, given)));
          }
          List<Expr> ends =
              bounds.stream().map(end -> NamedSigns.withPositiveConstants(end, List.of())).toList();
          if (Facts.isPositive(given) && !ends.stream().allMatch(Facts::isNonNegative)) {
            throw new Working.NoResult("the integrand holds only for a positive " + x.name());
          }
          return working.reply(
              Value.of(working.take(Definite.integrate(f, x, ends.get(0), ends.get(1)))));
        });
  }

  /** A formula as it is written, in which every name is real. */
  public static Expr read(String text) {
    Lowering real =
        new Lowering() {
          @Override
          protected Expr name(Syntax.Name name) {
            return constant(name.text()).orElseGet(() -> Sym.real(name.text()));
          }
        };
    return FormulaFault.reading(text, () -> real.value(Parser.parse(text)));
  }

  /** Differential equations with their conditions, one to a text. */
  public Reply dsolve(List<String> texts, Optional<String> variable) {
    return run(
        working -> {
          List<Syntax> formulas =
              texts.stream()
                  .map(text -> FormulaFault.reading(text, () -> Parser.parse(text)))
                  .toList();
          OdeReader reader =
              new OdeReader(formulas, variable.map(Problems::checkedName), working::constant);
          for (int i = 0; i < texts.size(); i++) {
            Syntax formula = formulas.get(i);
            FormulaFault.reading(texts.get(i), () -> reader.read(formula));
          }
          SideConditions given = FormulaFault.reading(texts.get(0), reader::conditions);
          OdeSystem system = FormulaFault.reading(texts.get(0), reader::system);
          List<Branch> branches = working.take(Dsolve.solve(system, given));
          return working
              .reply(branches)
              .inVariable(system.x(), Uniqueness.doubt(system, given, branches).orElse(""));
        });
  }

  public static String checkedName(String text) {
    return FormulaFault.reading(text, () -> Variables.nameIn(Parser.parse(text)));
  }

  private Reply run(Function<Working, Reply> work) {
    try {
      return Budget.within(
              timeout,
              () ->
                  Budget.within(Long.MAX_VALUE, () -> work.apply(new Working()))
                      .orElse(
                          Reply.failure(
                              Reply.Kind.UNSOLVED, "the formula grows too large to work with")))
          .orElse(timedOut());
    } catch (Working.NoResult none) {
      return none.reply();
    } catch (ArithmeticException noValue) {
      return Reply.failure(Reply.Kind.UNSOLVED, String.valueOf(noValue.getMessage()));
    }
  }

  public Reply timedOut() {
    String seconds = BigDecimal.valueOf(timeout.toNanos(), 9).stripTrailingZeros().toPlainString();
    return Reply.failure(Reply.Kind.TIMEOUT, "no answer was found in " + seconds + " s");
  }
}
