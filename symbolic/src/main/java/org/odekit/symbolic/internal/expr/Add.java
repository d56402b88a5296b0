package org.odekit.symbolic.internal.expr;

import java.util.ArrayList;
import java.util.List;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.number.Rational;

/** A flat sum of two or more unlike terms, a number first if there is one. */
public final class Add extends Expr {
  Add(List<Expr> terms) {
    super(1, 0, terms);
  }

  @Override
  public List<Expr> terms() {
    return args();
  }

  /** The rational c that leaves this/c with coprime whole coefficients, the last one positive. */
  public Rational content() {
    Rational content = Rational.ZERO;
    for (Expr term : args()) {
      content =
          content.isOne() && term.coefficient().isInteger()
              ? content
              : content.gcd(term.coefficient());
    }
    return args().get(args().size() - 1).coefficient().signum() < 0 ? content.negate() : content;
  }

  /** This over its {@link #content}. */
  public Add primitive() {
    return scaled(content().reciprocal());
  }

  Add scaled(Rational nonZero) {
    if (nonZero.isOne()) {
      return this;
    }
    List<Expr> terms = new ArrayList<>(args().size());
    for (Expr term : args()) {
      terms.add(Mul.scaled(term.coefficient().multiply(nonZero), term.withoutCoefficient()));
    }
    Budget.spend(terms.size());
    return new Add(List.copyOf(terms));
  }

  @Override
  public Expr with(List<Expr> parts) {
    return Sums.of(parts);
  }

  @Override
  int rank() {
    return 5;
  }

  @Override
  public String toString() {
    return joined(" + ");
  }
}
