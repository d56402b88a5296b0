package org.odekit.symbolic.internal.solve.sign;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Logarithms;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.SpecialFunction;
import org.odekit.symbolic.internal.expr.Sym;

/** Decides signs with more effort than {@link Facts}: by value, by factoring and by squaring. */
public final class Signs {
  private static final long STEPS = 40_000;
  private static final int DEEPEST = 3;

  private Signs() {}

  public static Sign of(Expr value) {
    Sign evident = evident(value);
    return evident != Sign.UNKNOWN
        ? evident
        : Budget.attempt(STEPS, () -> Optional.of(of(value, DEEPEST))).orElse(Sign.UNKNOWN);
  }

  /** As {@link #of}, given that some expressions are positive. */
  public static Sign given(Expr value, List<Expr> positive) {
    Sign sign = of(value);
    List<Expr> sums = new ArrayList<>(positive);
    for (int i = 1; i < positive.size(); i++) {
      sums.add(add(positive.get(i - 1), positive.get(i)));
    }
    for (Expr known : sums) {
      sign = sign == Sign.UNKNOWN ? of(Algebra.cancel(div(value, known))) : sign;
      if (sign == Sign.UNKNOWN
          && (isPositive(sub(value, known)) || isPositive(neg(add(value, known))))) {
        return isPositive(sub(value, known)) ? Sign.POSITIVE : Sign.NEGATIVE;
      }
    }
    return sign;
  }

  /** The expressions that the strict inequalities among these conditions make positive. */
  public static List<Expr> positiveUnder(Collection<Expr> conditions) {
    List<Expr> positive = new ArrayList<>();
    for (Expr condition : conditions) {
      if (condition.is(Fn.GT) || condition.is(Fn.LT)) {
        Expr gap = sub(condition.args().get(0), condition.args().get(1));
        positive.add(condition.is(Fn.GT) ? gap : neg(gap));
      }
    }
    return positive;
  }

  /** The value with each abs and sign opened that the conditions decide. */
  public static Expr resolved(Expr value, Collection<Expr> conditions) {
    List<Expr> positive = positiveUnder(conditions);
    return value.transform(
        node -> {
          Sign sign =
              node.is(Fn.ABS) || node.is(Fn.SIGN)
                  ? given(node.args().get(0), positive)
                  : Sign.UNKNOWN;
          return sign.isStrict()
              ? mul(sign.signum(), node.is(Fn.ABS) ? node.args().get(0) : ONE)
              : node;
        });
  }

  /** Without the conditions that are true, or that follow from one of the others. */
  public static List<Expr> strongest(Collection<Expr> conditions) {
    List<Expr> kept =
        new ArrayList<>(
            conditions.stream().map(c -> c.is(Fn.NE) ? decide(c) : c).distinct().toList());
    kept.remove(TRUE);
    for (Expr condition : List.copyOf(kept)) {
      List<Expr> others = kept.stream().filter(other -> !other.equals(condition)).toList();
      if (decide(condition, others).equals(TRUE)) {
        kept.remove(condition);
      }
    }
    return List.copyOf(kept);
  }

  /**
   * The conditions under which no denominator in the value vanishes. Those with a square root of
   * unknown sign are left to the conditions on that root.
   */
  public static List<Expr> nonZeroDivisors(Expr value) {
    return value.find(node -> Facts.isNegative(node.exponent())).stream()
        .filter(
            power -> !power.base().any(node -> node.exponent().equals(HALF) && !Facts.isReal(node)))
        .map(power -> decide(call(Fn.NE, power.base(), ZERO)))
        .filter(condition -> !condition.equals(TRUE))
        .toList();
  }

  /** The sign of left - right; either may be infinite. */
  public static Sign compare(Expr left, Expr right) {
    if (left.equals(right)) {
      return Sign.ZERO;
    }
    return of(isInfinite(left) ? left : isInfinite(right) ? neg(right) : sub(left, right));
  }

  public static boolean isPositive(Expr value) {
    return of(value) == Sign.POSITIVE;
  }

  /** True, false, or an equal condition. An inequality between complex numbers is false. */
  public static Expr decide(Expr condition) {
    if (!(condition instanceof Call call)) {
      return condition;
    }
    if (!call.fn().isRelation()) {
      return condition.map(Signs::decide);
    }
    Sign sign = compare(call.arg(0), call.arg(1));
    if (sign == Sign.NOT_REAL) {
      return call.fn() == Fn.NE ? TRUE : FALSE;
    }
    return sign.isKnown()
        ? call(call.fn(), num(sign.signum()), ZERO)
        : tidy(call.fn(), sub(call.arg(0), call.arg(1)));
  }

  /** True or false if the other conditions decide it, else the condition as it is. */
  public static Expr decide(Expr condition, Collection<Expr> others) {
    if (condition instanceof Call call && call.fn().isRelation() && condition.freeOf(INF)) {
      Sign sign = given(sub(call.arg(0), call.arg(1)), positiveUnder(others));
      return sign.isKnown() ? call(call.fn(), num(sign.signum()), ZERO) : condition;
    }
    return condition;
  }

