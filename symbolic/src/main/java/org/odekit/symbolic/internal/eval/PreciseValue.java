package org.odekit.symbolic.internal.eval;

import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.special.Complex;

/**
 * The value of a formula as a double, computed with as many digits and as wide a range as
 * cancellation and overflow on the way need. Doubles are tried first.
 */
public final class PreciseValue {
  private static final double GOOD_IN_DOUBLES = 2e-14;

  /** Special functions are no better than this in doubles, even where nothing cancels. */
  private static final double GOOD_WITH_SPECIAL_FUNCTIONS = 1e-12;

  private static final double LAST_RESORT = 1e-9;
  private static final long STEPS_TO_SUBSTITUTE = 200_000;

  private PreciseValue() {}

  /**
   * Of an expression with no free symbol: 13 digits or more (12 with special functions), and 0 for
   * a true zero. Parts may be complex. NaN if the whole is not real, has no value or is out of
   * reach.
   */
  public static double of(Expr value) {
    return of(value, symbol -> symbol);
  }

  /** As {@link #of(Expr)}, with each symbol given as an exact constant. */
  public static double of(Expr value, Function<Sym, ? extends Expr> symbols) {
    if (value instanceof Num || isInfinite(value)) {
      return RealValue.of(value);
    }
    Estimator constants = new Estimator(symbol -> Estimate.UNKNOWN);
    Estimate rough = new Estimator(symbol -> constants.at(symbols.apply(symbol))).at(value);
    boolean special = value.any(node -> node instanceof Call call && call.fn().isSpecial());
    if (rough.isWithin(special ? GOOD_WITH_SPECIAL_FUNCTIONS : GOOD_IN_DOUBLES)) {
      return rough.real();
    }
    Map<Sym, Expr> values = new HashMap<>();
    value.symbols().forEach(symbol -> values.put(symbol, symbols.apply(symbol)));
    // Exact arithmetic decides ties, as in step(t - 0.1) at 0.1, and often ends the cancellation.
    Expr exact =
        Budget.attempt(STEPS_TO_SUBSTITUTE, () -> Optional.of(value.substitute(values)))
            .orElse(value);
    Estimate better = exact == value ? rough : constants.at(exact);
    if (exact instanceof Num || better.isWithin(GOOD_IN_DOUBLES)) {
      return better.real();
    }
    return ManyDigits.value(exact, values)
        .map(Complex::real)
        .orElse(better.isWithin(LAST_RESORT) ? better.real() : Double.NaN);
  }
}
