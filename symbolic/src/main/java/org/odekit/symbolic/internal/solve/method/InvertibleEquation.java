package org.odekit.symbolic.internal.solve.method;

import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.atan;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.SpecialFunction;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.search.EquationMethod;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.search.RootSearch;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** Undoes the operations round the unknown, for as long as only one operand holds it. */
public final class InvertibleEquation implements EquationMethod {
  @Override
  public Optional<RealRoots> solve(Expr f, Sym x, RootSearch search) {
    if (f.equals(x)) {
      return Optional.of(RealRoots.of(ZERO));
    }
    List<Expr> terms = f.terms().stream().filter(term -> term.has(x)).toList();
    List<Expr> factors = terms.get(0).factors().stream().filter(part -> part.has(x)).toList();
    if (terms.size() > 1 || factors.size() > 1) {
      return Optional.empty();
    }
    Expr outer = factors.get(0);
    Expr target = div(sub(terms.get(0), f), div(terms.get(0), outer));
    if (outer.equals(x)) {
      return Optional.of(RealRoots.of(target));
    }
    List<Expr> inner = outer.args().stream().filter(arg -> arg.has(x)).toList();
    if (inner.size() > 1 && !(outer instanceof Add)) {
      return Optional.empty();
    }
    RealRoots values;
    if (outer instanceof Add) {
      return Optional.of(search.solve(sub(outer, target), x));
    } else if (outer instanceof Call call) {
      values = call.arg().has(x) ? ofCall(call, target, search) : RealRoots.UNKNOWN;
    } else if (outer.base().has(x)) {
      values = ofPower(outer.exponent(), target).dividedBy(outer.exponent(), x);
    } else {
      values =
          Signs.isPositive(outer.base())
              ? RealRoots.when(
                      positive(target), () -> RealRoots.of(div(ln(target), ln(outer.base()))))
                  .dividedBy(ln(outer.base()), x)
              : RealRoots.UNKNOWN;
    }
    return Optional.of(values.flatMap(value -> search.solve(sub(inner.get(0), value), x)));
  }

  private static Expr positive(Expr value) {
    return call(Fn.GT, value, ZERO);
  }

  /** The real u with u^n = target. */
  static RealRoots ofPower(Expr n, Expr target) {
    if (Signs.of(target) == Sign.ZERO) {
      return RealRoots.when(positive(n), () -> RealRoots.of(ZERO));
    }
    Expr reciprocal = div(ONE, n);
    if (abs(n).isOne()) {
      return RealRoots.when(
          n.isOne() ? TRUE : call(Fn.NE, target, ZERO), () -> RealRoots.of(pow(target, n)));
    }
    Expr inRange = call(Facts.isPositive(n) ? Fn.GE : Fn.GT, target, ZERO);
    RealRoots upper = RealRoots.when(inRange, () -> RealRoots.of(pow(target, reciprocal)));
    if (!n.isInteger()) {
      return upper;
    }
    return upper.plus(
        n.coefficient().isEven()
            ? upper.flatMap(root -> RealRoots.of(neg(root)))
            : RealRoots.when(
                call(Fn.LT, target, ZERO), () -> RealRoots.of(neg(pow(neg(target), reciprocal)))));
  }

  private static RealRoots ofCall(Call call, Expr t, RootSearch search) {
    Fn fn = call.fn();
    Expr nonZero = call(Fn.NE, t, ZERO);
    Expr quarter = div(PI, 2);
    return switch (fn) {
      case EXP -> RealRoots.when(positive(t), () -> RealRoots.of(ln(t)));
      case LN -> RealRoots.of(exp(t));
      case SIN, COS ->
          RealRoots.when(within(t, MINUS_ONE, ONE, Fn.LE), () -> ofWave(fn, t, search));
      case TAN -> search.periodic(PI, atan(t));
      case COT -> search.periodic(PI, sub(quarter, atan(t)));
      case SEC, CSC, SECH, CSCH, COTH ->
          RealRoots.when(nonZero, () -> ofCall(reciprocal(call), div(ONE, t), search));
      case SINH -> RealRoots.of(call(Fn.ASINH, t));
      case COSH ->
          RealRoots.when(
              call(Fn.GE, t, ONE), () -> RealRoots.of(call(Fn.ACOSH, t), neg(call(Fn.ACOSH, t))));
      case TANH ->
          RealRoots.when(within(t, MINUS_ONE, ONE, Fn.LT), () -> RealRoots.of(call(Fn.ATANH, t)));
      case ASIN -> undo(fn, t, within(t, neg(quarter), quarter, Fn.LE));
      case ATAN -> undo(fn, t, within(t, neg(quarter), quarter, Fn.LT));
      case ACOS -> undo(fn, t, within(t, ZERO, PI, Fn.LE));
      case ASEC -> undo(fn, t, call(Fn.AND, within(t, ZERO, PI, Fn.LE), call(Fn.NE, t, quarter)));
      case ACOT, ACSC ->
          undo(fn, t, call(Fn.AND, within(t, neg(quarter), quarter, Fn.LE), nonZero));
      case ASINH, ATANH -> undo(fn, t, TRUE);
      case ACOTH, ACSCH -> undo(fn, t, nonZero);
      case ACOSH, ASECH -> undo(fn, t, call(Fn.GE, t, ZERO));
      case ABS -> RealRoots.when(call(Fn.GE, t, ZERO), () -> RealRoots.of(t, neg(t)));

      case LAMBERTW ->
          RealRoots.when(
              call(call.args().size() == 1 ? Fn.GE : Fn.LE, t, MINUS_ONE),
              () -> RealRoots.of(mul(t, exp(t))));
      default ->
          t.isZero() && (fn == Fn.SIGN || fn.is(SpecialFunction.Trait.KEEPS_SIGN))
              ? RealRoots.of(ZERO)
              : RealRoots.UNKNOWN;
    };
  }

  private static Call reciprocal(Call call) {
    Fn fn =
        switch (call.fn()) {
          case SEC -> Fn.COS;
          case CSC -> Fn.SIN;
          case SECH -> Fn.COSH;
          case CSCH -> Fn.SINH;
          default -> Fn.TANH;
        };
    return (Call) call(fn, Sym.real("u"));
  }

  private static RealRoots undo(Fn inverse, Expr t, Expr range) {
    return RealRoots.when(range, () -> RealRoots.of(call(inverse.inverse(), t)));
  }

  private static Expr within(Expr t, Expr low, Expr high, Fn below) {
    return call(Fn.AND, call(below, low, t), call(below, t, high));
  }

  private static RealRoots ofWave(Fn fn, Expr t, RootSearch search) {
    Expr angle = call(fn.inverse(), t);
    if (t.isZero()) {
      return search.periodic(PI, angle);
    }
    Expr other = fn == Fn.SIN ? sub(PI, angle) : neg(angle);
    return abs(t).isOne()
        ? search.periodic(mul(2, PI), angle)
        : search.periodic(mul(2, PI), angle, other);
  }
}
