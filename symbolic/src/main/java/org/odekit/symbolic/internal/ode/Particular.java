package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.LinearSystem;
import org.odekit.symbolic.internal.solve.Signs;

/**
 * One solution of a forced linear equation: by undetermined coefficients, else by variation of
 * parameters.
 */
final class Particular {
  private Particular() {}

  /** For a monic equation with this basis of homogeneous solutions. */
  static Optional<Expr> of(Ode.Linear equation, List<Expr> basis, Sym x, Derivation work) {
    boolean constant = equation.coefficients().stream().allMatch(c -> c.freeOf(x));
    Expr sum = ZERO;
    Expr rest = ZERO;
    for (var term :
        Algebra.byFactorsIn(Trig.reduce(Trig.hyperbolicToExponentials(equation.forcing())), x)
            .entrySet()) {
      Optional<Expr> guess = constant ? undetermined(equation, term.getKey(), x) : Optional.empty();
      sum = add(sum, mul(term.getValue(), guess.orElse(ZERO)));
      rest = guess.isPresent() ? rest : add(rest, mul(term.getValue(), term.getKey()));
    }
    Expr guessed = Simplify.simplify(sum);
    work.need(Signs.nonZeroDivisors(guessed));
    Optional<Expr> particular =
        rest.isZero()
            ? Optional.of(guessed)
            : varied(rest, basis, x, work).map(v -> add(guessed, v));
    particular.filter(p -> !p.isZero()).ifPresent(p -> work.step("A particular solution is", p));
    return particular;
  }

  /** For x^n*exp(a*x) times a sine or cosine; resonance raises the powers. */
  private static Optional<Expr> undetermined(Ode.Linear equation, Expr shape, Sym x) {
    int degree = 0;
    List<Expr> waves = List.of(ONE);
    Expr growth = ONE;
    for (Expr factor : shape.factors()) {
      boolean linear = factor instanceof Call call && Derivative.of(call.arg(), x).freeOf(x);
      if (factor.base().equals(x)
          && factor.exponent().isInteger()
          && !looksNegative(factor.exponent())) {
        degree = factor.exponent().coefficient().intValueExact();
      } else if (linear && factor.is(Fn.EXP)) {
        growth = factor;
      } else if (linear && (factor.is(Fn.SIN) || factor.is(Fn.COS))) {
        waves = List.of(cos(factor.args().get(0)), sin(factor.args().get(0)));
      } else if (!factor.isOne()) {
        return Optional.empty();
      }
    }
    for (int raised = 0; raised < equation.coefficients().size(); raised++) {
      List<Sym> unknowns = new ArrayList<>();
      Expr trial = ZERO;
      for (int k = raised; k <= raised + degree; k++) {
        for (Expr wave : waves) {
          Sym unknown = Sym.real("(" + unknowns.size() + ")");
          unknowns.add(unknown);
          trial = add(trial, mul(unknown, pow(x, k), growth, wave));
        }
      }
      Optional<Map<Sym, Expr>> values =
          LinearSystem.solve(
              List.copyOf(Algebra.byFactorsIn(sub(equation.applyTo(trial, x), shape), x).values()),
              unknowns);
      if (values.isPresent()) {
        return Optional.of(trial.substitute(values.get()));
      }
    }
    return Optional.empty();
  }

  private static Optional<Expr> varied(Expr forcing, List<Expr> basis, Sym x, Derivation work) {
    int n = basis.size();
    List<Sym> rates = IntStream.range(0, n).mapToObj(i -> Sym.real("(" + i + ")")).toList();
    Expr combination =
        add(IntStream.range(0, n).mapToObj(i -> mul(rates.get(i), basis.get(i))).toList());
    List<Expr> rows =
        IntStream.range(0, n)
            .mapToObj(k -> sub(Derivative.of(combination, x, k), k == n - 1 ? ONE : ZERO))
            .toList();
    return LinearSystem.solve(rows, rates)
        .map(
            found -> {
              Map<Sym, Expr> integrals = new HashMap<>();
              found.forEach(
                  (rate, value) ->
                      integrals.put(
                          rate, work.integrate(mul(forcing, Simplify.simplify(value)), x)));
              return Simplify.simplify(combination.substitute(integrals));
            });
  }
}
