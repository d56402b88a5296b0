package org.odekit.symbolic.internal.definite;

import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.LinearForm;
import org.odekit.symbolic.internal.realform.RealForm;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Waves times functions of exp(x) over the whole line, such as cos(a*x)/cosh(x). The integral with
 * exp(s*x) in place of the wave is a Mellin transform, which is continued to an imaginary s.
 */
final class FourierTransform implements ClosedForm {
  @Override
  public String name() {
    return "a Fourier transform";
  }

  @Override
  public Optional<Candidate> integrate(Integral integral) {
    Sym x = integral.x();
    boolean fits =
        integral.f().any(node -> isWave(node, x))
            && Trig.hyperbolicToExponentials(integral.f()).has(Fn.EXP);
    Optional<Expr> f = fits ? integral.overWholeLine() : Optional.empty();
    Optional<Candidate> total = f.map(whole -> Candidate.of(ZERO));
    for (Expr term : Trig.reduce(Trig.hyperbolicToExponentials(f.orElse(ZERO))).terms()) {
      total = total.flatMap(sum -> ofTerm(term, x).map(sum::plus));
    }
    return total;
  }

  private static boolean isWave(Expr node, Sym x) {
    return (node.is(Fn.SIN) || node.is(Fn.COS)) && LinearForm.of(node.args().get(0), x).isPresent();
  }

  private static Optional<Candidate> ofTerm(Expr term, Sym x) {
    Expr wave = term.factors().stream().filter(factor -> isWave(factor, x)).findFirst().orElse(ONE);
    if (wave.isOne()) {
      return Mellin.overLine(term, x);
    }
    LinearForm angle = LinearForm.of(wave.args().get(0), x).orElseThrow();
    Expr turn = exp(mul(I, sub(angle.offset(), wave.is(Fn.SIN) ? div(PI, 2) : ZERO)));
    Sym s = Sym.fresh("s", Sym.Domain.REAL, term);
    // Terms on the edge of their strips at s = 0 converge only together, which quadrature checks.
    return Mellin.overLine(mul(div(term, wave), exp(mul(s, x))), x)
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
