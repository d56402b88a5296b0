package org.odekit.model.internal.answer;

import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.odekit.model.internal.answer.Shortcut.Entry;
import org.odekit.model.internal.exact.Form;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.Query;
import org.odekit.model.internal.solution.Relations;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.Prepared;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.search.Root;

/** Derives the {@link Shortcut} for some questions, from the regime that given values lie in. */
public final class Shortcuts {
  private static final long STEPS = 3_000_000;

  private final Prepared prepared;
  private final Problem problem;
  private final Values values;
  private final Optional<Form> form;
  private final boolean mayIntegrate;
  private final Set<Expr> regime = new LinkedHashSet<>();
  private final List<Expr> guards = new ArrayList<>();
  private final List<Probe> open = new ArrayList<>();
  private final Map<Sym, Entry> known = new HashMap<>();

  private Shortcuts(Prepared prepared, Values values, Optional<Form> form, boolean mayIntegrate) {
    this.prepared = prepared;
    this.problem = prepared.problem();
    this.values = values;
    this.form = form;
    this.mayIntegrate = mayIntegrate;
  }

  /** One that is all formulas. */
  static Optional<Shortcut> exact(Prepared prepared, Values values, List<Query> queries) {
    return prepared
        .form(values)
        .flatMap(form -> new Shortcuts(prepared, values, Optional.of(form), false).derive(queries));
  }

  /** One for the problem's questions, from a closed form or none; some probes may be left open. */
  public static Optional<Shortcut> of(Prepared prepared, Values values, Optional<Form> form) {
    return new Shortcuts(prepared, values, form, true)
        .derive(prepared.problem().questions().stream().map(Problem.Question::query).toList());
  }

  private Optional<Shortcut> derive(List<Query> queries) {
    return Budget.attempt(
        STEPS,
        () -> {
          form.ifPresent(f -> regime.addAll(f.conditions()));
          regime.add(call(Fn.LT, problem.from(), problem.to()));
          problem.bounds().stream()
              .map(Problem.Bound::relation)
              .filter(r -> !prepared.system().varies(r))
              .forEach(regime::add);
          List<Entry> entries = new ArrayList<>();
          for (Query query : queries) {
            Optional<Entry> entry = entry(query);
            if (entry.isEmpty()) {
              return Optional.empty();
            }
            entries.add(entry.get());
          }
          return Optional.of(
              new Shortcut(List.copyOf(regime), Relations.all(guards), entries, open));
        });
  }

  private Optional<Entry> entry(Query query) {
    for (Probe probe : query.probes()) {
      Optional<Entry> entry =
          known.containsKey(probe.result()) ? Optional.of(known.get(probe.result())) : entry(probe);
      if (entry.isEmpty()) {
        return entry;
      }
      known.put(probe.result(), entry.get());
    }
    List<Expr> used = new ArrayList<>(List.of(query.formula()));
    query.probes().forEach(probe -> used.add(probe.result()));
    return existence(used).map(exists -> new Entry(written(query.formula()), exists));
  }

  private Optional<Entry> entry(Probe probe) {
    Optional<Expr> given = existence(Probes.formulas(probe));
    if (given.isEmpty()) {
      return Optional.empty();
    }
    List<Expr> parts = Probes.formulas(probe).stream().map(this::written).toList();
    Optional<Inversions.Guarded> exact =
        probe instanceof Probe.Find find
            ? inverse(find, parts)
            : form.flatMap(
                f ->
                    Budget.attempt(
                        STEPS / 4,
                        () ->
                            new Inversions(
                                    prepared,
                                    values,
                                    f,
                                    written(problem.from()),
                                    written(problem.to()))
                                .of(probe, parts)));
    if (exact.isEmpty()) {
      return opened(probe, given.get());
    }
    guards.add(call(Fn.OR, call(Fn.NOT, given.get()), exact.get().guard()));
    return Optional.of(
        new Entry(exact.get().value(), call(Fn.AND, given.get(), exact.get().exists())));
  }

