package org.odekit.symbolic.internal.definite.method;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.definite.interval.DefiniteIntegral;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/** Polynomials times exp(-a*x^2 + b*x) and a sine or cosine, over the whole line. */
public final class GaussianIntegral implements DefiniteMethod {
  @Override
  public String name() {
    return "the Gaussian integral";
  }

  @Override
  public Optional<Candidate> integrate(DefiniteIntegral integral) {
    Optional<Expr> f = integral.f().has(Fn.EXP) ? integral.overWholeLine() : Optional.empty();
    Optional<Candidate> total = f.map(whole -> Candidate.of(ZERO));
    for (Expr term : Trig.reduce(Trig.hyperbolicToExponentials(f.orElse(ZERO))).terms()) {
      total = total.flatMap(sum -> ofTerm(term, integral.x()).map(sum::plus));
    }
    return total;
  }

  private static Optional<Candidate> ofTerm(Expr term, Sym x) {
    Expr exponent = ZERO;
    Expr angle = ZERO;
    Expr rest = ONE;
    for (Expr factor : term.factors()) {
      if (factor.is(Fn.EXP)) {
        exponent = factor.args().get(0);
      } else if (factor.has(x) && (factor.is(Fn.SIN) || factor.is(Fn.COS))) {
        angle = sub(factor.args().get(0), factor.is(Fn.SIN) ? div(PI, 2) : ZERO);
      } else {
        rest = mul(rest, factor);
      }
    }
    List<Expr> c = Algebra.coefficients(exponent, x).orElse(List.of());
    Optional<List<Expr>> polynomial = Algebra.coefficients(rest, x);
    Expr k = Derivative.of(angle, x);
    if (c.size() != 3 || polynomial.isEmpty() || k.has(x)) {
      return Optional.empty();
    }
    // Each derivative by b brings down one x.
    Sym b = Sym.fresh("b", Sym.Domain.REAL, term);
    Expr a = neg(c.get(2));
    Expr moment =
        mul(
            sqrt(div(PI, a)),
            exp(add(c.get(0), div(sub(pow(b, 2), pow(k, 2)), mul(4, a)))),
            cos(angle.substitute(x, div(b, mul(2, a)))));
    Expr sum = ZERO;
    for (Expr coefficient : polynomial.get()) {
      sum = add(sum, mul(coefficient, moment));
      moment = Algebra.expand(Derivative.of(moment, b));
    }
    return Optional.of(Candidate.of(sum.substitute(b, c.get(1)), call(Fn.GT, a, ZERO)));
  }
}
