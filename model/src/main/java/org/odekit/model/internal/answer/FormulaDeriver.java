package org.odekit.model.internal.answer;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.odekit.model.internal.exact.Form;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.Query;
import org.odekit.model.internal.question.QuestionType;
import org.odekit.model.internal.question.formula.AnswerFormulas;
import org.odekit.model.internal.question.formula.FormInverter;
import org.odekit.model.internal.question.formula.GuardedFormula;
import org.odekit.model.internal.solution.RelationParts;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/** Derives the {@link AnswerFormulas} of some queries, for the regime that given values lie in. */
public final class FormulaDeriver {
  private static final long STEPS = 3_000_000;

  private final PreparedProblem prepared;
  private final Problem problem;
  private final Values values;
  private final Optional<Form> form;
  private final boolean mayIntegrate;
  private final Set<Expr> regime = new LinkedHashSet<>();
  private final List<Expr> guards = new ArrayList<>();
  private final List<AnswerFormulas.OpenProbe> open = new ArrayList<>();
  private final Map<Sym, AnswerFormulas.Entry> known = new HashMap<>();

  private FormulaDeriver(
      PreparedProblem prepared, Values values, Optional<Form> form, boolean mayIntegrate) {
    this.prepared = prepared;
    this.problem = prepared.problem();
    this.values = values;
    this.form = form;
    this.mayIntegrate = mayIntegrate;
  }

  /** With no open probe. */
  static Optional<AnswerFormulas> exact(PreparedProblem prepared, Values values, Query query) {
    Optional<Form> form = prepared.form(values);
    return form.flatMap(
        found -> new FormulaDeriver(prepared, values, form, false).derive(List.of(query)));
  }

  /** From a closed form or none; some probes may be left open. */
  public static Optional<AnswerFormulas> of(
      PreparedProblem prepared, Values values, Optional<Form> form, List<Query> queries) {
    return new FormulaDeriver(prepared, values, form, true).derive(queries);
  }

  private Optional<AnswerFormulas> derive(List<Query> queries) {
    return Budget.attempt(
        STEPS,
        () -> {
          form.ifPresent(f -> regime.addAll(f.conditions()));
          regime.add(call(Fn.LT, problem.from(), problem.to()));
          problem.bounds().stream()
              .map(Problem.Bound::relation)
              .filter(r -> !prepared.system().varies(r))
              .forEach(regime::add);
          List<AnswerFormulas.Entry> entries = new ArrayList<>();
          for (Query query : queries) {
            Optional<AnswerFormulas.Entry> entry = entry(query);
            if (entry.isEmpty()) {
              return Optional.empty();
            }
            entries.add(entry.get());
          }
          return Optional.of(
              new AnswerFormulas(List.copyOf(regime), RelationParts.all(guards), entries, open));
        });
  }

  private Optional<AnswerFormulas.Entry> entry(Query query) {
    for (Probe probe : query.probes()) {
      Optional<AnswerFormulas.Entry> entry =
          Optional.ofNullable(known.get(probe.result()))
              .or(() -> existence(probe.formulas()).flatMap(given -> entry(probe, given)));
      if (entry.isEmpty()) {
        return entry;
      }
      known.put(probe.result(), entry.get());
    }
    List<Expr> used = new ArrayList<>(List.of(query.formula()));
    query.probes().forEach(probe -> used.add(probe.result()));
    return existence(used)
        .map(exists -> new AnswerFormulas.Entry(written(query.formula()), exists));
  }

  private Optional<AnswerFormulas.Entry> entry(Probe probe, Expr given) {
    Optional<GuardedFormula> exact =
        form.flatMap(f -> Budget.attempt(STEPS / 4, () -> invert(probe, f)));
    if (exact.isEmpty()) {
      return mayIntegrate ? Optional.of(opened(probe, given)) : Optional.empty();
    }
    guards.add(call(Fn.OR, call(Fn.NOT, given), exact.get().guard()));
    return Optional.of(
        new AnswerFormulas.Entry(exact.get().value(), call(Fn.AND, given, exact.get().exists())));
  }

  private Optional<GuardedFormula> invert(Probe probe, Form explicit) {
    List<Expr> arguments = probe.formulas().stream().map(this::written).toList();
    FormInverter inverter =
        new FormInverter(
            prepared,
            values,
            explicit,
            written(problem.from()),
            written(problem.to()),
            regime::addAll,
            (others, query) -> exact(prepared, others, query));
    return QuestionType.of(probe).invert(inverter, arguments);
  }

  /** Leaves a probe to the integrator. */
  private AnswerFormulas.Entry opened(Probe probe, Expr given) {
    Map<Sym, Expr> earlier = new HashMap<>();
    probe.formulas().stream()
        .flatMap(formula -> formula.symbols().stream())
        .filter(known::containsKey)
        .forEach(symbol -> earlier.put(symbol, Symbols.unsigned(resolved(symbol))));
    var left = new AnswerFormulas.OpenProbe(probe, earlier, Symbols.unsigned(given));
    open.add(left);
    return new AnswerFormulas.Entry(
        probe.result(), call(Fn.AND, given, call(Fn.GT, left.found(), ZERO)));
  }

  /**
   * The condition that all the earlier readings in the formulas exist; empty if one has no entry.
   */
  private Optional<Expr> existence(List<Expr> formulas) {
    for (Problem.Question earlier : problem.questions()) {
      if (!known.containsKey(earlier.symbol())
          && formulas.stream().anyMatch(f -> f.has(earlier.symbol()))) {
        Optional<AnswerFormulas.Entry> entry = entry(earlier.query());
        if (entry.isEmpty()) {
          return Optional.empty();
        }
        known.put(earlier.symbol(), entry.get());
      }
    }
    return Optional.of(
        RelationParts.all(
            formulas.stream()
                .flatMap(f -> f.symbols().stream())
                .map(known::get)
                .filter(Objects::nonNull)
                .map(AnswerFormulas.Entry::exists)
                .toList()));
  }

  private Expr resolved(Expr formula) {
    return Symbols.replace(formula, s -> known.containsKey(s) ? known.get(s).value() : s);
  }

  /** In signed parameters; the signs join the regime. With no closed form they do not matter. */
  private Expr written(Expr formula) {
    if (form.isEmpty()) {
      return resolved(formula);
    }
    regime.addAll(values.signs(formula));
    return values.signed(resolved(formula));
  }
}
