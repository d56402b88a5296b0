package org.odekit.model.internal.solution;

import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;

/** Takes conditions apart. */
public final class RelationParts {
  private RelationParts() {}

  /** The left side of a relation less its right side. */
  public static Expr gap(Expr relation) {
    return sub(relation.args().get(0), relation.args().get(1));
  }

  /** The {@link #gap} of each relation inside a formula. */
  public static List<Expr> gaps(Expr formula) {
    return formula.find(node -> node instanceof Call call && call.fn().isRelation()).stream()
        .map(RelationParts::gap)
        .toList();
  }

  /** The condition that all hold. */
  public static Expr all(List<Expr> conditions) {
    return conditions.stream().reduce(TRUE, (a, b) -> call(Fn.AND, a, b));
  }
}
