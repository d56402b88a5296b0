package org.odekit.symbolic.internal.rational;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.expr.Expr;

/** A sum of logarithms, kept apart so that they can be joined, and of other terms. */
public record LogSum(List<Logarithm> logarithms, Expr others) {
  public static final LogSum EMPTY = of(ZERO);

  /**
   * coefficient*ln(argument).
   *
   * @param bare whether no abs belongs round the argument, which is positive or else not real
   */
  public record Logarithm(Expr coefficient, Expr argument, boolean bare) {
    Expr toExpr(boolean absolute) {
      return mul(coefficient, ln(bare || !absolute ? argument : abs(argument)));
    }
  }

  static LogSum of(Expr others) {
    return new LogSum(List.of(), others);
  }

  public static LogSum of(Expr coefficient, Expr argument, boolean bare) {
    return new LogSum(List.of(new Logarithm(coefficient, argument, bare)), ZERO);
  }

  public LogSum plus(LogSum other) {
    List<Logarithm> all = new ArrayList<>(logarithms);
    all.addAll(other.logarithms);
    return new LogSum(all, add(others, other.others));
  }

  /** Logarithms with equal or opposite coefficients are joined where that is shorter. */
  public Expr toExpr(boolean absolute) {
    Map<Expr, List<Logarithm>> groups = new LinkedHashMap<>();
    for (Logarithm log : logarithms) {
      Expr size = looksNegative(log.coefficient) ? neg(log.coefficient) : log.coefficient;
      groups.computeIfAbsent(size, key -> new ArrayList<>()).add(log);
    }
    List<Expr> terms = new ArrayList<>(List.of(others));
    groups.forEach(
        (size, group) -> {
          Expr separate = add(group.stream().map(log -> log.toExpr(absolute)).toList());
          // A product of complex values may cross the branch cut where its factors do not.
          terms.add(
              group.size() == 1 || size.isZero() || RealConstants.isComplex(separate)
                  ? separate
                  : Size.shortest(separate, joined(size, group).toExpr(absolute)));
        });
    return add(terms);
  }

  private static Logarithm joined(Expr size, List<Logarithm> group) {
    Expr above = ONE;
    Expr below = ONE;
    boolean bare = true;
    for (Logarithm log : group) {
      boolean positive = log.coefficient.equals(size);
      above = positive ? mul(above, log.argument) : above;
      below = positive ? below : mul(below, log.argument);
      bare &= log.bare;
    }

    above = Size.shortest(above, Algebra.expand(above));
    below = Size.shortest(below, Algebra.expand(below));
    return above.isOne()
        ? new Logarithm(neg(size), below, bare)
        : new Logarithm(size, div(above, below), bare);
  }
}
