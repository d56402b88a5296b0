package org.odekit.symbolic.internal.ode.first.slope;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.solve.LinearSystem;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Where an integral depends on a sign, such as a discriminant's, the integrator picks one case. If
 * the other is known to hold, a parameter is replaced so that the sign is evident.
 */
public final class AssumedCase {
  private AssumedCase() {}

  /** An antiderivative that suits the conditions of the work, which gets those that it needs. */
  public static Expr integrate(Expr f, Sym x, SideConditions given, OdeContext work) {
    OdeContext usual = work.fork(given);
    Expr integral = usual.integrate(f, x);
    // Jumps cannot be removed, and the integral is left as it is, while a sign is not evident.
    boolean open = integral.has(Fn.INTEGRAL);
    Optional<Expr> other =
        Signs.positiveUnder(usual.conditions()).stream()
            .filter(d -> d.freeOf(x) && f.symbols().containsAll(d.symbols()))
            .flatMap(
                d ->
                    Signs.given(d, work.positive()) == Sign.NEGATIVE
                        ? Stream.of(neg(d))
                        : open ? Stream.of(d) : Stream.empty())
            .findFirst()
            .flatMap(d -> wherePositive(d, f, x, given, work));
    if (other.isEmpty()) {
      work.need(usual.conditions());
    }
    return other.orElse(integral);
  }

  /** With d = w^2 solved for a parameter in which it is linear. */
  private static Optional<Expr> wherePositive(
      Expr d, Expr f, Sym x, SideConditions given, OdeContext work) {
    Sym w = Sym.positive("(root)");
    return d.symbols().stream()
        .flatMap(p -> LinearSystem.solve(List.of(sub(d, pow(w, 2))), List.of(p)).stream())
        .min(Comparator.comparingInt(value -> f.substitute(value).size()))
        .map(
            value -> {
              OdeContext trial = work.fork(given);
              Expr integral = trial.integrate(f.substitute(value), x);
              Expr root = sqrt(d);
              work.need(List.of(call(Fn.GT, d, ZERO)));
              work.need(
                  trial.conditions().stream()
                      .map(c -> Signs.decide(c.substitute(w, root)))
                      .toList());
              return integral.substitute(w, root);
            });
  }
}
