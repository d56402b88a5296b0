package org.odekit.symbolic.internal.definite.method;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * The Mellin transform of exp(-a*u)*(b + c*u)^(-p). It is Tricomi's function, which is given only
 * where it is a more familiar one.
 */
final class DampedBinomial {
  private DampedBinomial() {}

  static Optional<DefiniteMethod.Candidate> of(Expr kernel, Sym u, Expr shifted) {
    Expr decay = kernel.factors().stream().filter(v -> v.is(Fn.EXP)).findFirst().orElse(ONE);
    Expr binomial = div(kernel, decay);
    Expr p = neg(binomial.exponent());
    // No derivative by the power of u is known.
    Expr s = shifted.substitute(MellinTransform.SHIFT, ZERO);
    Optional<List<Expr>> exponent =
        decay.isOne() ? Optional.empty() : MellinTable.linear(decay.args().get(0), u);
    Optional<List<Expr>> base =
        MellinTable.linear(binomial.base(), u).filter(c -> c.stream().allMatch(Signs::isPositive));
    if (exponent.isEmpty()
        || base.isEmpty()
        || p.has(u)
        || p.has(MellinTransform.SHIFT)
        || !Signs.isPositive(s)
        || !Signs.isPositive(neg(exponent.get().get(1)))) {
      return Optional.empty();
    }
    Expr width = div(base.get().get(0), base.get().get(1));
    Expr z = neg(mul(exponent.get().get(1), width));
    Expr scale =
        mul(
            exp(exponent.get().get(0)),
            call(Fn.GAMMA, s),
            pow(base.get().get(0), neg(p)),
            pow(width, s));
    return tricomi(s, p, z).map(value -> DefiniteMethod.Candidate.of(mul(scale, value)));
  }

  /** hyperu(s, s + 1 - p, z). */
  private static Optional<Expr> tricomi(Expr s, Expr p, Expr z) {
    if (p.isOne() && !s.isInteger()) {
      return Optional.of(
          mul(
              exp(z),
              s.equals(HALF)
                  ? mul(sqrt(PI), call(Fn.ERFC, sqrt(z)))
                  : call(Fn.GAMMA, sub(ONE, s), z)));
    }
    Expr order = sub(s, HALF);
    return add(s, p).isOne() && !s.isInteger()
        ? Optional.of(
            mul(
                exp(div(z, 2)),
                pow(z, neg(order)),
                call(Fn.BESSELK, order, div(z, 2)),
                pow(PI, num(-1, 2))))
        : Optional.empty();
  }
}
