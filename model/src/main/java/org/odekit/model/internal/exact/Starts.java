package org.odekit.model.internal.exact;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Account;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;
import org.odekit.symbolic.internal.outcome.Step;
import org.odekit.symbolic.internal.solve.LinearSystem;

/** The closed forms that may continue from a given state, the likeliest first. */
final class Starts {

  private static final String PLACEHOLDER = "#start";

  private final FirstOrderSystem system;
  private final Problem problem;
  private final Forms forms;

  Starts(FirstOrderSystem system, Forms forms) {
    this.system = system;
    this.problem = system.problem();
    this.forms = forms;
  }

  /**
   * Each is found only when it is asked for.
   *
   * @param anyState whether to solve from a state of symbols, so that later pieces share the work
   */
  Iterable<Form> forms(
      List<Expr> equations, FirstOrderSystem.Start start, Values values, boolean anyState) {
    List<Supplier<List<Form>>> sources = new ArrayList<>();
    sources.add(() -> rest(equations, start, values).stream().toList());
    Task task = Task.initial(equations, system.states(), start);
    Supplier<List<Form>> symbolic =
        () -> anyState ? fromAnyState(equations, start, values) : forms.symbolic(task, values);
    sources.add(symbolic);
    // Numbers may help with a power, or with a characteristic polynomial that was too hard.
    sources.add(
        () ->
            hasPower(equations) || (isLinear(equations) && symbolic.get().isEmpty())
                ? forms.numeric(task, values)
                : List.of());
    return () ->
        sources.stream()
            .flatMap(source -> source.get().stream())
            .filter(form -> isComplete(form, values))
            .iterator();
  }

  /** Stands for a later piece's start if the index is 0, and then for each state there. */
  static Sym placeholder(int index) {
    return Sym.real(PLACEHOLDER + index);
  }

  static boolean isPlaceholder(Sym symbol) {
    return symbol.name().startsWith(PLACEHOLDER);
  }

  /** A form that gives the state at its own instant and nowhere else. */
  Form instant(FirstOrderSystem.Start start) {
    Expr elapsed = sub(problem.variable(), start.at());
    List<Account.Formula> formulas = new ArrayList<>();
    int index = 0;
    for (Problem.Unknown unknown : problem.unknowns()) {
      Expr sum = ZERO;
      Expr term = ONE;
      for (int order = 0; order < unknown.order(); order++) {
        sum = add(sum, mul(start.state().get(index++), term));
        term = div(mul(term, elapsed), order + 1);
      }
      formulas.add(new Account.Formula(unknown.symbol(), unknown.symbol(), sum));
    }
    return new Form(formulas, Map.of(), List.of(), "", List.of());
  }

  /** Whether the conditions have fixed all the form's constants. */
  boolean isComplete(Form form, Values values) {
    return form.formulas().stream()
        .flatMap(formula -> sub(formula.left(), formula.right()).symbols().stream())
        .allMatch(symbol -> values.has(symbol) || system.varies(symbol));
  }

  /** The constant solution, if the start is an equilibrium. */
  private Optional<Form> rest(List<Expr> equations, FirstOrderSystem.Start start, Values values) {
    Map<Sym, Expr> state = new HashMap<>();
    List<Account.Formula> formulas = new ArrayList<>();
    for (int i = 0; i < start.state().size(); i++) {
      Sym y = system.states().get(i);
      Expr value = start.state().get(i);
      state.put(y, value);
      if (y.order() == 0) {
        formulas.add(new Account.Formula(y, y, values.signed(value)));
      } else if (values.evaluate(value) != 0) {
        return Optional.empty();
      }
    }
    List<Expr> conditions = new ArrayList<>();
    try {
      for (Expr equation : equations) {
        Expr residual =
            Symbols.replace(equation, s -> system.isUnknown(s) ? state.getOrDefault(s, ZERO) : s);
        if (values.evaluate(values.folded(residual)) != 0) {
          return Optional.empty();
        }
        if (!residual.isZero()) {
          conditions.add(
              call(
                  Fn.EQ,
                  Symbols.unsigned(looksNegative(residual) ? neg(residual) : residual),
                  ZERO));
        }
      }
    } catch (UndefinedException singular) {
      return Optional.empty();
    }
    List<Step> steps = List.of(Step.of("The start is an equilibrium, so nothing changes."));
    return Optional.of(new Form(formulas, Map.of(), conditions, "equilibrium", steps));
  }

  private List<Form> fromAnyState(
      List<Expr> equations, FirstOrderSystem.Start start, Values values) {
    Sym variable = problem.variable();
    boolean autonomous = equations.stream().allMatch(equation -> equation.freeOf(variable));
    Map<Sym, Expr> meanings = new HashMap<>();
    Values known = values;
    List<Expr> names = new ArrayList<>();
    for (Expr value : Stream.concat(Stream.of(start.at()), start.state().stream()).toList()) {
      Sym name = placeholder(names.size());
      names.add(name);
      meanings.put(name, value);
      known = known.and(name, value, values.evaluate(value));
    }
    FirstOrderSystem.Start any =
        new FirstOrderSystem.Start(
            autonomous ? ZERO : names.get(0), names.subList(1, names.size()));
    Expr clock = autonomous ? sub(variable, placeholder(0)) : variable;
    return forms.symbolic(Task.initial(equations, system.states(), any), known).stream()
        .map(form -> form.map(formula -> formula.substitute(variable, clock)).asGeneral())
        .map(form -> form.map(formula -> Symbols.replace(formula, meanings)))
        .toList();
  }

  private static boolean hasPower(List<Expr> equations) {
    return equations.stream().anyMatch(e -> e.any(node -> !node.exponent().isConstant()));
  }

  private boolean isLinear(List<Expr> equations) {
    return equations.stream()
        .allMatch(
            e ->
                LinearSystem.isLinear(
                    List.of(e), e.symbols().stream().filter(system::isUnknown).toList()));
  }
}
