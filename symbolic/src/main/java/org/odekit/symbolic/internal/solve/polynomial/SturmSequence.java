package org.odekit.symbolic.internal.solve.polynomial;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.poly.Field;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.UniPoly;

/** Counts and locates the distinct real roots of a polynomial over Q, by Sturm's theorem. */
public final class SturmSequence {
  private final List<List<Rational>> chain = new ArrayList<>();
  private final Rational bound;

  private SturmSequence(UniPoly poly) {
    UniPoly current = poly.quotient(poly.gcd(poly.derivative())).monic();
    UniPoly next = current.derivative();
    while (!current.isZero()) {
      chain.add(current.coefficients().stream().map(c -> c.number().orElseThrow()).toList());
      UniPoly following = next.isZero() ? next : current.remainder(next).negate();
      current = next;
      next = following;
    }
    // Cauchy's bound, as a power of two so that halving meets zero and other simple roots exactly.
    Rational largest =
        chain.get(0).stream().map(Rational::abs).max(Rational::compareTo).orElseThrow();
    bound = Rational.TWO.pow(largest.floor().bitLength() + 1L);
  }

  /**
   * From the coefficients of rising powers; empty unless all are numbers and the degree is 1 or
   * more.
   */
  public static Optional<SturmSequence> of(List<Expr> coefficients) {
    if (coefficients.size() < 2 || !coefficients.stream().allMatch(Num.class::isInstance)) {
      return Optional.empty();
    }
    List<Fraction> numbers = coefficients.stream().map(c -> Fraction.of(c.coefficient())).toList();
    return Optional.of(new SturmSequence(UniPoly.of(Field.FREE, numbers)));
  }

  public int count() {
    return changes(bound.negate()) - changes(bound);
  }

  /** The roots, ascending, rounded to the precision. */
  public List<BigDecimal> roots(MathContext precision) {
    Rational tolerance = Rational.of(10).pow(-precision.getPrecision() - 3L);
    int before = changes(bound.negate());
    List<BigDecimal> roots = new ArrayList<>();
    for (int index = 1; index <= count(); index++) {
      Rational low = bound.negate();
      Rational high = bound;
      while (high.subtract(low).compareTo(tolerance.multiply(high.abs())) > 0
          && !(before - changes(high) == index && signAt(chain.get(0), high) == 0)) {
        Rational middle = low.add(high).multiply(Rational.HALF);
        boolean below = before - changes(middle) >= index;
        low = below ? low : middle;
        high = below ? middle : high;
      }
      roots.add(high.toBigDecimal(precision));
    }
    return roots;
  }

  private int changes(Rational at) {
    int changes = 0;
    int last = 0;
    for (List<Rational> poly : chain) {
      int sign = signAt(poly, at);
      changes += sign * last < 0 ? 1 : 0;
      last = sign == 0 ? last : sign;
    }
    return changes;
  }

  private static int signAt(List<Rational> poly, Rational at) {
    Budget.spend(poly.size());
    Rational value = Rational.ZERO;
    for (int i = poly.size() - 1; i >= 0; i--) {
      value = value.multiply(at).add(poly.get(i));
    }
    return value.signum();
  }
}
