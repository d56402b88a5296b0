package org.odekit.symbolic.internal.algebra;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;

/** The laws of logarithms, applied only where the signs make them hold on the principal branch. */
public final class Logarithms {
  private static final int LARGEST_TRIAL_DIVISOR = 100;
  private static final int HIGHEST_JOINED_POWER = 12;

  private Logarithms() {}

  /** Opens the logarithms of products, powers and numbers, at every depth. */
  public static Expr expand(Expr value) {
    return value.transform(Logarithms::open);
  }

  /** Anything but a logarithm is left as it is. */
  static Expr open(Expr node) {
    if (!node.is(Fn.LN)) {
      return node;
    }
    Expr argument = node.args().get(0);
    if (argument instanceof Num n) {
      return n.value().signum() > 0
          ? sub(ofWhole(n.value().numerator()), ofWhole(n.value().denominator()))
          : node;
    }
    if (argument.is(Fn.ABS) && argument.args().get(0) instanceof Mul product) {
      return add(product.factors().stream().map(factor -> open(ln(abs(factor)))).toList());
    }
    if (argument instanceof Pow) {
      return ofPower(argument.base(), argument.exponent()).orElse(node);
    }
    List<Expr> terms = new ArrayList<>();
    List<Expr> unknown = new ArrayList<>();
    for (Expr factor : argument instanceof Mul ? argument.factors() : List.<Expr>of()) {
      if (Facts.isNonNegative(factor)) {
        terms.add(open(ln(factor)));
      } else {
        unknown.add(factor);
      }
    }
    return terms.isEmpty() ? node : add(add(terms), open(ln(mul(unknown))));
  }

  private static Optional<Expr> ofPower(Expr base, Expr exponent) {
    if ((Facts.isNonNegative(base) && Facts.isReal(exponent))
        || (exponent instanceof Num n && n.value().abs().compareTo(Rational.ONE) < 0)) {
      return Optional.of(mul(exponent, open(ln(base))));
    }
    boolean even = exponent instanceof Num n && n.value().isEven() && Facts.isReal(base);
    return even ? Optional.of(mul(exponent, open(ln(abs(base))))) : Optional.empty();
  }

  private static Expr ofWhole(BigInteger whole) {
    List<Expr> terms = new ArrayList<>();
    BigInteger rest = whole;
    for (int trial = 2; trial <= LARGEST_TRIAL_DIVISOR && rest.bitLength() > 1; trial++) {
      BigInteger divisor = BigInteger.valueOf(trial);
      while (rest.mod(divisor).signum() == 0) {
        rest = rest.divide(divisor);
        terms.add(ln(num(trial)));
      }
    }
    return add(add(terms), ln(num(rest)));
  }

  /**
   * Joins the logarithms of each sum whose coefficients are proportional, where that is shorter.
   */
  static Expr join(Expr value) {
    if (!Kernels.isArithmetic(value)) {
      return value;
    }
    Expr inner = value.map(Logarithms::join);
    Map<Expr, List<Expr>> byCofactor = new LinkedHashMap<>();
    List<Expr> terms = new ArrayList<>();
    for (Expr term : inner.terms()) {
      List<Expr> logs = term.factors().stream().filter(factor -> factor.is(Fn.LN)).toList();
      if (logs.size() == 1 && inner instanceof Add) {
        byCofactor
            .computeIfAbsent(div(term.withoutCoefficient(), logs.get(0)), key -> new ArrayList<>())
            .add(mul(term.coefficient(), logs.get(0)));
      } else {
        terms.add(term);
      }
    }
    byCofactor.forEach(
        (cofactor, logs) -> {
          Expr apart = add(logs.stream().map(log -> mul(cofactor, log)).toList());
          terms.add(logs.size() == 1 ? apart : Size.shortest(apart, mul(cofactor, joined(logs))));
        });
    return add(terms);
  }

  /** One argument of unknown sign may take part, and then with the power 1. */
  private static Expr joined(List<Expr> logs) {
    Rational unit = logs.stream().map(Expr::coefficient).reduce(Rational.ZERO, Rational::gcd);
    List<Expr> open = logs.stream().filter(log -> !Facts.isNonNegative(argument(log))).toList();
    List<Expr> apart =
        open.size() == 1 && open.get(0).coefficient().abs().equals(unit) ? List.of() : open;
    if (open.size() == 1
        ? open.get(0).coefficient().signum() < 0
        : logs.stream().allMatch(log -> log.coefficient().signum() < 0)) {
      unit = unit.negate();
    }
    List<Expr> plain = new ArrayList<>();
    List<Expr> absolute = new ArrayList<>();
    for (Expr log : logs) {
      Rational power = log.coefficient().divide(unit);
      if (power.abs().compareTo(Rational.of(HIGHEST_JOINED_POWER)) > 0) {
        return add(logs);
      }
      if (argument(log).is(Fn.ABS)) {
        absolute.add(pow(argument(log).args().get(0), power));
      } else if (!apart.contains(log)) {
        plain.add(pow(argument(log), power));
      }
    }
    return add(add(apart), mul(unit, ln(mul(mul(plain), abs(mul(absolute))))));
  }

  private static Expr argument(Expr multipleOfLog) {
    return multipleOfLog.withoutCoefficient().args().get(0);
  }

  /** Turns exp(a*ln(u) + b) into u^a*exp(b), and leaves any other node. */
  public static Expr asPower(Expr node, Sym u) {
    if (!node.is(Fn.EXP) || !node.has(ln(u))) {
      return node;
    }
    Expr power = Algebra.byFactorsIn(node.args().get(0), u).getOrDefault(ln(u), ZERO);
    return mul(pow(u, power), exp(Algebra.expand(sub(node.args().get(0), mul(power, ln(u))))));
  }
}
