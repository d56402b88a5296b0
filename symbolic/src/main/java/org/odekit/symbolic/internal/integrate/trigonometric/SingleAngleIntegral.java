package org.odekit.symbolic.internal.integrate.trigonometric;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.atan;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sign;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.eval.ComplexValue;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.special.Complex;

/** The integral, by an angle, of a function g of the symbols that stand for its sine and cosine. */
final class SingleAngleIntegral {
  private final Expr g;
  private final boolean hyperbolic;
  private final Expr s;
  private final Expr c;
  private final Expr angle;
  private final IntegralSearch search;
  private final Sym u;

  /** Stands for a sign. */
  private final Sym side;

  /** c^2 is 1 + sign*s^2. */
  private final long sign;

  SingleAngleIntegral(Expr g, Trig.Angle symbols, Expr angle, IntegralSearch search) {
    this.g = g;
    this.hyperbolic = symbols.hyperbolic();
    this.s = symbols.sine();
    this.c = symbols.cosine();
    this.angle = angle;
    this.search = search;
    this.u = Sym.fresh("u", Sym.Domain.REAL, g, angle);
    this.side = Sym.fresh("k", Sym.Domain.REAL, g, angle);
    this.sign = hyperbolic ? 1 : -1;
  }

  private Expr bySine() {
    return div(g.substitute(s, u), c);
  }

  private Expr byCosine() {
    return div(g.substitute(c, u), mul(sign, s));
  }

  /** The results of u = sin and u = cos, where g is odd in the other. */
  Stream<Antiderivative> bySineOrCosine() {
    return Stream.of(
            without(c, add(ONE, mul(sign, pow(u, 2))), bySine())
                .flatMap(h -> search.substituting(u, Trig.sine(hyperbolic, angle), h)),
            without(s, mul(sign, sub(pow(u, 2), ONE)), byCosine())
                .flatMap(h -> search.substituting(u, Trig.cosine(hyperbolic, angle), h)))
        .flatMap(Optional::stream);
  }

  Optional<Antiderivative> integrate() {
    Expr secantSquared = sub(ONE, mul(sign, pow(u, 2)));
    Expr byTangent = div(g.substitute(s, mul(u, c)), secantSquared);
    Optional<Antiderivative> best =
        Stream.concat(
                bySineOrCosine(),
                without(c, pow(secantSquared, -1), byTangent)
                    .flatMap(h -> byTangentOf(angle, h, ONE))
                    .stream())
            .min(Comparator.comparingInt(one -> Size.of(one.value())));
    if (Algebra.isRational(g, s) && Algebra.isRational(g, c)) {
      return best.or(() -> halfAngle(secantSquared));
    }
    // Under a root, an odd power of the cosine is a root too, with a sign that is constant
    // piecewise.
    return best.or(
            () ->
                g.freeOf(c)
                    ? withRoot(s, c, bySine())
                    : g.freeOf(s) ? withRoot(c, s, byCosine()) : Optional.empty())
        .or(
            () -> {
              Expr size = pow(secantSquared, num(-1, 2));
              Expr signed = hyperbolic ? ONE : side;
              return byTangentOf(angle, withSigned(byTangent, c, size), signed)
                  .map(
                      one ->
                          one.undoing(
                              value ->
                                  value.substitute(side, sign(Trig.cosine(hyperbolic, angle)))));
            })
        .or(() -> halfAngle(secantSquared))
        .or(() -> withRoot(s, c, bySine()));
  }

  /** u is one of the two functions, and the other is ± a root. */
  private Optional<Antiderivative> withRoot(Expr own, Expr other, Expr h) {
    boolean sine = own.equals(s);
    Expr size =
        !hyperbolic
            ? mul(sqrt(sub(ONE, u)), sqrt(add(ONE, u)))
            : sine ? sqrt(add(pow(u, 2), ONE)) : mul(sqrt(sub(u, ONE)), sqrt(add(u, ONE)));
    Expr joined =
        g.any(
                node ->
                    node.exponent().coefficient().denominator().equals(BigInteger.TWO)
                        && node.base() instanceof Add)
            ? size
            : sqrt(Algebra.expand(pow(size, 2)));
    Expr meaning = sine ? Trig.sine(hyperbolic, angle) : Trig.cosine(hyperbolic, angle);
    Expr partner = sine ? Trig.cosine(hyperbolic, angle) : Trig.sine(hyperbolic, angle);
    return search.substituting(
        u,
        meaning,
        withSigned(h, other, joined),
        value ->
            Algebra.expand(value.substitute(side, div(partner, joined))).substitute(u, meaning));
  }

  /** Writes a symbol as its size times its sign. */
  private Expr withSigned(Expr value, Expr symbol, Expr size) {
    Expr split =
        value.transform(
            node ->
                node.is(Fn.ABS) && node.args().get(0) instanceof Mul product
                    ? product.map(Exprs::abs)
                    : node);
    return Algebra.together(inKernels(symbol, Algebra.expand(pow(size, 2)), split))
        .substitute(symbol, Facts.isPositive(symbol) ? size : mul(side, size))
        .transform(
            node ->
                node instanceof Pow && node.base().equals(side) && node.exponent().isInteger()
                    ? (node.exponent().coefficient().isEven() ? ONE : side)
                    : node);
  }

