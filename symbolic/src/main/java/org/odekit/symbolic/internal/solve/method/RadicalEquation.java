package org.odekit.symbolic.internal.solve.method;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.solve.search.EquationMethod;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.RootSearch;

/** Removes one root at a time: by taking it as the unknown, or by raising both sides to a power. */
public final class RadicalEquation implements EquationMethod {
  @Override
  public Optional<RealRoots> solve(Expr f, Sym x, RootSearch search) {
    List<Expr> radicals =
        List.copyOf(f.find(n -> n.exponent() instanceof Num e && !e.isInteger() && n.has(x)));
    if (radicals.isEmpty()) {
      return Optional.empty();
    }
    Expr base = radicals.get(radicals.size() - 1).base();
    Rational step = Rational.ONE;
    Map<Expr, Expr> powers = new HashMap<>();
    Sym t = search.fresh(f);
    for (Expr radical : radicals) {
      step = radical.base().equals(base) ? step.gcd(radical.exponent().coefficient()) : step;
    }
    for (Expr radical : radicals) {
      if (radical.base().equals(base)) {
        powers.put(radical, pow(t, radical.exponent().coefficient().divide(step)));
      }
    }
    int index = step.reciprocal().intValueExact();
    Expr inRoot = f.substitute(powers);
    Optional<List<Expr>> linear = Algebra.coefficients(base, x).filter(c -> c.size() == 2);
    if (linear.isPresent() && radicals.size() == powers.size()) {
      Expr back = div(sub(pow(t, index), linear.get().get(0)), linear.get().get(1));
      return Optional.of(
          search
              .solve(inRoot.substitute(x, back), t)
              .where(t, call(Fn.GE, t, ZERO))
              .flatMap(value -> RealRoots.of(back.substitute(t, value))));
    }
    return Algebra.coefficients(Algebra.numerator(inRoot), t)
        .flatMap(c -> raised(c, base, index, x, search));
  }

  /** a + b*base^(k/index) = 0 holds where (-a)^index = b^index*base^k and a*b is not positive. */
  private static Optional<RealRoots> raised(
      List<Expr> c, Expr base, int index, Sym x, RootSearch search) {
    TreeMap<Integer, Expr> reduced = new TreeMap<>();
    for (int i = 0; i < c.size(); i++) {
      reduced.merge(i % index, mul(c.get(i), pow(base, i / index)), (a, b) -> add(a, b));
    }
    Expr a = Objects.requireNonNull(reduced.remove(0));
    reduced.values().removeIf(Expr::isZero);
    if (reduced.size() != 1) {
      return Optional.empty();
    }
    Expr b = reduced.firstEntry().getValue();
    Expr raised = sub(pow(neg(a), index), mul(pow(b, index), pow(base, reduced.firstKey())));
    return Optional.of(
        search.solve(Algebra.expand(raised), x).where(x, call(Fn.LE, mul(a, b), ZERO)));
  }
}
