package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.first.slope.Ansatz;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;
import org.odekit.symbolic.internal.solve.sign.Numbers;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * A flow (ξ, η) that carries solutions to solutions gives the integrating factor 1/(η - ξ*f). It
 * solves η_x + (η_y - ξ_x)*f - ξ_y*f^2 = ξ*f_x + η*f_y, and is sought among sums of monomials and
 * of the functions that occur in the equation.
 */
final class LieSymmetry implements FirstOrderMethod {
  private static final int MOST_FUNCTIONS = 4;
  private static final int MOST_FLOWS = 3;

  @Override
  public String name() {
    return "Lie symmetry";
  }

  @Override
  public Optional<Expr> firstIntegral(SlopeField slope, OdeContext work) {
    Sym x = slope.x();
    Sym y = slope.y();
    Sym f = Sym.real("(f)");
    Sym byX = Sym.real("(f by x)");
    Sym byY = Sym.real("(f by y)");
    List<Expr> images = new ArrayList<>();
    List<Expr> xi = new ArrayList<>();
    List<Expr> eta = new ArrayList<>();
    for (Expr shape : shapes(slope)) {
      Expr rate = add(Derivative.of(shape, x), mul(f, Derivative.of(shape, y)));
      images.addAll(List.of(sub(rate, mul(shape, byY)), neg(add(mul(f, rate), mul(shape, byX)))));
      eta.addAll(List.of(shape, ZERO));
      xi.addAll(List.of(ZERO, shape));
    }
    Map<Sym, Expr> names =
        Map.of(f, slope.f(), byX, Derivative.of(slope.f(), x), byY, Derivative.of(slope.f(), y));
    return new Ansatz(slope, names)
        .relations(images)
        .limit(MOST_FLOWS)
        .flatMap(w -> byFlow(Ansatz.sum(w, xi), Ansatz.sum(w, eta), slope, work).stream())
        .findFirst();
  }

  private static Optional<Expr> byFlow(Expr xi, Expr eta, SlopeField slope, OdeContext work) {
    Expr across = add(mul(xi, slope.m()), mul(eta, slope.n()));
    if (Numbers.vanishes(across)) {
      return Optional.empty(); // This flow only moves each solution along itself.
    }
    OdeContext trial = work.fork(work.given());
    trial.step("The flow with these two components carries solutions to solutions", xi, eta);
    trial.need(Signs.nonZeroDivisors(across).stream().filter(c -> !slope.varies(c)).toList());
    Optional<Expr> found = ExactEquation.withFactor(div(ONE, Algebra.factor(across)), slope, trial);
    return FirstOrderMethods.kept(found, trial, work);
  }

  private static Set<Expr> shapes(SlopeField slope) {
    Sym x = slope.x();
    Sym y = slope.y();
    Set<Expr> shapes = new LinkedHashSet<>(Ansatz.monomials(slope, 3));
    for (Expr divisor : List.of(x, y, pow(x, 2))) {
      Ansatz.monomials(slope, 2).forEach(monomial -> shapes.add(div(monomial, divisor)));
    }
    slope.f().find(node -> !Kernels.isArithmetic(node) && !node.args().isEmpty()).stream()
        .filter(kernel -> kernel.has(x) != kernel.has(y))
        .limit(MOST_FUNCTIONS)
        .flatMap(kernel -> Stream.of(kernel, div(ONE, kernel)))
        .forEach(kernel -> shapes.addAll(List.of(kernel, mul(x, kernel), mul(y, kernel))));
    return shapes;
  }
}
