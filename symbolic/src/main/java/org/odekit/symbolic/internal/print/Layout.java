package org.odekit.symbolic.internal.print;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.isCondition;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Constant;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Logic;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Syntax.Negation;
import org.odekit.symbolic.internal.syntax.Syntax.Numeral;
import org.odekit.symbolic.internal.syntax.Syntax.Power;
import org.odekit.symbolic.internal.syntax.Syntax.Product;
import org.odekit.symbolic.internal.syntax.Syntax.Quotient;
import org.odekit.symbolic.internal.syntax.Syntax.Sum;

/** Arranges an expression for reading: term order, signs, fractions and roots. */
public enum Layout {
  /** Every number is a whole number or a fraction. */
  EXACT,
  /** A fraction that was most likely typed as a decimal, such as 981/100, is shown as one. */
  DECIMAL,
  /** As {@link #DECIMAL}, with six digits for a number that has more, such as a fitted one. */
  ROUNDED,
  /** As {@link #EXACT}, with powers rising as in a series. */
  SERIES;

  private static final int LONGEST_PLAIN_NUMBER = 7;
  private static final MathContext SHOWN = new MathContext(6);
  private static final MathContext OF_A_DOUBLE = new MathContext(17);

  /** A number of up to so many digits was most likely typed, and is not rounded. */
  private static final MathContext TYPED = new MathContext(10);

  public Syntax of(Expr value) {
    if (value instanceof Sym symbol) {
      // A model names a symbol "3 gal/min" when it stands for that quantity.
      String[] words = symbol.name().split(" ", 2);
      return words.length == 1
          ? new Name(symbol.name(), 0)
          : new Syntax.Quantity(words[0], words[1], false, 0, 0);
    }
    if (value instanceof Constant constant) {
      return isCondition(value)
          ? equation(ZERO, value == TRUE ? ZERO : ONE)
          : new Name(constant.name(), 0);
    }
    if (value instanceof Call call) {
      List<Syntax> args = call.args().stream().map(this::of).toList();
      return call.fn().isLogical()
          ? new Logic(call.fn(), args, 0)
          : new Apply(call.name(), args, 0);
    }
    return value instanceof Add
        ? sum(value, true)
        : term(value.coefficient(), value.withoutCoefficient().factors(), true);
  }

  public Syntax equation(Expr left, Expr right) {
    return new Logic(Fn.EQ, List.of(of(left), of(right)), 0);
  }

  /** A number times factors, kept apart even where the canonical form would multiply out. */
  public Syntax product(Rational coefficient, List<Expr> factors) {
    return term(coefficient, factors, false);
  }

  private Syntax sum(Expr sum, boolean plusFirst) {
    List<Syntax> terms = new ArrayList<>();
    for (Expr term : TermOrder.terms(sum, this == SERIES)) {
      terms.add(term(term.coefficient(), term.withoutCoefficient().factors(), false));
    }
    if (plusFirst && this != SERIES) {
      terms.stream()
          .filter(term -> !(term instanceof Negation))
          .findFirst()
          .ifPresent(plus -> terms.add(0, terms.remove(terms.indexOf(plus))));
    }
    return new Sum(terms, 0);
  }

  /** A factor as it is shown, where a bracket may have been turned round. */
  private record Factor(Expr base, Expr exponent) {
    boolean canAbsorbSign() {
      return exponent.isInteger()
          && !exponent.coefficient().isEven()
          && base.terms().stream().anyMatch(term -> term.coefficient().signum() < 0);
    }

    boolean leadsWithVariable() {
      return TermOrder.terms(base, false).get(0).any(TermOrder::isVariable);
    }
  }

  private Syntax term(Rational coefficient, List<Expr> parts, boolean alone) {
    boolean negative = coefficient.signum() < 0;
    Rational size = coefficient.abs();
    List<Factor> factors = new ArrayList<>();
    for (Expr part : TermOrder.factors(parts)) {
      Factor factor = new Factor(part.base(), part.exponent());
      if (part.base() instanceof Add
          && part.exponent().isInteger()
          && TermOrder.terms(part.base(), false).get(0).coefficient().signum() < 0) {
        factor = new Factor(neg(part.base()), part.exponent());
        negative ^= !part.exponent().coefficient().isEven();
      } else if (dividesDenominator(part, size)) {
        // 1/sqrt(3) is shorter than sqrt(3)/3.
        size = size.multiply(part.base().coefficient());
        factor = new Factor(part.base(), sub(part.exponent(), ONE));
      }
      if (!part.isOne()) {
        factors.add(factor);
      }
    }
    for (int i = 0; negative && i < factors.size(); i++) {
      Factor factor = factors.get(i);
      if (factor.canAbsorbSign() && (alone || !factor.leadsWithVariable())) {
        factors.set(i, new Factor(neg(factor.base()), factor.exponent()));
        negative = false;
      }
    }
    Syntax unsigned = fraction(size, factors, true);
    return negative ? new Negation(unsigned, 0) : unsigned;
  }

