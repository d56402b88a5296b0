package org.odekit.model.internal.question.watch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.solution.Values;
import org.odekit.numeric.internal.ivp.system.Dynamics;
import org.odekit.numeric.internal.ivp.system.Observables;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** Gathers what the watchers of one integration need: observables, and numbers for each case. */
public final class WatchPlan {
  /** The places of the span's ends among a case's numbers. */
  public static final int FROM = 0;

  public static final int TO = 1;

  public final Observables observables = new Observables();
  public final Dynamics dynamics;
  public final FirstOrderSystem system;

  /** Those of the case that led to the plan. */
  public final Values values;

  private final List<Expr> numbers = new ArrayList<>();
  private final Map<Sym, Integer> constants = new LinkedHashMap<>();
  private final Map<Sym, Expr> earlier = new HashMap<>();
  private final Map<Sym, Expr> standIns = new HashMap<>();

  public WatchPlan(FirstOrderSystem system, Dynamics dynamics, Values values) {
    this.values = values;
    this.system = system;
    this.dynamics = dynamics;
    numbers.addAll(List.of(system.problem().from(), system.problem().to()));
  }

  /** Lets later formulas use earlier readings, which are given as formulas. */
  public void define(Map<Sym, Expr> readings) {
    earlier.putAll(readings);
  }

  /** Makes a constant formula one of each case's numbers, and gives its place among them. */
  public int number(Expr formula) {
    numbers.add(formula.substitute(earlier));
    return numbers.size() - 1;
  }

  /** As {@link #number}, for a formula along the solution at the start, before any event. */
  public int numberAtStart(Expr formula) {
    return number(system.atStart(formula));
  }

  /** The place of the start (0) or the end (1) of a probe's range, which is else the span. */
  public int rangeEnd(Probe probe, int which) {
    return probe.points().isEmpty() ? FROM + which : number(probe.points().get(which));
  }

  /**
   * A formula along the solution in the integrator's terms. Events leave earlier readings alone.
   */
  public Expr subject(Expr formula) {
    for (Sym symbol : formula.symbols()) {
      if (earlier.containsKey(symbol) && !standIns.containsKey(symbol)) {
        Sym constant = observables.constant();
        standIns.put(symbol, constant);
        constants.put(constant, number(symbol));
      }
    }
    return system.reduceAboveSlopes(formula.substitute(standIns));
  }

  /** The formulas of a case's numbers. */
  public List<Expr> numbers() {
    return numbers;
  }

  /** For each constant that stands for an earlier reading, its place among the numbers. */
  public Map<Sym, Integer> constants() {
    return constants;
  }
}
