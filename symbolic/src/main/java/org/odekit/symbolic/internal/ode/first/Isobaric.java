package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;
import org.odekit.symbolic.internal.ode.first.slope.VariableIndependence;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * An equation that keeps its form when x is scaled by s and y by s^k separates in u = y/x^k.
 * Euler's relation x*f_x + k*y*f_y = (k - 1)*f gives the weight k.
 */
final class Isobaric implements FirstOrderMethod {
  @Override
  public String name() {
    return "isobaric";
  }

  @Override
  public Optional<Expr> firstIntegral(SlopeField slope, OdeContext work) {
    Sym x = slope.x();
    Sym y = slope.y();
    Expr f = slope.f();
    Expr weight = div(add(f, mul(x, Derivative.of(f, x))), sub(f, mul(y, Derivative.of(f, y))));
    return VariableIndependence.of(weight, x, y)
        .filter(k -> !k.isOne())
        .flatMap(
            k -> {
              work.step(
                  "The equation keeps its form under the scalings that preserve",
                  div(y, pow(x, k)));
              work.need(Signs.nonZeroDivisors(k));
              return ofWeight(k, slope, work);
            });
  }

  /** The scaling carries every point to the line x = 1 or x = -1, where the slope is read. */
  static Optional<Expr> ofWeight(Expr k, SlopeField slope, OdeContext work) {
    Sym x = slope.x();
    Sym u = slope.fresh("u");
    Expr side = slope.startsNegative(x, work) ? MINUS_ONE : ONE;
    Expr onLine = slope.f().substitute(Map.of(x, side, slope.y(), u));
    Expr gap = sub(mul(side, onLine), mul(k, u));
    Expr rate = Algebra.isRational(gap, u) ? Algebra.factor(gap) : Simplify.simplify(gap);
    if (!k.isInteger()) {
      work.need(List.of(call(Fn.GT, mul(side, x), ZERO)));
    }
    return FirstOrderMethods.separated(
            slope, u, div(slope.y(), pow(mul(side, x), k)), div(rate, x), work)
        .map(integral -> withRootsCleared(integral, x, side));
  }

  /** sqrt(1 + y^2/x^2) as sqrt(x^2 + y^2)/x, in which form the integral often holds for every x. */
  private static Expr withRootsCleared(Expr integral, Sym x, Expr side) {
    Sym distance = Sym.positive("(distance)");
    Predicate<Expr> isRoot = node -> node instanceof Pow && !node.exponent().isInteger();
    if (!integral.any(isRoot.and(node -> node.has(x)))) {
      return integral;
    }
    return integral
        .substitute(x, mul(side, distance))
        .transform(
            node -> isRoot.test(node) ? pow(Algebra.together(node.base()), node.exponent()) : node)
        .substitute(distance, mul(side, x));
  }
}
