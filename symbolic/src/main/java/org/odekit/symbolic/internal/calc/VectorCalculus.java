package org.odekit.symbolic.internal.calc;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** Derivatives in Cartesian coordinates, simplified. */
final class VectorCalculus {
  private VectorCalculus() {}

  static Expr derivative(Expr f, Sym x, int times) {
    Expr result = f;
    for (int i = 0; i < times && !result.isZero(); i++) {
      result = Simplify.simplify(Derivative.of(result, x));
    }
    return result;
  }

  static List<Expr> gradient(Expr f, List<Sym> xs) {
    return xs.stream().map(x -> derivative(f, x, 1)).toList();
  }

  static Expr divergence(List<Expr> field, List<Sym> xs) {
    return Simplify.simplify(
        add(
            IntStream.range(0, xs.size())
                .mapToObj(i -> Derivative.of(field.get(i), xs.get(i)))
                .toList()));
  }

  static Expr laplacian(Expr f, List<Sym> xs) {
    return divergence(gradient(f, xs), xs);
  }

  /** Three components in space; in the plane, only the one across it. */
  static List<Expr> curl(List<Expr> field, List<Sym> xs) {
    List<Expr> curl = new ArrayList<>();
    for (int axis = xs.size() == 2 ? 2 : 0; axis < 3; axis++) {
      int i = (axis + 1) % 3;
      int j = (axis + 2) % 3;
      curl.add(
          Simplify.simplify(
              sub(Derivative.of(field.get(j), xs.get(i)), Derivative.of(field.get(i), xs.get(j)))));
    }
    return curl;
  }
}
