package org.odekit.symbolic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.definite.Definite;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.print.Layout;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Syntax;

/** An immutable exact formula, such as {@code x*sin(a*x)}. */
public final class Formula {
  private final Expr value;
  private final Syntax shown;

  Formula(Expr value, Syntax shown) {
    this.value = value;
    this.shown = shown;
  }

  Formula(Expr value) {
    this(value, Layout.EXACT.of(value));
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
