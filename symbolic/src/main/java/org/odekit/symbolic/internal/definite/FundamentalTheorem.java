package org.odekit.symbolic.internal.definite;

import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.neg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.definite.interval.CriticalPoints;
import org.odekit.symbolic.internal.definite.interval.DefiniteIntegral;
import org.odekit.symbolic.internal.definite.interval.Divergence;
import org.odekit.symbolic.internal.definite.interval.IntervalPartition;
import org.odekit.symbolic.internal.definite.quadrature.IntegralCheck;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.Integrator;
import org.odekit.symbolic.internal.limit.Limits;
import org.odekit.symbolic.internal.limit.Side;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.outcome.Step;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** The fundamental theorem, with one-sided limits wherever the antiderivative may jump. */
final class FundamentalTheorem {
  private FundamentalTheorem() {}

  /** For a piece in which the integrand has no critical point, if that is proved. */
  static Outcome<Expr> integrate(DefiniteIntegral piece, boolean proved) {
    Sym x = piece.x();
    if (!(Integrator.integrate(piece.f(), x) instanceof Outcome.Solved<Expr> found)
        || found.value().has(Fn.INTEGRAL)) {
      return new Outcome.Unsolved<>("no antiderivative was found, and no other method fits");
    }
    Expr primitive = found.value();
    IntervalPartition partition = new IntervalPartition(primitive, piece);
    List<Expr> points = partition.points();
    List<Expr> conditions = new ArrayList<>(partition.conditions());
    boolean complete = partition.isComplete();
    if (!complete || conditions.size() > piece.conditions().size()) {
      Optional<Expr> mended = Continuity.withoutJumps(primitive, x);
      if (mended.isPresent()) {
        primitive = mended.get();
        points = List.of(piece.lower(), piece.upper());
        conditions = new ArrayList<>(piece.conditions());
        complete = true;
      }
    }
    found.conditions().stream().filter(condition -> condition.freeOf(x)).forEach(conditions::add);
    boolean sure = proved && complete && found.conditions().stream().noneMatch(c -> c.has(x));
    List<Expr> terms = new ArrayList<>();
    for (int i = 1; i < 2 * points.size() - 1; i++) {
      Expr point = points.get(i / 2);
      Side side = i % 2 == 1 ? Side.RIGHT : Side.LEFT;
      Outcome<Expr> end = valueAt(primitive, x, point, side, conditions);
      if (end instanceof Outcome.Diverges || end.result().filter(Exprs::isInfinite).isPresent()) {
        return sure
                && piece.conditions().isEmpty()
                && found.conditions().isEmpty()
                && !(end instanceof Outcome.Solved<Expr> infinite
                    && !infinite.conditions().isEmpty())
                && !CriticalPoints.isRegular(piece.f(), x, point)
            ? new Outcome.Diverges<>(Divergence.reason(x, point))
            : new Outcome.Unsolved<>("the integral seems to diverge");
      }
      if (!(end instanceof Outcome.Solved<Expr> limit)) {
        return end;
      }
      conditions.addAll(limit.conditions());
      terms.add(side == Side.LEFT ? limit.value() : neg(limit.value()));
    }
    Expr value = Simplify.simplify(add(terms));
    List<Step> steps = new ArrayList<>(found.steps());
    steps.add(Step.of("An antiderivative is", primitive));
    steps.add(
        Step.equation(
            points.size() > 2
                ? "Add its changes between its jumps"
                : "Take its change between the bounds",
            piece.written(),
            value));
    IntegralCheck.Verdict verdict = IntegralCheck.of(piece, value, conditions);
    boolean trusted = sure && verdict == IntegralCheck.Verdict.UNKNOWN && value.freeOf(I);
    return verdict == IntegralCheck.Verdict.AGREES || trusted
        ? new Outcome.Solved<>(value, conditions, found.method(), steps)
        : new Outcome.Unsolved<>("the antiderivative's value was not confirmed by quadrature");
  }

  private static Outcome<Expr> valueAt(
      Expr primitive, Sym x, Expr point, Side side, List<Expr> conditions) {
    return CriticalPoints.isRegular(primitive, x, point)
        ? new Outcome.Solved<>(primitive.substitute(x, point), List.of(), "", List.of())
        : Limits.finite(primitive, x, point, side, Signs.positiveUnder(conditions));
  }
}
