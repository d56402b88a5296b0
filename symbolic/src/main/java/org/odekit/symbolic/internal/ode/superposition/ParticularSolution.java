package org.odekit.symbolic.internal.ode.superposition;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.laplace.ExponentialTerm;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.solve.LinearSystem;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * One solution of a forced linear equation: by undetermined coefficients, else by variation of
 * parameters.
 */
public final class ParticularSolution {
  private static final int MOST_POWERS_OFF = 4;
  private static final long STEPS_OF_A_GUESS = 200_000;

  private ParticularSolution() {}

  /** The general solution of a monic equation with this basis of homogeneous solutions. */
  public static List<Branch> general(
      Ode ode, Ode.Linear equation, List<Expr> basis, OdeContext work) {
    work.step("The homogeneous equation has the solutions", basis.toArray(Expr[]::new));
    List<Expr> terms = new ArrayList<>();
    basis.forEach(solution -> terms.add(mul(work.constant(), solution)));
    return of(equation, basis, ode.x(), work).stream()
        .map(particular -> Branch.explicit(ode.y(), add(add(terms), particular)))
        .toList();
  }

  /** For a monic equation with this basis of homogeneous solutions. */
  public static Optional<Expr> of(Ode.Linear equation, List<Expr> basis, Sym x, OdeContext work) {
    boolean constant = equation.isConstant(x);
    Expr sum = ZERO;
    Expr rest = ZERO;
    for (var term : ExponentialTerm.shapes(equation.forcing(), x).entrySet()) {
      Optional<Expr> guess = constant ? undetermined(equation, term.getKey(), x) : Optional.empty();
      sum = add(sum, mul(term.getValue(), guess.orElse(ZERO)));
      rest = guess.isPresent() ? rest : add(rest, mul(term.getValue(), term.getKey()));
    }
    Expr guessed = Simplify.simplify(sum);
    work.need(Signs.nonZeroDivisors(guessed));
    if (!guessed.isZero()) {
      work.step("Undetermined coefficients give the particular solution", guessed);
    }
    if (rest.isZero()) {
      return Optional.of(guessed);
    }
    Expr open = rest;
    boolean elementary =
        basis.stream()
            .noneMatch(
                y -> y.any(n -> n instanceof Call c && (c.fn().isSpecial() || c.is(Fn.INTEGRAL))));
    return (constant || elementary
            ? Optional.<Expr>empty()
            : likeTheForcing(equation, open, x, work))
        .or(() -> varied(open, basis, x, work))
        .map(v -> add(guessed, v));
  }

  /**
   * Where the basis would only give integrals of special functions, tries the forcing's own
   * functions times powers of x.
   */
  private static Optional<Expr> likeTheForcing(
      Ode.Linear equation, Expr forcing, Sym x, OdeContext work) {
    Expr top = Algebra.numerator(Algebra.cancel(forcing));
    Set<Expr> shapes = new LinkedHashSet<>();
    for (Expr source : List.of(top, Derivative.of(top, x))) {
      for (Expr shape : Algebra.byFactorsIn(source, x).keySet()) {
        IntStream.rangeClosed(-MOST_POWERS_OFF, MOST_POWERS_OFF)
            .forEach(k -> shapes.add(mul(shape, pow(x, k))));
      }
    }
    List<Sym> weights =
        IntStream.range(0, shapes.size()).mapToObj(ParticularSolution::weight).toList();
    Iterator<Sym> next = weights.iterator();
    Expr trial = add(shapes.stream().map(shape -> mul(next.next(), shape)).toList());
    Map<Sym, Expr> unused = new HashMap<>();
    weights.forEach(weight -> unused.put(weight, ZERO));
    Optional<Expr> found =
        Budget.attempt(
                STEPS_OF_A_GUESS,
                () ->
                    LinearSystem.solve(
                        List.copyOf(
                            Algebra.byFactorsIn(
                                    Algebra.numerator(sub(equation.applyTo(trial, x), forcing)), x)
                                .values()),
                        weights))
            .map(values -> Simplify.simplify(trial.substitute(values).substitute(unused)));
    found.ifPresent(
        particular -> {
          work.need(Signs.nonZeroDivisors(particular).stream().filter(c -> c.freeOf(x)).toList());
          work.step("Undetermined coefficients give the particular solution", particular);
        });
    return found;
  }

  /** For x^n*exp(a*x) times a sine or cosine; resonance raises the powers. */
  private static Optional<Expr> undetermined(Ode.Linear equation, Expr shape, Sym x) {
    ExponentialTerm term = ExponentialTerm.of(shape, x).orElse(null);
    if (term == null) {
      return Optional.empty();
    }
    List<Expr> waves =
        term.wave().isOne() ? List.of(ONE) : List.of(cos(term.angle()), sin(term.angle()));
    for (int raised = 0; raised < equation.coefficients().size(); raised++) {
      List<Sym> unknowns = new ArrayList<>();
      Expr trial = ZERO;
      for (int k = raised; k <= raised + term.degree(); k++) {
        for (Expr wave : waves) {
          Sym unknown = weight(unknowns.size());
          unknowns.add(unknown);
          trial = add(trial, mul(unknown, pow(x, k), term.growth(), wave));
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

  private static Optional<Expr> varied(Expr forcing, List<Expr> basis, Sym x, OdeContext work) {
    Optional<Map<Sym, Expr>> rates = unitResponse(basis, x);
    if (rates.isEmpty()) {
      return Optional.empty();
    }
    List<Expr> terms = new ArrayList<>();
    for (int i = 0; i < basis.size(); i++) {
      Expr rate = Simplify.simplify(weight(i).substitute(rates.get()));
      terms.add(mul(basis.get(i), work.integrate(mul(forcing, rate), x)));
    }
    Expr whole = Simplify.simplify(add(terms));
    // Multiples of the homogeneous solutions go into the constants.
    Map<Expr, Expr> parts = new LinkedHashMap<>(Algebra.byFactorsIn(whole, x));
    parts.keySet().removeAll(basis);
    Expr particular =
        Size.shortest(
            whole,
            Simplify.simplify(
                add(parts.entrySet().stream().map(p -> mul(p.getKey(), p.getValue())).toList())));
    work.step("Variation of parameters gives the particular solution", particular);
    return Optional.of(particular);
  }

  /** The unknown weight of the i-th function of a combination. */
  private static Sym weight(int i) {
    return Sym.real("(" + i + ")");
  }

  /** The weights for which the n functions and their derivatives combine to 0, ..., 0, 1. */
  private static Optional<Map<Sym, Expr>> unitResponse(List<Expr> basis, Sym x) {
    int n = basis.size();
    List<Sym> weights = IntStream.range(0, n).mapToObj(ParticularSolution::weight).toList();
    Expr combination =
        add(IntStream.range(0, n).mapToObj(i -> mul(weights.get(i), basis.get(i))).toList());
    return LinearSystem.solve(
        IntStream.range(0, n)
            .mapToObj(k -> sub(Derivative.of(combination, x, k), k == n - 1 ? ONE : ZERO))
            .toList(),
        weights);
  }
}
