package org.odekit.symbolic.internal.definite.method;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.definite.interval.DefiniteIntegral;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.integrate.form.LinearForm;
import org.odekit.symbolic.internal.realform.RealForm;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Waves times functions of exp(x) over the whole line, such as cos(a*x)/cosh(x). The integral with
 * exp(s*x) in place of the wave is a Mellin transform, which is continued to an imaginary s. A wave
 * over a root of a quadratic gives a Bessel function.
 */
public final class FourierTransform implements DefiniteMethod {
  @Override
  public String name() {
    return "a Fourier transform";
  }

  @Override
  public Optional<Candidate> integrate(DefiniteIntegral integral) {
    Sym x = integral.x();
    if (integral.isFinite() || !integral.f().any(node -> isWave(node, x))) {
      return Optional.empty();
    }
    Optional<Expr> f = integral.overWholeLine();
    if (f.isEmpty()) {
      return integral.lower().isZero() ? ofOddButForAConstant(integral.f(), x) : Optional.empty();
    }
    Optional<Candidate> total = f.map(whole -> Candidate.of(ZERO));
    for (Expr term : Trig.reduce(Trig.hyperbolicToExponentials(f.orElse(ZERO))).terms()) {
      total = total.flatMap(sum -> ofTerm(term, x).map(sum::plus));
    }
    return total;
  }

  /**
   * sin(k*x)*g from 0 on, where g(x) + g(-x) is a constant, whose part is taken in Abel's sense.
   */
  private static Optional<Candidate> ofOddButForAConstant(Expr f, Sym x) {
    Expr wave = waveIn(f, x);
    Expr g = Trig.hyperbolicToExponentials(div(f, wave));
    if (!wave.is(Fn.SIN) || !wave.substitute(x, ZERO).isZero() || !g.has(Fn.EXP)) {
      return Optional.empty();
    }
    Expr constant = Algebra.cancel(add(g, g.substitute(x, neg(x))));
    Expr rest = div(constant, Derivative.of(wave.args().get(0), x));
    return constant.has(x)
        ? Optional.empty()
        : ofTerm(mul(wave, g), x).map(whole -> whole.map(value -> div(add(value, rest), 2)));
  }

  private static Expr waveIn(Expr term, Sym x) {
    return term.factors().stream().filter(factor -> isWave(factor, x)).findFirst().orElse(ONE);
  }

  /** Basset's integral, of cos(k*x) over a power of b + c*x^2. */
  private static Optional<Candidate> ofQuadratic(Expr rest, Expr wave, Sym x) {
    FactorSplit parts = FactorSplit.of(rest, x);
    Expr p = neg(parts.varying().exponent());
    LinearForm angle = LinearForm.of(wave.args().get(0), x).orElseThrow();
    return Algebra.coefficients(parts.varying().base(), x)
        .filter(
            c ->
                c.size() == 3
                    && c.get(1).isZero()
                    && !p.isInteger()
                    && p.freeOf(x)
                    && Stream.of(c.get(0), c.get(2), angle.slope()).allMatch(Signs::isPositive))
        .map(
            c -> {
              Expr width = sqrt(div(c.get(0), c.get(2)));
              Expr order = sub(p, HALF);
              Expr size =
                  mul(
                      TWO,
                      sqrt(PI),
                      pow(c.get(2), neg(p)),
                      pow(div(angle.slope(), mul(2, width)), order),
                      call(Fn.BESSELK, order, mul(angle.slope(), width)));
              return Candidate.of(
                  div(mul(parts.constant(), wave.substitute(x, ZERO), size), call(Fn.GAMMA, p)),
                  call(Fn.GT, p, ZERO));
            });
  }

  private static boolean isWave(Expr node, Sym x) {
    return (node.is(Fn.SIN) || node.is(Fn.COS)) && LinearForm.of(node.args().get(0), x).isPresent();
  }

  private static Optional<Candidate> ofTerm(Expr term, Sym x) {
    Expr wave = waveIn(term, x);
    if (wave.isOne()) {
      return MellinTransform.overLine(term, x);
    }
    if (!term.any(node -> node.is(Fn.EXP) && node.has(x))) {
      return ofQuadratic(div(term, wave), wave, x);
    }
    LinearForm angle = LinearForm.of(wave.args().get(0), x).orElseThrow();
    Expr turn = exp(mul(I, sub(angle.offset(), wave.is(Fn.SIN) ? div(PI, 2) : ZERO)));
    Sym s = Sym.fresh("s", Sym.Domain.REAL, term);
    // Terms on the edge of their strips at s = 0 converge only together, which quadrature checks.
    return MellinTransform.overLine(mul(div(term, wave), exp(mul(s, x))), x)
        .flatMap(
            found ->
                RealForm.realPart(
                        mul(
                            turn,
                            Simplify.simplify(found.value()).substitute(s, mul(I, angle.slope()))),
                        List.of())
                    .map(
                        value ->
                            new Candidate(
                                value,
                                found.conditions().stream()
                                    .filter(c -> c.symbols().size() > 1 || c.freeOf(s))
                                    .map(c -> Signs.decide(c.substitute(s, ZERO)))
                                    .toList())));
  }
}
