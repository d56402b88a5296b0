package org.odekit.symbolic.internal.realform;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.atan;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Logarithms;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.ComplexValue;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.limit.Zeta;
import org.odekit.symbolic.internal.number.UndefinedException;
import org.odekit.symbolic.internal.solve.sign.Numbers;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;
import org.odekit.symbolic.internal.special.Complex;

/**
 * Splits a formula into its real and imaginary parts, on the principal branches. A part of a
 * special function that has no formula becomes an unknown, which may yet cancel.
 */
public final class RealForm {
  private static final long STEPS = 1_500_000;
  private static final int SIMPLE_DENOMINATOR = 120;

  private final List<Expr> positive;
  private final Map<Expr, ComplexPair> unknowns = new LinkedHashMap<>();

  private RealForm(List<Expr> conditions) {
    this.positive = Signs.positiveUnder(conditions);
  }

  /** Whether some part of the formula is evidently not real. */
  public static boolean hasComplexParts(Expr value) {
    return value.any(RealForm::leavesTheReals);
  }

  private static boolean leavesTheReals(Expr node) {
    if (node.is(Fn.LN) || (node instanceof Pow && !node.exponent().isInteger())) {
      return Facts.isNegative(node.args().get(0));
    }
    if (!(node instanceof Call)
        || !node.isConstant()
        || node.has(INF)
        || !Double.isNaN(RealValue.of(node))) {
      return false;
    }
    // At a branch point, rounding leaves an imaginary part of half the digits.
    Complex z = ComplexValue.of(node);
    return !(Math.abs(z.im()) <= 1e-6 * z.abs());
  }

  /** A value that is real under the conditions, without complex parts; empty if none is found. */
  public static Optional<Expr> of(Expr value, List<Expr> conditions) {
    return hasComplexParts(value)
        ? realPart(value, conditions).filter(real -> Numbers.vanishes(sub(real, value), conditions))
        : Optional.of(value);
  }

  /** Of a value whose symbols are real. */
  public static Optional<Expr> realPart(Expr value, List<Expr> conditions) {
    return Budget.attempt(
        STEPS,
        () -> {
          RealForm form = new RealForm(conditions);
          Expr real = form.split(value).real();
          for (ComplexPair pair : form.unknowns.values()) {
            for (Expr unknown : List.of(pair.real(), pair.imaginary())) {
              if (!Numbers.vanishes(Derivative.of(real, (Sym) unknown))) {
                return Optional.empty();
              }
              real = real.substitute(unknown, ZERO);
            }
          }
          Expr opened = Algebra.expand(Logarithms.expand(real.transform(Zeta::simplified)));
          return Optional.of(Size.shortest(Simplify.simplify(opened), Simplify.simplify(real)))
              .filter(result -> !hasComplexParts(result));
        });
  }

  public ComplexPair split(Expr value) {
    if (!hasComplexParts(value) || value.equals(I)) {
      return value.equals(I) ? new ComplexPair(ZERO, ONE) : ComplexPair.of(value);
    }
    if (value instanceof Add || value instanceof Mul) {
      return value.args().stream()
          .map(this::split)
          .reduce(value instanceof Add ? ComplexPair::plus : ComplexPair::times)
          .orElseThrow();
    }
    if (value instanceof Call call) {
      return ofCall(call);
    }
    ComplexPair base = simplified(value.base());
    if (value.exponent() instanceof Num n && n.value().isInt()) {
      int times = n.value().intValueExact();
      ComplexPair power =
          Collections.nCopies(Math.abs(times), base).stream()
              .reduce(ComplexPair::times)
              .orElseThrow();
      return times < 0 ? power.reciprocal() : power;
    }
    ComplexPair p = split(value.exponent());
    Expr angle = argument(base);
    return polar(
        mul(pow(base.norm(), div(p.real(), 2)), exp(neg(mul(p.imaginary(), angle)))),
        add(mul(p.real(), angle), mul(HALF, p.imaginary(), ln(base.norm()))));
  }

