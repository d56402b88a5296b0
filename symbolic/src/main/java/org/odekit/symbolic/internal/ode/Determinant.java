package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;

import java.util.ArrayList;
import java.util.List;
import org.odekit.symbolic.internal.expr.Expr;

/** Determinants of small matrices with many zeros, by minors along the first column. */
public final class Determinant {
  private Determinant() {}

  public static Expr of(List<List<Expr>> rows) {
    if (rows.isEmpty()) {
      return ONE;
    }
    List<Expr> terms = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      List<List<Expr>> minor = new ArrayList<>(rows);
      Expr entry = minor.remove(i).get(0);
      if (!entry.isZero()) {
        minor.replaceAll(row -> row.subList(1, row.size()));
        terms.add(mul(num(i % 2 == 0 ? 1 : -1), entry, of(minor)));
      }
    }
    return add(terms);
  }
}
