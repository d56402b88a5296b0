package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Step;

/** The normal forms of Airy's, Bessel's and Kummer's equations, which are irregular at infinity. */
final class ConfluentEquations {
  private ConfluentEquations() {}

  /** For r = a*x + b. */
  static List<FundamentalSystem> airy(NormalForm equation) {
    List<Expr> c = Algebra.coefficients(equation.r(), equation.x()).orElse(List.of());
    if (c.size() != 2) {
      return List.of();
    }
    Expr size = ConstantArithmetic.isNegative(c.get(1)) ? neg(c.get(1)) : c.get(1);
    Expr z = div(equation.r(), pow(size, num(2, 3)));
    return List.of(
        FundamentalSystem.of(
                "Airy",
                Step.of("This is Airy's equation in", z),
                call(Fn.AIRYAI, z),
                call(Fn.AIRYBI, z))
            .given(ConstantArithmetic.nonZero(c.get(1), equation.x())));
  }

  /** For x^2*r = c + b*x + a*x^2. */
  static List<FundamentalSystem> solve(NormalForm equation) {
    Sym x = equation.x();
    List<Expr> c = Algebra.coefficients(mul(equation.r(), pow(x, 2)), x).orElse(List.of());
    if (c.size() != 2 && c.size() != 3) {
      return List.of();
    }
    Expr difference = ConstantArithmetic.tidy(ConstantArithmetic.exponentDifference(c.get(0)));
    if (c.size() == 2) {
      Expr order = looksNegative(difference) ? neg(difference) : difference;
      return List.of(
          equation.variable().start() == 0 && !mul(2, order).isInteger()
              ? besselAtZero(order, c.get(1), x)
              : bessel(order, c.get(1), x));
    }
    Expr rate = mul(2, ConstantArithmetic.root(c.get(2)));
    return Stream.of(rate, neg(rate))
        .flatMap(scale -> kummer(difference, scale, c.get(1), x))
        .map(basis -> basis.given(ConstantArithmetic.nonZero(c.get(2), x)))
        .toList();
  }

  private static FundamentalSystem bessel(Expr order, Expr b, Sym x) {
    boolean waves = ConstantArithmetic.hasImaginaryRoot(b);
    Expr scale = ConstantArithmetic.root(waves ? neg(b) : b);
    Expr z = mul(TWO, ConstantArithmetic.isNegative(scale) ? neg(scale) : scale, sqrt(x));
    return FundamentalSystem.of(
            "Bessel",
            Step.of("This is Bessel's equation, with the order and argument", order, z),
            mul(sqrt(x), call(waves ? Fn.BESSELJ : Fn.BESSELI, order, z)),
            mul(sqrt(x), call(waves ? Fn.BESSELY : Fn.BESSELK, order, z)))
        .given(ConstantArithmetic.nonZero(b, x));
  }

  /** Bessel's functions as Kummer's series, which can take conditions at 0. */
  private static FundamentalSystem besselAtZero(Expr order, Expr b, Sym x) {
    Expr z = mul(num(4), ConstantArithmetic.root(b), sqrt(x));
    UnaryOperator<Expr> series =
        v -> mul(pow(x, num(1, 4)), whittaker(Fn.HYP1F1, mul(2, v), ZERO, z, sqrt(x)));
    return FundamentalSystem.of(
            "Bessel",
            Step.of("This is Bessel's equation, which is Kummer's in", z),
            series.apply(neg(order)),
            series.apply(order))
        .given(ConstantArithmetic.notWhole(mul(2, order)));
  }

  /**
   * Two of Kummer's series, unless the exponents differ by a whole number. Then the second solution
   * is Tricomi's, which for one of the two signs of the scale is independent of the first.
   */
  private static Stream<FundamentalSystem> kummer(Expr difference, Expr scale, Expr b, Sym x) {
    Expr z = mul(scale, x);
    Expr shift = div(b, scale);
    Step step = Step.of("This is Kummer's equation in", z);
    if (!difference.isInteger()) {
      return Stream.of(
          FundamentalSystem.of(
                  "Kummer",
                  step,
                  whittaker(Fn.HYP1F1, neg(difference), shift, z, x),
                  whittaker(Fn.HYP1F1, difference, shift, z, x))
              .given(ConstantArithmetic.notWhole(difference)));
    }
    Expr a = ConstantArithmetic.tidy(add(div(add(ONE, difference), 2), shift));
    boolean dependent = a.isInteger() && !Facts.isPositive(a);
    return dependent
        ? Stream.empty()
        : Stream.of(
            FundamentalSystem.of(
                    "Kummer",
                    step,
                    whittaker(Fn.HYP1F1, difference, shift, z, x),
                    whittaker(Fn.HYPERU, difference, shift, z, x))
                .given(Facts.isPositive(a) ? List.of() : ConstantArithmetic.notWhole(a)));
  }

  private static Expr whittaker(Fn fn, Expr difference, Expr shift, Expr z, Expr x) {
    Expr exponent = div(add(ONE, difference), 2);
    return mul(
        pow(x, exponent),
        exp(div(z, -2)),
        call(fn, ConstantArithmetic.tidy(add(exponent, shift)), add(ONE, difference), z));
  }
}
