package org.odekit.symbolic.internal.definite.method;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.atan;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sign;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.definite.method.DefiniteMethod.Candidate;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.limit.Limits;
import org.odekit.symbolic.internal.limit.Side;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * The integrals of u^(s - 1)*kernel over the positive numbers, with the strips where they converge.
 */
final class MellinTable {
  private MellinTable() {}

  static Optional<Candidate> of(Expr kernel, Sym u, Expr s) {
    if (kernel.isOne()) {
      // The halves below and above 1 continue to 1/s and -1/s.
      return Optional.of(Candidate.of(ZERO, FALSE));
    }
    // With v = u^k, the kernel may become one of those below.
    List<Expr> powers =
        Stream.concat(
                kernel.find(n -> n instanceof Pow && n.base().equals(u)).stream()
                    .map(Expr::exponent),
                Stream.of(ONE))
            .filter(k -> k.freeOf(u) && Signs.of(k).isStrict())
            .toList();
    for (Expr k : powers) {
      Expr inV = kernel.substitute(u, pow(u, div(ONE, k)));
      Expr t = Algebra.expand(div(s, k));
      Optional<Candidate> found =
          dampedWave(inV, u, t)
              .or(() -> binomial(inV, u, t))
              .or(() -> DampedBinomial.of(inV, u, t))
              .or(() -> trinomial(inV, u, t))
              .or(() -> geometric(inV, u, t))
              .or(() -> bessel(inV, u, t));
      if (found.isPresent()) {
        return found.map(candidate -> candidate.map(value -> div(value, abs(k))));
      }
    }
    return byParts(kernel, u, s);
  }

  private static Expr gamma(Expr value) {
    return call(Fn.GAMMA, Algebra.expand(value));
  }

  private static Expr below(Expr low, Expr high) {
    return call(Fn.LT, low, high);
  }

  /** The constant and the slope; a constant has slope zero. */
  static Optional<List<Expr>> linear(Expr value, Sym u) {
    return Algebra.coefficients(value, u)
        .filter(c -> c.size() <= 2)
        .map(c -> c.size() == 2 ? c : List.of(c.get(0), ZERO));
  }

  /** exp(-a*u) times a sine or cosine: Euler's integral with a complex rate. */
  private static Optional<Candidate> dampedWave(Expr kernel, Sym u, Expr s) {
    Expr decay = kernel.factors().stream().filter(v -> v.is(Fn.EXP)).findFirst().orElse(ONE);
    Expr wave = div(kernel, decay);
    Optional<List<Expr>> exponent = linear(decay.isOne() ? ZERO : decay.args().get(0), u);
    if (exponent.isEmpty()) {
      return wave.isOne() ? twoSided(decay.args().get(0), u, s) : Optional.empty();
    }
    Expr a = neg(exponent.get().get(1));
    Expr size = mul(exp(exponent.get().get(0)), gamma(s));
    if (wave.isOne()) {
      return Optional.of(Candidate.of(mul(size, pow(a, neg(s))), below(ZERO, a), below(ZERO, s)));
    }
    if (!wave.is(Fn.SIN) && !wave.is(Fn.COS)) {
      return Optional.empty();
    }
    return linear(wave.args().get(0), u)
        .map(
            c -> {
              Expr b = c.get(1);
              Expr turn = a.isZero() ? mul(HALF, PI, sign(b)) : atan(div(b, a));
              Expr modulus = pow(sqrt(add(pow(a, 2), pow(b, 2))), neg(s));
              return Candidate.of(
                  mul(
                      size,
                      modulus,
                      wave.with(List.of(Algebra.expand(add(mul(s, turn), c.get(0)))))),
                  below(wave.substitute(u, ZERO).isZero() ? MINUS_ONE : ZERO, s),
                  a.isZero() ? below(s, ONE) : below(ZERO, a));
            });
  }

