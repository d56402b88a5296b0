package org.odekit.symbolic.internal.expr;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.number.Rational;

/**
 * The canonical form of a product of rational powers of rational numbers: whole bases, exponents in
 * (0, 1), primes with equal exponents under one root, and -1 apart.
 */
final class Radicals {
  private static final int LARGEST_TRIAL_DIVISOR = 1000;
  private static final int HIGHEST_ROOT_SOUGHT = 5;

  private final SortedMap<BigInteger, Rational> exponents = new TreeMap<>();

  private Radicals() {}

  static Expr power(Rational base, Rational exponent) {
    Radicals radicals = new Radicals();
    radicals.include(base, exponent);
    return radicals.build();
  }

  static Expr product(List<Expr> powers) {
    Radicals radicals = new Radicals();
    for (Expr power : powers) {
      radicals.include(power.base().coefficient(), power.exponent().coefficient());
    }
    return radicals.build();
  }

  private void include(Rational base, Rational exponent) {
    if (base.signum() < 0) {
      exponents.merge(BigInteger.ONE.negate(), exponent, Rational::add);
    }
    includeFactors(base.numerator().abs(), exponent);
    includeFactors(base.denominator(), exponent.negate());
  }

  private void includeFactors(BigInteger whole, Rational exponent) {
    BigInteger rest = whole;
    for (int trial = 2; trial <= LARGEST_TRIAL_DIVISOR; trial += trial == 2 ? 1 : 2) {
      if (rest.bitLength() < 31 && trial * trial > rest.intValue()) {
        break;
      }
      Budget.spend(1);
      BigInteger divisor = BigInteger.valueOf(trial);
      while (rest.mod(divisor).signum() == 0) {
        rest = rest.divide(divisor);
        exponents.merge(divisor, exponent, Rational::add);
      }
    }
    for (int degree = 2; degree <= HIGHEST_ROOT_SOUGHT && rest.bitLength() >= 20; degree++) {
      BigInteger root = floorRoot(rest, degree);
      if (root.pow(degree).equals(rest)) {
        includeFactors(root, exponent.multiply(Rational.of(degree)));
        return;
      }
    }
    if (!rest.equals(BigInteger.ONE)) {
      exponents.merge(rest, exponent, Rational::add);
    }
  }

  /** Newton's iteration from above. */
  private static BigInteger floorRoot(BigInteger value, int degree) {
    BigInteger n = BigInteger.valueOf(degree);
    BigInteger root = BigInteger.ONE.shiftLeft(value.bitLength() / degree + 1);
    while (true) {
      BigInteger next =
          root.multiply(n).subtract(root).add(value.divide(root.pow(degree - 1))).divide(n);
      if (next.compareTo(root) >= 0) {
        return root;
      }
      root = next;
    }
  }

  private Expr build() {
    Rational coefficient = Rational.ONE;
    List<Expr> factors = new ArrayList<>();
    Map<Rational, BigInteger> radicands = new TreeMap<>();
    for (Map.Entry<BigInteger, Rational> entry : exponents.entrySet()) {
      coefficient = coefficient.multiply(Rational.of(entry.getKey()).pow(entry.getValue().floor()));
      Rational fraction = entry.getValue().fractionalPart();
      if (fraction.isZero()) {
        continue;
      }
      if (entry.getKey().signum() < 0) {
        factors.add(new Pow(Exprs.MINUS_ONE, new Num(fraction)));
      } else {
        radicands.merge(fraction, entry.getKey(), BigInteger::multiply);
      }
    }
    radicands.forEach((fraction, base) -> factors.add(new Pow(Exprs.num(base), new Num(fraction))));
    Collections.sort(factors);
    return factors.isEmpty() ? new Num(coefficient) : Mul.of(coefficient, factors);
  }
}
