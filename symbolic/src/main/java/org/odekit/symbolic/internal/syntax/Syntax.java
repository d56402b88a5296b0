package org.odekit.symbolic.internal.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.number.Rational;

/** A formula as written, before any simplification. */
public sealed interface Syntax {
  /** The offset in the text at which this part starts. */
  int at();

  /** The direct parts. */
  default List<Syntax> parts() {
    return List.of();
  }

  /** This and every part inside it, outer ones first. */
  default List<Syntax> descendants() {
    List<Syntax> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).parts());
    }
    return all;
  }

  /** A decimal number without a sign. */
  record Numeral(String digits, int at) implements Syntax {
    public Rational value() {
      return Rational.of(new BigDecimal(digits));
    }
  }

  /** A name, with any primes. */
  record Name(String text, int at) implements Syntax {}

  /** A derivative written as {@code d^2y/dx^2}. */
  record Leibniz(String unknown, int order, String variable, int at) implements Syntax {
    /** The same derivative written with primes. */
    public Name primed() {
      return new Name(unknown + "'".repeat(order), at);
    }
  }

  /** A number, perhaps negative, with a unit: {@code 3 gal/min} or {@code 3 [gal/min]}. */
  record Quantity(String digits, String unit, boolean bracketed, int at, int unitAt)
      implements Syntax {
    public Rational value() {
      return Rational.of(new BigDecimal(digits));
    }
  }

  /** A minus sign, before a value or between terms. */
  record Negation(Syntax operand, int at) implements Syntax {
    @Override
    public List<Syntax> parts() {
      return List.of(operand);
    }
  }

  /** Terms that are added; a subtracted one is a {@link Negation}. */
  record Sum(List<Syntax> parts, int at) implements Syntax {}

  /** Factors that are multiplied. */
  record Product(List<Syntax> parts, int at) implements Syntax {}

  /** A division. */
  record Quotient(Syntax numerator, Syntax denominator, int at) implements Syntax {
    @Override
    public List<Syntax> parts() {
      return List.of(numerator, denominator);
    }
  }

  /** A power. */
  record Power(Syntax base, Syntax exponent, int at) implements Syntax {
    @Override
    public List<Syntax> parts() {
      return List.of(base, exponent);
    }
  }

  /** A name with arguments: a function, a question, or an unknown at a point. */
  record Apply(String name, List<Syntax> parts, int at) implements Syntax {}

  /** A relation, {@code and}, {@code or} or {@code not}. */
  record Logic(Fn operator, List<Syntax> parts, int at) implements Syntax {}

  /** A list in square brackets. */
  record Vector(List<Syntax> parts, int at) implements Syntax {}
}