  /** Drops the factors of known sign, and moves the negative terms to the other side. */
  private static Expr tidy(Fn relation, Expr gap) {
    Expr factored = Budget.attempt(STEPS, () -> Optional.of(Algebra.factor(gap))).orElse(gap);
    List<Expr> kept = new ArrayList<>();
    for (Expr factor : factored.factors()) {
      Sign sign = of(factor);
      kept.add(sign.isStrict() ? num(sign.signum()) : factor);
    }
    Expr rest = Size.shortest(mul(kept), gap);
    rest = rest instanceof Add sum ? mul(sum.content().abs().reciprocal(), sum) : rest;
    Expr lone = rest.withoutCoefficient();
    if (rest.exponent().equals(TWO) && Facts.isReal(rest.base()) && relation == Fn.GT) {
      return tidy(Fn.NE, rest.base());
    }
    if (lone.exponent().equals(MINUS_ONE)) {
      Fn strict = relation == Fn.LE ? Fn.LT : relation == Fn.GE ? Fn.GT : relation;
      return relation == Fn.EQ ? FALSE : tidy(strict, mul(rest.coefficient(), lone.base()));
    }
    if (rest.is(Fn.LN) || neg(rest).is(Fn.LN)) {
      rest = mul(rest.coefficient(), sub(rest.withoutCoefficient().args().get(0), ONE));
    }
    Expr left = add(rest.terms().stream().filter(term -> !looksNegative(term)).toList());
    Expr right = sub(left, rest);
    return left.isConstant() ? call(mirrored(relation), right, left) : call(relation, left, right);
  }

  private static Fn mirrored(Fn relation) {
    return switch (relation) {
      case LT -> Fn.GT;
      case LE -> Fn.GE;
      case GT -> Fn.LT;
      case GE -> Fn.LE;
      default -> relation;
    };
  }

  private static Sign evident(Expr value) {
    if (value.isZero()) {
      return Sign.ZERO;
    }
    return Facts.isPositive(value)
        ? Sign.POSITIVE
        : Facts.isNegative(value) ? Sign.NEGATIVE : Sign.UNKNOWN;
  }

  private static Sign of(Expr value, int depth) {
    Sign evident = evident(value);
    if (evident != Sign.UNKNOWN || value instanceof Sym) {
      return evident;
    }
    Sign numerical = value.symbols().isEmpty() ? Numbers.sign(value) : Sign.UNKNOWN;
    if (numerical != Sign.UNKNOWN) {
      return numerical;
    }
    if (value instanceof Mul) {
      Sign product = Sign.POSITIVE;
      for (Expr factor : value.factors()) {
        product = product.times(of(factor, depth));
      }
      return product;
    }
    if (value instanceof Pow) {
      Sign base = of(value.base(), depth);
      if (base == Sign.NEGATIVE && value.exponent().isInteger()) {
        return value.exponent().coefficient().isEven() ? Sign.POSITIVE : base;
      }
      return base == Sign.POSITIVE && Facts.isReal(value.exponent()) ? base : Sign.UNKNOWN;
    }
    if (value instanceof Call call) {
      return ofCall(call, depth);
    }
    return depth == 0 ? Sign.UNKNOWN : ofSum(value, depth - 1);
  }

  private static Sign ofCall(Call call, int depth) {
    return switch (call.fn()) {
      case LN ->
          of(call.arg(), depth) == Sign.POSITIVE ? of(sub(call.arg(), ONE), depth) : Sign.UNKNOWN;
      case ATAN, SINH, TANH, ASINH, SIGN -> of(call.arg(), depth).times(Sign.POSITIVE);
      case EXP, COSH, ABS -> of(call.arg(), depth).isStrict() ? Sign.POSITIVE : Sign.UNKNOWN;
      default ->
          call.fn().is(SpecialFunction.Trait.KEEPS_SIGN)
              ? of(call.arg(), depth).times(Sign.POSITIVE)
              : Sign.UNKNOWN;
    };
  }

  private static Sign ofSum(Expr sum, int depth) {
    Expr factored = Algebra.factor(sum);
    if (!(factored instanceof Add)) {
      return of(factored, depth);
    }
    List<Expr> positive = new ArrayList<>();
    List<Expr> negative = new ArrayList<>();
    for (Expr term : factored.terms()) {
      Sign sign = of(term, depth);
      if (!sign.isStrict()) {
        Sign evident = evident(factored);
        return evident == Sign.UNKNOWN && Algebra.isZero(factored) ? Sign.ZERO : evident;
      }
      (sign == Sign.POSITIVE ? positive : negative).add(term);
    }
    if (positive.isEmpty() || negative.isEmpty()) {
      return positive.isEmpty() ? Sign.NEGATIVE : Sign.POSITIVE;
    }
    // Two positive values compare as their squares do, and as their logarithms.
    Expr gain = add(positive);
    Expr loss = neg(add(negative));
    if (factored.any(node -> node.exponent().equals(HALF) && !node.isConstant())) {
      return of(Algebra.expand(sub(pow(gain, 2), pow(loss, 2))), depth);
    }
    if (factored.terms().size() == 2 && factored.any(Signs::isExponential)) {
      return of(Logarithms.expand(ln(div(gain, loss))), depth);
    }
    return Sign.UNKNOWN;
  }

  /** Whether this is exp(u), or a power whose exponent is no number. */
  public static boolean isExponential(Expr value) {
    return value.is(Fn.EXP) || !(value.exponent() instanceof Num);
  }
}
