package org.odekit.symbolic.internal.limit;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.atan;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Logarithms;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Rewrites a function of a large x so that only exp, ln, powers, and functions at their regular
 * points remain. Switches take their final case, and oscillations become bounded placeholders.
 */
final class Tractable {
  private final Gruntz gruntz;
  private final Placeholders placeholders;
  private final Map<Expr, Expr> done = new HashMap<>();

  /** The unbounded angles met so far, each with what stands for it. */
  private final Map<Expr, Expr> phases = new LinkedHashMap<>();

  Tractable(Gruntz gruntz, Placeholders placeholders) {
    this.gruntz = gruntz;
    this.placeholders = placeholders;
  }

  Expr of(Expr f) {
    if (f.freeOf(Gruntz.X)) {
      return f;
    }
    Expr result = done.get(f);
    if (result == null) {
      result = f.is(Fn.IF) ? of(f.args().get(holds(f.args().get(0)) ? 1 : 2)) : ofNode(f);
      done.put(f, result);
      done.put(result, result);
    }
    return result;
  }

  /** The angle that each phase stands for. */
  Map<Expr, Expr> angles() {
    Map<Expr, Expr> angles = new LinkedHashMap<>();
    phases.forEach((angle, phase) -> angles.put(phase, angle));
    return angles;
  }

  /** Whether a condition is true from some x on. */
  boolean holds(Expr condition) {
    if (!(condition instanceof Call call)) {
      return condition.equals(TRUE);
    }
    return switch (call.fn()) {
      case AND -> call.args().stream().allMatch(this::holds);
      case OR -> call.args().stream().anyMatch(this::holds);
      case NOT -> !holds(call.arg());
      default -> holds(call(call.fn(), num(gruntz.sign(of(sub(call.arg(), call.arg(1))))), ZERO));
    };
  }

  private Expr ofNode(Expr f) {
    if (f.is(Fn.INTEGRAL) && f.args().size() == 4) {
      return of(IntegralSeries.of((Call) f, this, gruntz, placeholders));
    }
    if (f instanceof Call call && (call.fn() == Fn.INTEGRAL || call.fn() == Fn.ROOTSUM)) {
      throw new Undecided("it holds " + call.fn().text() + "(...)");
    }
    if (f instanceof Pow && f.exponent().has(Gruntz.X)) {
      if (Facts.isNegative(f.base())
          && Facts.isReal(f.exponent())
          && isInfinite(gruntz.limit(of(f.exponent())))) {
        return mul(placeholders.remainder(), of(pow(neg(f.base()), f.exponent())));
      }
      return exp(mul(of(f.exponent()), Logarithms.expand(of(ln(f.base())))));
    }
    List<Expr> args = f.args().stream().map(this::of).toList();
    if (f instanceof Pow && Facts.isNegative(args.get(1)) && Placeholders.varies(args.get(0))) {
      // One over something at least m is a bounded multiple of 1/m.
      Optional<Expr> least = gruntz.minorant(args.get(0)).filter(m -> !Placeholders.varies(m));
      if (least.isPresent() && !isAwayFromZero(args.get(0)) && gruntz.sign(least.get()) > 0) {
        return mul(placeholders.remainder(), pow(least.get(), args.get(1)));
      }
    }
    if (f.is(Fn.LN) || (f instanceof Pow && !isHarmlessPower(args.get(0), args.get(1)))) {
      requireAwayFromZero(args.get(0));
    }
    Expr node = f.with(args);
    if (!(f instanceof Call before) || before.fn() == Fn.EXP || before.fn() == Fn.LN) {
      return node;
    }
    if (!node.is(before.fn())) {
      return of(node);
    }
    Call call = (Call) node;
    Expr simpler = call.fn().isPiecewise() ? finalCase(call) : atItsLimit(call);
    return simpler.equals(node) ? node : of(simpler);
  }

  private static boolean isHarmlessPower(Expr base, Expr exponent) {
    return Facts.isPositive(exponent) && (exponent.isInteger() || base.freeOf(Gruntz.X));
  }

  private boolean isAwayFromZero(Expr value) {
    Expr amplitude = Placeholders.varies(value) ? gruntz.amplitude(value) : ONE;
    return !Placeholders.varies(amplitude) || PhaseSigns.of(amplitude).isStrict();
  }

  private void requireAwayFromZero(Expr value) {
    if (!isAwayFromZero(value)) {
      throw gruntz.amplitude(value).any(Placeholders::isRemainder)
          ? new TooFewTerms()
          : new Undecided("it may have infinitely many poles");
    }
  }

  private Expr finalCase(Call call) {
    Expr u = call.arg();
    if (call.freeOf(Gruntz.X)) {
      return call;
    }
    return switch (call.fn()) {
      case ABS -> mul(gruntz.sign(u), u);
      case SIGN -> num(gruntz.sign(u));
      case STEP -> gruntz.sign(u) >= 0 ? ONE : ZERO;
      case MOD -> sub(u, mul(call.arg(1), call(Fn.FLOOR, div(u, call.arg(1)))));
      case FLOOR -> floor(u);
      default -> {
        int better = call.fn() == Fn.MAX ? 1 : -1;
        yield call.args().stream()
            .reduce((a, b) -> gruntz.sign(sub(a, b)) == better ? a : b)
            .orElseThrow();
      }
    };
  }

