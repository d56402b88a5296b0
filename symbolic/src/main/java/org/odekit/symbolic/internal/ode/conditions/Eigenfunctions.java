package org.odekit.symbolic.internal.ode.conditions;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Determinant;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.solve.LinearSystem;
import org.odekit.symbolic.internal.solve.Solver;
import org.odekit.symbolic.internal.solve.sign.Numbers;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * A homogeneous linear boundary problem with parameters. It has solutions other than zero only
 * where the determinant of its conditions vanishes: that is its characteristic equation.
 */
public final class Eigenfunctions {
  private Eigenfunctions() {}

  /** Empty for any other problem, and if the determinant cannot vanish. */
  public static Optional<List<Branch>> of(OdeSystem system, OdeContext work) {
    SideConditions given = work.given();
    if (!given.jumps().isEmpty()
        || given.isAtOnePoint()
        || !given.isFinite()
        || given.residuals().size() != system.order()
        || !isHomogeneous(system, given)) {
      return Optional.empty();
    }

    List<Branch> general = work.solutionsOfPart(system, given.at(given.start().orElseThrow()));
    if (general.size() != 1 || !general.get(0).isExplicit() || PiecewiseSolver.applies(system)) {
      return Optional.empty();
    }
    Branch family = general.get(0);
    List<Sym> constants = work.constants().stream().filter(family::has).toList();
    List<Expr> open =
        ConditionEquations.explicit(family, given, constants, system.x()).orElse(List.of()).stream()
            .filter(residual -> !Numbers.vanishes(residual, family.conditions()))
            .toList();
    if (open.size() != constants.size() || open.isEmpty()) {
      return Optional.empty();
    }
    Expr determinant =
        essential(
            Determinant.of(
                open.stream()
                    .map(row -> constants.stream().map(c -> Derivative.of(row, c)).toList())
                    .toList()));
    if (determinant.symbols().isEmpty()) {
      return Optional.empty();
    }
    work.equation(
        "There are solutions other than zero where the characteristic equation holds",
        determinant,
        ZERO);
    listEigenvalues(determinant, system, work);
    List<Expr> needs = new ArrayList<>(List.of(call(Fn.EQ, determinant, ZERO)));
    if (constants.size() > 1) {
      open.forEach(residual -> needs.add(call(Fn.EQ, essential(residual), ZERO)));
    }
    Branch zero =
        family.map(side -> side instanceof Sym y && system.unknowns().contains(y) ? y : ZERO);
    return Optional.of(
        List.of(family.given(needs), zero.given(List.of(call(Fn.NE, determinant, ZERO)))));
  }

  private static boolean isHomogeneous(OdeSystem system, SideConditions given) {
    Map<Sym, Expr> zeros = new HashMap<>();
    system.jet().forEach(symbol -> zeros.put(symbol, ZERO));
    List<Sym> readings = given.readings().stream().map(SideConditions.Reading::symbol).toList();
    readings.forEach(symbol -> zeros.put(symbol, ZERO));
    return !readings.isEmpty()
        && system.isLinear()
        && LinearSystem.isLinear(given.residuals(), readings)
        && Stream.concat(system.equations().stream(), given.residuals().stream())
            .allMatch(e -> e.substitute(zeros).isZero());
  }

  /** Without the factors that cannot vanish. */
  private static Expr essential(Expr value) {
    Expr product = Algebra.factorTerms(Algebra.numerator(Simplify.simplify(value)));
    return mul(product.factors().stream().filter(factor -> !Signs.of(factor).isStrict()).toList());
  }

  private static void listEigenvalues(Expr determinant, OdeSystem system, OdeContext work) {
    Sym n = Sym.fresh("n", Sym.Domain.REAL, determinant, add(system.equations()));
    Expr equations = add(system.equations());
    Sym y = system.unknowns().get(0);
    // The eigenvalue is taken to be a parameter that multiplies the unknown, if there is one.
    determinant.symbols().stream()
        .filter(equations::has)
        .min(Comparator.comparing(parameter -> Derivative.of(equations, y).freeOf(parameter)))
        .ifPresent(
            parameter ->
                Solver.general(determinant, parameter, n)
                    .values()
                    .forEach(
                        value ->
                            work.equation(
                                "With " + n.name() + " a whole number, the eigenvalues are",
                                parameter,
                                value)));
  }
}
