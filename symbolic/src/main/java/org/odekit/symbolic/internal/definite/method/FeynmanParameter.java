package org.odekit.symbolic.internal.definite.method;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.atan;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.Optional;
import java.util.function.Function;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.definite.interval.DefiniteIntegral;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.outcome.Outcome;

/**
 * A rational function times ln(1 + g) or atan(g), up to infinity, by differentiation under the
 * integral sign. With s*g in place of g, the derivative by s is rational, and is integrated back
 * from s = 0 to 1.
 */
public record FeynmanParameter(Inner solver) implements DefiniteMethod {
  /** Finds the simpler definite integrals. */
  public interface Inner {
    Outcome<Expr> integrate(Expr f, Sym x, Expr from, Expr to);
  }

  @Override
  public String name() {
    return "differentiation by a parameter";
  }

  @Override
  public Optional<Candidate> integrate(DefiniteIntegral integral) {
    Sym x = integral.x();
    FactorSplit parts = FactorSplit.by(integral.f(), factor -> !Algebra.isRational(factor, x));
    Expr kernel = parts.varying();
    if (integral.isFinite()
        || !(kernel.is(Fn.LN) || kernel.is(Fn.ATAN))
        || !Algebra.isRational(kernel.args().get(0), x)) {
      return Optional.empty();
    }
    Sym s = Sym.fresh("s", Sym.Domain.POSITIVE, integral.written());
    Expr u = kernel.args().get(0);
    // The logarithm starts from the constant that it is at 0. The square keeps roots out.
    Expr start =
        kernel.is(Fn.LN)
            ? Budget.ifDefined(() -> u.substitute(x, ZERO)).filter(Facts::isPositive).orElse(ONE)
            : ONE;
    Expr moved = kernel.is(Fn.LN) ? ln(add(start, mul(pow(s, 2), sub(u, start)))) : atan(mul(s, u));
    Function<Expr, Optional<Expr>> weighted =
        g ->
            always(
                solver.integrate(mul(parts.constant(), g), x, integral.lower(), integral.upper()));
    return weighted
        .apply(Derivative.of(moved, s))
        .filter(slope -> Algebra.isRational(slope, s))
        .flatMap(slope -> always(solver.integrate(Algebra.cancel(slope), s, ZERO, ONE)))
        .flatMap(
            change -> weighted.apply(ln(start)).map(first -> Candidate.of(add(first, change))));
  }

  /** A closed form that holds for all but isolated values of the parameters. */
  private static Optional<Expr> always(Outcome<Expr> outcome) {
    return outcome instanceof Outcome.Solved<Expr> solved
            && !solved.value().has(Fn.INTEGRAL)
            && solved.conditions().stream().allMatch(c -> c.is(Fn.NE))
        ? outcome.result()
        : Optional.empty();
  }
}
