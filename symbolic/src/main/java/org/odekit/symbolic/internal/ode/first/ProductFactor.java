package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.first.slope.Ansatz;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Looks for an integrating factor that is a product of powers of the equation's own parts and of
 * exponentials, such as x^a*y^b. The exponents solve linear equations, as in the last step of
 * Prelle and Singer's method.
 */
final class ProductFactor implements FirstOrderMethod {
  private static final int MOST_PARTS = 24;

  @Override
  public String name() {
    return "integrating factor";
  }

  @Override
  public Optional<Expr> firstIntegral(SlopeField given, OdeContext work) {
    SlopeField slope = given.cleared();
    List<Expr> parts = parts(slope, given);
    Sym m = Sym.real("(m)");
    Sym n = Sym.real("(n)");
    List<Expr> rates =
        parts.stream()
            .map(
                part ->
                    div(
                        sub(
                            mul(n, Derivative.of(part, slope.x())),
                            mul(m, Derivative.of(part, slope.y()))),
                        part))
            .toList();
    return new Ansatz(slope, Map.of(m, slope.m(), n, slope.n()))
        .combination(slope.curl(), rates)
        .flatMap(
            powers -> {
              powers.forEach(power -> work.need(Signs.nonZeroDivisors(power)));
              Expr factor =
                  mul(
                      IntStream.range(0, parts.size())
                          .mapToObj(i -> power(parts.get(i), powers.get(i)))
                          .toList());
              return ExactEquation.withFactor(factor, slope, work);
            });
  }

  private static Expr power(Expr part, Expr exponent) {
    return part.is(Fn.EXP) ? exp(mul(exponent, part.args().get(0))) : pow(part, exponent);
  }

  private static List<Expr> parts(SlopeField slope, SlopeField given) {
    Sym x = slope.x();
    Sym y = slope.y();
    Set<Expr> parts = new LinkedHashSet<>(List.of(x, y));
    // The zeros of x*m + y*n and x*m - y*n are where solutions can be rays or hyperbolas.
    Expr radial = mul(x, slope.m());
    Expr upward = mul(y, slope.n());
    for (Expr product : List.of(slope.m(), slope.n(), add(radial, upward), sub(radial, upward))) {
      Algebra.factor(product).factors().forEach(factor -> parts.add(factor.base()));
    }
    Expr f = given.f();
    parts.addAll(f.find(node -> node instanceof Add && node.size() < f.size() / 2));
    for (Expr call : f.find(node -> node instanceof Call)) {
      boolean circular = ((Call) call).fn().isTrigonometric();
      Expr argument = call.args().get(0);
      parts.addAll(circular ? List.of(sin(argument), cos(argument)) : List.of(call));
    }
    parts.addAll(List.of(add(x, y), sub(x, y), add(pow(x, 2), pow(y, 2))));
    List<Expr> all =
        new ArrayList<>(parts.stream().filter(slope::varies).limit(MOST_PARTS).toList());
    Ansatz.monomials(slope, 2).stream().skip(1).forEach(monomial -> all.add(exp(monomial)));
    all.addAll(List.of(exp(div(ONE, x)), exp(div(ONE, y))));
    return all;
  }
}
