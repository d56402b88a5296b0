package org.odekit.symbolic.internal.ode.form;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Determinant;

/** Sums over the roots of a polynomial, which stand in for roots that have no formula. */
public final class RootSums {
  private RootSums() {}

  /** The sum of the term over the roots, with the weight that {@link #divisor} gives each. */
  public static Expr of(Expr polynomial, Expr term, Sym r) {
    return sum(polynomial, div(term, divisor(polynomial, r)), r);
  }

  /** The sum of the term over the roots r of the polynomial. */
  public static Expr sum(Expr polynomial, Expr term, Sym r) {
    Sym root = new Sym(r.name(), Sym.Domain.COMPLEX);
    return term.isZero()
        ? ZERO
        : call(Fn.ROOTSUM, polynomial.substitute(r, root), term.substitute(r, root), root);
  }

  /** Dividing by p'(r), as residues do, keeps a symbolic discriminant out of fitted constants. */
  private static Expr divisor(Expr polynomial, Sym r) {
    return polynomial.symbols().size() == 1 ? ONE : Derivative.of(polynomial, r);
  }

  /** That no root is repeated. The discriminant is the Hankel determinant of the power sums. */
  public static Expr simpleRoots(Expr irreducible, Sym r) {
    if (irreducible.symbols().size() == 1) {
      return TRUE;
    }
    List<Expr> c = Algebra.coefficients(irreducible, r).orElseThrow();
    int n = c.size() - 1;
    Map<Sym, Expr> meanings = new HashMap<>();
    List<Expr> terms = new ArrayList<>();
    for (int k = 0; k <= n; k++) {
      Sym name = Sym.real("(coefficient " + k + ")");
      meanings.put(name, c.get(k));
      terms.add(mul(c.get(k) instanceof Num ? c.get(k) : name, pow(r, k)));
    }
    List<Expr> sums =
        IntStream.range(0, 2 * n - 1)
            .mapToObj(k -> trace(add(terms), pow(r, k), r).orElseThrow())
            .toList();
    Expr discriminant =
        Determinant.of(IntStream.range(0, n).mapToObj(i -> sums.subList(i, i + n)).toList());
    return call(Fn.NE, Algebra.numerator(Algebra.cancel(discriminant)).substitute(meanings), ZERO);
  }

  /** With the sums of rational functions worked out, as they occur in values at x = 0. */
  public static Expr evaluated(Expr value) {
    return value.transform(
        node ->
            node.is(Fn.ROOTSUM)
                ? trace(node.args().get(0), node.args().get(1), (Sym) node.args().get(2))
                    .orElse(node)
                : node);
  }

  /** The sum of N(r)/p'(r) is the residue of N/p at infinity, for a polynomial N. */
  private static Optional<Expr> trace(Expr polynomial, Expr term, Sym r) {
    List<Expr> p = Algebra.coefficients(polynomial, r).orElseThrow();
    int n = p.size() - 1;
    return remainder(mul(term, Derivative.of(polynomial, r)), p, r)
        .map(rest -> rest.size() < n ? ZERO : Algebra.cancel(div(rest.get(n - 1), p.get(n))));
  }

  /** With the terms that sum over the same roots in one sum, of the lowest degree in the root. */
  static Expr merged(Expr value, Sym x) {
    Map<List<Expr>, Expr> byRoots = new LinkedHashMap<>();
    List<Expr> terms = new ArrayList<>();
    for (Expr term : value.terms()) {
      Expr sum = term.factors().stream().filter(f -> f.is(Fn.ROOTSUM)).findFirst().orElse(ONE);
      if (sum.isOne() || div(term, sum).has(Fn.ROOTSUM)) {
        terms.add(term);
      } else {
        byRoots.merge(
            List.of(sum.args().get(0), sum.args().get(2)),
            mul(div(term, sum), sum.args().get(1)),
            (a, b) -> add(a, b));
      }
    }
    byRoots.forEach(
        (key, term) -> {
          List<Expr> parts = new ArrayList<>();
          Algebra.byFactorsIn(term, x)
              .forEach(
                  (shape, weight) ->
                      parts.add(mul(reduced(weight, key.get(0), (Sym) key.get(1)), shape)));
          terms.add(
              call(Fn.ROOTSUM, Algebra.collect(key.get(0), key.get(1)), add(parts), key.get(1)));
        });
    return byRoots.isEmpty() ? value : add(terms);
  }

  private static Expr reduced(Expr weight, Expr polynomial, Sym r) {
    Expr divisor = divisor(polynomial, r);
    return remainder(mul(weight, divisor), Algebra.coefficients(polynomial, r).orElseThrow(), r)
        .map(
            c -> add(IntStream.range(0, c.size()).mapToObj(k -> mul(c.get(k), pow(r, k))).toList()))
        .map(rest -> div(Simplify.simplify(rest), Algebra.collect(divisor, r)))
        .orElse(weight);
  }

  /** The rising coefficients of a polynomial in r, modulo the one with the coefficients p. */
  private static Optional<List<Expr>> remainder(Expr value, List<Expr> p, Sym r) {
    int n = p.size() - 1;
    return Algebra.coefficients(value, r)
        .map(
            all -> {
              List<Expr> c = new ArrayList<>(all);
              while (c.size() > n) {
                Expr quotient = div(c.remove(c.size() - 1), p.get(n));
                for (int k = 0; k < n; k++) {
                  int at = c.size() - n + k;
                  c.set(at, Algebra.cancel(sub(c.get(at), mul(quotient, p.get(k)))));
                }
              }
              return c;
            });
  }
}
