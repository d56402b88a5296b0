package org.odekit.symbolic.internal.definite.method;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sign;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.definite.interval.DefiniteIntegral;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.realform.ComplexPair;
import org.odekit.symbolic.internal.solve.sign.Sign;

/**
 * Rational functions times sines and cosines over the whole line, by closing the contour above; and
 * rational functions of sines and cosines over a period, which tan(x/2) turns into those. A term's
 * pole on the line counts half: the other terms must cancel it.
 */
public final class ResidueTheorem implements DefiniteMethod {
  @Override
  public String name() {
    return "residues";
  }

  @Override
  public Optional<Candidate> integrate(DefiniteIntegral integral) {
    Sym x = integral.x();
    return integral
        .overWholeLine()
        .or(() -> unrolled(integral))
        .flatMap(f -> overLine(f, x, integral));
  }

  private static Optional<Expr> unrolled(DefiniteIntegral integral) {
    Sym x = integral.x();
    Expr periods =
        integral.isFinite() ? div(sub(integral.upper(), integral.lower()), mul(2, PI)) : ZERO;
    boolean half =
        periods.equals(HALF)
            && integral.lower().isZero()
            && integral.f().equals(integral.f().substitute(x, neg(x)));
    if (!half && !periods.isOne()) {
      return Optional.empty();
    }
    Sym t = Sym.fresh("t", Sym.Domain.REAL, integral.f());
    Expr square = add(ONE, pow(t, 2));
    Expr f =
        Trig.expand(integral.f())
            .substitute(
                Map.of(sin(x), div(mul(2, t), square), cos(x), div(sub(TWO, square), square)));
    return f.has(x)
        ? Optional.empty()
        : Optional.of(div(mul(TWO, periods, f), square).substitute(t, x));
  }

  private static Optional<Candidate> overLine(Expr f, Sym x, DefiniteIntegral integral) {
    Map<Expr, Expr> byWave = new TreeMap<>();
    for (Expr term : (f.any(Trig::isTrig) ? Trig.reduce(f) : f).terms()) {
      Expr wave = mul(term.factors().stream().filter(v -> !Algebra.isRational(v, x)).toList());
      byWave.merge(wave, div(term, wave), (a, b) -> add(a, b));
    }
    Optional<Candidate> total = Optional.of(Candidate.of(ZERO));
    for (var term : byWave.entrySet()) {
      total =
          total.flatMap(sum -> ofTerm(term.getValue(), term.getKey(), x, integral).map(sum::plus));
    }
    return total;
  }

  /** The real part of 2*pi*i times the residues of rational*exp(i*angle). */
  private static Optional<Candidate> ofTerm(
      Expr rational, Expr wave, Sym x, DefiniteIntegral integral) {
    if (!wave.isOne() && !wave.is(Fn.SIN) && !wave.is(Fn.COS)) {
      return Optional.empty();
    }
    Expr angle = wave.isOne() ? ZERO : sub(wave.args().get(0), wave.is(Fn.SIN) ? div(PI, 2) : ZERO);
    Expr slope = Derivative.of(angle, x);
    Optional<List<Pole>> poles = Pole.of(rational, x, integral.positive());
    if (slope.has(x) || poles.isEmpty()) {
      return Optional.empty();
    }
    Sign known = integral.sign(slope);
    Expr direction = known.isKnown() ? num(known == Sign.NEGATIVE ? -1 : 1) : sign(slope);
    Expr k = known.isKnown() ? mul(direction, slope) : abs(slope);
    Candidate total = Candidate.of(ZERO, known.isKnown() ? TRUE : call(Fn.NE, slope, ZERO));
    for (Pole pole : poles.get()) {
      ComplexPair weight = new ComplexPair(ZERO, pole.isReal() ? PI : mul(2, PI));
      ComplexPair residue = ComplexPair.of(ZERO);
      for (int j = 0; j < pole.coefficients().size(); j++) {
        residue = residue.plus(weight.times(pole.coefficients().get(j)));
        weight = weight.times(new ComplexPair(ZERO, div(k, j + 1)));
      }
      Expr phase = Algebra.expand(angle.substitute(x, pole.place().real()));
      Expr value = new ComplexPair(residue.real(), mul(direction, residue.imaginary())).wave(phase);
      total =
          total.plus(
              new Candidate(
                  mul(exp(neg(mul(k, pole.place().imaginary()))), value), pole.conditions()));
    }
    return Optional.of(total);
  }
}
