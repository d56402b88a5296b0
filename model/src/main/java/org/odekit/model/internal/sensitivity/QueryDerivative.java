package org.odekit.model.internal.sensitivity;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.Query;
import org.odekit.model.internal.solution.RelationParts;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * Turns a query into one for its derivative by a parameter, to be asked of the sensitivity
 * equations.
 */
public final class QueryDerivative {
  /**
   * The derivative of one probe's result. It throws {@link UndefinedException} if it has no rule.
   */
  public interface Rule {
    Expr apply(Probe probe, QueryDerivative derivative);
  }

  /** A problem with its sensitivity equations, and what to ask of it. */
  public record Extended(Problem problem, Query query) {}

  private final FirstOrderSystem system;
  private final SensitivityEquations equations;
  private final Rule rule;
  private final List<Probe> probes = new ArrayList<>();
  private final Map<Sym, Expr> earlierAnswers = new HashMap<>();
  private final Map<Sym, Expr> ofResults = new HashMap<>();

  private QueryDerivative(FirstOrderSystem system, SensitivityEquations equations, Rule rule) {
    this.system = system;
    this.equations = equations;
    this.rule = rule;
  }

  /** Empty where the equations or a probe cannot be differentiated. */
  public static Optional<Extended> of(
      FirstOrderSystem system, Query query, Sym parameter, Rule rule) {
    return Budget.flatIfDefined(
        () -> {
          SensitivityEquations equations =
              new SensitivityEquations(system.problem(), List.of(parameter));
          if (!equations.exist()) {
            return Optional.empty();
          }
          QueryDerivative derivative = new QueryDerivative(system, equations, rule);
          Expr formula = derivative.of(derivative.include(query));
          return Optional.of(
              new Extended(
                  equations.extended(), new Query(formula, List.copyOf(derivative.probes))));
        });
  }

  /** Takes in a query's probes and their derivatives, and gives its formula in their results. */
  private Expr include(Query query) {
    for (Probe probe : query.probes()) {
      List<Expr> formulas = probe.formulas().stream().map(this::withoutAnswers).toList();
      Probe own =
          new Probe(
              probe.kind(),
              probe.result(),
              formulas.get(0),
              formulas.subList(1, formulas.size()),
              probe.residual());
      probes.add(own);
      ofResults.put(own.result(), rule.apply(own, this));
    }
    return withoutAnswers(query.formula());
  }

  private Expr withoutAnswers(Expr formula) {
    for (Problem.Question earlier : system.problem().questions()) {
      if (formula.has(earlier.symbol()) && !earlierAnswers.containsKey(earlier.symbol())) {
        earlierAnswers.put(earlier.symbol(), include(earlier.query()));
      }
    }
    return formula.substitute(earlierAnswers);
  }

  /** The derivative by the parameter, at a fixed time. */
  public Expr of(Expr formula) {
    return Derivative.along(
        formula,
        symbol ->
            Objects.requireNonNullElseGet(ofResults.get(symbol), () -> equations.rate(symbol, 0)));
  }

  /** The derivative by the variable. */
  public Expr rate(Expr formula) {
    return system.rate(system.reduce(formula));
  }

  /** Asks for one more reading, and gives the symbol of its result. */
  public Expr read(ProbeKind kind, Expr subject, List<Expr> points) {
    Sym result = Sym.real("#d" + probes.size());
    probes.add(new Probe(kind, result, subject, points));
    return result;
  }

  public Expr valueAt(Expr subject, Expr time) {
    return read(ProbeKind.VALUE, subject, List.of(time));
  }

  /** The derivative of a formula's value at a time that may itself depend on the parameter. */
  public Expr ofValueAt(Expr subject, Expr time) {
    Expr shift = of(time);
    return add(
        valueAt(of(subject), time),
        shift.isZero() ? ZERO : mul(shift, valueAt(rate(subject), time)));
  }

  /** The derivative of the time at which a formula passes through zero. */
  public Expr ofZero(Expr gap, Expr time) {
    return neg(div(valueAt(of(gap), time), valueAt(rate(gap), time)));
  }

  /** The same for the time at which a condition of one relation changes. */
  public Expr ofChange(Expr condition, Expr time) {
    List<Expr> gaps = RelationParts.gaps(condition);
    if (gaps.size() != 1) {
      throw new UndefinedException("the condition has no one surface");
    }
    return ofZero(gaps.get(0), time);
  }
}
