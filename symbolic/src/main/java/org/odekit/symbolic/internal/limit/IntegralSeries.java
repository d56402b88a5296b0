package org.odekit.symbolic.internal.limit;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.solve.sign.Domain;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** A definite integral whose bounds move, by the series of its integrand where they tend to. */
final class IntegralSeries {
  /** How many more powers of the integrand are taken than terms of other series. */
  private static final int SPARE_POWERS = 2;

  /** The point that a bound tends to, and the side that it comes from. */
  private record Approach(Expr point, Side side) {}

  private IntegralSeries() {}

  static Expr of(Call integral, Tractable tractable, Gruntz gruntz, Placeholders placeholders) {
    Expr f = integral.arg();
    Sym t = (Sym) integral.arg(1);
    if (f.has(Gruntz.X)) {
      Map<Expr, Expr> parts = Algebra.byFactorsIn(f, t);
      if (parts.keySet().stream().anyMatch(part -> part.has(Gruntz.X))) {
        throw new Undecided("it holds an integral with no closed form");
      }
      return add(
          parts.entrySet().stream()
              .map(
                  part ->
                      mul(
                          part.getValue(),
                          call(Fn.INTEGRAL, part.getKey(), t, integral.arg(2), integral.arg(3))))
              .toList());
    }
    Expr sum = ZERO;
    List<Expr> points = new ArrayList<>();
    Set<Side> sides = new LinkedHashSet<>();
    boolean integrable = true;
    for (int end = 2; end <= 3; end++) {
      Expr bound = tractable.of(integral.arg(end));
      Expr point = gruntz.limit(bound);
      points.add(point);
      if (bound.has(Gruntz.X)) {
        Side side =
            isInfinite(point) || gruntz.sign(sub(bound, point)) > 0 ? Side.RIGHT : Side.LEFT;
        Expr primitive =
            primitive(f, t, new Approach(point, side), placeholders).substitute(t, bound);
        sum = add(sum, end == 2 ? neg(primitive) : primitive);
        sides.add(side);
        integrable &= Integrability.at(f, t, point, side) == Integrability.CONVERGES;
      } else if (isInfinite(point)
          || Domain.of(f, t).stream().anyMatch(c -> !Domain.at(c, t, point).equals(TRUE))) {
        Side inward =
            Signs.compare(gruntz.limit(tractable.of(integral.arg(5 - end))), point) == Sign.NEGATIVE
                ? Side.LEFT
                : Side.RIGHT;
        if (Integrability.at(f, t, point, inward) != Integrability.CONVERGES) {
          throw new Undecided("it holds an integral that may diverge");
        }
      }
    }
    if (Signs.compare(points.get(0), points.get(1)) == Sign.ZERO) {
      boolean bothMove = integral.arg(2).has(Gruntz.X) && integral.arg(3).has(Gruntz.X);
      if (integrable || (bothMove && sides.size() == 1)) {
        return sum;
      }
    } else if (Domain.of(f, t).stream()
        .allMatch(c -> Domain.holdsBetween(c, t, points.get(0), points.get(1)))) {
      // The part between the two points is some constant.
      return add(sum, placeholders.remainder());
    }
    throw new Undecided("it holds an integral that may diverge");
  }

  /** An antiderivative near the point, with no constant term. */
  private static Expr primitive(Expr f, Sym t, Approach approach, Placeholders placeholders) {
    if (isInfinite(approach.point)
        && !f.any(node -> node instanceof Call call && !call.is(Fn.EXP) && !call.is(Fn.LN))) {
      Expr reach = Algebra.cancel(div(f, Derivative.of(f, t)));
      // By parts, for what varies faster than every power.
      if (Limits.of(div(reach, t), t, approach.point, approach.side)
              instanceof Outcome.Solved<Expr> rate
          && rate.value().isZero()
          && rate.conditions().isEmpty()) {
        return mul(f, reach, add(ONE, mul(placeholders.remainder(), Derivative.of(reach, t))));
      }
    }
    int order = placeholders.terms() + SPARE_POWERS;
    if (!(Series.oneSided(f, t, approach.point, approach.side, order)
            instanceof Outcome.Solved<Series> found)
        || !found.conditions().isEmpty()) {
      throw new Undecided("its integrand has no series there");
    }
    Expr h = found.value().variable();
    // dt is a multiple of h^shift*dh.
    int shift = isInfinite(approach.point) ? -2 : 0;
    Expr scale = div(pow(h, -shift), Derivative.of(h, t));
    // The terms left out may hold logarithms, which half a power covers.
    Expr sum = mul(placeholders.remainder(), pow(h, add(num(order + shift), HALF)));
    for (var term : found.value().terms().entrySet()) {
      Sym log = Placeholders.LOGARITHM;
      List<Expr> weights =
          Algebra.coefficients(term.getValue().substitute(ln(h), log), log)
              .filter(c -> c.stream().noneMatch(weight -> weight.has(t)))
              .orElseThrow(() -> new Undecided("the series of its integrand holds logarithms"));
      Expr raised = add(term.getKey(), num(shift + 1));
      if (!Signs.of(raised).isKnown()) {
        throw new Undecided(raised);
      }
      for (int m = 0; m < weights.size(); m++) {
        sum = add(sum, mul(scale, weights.get(m), ofTerm(h, raised, m)));
      }
    }
    return sum;
  }

  /** The integral of h^(p - 1)*ln(h)^m by h. */
  private static Expr ofTerm(Expr h, Expr p, int m) {
    if (p.isZero()) {
      return div(pow(ln(h), m + 1), m + 1);
    }
    return div(sub(mul(pow(h, p), pow(ln(h), m)), m == 0 ? ZERO : mul(m, ofTerm(h, p, m - 1))), p);
  }
}
