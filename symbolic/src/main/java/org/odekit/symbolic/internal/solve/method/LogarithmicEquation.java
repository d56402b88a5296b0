package org.odekit.symbolic.internal.solve.method;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Logarithms;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.solve.search.EquationMethod;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.RootSearch;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** Joins a sum of logarithms into one, and takes the exponential of both sides. */
public final class LogarithmicEquation implements EquationMethod {
  @Override
  public Optional<RealRoots> solve(Expr f, Sym x, RootSearch search) {
    Sym positive = Sym.positive(x.name());
    Expr opened =
        f.has(ln(x)) ? Logarithms.expand(f.substitute(x, positive)).substitute(positive, x) : f;
    if (!opened.equals(f)) {
      return Optional.of(search.solve(opened, x).where(x, call(Fn.GT, x, ZERO)));
    }
    Map<Expr, Expr> logarithms = new LinkedHashMap<>();
    List<Expr> others = new ArrayList<>();
    Algebra.byFactorsIn(f.transform(node -> asLogarithms(node, x)), x)
        .forEach(
            (shape, coefficient) -> {
              if (shape.is(Fn.LN)) {
                logarithms.put(shape.args().get(0), coefficient);
              } else {
                others.add(mul(coefficient, shape));
              }
            });
    Expr rest = add(others);
    if (logarithms.isEmpty() || rest.any(node -> node.is(Fn.LN) && node.has(x))) {
      return Optional.empty();
    }
    Expr first = logarithms.values().iterator().next();
    logarithms.replaceAll((argument, c) -> Algebra.cancel(Logarithms.expand(div(c, first))));
    Rational step =
        logarithms.values().stream().map(Expr::coefficient).reduce(Rational.ZERO, Rational::gcd);
    List<Expr> powers = new ArrayList<>();
    logarithms.forEach((argument, c) -> powers.add(pow(argument, div(c, num(step)))));
    Expr target = exp(Algebra.expand(div(neg(rest), mul(step, first))));
    Expr joined = sub(mul(powers), target);
    // Only these two kinds are simpler than before; any other would be turned back.
    Optional<RealRoots> roots =
        rest.has(x)
            ? new LambertEquation().solve(joined, x, search)
            : joined.any(node -> node instanceof Pow && Signs.isExponential(node) && node.has(x))
                ? Optional.empty()
                : Optional.of(search.solve(joined, x));
    for (Expr argument : logarithms.keySet()) {
      roots = roots.map(found -> found.where(x, call(Fn.GT, argument, ZERO)));
    }
    return roots.map(found -> found.dividedBy(first, x));
  }

  private static Expr asLogarithms(Expr node, Sym x) {
    if (node.is(Fn.ATANH) && node.has(x)) {
      Expr u = node.args().get(0);
      return div(sub(ln(add(ONE, u)), ln(sub(ONE, u))), 2);
    }
    return node;
  }
}
