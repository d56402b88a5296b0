package org.odekit.symbolic.internal.integrate;

import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;

/** The square root of a + b*sin(u)^2 or a + b*cos(u), or its reciprocal: Legendre's integrals. */
final class EllipticAngle implements Method {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, Search search) {
    Set<Expr> waves =
        f.exponent() instanceof Num n && n.value().abs().equals(Rational.HALF)
            ? f.find(node -> node.is(Fn.SIN) || node.is(Fn.COS))
            : Set.of();
    if (waves.size() != 1) {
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
    if (m.isOne() || Facts.isNegative(level)) {
      return Optional.empty();
    }
    Expr phi =
        c.size() == 3
            ? wave.arg()
            : div(wave.is(Fn.SIN) ? sub(wave.arg(), div(PI, 2)) : wave.arg(), 2);
    Expr value =
        div(
            mul(
                pow(level, f.exponent()),
                call(Facts.isPositive(f.exponent()) ? Fn.ELLIPTICE : Fn.ELLIPTICF, phi, m)),
            Derivative.of(phi, x));
    return Optional.of(
        Antiderivative.of("special", "By the elliptic integral's definition", f, x, value)
            .assuming(List.of(call(Fn.GT, level, ZERO))));
  }
}
