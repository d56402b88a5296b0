package org.odekit.symbolic.internal.definite.method;

import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.definite.interval.DefiniteIntegral;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.integrate.form.LaurentPolynomial;
import org.odekit.symbolic.internal.integrate.form.LinearForm;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.realform.RealForm;
import org.odekit.symbolic.internal.solve.sign.Numbers;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * The mean of waves times the exponential, sine or logarithm of a wave. With z = exp(i*w*x), it is
 * the constant term of a Laurent series: a Bessel function, or a term of the logarithm's series.
 */
public final class FourierCoefficient implements DefiniteMethod {
  private static final Sym Z = new Sym("(z)", Sym.Domain.COMPLEX);

  /** constant + rising*z^step + falling/z^step. */
  private record Harmonic(Expr constant, Expr rising, Expr falling, int step) {
    static Optional<Harmonic> of(Expr value) {
      return LaurentPolynomial.of(value, Z)
          .flatMap(
              p -> {
                int step = Math.max(1, Math.max(p.highest(), -p.lowest()));
                boolean single =
                    IntStream.range(1, step)
                        .allMatch(k -> p.coefficient(k).isZero() && p.coefficient(-k).isZero());
                return single
                    ? Optional.of(
                        new Harmonic(
                            p.coefficient(0), p.coefficient(step), p.coefficient(-step), step))
                    : Optional.empty();
              });
    }

    /** The first coefficient to the power j, or the second to the power -j. */
    Expr power(int j) {
      return pow(j < 0 ? falling : rising, Math.abs(j));
    }

    Expr product() {
      return Simplify.simplify(Algebra.expand(mul(rising, falling)));
    }
  }

  @Override
  public String name() {
    return "a Fourier series";
  }

  @Override
  public Optional<Candidate> integrate(DefiniteIntegral given) {
    DefiniteIntegral integral = given.isFinite() ? byAngle(given) : given;
    Expr f = integral.f();
    Sym x = integral.x();
    List<Expr> rates =
        f.find(node -> node.is(Fn.SIN) || node.is(Fn.COS)).stream()
            .flatMap(wave -> LinearForm.of(wave.args().get(0), x).stream())
            .map(LinearForm::slope)
            .toList();
    boolean nested =
        f.any(
            node ->
                (node.is(Fn.EXP) || node.is(Fn.LN) || Trig.isWave(node))
                    && node.args().get(0).any(inner -> Trig.isWave(inner) && inner.has(x)));
    if (!integral.isFinite()
        || !nested
        || rates.isEmpty()
        || !rates.stream().allMatch(rate -> div(rate, rates.get(0)) instanceof Num)
        || !showsItsMean(integral)) {
      return Optional.empty();
    }
    Expr w =
        mul(
            rates.stream().map(Expr::coefficient).reduce(Rational.ZERO, Rational::gcd),
            rates.get(0).withoutCoefficient());
    Optional<Candidate> total = Optional.of(Candidate.of(ZERO));
    for (Expr term : Algebra.expand(f.transform(node -> inPowers(node, x, w))).terms()) {
      total =
          total.flatMap(sum -> term.has(x) ? Optional.empty() : constantTerm(term).map(sum::plus));
    }
    return total.flatMap(
        mean ->
            RealForm.realPart(
                    mul(sub(integral.upper(), integral.lower()), mean.value()), mean.conditions())
                .map(value -> mean.map(old -> value)));
  }

  /** x = b*sin(t), if the interval ends at b and the integrand has a root of b^2 - x^2. */
  private static DefiniteIntegral byAngle(DefiniteIntegral integral) {
    Sym x = integral.x();
    Expr b = integral.upper();
    Expr gap = sub(pow(b, 2), pow(x, 2));
    if (!Facts.isPositive(b)
        || !integral.f().any(node -> node instanceof Pow && node.base().equals(gap))
        || !(integral.lower().isZero() || integral.lower().equals(neg(b)))) {
      return integral;
    }
    Sym cosine = Sym.positive("(cosine)");
    Expr f =
        mul(
            b,
            cosine,
            integral.f().substitute(Map.of(gap, pow(mul(b, cosine), 2), x, mul(b, sin(x)))));
    return integral.of(
        f.substitute(cosine, cos(x)), div(mul(integral.lower(), PI), mul(2, b)), div(PI, 2));
  }