  private Expr floor(Expr u) {
    Expr limit = gruntz.limit(u);
    if (isInfinite(limit)) {
      // The fraction that is cut off is a sawtooth in the angle 2*pi*u.
      Expr turns = Algebra.expand(div(asPhase(mul(TWO, PI, u)), mul(2, PI)));
      return sub(
          u,
          Placeholders.varies(turns)
              ? call(Fn.MOD, placeholders.remainder(), ONE)
              : sub(turns, floor(turns)));
    }
    Expr whole = call(Fn.FLOOR, limit);
    if (!(whole instanceof Num)) {
      throw new Undecided("it depends on whether a parameter is a whole number");
    }
    return gruntz.sign(sub(u, whole)) < 0 ? sub(whole, ONE) : whole;
  }

  private Expr atItsLimit(Call call) {
    Fn fn = call.fn();
    if (fn.isTrigonometric() && fn != Fn.SIN && fn != Fn.COS) {
      return quotient(fn, sin(call.arg()), cos(call.arg()));
    }
    List<Expr> moving = call.args().stream().filter(arg -> arg.has(Gruntz.X)).toList();
    Expr u = moving.isEmpty() ? call.arg(call.args().size() - 1) : moving.get(0);
    if (fn.isTrigonometric()) {
      return wave(call);
    }
    Expr limit = gruntz.limit(u);
    if (fn.isHyperbolic()) {
      Expr half = div(exp(neg(u)), 2);
      return isInfinite(limit)
          ? quotient(fn, sub(div(exp(u), 2), half), add(div(exp(u), 2), half))
          : quotient(fn, call(Fn.SINH, u), call(Fn.COSH, u));
    }
    if (Placeholders.varies(limit) && fn != Fn.ATAN && fn != Fn.ERF) {
      throw new Undecided("it may have infinitely many singular points");
    }
    int side = isInfinite(limit) ? limit.coefficient().signum() : 0;
    return fn.isInverse()
        ? inverse(call, limit, side)
        : new Asymptotics(placeholders, gruntz).of(call, u, limit);
  }

  /** A sine or cosine of a real angle is bounded, even if the angle's fate is not known. */
  private Expr wave(Call call) {
    try {
      return isInfinite(gruntz.limit(call.arg())) ? call(call.fn(), asPhase(call.arg())) : call;
    } catch (Undecided unknown) {
      if (!Facts.isReal(call.arg())) {
        throw unknown;
      }
      return call(call.fn(), placeholders.remainder());
    }
  }

  private Expr quotient(Fn fn, Expr sine, Expr cosine) {
    boolean circular = fn.isTrigonometric();
    Expr s = circular ? of(sine) : sine;
    Expr c = circular ? of(cosine) : cosine;
    if (circular) {
      requireAwayFromZero(fn == Fn.TAN || fn == Fn.SEC ? c : s);
    }
    return Trig.ratio(fn, s, c);
  }

  /** An angle that keeps step with an earlier one shares its symbol. */
  private Expr asPhase(Expr angle) {
    for (var phase : phases.entrySet()) {
      if (gruntz.limit(div(angle, phase.getKey())) instanceof Num ratio && !ratio.isZero()) {
        Expr lag = sub(angle, mul(ratio, phase.getKey()));
        if (!isInfinite(gruntz.limit(lag))) {
          return add(mul(ratio, phase.getValue()), lag);
        }
      }
    }
    if (placeholders.fixesNextPhase() && Placeholders.varies(angle)) {
      throw new Undecided("its phase may skip values");
    }
    Expr phase = placeholders.phase();
    phases.put(angle, phase);
    return phase;
  }

  /** At a branch point or at infinity, by logarithms or by the arctangent of something small. */
  private static Expr inverse(Call call, Expr limit, int side) {
    Expr u = call.arg();
    Expr square = pow(u, 2);
    boolean atOne = side == 0 && Signs.of(sub(pow(limit, 2), ONE)) == Sign.ZERO;
    boolean regular = side == 0 && !atOne;
    return switch (call.fn()) {
      case ATAN -> side == 0 ? call : sub(mul(num(side, 2), PI), atan(div(ONE, u)));
      case ASIN -> regular ? call : mul(2, atan(div(u, add(ONE, sqrt(sub(ONE, square))))));
      case ACOS -> regular ? call : sub(div(PI, 2), call(Fn.ASIN, u));
      case ASINH -> side == 0 ? call : mul(side, ln(add(mul(side, u), sqrt(add(square, ONE)))));
      case ACOSH -> regular ? call : ln(add(u, mul(sqrt(sub(u, ONE)), sqrt(add(u, ONE)))));
      case ATANH -> regular ? call : div(sub(ln(add(ONE, u)), ln(sub(ONE, u))), 2);
      case ACOT -> atan(div(ONE, u));
      case ASEC -> call(Fn.ACOS, div(ONE, u));
      case ACSC -> call(Fn.ASIN, div(ONE, u));
      case ACOTH -> call(Fn.ATANH, div(ONE, u));
      case ASECH -> call(Fn.ACOSH, div(ONE, u));
      default -> call(Fn.ASINH, div(ONE, u));
    };
  }
}
