package org.odekit.symbolic.internal.definite;

import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.Optional;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.limit.Limits;
import org.odekit.symbolic.internal.limit.Side;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** The comparison test at the ends of an interval: no better than 1/x is too bad. */
final class Divergence {
  private static final long STEPS = 300_000;

  private Divergence() {}

  /** Why the integral over a piece with no critical point inside diverges, if that is proved. */
  static Optional<String> of(Integral piece) {
    return at(piece, piece.lower(), Side.RIGHT).or(() -> at(piece, piece.upper(), Side.LEFT));
  }

  private static Optional<String> at(Integral piece, Expr end, Side side) {
    Sym x = piece.x();
    if (CriticalPoints.isRegular(piece.f(), x, end)) {
      return Optional.empty();
    }
    Expr distance = isInfinite(end) ? x : sub(x, end);
    Expr ratio = mul(piece.f(), distance, ln(abs(distance)));
    return Budget.attempt(STEPS, () -> Limits.of(ratio, x, end, side).result())
        .filter(limit -> Signs.of(limit).isStrict())
        .map(limit -> reason(x, end));
  }

  static String reason(Sym x, Expr end) {
    return "the integral has no finite value as " + x.name() + " tends to " + Print.plain(end);
  }
}
