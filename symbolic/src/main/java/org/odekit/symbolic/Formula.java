package org.odekit.symbolic;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.calc.FormulaFault;
import org.odekit.symbolic.internal.calc.NamedSigns;
import org.odekit.symbolic.internal.calc.Problems;
import org.odekit.symbolic.internal.definite.Definite;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.print.Layout;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Syntax;

/**
 * An immutable exact formula, such as {@code x*sin(a*x)}. Its names are real, but for those that
 * {@link Calculus} took as positive, which stay so in whatever is made from it.
 *
 * <p>An operation whose result is undefined, such as 1/0, or too large to hold, throws {@link
 * ArithmeticException}.
 */
public final class Formula {
  final Expr value;
  private final Syntax shown;

  Formula(Expr value, Syntax shown) {
    this.value = value;
    this.shown = shown;
  }

  Formula(Expr value) {
    this(value, Layout.EXACT.of(value));
  }

  /**
   * Reads a formula, or a single name.
   *
   * @throws FormulaException if the text is at fault
   */
  public static Formula parse(String text) {
    return made(() -> Problems.read(text));
  }

  /**
   * A number, exactly as it prints: 0.1 is 1/10. It may be infinite.
   *
   * @throws IllegalArgumentException for NaN
   */
  public static Formula of(double number) {
    if (Double.isNaN(number)) {
      throw new IllegalArgumentException("a formula cannot be NaN");
    }
    return new Formula(
        Double.isFinite(number)
            ? Exprs.num(Rational.ofDecimal(number))
            : number > 0 ? Exprs.INF : Exprs.MINUS_INF);
  }

  /** The sum. */
  public Formula plus(Formula other) {
    return combined(other, (a, b) -> Exprs.add(a, b));
  }

  /** The difference. */
  public Formula minus(Formula other) {
    return combined(other, Exprs::sub);
  }

  /** The product. */
  public Formula times(Formula other) {
    return combined(other, (a, b) -> Exprs.mul(a, b));
  }

  /** The quotient. */
  public Formula dividedBy(Formula other) {
    return combined(other, Exprs::div);
  }

  /** The power. */
  public Formula pow(Formula exponent) {
    return combined(exponent, Exprs::pow);
  }

  /**
   * Puts formulas in place of names, all at once. This also applies a function: substitute into
   * {@code sin(u)}. A name that the formula lacks is ignored.
   *
   * @throws IllegalArgumentException if a name that was taken as positive gets a formula that is
   *     not so, even for positive values of its own names
   */
  public Formula substitute(Map<String, Formula> replacements) {
    Map<String, Expr> values = new HashMap<>();
    replacements.forEach((name, formula) -> values.put(name, formula.value));
    return made(() -> NamedSigns.substituted(value, values));
  }

  /**
   * The derivative by a name, with the other names held constant.
   *
   * @throws FormulaException if the variable is no name
   */
  public Formula derivative(String variable) {
    return made(
        () -> Derivative.of(value, NamedSigns.symbolIn(value, Problems.checkedName(variable))));
  }

  /** An equal formula, shorter if one is found. */
  public Formula simplified() {
    return made(() -> Simplify.simplify(value));
  }

  private Formula combined(Formula other, BinaryOperator<Expr> operation) {
    return made(
        () ->
            operation.apply(
                NamedSigns.agreeing(value, List.of(other.value)),
                NamedSigns.agreeing(other.value, List.of(value))));
  }

  private static Formula made(Supplier<Expr> work) {
    try {
      return Budget.within(
              Duration.ofSeconds(Problems.DEFAULT_SECONDS),
              () -> Budget.within(Long.MAX_VALUE, () -> new Formula(work.get())))
          .flatMap(found -> found)
          .orElseThrow(() -> new ArithmeticException("the formula grows too large to work with"));
    } catch (FormulaFault fault) {
      throw new FormulaException(fault);
    }
  }

  /** The names that {@link #evaluate} needs values for, in alphabetical order. */
  public List<String> names() {
    return value.symbols().stream().map(Sym::name).distinct().toList();
  }

  /**
   * The number that the formula has for these values of its names; NaN where it is not real. The
   * caller must keep to the {@linkplain Result#conditions conditions} of the result. A formula with
   * integrals and no names has ten digits.
   *
   * @throws IllegalArgumentException if a name has no value, or if a constant that was taken as
   *     positive is not
   */
  public double evaluate(Map<String, ? extends Number> values) {
    Map<Sym, Double> numbers = new HashMap<>();
    for (Sym symbol : value.symbols()) {
      Number number = values.get(symbol.name());
      if (number == null) {
        throw new IllegalArgumentException(symbol.name() + " needs a value");
      }
      if (Facts.isPositive(symbol) && !(number.doubleValue() > 0)) {
        throw new IllegalArgumentException(symbol.name() + " must be positive, not " + number);
      }
      numbers.put(symbol, number.doubleValue());
    }
    if (numbers.isEmpty() && value.has(Fn.INTEGRAL)) {
      return Definite.approximate(value).orElse(Double.NaN);
    }
    return RealValue.of(value, symbol -> numbers.getOrDefault(symbol, Double.NaN));
  }

  /** The formula in LaTeX, without delimiters. */
  public String toLatex() {
    return Print.latex(shown);
  }

  /** The formula in plain text, which {@link Calculus} reads back. */
  @Override
  public String toString() {
    return Print.plain(shown);
  }

  /** Whether both have the same canonical form. Formulas of equal value may differ in it. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Formula that && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }
}