  /** exp(-a*u - b/u), which gives a Bessel function. */
  private static Optional<Candidate> twoSided(Expr exponent, Sym u, Expr s) {
    return Algebra.coefficients(mul(exponent, neg(u)), u)
        .filter(c -> c.size() == 3 && Signs.isPositive(c.get(0)) && Signs.isPositive(c.get(2)))
        .map(
            c -> {
              Expr z = mul(2, sqrt(mul(c.get(0), c.get(2))));
              Expr scale = mul(TWO, exp(neg(c.get(1))), pow(div(c.get(0), c.get(2)), div(s, 2)));
              return Candidate.of(mul(scale, call(Fn.BESSELK, s, z)));
            });
  }

  /** (a + b*u)^(-p): the beta function, which for a whole p reflects to a cosecant. */
  private static Optional<Candidate> binomial(Expr kernel, Sym u, Expr s) {
    Expr p = neg(kernel.exponent());
    Optional<List<Expr>> pole =
        linear(kernel.base(), u)
            .filter(c -> p.isOne() && Signs.isPositive(neg(div(c.get(0), c.get(1)))));
    if (pole.isPresent()) {
      // A principal value, for a pole that other terms must cancel.
      Expr place = neg(div(pole.get().get(0), pole.get().get(1)));
      Expr angle = Algebra.expand(mul(PI, s));
      return Optional.of(
          Candidate.of(
              div(mul(PI, pow(place, s), cos(angle)), mul(pole.get().get(0), sin(angle))),
              below(ZERO, s),
              below(s, ONE)));
    }
    return linear(kernel.base(), u)
        .filter(c -> p.freeOf(u) && Signs.isPositive(div(c.get(0), c.get(1))))
        .map(
            c -> {
              Expr beta = mul(gamma(s), gamma(sub(p, s)));
              if (p instanceof Num n && n.value().isInt() && n.value().signum() > 0) {
                beta = div(PI, sin(Algebra.expand(mul(PI, s))));
                for (int j = 1; j < n.value().intValueExact(); j++) {
                  beta = mul(beta, sub(num(j), s));
                }
              }
              Expr scale = mul(pow(c.get(0), neg(p)), pow(div(c.get(0), c.get(1)), s));
              return Candidate.of(div(mul(scale, beta), gamma(p)), below(ZERO, s), below(s, p));
            });
  }

  /** One over a quadratic with complex roots, by the residues inside a keyhole contour. */
  private static Optional<Candidate> trinomial(Expr kernel, Sym u, Expr s) {
    return Algebra.coefficients(div(ONE, kernel), u)
        .filter(
            c -> c.size() == 3 && !c.get(1).isZero() && Signs.isPositive(div(c.get(0), c.get(2))))
        .map(
            c -> {
              Expr radius = sqrt(div(c.get(0), c.get(2)));
              Expr cosine = div(c.get(1), mul(TWO, c.get(2), radius));
              Expr angle = call(Fn.ACOS, cosine);
              Expr top = mul(PI, pow(radius, s), sin(Algebra.expand(mul(sub(ONE, s), angle))));
              Expr bottom = mul(c.get(0), sin(angle), sin(Algebra.expand(mul(PI, s))));
              return Candidate.of(
                  div(top, bottom), below(pow(cosine, 2), ONE), below(ZERO, s), below(s, TWO));
            });
  }

