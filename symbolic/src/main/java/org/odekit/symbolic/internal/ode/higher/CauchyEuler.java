package org.odekit.symbolic.internal.ode.higher;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeMethod;
import org.odekit.symbolic.internal.ode.superposition.CharacteristicModes;
import org.odekit.symbolic.internal.ode.superposition.ParticularSolution;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** The sum of a_k*(x - s)^k*y^(k) has constant coefficients in ln|x - s|. */
public final class CauchyEuler implements OdeMethod {
  @Override
  public String name() {
    return "Cauchy-Euler";
  }

  @Override
  public List<Branch> solve(Ode ode, OdeContext work) {
    Sym x = ode.x();
    Optional<Ode.Linear> found = ode.linear().map(Ode.Linear::monic).filter(e -> !e.isConstant(x));
    if (found.isEmpty()) {
      return List.of();
    }
    List<Expr> c = found.get().coefficients();
    int order = c.size() - 1;
    int varying = IntStream.range(0, order).filter(k -> c.get(k).has(x)).findFirst().orElseThrow();
    Expr distance =
        Algebra.expand(
            Algebra.cancel(
                div(mul(varying - order, c.get(varying)), Derivative.of(c.get(varying), x))));
    if (sub(distance, x).has(x)) {
      return List.of();
    }
    Sym r = Sym.fresh("r", Sym.Domain.REAL, ode.residual(), x, add(work.given().residuals()));
    Expr polynomial = ZERO;
    Expr falling = ONE;
    for (int k = 0; k <= order; k++) {
      polynomial =
          add(polynomial, mul(Algebra.cancel(mul(c.get(k), pow(distance, order - k))), falling));
      falling = mul(falling, sub(r, num(k)));
    }
    if (polynomial.has(x)) {
      return List.of();
    }
    boolean before =
        work.given().readings().stream()
            .anyMatch(reading -> Signs.compare(reading.at(), sub(x, distance)) == Sign.NEGATIVE);
    Expr base = before ? neg(distance) : distance;
    work.step(
        "This is Cauchy and Euler's equation: try, with r a root of the polynomial",
        pow(base, r),
        Algebra.expand(polynomial));
    Optional<List<Expr>> basis = CharacteristicModes.of(polynomial, r, ln(base), work);
    if (basis.isPresent()
        && !basis.get().stream().allMatch(solution -> Algebra.isRational(solution, x))) {
      work.need(List.of(Signs.decide(call(Fn.GT, base, ZERO))));
    }
    return basis
        .map(solutions -> ParticularSolution.general(ode, found.get(), solutions, work))
        .orElse(List.of());
  }
}
