package org.odekit.model.internal.regress;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.num;

import java.util.List;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * A column whose values are labels. In a row, its variable holds the number of the level.
 *
 * @param name as the formula writes it
 * @param levels the base first
 */
public record Category(String name, List<String> levels) {
  /** The variable of a name; it differs from that of the same column read as numbers. */
  static String variable(String name) {
    return "factor(" + name + ")";
  }

  public String variable() {
    return variable(name);
  }

  /** One in the rows of a level, and zero in the others. */
  Expr indicator(int level) {
    return call(Fn.IF, call(Fn.EQ, Sym.real(variable()), num(level)), ONE, ZERO);
  }
}
