package org.odekit.symbolic.internal.eval;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.special.ComplexFunctions;

/** Evaluates in complex doubles, on the principal branches. An indefinite integral is NaN. */
public final class ComplexValue {
  /**
   * An imaginary part this small beside the real one is rounding, and must not pick a side of a
   * cut.
   */
  private static final double ROUNDING = 1e-14;

  private final Function<Sym, Complex> symbols;
  private final double noise;
  private final Map<Expr, Complex> known = new HashMap<>();

  /** With noise, each computed value is off by up to that fraction, which shows how errors grow. */
  ComplexValue(Function<Sym, Complex> symbols, double noise) {
    this.symbols = symbols;
    this.noise = noise;
  }

  public static Complex of(Expr value, Function<Sym, Complex> symbols) {
    return new ComplexValue(symbols, 0).at(value);
  }

  /** Of an expression with no free symbol; NaN if it has one. */
  public static Complex of(Expr value) {
    return of(value, symbol -> Complex.NAN);
  }

  /** The same evaluation with one more symbol bound. */
  ComplexValue with(Sym bound, Complex value) {
    return new ComplexValue(symbol -> symbol.equals(bound) ? value : symbols.apply(symbol), noise);
  }

  Complex at(Expr value) {
    if (value.args().isEmpty()) {
      return value instanceof Sym symbol ? symbols.apply(symbol) : Complex.of(RealValue.of(value));
    }
    Complex result = known.get(value);
    if (result == null) {
      Budget.spend(1);
      result = value instanceof Call call ? ofCall(call) : ofArithmetic(value);
      if (Math.abs(result.im()) < ROUNDING * Math.abs(result.re())) {
        result = Complex.of(result.re());
      }
      if (noise != 0
          && !(value instanceof Call call && (call.fn().isLogical() || call.fn().isPiecewise()))) {
        result =
            result.times(
                1
                    + noise
                        * (value.hashCode() * 0x9E3779B1 + Double.hashCode(noise))
                        / Integer.MAX_VALUE);
      }
      known.put(value, result);
    }
    return result;
  }

  private Complex ofArithmetic(Expr value) {
    Complex result = at(value.args().get(0));
    for (int i = 1; i < value.args().size(); i++) {
      Complex next = at(value.args().get(i));
      result =
          value instanceof Add
              ? result.plus(next)
              : value instanceof Mul ? result.times(next) : result.pow(next);
    }
    return result;
  }

  private Complex ofCall(Call call) {
    if (call.is(Fn.IF)) {
      Complex condition = at(call.arg());
      return condition.isFinite() ? at(call.arg(condition.isZero() ? 2 : 1)) : Complex.NAN;
    }
    if (call.is(Fn.ROOTSUM) || call.is(Fn.INTEGRAL)) {
      return call.is(Fn.ROOTSUM) ? BoundSums.overRoots(call, this) : BoundSums.integral(call, this);
    }
    Complex[] args = new Complex[call.args().size()];
    for (int i = 0; i < args.length; i++) {
      args[i] = at(call.arg(i));
    }
    if (call.fn().isLogical()) {
      return Complex.of(
          RealValue.truth(call.fn(), Arrays.stream(args).mapToDouble(Complex::real).toArray()));
    }
    Budget.spend(call.fn().isSpecial() ? 50 : 0);
    return ComplexFunctions.apply(call.fn(), args);
  }
}