  private Optional<Antiderivative> halfAngle(Expr secantSquared) {
    Expr inverse = pow(secantSquared, -1);
    Expr h =
        mul(
            TWO,
            inverse,
            g.substitute(
                Map.of(s, mul(TWO, u, inverse), c, mul(add(ONE, mul(sign, pow(u, 2))), inverse))));
    return byTangentOf(
            div(angle, 2),
            Algebra.isRational(h, u)
                ? Algebra.factor(h)
                : h.transform(
                    node -> Kernels.isArithmetic(node) ? node : node.map(Algebra::factor)),
            ONE)
        .map(found -> found.map(this::inWholeAngle));
  }

  /**
   * The terms that are rational in the half angle's tangent, in the sine and cosine if that is
   * shorter.
   */
  private Expr inWholeAngle(Expr value) {
    Expr tangent = call(hyperbolic ? Fn.TANH : Fn.TAN, div(angle, 2));
    Expr rational =
        add(
            value.terms().stream()
                .filter(term -> term.has(tangent) && Algebra.isRational(term, tangent))
                .toList());
    Expr whole =
        Simplify.simplify(
            rational.substitute(
                tangent,
                div(Trig.sine(hyperbolic, angle), add(ONE, Trig.cosine(hyperbolic, angle)))));
    return add(sub(value, rational), Size.shortest(whole, rational));
  }

  /** The angle itself replaces atan(u), and the secant replaces the root of its square. */
  private Optional<Antiderivative> byTangentOf(Expr half, Expr h, Expr signed) {
    Expr tangent = call(hyperbolic ? Fn.TANH : Fn.TAN, half);
    Expr cosine = Trig.cosine(hyperbolic, half);
    Expr secantSquared = sub(ONE, mul(sign, pow(u, 2)));
    Expr size = signed.isOne() ? abs(cosine) : mul(signed, cosine);
    Map<Expr, Expr> whole =
        hyperbolic
            ? Map.of(
                ln(abs(div(add(u, ONE), sub(u, ONE)))),
                mul(2, half),
                ln(abs(div(sub(u, ONE), add(u, ONE)))),
                mul(-2, half))
            : Map.of(
                atan(u),
                half,
                ln(secantSquared),
                mul(-2, ln(abs(cosine))),
                ln(abs(div(add(u, ONE), sub(u, ONE)))),
                call(Fn.ATANH, sin(mul(2, half))),
                ln(abs(div(sub(u, ONE), add(u, ONE)))),
                neg(call(Fn.ATANH, sin(mul(2, half)))));
    return search.substituting(
        u,
        tangent,
        h,
        value ->
            value
                .substitute(whole)
                .transform(
                    node ->
                        node instanceof Pow
                                && node.base().equals(secantSquared)
                                && mul(2, node.exponent()).isInteger()
                            ? pow(size, mul(-2, node.exponent()))
                            : node)
                .substitute(u, tangent));
  }

  /** The value free of a symbol whose square is known, if it is even in that symbol. */
  private Optional<Expr> without(Expr symbol, Expr square, Expr value) {
    if (!isEven(symbol, value)) {
      return Optional.empty();
    }
    Expr reduced = reduced(symbol, square, inKernels(symbol, square, value));
    return reduced.has(symbol) ? Optional.empty() : Optional.of(reduced);
  }

  /** A test at one point saves most of the algebra. */
  private static boolean isEven(Expr symbol, Expr value) {
    Complex[] at = new Complex[2];
    for (int i = 0; i < 2; i++) {
      double own = i == 0 ? 0.61 : -0.61;
      at[i] =
          ComplexValue.of(
              value,
              other ->
                  Complex.of(other.equals(symbol) ? own : 0.7 + other.hashCode() % 89 / 400.0));
    }
    return !(at[0].minus(at[1]).abs() > 1e-9 * at[0].abs());
  }

  private Expr inKernels(Expr symbol, Expr square, Expr value) {
    return Kernels.mapKernels(
        value,
        kernel -> {
          if (kernel.is(Fn.ABS) && kernel.args().get(0).equals(symbol)) {
            return div(sqrt(Algebra.numerator(square)), sqrt(Algebra.denominator(square)));
          }
          return kernel.map(
              arg ->
                  arg.has(symbol) ? reduced(symbol, square, inKernels(symbol, square, arg)) : arg);
        });
  }

  private static Expr reduced(Expr symbol, Expr square, Expr value) {
    Expr direct =
        value.transform(
            node ->
                node instanceof Pow
                        && node.base().equals(symbol)
                        && node.exponent() instanceof Num n
                        && n.value().isEven()
                    ? pow(square, div(n, 2))
                    : node);
    if (direct.freeOf(symbol)) {
      return direct instanceof Add && Kernels.outermost(direct).isEmpty()
          ? Algebra.cancel(direct)
          : direct;
    }
    Kernels kernels = Kernels.of(value);
    kernels.declareSquare(symbol, square);
    Fraction fraction = kernels.fraction(value);
    return kernels.factored(kernels.field().reduce(fraction));
  }
}