  /** Whether shifts or reflections of the interval repeat the integrand over the whole line. */
  private static boolean showsItsMean(DefiniteIntegral integral) {
    Expr f = integral.f();
    Sym x = integral.x();
    Predicate<Expr> keeps = image -> Numbers.vanishes(sub(f.substitute(x, image), f));
    return keeps.test(add(x, sub(integral.upper(), integral.lower())))
        || Stream.of(integral.lower(), integral.upper())
            .allMatch(end -> keeps.test(sub(mul(2, end), x)));
  }

  private static Expr inPowers(Expr node, Sym x, Expr w) {
    if (!Trig.isWave(node) || (node.freeOf(x) && node.freeOf(Z))) {
      return node;
    }
    return Trig.byExponentials((Call) node)
        .transform(
            part -> {
              if (!part.is(Fn.EXP) || part.freeOf(x)) {
                return part;
              }
              Expr power = Algebra.cancel(div(Derivative.of(part.args().get(0), x), mul(I, w)));
              return power.isInteger() ? mul(pow(Z, power), part.substitute(x, ZERO)) : part;
            });
  }

  private static Optional<Candidate> constantTerm(Expr term) {
    FactorSplit parts = FactorSplit.by(term, factor -> factor.has(Z) && !factor.base().equals(Z));
    Expr kernel = parts.varying();
    Expr weight = parts.constant().substitute(Z, ONE);
    Expr degree = Algebra.cancel(div(mul(Z, Derivative.of(parts.constant(), Z)), parts.constant()));
    if (kernel.isOne()) {
      return Optional.of(Candidate.of(degree.isZero() ? weight : ZERO));
    }
    if (!degree.isInteger() || !(kernel.is(Fn.EXP) || kernel.is(Fn.LN))) {
      return Optional.empty();
    }
    int wanted = -degree.coefficient().intValueExact();
    return Harmonic.of(kernel.args().get(0))
        .flatMap(
            h ->
                wanted % h.step != 0
                    ? Optional.of(Candidate.of(ZERO))
                    : kernel.is(Fn.EXP)
                        ? ofExponential(h, wanted / h.step)
                        : Optional.of(ofLogarithm(h, wanted / h.step)))
        .map(found -> found.map(value -> mul(weight, value)));
  }

  /** The generating function of Bessel's I, or of J if the product is negative. */
  private static Optional<Candidate> ofExponential(Harmonic h, int j) {
    Sign sign = Signs.of(h.product());
    Expr order = num(Math.abs(j));
    Expr root = sqrt(mul(sign.signum(), h.product()));
    if (!sign.isKnown()) {
      return Optional.empty();
    }
    Expr sum =
        sign == Sign.ZERO
            ? div(ONE, call(Fn.GAMMA, add(order, ONE)))
            : div(
                call(sign == Sign.POSITIVE ? Fn.BESSELI : Fn.BESSELJ, order, mul(2, root)),
                pow(root, order));
    return Optional.of(Candidate.of(mul(exp(h.constant), h.power(j), sum)));
  }

  /** The argument is size*(1 + rising*z/size)*(1 + falling/(z*size)). */
  private static Candidate ofLogarithm(Harmonic h, int j) {
    Expr gap = Algebra.factor(sub(pow(h.constant, 2), mul(4, h.product())));
    Expr size = div(add(h.constant, sqrt(gap)), 2);
    Expr value =
        j == 0 ? ln(size) : div(h.power(j), mul(-Math.abs(j), pow(neg(size), Math.abs(j))));
    return Candidate.of(value, call(Fn.GT, h.constant, ZERO), call(Fn.GE, gap, ZERO));
  }
}
