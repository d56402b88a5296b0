package org.odekit.symbolic.internal.ode;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.LinearSystem;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/**
 * What an impulse does: an unknown, or one of its derivatives, changes at a point.
 *
 * @param size a formula in x and in the part of the state that does not change there
 */
public record Jump(Expr at, Sym of, Expr size) {
  /**
   * The jumps that impulses cause. With y^(n) = f + g*dirac(x - a), y^(n - 1) gains g at a.
   *
   * @param impulses for each point, the symbol that stands for the unit impulse there
   * @throws SyntaxException if the equations give an impulse no definite effect
   */
  public static List<Jump> causedBy(Map<Expr, Sym> impulses, OdeSystem system) {
    if (impulses.isEmpty()) {
      return List.of();
    }
    List<Sym> highest = system.highest();
    Map<Sym, Expr> rates =
        LinearSystem.solve(system.equations(), highest)
            .filter(all -> all.values().stream().noneMatch(f -> highest.stream().anyMatch(f::has)))
            .orElseThrow(() -> refusal("the highest derivatives cannot be solved for"));
    if (!LinearSystem.isLinear(List.copyOf(rates.values()), List.copyOf(impulses.values()))) {
      throw refusal("an impulse may only be multiplied by an ordinary function");
    }
    List<Jump> jumps = new ArrayList<>();
    impulses.forEach((at, impulse) -> jumps.addAll(at(at, impulse, rates, system.x())));
    return jumps;
  }

  private static List<Jump> at(Expr at, Sym impulse, Map<Sym, Expr> rates, Sym x) {
    List<Jump> jumps = new ArrayList<>();
    rates.forEach(
        (derivative, rate) -> {
          Expr size = Algebra.cancel(Derivative.of(rate, impulse));
          if (!size.isZero() && derivative.order() == 0) {
            throw refusal(derivative.name() + " would itself be an impulse");
          }
          if (!size.isZero()) {
            jumps.add(
                new Jump(at, Sym.real(derivative.stem()).primed(derivative.order() - 1), size));
          }
        });
    for (Jump jump : jumps) {
      if (jumps.stream().anyMatch(other -> jump.size().has(other.of()))
          || jump.size()
              .any(n -> n instanceof Call c && c.fn().isPiecewise() && !c.is(Fn.ABS) && n.has(x))) {
        throw refusal("an impulse is multiplied by something that jumps, which has no one meaning");
      }
    }
    return jumps;
  }

  private static SyntaxException refusal(String reason) {
    return new SyntaxException(0, reason, "An impulse is a force, as in y'' + y = 3*dirac(t - 1).");
  }
}
