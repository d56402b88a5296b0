package org.odekit.symbolic.internal.ode.first.implicit;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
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
import static org.odekit.symbolic.internal.expr.Exprs.sub;
import static org.odekit.symbolic.internal.expr.Exprs.tan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;

/** Any function of a first integral is one too; these are the forms that a textbook would give. */
final class FirstIntegralForm {
  private static final int HIGHEST_POWER = 12;

  private FirstIntegralForm() {}

  /** Without constant terms and common factors, and with the logarithms of products opened. */
  static Expr tidy(Expr integral, SlopeField slope) {
    Map<Expr, Expr> terms =
        terms(integral.transform(FirstIntegralForm::withoutInnerFractions), slope);
    Sym mark = Sym.real("(mark)");
    List<Expr> weights = List.copyOf(terms.values());
    Expr marked =
        add(
            IntStream.range(0, weights.size())
                .mapToObj(i -> mul(weights.get(i), pow(mark, i)))
                .toList());
    Expr shared =
        mul(Algebra.factorTerms(marked).factors().stream().filter(f -> f.freeOf(mark)).toList());
    Rational content =
        weights.stream()
            .map(c -> div(c, shared).coefficient())
            .reduce(Rational.ZERO, Rational::gcd);
    List<Expr> scaled = new ArrayList<>();
    terms.forEach((shape, c) -> scaled.add(mul(div(c, mul(content, shared)), shape)));
    Expr sum = add(scaled);
    Expr inY = add(scaled.stream().filter(term -> term.has(slope.y())).toList());
    return inY.terms().stream().allMatch(Exprs::looksNegative) ? neg(sum) : sum;
  }

  /** 1/(y/x + 1) as x/(x + y). */
  private static Expr withoutInnerFractions(Expr node) {
    boolean divisor = node.exponent().isInteger() && looksNegative(node.exponent());
    return divisor ? Size.shortest(node, Algebra.together(node)) : node;
  }

  /** Each function of x and y in the sum, with its constant coefficient. */
  private static Map<Expr, Expr> terms(Expr integral, SlopeField slope) {
    Map<Expr, Expr> terms = new TreeMap<>();
    gather(integral, ONE, slope, terms);
    terms.replaceAll((shape, c) -> Algebra.factor(c));
    terms.values().removeIf(Expr::isZero);
    return terms;
  }

  private static void gather(Expr sum, Expr weight, SlopeField slope, Map<Expr, Expr> terms) {
    for (Expr term : sum.terms()) {
      Expr shape = mul(term.factors().stream().filter(slope::varies).toList());
      Expr c = mul(weight, mul(term.factors().stream().filter(f -> !slope.varies(f)).toList()));
      if (shape instanceof Add) {
        gather(shape, c, slope, terms);
      } else if (shape.is(Fn.LN)) {
        gatherLogarithm(shape.args().get(0), c, slope, terms);
      } else if (asLogarithms(shape).isPresent()) {
        gather(asLogarithms(shape).orElseThrow(), c, slope, terms);
      } else if (slope.varies(shape)) {
        terms.merge(shape, c, Exprs::add);
      }
    }
  }

  /** Inverse hyperbolic tangents, up to a constant, where logarithms are easier to solve. */
  private static Optional<Expr> asLogarithms(Expr shape) {
    if (!shape.is(Fn.ATANH) && !shape.is(Fn.ACOTH)) {
      return Optional.empty();
    }
    Expr z = shape.args().get(0);
    if (z.is(Fn.COS)) {
      return Optional.of(neg(ln(abs(tan(div(z.args().get(0), 2))))));
    }
    Expr p = Algebra.numerator(z);
    Expr q = Algebra.denominator(z);
    Expr norm = Algebra.factor(sub(pow(q, 2), pow(p, 2)));
    return z.any(node -> node.exponent().equals(HALF) || node.exponent().equals(neg(HALF)))
            && norm.size() < z.size()
        ? Optional.of(sub(ln(abs(add(p, q))), div(ln(abs(norm)), 2)))
        : Optional.empty();
  }

  private static void gatherLogarithm(
      Expr argument, Expr c, SlopeField slope, Map<Expr, Expr> terms) {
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
        Expr plain = base instanceof Add sum ? sum.primitive() : base;
        terms.merge(ln(real ? abs(plain) : base), mul(c, factor.exponent()), Exprs::add);
      }
    }
  }

  private static Expr withoutAbs(Expr value) {
    return value.is(Fn.ABS) ? value.args().get(0) : value;
  }

  /** Whether y occurs in the integral only within logarithms. */
  static boolean isLogarithmic(Expr integral, SlopeField slope) {
    return terms(integral, slope).keySet().stream()
        .allMatch(shape -> shape.is(Fn.LN) || shape.freeOf(slope.y()));
  }

  /**
   * The exponential of the integral, as left = C*right with y on the left alone. The constant takes
   * up the signs of the whole powers. Empty unless the logarithms of y give small whole powers.
   */
  static Optional<Branch.Equation> exponentiated(Expr integral, SlopeField slope) {
    Map<Expr, Expr> terms = terms(integral, slope);
    List<Expr> logs =
        terms.keySet().stream().filter(shape -> shape.is(Fn.LN) && shape.has(slope.y())).toList();
    if (logs.isEmpty()) {
      return Optional.empty();
    }
    Expr first = terms.getOrDefault(logs.get(0), ONE);
    terms.replaceAll((shape, c) -> Algebra.factor(div(c, first)));
    if (!logs.stream().allMatch(log -> terms.get(log) instanceof Num)) {
      return Optional.empty();
    }
    // Where y can be found, its powers are kept low; otherwise all the powers are made whole.
    boolean solvable =
        logs.stream().allMatch(log -> terms.getOrDefault(log, ONE).coefficient().abs().isOne());
    Rational unit =
        terms.entrySet().stream()
            .filter(term -> !solvable && term.getKey().is(Fn.LN) && term.getValue() instanceof Num)
            .map(term -> term.getValue().coefficient())
            .reduce(Rational.ONE, Rational::gcd);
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
    return Optional.of(
        new Branch.Equation(mul(left).withoutCoefficient(), mul(right).withoutCoefficient()));
  }

  private static Expr exponential(Expr shape, Expr power) {
    if (!shape.is(Fn.LN)) {
      return exp(mul(power, shape));
    }
    Expr argument = shape.args().get(0);
    return pow(power.isInteger() ? withoutAbs(argument) : argument, power);
  }
}
