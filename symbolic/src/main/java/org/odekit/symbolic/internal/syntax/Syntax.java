package org.odekit.symbolic.internal.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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

  /** The same kind of part, with each direct part replaced. */
  default Syntax map(UnaryOperator<Syntax> change) {
    if (parts().isEmpty()) {
      return this;
    }
    List<Syntax> parts = new ArrayList<>(parts());
    parts.replaceAll(change);
    if (this instanceof Negation) {
      return new Negation(parts.get(0), at());
    } else if (this instanceof Sum) {
      return new Sum(parts, at());
    } else if (this instanceof Product) {
      return new Product(parts, at());
    } else if (this instanceof Quotient) {
      return new Quotient(parts.get(0), parts.get(1), at());
    } else if (this instanceof Power) {
      return new Power(parts.get(0), parts.get(1), at());
    } else if (this instanceof Apply call) {
      return new Apply(call.name(), parts, at());
    } else if (this instanceof Logic logic) {
      return new Logic(logic.operator(), parts, at());
    } else if (this instanceof Vector) {
      return new Vector(parts, at());
    }
    throw new IllegalStateException("indices are written out before a formula is changed");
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

  /** A {@link Name}, {@link Apply} or {@link Leibniz} with indices, as in {@code T[i - 1]'}. */
  record Indexed(Syntax target, List<Syntax> indices, int at) implements Syntax {
    /** With plain numbers for indices, it is simply the element's name. */
    static Syntax of(Syntax target, List<Syntax> indices) {
      Indexed indexed = new Indexed(target, indices, target.at());
      List<String> digits =
          indices.stream().map(index -> index instanceof Numeral n ? n.digits() : "").toList();
      return digits.stream().allMatch(each -> each.matches("0|[1-9]\\d{0,8}"))
          ? indexed.element(digits)
          : indexed;
    }

    @Override
    public List<Syntax> parts() {
      return Stream.concat(Stream.of(target), indices.stream()).toList();
    }

    /** The name without its indices, with any primes. */
    public String name() {
      return target instanceof Apply call
          ? call.name()
          : target instanceof Leibniz derivative ? derivative.unknown() : ((Name) target).text();
    }

    /** The target, with these texts for indices as part of its name: {@code T[2,3]'}. */
    public Syntax element(List<String> texts) {
      int primes = (name() + "'").indexOf('\'');
      String name =
          name().substring(0, primes)
              + "["
              + String.join(",", texts)
              + "]"
              + name().substring(primes);
      if (target instanceof Leibniz derivative) {
        return new Leibniz(name, derivative.order(), derivative.variable(), at);
      }
      return target instanceof Apply ? new Apply(name, target.parts(), at) : new Name(name, at);
    }
  }

  /** An index and the values that it takes, both ends included: {@code i = 1..n}. */
  record Range(String index, Syntax low, Syntax high, int at) implements Syntax {
    @Override
    public List<Syntax> parts() {
      return List.of(low, high);
    }
  }

  /** A formula that stands once for each value of its indices: {@code ... for i = 1..n}. */
  record Repeated(Syntax body, List<Range> ranges, int at) implements Syntax {
    @Override
    public List<Syntax> parts() {
      return Stream.concat(Stream.of(body), ranges.stream()).toList();
    }
  }
}
