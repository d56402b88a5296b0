package org.odekit.symbolic.internal.solve.search;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.expr.Constant;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * One real solution of an equation.
 *
 * @param conditions relations among the other symbols, under which the value is real and a solution
 */
public record Root(Expr value, List<Expr> conditions) {
  /** The square roots in a real root are real, and so may be taken as positive symbols. */
  public static Expr withRealRadicals(Expr value) {
    Map<Expr, Expr> names = new HashMap<>();
    for (Expr radical : value.find(Root::isDoubtfulRadical)) {
      Sym root = Sym.positive("root of " + radical.base());
      names.put(radical, pow(root, mul(2, radical.exponent())));
    }
    return value.substitute(names);
  }

  private static boolean isDoubtfulRadical(Expr node) {
    return !node.exponent().isInteger()
        && mul(2, node.exponent()).isInteger()
        && !node.isConstant()
        && !Facts.isReal(node);
  }

  private boolean hasRadicalOf(Expr condition) {
    return condition.find(Root::isDoubtfulRadical).stream()
        .allMatch(radical -> value.has(radical.base()));
  }

  /** This with one more condition; empty if that can never hold. */
  public Optional<Root> given(Expr condition) {
    Expr decided = Signs.decide(condition);
    Expr ifReal = withRealRadicals(decided);
    if (!ifReal.equals(decided)
        && Signs.decide(ifReal) instanceof Constant certain
        && hasRadicalOf(decided)) {
      decided = certain;
    }
    if (decided.equals(FALSE) || conditions.contains(call(Fn.NOT, decided))) {
      return Optional.empty();
    }
    Set<Expr> all = new LinkedHashSet<>(conditions);
    all.addAll(decided.is(Fn.AND) ? decided.args() : List.of(decided));
    all.remove(TRUE);
    return Optional.of(new Root(value, List.copyOf(all)));
  }
}