  private static boolean dividesDenominator(Expr part, Rational size) {
    return part.base() instanceof Num base
        && part.exponent() instanceof Num
        && base.value().compareTo(Rational.ONE) > 0
        && part instanceof Pow
        && size.denominator().mod(base.value().numerator()).signum() == 0;
  }

  private Syntax fraction(Rational size, List<Factor> factors, boolean joinRoots) {
    List<Syntax> above = new ArrayList<>();
    List<Syntax> below = new ArrayList<>();
    Optional<String> decimal = decimal(size);
    if (decimal.isPresent() || !size.numerator().equals(BigInteger.ONE)) {
      above.add(
          decimal
              .<Syntax>map(digits -> new Numeral(digits, 0))
              .orElseGet(() -> whole(size.numerator())));
    }
    if (decimal.isEmpty() && !size.isInteger()) {
      below.add(whole(size.denominator()));
    }
    List<Factor> roots =
        joinRoots ? factors.stream().filter(Layout::isPlainRoot).toList() : List.of();
    for (Factor factor : factors) {
      if (roots.size() < 2 || !roots.contains(factor)) {
        boolean divides = factor.exponent() instanceof Num n && n.value().signum() < 0;
        (divides ? below : above)
            .add(power(factor.base(), divides ? neg(factor.exponent()) : factor.exponent()));
      } else if (factor.equals(roots.get(0))) {
        boolean divides = roots.stream().allMatch(root -> looksNegative(root.exponent()));
        List<Factor> inside =
            roots.stream()
                .map(root -> new Factor(root.base(), mul(divides ? -2 : 2, root.exponent())))
                .toList();
        (divides ? below : above)
            .add(new Apply("sqrt", List.of(fraction(Rational.ONE, inside, false)), 0));
      }
    }
    return below.isEmpty() ? joined(above) : new Quotient(joined(above), joined(below), 0);
  }

  /** Square roots of positive atoms share one sign: sqrt(k/m). */
  private static boolean isPlainRoot(Factor factor) {
    return factor.exponent() instanceof Num n
        && n.value().abs().equals(Rational.HALF)
        && factor.base().args().isEmpty()
        && Facts.isNonNegative(factor.base());
  }

  private Syntax power(Expr base, Expr exponent) {
    if (exponent.isOne()) {
      return of(base);
    }
    if (exponent.equals(HALF)) {
      return new Apply("sqrt", List.of(of(base)), 0);
    }
    return new Power(of(base), exponent instanceof Num ? EXACT.of(exponent) : of(exponent), 0);
  }

  private static Syntax joined(List<Syntax> factors) {
    return factors.isEmpty()
        ? new Numeral("1", 0)
        : factors.size() == 1 ? factors.get(0) : new Product(factors, 0);
  }

  private Syntax whole(BigInteger value) {
    return new Numeral(
        this == DECIMAL || this == ROUNDED ? digits(new BigDecimal(value)) : value.toString(), 0);
  }

  private Optional<String> decimal(Rational size) {
    BigInteger five = BigInteger.valueOf(5);
    if (this == ROUNDED
        && Stream.of(size.numerator(), size.denominator())
            .anyMatch(
                part ->
                    new BigDecimal(part).stripTrailingZeros().precision() > SHOWN.getPrecision())
        && !isShortDecimal(size)) {
      return Optional.of(digits(size.toBigDecimal(SHOWN)));
    }
    if ((this != DECIMAL && this != ROUNDED)
        || size.numerator().equals(BigInteger.ONE)
        || size.denominator().mod(five).signum() != 0) {
      return Optional.empty();
    }
    BigDecimal rounded = size.toBigDecimal(OF_A_DOUBLE);
    return Rational.of(rounded).equals(size) ? Optional.of(digits(rounded)) : Optional.empty();
  }

  private static boolean isShortDecimal(Rational size) {
    return Rational.of(size.toBigDecimal(TYPED)).equals(size);
  }

  private static String digits(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    String plain = bare.toPlainString();
    if (plain.length() - bare.precision() < LONGEST_PLAIN_NUMBER - 1) {
      return plain;
    }
    int exponent = bare.precision() - bare.scale() - 1;
    return bare.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
