package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.laplace.InverseLaplace;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.solve.LinearSystem;

/**
 * Linear systems with constant coefficients, of any order, by the exponential of their first-order
 * matrix.
 */
final class LinearConstantSystem {
  private LinearConstantSystem() {}

  static Optional<Branch> solve(OdeSystem system, Derivation work) {
    Sym x = system.x();
    List<Sym> highest = system.unknowns().stream().map(y -> y.primed(system.order(y))).toList();
    List<Sym> state = system.jet().stream().filter(symbol -> !highest.contains(symbol)).toList();
    Optional<Map<Sym, Expr>> solved =
        LinearSystem.isLinear(system.equations(), system.jet())
            ? LinearSystem.solve(system.equations(), highest)
            : Optional.empty();
    if (solved.isEmpty()) {
      return Optional.empty();
    }
    Map<Sym, Expr> origin = new HashMap<>();
    state.forEach(symbol -> origin.put(symbol, ZERO));
    Sym s = Sym.fresh("s", Sym.Domain.POSITIVE, system.equations().toArray(Expr[]::new));
    List<Sym> starts =
        state.stream().map(symbol -> Sym.real("(" + state.indexOf(symbol) + ")")).toList();
    List<Expr> forcing = new ArrayList<>();
    List<Expr> transformed = new ArrayList<>();
    for (Sym symbol : state) {
      Expr rate = Algebra.expand(symbol.primed(1).substitute(solved.get()));
      forcing.add(rate.substitute(origin));
      transformed.add(
          sub(
              mul(s, symbol),
              add(starts.get(state.indexOf(symbol)), sub(rate, rate.substitute(origin)))));
    }
    if (transformed.stream().anyMatch(row -> row.has(x) || highest.stream().anyMatch(row::has))) {
      return Optional.empty();
    }
    // The flow from any start is the inverse transform of the resolvent.
    Map<Sym, Expr> flow = new LinkedHashMap<>();
    for (var entry : LinearSystem.solve(transformed, state).orElseThrow().entrySet()) {
      if (!(InverseLaplace.ofRational(entry.getValue(), s, x, work.positive())
          instanceof Outcome.Solved<Expr> inverse)) {
        return Optional.empty();
      }
      work.need(inverse.conditions());
      flow.put(entry.getKey(), inverse.value());
    }
    work.step("The system is linear with constant coefficients: use the exponential of its matrix");
    Map<Sym, Expr> forced = new HashMap<>();
    starts.forEach(start -> forced.put(start, forcing.get(starts.indexOf(start))));
    Map<Sym, Expr> varied = new HashMap<>();
    flow.forEach(
        (symbol, value) -> {
          Expr rate = Trig.reduce(value.substitute(x, neg(x)).substitute(forced));
          Expr integral =
              add(
                  Algebra.byFactorsIn(rate, x).entrySet().stream()
                      .map(t -> mul(t.getValue(), work.integrate(t.getKey(), x)))
                      .toList());
          varied.put(starts.get(state.indexOf(symbol)), add(work.constant(), integral));
        });
    List<Branch.Equation> equations = new ArrayList<>();
    for (Sym y : system.unknowns()) {
      Expr value = y.substitute(solved.get()).substitute(flow).substitute(varied);
      equations.add(new Branch.Equation(y, Algebra.collect(Trig.reduce(value), x)));
    }
    return Optional.of(new Branch(equations, List.of()));
  }
}
