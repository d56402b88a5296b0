package org.odekit.model.internal.algebra;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.odekit.numeric.internal.roots.NewtonSystem;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.solve.LinearSystem;
import org.odekit.symbolic.internal.solve.Solver;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.Root;

/**
 * Solves a block of equations by formulas, where one formula is right for all values and is as
 * accurate as the equations. The root of a general quadratic, say, is neither.
 */
final class ExactBlockSolver {
  private static final long STEPS = 400_000;
  private static final int LARGEST_BLOCK = 30;

  /** Formulas that are written into each other can grow without bound. */
  private static final int LARGEST_FORMULA = 3000;

  /**
   * A block's solution.
   *
   * @param conditions the relations under which it is one
   */
  record BlockFormulas(Map<Sym, Expr> values, List<Expr> conditions) {}

  private final Predicate<Sym> wantedNegative;

  /** An even root is taken positive, unless its unknown is wanted negative. */
  ExactBlockSolver(Predicate<Sym> wantedNegative) {
    this.wantedNegative = wantedNegative;
  }

  Optional<BlockFormulas> solve(List<Expr> residuals, List<Sym> unknowns) {
    if (unknowns.size() > LARGEST_BLOCK) {
      return Optional.empty();
    }
    return Budget.attempt(
            STEPS,
            () -> {
              NewtonSystem system = NewtonSystem.of(residuals, unknowns);
              return system.isLinear()
                  ? linear(system).map(values -> new BlockFormulas(values, List.of()))
                  : unknowns.size() == 1
                      ? power(residuals.get(0), unknowns.get(0))
                          .or(() -> inverse(residuals.get(0), unknowns.get(0)))
                      : Optional.<BlockFormulas>empty();
            })
        .filter(
            found -> found.values().values().stream().allMatch(v -> v.size() <= LARGEST_FORMULA));
  }

  /**
   * Coefficients and right sides go by short names, so that elimination does not multiply them out.
   */
  private static Optional<Map<Sym, Expr>> linear(NewtonSystem system) {
    List<Sym> unknowns = List.copyOf(system.targets().values());
    Map<Sym, Expr> origin = new HashMap<>();
    unknowns.forEach(unknown -> origin.put(unknown, ZERO));
    if (unknowns.size() == 1) {
      Expr rest = system.residuals().get(0).substitute(origin);
      return Optional.of(
          Map.of(unknowns.get(0), neg(div(rest, system.rows().get(0).getOrDefault(0, ZERO)))));
    }
    Map<Expr, Sym> names = new LinkedHashMap<>();
    List<Expr> equations = new ArrayList<>();
    for (int i = 0; i < system.size(); i++) {
      List<Expr> terms = new ArrayList<>();
      terms.add(named(system.residuals().get(i).substitute(origin), names));
      system
          .rows()
          .get(i)
          .forEach((j, entry) -> terms.add(mul(named(entry, names), unknowns.get(j))));
      equations.add(add(terms));
    }
    Map<Sym, Expr> meanings = new HashMap<>();
    names.forEach((formula, name) -> meanings.put(name, formula));
    return LinearSystem.solve(equations, unknowns)
        .filter(values -> values.values().stream().noneMatch(v -> v.any(origin::containsKey)))
        .map(
            values -> {
              Map<Sym, Expr> written = new LinkedHashMap<>(values);
              written.replaceAll((unknown, value) -> value.substitute(meanings));
              return written;
            });
  }

  private static Expr named(Expr formula, Map<Expr, Sym> names) {
    Expr core = formula instanceof Add sum ? sum.primitive() : formula.withoutCoefficient();
    if (formula instanceof Num || core instanceof Sym) {
      return formula;
    }
    return mul(
        formula instanceof Add sum ? sum.content() : formula.coefficient(),
        names.computeIfAbsent(core, key -> Sym.real("#part" + names.size())));
  }

  /** Solves {@code a z^n |z|^p sign(z)^k + b = 0}, which holds the square law of a valve. */
  private Optional<BlockFormulas> power(Expr residual, Sym z) {
    Set<Expr> shapes = new HashSet<>();
    List<Expr> scale = new ArrayList<>();
    List<Expr> rest = new ArrayList<>();
    for (Expr term : residual.terms()) {
      if (term.has(z)) {
        Expr shape = mul(term.factors().stream().filter(factor -> factor.has(z)).toList());
        shapes.add(shape);
        scale.add(div(term, shape));
      } else {
        rest.add(term);
      }
    }
    Rational degree = Rational.ZERO;
    boolean odd = false;
    for (Expr factor : shapes.iterator().next().factors()) {
      if (shapes.size() > 1 || !(factor.exponent() instanceof Num exponent)) {
        return Optional.empty();
      }
      boolean signed = factor.base().equals(z) || factor.base().equals(sign(z));
      if (signed ? !exponent.isInteger() : !factor.base().equals(abs(z))) {
        return Optional.empty();
      }
      odd ^= signed && exponent.value().numerator().testBit(0);
      degree = factor.base().is(Fn.SIGN) ? degree : degree.add(exponent.value());
    }
    if (degree.signum() == 0) {
      return Optional.empty();
    }
    Expr value = neg(div(add(rest), add(scale)));
    if (odd) {
      Expr root = mul(sign(value), pow(abs(value), degree.reciprocal()));
      return Optional.of(new BlockFormulas(Map.of(z, root), List.of()));
    }
    Expr root = mul(wantedNegative.test(z) ? -1 : 1, pow(value, degree.reciprocal()));
    return Optional.of(new BlockFormulas(Map.of(z, root), List.of(call(Fn.GE, value, ZERO))));
  }

  /** Undoes the functions around a lone occurrence, or clears the denominators of a fraction. */
  private static Optional<BlockFormulas> inverse(Expr residual, Sym z) {
    boolean switched = residual.any(n -> n instanceof Call c && c.fn().isPiecewise() && c.has(z));
    boolean promising =
        occurrences(residual, z) == 1
            || (Algebra.isRational(residual, z)
                && Algebra.coefficients(Algebra.numerator(Algebra.together(residual)), z)
                    .filter(coefficients -> coefficients.size() == 2)
                    .isPresent());
    boolean periodic =
        residual.any(n -> (n.is(Fn.SIN) || n.is(Fn.COS) || n.is(Fn.TAN)) && n.has(z));
    if (switched || periodic || !promising) {
      return Optional.empty();
    }
    RealRoots roots = Solver.solve(residual, z);
    if (!roots.complete() || roots.roots().size() != 1) {
      return Optional.empty();
    }
    Root root = roots.roots().get(0);
    // Where a divisor vanishes the formula fails by itself.
    List<Expr> conditions = root.conditions().stream().filter(c -> !c.is(Fn.NE)).toList();
    return Optional.of(new BlockFormulas(Map.of(z, root.value()), conditions));
  }

  private static int occurrences(Expr formula, Sym z) {
    return formula.equals(z) ? 1 : formula.args().stream().mapToInt(a -> occurrences(a, z)).sum();
  }
}