  /** A rational function of t = exp(-a*u), as a series in t: its sums are polylogarithms. */
  private static Optional<Candidate> geometric(Expr kernel, Sym u, Expr s) {
    List<Expr> exponentials = List.copyOf(kernel.find(node -> node.is(Fn.EXP) && node.has(u)));
    List<Expr> rates =
        exponentials.stream().map(e -> Algebra.cancel(div(e.args().get(0), u))).toList();
    if (rates.isEmpty()
        || rates.stream()
            .anyMatch(rate -> rate.has(u) || !(div(rate, rates.get(0)) instanceof Num))) {
      return Optional.empty();
    }
    Rational step = rates.stream().map(Expr::coefficient).reduce(Rational.ZERO, Rational::gcd);
    Expr a = mul(step, rates.get(0).withoutCoefficient());
    Sym t = Sym.fresh("t", Sym.Domain.POSITIVE, kernel, s);
    Expr rational = kernel.substitute(u, div(neg(ln(t)), a));
    if (!Facts.isPositive(a) || !Algebra.isRational(rational, t)) {
      return Optional.empty();
    }
    Expr sum = ZERO;
    int poleAtOne = 0;
    for (Expr part : Algebra.apart(rational, t).terms()) {
      Expr power = mul(part.factors().stream().filter(factor -> factor.has(t)).toList());
      Optional<List<Expr>> base = linear(power.base(), t);
      int m = -power.exponent().coefficient().intValueExact();
      if (base.isEmpty() || (m > 0 && base.get().get(0).isZero())) {
        return Optional.empty();
      }
      if (m > 0) {
        Expr ratio = neg(div(base.get().get(1), base.get().get(0)));
        sum = add(sum, mul(part.substitute(t, ZERO), binomialSeries(m, ratio, s, t)));
        poleAtOne = ratio.isOne() ? Math.max(m, poleAtOne) : poleAtOne;
      } else if (power.has(t)) {
        sum = add(sum, mul(div(part, power), pow(num(-m), neg(s))));
      }
    }
    boolean decays = Algebra.cancel(rational).substitute(t, ZERO).isZero();
    return Optional.of(
        Candidate.of(
            mul(gamma(s), pow(a, neg(s)), sum), below(num(poleAtOne), s), decays ? TRUE : FALSE));
  }

  /** The sum over n > 0 of 1/n^s times the coefficient of t^n in (1 - ratio*t)^(-m). */
  private static Expr binomialSeries(int m, Expr ratio, Expr s, Sym n) {
    Expr coefficient = ONE;
    for (int j = 1; j < m; j++) {
      coefficient = mul(coefficient, add(ONE, div(n, j)));
    }
    List<Expr> c = Algebra.coefficients(coefficient, n).orElseThrow();
    return add(
        IntStream.range(0, m)
            .mapToObj(j -> mul(c.get(j), call(Fn.POLYLOG, sub(s, num(j)), ratio)))
            .toList());
  }

  private static Optional<Candidate> bessel(Expr kernel, Sym u, Expr s) {
    if (!kernel.is(Fn.BESSELJ) && !kernel.is(Fn.BESSELK)) {
      return Optional.empty();
    }
    Expr order = kernel.args().get(0);
    Expr b = div(kernel.args().get(1), u);
    if (order.has(u) || b.has(u) || !Signs.isPositive(b)) {
      return Optional.empty();
    }
    Expr common = mul(HALF, pow(div(TWO, b), s), gamma(div(add(s, order), 2)));
    Expr half = div(sub(s, order), 2);
    return Optional.of(
        kernel.is(Fn.BESSELK)
            ? Candidate.of(mul(HALF, common, gamma(half)), below(abs(order), s))
            : Candidate.of(
                div(common, gamma(sub(ONE, half))), below(neg(order), s), below(s, num(3, 2))));
  }

  /** A function with a simpler derivative, which vanishes at one end. */
  private static Optional<Candidate> byParts(Expr kernel, Sym u, Expr s) {
    if (!(kernel instanceof Call call)
        || !List.of(Fn.LN, Fn.ATAN, Fn.ACOT, Fn.ERF, Fn.ERFC, Fn.EI, Fn.SI, Fn.CI)
            .contains(call.fn())) {
      return Optional.empty();
    }
    boolean fades = Limits.of(kernel, u, INF, Side.LEFT).result().filter(Expr::isZero).isPresent();
    Expr slope = Algebra.factor(Derivative.of(kernel, u));
    return MellinTransform.transform(mul(slope, pow(u, s)), u)
        .map(
            found ->
                found
                    .map(value -> neg(div(value, s)))
                    .plus(Candidate.of(ZERO, fades ? below(ZERO, s) : below(s, ZERO))));
  }
}
