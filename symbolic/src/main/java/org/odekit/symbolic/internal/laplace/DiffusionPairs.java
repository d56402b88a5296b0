package org.odekit.symbolic.internal.laplace;

import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Inverts R(q)*exp(-d*q), with R rational in q = sqrt(s + c), as such transforms arise from
 * diffusion. Partial fractions in q lead to the one pair for exp(-d*q)/(q + b), and to its
 * derivatives by b and by d.
 */
final class DiffusionPairs {
  private static final Sym Q = Sym.positive("(root)");
  private static final Sym DEPTH = Sym.positive("(depth)");
  private static final Sym OFFSET = Sym.real("(offset)");

  private final Sym t;
  private final Expr depth;

  private DiffusionPairs(Sym t, Expr depth) {
    this.t = t;
    this.depth = depth;
  }

  static Optional<Expr> inverse(Expr shape, Sym s, Sym t) {
    List<Expr> radicands =
        shape.find(n -> n.has(s) && !n.exponent().isInteger()).stream()
            .map(Expr::base)
            .distinct()
            .toList();
    List<Expr> c =
        radicands.size() == 1
            ? Algebra.coefficients(radicands.get(0), s).orElse(List.of())
            : List.of();
    if (c.size() != 2 || !Facts.isPositive(c.get(1))) {
      return Optional.empty();
    }
    Expr shift = div(c.get(0), c.get(1));
    Expr inQ =
        shape
            .substitute(s, sub(pow(Q, 2), shift))
            .transform(
                n -> n.exponent().isInteger() ? n : pow(Algebra.expand(n.base()), n.exponent()));
    Expr decay = mul(inQ.factors().stream().filter(f -> f.is(Fn.EXP)).toList());
    Expr depth = Algebra.cancel(neg(div(Derivative.of(decay, Q), decay)));
    Expr rational = mul(div(inQ, decay), decay.substitute(Q, ZERO));
    if (depth.has(Q) || !Facts.isNonNegative(depth) || !Algebra.isRational(rational, Q)) {
      return Optional.empty();
    }
    DiffusionPairs pairs = new DiffusionPairs(t, depth);
    Optional<Expr> sum = Optional.of(ZERO);
    for (Expr term : Algebra.apart(rational, Q).terms()) {
      sum = sum.flatMap(known -> pairs.ofFraction(term).map(part -> add(known, part)));
    }
    return sum.map(
        f -> Algebra.expand(mul(paired(f.substitute(DEPTH, depth)), exp(neg(mul(shift, t))))));
  }

  /** erfc(u) and erfc(-u) together are shorter in erf(u). */
  private static Expr paired(Expr f) {
    return f.transform(
        n -> n.is(Fn.ERFC) && f.has(n.map(Exprs::neg)) ? sub(ONE, call(Fn.ERF, n.args())) : n);
  }

  private Optional<Expr> ofFraction(Expr term) {
    Expr below =
        mul(term.factors().stream().filter(f -> f.has(Q) && looksNegative(f.exponent())).toList());
    List<Expr> top = Algebra.coefficients(div(term, below), Q).orElseThrow();
    if (below.isOne()) {
      // Without a depth, a power of q does not vanish as s grows.
      return depth.isZero()
          ? Optional.empty()
          : Optional.of(times(top, times(List.of(ZERO, ONE), pole(ZERO, 1))));
    }
    List<Expr> c = Algebra.coefficients(below.base(), Q).orElse(List.of());
    int order = -below.exponent().coefficient().intValueExact();
    if (c.size() == 2) {
      return Optional.of(
          div(times(top, pole(div(c.get(0), c.get(1)), order)), pow(c.get(1), order)));
    }
    return c.size() == 3 && order == 1 && c.get(1).isZero()
        ? ofSquare(
            div(top.get(0), c.get(2)),
            top.size() > 1 ? div(top.get(1), c.get(2)) : ZERO,
            div(c.get(0), c.get(2)))
        : Optional.empty();
  }

  /** For (even + odd*q)/(q^2 + w). */
  private Optional<Expr> ofSquare(Expr even, Expr odd, Expr w) {
    Sign sign = Signs.of(w);
    Expr b = sqrt(mul(sign == Sign.NEGATIVE ? -1 : 1, w));
    if (sign == Sign.NEGATIVE) {
      return Optional.of(
          div(
              add(
                  mul(sub(odd, div(even, b)), pole(b, 1)),
                  mul(add(odd, div(even, b)), pole(neg(b), 1))),
              2));
    }
    Expr decay = exp(neg(mul(w, t)));
    return sign == Sign.POSITIVE && depth.isZero()
        ? Optional.of(
            add(
                mul(even, decay),
                mul(odd, sub(pole(ZERO, 1), mul(b, decay, call(Fn.ERFI, mul(b, sqrt(t))))))))
        : Optional.empty();
  }

  /** Each factor q is -d/dd. */
  private static Expr times(List<Expr> polynomial, Expr inverse) {
    return add(
        IntStream.range(0, polynomial.size())
            .mapToObj(
                k -> mul(polynomial.get(k), pow(MINUS_ONE, k), Derivative.of(inverse, DEPTH, k)))
            .toList());
  }

  /** The inverse of exp(-d*q)/(q + b)^order, for any real b. */
  private Expr pole(Expr b, int order) {
    Expr simple =
        sub(
            div(exp(div(pow(DEPTH, 2), mul(-4, t))), sqrt(mul(PI, t))),
            mul(
                OFFSET,
                exp(add(mul(OFFSET, DEPTH), mul(pow(OFFSET, 2), t))),
                call(Fn.ERFC, add(div(DEPTH, mul(2, sqrt(t))), mul(OFFSET, sqrt(t))))));
    return div(
            mul(pow(MINUS_ONE, order - 1), Derivative.of(simple, OFFSET, order - 1)),
            call(Fn.GAMMA, num(order)))
        .transform(n -> n.is(Fn.EXP) ? n.map(Algebra::expand) : n)
        .substitute(OFFSET, b);
  }
}
