package org.odekit.symbolic.internal.solve.polynomial;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sign;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.util.ArithmeticUtils;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Roots;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Splits a real polynomial into real linear and quadratic factors, by radicals and cosines. A
 * polynomial is the list of its coefficients, of rising powers.
 */
public final class RealFactors {
  private RealFactors() {}

  /** Empty if no formula fits, or if the choice of one needs a sign that is not known. */
  public static Optional<List<List<Expr>>> of(List<Expr> c, Sym x) {
    int degree = c.size() - 1;
    if (degree <= 2) {
      return Optional.of(List.of(c));
    }
    Expr centre = centre(c);
    List<Expr> d = shifted(c, centre, x).stream().map(v -> cancel(v, c.get(degree))).toList();
    Optional<List<List<Expr>>> factors;
    if (stride(d) == degree) {
      factors = binomial(degree, neg(d.get(0)));
    } else if (degree == 3) {
      factors = cubic(d.get(1), d.get(0));
    } else if (degree == 4) {
      factors = quartic(d.get(2), d.get(1), d.get(0), x);
    } else {
      factors = Optional.empty();
    }
    return factors.map(all -> all.stream().map(factor -> moved(factor, centre)).toList());
  }

  private static Expr cancel(Expr numerator, Expr denominator) {
    return Algebra.cancel(div(numerator, denominator));
  }

  /** A monic linear or quadratic factor with its roots moved by so much. */
  private static List<Expr> moved(List<Expr> c, Expr by) {
    return c.size() == 2
        ? List.of(sub(c.get(0), by), ONE)
        : List.of(
            add(c.get(0), neg(mul(c.get(1), by)), pow(by, 2)), sub(c.get(1), mul(2, by)), ONE);
  }

  /** The mean of the roots. */
  public static Expr centre(List<Expr> c) {
    int degree = c.size() - 1;
    return neg(div(c.get(degree - 1), mul(degree, c.get(degree))));
  }

  /** The coefficients of p(x + by). */
  public static List<Expr> shifted(List<Expr> c, Expr by, Sym x) {
    return by.isZero() ? c : Algebra.coefficients(polynomial(c, add(x, by)), x).orElseThrow();
  }

  public static Expr polynomial(List<Expr> c, Expr x) {
    return add(IntStream.range(0, c.size()).mapToObj(i -> mul(c.get(i), pow(x, i))).toList());
  }

  /** The largest k for which this is a polynomial in x^k. */
  public static int stride(List<Expr> c) {
    int stride = 0;
    for (int i = 1; i < c.size(); i++) {
      stride = c.get(i).isZero() ? stride : ArithmeticUtils.gcd(stride, i);
    }
    return stride;
  }

  public static List<Expr> every(int stride, List<Expr> c) {
    return IntStream.range(0, c.size()).filter(i -> i % stride == 0).mapToObj(c::get).toList();
  }

  public static Expr discriminant(List<Expr> c) {
    return Algebra.expand(sub(pow(c.get(1), 2), mul(num(4), c.get(0), c.get(2))));
  }

  /** One of the two square roots, with the square factors taken out. */
  public static Expr squareRoot(Expr value) {
    Expr outside = ONE;
    for (Expr factor : Algebra.factor(value).factors()) {
      if (factor.exponent() instanceof Num n && n.isInteger()) {
        outside = mul(outside, pow(factor.base(), n.value().intValueExact() / 2));
      }
    }
    Expr inside = cancel(value, pow(outside, 2));
    return mul(outside, Roots.denestedSqrt(inside));
  }

  /** x^n = c: the roots lie on a circle. */
  private static Optional<List<List<Expr>>> binomial(int n, Expr c) {
    Sign sign = Signs.of(c);
    if (!sign.isStrict()) {
      return Optional.empty();
    }
    Expr radius = pow(mul(sign.signum(), c), num(1, n));
    List<List<Expr>> factors = new ArrayList<>();
    for (int k = sign == Sign.POSITIVE ? 0 : 1; k <= n; k += 2) {
      Expr real = mul(radius, cos(mul(num(k, n), PI)));
      factors.add(
          k % n == 0 ? List.of(neg(real), ONE) : List.of(pow(radius, 2), mul(-2, real), ONE));
    }
    return Optional.of(factors);
  }

  /** x^3 + p*x + q: Cardano's formula for one real root, Viete's cosines for three. */
  private static Optional<List<List<Expr>>> cubic(Expr p, Expr q) {
    Expr delta = Algebra.expand(add(div(pow(q, 2), 4), div(pow(p, 3), 27)));
    Sign sign = Signs.of(delta);
    if (sign == Sign.POSITIVE) {
      Expr half = div(q, -2);
      Expr root = add(cubeRoot(add(half, sqrt(delta))), cubeRoot(sub(half, sqrt(delta))));
      return Optional.of(
          List.of(List.of(neg(root), ONE), List.of(add(pow(root, 2), p), root, ONE)));
    }
    if (sign != Sign.NEGATIVE) {
      return Optional.empty();
    }
    Expr radius = sqrt(div(p, -3));
    Expr angle = div(call(Fn.ACOS, div(q, mul(-2, pow(radius, 3)))), 3);
    return Optional.of(
        IntStream.of(0, 2, -2)
            .mapToObj(k -> List.of(mul(num(-2), radius, cos(add(angle, mul(num(k, 3), PI)))), ONE))
            .toList());
  }

  private static Expr cubeRoot(Expr value) {
    Sign known = Signs.of(value);
    Expr sign = known.isKnown() ? num(known.signum()) : sign(value);
    return mul(sign, pow(known.isKnown() ? mul(sign, value) : abs(value), num(1, 3)));
  }

  /** x^4 + p*x^2 + q*x + r as (x^2 + s*x + u)*(x^2 - s*x + v), after Descartes. */
  private static Optional<List<List<Expr>>> quartic(Expr p, Expr q, Expr r, Sym x) {
    Expr gap = Algebra.expand(sub(pow(p, 2), mul(4, r)));
    if (q.isZero() && Signs.isPositive(gap)) {
      Expr root = squareRoot(gap);
      return Optional.of(
          List.of(
              List.of(div(add(p, root), 2), ZERO, ONE), List.of(div(sub(p, root), 2), ZERO, ONE)));
    }
    Sym z = Sym.fresh(x.name(), Sym.Domain.REAL, p, q, r);
    Expr resolvent = polynomial(List.of(neg(pow(q, 2)), gap, mul(2, p), ONE), z);
    List<Expr> squares =
        q.isZero()
            ? List.of(sub(mul(2, sqrt(r)), p))
            : PolynomialRoots.of(resolvent, z).orElse(List.of()).stream()
                .filter(root -> root.imaginary().isZero())
                .map(PolynomialRoots.ComplexRoot::real)
                .toList();
    return squares.stream()
        .filter(Signs::isPositive)
        .min(Comparator.comparingInt(Expr::size))
        .map(
            square -> {
              Expr s = sqrt(square);
              Expr mean = div(add(p, square), 2);
              Expr half = div(q, mul(2, s));
              return List.of(
                  List.of(sub(mean, half), s, ONE), List.of(add(mean, half), neg(s), ONE));
            });
  }
}
