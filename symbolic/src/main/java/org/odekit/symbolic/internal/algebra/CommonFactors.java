package org.odekit.symbolic.internal.algebra;

import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.number.Rational;

/** Takes factors out of a sum as they are written, with no polynomial arithmetic. */
final class CommonFactors {
  private CommonFactors() {}

  static Expr all(Expr sum) {
    return extract(sum, true);
  }

  static Expr denominator(Expr sum) {
    return extract(sum, false);
  }

  private static Expr extract(Expr sum, boolean numeratorsToo) {
    if (!(sum instanceof Add)) {
      return sum;
    }
    Map<Expr, Rational> lowest = powersOf(sum.terms().get(0));
    for (Expr term : sum.terms()) {
      Map<Expr, Rational> powers = powersOf(term);
      powers.keySet().forEach(base -> lowest.putIfAbsent(base, Rational.ZERO));
      lowest.replaceAll(
          (base, least) -> {
            Rational exponent = powers.getOrDefault(base, Rational.ZERO);
            return exponent.compareTo(least) < 0 ? exponent : least;
          });
    }
    List<Expr> shared = new ArrayList<>();
    List<Expr> inverses = new ArrayList<>();
    lowest.forEach(
        (base, exponent) -> {
          if (exponent.signum() < 0 || (numeratorsToo && exponent.signum() > 0)) {
            shared.add(pow(base, exponent));
            inverses.add(pow(base, exponent.negate()));
          }
        });
    if (shared.isEmpty()) {
      return sum;
    }
    Expr inverse = mul(inverses);
    shared.add(sum.map(term -> mul(term, inverse)));
    return mul(shared);
  }

  private static Map<Expr, Rational> powersOf(Expr term) {
    Map<Expr, Rational> powers = new LinkedHashMap<>();
    for (Expr factor : term.factors()) {
      if (factor.exponent() instanceof Num n && !(factor.base() instanceof Num)) {
        powers.put(factor.base(), n.value());
      } else if (!(factor instanceof Num)) {
        powers.put(factor, Rational.ONE);
      }
    }
    return powers;
  }
}
