package org.odekit.symbolic.internal.limit;

import static org.odekit.symbolic.internal.expr.Exprs.neg;

import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * The series of a {@link SpecialFunction} at its singular points, each with a remainder. In the
 * call, only the argument u varies. A series that is not known throws {@link Asymptotics#unknown}.
 */
public interface ExpandableFunction {
  /** Whether the series below are those in the argument at this index. */
  default boolean isExpandedIn(Call call, int index) {
    return index == call.args().size() - 1;
  }

  /** As u tends to a finite limit. At a regular point, the call itself. */
  default Expr near(Call call, Expr u, Expr limit, Asymptotics series) {
    return Signs.of(limit) == Sign.ZERO ? atZero(call, u, series) : call;
  }

  default Expr atZero(Call call, Expr u, Asymptotics series) {
    return call;
  }

  default Expr atInfinity(Call call, Expr u, Asymptotics series) {
    throw Asymptotics.unknown(call);
  }

  default Expr atMinusInfinity(Call call, Expr u, Asymptotics series) {
    if (!call.fn().isOdd()) {
      throw Asymptotics.unknown(call);
    }
    return neg(atInfinity(call, neg(u), series));
  }
}
