package org.odekit.symbolic.internal.ode.system;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * The inverse of s*I - A for a square matrix A, as the adjugate over the determinant.
 *
 * @param determinant the characteristic polynomial, which is monic in s
 */
record Resolvent(List<List<Expr>> adjugate, Expr determinant) {
  /** By the recurrence of Faddeev and LeVerrier, which needs no division by an entry. */
  static Resolvent of(List<List<Expr>> matrix, Sym s) {
    int n = matrix.size();
    List<List<Expr>> term = square(n, (i, j) -> i.equals(j) ? ONE : ZERO);
    List<List<Expr>> adjugate = square(n, (i, j) -> ZERO);
    Expr determinant = pow(s, n);
    for (int k = 1; k <= n; k++) {
      Expr power = pow(s, n - k);
      List<List<Expr>> known = adjugate;
      List<List<Expr>> current = term;
      adjugate = square(n, (i, j) -> add(known.get(i).get(j), mul(current.get(i).get(j), power)));
      List<List<Expr>> product = square(n, (i, j) -> entry(matrix.get(i), current, j));
      Expr c = div(add(IntStream.range(0, n).mapToObj(i -> product.get(i).get(i)).toList()), -k);
      determinant = add(determinant, mul(c, power));
      term = square(n, (i, j) -> add(product.get(i).get(j), i.equals(j) ? c : ZERO));
    }
    return new Resolvent(adjugate, determinant);
  }

  private static Expr entry(List<Expr> row, List<List<Expr>> right, int column) {
    return Algebra.expand(
        add(
            IntStream.range(0, row.size())
                .filter(k -> !row.get(k).isZero())
                .mapToObj(k -> mul(row.get(k), right.get(k).get(column)))
                .toList()));
  }

  static List<List<Expr>> square(int n, BiFunction<Integer, Integer, Expr> entry) {
    return IntStream.range(0, n)
        .mapToObj(i -> IntStream.range(0, n).mapToObj(j -> entry.apply(i, j)).toList())
        .toList();
  }
}
