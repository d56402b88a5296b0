package org.odekit.symbolic.internal.solve.method;

import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.search.EquationMethod;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.RootSearch;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** Equations that reduce to (a*x + b)^p*exp(m*x) = c, on both real branches of Lambert's W. */
public final class LambertEquation implements EquationMethod {
  @Override
  public Optional<RealRoots> solve(Expr f, Sym x, RootSearch search) {
    Expr written =
        f.transform(
            node ->
                node instanceof Pow && node.exponent().has(x) && Facts.isPositive(node.base())
                    ? exp(mul(node.exponent(), ln(node.base())))
                    : node);
    Map<Expr, Expr> byExponent = new LinkedHashMap<>();
    for (Expr term : Algebra.expand(Algebra.numerator(written)).terms()) {
      Expr growth = mul(term.factors().stream().filter(v -> v.is(Fn.EXP) && v.has(x)).toList());
      Expr exponent = growth.isOne() ? ZERO : growth.args().get(0);
      byExponent.merge(exponent, div(term, growth), (a, b) -> add(a, b));
    }
    if (byExponent.size() != 2) {
      return Optional.empty();
    }
    List<Expr> exponents = List.copyOf(byExponent.keySet());
    List<Expr> sides = List.copyOf(byExponent.values());
    Expr ratio = Algebra.factor(neg(div(sides.get(0), sides.get(1))));
    Expr power = mul(ratio.factors().stream().filter(factor -> factor.has(x)).toList());
    Optional<List<Expr>> base = linear(power.base(), x);
    Optional<List<Expr>> exponent =
        linear(div(sub(exponents.get(0), exponents.get(1)), power.exponent()), x);
    if (base.isEmpty() || exponent.isEmpty()) {
      return Optional.empty();
    }
    RealRoots shared = RealRoots.NONE;
    for (Expr factor : Algebra.factor(sides.get(0)).factors()) {
      boolean both = factor.has(x) && Algebra.factor(sides.get(1)).has(factor.base());
      shared = both && !factor.equals(power) ? shared.plus(search.solve(factor, x)) : shared;
    }
    return Optional.of(
        InvertibleEquation.ofPower(power.exponent(), div(power, ratio))
            .flatMap(value -> solve(base.get(), exponent.get(), value))
            .plus(shared)
            .dividedBy(
                mul(base.get().get(1), exponent.get().get(1), power.exponent(), div(ratio, power)),
                x));
  }

  private static Optional<List<Expr>> linear(Expr value, Sym x) {
    return Algebra.coefficients(value, x).filter(c -> c.size() == 2);
  }

  /** (b + a*x)*exp(k + m*x) = c is w*exp(w) = z, with w = m*(x + b/a). */
  private static RealRoots solve(List<Expr> base, List<Expr> exponent, Expr c) {
    Expr shift = div(base.get(0), base.get(1));
    Expr m = exponent.get(1);
    Expr z = mul(c, div(m, base.get(1)), exp(Algebra.expand(sub(mul(m, shift), exponent.get(0)))));
    Expr least = neg(exp(MINUS_ONE));
    RealRoots w =
        Signs.compare(z, least) == Sign.ZERO
            ? RealRoots.of(MINUS_ONE)
            : RealRoots.of(call(Fn.LAMBERTW, z))
                .plus(RealRoots.of(call(Fn.LAMBERTW, z, MINUS_ONE)).given(call(Fn.LT, z, ZERO)))
                .given(call(Fn.GE, z, least));
    return w.flatMap(value -> RealRoots.of(sub(div(value, m), shift)));
  }
}
