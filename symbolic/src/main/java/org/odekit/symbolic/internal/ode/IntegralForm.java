package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.number.Rational;

/** Any function of a first integral is one too; these are the forms that a textbook would give. */
final class IntegralForm {
  private static final int HIGHEST_POWER = 12;

  private IntegralForm() {}

  /** Without constant terms and common fractions, and with the logarithms of products opened. */
  static Expr tidy(Expr integral, Slope slope) {
    Map<Expr, Expr> terms = terms(integral, slope);
    Rational content =
        terms.values().stream().map(Expr::coefficient).reduce(Rational.ZERO, Rational::gcd);
    List<Expr> scaled = new ArrayList<>();
    terms.forEach(
        (shape, c) -> scaled.add(terms.size() == 1 ? shape : mul(div(c, num(content)), shape)));
    Expr sum = add(scaled);
    Expr inY = add(scaled.stream().filter(term -> term.has(slope.y())).toList());
    return looksNegative(inY) && !inY.terms().stream().anyMatch(t -> !looksNegative(t))
        ? neg(sum)
        : sum;
  }

  /** Each function of x and y in the sum, with its constant coefficient. */
  private static Map<Expr, Expr> terms(Expr integral, Slope slope) {
    Map<Expr, Expr> terms = new TreeMap<>();
    gather(integral, ONE, slope, terms);
    terms.replaceAll((shape, c) -> Algebra.factor(c));
    terms.values().removeIf(Expr::isZero);
    return terms;
  }

  private static void gather(Expr sum, Expr weight, Slope slope, Map<Expr, Expr> terms) {
    for (Expr term : sum.terms()) {
      Expr shape = mul(term.factors().stream().filter(slope::varies).toList());
      Expr c = mul(weight, mul(term.factors().stream().filter(f -> !slope.varies(f)).toList()));
      if (shape instanceof Add) {
        gather(shape, c, slope, terms);
      } else if (shape.is(Fn.LN)) {
        gatherLogarithm(shape.args().get(0), c, slope, terms);
      } else if (slope.varies(shape)) {
        terms.merge(shape, c, Exprs::add);
      }
    }
  }

  private static void gatherLogarithm(Expr argument, Expr c, Slope slope, Map<Expr, Expr> terms) {
    Expr inner = withoutAbs(argument);
    boolean rational = Algebra.isRational(inner, slope.x()) && Algebra.isRational(inner, slope.y());
    for (Expr factor : (rational ? Algebra.factor(inner) : Algebra.together(inner)).factors()) {
      if (factor.is(Fn.EXP)) {
        gather(factor.args().get(0), c, slope, terms);
      } else if (slope.varies(factor.exponent())) {
        terms.merge(ln(factor), c, Exprs::add);
      } else if (slope.varies(factor)) {
        Expr base = factor.base();
        // An absolute value would spoil the logarithm of a complex value.
        boolean real = argument.is(Fn.ABS) || Facts.isReal(base);
        terms.merge(ln(real ? abs(base) : base), mul(c, factor.exponent()), Exprs::add);
      }
    }
  }

  private static Expr withoutAbs(Expr value) {
    return value.is(Fn.ABS) ? value.args().get(0) : value;
  }

  /** Whether y occurs in the integral only within logarithms. */
  static boolean isLogarithmic(Expr integral, Slope slope) {
    return terms(integral, slope).keySet().stream()
        .allMatch(shape -> shape.is(Fn.LN) || shape.freeOf(slope.y()));
  }

  /**
   * The exponential of the integral, as left = C*right with y on the left alone. The constant takes
   * up the signs of the whole powers. Empty unless the logarithms of y give small whole powers.
   */
  static Optional<Branch.Equation> exponentiated(Expr integral, Slope slope) {
    Map<Expr, Expr> terms = terms(integral, slope);
    List<Expr> logs =
        terms.keySet().stream().filter(shape -> shape.is(Fn.LN) && shape.has(slope.y())).toList();
    if (logs.isEmpty()) {
      return Optional.empty();
    }
    Expr first = terms.getOrDefault(logs.get(0), ONE);
    terms.replaceAll((shape, c) -> Algebra.factor(div(c, first)));
    Rational unit = Rational.ZERO;
    for (var term : terms.entrySet()) {
      boolean counts = logs.size() > 1 ? term.getKey().is(Fn.LN) : logs.contains(term.getKey());
      if (counts && term.getValue() instanceof Num ratio) {
        unit = unit.gcd(ratio.value());
      } else if (logs.contains(term.getKey())) {
        return Optional.empty();
      }
    }
    List<Expr> left = new ArrayList<>();
    List<Expr> right = new ArrayList<>();
    for (var term : terms.entrySet()) {
      Expr shape = term.getKey();
      Expr power = div(term.getValue(), num(unit));
      if (logs.contains(shape) && Math.abs(power.coefficient().doubleValue()) > HIGHEST_POWER) {
        return Optional.empty();
      }
      boolean hasY = shape.has(slope.y());
      (hasY ? left : right).add(exponential(shape, hasY ? power : neg(power)));
    }
    return Optional.of(new Branch.Equation(mul(left), mul(right)));
  }

  private static Expr exponential(Expr shape, Expr power) {
    if (!shape.is(Fn.LN)) {
      return exp(mul(power, shape));
    }
    Expr argument = shape.args().get(0);
    return pow(power.isInteger() ? withoutAbs(argument) : argument, power);
  }
}
