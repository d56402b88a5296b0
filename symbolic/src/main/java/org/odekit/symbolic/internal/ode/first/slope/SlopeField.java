package org.odekit.symbolic.internal.ode.first.slope;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** The equation m + n*y' = 0, where m and n are functions of x and y. */
public record SlopeField(Expr m, Expr n, Sym y, Sym x) {
  /** The equation y' = f. */
  public static SlopeField of(Expr f, Sym y, Sym x) {
    return new SlopeField(neg(f), ONE, y, x);
  }

  /** Keeps the form in which the equation was written, since that often shows its class. */
  public static Optional<SlopeField> of(Ode ode) {
    if (ode.order() != 1) {
      return Optional.empty();
    }
    Sym rate = ode.y().primed(1);
    for (Expr form : List.of(ode.residual(), Algebra.numerator(ode.residual()))) {
      Expr n = Derivative.of(form, rate);
      if (n.freeOf(rate) && !n.isZero() && !hasSwitchIn(form, rate)) {
        return Optional.of(new SlopeField(form.substitute(rate, ZERO), n, ode.y(), ode.x()));
      }
    }
    return Optional.empty();
  }

  private static boolean hasSwitchIn(Expr value, Sym symbol) {
    return value.any(
        node -> node instanceof Call call && call.fn().isPiecewise() && call.has(symbol));
  }

  /** The right side of y' = f. */
  public Expr f() {
    return neg(div(m, n));
  }

  public Ode ode() {
    return new Ode(add(m, mul(n, y.primed(1))), y, x);
  }

  /** The same curves, with x as a function of y. */
  public SlopeField exchanged() {
    return new SlopeField(n, m, x, y);
  }

  /** With m and n free of denominators and of common factors. */
  public SlopeField cleared() {
    Expr f = Algebra.cancel(f());
    return new SlopeField(neg(Algebra.numerator(f)), Algebra.denominator(f), y, x);
  }

  /** As it was written, and {@link #cleared}. */
  public List<SlopeField> forms() {
    return Stream.of(this, cleared()).distinct().toList();
  }

  /** The coefficients of f as a polynomial in y, rising; none if it is no polynomial. */
  public List<Expr> coefficients() {
    return Algebra.coefficients(f(), y).orElse(List.of());
  }

  /** The rate at which a function of x and y changes along the solutions. */
  public Expr along(Expr value) {
    return add(Derivative.of(value, x), mul(f(), Derivative.of(value, y)));
  }

  /** m_y - n_x, which vanishes if the equation is exact. */
  public Expr curl() {
    return sub(Derivative.of(m, y), Derivative.of(n, x));
  }

  /** f*f_xy - f_x*f_y, which vanishes if the variables separate. */
  public Expr coupling() {
    Expr f = f();
    Expr byX = Derivative.of(f, x);
    return sub(mul(f, Derivative.of(byX, y)), mul(byX, Derivative.of(f, y)));
  }

  /** Whether f has no jump, so that its derivatives tell on what it depends. */
  public boolean isUnbroken() {
    return !add(m, mul(n, y.primed(1)))
        .any(
            node ->
                node instanceof Call call
                    && call.fn().isPiecewise()
                    && !call.is(Fn.ABS)
                    && varies(call));
  }

  public boolean varies(Expr value) {
    return value.has(x) || value.has(y);
  }

  /** A real symbol that the equation does not use. */
  public Sym fresh(String stem) {
    return Sym.fresh(stem, Sym.Domain.REAL, m, n, x, y);
  }

  /** The initial point, as values of x and y; empty if the conditions give none. */
  public Map<Expr, Expr> start(OdeContext work) {
    return work.given()
        .initialValue(y)
        .map(y0 -> Map.<Expr, Expr>of(y, y0, x, work.given().start().orElseThrow()))
        .orElse(Map.of());
  }

  /** Whether the value is known to be negative at the initial point. */
  public boolean startsNegative(Expr value, OdeContext work) {
    Map<Expr, Expr> start = new HashMap<>(start(work));
    work.given().start().ifPresent(x0 -> start.put(x, x0));
    return !start.isEmpty()
        && Budget.ifDefined(() -> Signs.of(value.substitute(start)))
            .filter(Sign.NEGATIVE::equals)
            .isPresent();
  }
}
