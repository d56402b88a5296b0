package org.odekit.symbolic.internal.calc;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.limit.Series;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.print.Layout;
import org.odekit.symbolic.internal.syntax.Syntax;

/**
 * A formula or a list of them.
 *
 * @param shown how it is written, which for a series or a decimal is not the canonical form
 * @param quadrature its numerical value, if it holds definite integrals and no symbols
 */
public record Value(List<Expr> parts, Syntax shown, OptionalDouble quadrature) {
  Value(List<Expr> parts, Syntax shown) {
    this(parts, shown, OptionalDouble.empty());
  }

  static Value of(Expr scalar) {
    return new Value(List.of(scalar), Layout.EXACT.of(scalar));
  }

  static Value list(List<Expr> parts) {
    return new Value(parts, new Syntax.Vector(parts.stream().map(Layout.EXACT::of).toList(), 0));
  }

  /** With the powers rising, and those of x - point not multiplied out. */
  static Value of(Series series) {
    List<Syntax> terms = new ArrayList<>();
    series
        .terms()
        .forEach(
            (exponent, coefficient) -> {
              Expr power = pow(series.variable(), exponent);
              for (Expr part : exponent.isZero() ? coefficient.terms() : List.of(coefficient)) {
                List<Expr> factors = new ArrayList<>(part.withoutCoefficient().factors());
                factors.addAll(power.withoutCoefficient().factors());
                factors.removeIf(Expr::isOne);
                Rational scale = part.coefficient().multiply(power.coefficient());
                Syntax term = Layout.SERIES.product(scale.abs(), factors);
                terms.add(scale.signum() < 0 ? new Syntax.Negation(term, 0) : term);
              }
            });
    return terms.isEmpty()
        ? of(ZERO)
        : new Value(
            List.of(series.sum()), terms.size() == 1 ? terms.get(0) : new Syntax.Sum(terms, 0));
  }

  public boolean isList() {
    return shown instanceof Syntax.Vector;
  }

  Value map(UnaryOperator<Expr> change) {
    return isList() ? list(parts.stream().map(change).toList()) : of(change.apply(parts.get(0)));
  }
}
