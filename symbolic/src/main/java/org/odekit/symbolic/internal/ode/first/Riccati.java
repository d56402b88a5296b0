package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.linear.SecondOrderBasis;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;
import org.odekit.symbolic.internal.outcome.Outcome;

/**
 * y' = a + b*y + c*y^2 has the solutions y = -u'/(c*u), where u'' - (b + c'/c)*u' + a*c*u = 0. One
 * solution u gives a branch of its own, which the general one reaches only as its constant grows.
 */
final class Riccati implements FirstOrderMethod {
  @Override
  public String name() {
    return "Riccati";
  }

  /** The coefficient c, and two solutions for u as multiples of the factor that they share. */
  private record Linearised(Expr c, Expr shared, Expr first, Expr second) {}

  @Override
  public List<Branch> solve(Ode ode, OdeContext work) {
    OdeContext trial = work.fork(work.given());
    Optional<Linearised> found =
        SlopeField.of(ode)
            .filter(slope -> FirstOrderMethods.isWorthTrying(this, slope))
            .flatMap(slope -> linearised(slope, trial));
    if (found.isEmpty()) {
      return List.of();
    }
    Sym x = ode.x();
    Linearised u = found.get();
    List<Expr> values =
        Stream.of(add(mul(work.constant(), u.first()), u.second()), u.first())
            .map(cofactor -> fromLinear(mul(u.shared(), cofactor), u.c(), x))
            .toList();
    // The roots in u, and with them their conditions on x, may have cancelled.
    boolean rational = Algebra.isRational(values.get(0), x);
    work.takeSteps(trial);
    work.need(trial.conditions().stream().filter(c -> !rational || c.freeOf(x)).toList());
    return values.stream().map(value -> Branch.explicit(ode.y(), value)).toList();
  }

  /** u' + c*y*u vanishes for one mixture of the two solutions, whose ratio is thus constant. */
  @Override
  public Optional<Expr> firstIntegral(SlopeField slope, OdeContext work) {
    Sym x = slope.x();
    return linearised(slope, work)
        .map(
            u -> {
              Expr rate =
                  Simplify.simplify(
                      add(mul(u.c(), slope.y()), div(Derivative.of(u.shared(), x), u.shared())));
              UnaryOperator<Expr> gap =
                  v -> Algebra.factorTerms(add(Derivative.of(v, x), mul(rate, v)));
              return div(gap.apply(u.first()), gap.apply(u.second()));
            });
  }

  private static Optional<Linearised> linearised(SlopeField slope, OdeContext work) {
    Sym x = slope.x();
    List<Expr> f = slope.coefficients();
    if (f.size() != 3) {
      return Optional.empty();
    }
    Expr c = f.get(2);
    Expr p = Algebra.cancel(neg(add(f.get(1), div(Derivative.of(c, x), c))));
    Expr q = Algebra.cancel(mul(f.get(0), c));
    if (!(SecondOrderBasis.basis(p, q, x, work.given().start())
        instanceof Outcome.Solved<List<Expr>> basis)) {
      return Optional.empty();
    }
    Sym z = slope.fresh("z");
    work.equation("This is Riccati's equation. Put", slope.y(), neg(div(z.primed(1), mul(c, z))));
    work.equation("It becomes linear", add(z.primed(2), mul(p, z.primed(1)), mul(q, z)), ZERO);
    work.include(basis);
    Expr first = basis.value().get(0);
    Expr second = basis.value().get(1);
    work.step("Two solutions of that are", first, second);
    // A factor that the two share only adds a term to y.
    Expr shared = mul(first.factors().stream().filter(second.factors()::contains).toList());
    return Optional.of(new Linearised(c, shared, div(first, shared), div(second, shared)));
  }

  private static Expr fromLinear(Expr solution, Expr c, Sym x) {
    return Simplify.simplify(
        add(
            solution.factors().stream()
                .map(f -> neg(div(Derivative.of(f, x), mul(c, f))))
                .toList()));
  }
}
