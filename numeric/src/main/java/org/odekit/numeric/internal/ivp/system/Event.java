package org.odekit.numeric.internal.ivp.system;

import java.util.Map;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * A change at an instant.
 *
 * @param formula the time, the period or the condition
 * @param assignments new values of states or parameters, all from the values just before
 */
public record Event(
    Trigger trigger, Expr formula, Map<Sym, Expr> assignments, boolean stops, EventTiming timing) {
  public Event(Trigger trigger, Expr formula, Map<Sym, Expr> assignments, boolean stops) {
    this(trigger, formula, assignments, stops, EventTiming.PLAIN);
  }

  /** Whether the clock alone says when it fires. */
  public boolean isTimed() {
    return trigger != Trigger.WHEN;
  }

  /** When an event fires. */
  public enum Trigger {
    AT,
    /** From the span's start, short of its end, unless its timing has other ends. */
    EVERY,
    /** As the condition turns true, or at the start if it is true there. */
    WHEN
  }
}
