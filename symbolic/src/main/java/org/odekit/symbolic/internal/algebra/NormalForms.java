package org.odekit.symbolic.internal.algebra;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.poly.Factors;
import org.odekit.symbolic.internal.poly.Field;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.Poly;
import org.odekit.symbolic.internal.poly.Power;

/**
 * Brings an expression to one cancelled fraction, and writes that as briefly as its factors allow.
 */
final class NormalForms {
  /** Beyond so many terms when multiplied out, a normal form is too unlikely to be short. */
  private static final double MOST_TERMS = 3000;

  private static final long RATIONALISING_STEPS = 10_000;

  private final Kernels kernels;
  private final int sizeToBeat;

  private NormalForms(Kernels kernels, int sizeToBeat) {
    this.kernels = kernels;
    this.sizeToBeat = sizeToBeat;
  }

  /** Whether a sum occurs outside the kernels, or as a radicand that a factor may cancel. */
  static boolean hasSum(Expr value) {
    for (Expr factor : value.factors()) {
      if (factor.base() instanceof Add && factor.exponent().isInteger()) {
        return value instanceof Add
            || value.withoutCoefficient() instanceof Mul
            || value.isConstant()
            || !Kernels.outermost(value).isEmpty();
      }
    }
    return false;
  }

  static Expr shortest(Expr value) {
    return shortest(value, Kernels.of(value));
  }

  /** With kernels that may have been given relations of their own. */
  static Expr shortest(Expr value, Kernels kernels) {
    if (termsWhenExpanded(value) > MOST_TERMS) {
      return value;
    }
    Fraction fraction = kernels.fraction(value);
    Field field = kernels.field();
    Fraction reduced = field.reduce(fraction);
    NormalForms forms = new NormalForms(kernels, Size.of(value));
    Expr best = forms.written(reduced).orElse(value);
    if (!reduced.equals(fraction)) {
      best = Size.shortest(best, forms.written(fraction).orElse(value));
    }
    if (field.relations().stream()
        .anyMatch(relation -> reduced.denominator().has(relation.mainVariable()))) {
      best =
          Size.shortest(
              best,
              Budget.attempt(RATIONALISING_STEPS, () -> forms.written(field.normal(reduced)))
                  .orElse(value));
    }
    return best;
  }

  private static double termsWhenExpanded(Expr value) {
    double count = value instanceof Add ? 0 : 1;
    if (value instanceof Pow && Kernels.isArithmetic(value)) {
      double terms = termsWhenExpanded(value.base());
      double power = Math.abs(value.exponent().coefficient().doubleValue());
      for (int i = 1; i < terms && count <= MOST_TERMS; i++) {
        count *= (power + i) / i;
      }
      // A high power costs far more than its few terms suggest.
      return terms > 1 ? Math.max(count, power * power * 4) : 1;
    }
    for (Expr arg : Kernels.isArithmetic(value) ? value.args() : List.<Expr>of()) {
      count =
          value instanceof Add
              ? count + termsWhenExpanded(arg)
              : count * Math.max(1, termsWhenExpanded(arg) / 2);
    }
    return count;
  }

  private Optional<Expr> written(Fraction value) {
    if (value.numerator().termCount() > 20 + 2 * sizeToBeat) {
      return Optional.empty();
    }
    return Optional.of(
        value.isZero()
            ? ZERO
            : Monomials.tidy(
                absorbed(mul(product(value.numerator(), 1), product(value.denominator(), -1)))));
  }

