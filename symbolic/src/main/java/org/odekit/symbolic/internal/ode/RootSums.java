package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.Signs;

/** Sums over the roots of a polynomial, which stand in for roots that have no formula. */
final class RootSums {
  private RootSums() {}

  static Expr of(Expr polynomial, Expr term, Sym r) {
    Sym root = new Sym(r.name(), Sym.Domain.COMPLEX);
    return call(Fn.ROOTSUM, polynomial.substitute(r, root), term.substitute(r, root), root);
  }

  /**
   * That no root is repeated: the discriminant, which is the Hankel determinant of the power sums.
   */
  static Expr simpleRoots(Expr irreducible, Sym r) {
    List<Expr> c = Algebra.coefficients(irreducible, r).orElseThrow();
    if (c.stream().allMatch(Num.class::isInstance)) {
      return TRUE;
    }
    int n = c.size() - 1;
    List<Expr> sums = powerSums(c, 2 * n - 1);
    Expr discriminant =
        Determinant.of(IntStream.range(0, n).mapToObj(i -> sums.subList(i, i + n)).toList());
    return Signs.decide(call(Fn.NE, Algebra.numerator(Algebra.cancel(discriminant)), ZERO));
  }

  /** With the sums of polynomials in the root worked out. */
  static Expr evaluated(Expr value) {
    return value.has(Fn.ROOTSUM)
        ? value.transform(node -> node.is(Fn.ROOTSUM) ? trace(node) : node)
        : value;
  }

  private static Expr trace(Expr sum) {
    Expr r = sum.args().get(2);
    return Algebra.coefficients(sum.args().get(1), r)
        .map(
            weights -> {
              List<Expr> sums =
                  powerSums(
                      Algebra.coefficients(sum.args().get(0), r).orElseThrow(), weights.size());
              return add(
                  IntStream.range(0, weights.size())
                      .mapToObj(k -> mul(weights.get(k), sums.get(k)))
                      .toList());
            })
        .orElse(sum);
  }

  /** The sums of the roots' powers 0, 1, ..., by Newton's identities. */
  private static List<Expr> powerSums(List<Expr> c, int count) {
    int n = c.size() - 1;
    List<Expr> sums = new ArrayList<>(List.of(num(n)));
    for (int k = 1; k < count; k++) {
      List<Expr> terms = new ArrayList<>();
      for (int j = 1; j <= Math.min(k, n); j++) {
        terms.add(mul(c.get(n - j), j == k ? num(k) : sums.get(k - j)));
      }
      sums.add(Algebra.cancel(neg(div(add(terms), c.get(n)))));
    }
    return sums;
  }

  /** With the terms that sum over the same roots in one sum, of the lowest degree in the root. */
  static Expr merged(Expr value, Sym x) {
    Map<Expr, Expr> byPolynomial = new LinkedHashMap<>();
    Map<Expr, Expr> roots = new HashMap<>();
    List<Expr> terms = new ArrayList<>();
    for (Expr term : value.terms()) {
      Expr sum = term.factors().stream().filter(f -> f.is(Fn.ROOTSUM)).findFirst().orElse(ONE);
      if (sum.isOne() || term.has(sum.args().get(2))) {
        terms.add(term);
      } else {
        roots.put(sum.args().get(0), sum.args().get(2));
        byPolynomial.merge(
            sum.args().get(0), mul(div(term, sum), sum.args().get(1)), (a, b) -> add(a, b));
      }
    }
    byPolynomial.forEach(
        (polynomial, term) -> {
          Expr r = polynomial.substitute(roots);
          List<Expr> parts = new ArrayList<>();
          Algebra.byFactorsIn(term, x)
              .forEach((shape, weight) -> parts.add(mul(remainder(weight, polynomial, r), shape)));
          terms.add(call(Fn.ROOTSUM, polynomial, add(parts), r));
        });
    return byPolynomial.isEmpty() ? value : add(terms);
  }

  private static Expr remainder(Expr value, Expr polynomial, Expr r) {
    List<Expr> divisor = Algebra.coefficients(polynomial, r).orElseThrow();
    List<Expr> c = Algebra.coefficients(value, r).orElse(List.of());
    if (c.size() < divisor.size()) {
      return Algebra.factorTerms(value);
    }
    Expr quotient =
        mul(
            div(c.get(c.size() - 1), divisor.get(divisor.size() - 1)),
            pow(r, c.size() - divisor.size()));
    return remainder(Algebra.cancel(sub(value, mul(quotient, polynomial))), polynomial, r);
  }
}
