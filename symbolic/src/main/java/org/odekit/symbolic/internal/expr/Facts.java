package org.odekit.symbolic.internal.expr;

import java.util.List;
import org.odekit.symbolic.internal.number.Interval;

/**
 * What the symbols' domains prove about an expression, wherever it is defined. False means "not
 * proved", so a value may be neither positive nor non-positive.
 */
public final class Facts {
  private static final int NEGATIVE = 1;
  private static final int ZERO = 2;
  private static final int POSITIVE = 4;
  private static final int NOT_REAL = 8;
  private static final int REAL = NEGATIVE | ZERO | POSITIVE;
  private static final int ANYTHING = REAL | NOT_REAL;

  private Facts() {}

  public static boolean isPositive(Expr value) {
    return within(value, POSITIVE);
  }

  public static boolean isNegative(Expr value) {
    return within(value, NEGATIVE);
  }

  public static boolean isNonNegative(Expr value) {
    return within(value, ZERO | POSITIVE);
  }

  public static boolean isNonPositive(Expr value) {
    return within(value, ZERO | NEGATIVE);
  }

  public static boolean isNonZero(Expr value) {
    return within(value, ANYTHING & ~ZERO);
  }

  public static boolean isReal(Expr value) {
    return within(value, REAL);
  }

  private static boolean within(Expr value, int allowed) {
    return (signs(value) & ~allowed) == 0;
  }

  private static int signs(Expr value) {
    int known = value.possibleSigns;
    if (known == 0) {
      known = byStructure(value);
      if (known == REAL && (value instanceof Add || value instanceof Call)) {
        known = byRange(Ranges.of(value));
      }
      value.possibleSigns = (byte) known;
    }
    return known;
  }

  private static int byRange(Interval range) {
    return (range.low() < 0 ? NEGATIVE : 0)
        | (range.contains(0) ? ZERO : 0)
        | (range.high() > 0 ? POSITIVE : 0);
  }

  private static int byStructure(Expr value) {
    if (value instanceof Num number) {
      return 1 << (number.value().signum() + 1);
    }
    if (value instanceof Sym symbol) {
      return switch (symbol.domain()) {
        case POSITIVE -> POSITIVE;
        case NON_NEGATIVE -> ZERO | POSITIVE;
        case NEGATIVE -> NEGATIVE;
        case REAL -> REAL;
        case COMPLEX -> ANYTHING;
      };
    }
    if (value instanceof Constant) {
      return Exprs.isCondition(value) ? ANYTHING : POSITIVE;
    }
    if (value instanceof Add) {
      return ofSum(value.terms());
    }
    if (value instanceof Mul) {
      return ofProduct(value.factors());
    }
    return value instanceof Call call ? ofCall(call) : ofPower(value.base(), value.exponent());
  }

  private static int ofSum(List<Expr> terms) {
    int any = 0;
    int all = ANYTHING;
    for (Expr term : terms) {
      any |= signs(term);
      all &= signs(term);
    }
    if ((any & NOT_REAL) != 0) {
      return ANYTHING;
    }
    int directions = any & ~ZERO;
    return directions == (NEGATIVE | POSITIVE) ? REAL : directions | (all & ZERO);
  }

  private static int ofProduct(List<Expr> factors) {
    int product = POSITIVE;
    for (Expr factor : factors) {
      int next = signs(factor);
      int mirrored = (product & NEGATIVE) * POSITIVE | (product & POSITIVE) / POSITIVE;
      int either = product | next;
      product =
          (either & ZERO)
              | ((either & NOT_REAL) != 0 ? ANYTHING & ~ZERO : 0)
              | ((next & POSITIVE) != 0 ? product : 0)
              | ((next & NEGATIVE) != 0 ? mirrored : 0);
    }
    return product;
  }

  private static int ofPower(Expr base, Expr exponent) {
    int zero = isNegative(exponent) ? 0 : signs(base) & ZERO;
    if (isReal(base) && exponent.isInteger()) {
      return zero | (exponent.coefficient().isEven() ? POSITIVE : signs(base) & ~ZERO);
    }
    return zero | (isNonNegative(base) && isReal(exponent) ? POSITIVE : ANYTHING & ~ZERO);
  }

  private static int ofCall(Call call) {
    Expr x = call.arg();
    if (call.fn() == Fn.IF) {
      return signs(call.arg(1)) | signs(call.arg(2));
    }
    if (call.fn() == Fn.ABS || call.fn() == Fn.STEP) {
      return POSITIVE | (call.fn() == Fn.STEP ? ZERO : signs(x) & ZERO);
    }
    for (Expr arg : call.args()) {
      if (!isReal(arg)) {
        return call.fn() == Fn.EXP ? ANYTHING & ~ZERO : ANYTHING;
      }
    }
    if (call.fn().isSpecial()) {
      SpecialFunction function = call.fn().definition();
      return function.isPositive(call)
          ? POSITIVE
          : function.keepsSign(call) ? signs(x) : function.isReal(call) ? REAL : ANYTHING;
    }
    return switch (call.fn()) {
      case EXP, COSH, SECH -> POSITIVE;
      case SINH, TANH, COTH, CSCH, ATAN, ASINH, ACSCH, SIGN -> signs(x);
      case SIN, COS, TAN, COT, SEC, CSC, ACOT, FLOOR, MOD, MIN, MAX, LOOKUP -> REAL;
      case LN -> isNonNegative(x) ? ofLogarithm(x) : ANYTHING;

      case ASIN, ATANH -> Ranges.of(x).abs().high() <= 1 ? signs(x) : ANYTHING;
      case ACOS -> Ranges.of(x).abs().high() <= 1 ? ZERO | POSITIVE : ANYTHING;
      case ACOSH -> Ranges.of(x).low() >= 1 ? ZERO | POSITIVE : ANYTHING;
      default -> ANYTHING;
    };
  }

  private static int ofLogarithm(Expr argument) {
    return signs(Exprs.sub(argument, Exprs.ONE));
  }
}
