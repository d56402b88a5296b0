package org.odekit.model.internal.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.odekit.model.internal.answer.Questions;
import org.odekit.model.internal.answer.Shortcut;
import org.odekit.model.internal.answer.Shortcuts;
import org.odekit.model.internal.exact.Form;
import org.odekit.model.internal.solution.Memo;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.Prepared;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Answers a problem's questions for many values of some parameters. Safe for many threads, each
 * with an {@link Evaluator} of its own.
 *
 * <p>The problem is solved and inverted once for each regime of the parameters, and compiled with
 * guards. A case that a guard doubts is evaluated again with more digits, or else solved on its own
 * like a single run. Which way it takes depends on that case alone.
 */
public final class Cases {
  /** The most cases in one call. */
  public static final int BLOCK = 2048;

  /** How closely a plan's formulas must match the checked answers of the case that led to it. */
  private static final double SAME = 1e-7;

  private final Prepared prepared;
  private final Values base;
  private final List<Sym> varying;
  private final Memo<List<Object>, Optional<Plan>> plans = new Memo<>();
  private final Optional<Plan> first;

  /** Whether the file's own values have no closed form, in which case none is sought for others. */
  private final boolean numerical;

  private Cases(Prepared prepared, Values base, List<Sym> varying) {
    this.prepared = prepared;
    this.base = base;
    this.varying = List.copyOf(varying);
    Values own = base.with(varying, base.get(varying));
    this.numerical = prepared.lacksFormula(own);
    this.first = plan(own);
  }

  public static Cases of(Prepared prepared, Values base, List<Sym> varying) {
    return new Cases(prepared, base, varying);
  }

  public Evaluator evaluator() {
    return new Evaluator(this, varying, prepared.problem().questions().size());
  }

  /** The plan for the file's own values, which every case tries first. */
  Optional<Plan> first() {
    return first;
  }

  /** One case; NaN in the row keeps a parameter's own formula. */
  Values values(double[] row) {
    Values values = base.with(varying, row);
    prepared.requireSense(values);
    return values;
  }

  /** The plan for the regime that a case lies in. */
  Optional<Plan> plan(Values values) {
    Optional<Form> form =
        numerical ? Optional.empty() : prepared.form(values).filter(Cases::compilesWell);
    List<Object> regime = new ArrayList<>();
    form.ifPresent(found -> regime.addAll(found.conditions()));
    form.ifPresent(
        found -> prepared.integration().parameters().forEach(p -> regime.add(values.signed(p))));
    boolean exact = !numerical;
    return plans.get(
        regime,
        () ->
            Shortcuts.of(prepared, values, form)
                .filter(shortcut -> agrees(shortcut, values))
                .flatMap(shortcut -> Plan.of(prepared, shortcut, values, varying, exact)));
  }

  /** The answers of a case that no kernel would vouch for. */
  double[] answers(Optional<Plan> plan, Values values) {
    return plan.flatMap(found -> precisely(found.shortcut(), values))
        .orElseGet(() -> Questions.values(prepared, values));
  }

  /** A sum over the roots of a polynomial costs more for each case than integrating does. */
  private static boolean compilesWell(Form form) {
    return form.formulas().stream().noneMatch(formula -> formula.right().has(Fn.ROOTSUM));
  }

  private static Optional<double[]> precisely(Shortcut shortcut, Values values) {
    if (!shortcut.open().isEmpty() || !shortcut.applies(values)) {
      return Optional.empty();
    }
    double[] answers = new double[shortcut.entries().size()];
    for (int i = 0; i < answers.length; i++) {
      Shortcut.Entry entry = shortcut.entries().get(i);
      boolean exists = values.satisfy(entry.exists());
      answers[i] = exists ? values.evaluate(entry.value()) : Double.NaN;
      if (exists && !Double.isFinite(answers[i])) {
        return Optional.empty();
      }
    }
    return Optional.of(answers);
  }

  private boolean agrees(Shortcut shortcut, Values values) {
    Optional<double[]> quick = precisely(shortcut, values);
    if (quick.isEmpty()) {
      return true;
    }
    try {
      double[] checked = Questions.values(prepared, values);
      return IntStream.range(0, checked.length)
          .allMatch(
              i ->
                  Double.isNaN(checked[i])
                      ? Double.isNaN(quick.get()[i])
                      : Math.abs(checked[i] - quick.get()[i]) <= SAME * Math.abs(checked[i]));
    } catch (UnsolvableException noSolution) {
      return false;
    }
  }
}
