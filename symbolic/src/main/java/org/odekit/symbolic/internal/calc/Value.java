package org.odekit.symbolic.internal.calc;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.limit.Series;
import org.odekit.symbolic.internal.print.Layout;
import org.odekit.symbolic.internal.syntax.Syntax;

/**
 * A formula or a list of them.
 *
 * @param shown how it is written, which for a series or a decimal is not the canonical form
 * @param quadrature its numerical value, if it holds definite integrals and no symbols
 */
public record Value(List<Expr> parts, Syntax shown, OptionalDouble quadrature) {
  private static final String DIFFERENCE = "~";

  Value(List<Expr> parts, Syntax shown) {
    this(parts, shown, OptionalDouble.empty());
  }

  static Value of(Expr scalar) {
    return new Value(List.of(scalar), Layout.EXACT.of(scalar));
  }

  static Value list(List<Expr> parts) {
    return new Value(parts, new Syntax.Vector(parts.stream().map(Layout.EXACT::of).toList(), 0));
  }

  /** With the powers rising, and those of x - point neither multiplied out nor rescaled. */
  static Value of(Series series) {
    List<Syntax> terms = new ArrayList<>();
    Expr variable = series.variable();
    // The name keeps the place of the difference, which the canonical form would open.
    Expr small = variable instanceof Add ? Sym.positive(DIFFERENCE) : variable;
    series
        .terms()
        .forEach(
            (exponent, coefficient) -> {
              for (Expr part : exponent.isZero() ? coefficient.terms() : List.of(coefficient)) {
                Expr term = mul(part, pow(small, exponent));
                Syntax size =
                    filled(Layout.EXACT.of(looksNegative(term) ? neg(term) : term), variable);
                terms.add(looksNegative(term) ? new Syntax.Negation(size, 0) : size);
              }
            });
    Syntax shown = terms.size() == 1 ? terms.get(0) : new Syntax.Sum(terms, 0);
    return terms.isEmpty() ? of(ZERO) : new Value(List.of(series.sum()), shown);
  }

  private static Syntax filled(Syntax term, Expr difference) {
    List<Syntax> parts = term.parts().stream().map(part -> filled(part, difference)).toList();
    if (term instanceof Syntax.Product) {
      return new Syntax.Product(parts, 0);
    } else if (term instanceof Syntax.Quotient) {
      return new Syntax.Quotient(parts.get(0), parts.get(1), 0);
    } else if (term instanceof Syntax.Power) {
      return new Syntax.Power(parts.get(0), parts.get(1), 0);
    } else if (term instanceof Syntax.Apply call) {
      return new Syntax.Apply(call.name(), parts, 0);
    }
    return term.equals(new Syntax.Name(DIFFERENCE, 0)) ? Layout.EXACT.of(difference) : term;
  }

  public boolean isList() {
    return shown instanceof Syntax.Vector;
  }

  Value map(UnaryOperator<Expr> change) {
    return isList() ? list(parts.stream().map(change).toList()) : of(change.apply(parts.get(0)));
  }
}
