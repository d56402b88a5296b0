package org.odekit.symbolic.internal.ode.higher;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_INF;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeMethod;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.ode.form.PerfectPowers;

/**
 * An equation without x is one of lower order for p = y' as a function of y, since d/dx = p*d/dy.
 */
public final class MissingVariable implements OdeMethod {
  @Override
  public String name() {
    return "autonomous";
  }

  @Override
  public List<Branch> solve(Ode ode, OdeContext work) {
    Sym y = ode.y();
    if (ode.order() < 2
        || ode.residual().has(ode.x())
        || ode.residual().freeOf(y)
        || ode.linear().isPresent()) {
      return List.of();
    }
    Sym p = Sym.fresh("p", Sym.Domain.REAL, ode.residual(), ode.x(), add(work.given().residuals()));
    Map<Sym, Expr> inP = new HashMap<>();

    Expr derivative = p;
    for (int k = 1; k <= ode.order(); k++) {
      inP.put(y.primed(k), derivative);

      derivative = mul(p, new Ode(derivative, p, y).total(derivative));
    }
    work.equation("The variable is absent, so find as a function of " + y.name(), p, y.primed(1));
    Ode reduced = new Ode(Algebra.expand(ode.residual().substitute(inP)), p, y);
    List<Branch> slopes = work.solutionsOfPart(reduced.system(), startOf(p, ode, work.given()));
    if (slopes.isEmpty() || !slopes.stream().allMatch(Branch::isExplicit)) {
      return ReducedEquation.solve(ode, List.of(), work);
    }
    List<Expr> lower =
        slopes.stream()
            .flatMap(slope -> opened(slope.equations().get(0).right(), y))
            .distinct()
            .map(slope -> sub(y.primed(1), slope))
            .toList();
    List<Expr> needs =
        Branch.sharedConditions(slopes).stream().filter(c -> c.freeOf(y) && c.freeOf(p)).toList();
    return ReducedEquation.solve(ode, lower, work).stream()
        .map(branch -> branch.given(needs))
        .toList();
  }

  /** Squares come out of a root without abs, and both signs are then tried. */
  private static Stream<Expr> opened(Expr slope, Sym y) {
    Expr open =
        mul(
            slope.factors().stream()
                .map(
                    f ->
                        f.is(Fn.ABS)
                            ? f.args().get(0)
                            : f.exponent().equals(HALF) && f.has(y)
                                ? root(f, y)
                                : f.base().is(Fn.ABS)
                                    ? pow(f.base().args().get(0), f.exponent())
                                    : f)
                .toList());
    return open.equals(slope) ? Stream.of(slope) : Stream.of(open, neg(open));
  }

  private static Expr root(Expr root, Sym y) {
    PerfectPowers square = PerfectPowers.of(root.base(), 2, y);
    return mul(square.outside(), sqrt(square.inside()));
  }

  /** The slope at the initial value; or else, as a solution that settles does so at rest, there. */
  private static SideConditions startOf(Sym p, Ode ode, SideConditions given) {
    Optional<Expr> speed = given.initialValue(ode.y().primed(1));
    return given
        .initialValue(ode.y())
        .filter(y0 -> ode.order() == 2)
        .flatMap(y0 -> speed.map(v0 -> SideConditions.initial(y0, Map.of(p, v0))))
        .or(
            () ->
                Stream.of(INF, MINUS_INF)
                    .flatMap(end -> given.value(ode.y(), end).stream())
                    .findFirst()
                    .filter(level -> ode.order() == 2)
                    .map(level -> SideConditions.initial(level, Map.of(p, ZERO))))
        .orElse(SideConditions.NONE);
  }
}