  /**
   * The polynomial to the power ±1, in factors. Radicands among them become powers of their roots.
   */
  private Expr product(Poly poly, int sign) {
    Poly rest = poly;
    List<Expr> factors = new ArrayList<>();
    for (Poly relation : kernels.field().relations()) {
      int root = relation.mainVariable();
      Poly radicand = relation.coefficient(root, 0).negate();
      Poly power = relation.add(radicand);
      Optional<Poly> quotient = radicand.isNumber() ? Optional.empty() : rest.tryDivide(radicand);
      for (; quotient.isPresent(); quotient = rest.tryDivide(radicand)) {
        rest = quotient.get();
        factors.add(pow(kernels.expr(power.leading(root)), sign));
        factors.add(pow(kernels.kernel(root), (long) sign * power.degree(root)));
      }
    }
    Factors split = Factors.of(rest);
    Map<Integer, List<Poly>> byExponent = new TreeMap<>();
    for (Power<Poly> power : split.powers()) {
      if (power.base().isMonomial()) {
        factors.add(pow(kernels.expr(power.base()), (long) sign * power.exponent()));
      } else {
        byExponent
            .computeIfAbsent(sign * power.exponent(), key -> new ArrayList<>())
            .add(power.base());
      }
    }
    byExponent.forEach((exponent, bases) -> factors.add(powerOfProduct(bases, exponent)));
    factors.add(num(split.unit().pow(sign)));
    return mul(factors);
  }

  /** Neighbouring factors are multiplied out where that is shorter, as in x^2 - 1. */
  private Expr powerOfProduct(List<Poly> bases, int exponent) {
    List<Poly> kept = new ArrayList<>();
    for (Poly base : bases) {
      Poly grown = base;
      for (int i = kept.size() - 1; i >= 0; i--) {
        Poly joined = grown.multiply(kept.get(i));
        if (joined.termCount() <= Math.max(grown.termCount(), kept.get(i).termCount())
            && Size.of(kernels.expr(joined))
                <= Size.of(kernels.expr(grown)) + Size.of(kernels.expr(kept.get(i))) + 1) {
          grown = joined;
          kept.remove(i);
        }
      }
      kept.add(grown);
    }
    List<Expr> factors = new ArrayList<>();
    for (Poly base : kept) {
      factors.add(pow(sum(base), exponent));
    }
    Expr apart = mul(factors);
    return kept.size() == 1
        ? apart
        : Size.shortest(
            apart, pow(kernels.expr(kept.stream().reduce(Poly.ONE, Poly::multiply)), exponent));
  }

  /** A sum, gathered by its functions or by the powers of one of its symbols. */
  private Expr sum(Poly poly) {
    Expr plain = Monomials.tidy(kernels.expr(poly));
    int[] variables = poly.variables();
    if (plain.terms().size() < 3 || variables.length < 2) {
      return plain;
    }
    if (Grouping.hasVaryingKernel(plain)) {
      return Size.shortest(plain, Grouping.ofIrreducible(plain));
    }
    Expr best = plain;
    for (int variable : variables) {
      List<Expr> terms = new ArrayList<>();
      List<Poly> coefficients = poly.coefficients(variable);
      for (int i = 0; i < coefficients.size(); i++) {
        Expr power = pow(kernels.kernel(variable), i);
        Expr whole = kernels.expr(coefficients.get(i));
        Expr spread = add(whole.terms().stream().map(term -> mul(term, power)).toList());
        terms.add(
            whole instanceof Add
                ? Size.shortest(
                    spread, mul(kernels.factored(Fraction.of(coefficients.get(i))), power))
                : spread);
      }
      best = Size.shortest(best, add(terms));
    }
    return best;
  }

  /** Moves factors into a sum where that is shorter: (exp(x) - 1)*exp(-x) is 1 - exp(-x). */
  static Expr absorbed(Expr product) {
    if (!(product instanceof Mul)) {
      return product;
    }
    for (Expr sum : product.factors()) {
      if (sum.base() instanceof Add && sum.exponent() instanceof Num n && n.value().abs().isOne()) {
        List<Expr> movable = new ArrayList<>();
        for (Expr factor : product.withoutCoefficient().factors()) {
          if (!(factor.base() instanceof Add && factor.exponent().isInteger())) {
            movable.add(factor);
          }
        }
        if (movable.size() > 1) {
          movable.add(mul(movable));
        }
        for (Expr factor : movable) {
          Expr inside = pow(factor, n);
          Expr grown = pow(sum.base().map(term -> mul(term, inside)), n);
          Expr moved = Monomials.tidy(mul(product, pow(sum, -1), pow(factor, -1), grown));
          if (Size.of(moved) < Size.of(product)) {
            return absorbed(moved);
          }
        }
      }
    }
    return product;
  }
}