  /** Leaves a probe to the integrator, unless it depends on an answer that may not exist. */
  private Optional<Entry> opened(Probe probe, Expr given) {
    if (!mayIntegrate || !given.equals(TRUE)) {
      return Optional.empty();
    }
    UnaryOperator<Expr> write = formula -> Symbols.unsigned(resolved(formula));
    Probe written;
    if (probe instanceof Probe.ValueAt value) {
      written = new Probe.ValueAt(value.result(), write.apply(value.of()), write.apply(value.at()));
    } else if (probe instanceof Probe.When when) {
      written = new Probe.When(when.result(), write.apply(when.condition()));
    } else if (probe instanceof Probe.Extreme e) {
      written = new Probe.Extreme(e.result(), write.apply(e.of()), e.maximum(), e.location());
    } else if (probe instanceof Probe.Integral i) {
      written =
          new Probe.Integral(
              i.result(),
              write.apply(i.of()),
              i.mean(),
              i.range().map(r -> new Probe.Range(write.apply(r.low()), write.apply(r.high()))));
    } else {
      return Optional.empty();
    }
    List<Sym> results = open.stream().map(Probe::result).toList();
    if (Probes.formulas(written).stream().anyMatch(formula -> Symbols.occur(results, formula))) {
      return Optional.empty();
    }
    open.add(written);
    Expr exists = probe instanceof Probe.When ? call(Fn.GT, Shortcut.found(probe), ZERO) : TRUE;
    return Optional.of(new Entry(probe.result(), exists));
  }

  /**
   * The only root of a residual that is a formula. It is the nearest root of all if no other regime
   * lies nearer to the parameter's own value.
   */
  private Optional<Inversions.Guarded> inverse(Probe.Find find, List<Expr> range) {
    Sym parameter = find.parameter();
    List<Sym> varied = List.of(parameter);
    Values own = values.with(parameter, values.get(parameter));
    Optional<Shortcut> found = exact(prepared, own, List.of(find.residual()));
    if (found.isEmpty() || !(own.signed(parameter) instanceof Sym unknown)) {
      return Optional.empty();
    }
    Shortcut inner = found.get();
    List<Expr> relations = inner.regime().stream().map(r -> own.inTermsOf(varied, r)).toList();
    Expr residual = own.inTermsOf(varied, inner.entries().get(0).value());
    regime.addAll(inner.regime());
    regime.addAll(own.signs(residual));
    List<Root> roots =
        prepared.closedForms().formulas().allRoots(own.signed(residual), unknown).orElse(List.of());
    if (roots.size() != 1
        || relations.stream().anyMatch(r -> r.has(parameter) && !Form.isSign(r) && !r.is(Fn.NE))) {
      return Optional.empty();
    }
    Expr root = roots.get(0).value();
    List<Expr> needs = new ArrayList<>(roots.get(0).conditions());
    Stream.concat(relations.stream(), Stream.of(inner.guard(), inner.entries().get(0).exists()))
        .forEach(
            need ->
                needs.add(Symbols.replace(own.inTermsOf(varied, need), Map.of(parameter, root))));
    boolean linear =
        Derivative.of(own.signed(residual), unknown).freeOf(unknown) && inner.guard().equals(TRUE);
    boolean keepsSign =
        problem.bounds().stream()
            .map(Problem.Bound::relation)
            .anyMatch(r -> Form.isSign(r) && r.has(parameter));
    needs.add(linear || keepsSign ? TRUE : call(Fn.LT, abs(sub(root, unknown)), abs(unknown)));
    if (!range.isEmpty()) {
      needs.add(call(Fn.LT, mul(sub(root, range.get(0)), sub(root, range.get(1))), ZERO));
    }
    return Optional.of(new Inversions.Guarded(root, TRUE, Relations.all(needs)));
  }

  /**
   * The condition that all the earlier readings in the formulas exist; empty if one has no entry.
   */
  private Optional<Expr> existence(List<Expr> formulas) {
    for (Problem.Question earlier : problem.questions()) {
      if (!known.containsKey(earlier.symbol())
          && formulas.stream().anyMatch(f -> f.has(earlier.symbol()))) {
        Optional<Entry> entry = entry(earlier.query());
        if (entry.isEmpty()) {
          return Optional.empty();
        }
        known.put(earlier.symbol(), entry.get());
      }
    }
    return Optional.of(
        Relations.all(
            formulas.stream()
                .flatMap(f -> f.symbols().stream())
                .map(known::get)
                .filter(Objects::nonNull)
                .map(Entry::exists)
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
