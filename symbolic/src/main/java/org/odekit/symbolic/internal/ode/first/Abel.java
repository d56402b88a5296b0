package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.Integrator;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.first.slope.Ansatz;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;

/**
 * Abel's equations (y + g)*y' = a + b*y + c*y^2, and y' = b*y + c*y^2 + d*y^3, which has that form
 * in 1/y. A change of the unknown that is linear in y + g leads to u' = r(x)/(u + s(x)), and with
 * the variables exchanged that is often Riccati's equation, in x or in a function of x.
 *
 * @param again how many times the exchanged equation may be treated in the same way
 */
record Abel(int again) implements FirstOrderMethod {
  Abel() {
    this(1);
  }

  @Override
  public String name() {
    return "Abel";
  }

  @Override
  public Optional<Expr> firstIntegral(SlopeField slope, OdeContext work) {
    Sym y = slope.y();
    List<Expr> cubic = slope.coefficients();
    if (cubic.size() == 4 && cubic.get(0).isZero()) {
      List<Expr> c = List.of(neg(cubic.get(3)), neg(cubic.get(2)), neg(cubic.get(1)));
      return secondKind(div(ONE, y), c, slope, work);
    }
    List<Expr> divisor = Algebra.coefficients(slope.cleared().n(), y).orElse(List.of());
    if (divisor.size() != 2) {
      return Optional.empty();
    }
    Expr shift = Algebra.cancel(div(divisor.get(0), divisor.get(1)));
    Expr v = add(y, shift);
    List<Expr> c =
        new ArrayList<>(
            Algebra.coefficients(mul(v, slope.along(v)).substitute(y, sub(y, shift)), y)
                .orElse(List.of()));
    if (c.isEmpty() || c.size() > 4) {
      return Optional.empty();
    }
    c.addAll(Collections.nCopies(4 - c.size(), ZERO));
    Sym z = slope.fresh("z");
    Expr firstKind = neg(Ansatz.sum(c, List.of(pow(z, 3), pow(z, 2), z, ONE)));
    return FirstOrderMethods.inUnknown(slope, z, div(ONE, v), firstKind, List.of(new Chini()), work)
        .or(() -> c.get(3).isZero() ? secondKind(v, c, slope, work) : Optional.empty());
  }

  /** Given v(x, y), for which v*v' = c0 + c1*v + c2*v^2. */
  private Optional<Expr> secondKind(Expr v, List<Expr> c, SlopeField slope, OdeContext work) {
    Sym x = slope.x();
    Optional<Expr> scale =
        Integrator.probe(c.get(2), x).result().map(i -> work.exponentialOfIntegral(c.get(2), x));
    Optional<Expr> shift = scale.flatMap(h -> Integrator.probe(div(c.get(1), h), x).result());
    if (shift.isEmpty()) {
      return Optional.empty();
    }
    Expr h = scale.orElseThrow();
    Expr s = shift.get();
    Expr r = Algebra.factor(div(c.get(0), pow(h, 2)));
    Sym u = slope.fresh(again > 0 ? "u" : "w");
    Expr meaning = sub(div(v, h), s);
    work.equation("This is Abel's equation. Take the new unknown", u, meaning);
    work.equation("The equation becomes", u.primed(1), div(r, add(u, s)));
    work.equation(
        "Take " + x.name() + " as a function of " + u.name(), x.primed(1), div(add(u, s), r));
    List<FirstOrderMethod> methods = new ArrayList<>(FirstOrderMethods.BASIC);
    methods.add(new AlmostLinear());
    SlopeField exchanged = SlopeField.of(div(add(u, s), r), x, u);
    return FirstOrderMethods.through(slope, exchanged, Map.of(u, meaning), methods, work)
        .or(() -> inIntegral(r, s, slope, u, meaning, work));
  }

  /** With t = ∫r dx, the exchanged equation is t' = u + s, where s is to be a function of t. */
  private Optional<Expr> inIntegral(
      Expr r, Expr s, SlopeField slope, Sym u, Expr meaning, OdeContext work) {
    Sym x = slope.x();
    Sym t = Sym.fresh("t", Sym.Domain.REAL, r, s, u, x, meaning);
    Optional<Expr> integral = Integrator.probe(r, x).result();
    if (integral.isEmpty()) {
      return Optional.empty();
    }
    Expr g = integral.get();
    Ansatz ansatz = new Ansatz(slope, Map.of());
    List<Expr> powers = List.of(ONE, t, pow(t, 2), div(ONE, t));
    List<FirstOrderMethod> methods = new ArrayList<>(FirstOrderMethods.BASIC);
    if (again > 0) {
      methods.add(new Abel(again - 1));
    }
    return ansatz
        .combination(s, powers.stream().map(power -> power.substitute(t, g)).toList())
        .flatMap(
            weights -> {
              SlopeField changed = SlopeField.of(add(u, Ansatz.sum(weights, powers)), t, u);
              work.equation("Take the new unknown", t, g);
              work.equation("The equation becomes", t.primed(1), changed.f());
              return FirstOrderMethods.through(
                  slope, changed, Map.of(u, meaning, t, g), methods, work);
            });
  }
}
