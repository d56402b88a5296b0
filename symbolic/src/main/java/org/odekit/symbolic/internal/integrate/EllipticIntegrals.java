package org.odekit.symbolic.internal.integrate;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;

/**
 * Legendre's forms: a square root, or its reciprocal, of a + b*sin(u)^2, a + b*cos(u) or an even
 * quartic.
 */
final class EllipticIntegrals implements Method {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, Search search) {
    Expr square = pow(f, -2);
    boolean halves =
        f.factors().stream()
            .allMatch(
                factor ->
                    factor.exponent() instanceof Num n && n.value().abs().equals(Rational.HALF));
    Optional<Expr> value =
        !halves
            ? Optional.empty()
            : Algebra.isRational(square, x) ? ofQuartic(f, square, x) : ofAngle(f, x);
    return value.map(
        found ->
            Antiderivative.of("special", "By the elliptic integral's definition", f, x, found));
  }

  private static Optional<Expr> ofAngle(Expr f, Sym x) {
    Set<Expr> waves = f.find(node -> node.is(Fn.SIN) || node.is(Fn.COS));
    if (waves.size() != 1 || f instanceof Mul) {
      return Optional.empty();
    }
    Call wave = (Call) waves.iterator().next();
    List<Expr> c = Algebra.coefficients(f.base(), wave).orElse(List.of());
    if (c.size() < 2
        || c.size() > 3
        || (c.size() == 3 && !c.get(1).isZero())
        || c.stream().anyMatch(part -> part.has(x))
        || Line.of(wave.arg(), x).isEmpty()) {
      return Optional.empty();
    }
    // The radicand is level*(1 - m*sin(phi)^2).
    Expr b = c.get(c.size() - 1);
    boolean plain = c.size() == 3 && wave.is(Fn.SIN);
    Expr level = plain ? c.get(0) : add(c.get(0), b);
    Expr m = div(mul(plain ? -1 : c.size() == 2 ? 2 : 1, b), level);
    Expr phi =
        c.size() == 3
            ? wave.arg()
            : div(wave.is(Fn.SIN) ? sub(wave.arg(), div(PI, 2)) : wave.arg(), 2);
    Expr scale =
        Facts.isPositive(level)
            ? pow(level, f.exponent())
            : div(f, pow(div(f.base(), level), f.exponent()));
    return Optional.of(
        div(
            mul(scale, call(Facts.isPositive(f.exponent()) ? Fn.ELLIPTICE : Fn.ELLIPTICF, phi, m)),
            Derivative.of(phi, x)));
  }

  /** 1/sqrt(c*(1 - p*x^2)*(1 - q*x^2)) with p positive and the larger. */
  private static Optional<Expr> ofQuartic(Expr f, Expr square, Sym x) {
    List<Expr> c = Algebra.coefficients(square, x).orElse(List.of());
    if (c.size() != 5 || !c.get(1).isZero() || !c.get(3).isZero() || c.get(0).isZero()) {
      return Optional.empty();
    }
    Expr mean = div(c.get(2), mul(-2, c.get(0)));
    Expr gap =
        Simplify.simplify(sqrt(Algebra.factor(sub(pow(mean, 2), div(c.get(4), c.get(0))))))
            .transform(node -> node.is(Fn.ABS) ? node.args().get(0) : node);
    Expr p = Simplify.simplify(add(mean, gap));
    Expr q = Simplify.simplify(sub(mean, gap));
    Expr scale = mul(f, sqrt(sub(ONE, mul(p, pow(x, 2)))), sqrt(sub(ONE, mul(q, pow(x, 2)))));
    return Facts.isReal(p)
        ? Optional.of(
            div(mul(scale, call(Fn.ELLIPTICF, call(Fn.ASIN, mul(sqrt(p), x)), div(q, p))), sqrt(p)))
        : Optional.empty();
  }
}
