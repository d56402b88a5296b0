package org.odekit.symbolic.internal.rational;

import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.PartialFractions;
import org.odekit.symbolic.internal.poly.UniPoly;

/**
 * An antiderivative of a rational function: real, and continuous between the integrand's poles.
 *
 * @param conditions the signs and non-zero values that this form needs of the constants
 */
public record RationalIntegral(Expr value, List<Expr> conditions) {
  /** With ln(abs(…)) where the argument may be negative. Empty unless f is rational in x. */
  public static Optional<RationalIntegral> of(Expr f, Sym x) {
    return Algebra.isRational(f, x) ? Optional.of(integrate(f, x, true)) : Optional.empty();
  }

  /** As {@link #of}, with plain logarithms, which may add an imaginary constant between poles. */
  public static Optional<RationalIntegral> withoutAbs(Expr f, Sym x) {
    return Algebra.isRational(f, x) ? Optional.of(integrate(f, x, false)) : Optional.empty();
  }

  private static RationalIntegral integrate(Expr f, Sym x, boolean absolute) {
    Kernels kernels = Kernels.of(f);
    Fraction whole = kernels.fraction(f);
    int variable = kernels.variable(x);
    UniPoly numerator = UniPoly.of(kernels.field(), whole.numerator(), variable);
    UniPoly denominator = UniPoly.of(kernels.field(), whole.denominator(), variable);
    UniPoly raised = numerator.multiply(numerator.monomial(Fraction.ONE, 1));
    boolean pole = denominator.coefficient(0).isZero();
    UniPoly above = pole ? numerator : raised;
    UniPoly below =
        pole ? denominator.quotient(denominator.monomial(Fraction.ONE, 1)) : denominator;
    int stride =
        BigInteger.valueOf(above.stride()).gcd(BigInteger.valueOf(below.stride())).intValue();
    if (stride > 1) {
      Sym u =
          Sym.fresh(
              "u",
              Facts.isNonNegative(pow(x, stride)) ? Sym.Domain.NON_NEGATIVE : Sym.Domain.REAL,
              f);
      int power = kernels.variable(u);
      Fraction reduced =
          above.deflate(stride).toFraction(power).divide(below.deflate(stride).toFraction(power));
      Expr inner =
          kernels.factored(
              reduced.divide(Fraction.variable(power)).multiply(Rational.of(1, stride)));
      return integrate(inner, u, absolute).atPower(u, x, stride, absolute);
    }
    RealConstants constants = new RealConstants(kernels);
    RationalPart rational = new RationalPart(kernels, variable);
    LogarithmicPart logarithmic = new LogarithmicPart(constants, variable, x);
    PartialFractions split = PartialFractions.of(numerator, denominator);
    LogSum logarithms = LogSum.EMPTY;
    for (PartialFractions.Part part : split.parts()) {
      logarithms = logarithms.plus(logarithmic.of(rational.reduce(part), part.base()));
    }
    Expr value =
        add(
            rational.plusIntegralOf(split.polynomial(), linearPowers(f, x)),
            logarithms.toExpr(absolute));
    return new RationalIntegral(value, withNonZero(constants.conditions(), value, f, x));
  }

  /** The integral of g(x^k)*x^(k - 1), from that of g(u)/k. */
  private RationalIntegral atPower(Sym u, Sym x, int k, boolean absolute) {
    Expr logarithm = mul(k, ln(absolute ? abs(x) : x));
    return new RationalIntegral(
        value.substitute(Map.of(ln(abs(u)), logarithm, u, pow(x, k))), conditions);
  }

  private static List<Expr> linearPowers(Expr f, Sym x) {
    return f.factors().stream()
        .filter(factor -> factor instanceof Pow && factor.exponent().coefficient().signum() > 0)
        .map(Expr::base)
        .filter(
            base ->
                base instanceof Add
                    && Algebra.coefficients(base, x).filter(list -> list.size() == 2).isPresent())
        .toList();
  }

  /** The sign conditions, and one for each constant that the answer divides by and f does not. */
  public static List<Expr> withNonZero(List<Expr> signs, Expr value, Expr f, Sym x) {
    Set<Expr> conditions = new LinkedHashSet<>(signs);
    Predicate<Expr> divides =
        node -> node instanceof Pow && Facts.isNegative(node.exponent()) && node.freeOf(x);
    Set<Expr> known = new HashSet<>();
    f.find(divides).forEach(power -> known.add(power.base()));
    for (Expr sign : signs) {
      sign.args()
          .get(0)
          .factors()
          .forEach(factor -> known.add(factor instanceof Add sum ? sum.primitive() : factor));
    }
    for (Expr power : value.find(divides)) {
      Expr base = power.base();
      if (!known.contains(base)
          && !Facts.isNonZero(base)
          && f.symbols().containsAll(base.symbols())) {
        for (Expr factor : Algebra.factor(base).factors()) {
          Expr part = factor.base() instanceof Add sum ? sum.primitive() : factor.base();
          conditions.add(
              known.contains(part) || part.isConstant() ? TRUE : call(Fn.NE, part, ZERO));
        }
      }
    }
    conditions.remove(TRUE);
    return List.copyOf(conditions);
  }
}
