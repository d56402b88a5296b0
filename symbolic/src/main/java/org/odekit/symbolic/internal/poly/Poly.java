package org.odekit.symbolic.internal.poly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.budget.TooLargeException;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * An immutable sparse polynomial over Q in variables numbered from 0. It is stored recursively: a
 * number, or powers of its highest variable whose coefficients are polynomials in the lower ones.
 */
public final class Poly {
  /** The highest degree that is laid out as a list of coefficients. */
  private static final int MAX_DENSE_DEGREE = 5000;

  /** Products share their parts, so a polynomial can be built far faster than it can be read. */
  private static final int MAX_TERMS = 200_000;

  public static final Poly ZERO = of(0);
  public static final Poly ONE = of(1);

  /** The highest variable, or -1 for a number. */
  private final int main;

  private final Rational value;

  /** Falling, each with a non-zero coefficient. */
  private final int[] exponents;

  private final Poly[] parts;
  private final int termCount;

  private Poly(int main, Rational value, int[] exponents, Poly[] parts) {
    this.main = main;
    this.value = value;
    this.exponents = exponents;
    this.parts = parts;
    long count = main < 0 ? Math.abs(value.signum()) : 0;
    for (Poly part : parts) {
      count += part.termCount;
    }
    if (count > MAX_TERMS) {
      throw new TooLargeException("a polynomial here has too many terms to work with");
    }
    this.termCount = (int) count;
  }

  public static Poly of(Rational value) {
    return new Poly(-1, value, new int[0], new Poly[0]);
  }

  public static Poly of(long value) {
    return of(Rational.of(value));
  }

  public static Poly variable(int variable) {
    return power(variable, 1);
  }

  public static Poly power(int variable, int exponent) {
    return node(variable, new int[] {exponent}, new Poly[] {ONE}, 1);
  }

  /** The polynomial with these coefficients of the rising powers of a variable. */
  public static Poly of(List<Poly> coefficients, int variable) {
    Poly sum = ZERO;
    for (int i = 0; i < coefficients.size(); i++) {
      sum = sum.add(coefficients.get(i).multiply(power(variable, i)));
    }
    return sum;
  }

  /** Takes over the first so many entries of both arrays. */
  private static Poly node(int main, int[] exponents, Poly[] parts, int count) {
    if (count == 0 || exponents[0] == 0) {
      return count == 0 ? ZERO : parts[0];
    }
    return count == parts.length
        ? new Poly(main, Rational.ZERO, exponents, parts)
        : new Poly(
            main, Rational.ZERO, Arrays.copyOf(exponents, count), Arrays.copyOf(parts, count));
  }

  public boolean isNumber() {
    return main < 0;
  }

  public boolean isZero() {
    return main < 0 && value.isZero();
  }

  public boolean isOne() {
    return main < 0 && value.isOne();
  }

  public boolean isMonomial() {
    return termCount <= 1;
  }

  public int termCount() {
    return termCount;
  }

  /** The highest variable, or -1 for a number. */
  public int mainVariable() {
    return main;
  }

  /** The number in the leading term; a number's own value. */
  public Rational leadingNumber() {
    return main < 0 ? value : parts[0].leadingNumber();
  }

  public boolean has(int variable) {
    return degree(variable) > 0;
  }

  /** The degree in one variable; 0 for the zero polynomial too. */
  public int degree(int variable) {
    if (main <= variable) {
      return main == variable ? exponents[0] : 0;
    }
    int degree = 0;
    for (Poly part : parts) {
      degree = Math.max(degree, part.degree(variable));
    }
    return degree;
  }

  /** The highest power of the variable that divides this. */
  public int order(int variable) {
    if (main <= variable) {
      return main == variable ? exponents[parts.length - 1] : 0;
    }
    int order = Integer.MAX_VALUE;
    for (Poly part : parts) {
      order = Math.min(order, part.order(variable));
    }
    return order;
  }

  /** The variables that occur, rising. */
  public int[] variables() {
    BitSet found = new BitSet();
    collectVariables(found);
    int[] list = new int[found.cardinality()];
    for (int i = 0; i < list.length; i++) {
      list[i] = found.nextSetBit(i == 0 ? 0 : list[i - 1] + 1);
    }
    return list;
  }

  private void collectVariables(BitSet found) {
    if (main >= 0) {
      found.set(main);
      for (Poly part : parts) {
        part.collectVariables(found);
      }
    }
  }

