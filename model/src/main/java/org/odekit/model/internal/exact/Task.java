package org.odekit.model.internal.exact;

import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.problem.PointValue;
import org.odekit.model.internal.problem.Problem;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Jump;
import org.odekit.symbolic.internal.ode.SideConditions;

/** Equations and conditions to find a closed form for. */
record Task(List<Expr> equations, SideConditions conditions) {
  static Task initial(List<Expr> equations, List<Sym> states, FirstOrderSystem.Start start) {
    Map<Sym, Expr> state = new HashMap<>();
    for (int i = 0; i < states.size(); i++) {
      state.put(states.get(i), start.state().get(i));
    }
    return new Task(equations, SideConditions.initial(start.at(), state));
  }

  /** The problem with its conditions wherever they stand. */
  static Task boundary(FirstOrderSystem system) {
    Problem problem = system.problem();
    List<SideConditions.Reading> readings = new ArrayList<>();
    List<Expr> residuals = new ArrayList<>();
    for (Problem.Condition condition : problem.conditions()) {
      Map<Sym, Expr> read = new HashMap<>();
      for (PointValue value : condition.values()) {
        Map<Sym, Expr> there = new HashMap<>(Map.of(problem.variable(), value.at()));
        for (Sym symbol : value.of().symbols()) {
          if (system.isUnknown(symbol)) {
            Sym name = Sym.real("(" + readings.size() + ")");
            readings.add(new SideConditions.Reading(name, symbol, value.at()));
            there.put(symbol, name);
          }
        }
        read.put(value.result(), value.of().substitute(there));
      }
      residuals.add(condition.residual().substitute(read));
    }
    List<Jump> jumps = new ArrayList<>();
    for (Problem.Event event : problem.events()) {
      event
          .assignments()
          .forEach((y, value) -> jumps.add(new Jump(event.formula(), y, sub(value, y))));
    }
    return new Task(problem.equations(), new SideConditions(residuals, readings, jumps));
  }

  Task map(UnaryOperator<Expr> change) {
    return new Task(
        equations.stream().map(change).toList(),
        new SideConditions(
            conditions.residuals().stream().map(change).toList(),
            conditions.readings().stream()
                .map(r -> new SideConditions.Reading(r.symbol(), r.of(), change.apply(r.at())))
                .toList(),
            conditions.jumps().stream()
                .map(j -> new Jump(change.apply(j.at()), j.of(), change.apply(j.size())))
                .toList()));
  }

  /** All that tells these conditions from others. */
  List<Expr> conditionParts() {
    List<Expr> parts = new ArrayList<>(conditions.residuals());
    conditions.readings().forEach(r -> parts.addAll(List.of(r.symbol(), r.of(), r.at())));
    conditions.jumps().forEach(j -> parts.addAll(List.of(j.at(), j.of(), j.size())));
    return parts;
  }

  SortedSet<Sym> symbols() {
    SortedSet<Sym> all = new TreeSet<>();
    equations.forEach(equation -> all.addAll(equation.symbols()));
    conditions.residuals().forEach(residual -> all.addAll(residual.symbols()));
    conditions.readings().forEach(reading -> all.addAll(reading.at().symbols()));
    conditions
        .jumps()
        .forEach(j -> Stream.of(j.at(), j.size()).forEach(e -> all.addAll(e.symbols())));
    return all;
  }
}
