package org.odekit.symbolic.internal.integrate.special;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.atan;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.integrate.form.LinearForm;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.number.Rational;

/**
 * A polynomial in sines and cosines times an odd power of the square root of w = a + b*cos(t) +
 * c*sin(t), which includes a + b*sin(t/2)^2. A recurrence leads to Legendre's F and E.
 */
public final class EllipticAngleRule implements IntegrationRule {
  private static final int LARGEST_MULTIPLE = 24;

  /** w = mean + amplitude*cos(angle - phase). */
  private record Sinusoid(Expr mean, Expr amplitude, Expr angle, Expr phase) {
    Expr peak() {
      return add(mean, amplitude);
    }

    Expr fromPeak() {
      return sub(angle, phase);
    }
  }

  @Override
  public Optional<Antiderivative> integrate(Expr given, Sym x, IntegralSearch search) {
    if (!given.any(Trig::isTrig)) {
      return Optional.empty();
    }
    Expr f = mul(given.factors().stream().map(EllipticAngleRule::withoutSecant).toList());
    FactorSplit parts = FactorSplit.by(f, factor -> !factor.exponent().isInteger());
    Expr root = parts.varying();
    if (!(root.exponent() instanceof Num power) || !power.value().add(Rational.HALF).isInteger()) {
      return Optional.empty();
    }
    Sym w = Sym.fresh("w", Sym.Domain.POSITIVE, f);
    Sym sine = Sym.fresh("s", Sym.Domain.REAL, f);
    return sinusoid(root.base(), x)
        .filter(
            wave ->
                !Facts.isNonPositive(wave.peak())
                    && !Algebra.isZero(sub(pow(wave.mean, 2), pow(wave.amplitude, 2))))
        .flatMap(
            wave ->
                inPowers(parts.constant(), wave, x, w, sine)
                    .flatMap(sum -> reduce(mul(sum, pow(w, power)), wave, w, sine))
                    .map(
                        value ->
                            div(
                                value.substitute(
                                    Map.of(
                                        w,
                                        root.base(),
                                        sine,
                                        div(
                                            neg(Derivative.of(root.base(), x)),
                                            mul(wave.amplitude, Derivative.of(wave.angle, x))))),
                                Derivative.of(wave.angle, x)))
                    .map(
                        value ->
                            Antiderivative.of(
                                    "special",
                                    "By reduction to the elliptic integrals",
                                    given,
                                    x,
                                    value)
                                .assuming(List.of(call(Fn.GT, wave.peak(), ZERO)))));
  }

  private static Expr withoutSecant(Expr factor) {
    return factor.base().is(Fn.SEC) || factor.base().is(Fn.CSC)
        ? pow(Trig.toSinCos(pow(factor.base(), -1)), neg(factor.exponent()))
        : factor;
  }

  private static Optional<Sinusoid> sinusoid(Expr value, Sym x) {
    Map<Expr, Expr> terms = new LinkedHashMap<>(Algebra.byFactorsIn(Trig.reduce(value), x));
    Expr mean = Objects.requireNonNullElse(terms.remove(ONE), ZERO);
    if (terms.isEmpty() || !terms.keySet().stream().allMatch(EllipticAngleRule::isCircularWave)) {
      return Optional.empty();
    }
    Expr angle = terms.keySet().iterator().next().args().get(0);
    Expr b = Objects.requireNonNullElse(terms.remove(cos(angle)), ZERO);
    Expr c = Objects.requireNonNullElse(terms.remove(sin(angle)), ZERO);
    if (!terms.isEmpty() || LinearForm.of(angle, x).isEmpty()) {
      return Optional.empty();
    }
    Expr phase = b.isZero() ? div(PI, 2) : atan(div(c, b));
    Expr amplitude = b.isZero() ? c : mul(b, sqrt(add(ONE, pow(div(c, b), 2))));
    return Optional.of(
        Facts.isPositive(add(mean, amplitude)) || !Facts.isNegative(amplitude)
            ? new Sinusoid(mean, amplitude, angle, phase)
            : new Sinusoid(mean, neg(amplitude), angle, add(phase, PI)));
  }

  private static boolean isCircularWave(Expr node) {
    return node.is(Fn.SIN) || node.is(Fn.COS);
  }

