package org.odekit.model.internal.steady;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.odekit.model.internal.numerical.ConsistentStart;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.model.internal.solution.Values;
import org.odekit.numeric.internal.ivp.system.CancellingSums;
import org.odekit.numeric.internal.roots.NewtonSystem;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * A problem's equations as they are after a long time, without its events. They are autonomous
 * unless a forcing goes on for ever.
 */
public final class AutonomousSystem {
  /** The eigenvalues of a dense matrix of this size take some seconds. */
  public static final int MOST_STATES = 500;

  /**
   * A symbol that stands for a formula, delayed or differentiated.
   *
   * @param lag how far back it reads
   */
  public record Tap(Sym symbol, Expr source, Expr lag, int order) {}

  private final FirstOrderSystem system;
  private final LateForm late;
  private final UnaryOperator<Expr> written;
  private final Map<Sym, Expr> rates = new LinkedHashMap<>();
  private final Map<Sym, Expr> present = new HashMap<>();
  private final List<Tap> delays = new ArrayList<>();

  /** Takes a change to make to every formula first, such as putting numbers in. */
  public AutonomousSystem(FirstOrderSystem system, Values values, UnaryOperator<Expr> written) {
    this.system = system;
    this.written = written;
    this.late = new LateForm(system.problem(), values);
    List<Expr> slopes = system.slopes();
    system.states().forEach(state -> rates.put(state, late(slopes.get(rates.size()))));
    for (Problem.Delay delay : system.problem().delays()) {
      Expr lag = atRest(late(sub(system.problem().variable(), system.reduce(delay.at()))));
      delays.add(new Tap(delay.symbol(), late(delay.of()), lag, 0));
      present.put(delay.symbol(), late(delay.of()));
    }
  }

  public Problem problem() {
    return system.problem();
  }

  /** Each state's derivative or, for an algebraic one, its residual. Those come last. */
  public Map<Sym, Expr> rates() {
    return rates;
  }

  public boolean isAlgebraic(Sym state) {
    return problem().algebra().implicit().contains(state);
  }

  public List<Tap> delays() {
    return delays;
  }

  /** The constraints that the rates keep to, each equal to zero. */
  public List<Expr> invariants() {
    return problem().algebra().constraints().invariants().stream()
        .flatMap(level -> level.residuals().stream())
        .map(residual -> late(system.reduce(residual)))
        .toList();
  }

  /** The parameters on whose signs these equations rely. */
  public Set<Sym> signed() {
    return late.signed();
  }

  /** A formula of the states, after a long time. */
  public Expr late(Expr formula) {
    return late.of(written.apply(formula));
  }

  /** With every past value equal to the present one. */
  public Expr atRest(Expr formula) {
    return Symbols.replace(formula, present);
  }

  /** Any formula along the solution, at a steady state. */
  Expr steady(Expr formula) {
    return atRest(
        late(
            Symbols.replace(
                formula, s -> system.isUnknown(s) && !rates.containsKey(s) ? ZERO : s)));
  }

  /** A state whose equation never stops changing with the variable, if there is one. */
  public Optional<Sym> forced() {
    Sym variable = problem().variable();
    return rates.keySet().stream()
        .filter(
            state -> {
              Expr rate = rates.getOrDefault(state, ZERO);
              return rate.has(variable)
                  || delays.stream()
                      .anyMatch(tap -> tap.lag().has(variable) && rate.has(tap.symbol()));
            })
        .findFirst();
  }

  /**
   * The sums of states that keep the values which the conditions give them, each less that value.
   * Only those count that the equations keep from the start on.
   */
  List<Expr> conservedTotals(Values values) {
    if (system.start().isEmpty()) {
      return List.of();
    }
    List<Sym> states = system.states();
    List<Expr> slopes =
        system.slopes().stream()
            .limit(states.size() - problem().algebra().implicit().size())
            .map(written)
            .toList();
    List<Expr> first = new ArrayList<>(system.start().get().state());
    if (!problem().algebra().startEquations().isEmpty()) {
      ConsistentStart.StartTrial trial = new ConsistentStart(system).attempt(values, false);
      for (NewtonSystem block : problem().algebra().startEquations().blocks()) {
        block.targets().values().stream()
            .filter(states::contains)
            .forEach(state -> first.set(states.indexOf(state), Values.decimal(trial.value(state))));
      }
    }
    return CancellingSums.of(slopes, values::cover).stream()
        .map(
            law ->
                add(
                    law.entrySet().stream()
                        .map(
                            each ->
                                mul(
                                    each.getValue(),
                                    sub(
                                        states.get(each.getKey()),
                                        written.apply(first.get(each.getKey())))))
                        .toList()))
        .toList();
  }
}
