package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.eval.ZeroTest;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** Tries as a solution each line, and each function that the coefficients hold. */
final class EvidentSolution {
  private static final int MOST_TRIALS = 24;

  private EvidentSolution() {}

  static List<FundamentalSystem> solve(Expr p, Expr q, IndependentVariable variable) {
    Sym x = variable.symbol();
    Set<Expr> trials = new LinkedHashSet<>();
    trials.add(q.isZero() ? ONE : Algebra.cancel(div(p, q)));
    trials.addAll(List.of(x, pow(x, 2), pow(x, -1), exp(x), exp(neg(x))));
    for (Expr part :
        add(Trig.toSinCos(p), mul(x, Trig.toSinCos(q))).find(n -> n instanceof Call && n.has(x))) {
      trials.addAll(
          List.of(part, Derivative.of(part, x), div(part, x), mul(part, x), pow(part, -1)));
    }
    return trials.stream()
        .limit(MOST_TRIALS)
        .filter(y -> !y.isZero())
        .filter(
            y ->
                ZeroTest.of(add(Derivative.of(y, x, 2), mul(p, Derivative.of(y, x)), mul(q, y)))
                    == ZeroTest.Verdict.ZERO)
        .limit(1)
        .map(
            y -> {
              Quadratures quadratures = new Quadratures(variable);
              Expr wronskian = quadratures.exponential(neg(p));
              return ReductionOfOrder.basis(y, wronskian, variable, "reduction of order")
                  .given(quadratures.conditions());
            })
        .toList();
  }
}
