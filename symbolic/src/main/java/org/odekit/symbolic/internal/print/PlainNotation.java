package org.odekit.symbolic.internal.print;

import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Leibniz;
import org.odekit.symbolic.internal.syntax.Syntax.Power;
import org.odekit.symbolic.internal.syntax.Syntax.Quantity;
import org.odekit.symbolic.internal.syntax.Syntax.Quotient;

/** The notation that users type. */
final class PlainNotation extends Notation {
  @Override
  String number(String digits) {
    return digits;
  }

  @Override
  String name(String text) {
    return text;
  }

  @Override
  String quantity(Quantity quantity) {
    return quantity.digits()
        + " "
        + (quantity.bracketed() ? "[" + quantity.unit() + "]" : quantity.unit());
  }

  @Override
  String leibniz(Leibniz derivative) {
    String order = derivative.order() == 1 ? "" : "^" + derivative.order();
    return "d" + order + derivative.unknown() + "/d" + derivative.variable() + order;
  }

  @Override
  String infix(String operator) {
    return operator.equals(",") ? ", " : operator.equals("..") ? ".." : " " + operator + " ";
  }

  @Override
  String minus(String operand) {
    return "-" + operand;
  }

  @Override
  String times(Syntax before, Syntax after) {
    return "*";
  }

  @Override
  String quotient(Quotient quotient) {
    return leading(quotient.numerator()) + "/" + write(quotient.denominator(), Binding.POWER);
  }

  @Override
  String power(Power power) {
    return write(power.base(), Binding.ATOM) + "^" + write(power.exponent(), Binding.ATOM);
  }

  @Override
  String call(Apply call) {
    return call.name() + "(" + list(call.parts()) + ")";
  }

  @Override
  String bracket(String open, String inside, String close) {
    return open + inside + close;
  }
}
