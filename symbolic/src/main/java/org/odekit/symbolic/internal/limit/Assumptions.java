package org.odekit.symbolic.internal.limit;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.sign;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** The signs that a limit may take for granted, and the non-zero values that it has relied on. */
final class Assumptions {
  private final List<Expr> positive;
  private final Set<Expr> nonZero = new LinkedHashSet<>();

  Assumptions(List<Expr> positive) {
    this.positive = positive;
  }

  /** -1, 0 or 1 for an expression in the parameters. */
  int sign(Expr value) {
    Sign sign = Signs.given(value, positive);
    sign = sign == Sign.UNKNOWN && value.any(Placeholders::isPhase) ? PhaseSigns.of(value) : sign;
    if (sign.isKnown()) {
      return sign.signum();
    }
    if (value.any(Placeholders::isRemainder)) {
      throw new TooFewTerms();
    }
    throw sign == Sign.NOT_REAL ? new Undecided("it is not real there") : new Undecided(value);
  }

  int compare(Expr left, Expr right) {
    if (left instanceof Num a && right instanceof Num b) {
      return a.value().compareTo(b.value());
    }
    if (left.equals(INF) || right.equals(INF)) {
      return Boolean.compare(left.equals(INF), right.equals(INF));
    }
    return sign(sub(left, right));
  }

  /** Notes the factors of a divisor that are free of the variable and might vanish. */
  void divideBy(Expr divisor) {
    for (Expr factor : divisor.factors()) {
      Expr base = factor.base();
      if (!base.isConstant()
          && !Facts.isNegative(factor.exponent())
          && base.symbols().stream().noneMatch(Placeholders::isOwn)
          && !Signs.given(base, positive).isStrict()) {
        nonZero.add(Signs.decide(call(Fn.NE, base, ZERO)));
      }
    }
  }

  List<Expr> conditions() {
    return nonZero.stream().filter(condition -> !condition.equals(TRUE)).toList();
  }
}
