package org.odekit.symbolic.internal.ode.system;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.laplace.InverseLaplace;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.ode.form.RootSums;
import org.odekit.symbolic.internal.ode.superposition.CharacteristicModes;
import org.odekit.symbolic.internal.ode.superposition.ParticularSolution;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.solve.LinearSystem;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Linear systems with constant coefficients, of any order, as z' = A*z + f. The resolvent of A is
 * N(s)/p(s). Its inverse transform is the flow exp(A*x), and N(d/dx) turns solutions of the scalar
 * equations p(d/dx)*w = f into a particular solution.
 */
final class LinearConstantSystem {
  private final Sym x;
  private final Sym s;
  private final Expr minimal;
  private final OdeContext work;

  private LinearConstantSystem(Sym x, Sym s, Expr minimal, OdeContext work) {
    this.x = x;
    this.s = s;
    this.minimal = minimal;
    this.work = work;
  }

  static Optional<Branch> solve(OdeSystem system, OdeContext work) {
    Sym x = system.x();
    List<Sym> highest = system.unknowns().stream().map(y -> y.primed(system.order(y))).toList();
    List<Sym> state = system.state();
    Optional<Map<Sym, Expr>> solved = LinearSystem.solve(system.equations(), highest);
    if (solved.isEmpty()) {
      return Optional.empty();
    }
    Map<Sym, Expr> origin = new HashMap<>();
    state.forEach(symbol -> origin.put(symbol, ZERO));
    Sym s =
        Sym.fresh(
            "r", Sym.Domain.POSITIVE, add(system.equations()), x, add(work.given().residuals()));
    Map<Sym, Expr> forcing = new LinkedHashMap<>();
    List<Expr> transformed = new ArrayList<>();
    for (Sym symbol : state) {
      Expr rate = Algebra.expand(symbol.primed(1).substitute(solved.get()));
      Sym start = work.constant();
      forcing.put(start, rate.substitute(origin));
      transformed.add(sub(mul(s, symbol), add(start, sub(rate, rate.substitute(origin)))));
    }
    if (transformed.stream().anyMatch(row -> row.has(x) || highest.stream().anyMatch(row::has))) {
      return Optional.empty();
    }
    Map<Sym, Expr> resolvent = LinearSystem.solve(transformed, state).orElseThrow();
    Expr minimal = ONE;
    for (Expr entry : resolvent.values()) {
      minimal = mul(minimal, Algebra.denominator(Algebra.cancel(mul(entry, minimal))));
    }
    work.step(
        "The system is linear with constant coefficients. Its eigenvalues are the roots of",
        Algebra.expand(minimal));
    return new LinearConstantSystem(x, s, minimal, work)
        .solutions(resolvent, forcing)
        .map(
            values -> {
              Map<Sym, Expr> formulas = new HashMap<>();
              system
                  .unknowns()
                  .forEach(
                      y ->
                          formulas.put(
                              y,
                              Algebra.collect(y.substitute(solved.get()).substitute(values), x)));
              return Branch.explicit(system.unknowns(), formulas);
            });
  }

  /** The forcing is listed by the constant that stands for the same component's start. */
  private Optional<Map<Sym, Expr>> solutions(Map<Sym, Expr> resolvent, Map<Sym, Expr> forcing) {
    OdeContext roots = work.fork(work.given());
    Optional<List<Expr>> basis = CharacteristicModes.of(minimal, s, x, roots);
    if (basis.isEmpty()) {
      return Optional.empty();
    }
    List<Expr> coefficients = Algebra.coefficients(minimal, s).orElseThrow();
    Map<Sym, Expr> responses = new LinkedHashMap<>();
    for (var force : forcing.entrySet()) {
      Optional<Expr> response =
          ParticularSolution.of(
              new Ode.Linear(coefficients, force.getValue()).monic(), basis.get(), x, work);
      if (response.isEmpty()) {
        return Optional.empty();
      }
      responses.put(force.getKey(), response.get());
    }
    Optional<Expr> impulse =
        basis.get().stream().anyMatch(mode -> mode.has(Fn.ROOTSUM))
            ? Optional.of(impulse(basis.get()))
            : Optional.empty();
    impulse.ifPresent(w -> work.need(roots.conditions()));
    Map<Sym, Expr> values = new HashMap<>();
    for (var entry : resolvent.entrySet()) {
      Expr numerator = Algebra.cancel(mul(entry.getValue(), minimal));
      Optional<Expr> flow =
          impulse.map(w -> apply(numerator, w)).or(() -> inverse(entry.getValue()));
      if (flow.isEmpty()) {
        return Optional.empty();
      }
      List<Expr> terms = new ArrayList<>(List.of(flow.get()));
      responses.forEach(
          (start, response) -> terms.add(apply(Derivative.of(numerator, start), response)));
      values.put(entry.getKey(), add(terms));
    }
    return Optional.of(values);
  }

  private Optional<Expr> inverse(Expr transform) {
    if (InverseLaplace.ofRational(transform, s, x, work.positive())
        instanceof Outcome.Solved<Expr> found) {
      work.need(found.conditions());
      return found.result();
    }
    return Optional.empty();
  }

  /** The solution of p(d/dx)*w = 0 that starts from rest with its last derivative at 1. */
  private Expr impulse(List<Expr> basis) {
    Expr impulse =
        add(
            IntStream.range(0, basis.size())
                .mapToObj(i -> mul(ParticularSolution.weight(i), basis.get(i)))
                .toList());
    Map<Sym, Expr> weights =
        ParticularSolution.unitResponse(
                basis, x, row -> RootSums.evaluated(row.substitute(x, ZERO)))
            .orElseThrow();
    weights.values().forEach(weight -> work.need(Signs.nonZeroDivisors(weight)));
    return impulse.substitute(weights);
  }

  /** Applies a polynomial in d/dx, over the leading coefficient of p. */
  private Expr apply(Expr polynomial, Expr function) {
    List<Expr> p = Algebra.coefficients(minimal, s).orElseThrow();
    Ode.Linear operator = new Ode.Linear(Algebra.coefficients(polynomial, s).orElseThrow(), ZERO);
    return div(operator.applyTo(function, x), p.get(p.size() - 1));
  }
}
