package org.odekit.numeric.internal.ivp.limit;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;

import org.odekit.numeric.internal.ivp.loop.IntegrationLoop;
import org.odekit.numeric.internal.ivp.loop.StepWatcher;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/** Lets an integral grow only between two times, by a parameter that is 1 there and else 0. */
public final class IntegralGate implements StepWatcher {
  private final Sym open;
  private double from = Double.POSITIVE_INFINITY;
  private double to = Double.POSITIVE_INFINITY;

  /** The parameter is one of the observables' gates. */
  public IntegralGate(Sym open) {
    this.open = open;
  }

  /** The rate of the integral; the integrand need have no value outside its range. */
  public Expr around(Expr integrand) {
    return ifElse(call(Fn.GT, open, ZERO), integrand, ZERO);
  }

  public void reset(double start, double end) {
    from = start;
    to = end;
  }

  @Override
  public double nextTime() {
    return Math.min(from, to);
  }

  @Override
  public void afterEvents(IntegrationLoop loop) {
    boolean opens = loop.hasReached(from);
    boolean closes = loop.hasReached(to);
    from = opens ? Double.POSITIVE_INFINITY : from;
    to = closes ? Double.POSITIVE_INFINITY : to;
    if (opens || closes) {
      loop.field.set(loop.field.system.slot(open), opens && !closes ? 1 : 0);
    }
  }
}
