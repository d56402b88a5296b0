package org.odekit.symbolic.internal.laplace;

import static org.odekit.symbolic.internal.expr.Exprs.E;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.definite.Definite;
import org.odekit.symbolic.internal.definite.method.LaplaceTable;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;

/**
 * Transforms of functions with floor or mod. In the n-th cell between two jumps those are smooth,
 * and the cells' integrals are summed as series in n^k*z^n.
 */
final class StaircaseTransform {
  private static final Sym CELL = Sym.real("(cell)");

  private StaircaseTransform() {}

  /**
   * For positive symbols t and p; empty unless all the jumps are at the multiples of one length.
   */
  static Optional<LaplaceTable.Pair> of(Expr f, Sym t, Sym p) {
    Set<Expr> lengths = new HashSet<>();
    Expr inCell =
        f.transform(
            node -> {
              if (!(node.is(Fn.FLOOR) || node.is(Fn.MOD)) || node.freeOf(t)) {
                return node;
              }
              Expr modulus = node.is(Fn.MOD) ? node.args().get(1) : ONE;
              Expr length = div(mul(modulus, t), node.args().get(0));
              boolean falling = Facts.isNegative(length);
              lengths.add(falling ? neg(length) : length);
              Expr whole = falling ? sub(MINUS_ONE, CELL) : CELL;
              return node.is(Fn.FLOOR) ? whole : sub(node.args().get(0), mul(modulus, whole));
            });
    Expr length = lengths.size() == 1 ? lengths.iterator().next() : t;
    if (length.has(t) || length.has(CELL) || !Facts.isPositive(length)) {
      return Optional.empty();
    }
    Expr local =
        inCell.substitute(t, add(t, mul(CELL, length))).transform(n -> n.map(Algebra::expand));
    Sym x = Sym.real(t.name());
    List<Expr> terms = new ArrayList<>();
    List<Expr> conditions = new ArrayList<>(List.of(TRUE, TRUE));
    for (var part : Algebra.byFactorsIn(local, CELL).entrySet()) {
      Expr integrand = mul(part.getValue(), exp(neg(mul(p, t)))).substitute(t, x);
      Optional<Expr> series =
          series(part.getKey(), p, length, conditions).filter(sum -> sum.freeOf(t));
      if (series.isEmpty()
          || !(Definite.integrate(integrand, x, ZERO, length) instanceof Outcome.Solved<Expr> cell)
          || cell.value().has(Fn.INTEGRAL)) {
        return Optional.empty();
      }
      conditions.addAll(cell.conditions());
      terms.add(mul(cell.value(), series.get()));
    }
    return Optional.of(new LaplaceTable.Pair(add(terms), call(Fn.AND, conditions)));
  }

  /** The sum of n^k*ratio^n*exp(-p*length*n) over n from 0; each n is -d/dp over the length. */
  private static Optional<Expr> series(Expr weight, Sym p, Expr length, List<Expr> conditions) {
    int power = 0;
    Expr ratio = ONE;
    Expr first = ONE;
    for (Expr factor : weight.factors()) {
      Expr exponent = factor.is(Fn.EXP) ? factor.args().get(0) : factor.exponent();
      Expr base = factor.is(Fn.EXP) ? E : factor.base();
      Expr slope = Derivative.of(exponent, CELL);
      if (base.equals(CELL) && exponent.isInteger() && !looksNegative(exponent)) {
        power = exponent.coefficient().intValueExact();
      } else if (base.has(CELL) || slope.has(CELL) || exponent.has(Fn.ABS)) {
        return Optional.empty();
      } else {
        ratio = mul(ratio, pow(base, slope));
        first = mul(first, factor.substitute(CELL, ZERO));
      }
    }
    conditions.add(call(Fn.GT, p, div(ln(abs(ratio)), length)));
    Expr geometric = div(first, sub(ONE, mul(ratio, exp(neg(mul(p, length))))));
    return Optional.of(div(Derivative.of(geometric, p, power), pow(neg(length), power)));
  }
}
