package org.odekit.symbolic.internal.solve;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.call;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;

/**
 * One real solution of an equation.
 *
 * @param conditions relations among the other symbols, under which the value is real and a solution
 */
public record Root(Expr value, List<Expr> conditions) {
  /** This with one more condition; empty if that can never hold. */
  Optional<Root> given(Expr condition) {
    Expr decided = Signs.decide(condition);
    if (decided.equals(FALSE) || conditions.contains(call(Fn.NOT, decided))) {
      return Optional.empty();
    }
    Set<Expr> all = new LinkedHashSet<>(conditions);
    all.addAll(decided.is(Fn.AND) ? decided.args() : List.of(decided));
    all.remove(TRUE);
    return Optional.of(new Root(value, List.copyOf(all)));
  }
}
