package org.odekit.symbolic.internal.integrate.form;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Ranges;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Interval;
import org.odekit.symbolic.internal.rational.RealConstants;

/** Puts an antiderivative in its final form. */
public final class AntiderivativeForm {
  private AntiderivativeForm() {}

  public static Expr tidy(Expr value, Expr f, Sym x) {
    Expr plain =
        withoutConstants(withoutNeedlessAbs(value, f), x)
            .transform(node -> inverseHyperbolic(node, x))
            .transform(AntiderivativeForm::logarithmicIntegral);
    Expr simple = withoutNeedlessAbs(inOwnTerms(Simplify.simplify(plain), f, x), f);
    return withoutConstants(simple, x);
  }

  /**
   * With hyperbolic functions for the exponentials that stood in for them, unless that is much
   * longer.
   */
  private static Expr inOwnTerms(Expr value, Expr f, Sym x) {
    if (!value.has(Fn.EXP)
        || f.has(Fn.EXP)
        || !f.any(node -> node instanceof Call call && call.fn().isHyperbolic())) {
      return value;
    }
    Expr own =
        Simplify.simplify(
            Kernels.mapKernels(
                value,
                kernel ->
                    kernel.is(Fn.EXP) && kernel.has(x)
                        ? add(call(Fn.COSH, kernel.args()), call(Fn.SINH, kernel.args()))
                        : kernel));
    return 5 * Size.of(own) <= 6 * Size.of(value) ? own : value;
  }

  /** Drops constant terms, also those that hide in a logarithm or in a multiple of a sum. */
  private static Expr withoutConstants(Expr value, Sym x) {
    List<Expr> terms = new ArrayList<>();
    for (Expr term : value.terms()) {
      FactorSplit parts = FactorSplit.of(term, x);
      Expr varying = parts.varying();
      if (varying instanceof Add) {
        varying = Size.shortest(varying, withoutConstants(varying, x));
      } else if (varying.is(Fn.LN)) {
        FactorSplit inside = FactorSplit.of(Algebra.factorTerms(varying.args().get(0)), x);
        varying =
            Facts.isPositive(inside.constant())
                ? Size.shortest(varying, ln(inside.varying()))
                : varying;
      }
      terms.add(term.has(x) ? mul(parts.constant(), varying) : ZERO);
    }
    return add(terms);
  }

  /** Takes off each abs whose argument keeps its sign wherever f is real. */
  public static Expr withoutNeedlessAbs(Expr value, Expr f) {
    if (!value.has(Fn.ABS)) {
      return value;
    }
    Set<Expr> positive = new HashSet<>();
    for (Expr node :
        f.find(node -> node.is(Fn.LN) || (node instanceof Pow && !node.exponent().isInteger()))) {
      positive.add(node.args().get(0));
    }
    return value.transform(
        node -> {
          int sign = node.is(Fn.ABS) ? signOf(node.args().get(0), positive) : 0;
          return sign == 0 ? node : mul(sign, node.args().get(0));
        });
  }

  /** 1 or -1 if proved, given that roots are real and these are not negative; else 0. */
  private static int signOf(Expr value, Set<Expr> positive) {
    if (RealConstants.isComplex(value)) {
      return 0;
    }
    if (positive.contains(value) || positive.contains(neg(value))) {
      return positive.contains(value) ? 1 : -1;
    }
    if (value instanceof Mul || (value instanceof Pow && value.exponent().isInteger())) {
      int product = 1;
      for (Expr factor : value.factors()) {
        product *=
            factor.exponent().isInteger()
                ? (factor.exponent().coefficient().isEven() ? 1 : signOf(factor.base(), positive))
                : 1;
      }
      return product;
    }
    Interval range =
        Ranges.of(
            value,
            symbol -> positive.contains(symbol) ? Interval.NON_NEGATIVE : Ranges.ofDomain(symbol));
    if (range.low() >= 0 || range.high() <= 0) {
      return range.low() >= 0 ? 1 : -1;
    }
    // a + b has the sign of a root b whose square is the larger.
    for (Expr term : value instanceof Add ? value.terms() : List.<Expr>of()) {
      if (term.factors().stream()
          .anyMatch(factor -> factor.exponent().equals(HALF) && !factor.isConstant())) {
        Expr excess = Algebra.expand(sub(pow(term, 2), pow(sub(value, term), 2)));
        if (Facts.isNonNegative(excess) || positive.contains(excess)) {
          return signOf(term, positive);
        }
      }
    }
    return 0;
  }

  /**
   * ln((b + a)/(b - a)) is 2*atanh(a/b): shorter where a or b is a root, and real with the
   * logarithm.
   */
  private static Expr inverseHyperbolic(Expr node, Sym x) {
    if (!node.is(Fn.LN)) {
      return node;
    }
    Expr quotient =
        mul(
            node.args().get(0).factors().stream()
                .map(
                    factor ->
                        factor.base().is(Fn.ABS)
                            ? pow(factor.base().args().get(0), factor.exponent())
                            : factor)
                .toList());
    boolean absolute = !quotient.equals(node.args().get(0));
    FactorSplit parts = FactorSplit.by(quotient, factor -> factor.exponent().equals(MINUS_ONE));
    Expr above = parts.constant();
    Expr below = pow(parts.varying(), -1);
    if (!(above instanceof Add && below instanceof Add)
        || Algebra.isRational(quotient, x)
        || RealConstants.isComplex(quotient)) {
      return node;
    }
    Expr ratio = div(sub(above, below), add(above, below));
    if (!(add(above, below) instanceof Add) && !(sub(above, below) instanceof Add)) {
      int sign = absolute ? signOf(Algebra.expand(mul(above, below)), Set.of()) : 1;
      if (sign != 0) {
        return mul(
            2, Size.shortest(call(Fn.ATANH, pow(ratio, sign)), call(Fn.ACOTH, pow(ratio, -sign))));
      }
    }
    return node;
  }

  private static Expr logarithmicIntegral(Expr node) {
    return node.is(Fn.EI) && node.args().get(0).is(Fn.LN)
        ? call(Fn.LI, node.args().get(0).args())
        : node;
  }

  public static boolean isSpecial(Expr value) {
    return value.any(
        node -> node instanceof Call call && (call.fn().isSpecial() || call.is(Fn.ROOTSUM)));
  }
}
