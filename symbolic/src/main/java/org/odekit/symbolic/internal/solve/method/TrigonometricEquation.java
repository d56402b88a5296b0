package org.odekit.symbolic.internal.solve.method;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.atan;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;
import static org.odekit.symbolic.internal.expr.Exprs.tan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.solve.search.EquationMethod;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.RootSearch;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** Equations in the sines and cosines of multiples of one angle, or of just two angles. */
public final class TrigonometricEquation implements EquationMethod {
  @Override
  public Optional<RealRoots> solve(Expr f, Sym x, RootSearch search) {
    if (waves(f, x).isEmpty()) {
      return Optional.empty();
    }
    Expr numerator = Algebra.numerator(Trig.toSinCos(f));
    Optional<Expr> product =
        sumToProduct(numerator, x).or(() -> sumToProduct(Trig.reduce(numerator), x));
    if (product.isPresent()) {
      return Optional.of(search.solve(product.get(), x));
    }
    List<Expr> angles = waves(numerator, x).stream().map(w -> moving(w.args().get(0), x)).toList();
    if (angles.isEmpty()) {
      return Optional.of(search.solve(numerator, x));
    }
    Rational step = Rational.ZERO;
    for (Expr angle : angles) {
      if (!(Algebra.cancel(div(angle, angles.get(0))) instanceof Num multiple)) {
        return Optional.empty();
      }
      step = step.gcd(multiple.value());
    }
    Expr unit = mul(step, angles.get(0));
    Sym u = search.fresh(f);
    Map<Expr, Expr> opened = new HashMap<>();
    for (Expr wave : waves(numerator, x)) {
      Expr angle = Algebra.expand(wave.args().get(0));
      Expr moving = moving(angle, x);
      Expr inUnits = add(sub(angle, moving), mul(Algebra.cancel(div(moving, unit)), u));
      opened.put(wave, Trig.expand(wave.with(List.of(inUnits))));
    }
    Expr polynomial = numerator.substitute(opened);
    if (polynomial.has(x)) {
      return Optional.empty();
    }
    RealRoots roots = RealRoots.NONE;
    for (Expr factor : Algebra.factor(polynomial).factors()) {
      roots = roots.plus(ofPolynomial(factor.base(), u, search));
    }
    return Optional.of(roots.flatMap(angle -> search.solve(sub(unit, angle), x)));
  }

  private static Set<Expr> waves(Expr f, Sym x) {
    return f.find(node -> node instanceof Call c && c.fn().isTrigonometric() && node.has(x));
  }

  private static Expr moving(Expr angle, Sym x) {
    return add(Algebra.expand(angle).terms().stream().filter(term -> term.has(x)).toList());
  }

  /** Two waves of the same amplitude, as cos(a) + cos(b) = 2*cos((a + b)/2)*cos((a - b)/2). */
  private static Optional<Expr> sumToProduct(Expr f, Sym x) {
    Map<Expr, Expr> terms = Algebra.byFactorsIn(f, x);
    List<Expr> angles = new ArrayList<>();
    for (var term : terms.entrySet()) {
      Expr wave = term.getKey();
      Expr ratio = div(term.getValue(), terms.values().iterator().next());
      if (terms.size() == 2 && (wave.is(Fn.SIN) || wave.is(Fn.COS)) && abs(ratio).isOne()) {
        int quarters = (wave.is(Fn.SIN) ? -1 : 0) + (ratio.isOne() ? 0 : 2);
        angles.add(add(wave.args().get(0), mul(num(quarters, 2), PI)));
      }
    }
    return angles.size() < 2
        ? Optional.empty()
        : Optional.of(
            mul(cos(div(add(angles), 2)), cos(div(sub(angles.get(0), angles.get(1)), 2))));
  }

  /** The mildest substitution that works: cosine, sine, tangent, then the half angle's tangent. */
  private static RealRoots ofPolynomial(Expr p, Sym u, RootSearch search) {
    if (p.freeOf(u)) {
      return search.solve(p, u);
    }
    Sym t = search.fresh(p);
    Expr other = sqrt(sub(ONE, pow(t, 2)));
    for (Expr wave : List.of(cos(u), sin(u))) {
      Expr partner = wave.is(Fn.COS) ? sin(u) : cos(u);
      Expr single = Algebra.expand(p.substitute(Map.of(wave, t, partner, other)));
      if (single.freeOf(u) && Algebra.isRational(single, t)) {
        return search.through(single, t, wave, u);
      }
    }
    Expr secant = sqrt(add(ONE, pow(t, 2)));
    Expr byTangent = p.substitute(Map.of(sin(u), div(t, secant), cos(u), div(ONE, secant)));
    if (byTangent.has(u)) {
      return RealRoots.UNKNOWN;
    }
    for (Expr scale : List.of(ONE, secant)) {
      Expr single = Algebra.expand(mul(scale, byTangent));
      if (Algebra.isRational(single, t)) {
        return search.through(single, t, tan(u), u).plus(missed(p, u, div(PI, 2), search));
      }
    }
    Map<Expr, Expr> terms = Algebra.byFactorsIn(p, u);
    if (List.of(ONE, sin(u), cos(u)).containsAll(terms.keySet())) {
      // a*cos(u) + b*sin(u) is one cosine, shifted.
      Expr a = terms.getOrDefault(cos(u), ZERO);
      Expr ratio = div(terms.getOrDefault(sin(u), ZERO), a);
      Expr shifted = mul(a, sqrt(add(ONE, pow(ratio, 2))), cos(t));
      return search
          .solve(add(shifted, terms.getOrDefault(ONE, ZERO)), t)
          .flatMap(angle -> RealRoots.of(add(angle, atan(ratio))))
          .dividedBy(a, u);
    }
    Expr square = add(ONE, pow(t, 2));
    Expr byHalf =
        p.substitute(Map.of(sin(u), div(mul(2, t), square), cos(u), div(sub(TWO, square), square)));
    return search.through(byHalf, t, tan(div(u, 2)), u).plus(missed(p, u, PI, search));
  }

  /** The roots at the poles of the tangent that was substituted. */
  private static RealRoots missed(Expr p, Sym u, Expr pole, RootSearch search) {
    return Signs.of(p.substitute(u, pole)) == Sign.ZERO
        ? search.periodic(mul(2, pole), pole)
        : RealRoots.NONE.dividedBy(p.substitute(u, pole), u);
  }
}
