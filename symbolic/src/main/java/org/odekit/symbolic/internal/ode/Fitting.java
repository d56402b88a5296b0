package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.LinearSystem;
import org.odekit.symbolic.internal.solve.Numbers;
import org.odekit.symbolic.internal.solve.Root;
import org.odekit.symbolic.internal.solve.Signs;
import org.odekit.symbolic.internal.solve.Solver;

/** Fits the constants of a general solution to the conditions. */
final class Fitting {
  private Fitting() {}

  /** The members of the family that meet the conditions. */
  static List<Branch> of(Branch family, Conditions given, List<Sym> constants, Sym x) {
    return Budget.attempt(
            Long.MAX_VALUE,
            () ->
                Optional.of(
                    family.isExplicit()
                        ? explicit(family, given, constants, x)
                        : implicit(family, given, constants, x)))
        .orElse(List.of());
  }

  private static List<Branch> explicit(
      Branch family, Conditions given, List<Sym> constants, Sym x) {
    Map<Sym, Expr> values = new HashMap<>();
    for (Conditions.Reading reading : given.readings()) {
      Expr formula = SolutionCheck.along(reading.of(), family.formulas(), x);
      if (formula.any(node -> node.is(Fn.INTEGRAL) && node.args().size() == 2)) {
        return List.of();
      }
      values.put(reading.symbol(), formula.substitute(x, reading.at()));
    }
    List<Expr> residuals =
        given.residuals().stream().map(residual -> residual.substitute(values)).toList();
    return members(family, residuals, constants.stream().filter(family::has).toList());
  }

  private static List<Branch> implicit(
      Branch family, Conditions given, List<Sym> constants, Sym x) {
    Sym y = given.readings().get(0).of();
    Expr relation = sub(family.equations().get(0).left(), family.equations().get(0).right());
    return given.initialValue(y).filter(y0 -> given.residuals().size() == 1).stream()
        .map(y0 -> relation.substitute(Map.of(y, y0, x, given.start().orElseThrow())))
        .flatMap(
            residual ->
                members(family, List.of(residual), constants.stream().filter(family::has).toList())
                    .stream())
        .toList();
  }

  private static List<Branch> members(Branch family, List<Expr> residuals, List<Sym> constants) {
    if (constants.isEmpty()) {
      return met(family, residuals);
    }
    if (LinearSystem.isLinear(residuals, constants)) {
      return LinearSystem.solve(residuals, constants).stream()
          .map(
              found ->
                  family
                      .map(side -> side.substitute(found))
                      .given(
                          found.values().stream()
                              .flatMap(v -> Signs.nonZeroDivisors(v).stream())
                              .toList()))
          .toList();
    }
    for (Expr residual : residuals) {
      List<Sym> inside = constants.stream().filter(residual::has).toList();
      if (inside.size() == 1) {
        Sym constant = inside.get(0);
        List<Branch> members = new ArrayList<>();
        for (Root root : Solver.solve(residual, constant).roots()) {
          members.addAll(
              members(
                  family
                      .map(side -> side.substitute(constant, root.value()))
                      .given(root.conditions()),
                  residuals.stream()
                      .filter(other -> !other.equals(residual))
                      .map(other -> other.substitute(constant, root.value()))
                      .toList(),
                  constants.stream().filter(other -> !other.equals(constant)).toList()));
        }
        return members;
      }
    }
    return List.of();
  }

  /** A root whose sign depends on the initial value holds under a condition on that. */
  private static List<Branch> met(Branch branch, List<Expr> residuals) {
    Branch result = branch;
    for (Expr residual : residuals) {
      Expr simple = Simplify.simplify(residual);
      if (!Numbers.vanishes(simple, branch.conditions())) {
        Optional<Expr> needed =
            simple.find(node -> node.is(Fn.ABS)).stream()
                .flatMap(
                    abs ->
                        Stream.of(1, -1)
                            .map(
                                way ->
                                    Signs.decide(call(Fn.GT, mul(way, abs.args().get(0)), ZERO))))
                .filter(
                    condition ->
                        !condition.equals(FALSE) && Numbers.vanishes(simple, List.of(condition)))
                .findFirst();
        if (needed.isEmpty()) {
          return List.of();
        }
        result = result.given(List.of(needed.get()));
      }
    }
    return List.of(result);
  }
}
