package org.odekit.symbolic.internal.algebra;

import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.number.Rational;

/** Takes factors out of a sum as they are written, with no polynomial arithmetic. */
final class CommonFactors {
  private CommonFactors() {}

  /** The factors of every term, and the denominators of any. */
  static Expr all(Expr sum) {
    return extract(sum, (least, most) -> least);
  }

  static Expr denominator(Expr sum) {
    return extract(sum, (least, most) -> least.signum() < 0 ? least : Rational.ZERO);
  }

  /** Only the factors and denominators of every term. */
  static Expr shared(Expr sum) {
    return extract(
        sum,
        (least, most) -> least.signum() > 0 ? least : most.signum() < 0 ? most : Rational.ZERO);
  }

  /** The rule picks the power that comes out from the range of a base's exponents. */
  private static Expr extract(Expr sum, BinaryOperator<Rational> rule) {
    if (!(sum instanceof Add)) {
      return sum;
    }
    Map<Expr, List<Rational>> exponents = new LinkedHashMap<>();
    for (Expr term : sum.terms()) {
      for (Expr factor : term.factors()) {
        boolean numeric = factor.exponent() instanceof Num && !(factor.base() instanceof Num);
        if (!(factor instanceof Num)) {
          exponents
              .computeIfAbsent(numeric ? factor.base() : factor, key -> new ArrayList<>())
              .add(numeric ? factor.exponent().coefficient() : Rational.ONE);
        }
      }
    }
    List<Expr> shared = new ArrayList<>();
    exponents.forEach(
        (base, list) -> {
          if (list.size() < sum.terms().size()) {
            list.add(Rational.ZERO);
          }
          Rational exponent = rule.apply(Collections.min(list), Collections.max(list));
          if (!exponent.isZero()) {
            shared.add(pow(base, exponent));
          }
        });
    if (shared.isEmpty()) {
      return sum;
    }
    Expr inverse = pow(mul(shared), -1);
    shared.add(sum.map(term -> mul(term, inverse)));
    return mul(shared);
  }
}