  /** As a polynomial in w and in the sine of the angle from the peak, linear in that sine. */
  private static Optional<Expr> inPowers(Expr polynomial, Sinusoid wave, Sym x, Sym w, Sym sine) {
    Expr cosine = div(sub(w, wave.mean), wave.amplitude);
    Trig.Angle angle = new Trig.Angle(false, sine, cosine).plus(Trig.Angle.of(false, wave.phase));
    Expr sum =
        Trig.reduce(polynomial)
            .transform(
                node ->
                    isCircularWave(node)
                            && Algebra.cancel(div(node.args().get(0), wave.angle)) instanceof Num n
                            && n.isInteger()
                            && n.value().abs().compareTo(Rational.of(LARGEST_MULTIPLE)) <= 0
                        ? ofMultiple((Call) node, angle.times(n.value().intValueExact()))
                        : node);
    if (sum.has(x)) {
      return Optional.empty();
    }
    return Algebra.coefficients(sum, sine)
        .map(
            c ->
                add(
                    IntStream.range(0, c.size())
                        .mapToObj(
                            k ->
                                mul(
                                    c.get(k),
                                    pow(sine, k % 2),
                                    pow(sub(ONE, pow(cosine, 2)), k / 2)))
                        .toList()));
  }

  private static Expr ofMultiple(Call wave, Trig.Angle multiple) {
    return Trig.ratio(wave.fn(), multiple.sine(), multiple.cosine());
  }

  /** The integral by the angle. Empty if all is odd in the sine, and so left to substitution. */
  private static Optional<Expr> reduce(Expr sum, Sinusoid wave, Sym w, Sym sine) {
    NavigableMap<Rational, Expr> even = new TreeMap<>();
    Expr value = ZERO;
    for (Expr term : Algebra.expand(sum).terms()) {
      FactorSplit parts = FactorSplit.of(term, w);
      Rational p = parts.varying().exponent().coefficient();
      if (!parts.varying().base().equals(w)) {
        return Optional.empty();
      } else if (term.has(sine)) {
        value = sub(value, div(mul(term, w), mul(sine, wave.amplitude, num(p.add(Rational.ONE)))));
      } else {
        even.merge(p, parts.constant(), Exprs::add);
      }
    }
    if (even.isEmpty()) {
      return Optional.empty();
    }
    Rational low = Rational.HALF.negate();
    while (even.lastKey().compareTo(Rational.HALF) > 0) {
      value = add(value, eliminate(even, 1, wave, w, sine));
    }
    while (even.firstKey().compareTo(low) < 0) {
      value = add(value, eliminate(even, -1, wave, w, sine));
    }
    Expr phi = div(wave.fromPeak(), 2);
    Expr m = div(mul(2, wave.amplitude), wave.peak());
    Expr first =
        div(mul(even.getOrDefault(low, ZERO), call(Fn.ELLIPTICF, phi, m)), sqrt(wave.peak()));
    Expr second =
        mul(even.getOrDefault(Rational.HALF, ZERO), call(Fn.ELLIPTICE, phi, m), sqrt(wave.peak()));
    return Optional.of(add(value, mul(2, first), mul(2, second)));
  }

  /**
   * Removes the highest (end 1) or the lowest (end -1) power, and returns the integrated part. The
   * derivative of b*sin*w^p is (p + 1)*w^(p + 1) - a*(2*p + 1)*w^p + p*(a^2 - b^2)*w^(p - 1).
   */
  private static Expr eliminate(
      NavigableMap<Rational, Expr> powers, int end, Sinusoid wave, Sym w, Sym sine) {
    Map.Entry<Rational, Expr> outer = end > 0 ? powers.pollLastEntry() : powers.pollFirstEntry();
    Rational p = outer.getKey().subtract(Rational.of(end));
    Expr above = num(p.add(Rational.ONE));
    Expr below = mul(p, sub(pow(wave.mean, 2), pow(wave.amplitude, 2)));
    Expr weight = Algebra.cancel(div(outer.getValue(), end > 0 ? above : below));
    powers.merge(p, mul(weight, wave.mean, add(above, num(p))), Exprs::add);
    powers.merge(
        p.subtract(Rational.of(end)), neg(mul(weight, end > 0 ? below : above)), Exprs::add);
    return mul(weight, wave.amplitude, sine, pow(w, p));
  }
}