  /** With each part in its shortest form. */
  public ComplexPair simplified(Expr value) {
    ComplexPair z = split(value);
    return new ComplexPair(Simplify.simplify(z.real()), Simplify.simplify(z.imaginary()));
  }

  private static ComplexPair polar(Expr size, Expr angle) {
    return new ComplexPair(mul(size, cos(angle)), mul(size, sin(angle)));
  }

  private ComplexPair ofCall(Call call) {
    ComplexPair z = simplified(call.lastArg());
    Fn fn = call.fn();
    if (Trig.isTrig(call)) {
      // Hyperbolic functions turn with the imaginary part, and circular ones grow with it.
      boolean hyperbolic = fn.isHyperbolic();
      Trig.Angle a = Trig.Angle.of(hyperbolic, z.real());
      Trig.Angle b = Trig.Angle.of(!hyperbolic, z.imaginary());
      return split(
          Trig.ratio(
              fn,
              add(mul(a.sine(), b.cosine()), mul(I, a.cosine(), b.sine())),
              add(
                  mul(a.cosine(), b.cosine()),
                  mul(num(hyperbolic ? 1 : -1), I, a.sine(), b.sine()))));
    }
    Expr w = z.joined();
    return switch (fn) {
      case EXP -> polar(exp(z.real()), z.imaginary());
      case LN ->
          new ComplexPair(
              z.imaginary().isZero() ? ln(abs(z.real())) : div(ln(z.norm()), 2), argument(z));
      case ABS -> ComplexPair.of(sqrt(z.norm()));
      case ATAN -> split(mul(HALF, I, sub(ln(sub(ONE, mul(I, w))), ln(add(ONE, mul(I, w))))));
      case ATANH -> split(div(sub(ln(add(ONE, w)), ln(sub(ONE, w))), 2));
      default -> ofSpecial(call, z);
    };
  }

  private ComplexPair ofSpecial(Call call, ComplexPair z) {
    List<Expr> args = new ArrayList<>(call.args());
    args.remove(args.size() - 1);
    if (!call.fn().isSpecial() || args.stream().anyMatch(RealForm::hasComplexParts)) {
      return unknown(call);
    }
    if (sign(z.imaginary()) == Sign.NEGATIVE) {
      args.add(z.conjugate().joined());
      return split(call.with(args)).conjugate();
    }
    args.add(z.joined());
    Expr plain = call.with(args);
    if (!hasComplexParts(plain)) {
      return ComplexPair.of(plain);
    }
    return (call.fn().definition() instanceof SeparableFunction function
            ? function.parts(call, z, this)
            : Optional.<ComplexPair>empty())
        .orElseGet(() -> unknown(plain));
  }

  /** Two symbols for the parts of a value, the same ones each time. */
  public ComplexPair unknown(Expr value) {
    int count = unknowns.size();
    return unknowns.computeIfAbsent(
        value,
        key ->
            new ComplexPair(
                Sym.real("(real " + count + ")"), Sym.real("(imaginary " + count + ")")));
  }

  public Sign sign(Expr value) {
    return Signs.given(value, positive);
  }

  /** In (-pi, pi]. */
  private Expr argument(ComplexPair z) {
    Sign across = sign(z.real());
    Sign up = sign(z.imaginary());
    if (across != Sign.POSITIVE && !up.isStrict()) {
      if (across == Sign.NEGATIVE && up == Sign.ZERO) {
        return PI;
      }
      throw new UndefinedException("the quadrant of a complex number is not known");
    }
    Expr angle =
        across == Sign.POSITIVE
            ? atan(Simplify.simplify(div(z.imaginary(), z.real())))
            : sub(
                mul(num(up.signum(), 2), PI),
                atan(Simplify.simplify(div(z.real(), z.imaginary()))));
    double turns = RealValue.of(div(angle, PI)) * SIMPLE_DENOMINATOR;
    Expr guess = mul(num(Math.round(turns), SIMPLE_DENOMINATOR), PI);
    return Math.abs(turns - Math.rint(turns)) < 1e-9 && Numbers.vanishes(sub(angle, guess))
        ? guess
        : angle;
  }
}