  /** The non-zero monomials, the leading one first. */
  public List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    collectTerms(new int[main + 1], terms);
    Budget.spend(terms.size());
    return terms;
  }

  private void collectTerms(int[] above, List<Term> terms) {
    if (main < 0 && !isZero()) {
      terms.add(new Term(value, above.clone()));
    }
    for (int i = 0; i < parts.length; i++) {
      above[main] = exponents[i];
      parts[i].collectTerms(above, terms);
      above[main] = 0;
    }
  }

  public Poly coefficient(int variable, int exponent) {
    if (main > variable) {
      return mapParts(part -> part.coefficient(variable, exponent));
    }
    for (int i = 0; main == variable && i < parts.length; i++) {
      if (exponents[i] == exponent) {
        return parts[i];
      }
    }
    return main < variable && exponent == 0 ? this : ZERO;
  }

  public Poly leading(int variable) {
    return coefficient(variable, degree(variable));
  }

  /** The coefficients of the rising powers of a variable; at least one. */
  public List<Poly> coefficients(int variable) {
    int degree = degree(variable);
    if (degree > MAX_DENSE_DEGREE) {
      throw new TooLargeException(
          "a polynomial of degree " + degree + " is too large to work with");
    }
    List<Poly> list = new ArrayList<>(degree + 1);
    for (int i = 0; i <= degree; i++) {
      list.add(coefficient(variable, i));
    }
    return list;
  }

  private Poly mapParts(UnaryOperator<Poly> change) {
    int[] keptExponents = new int[parts.length];
    Poly[] kept = new Poly[parts.length];
    int count = 0;
    for (int i = 0; i < parts.length; i++) {
      kept[count] = change.apply(parts[i]);
      keptExponents[count] = exponents[i];
      count += kept[count].isZero() ? 0 : 1;
    }
    Budget.spend(parts.length);
    return node(main, keptExponents, kept, count);
  }

  /** Changes every non-zero number. */
  Poly mapNumbers(UnaryOperator<Rational> change) {
    return main < 0 ? of(change.apply(value)) : mapParts(part -> part.mapNumbers(change));
  }

  public Poly negate() {
    return multiply(Rational.MINUS_ONE);
  }

  public Poly subtract(Poly other) {
    return add(other.negate());
  }

  public Poly add(Poly other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (main < other.main) {
      return other.add(this);
    }
    if (main < 0) {
      return of(value.add(other.value));
    }
    int[] otherExponents = other.main == main ? other.exponents : new int[] {0};
    Poly[] otherParts = other.main == main ? other.parts : new Poly[] {other};
    int[] sumExponents = new int[parts.length + otherParts.length];
    Poly[] sum = new Poly[sumExponents.length];
    int count = 0;
    for (int i = 0, j = 0; i < parts.length || j < otherParts.length; ) {
      int mine = i < parts.length ? exponents[i] : -1;
      int theirs = j < otherParts.length ? otherExponents[j] : -1;
      sumExponents[count] = Math.max(mine, theirs);
      sum[count] =
          mine > theirs
              ? parts[i++]
              : mine < theirs ? otherParts[j++] : parts[i++].add(otherParts[j++]);
      count += sum[count].isZero() ? 0 : 1;
    }
    Budget.spend(1 + count / 4);
    return node(main, sumExponents, sum, count);
  }

  public Poly multiply(Rational factor) {
    if (factor.isOne() || factor.isZero()) {
      return factor.isOne() ? this : ZERO;
    }
    if (main >= 0) {
      return mapParts(part -> part.multiply(factor));
    }
    Rational product = value.multiply(factor);
    // Long numbers cost with the square of their length, and fractions need a gcd besides.
    long words = (product.numerator().bitLength() + product.denominator().bitLength()) / 64;
    if (words > 0) {
      Budget.spend(product.isInteger() ? words * words / 64 : words * (8 + words));
    }
    return of(product);
  }

  public Poly multiply(Poly other) {
    if (main < other.main) {
      return other.multiply(this);
    }
    if (other.main < main || main < 0) {
      return other.main < 0 ? multiply(other.value) : mapParts(other::multiply);
    }
    Poly product = ZERO;
    for (int i = 0; i < other.parts.length; i++) {
      product = product.add(shifted(other.exponents[i]).multiply(other.parts[i]));
    }
    return product;
  }

  /** This times a power of its main variable. */
  private Poly shifted(int by) {
    int[] raised = exponents.clone();
    for (int i = 0; i < raised.length; i++) {
      raised[i] = Math.addExact(raised[i], by);
    }
    return new Poly(main, value, raised, parts);
  }

  public Poly pow(int exponent) {
    if (main < 0 || exponent <= 1) {
      return main < 0 ? of(value.pow(exponent)) : exponent == 0 ? ONE : this;
    }
    Poly half = pow(exponent / 2);
    return exponent % 2 == 0 ? half.multiply(half) : half.multiply(half).multiply(this);
  }

  /** The quotient, if there is no remainder. */
  public Optional<Poly> tryDivide(Poly divisor) {
    return Optional.ofNullable(quotientOrNull(divisor));
  }

  /** The quotient by a known factor. */
  public Poly divide(Poly divisor) {
    return tryDivide(divisor)
        .orElseThrow(() -> new UndefinedException("the division is not exact"));
  }

  private @Nullable Poly quotientOrNull(Poly divisor) {
    if (divisor.main < 0) {
      return multiply(divisor.value.reciprocal());
    }
    Poly quotient = ZERO;
    Poly rest = this;
    while (!rest.isZero()) {
      boolean same = rest.main == divisor.main;
      if (rest.main < divisor.main || (same && rest.exponents[0] < divisor.exponents[0])) {
        return null;
      }
      Poly lead = rest.parts[0].quotientOrNull(same ? divisor.parts[0] : divisor);
      if (lead == null) {
        return null;
      }
      int exponent = rest.exponents[0] - (same ? divisor.exponents[0] : 0);
      quotient = quotient.add(node(rest.main, new int[] {exponent}, new Poly[] {lead}, 1));
      rest =
          same
              ? rest.tail().add(divisor.shifted(exponent).tail().multiply(lead.negate()))
              : rest.tail();
    }
    return quotient;
  }

  /** This without the highest power of its main variable. */
  private Poly tail() {
    int count = parts.length;
    return node(
        main,
        Arrays.copyOfRange(exponents, 1, count),
        Arrays.copyOfRange(parts, 1, count),
        count - 1);
  }

  public Poly derivative(int variable) {
    if (main != variable) {
      return main < variable ? ZERO : mapParts(part -> part.derivative(variable));
    }
    int count = parts.length - (order(main) == 0 ? 1 : 0);
    int[] lowered = new int[count];
    Poly[] scaled = new Poly[count];
    for (int i = 0; i < count; i++) {
      lowered[i] = exponents[i] - 1;
      scaled[i] = parts[i].multiply(Rational.of(exponents[i]));
    }
    return node(main, lowered, scaled, count);
  }

  /** By Horner's rule. */
  public Poly substitute(int variable, Poly replacement) {
    if (main < variable) {
      return this;
    }
    if (main > variable && replacement.main < main) {
      return mapParts(part -> part.substitute(variable, replacement));
    }
    Poly base = main == variable ? replacement : variable(main);
    Poly sum = ZERO;
    for (int i = 0; i < parts.length; i++) {
      int gap = exponents[i] - (i + 1 < parts.length ? exponents[i + 1] : 0);
      sum = sum.add(parts[i].substitute(variable, replacement)).multiply(base.pow(gap));
    }
    return sum;
  }

  /** The number that leaves coprime whole coefficients, the leading one positive. */
  public Rational content() {
    Rational size = gcdOfNumbers(Rational.ZERO);
    return leadingNumber().signum() < 0 ? size.negate() : size;
  }

  private Rational gcdOfNumbers(Rational soFar) {
    if (main < 0) {
      return soFar.isOne() && value.isInteger() ? soFar : soFar.gcd(value);
    }
    Rational gcd = soFar;
    for (Poly part : parts) {
      gcd = part.gcdOfNumbers(gcd);
    }
    return gcd;
  }

  /** This over its {@link #content}. */
  public Poly primitive() {
    return isZero() ? this : multiply(content().reciprocal());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Poly that
        && main == that.main
        && value.equals(that.value)
        && Arrays.equals(exponents, that.exponents)
        && Arrays.equals(parts, that.parts);
  }

  @Override
  public int hashCode() {
    return main < 0
        ? value.hashCode()
        : 31 * (31 * main + Arrays.hashCode(exponents)) + Arrays.hashCode(parts);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" + ", "(", ")");
    for (int i = 0; i < parts.length; i++) {
      text.add(parts[i] + "*v" + main + "^" + exponents[i]);
    }
    return main < 0 ? value.toString() : text.toString();
  }
}
