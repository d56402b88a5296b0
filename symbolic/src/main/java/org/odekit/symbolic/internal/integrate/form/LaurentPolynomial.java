package org.odekit.symbolic.internal.integrate.form;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Sym;

/** A polynomial in x and 1/x, by the coefficients of rising powers from the lowest. */
public record LaurentPolynomial(Sym x, int lowest, List<Expr> coefficients) {
  public static Optional<LaurentPolynomial> of(Expr value, Sym x) {
    if (!Algebra.isRational(value, x)) {
      return Optional.empty();
    }
    Expr expanded = Algebra.expand(value);
    int lowest =
        expanded.find(node -> node.base().equals(x)).stream()
            .mapToInt(power -> power.exponent().coefficient().intValueExact())
            .reduce(0, Math::min);
    return Algebra.coefficients(Algebra.expand(mul(expanded, pow(x, -lowest))), x)
        .map(c -> new LaurentPolynomial(x, lowest, c));
  }

  public int highest() {
    return lowest + coefficients.size() - 1;
  }

  public Expr coefficient(int power) {
    return power < lowest || power > highest() ? ZERO : coefficients.get(power - lowest);
  }

  public Expr expr() {
    return add(
        IntStream.rangeClosed(lowest, highest())
            .mapToObj(k -> mul(coefficient(k), pow(x, k)))
            .toList());
  }

  /**
   * The real u, up to sign, whose squares differ from this by a constant. Their powers of x are
   * those of the square root's series at infinity, and their powers of 1/x those of its series at
   * 0.
   */
  public List<Expr> nearSquareRoots() {
    int top = Math.max(0, highest());
    if (top % 2 != 0
        || lowest % 2 != 0
        || top == lowest
        || (top > 0
            && lowest < 0
            && !Facts.isPositive(mul(coefficient(top), coefficient(lowest))))) {
      return List.of();
    }
    Expr growing = rootSeries(top, -1, top / 2 + 1);
    Expr singular = rootSeries(lowest, 1, -lowest / 2 + (top == 0 ? 1 : 0));
    return Stream.of(add(growing, singular), sub(growing, top == 0 ? neg(singular) : singular))
        .distinct()
        .filter(u -> Algebra.cancel(sub(expr(), pow(u, 2))).freeOf(x))
        .toList();
  }

  /** The first terms of the square root, from the power at one end; zero if that power is 0. */
  private Expr rootSeries(int end, int direction, int count) {
    if (end == 0) {
      return ZERO;
    }
    // The series of the root over its first term.
    List<Expr> ratios = new ArrayList<>(List.of(ONE));
    Expr sum = pow(x, end / 2);
    for (int k = 1; k < count; k++) {
      Expr rest = div(coefficient(end + direction * k), coefficient(end));
      for (int j = 1; j < k; j++) {
        rest = sub(rest, mul(ratios.get(j), ratios.get(k - j)));
      }
      ratios.add(div(rest, 2));
      sum = add(sum, mul(ratios.get(k), pow(x, end / 2 + direction * k)));
    }
    return mul(sqrt(coefficient(end)), sum);
  }
}
