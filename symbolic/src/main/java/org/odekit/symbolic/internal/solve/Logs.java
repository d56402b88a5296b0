package org.odekit.symbolic.internal.solve;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;

/** Takes logarithms apart. */
public final class Logs {
  private static final int LARGEST_TRIAL_DIVISOR = 1000;

  private Logs() {}

  /** Whether this is exp(u), or a power whose exponent is no number. */
  static boolean isExponential(Expr value) {
    return value.is(Fn.EXP) || !(value.exponent() instanceof Num);
  }

  /** Splits every logarithm over its positive factors, and a number's over its small primes. */
  public static Expr expand(Expr value) {
    return value.transform(node -> node.is(Fn.LN) ? of(node.args().get(0)) : node);
  }

  private static Expr of(Expr argument) {
    List<Expr> terms = new ArrayList<>();
    List<Expr> rest = new ArrayList<>();
    for (Expr factor : argument.factors()) {
      if (factor instanceof Num n) {
        terms.add(sub(ofWhole(n.value().numerator().abs()), ofWhole(n.value().denominator())));
        rest.add(num(n.value().signum()));
      } else if (!Facts.isPositive(factor.base()) || !Facts.isReal(factor.exponent())) {
        rest.add(factor);
      } else {
        terms.add(factor instanceof Pow ? mul(factor.exponent(), of(factor.base())) : ln(factor));
      }
    }
    return add(add(terms), ln(mul(rest)));
  }

  private static Expr ofWhole(BigInteger number) {
    List<Expr> terms = new ArrayList<>();
    BigInteger rest = number;
    for (int trial = 2; trial < LARGEST_TRIAL_DIVISOR && rest.bitLength() > 1; trial++) {
      BigInteger divisor = BigInteger.valueOf(trial);
      while (rest.mod(divisor).signum() == 0) {
        terms.add(ln(num(trial)));
        rest = rest.divide(divisor);
      }
    }
    return add(add(terms), ln(num(rest)));
  }

  /** The simplest form of a result, with its logarithms split if that lets them cancel. */
  public static Expr simplify(Expr value) {
    Expr simple = Simplify.simplify(value);
    return simple.has(Fn.LN) ? Size.shortest(simple, Simplify.simplify(expand(simple))) : simple;
  }
}
