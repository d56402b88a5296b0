package org.odekit.symbolic.internal.definite.interval;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.sign.Domain;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * The integral of f over an interval.
 *
 * @param points the ends, with the singular points between them, ascending
 * @param conditions the relations among the parameters that put the points in this order
 */
public record DefiniteIntegral(Expr f, Sym x, List<Expr> points, List<Expr> conditions) {
  public Expr lower() {
    return points.get(0);
  }

  public Expr upper() {
    return points.get(points.size() - 1);
  }

  public boolean isFinite() {
    return !isInfinite(lower()) && !isInfinite(upper());
  }

  public boolean isWholeLine() {
    return isInfinite(lower()) && isInfinite(upper());
  }

  public DefiniteIntegral of(Expr integrand, Expr from, Expr to) {
    return new DefiniteIntegral(integrand, x, List.of(from, to), conditions);
  }

  /** The expressions that the conditions make positive. */
  public List<Expr> positive() {
    return Signs.positiveUnder(conditions);
  }

  public Sign sign(Expr value) {
    return Signs.given(value, positive());
  }

  /** Some point strictly inside. */
  public Expr inside() {
    if (isFinite()) {
      return div(add(lower(), upper()), 2);
    }
    return isWholeLine() ? ZERO : isInfinite(upper()) ? add(lower(), ONE) : sub(upper(), ONE);
  }

  /** The integral over the whole line, if this is that or, for an even integrand, half of it. */
  public Optional<Expr> overWholeLine() {
    if (isWholeLine()) {
      return Optional.of(f);
    }
    boolean half = !isFinite() && (lower().isZero() || upper().isZero());
    return half && Algebra.isZero(sub(f, f.substitute(x, neg(x))))
        ? Optional.of(div(f, 2))
        : Optional.empty();
  }

  public Expr written() {
    return call(Fn.INTEGRAL, f, x, lower(), upper());
  }

  /** False if that is proved for one point, which speaks for a piece with no singular one. */
  public boolean mayBeReal() {
    return Domain.of(f, x).stream()
        .map(condition -> condition.substitute(x, inside()))
        .noneMatch(condition -> Signs.decide(condition, conditions).equals(FALSE));
  }
}
