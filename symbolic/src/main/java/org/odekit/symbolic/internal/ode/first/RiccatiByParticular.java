package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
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
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.first.slope.Ansatz;
import org.odekit.symbolic.internal.ode.first.slope.RootSplitting;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;
import org.odekit.symbolic.internal.solve.sign.Numbers;

/**
 * One solution p of y' = a + b*y + c*y^2 makes it linear in u = 1/(y - p). Such a solution is
 * sought as a multiple of a function that lets two of the equation's terms balance.
 */
final class RiccatiByParticular implements CompleteRiccatiMethod {
  private static final int MOST_SHAPES = 24;

  @Override
  public Optional<Expr> firstIntegral(List<Expr> f, SlopeField slope, OdeContext work) {

    return shapes(f, slope.x()).stream()
        .limit(MOST_SHAPES)
        .flatMap(shape -> multiple(shape, f, slope).stream())
        .findFirst()
        .flatMap(
            p -> {
              work.equation("This is Riccati's equation, and one solution is", slope.y(), p);
              Sym u = slope.fresh("u");
              Expr growth = Simplify.simplify(add(f.get(1), mul(TWO, f.get(2), p)));
              return FirstOrderMethods.inUnknown(
                  slope,
                  u,
                  div(ONE, sub(slope.y(), p)),
                  neg(add(mul(growth, u), f.get(2))),
                  List.of(new FirstOrderLinear()),
                  work);
            });
  }

  /** k*shape is a solution if the weights 1, k and k^2 make the three terms cancel. */
  private static Optional<Expr> multiple(Expr shape, List<Expr> f, SlopeField slope) {
    Expr linear = sub(mul(f.get(1), shape), Derivative.of(shape, slope.x()));
    return new Ansatz(slope, Map.of())
        .combination(neg(f.get(0)), List.of(linear, mul(f.get(2), pow(shape, 2))))
        .filter(k -> Numbers.vanishes(sub(pow(k.get(0), 2), k.get(1))))
        .map(k -> mul(k.get(0), shape));
  }

  private static Set<Expr> shapes(List<Expr> f, Sym x) {
    Expr a = f.get(0);
    Expr b = f.get(1);
    Expr c = f.get(2);
    List<Expr> found = new ArrayList<>(List.of(ONE, x, div(ONE, x), div(ONE, mul(c, x))));
    Algebra.expand(div(a, c))
        .terms()
        .forEach(term -> found.add(RootSplitting.formalPower(term, HALF)));
    found.add(RootSplitting.formalPower(Algebra.factor(div(a, c)), HALF));
    if (!b.isZero()) {
      found.addAll(Algebra.expand(div(b, c)).terms());
      found.addAll(List.of(Algebra.factor(div(b, c)), Algebra.factor(div(a, b))));
    }
    Algebra.expand(a).terms().forEach(term -> found.add(mul(x, term)));
    for (Expr call : add(a, mul(x, b), mul(x, x, c)).find(n -> n instanceof Call && n.has(x))) {
      found.add(call);
      if (((Call) call).fn().isTrigonometric()) {
        Stream.of(Fn.SIN, Fn.COS, Fn.TAN, Fn.COT, Fn.SEC, Fn.CSC)
            .forEach(fn -> found.add(call(fn, call.args().get(0))));
      }
    }
    Set<Expr> shapes = new LinkedHashSet<>();
    found.forEach(
        shape -> shapes.add(mul(shape.factors().stream().filter(p -> p.has(x)).toList())));
    return shapes;
  }
}
