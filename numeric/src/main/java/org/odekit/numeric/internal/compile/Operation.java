package org.odekit.numeric.internal.compile;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;

/**
 * One instruction of a {@link Program}.
 *
 * @param operands the places of earlier instructions
 * @param number a constant's value, or an input's index
 * @param function what a call calls
 * @param formula what has no instruction of its own, with its symbols as the operands
 */
record Operation(
    Kind kind,
    List<Integer> operands,
    double number,
    @Nullable Fn function,
    @Nullable Expr formula) {

  enum Kind {
    INPUT,
    CONSTANT,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    NEGATE,

    SQRT,
    POWER,
    /** The second operand if the first is not zero, else the third. */
    SELECT,
    LESS,
    LESS_OR_EQUAL,
    EQUAL,
    CALL,
    /** The data of the formula, which is a lookup, at the operand. */
    LOOKUP,
    FORMULA
  }

  boolean isLeaf() {
    return kind == Kind.INPUT || kind == Kind.CONSTANT;
  }

  int operand(int index) {
    return operands.get(index);
  }

  // Written out because a record's own methods are linked at run time, which delays start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Operation that
        && kind == that.kind
        && operands.equals(that.operands)
        && Double.compare(number, that.number) == 0
        && function == that.function
        && Objects.equals(formula, that.formula);
  }

  @Override
  public int hashCode() {
    int hash = kind.ordinal() * 127 + (function == null ? 0 : function.ordinal());
    for (int operand : operands) {
      hash = hash * 0x9E3779B1 + operand;
    }
    return hash * 31 + Double.hashCode(number);
  }
}
