package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sign;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.solve.Numbers;
import org.odekit.symbolic.internal.solve.RealRoots;
import org.odekit.symbolic.internal.solve.Root;
import org.odekit.symbolic.internal.solve.Solver;

/** Turns an implicit solution of a first-order equation into explicit branches where it can. */
final class Relations {
  private static final int LONGEST_GROWTH = 4;

  private Relations() {}

  /** The solutions integral = C, and those of the candidates that are solutions too. */
  static List<Branch> ofFirstIntegral(
      Expr integral, List<Expr> singular, Ode ode, Derivation work) {
    Sym y = ode.y();
    work.step("This is constant along each solution", integral);
    Optional<Expr> y0 = work.given().initialValue(y);
    if (y0.isEmpty()) {
      return branches(exponentiated(integral, y, work.constant(), Map.of()), singular, ode, work);
    }
    Map<Expr, Expr> start = Map.of(y, y0.get(), ode.x(), work.given().start().orElseThrow());
    return throughStart(singular, ode, work)
        .orElseGet(
            () ->
                branches(
                    exponentiated(integral, y, integral.substitute(start), start),
                    List.of(),
                    ode,
                    work));
  }

  private static Optional<List<Branch>> throughStart(
      List<Expr> singular, Ode ode, Derivation work) {
    return work.given()
        .initialValue(ode.y())
        .flatMap(
            y0 ->
                singular.stream()
                    .filter(
                        s ->
                            Numbers.vanishes(
                                sub(s.substitute(ode.x(), work.given().start().orElseThrow()), y0)))
                    .findFirst())
        .map(value -> List.of(Branch.explicit(ode.y(), value)))
        .filter(found -> SolutionCheck.holds(ode.system(), found.get(0)));
  }

  /** Logarithms of y become a product, whose sign goes into the constant. */
  private static Branch.Equation exponentiated(
      Expr integral, Sym y, Expr constant, Map<Expr, Expr> start) {
    Map<Expr, Expr> terms = Algebra.byFactorsIn(integral, y);
    Expr rest = terms.getOrDefault(ONE, ZERO);
    List<Expr> shapes = terms.keySet().stream().filter(shape -> shape.has(y)).toList();
    Expr first = terms.getOrDefault(shapes.isEmpty() ? ONE : shapes.get(0), ONE);
    List<Expr> powers =
        shapes.stream()
            .map(shape -> Algebra.cancel(div(terms.getOrDefault(shape, ONE), first)))
            .toList();
    if (!shapes.stream().allMatch(shape -> shape.is(Fn.LN))
        || !powers.stream().allMatch(Num.class::isInstance)
        || !first.symbols().stream().allMatch(s -> rest.freeOf(s) || Facts.isNonZero(s))) {
      return start.isEmpty()
          ? new Branch.Equation(integral, constant)
          : new Branch.Equation(withoutAbs(integral, start, true), constant);
    }
    Rational step = powers.stream().map(Expr::coefficient).reduce(Rational.ZERO, Rational::gcd);
    Expr product = ONE;
    for (int i = 0; i < shapes.size(); i++) {
      product =
          mul(
              product,
              pow(
                  withoutAbs(shapes.get(i).args().get(0), start, false),
                  powers.get(i).coefficient().divide(step)));
    }
    Expr growth = exp(Algebra.expand(div(neg(rest), mul(step, first))));
    growth =
        mul(
            growth.factors().stream()
                .map(
                    v ->
                        v.exponent().isInteger() && v.base().is(Fn.ABS)
                            ? withoutAbs(v, start, false)
                            : v)
                .toList());
    return new Branch.Equation(
        product, mul(start.isEmpty() ? constant : div(product, growth).substitute(start), growth));
  }

  /** Each abs(u) as u, or with the sign that it has at the start. */
  private static Expr withoutAbs(Expr value, Map<Expr, Expr> start, boolean signed) {
    return value.transform(
        node ->
            node.is(Fn.ABS)
                ? mul(signed ? sign(node.args().get(0).substitute(start)) : ONE, node.args().get(0))
                : node);
  }

  static List<Branch> branches(
      Branch.Equation relation, List<Expr> singular, Ode ode, Derivation work) {
    Optional<List<Branch>> resting = throughStart(singular, ode, work);
    if (resting.isPresent()) {
      return resting.get();
    }
    Sym y = ode.y();
    Expr residual = sub(relation.left(), relation.right());
    RealRoots roots =
        residual.has(Fn.INTEGRAL) && residual.any(n -> n.is(Fn.INTEGRAL) && n.has(y))
            ? new RealRoots(List.of(), false)
            : Solver.solve(residual, y);
    List<Branch> branches = new ArrayList<>();
    boolean periodic = residual.any(node -> Trig.isTrig(node) && node.has(y));
    if (roots.complete()
        && !periodic
        && roots.values().stream()
            .allMatch(v -> v.size() <= LONGEST_GROWTH * residual.size() + 10)) {
      for (Root root : roots.roots()) {
        // The family itself says where it is real; a particular solution keeps its range.
        List<Expr> range =
            root.conditions().stream()
                .filter(c -> !c.is(Fn.NE) && work.constants().stream().noneMatch(c::has))
                .toList();
        branches.add(Branch.explicit(y, root.value()).given(range));
      }
    }
    if (branches.isEmpty()
        || !branches.stream().allMatch(branch -> SolutionCheck.holds(ode.system(), branch))) {
      branches = new ArrayList<>(List.of(new Branch(List.of(relation), List.of())));
    }
    for (Expr value : work.given().initialValue(y).isPresent() ? List.<Expr>of() : singular) {
      Branch special = Branch.explicit(y, value);
      if (SolutionCheck.holds(ode.system(), special) && !isMember(value, residual, y, work)) {
        branches.add(special);
      }
    }
    return branches;
  }

  private static boolean isMember(Expr value, Expr residual, Sym y, Derivation work) {
    Map<Expr, Expr> at = new HashMap<>(Map.of(y, value));
    work.constants().forEach(constant -> at.put(constant, ZERO));
    return Budget.attempt(Long.MAX_VALUE, () -> Optional.of(residual.substitute(at).isZero()))
        .orElse(false);
  }
}
