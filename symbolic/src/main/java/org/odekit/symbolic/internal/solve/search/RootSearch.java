package org.odekit.symbolic.internal.solve.search;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Tries the methods in order; each reduces an equation to simpler ones, and comes back here.
 *
 * @param turn the symbol that numbers the members of a periodic family, or zero
 */
public record RootSearch(List<EquationMethod> methods, Expr turn, int depth) {
  private static final int DEEPEST = 12;

  public RealRoots solve(Expr f, Sym x) {
    if (Facts.isNonZero(f)) {
      return RealRoots.NONE;
    }
    if (f.freeOf(x)) {
      return Signs.of(f) == Sign.ZERO ? RealRoots.UNKNOWN : RealRoots.NONE.dividedBy(f, x);
    }
    RootSearch deeper = new RootSearch(methods, turn, depth + 1);
    for (EquationMethod method : depth < DEEPEST ? methods : List.<EquationMethod>of()) {
      RealRoots found = method.solve(f, x, deeper).orElse(RealRoots.UNKNOWN);
      if (found.complete() || !found.roots().isEmpty()) {
        return found.dividedBy(f, x);
      }
    }
    return RealRoots.UNKNOWN;
  }

  /** Solves an equation in t, and then inner = t for each root. */
  public RealRoots through(Expr outer, Sym t, Expr inner, Sym x) {
    return solve(outer, t).flatMap(value -> solve(sub(inner, value), x));
  }

  /** The angles that differ from the given ones by whole periods. */
  public RealRoots periodic(Expr period, Expr... angles) {
    // One symbol cannot number a family of families.
    boolean whole = !turn.isZero() && Stream.of(angles).noneMatch(angle -> angle.has(turn));
    RealRoots first =
        RealRoots.of(angles).flatMap(a -> RealRoots.of(whole ? add(a, mul(period, turn)) : a));
    return new RealRoots(first.roots(), whole);
  }

  public Sym fresh(Expr... taken) {
    return Sym.fresh("t_", Sym.Domain.REAL, taken);
  }
}
