package org.odekit.symbolic.internal.print;

import java.util.List;
import java.util.stream.Collectors;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Indexed;
import org.odekit.symbolic.internal.syntax.Syntax.Leibniz;
import org.odekit.symbolic.internal.syntax.Syntax.Logic;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Syntax.Negation;
import org.odekit.symbolic.internal.syntax.Syntax.Numeral;
import org.odekit.symbolic.internal.syntax.Syntax.Power;
import org.odekit.symbolic.internal.syntax.Syntax.Product;
import org.odekit.symbolic.internal.syntax.Syntax.Quantity;
import org.odekit.symbolic.internal.syntax.Syntax.Quotient;
import org.odekit.symbolic.internal.syntax.Syntax.Range;
import org.odekit.symbolic.internal.syntax.Syntax.Repeated;
import org.odekit.symbolic.internal.syntax.Syntax.Sum;
import org.odekit.symbolic.internal.syntax.Syntax.Vector;

/** Walks a formula and decides its brackets; a subclass supplies the spelling. */
abstract class Notation {
  /** How tightly a part holds together, from the loosest. */
  enum Binding {
    OR,
    AND,
    RELATION,
    SUM,
    PRODUCT,
    POWER,
    ATOM
  }

  abstract String number(String digits);

  abstract String name(String text);

  abstract String quantity(Quantity quantity);

  abstract String leibniz(Leibniz derivative);

  /** An operator between two parts, from its plain spelling. */
  abstract String infix(String operator);

  abstract String minus(String operand);

  abstract String times(Syntax before, Syntax after);

  abstract String quotient(Quotient quotient);

  abstract String power(Power power);

  abstract String call(Apply call);

  abstract String bracket(String open, String inside, String close);

  /** Marks written parts as one unit. */
  String row(String parts) {
    return parts;
  }

  final String write(Syntax formula) {
    if (formula instanceof Numeral numeral) {
      return number(numeral.digits());
    } else if (formula instanceof Name name) {
      return name(name.text());
    } else if (formula instanceof Quantity quantity) {
      return quantity(quantity);
    } else if (formula instanceof Leibniz derivative) {
      return leibniz(derivative);
    } else if (formula instanceof Negation negation) {
      return row(minus(factor(negation.operand())));
    } else if (formula instanceof Quotient quotient) {
      return quotient(quotient);
    } else if (formula instanceof Power power) {
      return power(power);
    } else if (formula instanceof Apply call) {
      return call(call);
    } else if (formula instanceof Logic logic) {
      return row(logic(logic));
    } else if (formula instanceof Vector) {
      return bracket("[", list(formula.parts()), "]");
    } else if (formula instanceof Indexed indexed) {
      return write(indexed.element(indexed.indices().stream().map(Print::plain).toList()));
    } else if (formula instanceof Range range) {
      return row(
          name(range.index())
              + infix("=")
              + write(range.low())
              + infix("..")
              + write(range.high()));
    } else if (formula instanceof Repeated repeated) {
      return row(write(repeated.body()) + infix("for") + list(List.copyOf(repeated.ranges())));
    }
    return row(formula instanceof Sum ? sum(formula.parts()) : product(formula.parts()));
  }

  /** Writes a part, in brackets if it binds more loosely than its place needs. */
  final String write(Syntax part, Binding needed) {
    return binding(part).compareTo(needed) < 0 ? bracket("(", write(part), ")") : write(part);
  }

  final String list(List<Syntax> items) {
    return row(items.stream().map(this::write).collect(Collectors.joining(infix(","))));
  }

  Binding binding(Syntax part) {
    if (part instanceof Logic logic) {
      return logic.operator() == Fn.OR
          ? Binding.OR
          : logic.operator().isRelation() ? Binding.RELATION : Binding.AND;
    }
    if (part instanceof Sum
        || part instanceof Negation
        || (part instanceof Quantity q && q.digits().startsWith("-"))) {
      return Binding.SUM;
    }
    if (part instanceof Product
        || part instanceof Quotient
        || part instanceof Quantity
        || part instanceof Leibniz) {
      return Binding.PRODUCT;
    }
    return part instanceof Power ? Binding.POWER : Binding.ATOM;
  }

  private String sum(List<Syntax> terms) {
    StringBuilder text = new StringBuilder(write(terms.get(0), Binding.SUM));
    terms.stream().skip(1).map(this::laterTerm).forEach(text::append);
    return text.toString();
  }

  /** A term after the first, with its sign. */
  private String laterTerm(Syntax term) {
    return term instanceof Negation minus
        ? infix("-") + write(minus.operand(), Binding.PRODUCT)
        : infix("+") + write(term, Binding.PRODUCT);
  }

  private String product(List<Syntax> factors) {
    StringBuilder text = new StringBuilder(leading(factors.get(0)));
    for (int i = 1; i < factors.size(); i++) {
      text.append(times(factors.get(i - 1), factors.get(i))).append(factor(factors.get(i)));
    }
    return text.toString();
  }

  /** The first factor keeps its minus sign without brackets. */
  final String leading(Syntax factor) {
    return factor instanceof Negation ? write(factor) : factor(factor);
  }

  private String factor(Syntax factor) {
    return write(factor, asFactor(factor));
  }

  /** A unit runs on to the next space, so a quantity among factors needs brackets. */
  static Binding asFactor(Syntax factor) {
    return factor instanceof Quantity ? Binding.POWER : Binding.PRODUCT;
  }

  private String logic(Logic logic) {
    if (logic.operator() == Fn.NOT) {
      return infix("not").stripLeading() + write(logic.parts().get(0), Binding.SUM);
    }
    Binding needed = logic.operator().isRelation() ? Binding.SUM : Binding.RELATION;
    return logic.parts().stream()
        .map(part -> write(part, needed))
        .collect(Collectors.joining(infix(logic.operator().text())));
  }
}
