package org.odekit.symbolic.internal.eval;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.special.Complex;

/**
 * A value computed in doubles, with a first-order bound on its rounding error. The bound is
 * infinite after an overflow or where there is no value.
 */
public record Estimate(Complex value, double error) {
  private static final int MOST_PARTS_EXPECTED = 256;
  static final Estimate UNKNOWN = new Estimate(Complex.NAN, Double.POSITIVE_INFINITY);

  /** The symbols' values are taken as exact. Parts of the formula may be complex. */
  public static Estimate of(Expr value, ToDoubleFunction<Sym> symbols) {
    return new Estimator(symbol -> new Estimate(Complex.of(symbols.applyAsDouble(symbol)), 0))
        .at(value);
  }

  /** The same for many points, with the constant parts worked out once. For one thread. */
  public static Function<ToDoubleFunction<Sym>, Estimate> repeatedly(Expr value) {
    Map<Expr, Estimate> constants = new IdentityHashMap<>();
    int parts = (int) Math.min(value.size(), MOST_PARTS_EXPECTED);
    return symbols ->
        new Estimator(
                symbol -> new Estimate(Complex.of(symbols.applyAsDouble(symbol)), 0),
                constants,
                parts)
            .at(value);
  }

  /** Whether the error is at most this fraction of the value; if not, see {@link PreciseValue}. */
  public boolean isWithin(double relativeError) {
    return value.isFinite() && error <= relativeError * value.abs();
  }

  /** The real value; NaN if the imaginary part is more than rounding. */
  public double real() {
    return Math.abs(value.im()) <= error ? value.re() : Double.NaN;
  }
}
