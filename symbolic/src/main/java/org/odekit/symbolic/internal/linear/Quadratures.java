package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.Integrator;
import org.odekit.symbolic.internal.outcome.Outcome;

/** The integrals that one attempt takes, and the conditions that they need. */
final class Quadratures {
  private final IndependentVariable variable;
  private final Sym x;
  private final List<Expr> conditions = new ArrayList<>();

  Quadratures(IndependentVariable variable) {
    this.variable = variable;
    this.x = variable.symbol();
  }

  /** Those on the parameters. A solution is local, and its own form shows where it is real. */
  List<Expr> conditions() {
    return conditions.stream().filter(condition -> condition.freeOf(x)).toList();
  }

  /** An antiderivative near the variable's value, or the integral as it is. */
  Expr integral(Expr f) {
    if (f.freeOf(x)) {
      return mul(f, x);
    }
    if (Integrator.probe(f, x) instanceof Outcome.Solved<Expr> found) {
      conditions.addAll(found.conditions());
      for (Expr series : found.value().find(node -> node.is(Fn.HYP2F1))) {
        Expr lower = series.args().get(2);
        conditions.addAll(Facts.isPositive(lower) ? List.of() : ConstantArithmetic.notWhole(lower));
      }
      return found.value().transform(this::opened);
    }
    return call(Fn.INTEGRAL, f, x);
  }

  private Expr opened(Expr node) {
    if (node.has(x) && (node.is(Fn.ABS) || node.is(Fn.SIGN))) {
      Expr inside = node.args().get(0);
      Expr positive = variable.oriented(inside);
      return node.is(Fn.ABS) ? positive : positive.equals(inside) ? ONE : MINUS_ONE;
    }
    return node;
  }

  /** A solution of h' = f*h, with powers for the logarithms. */
  Expr exponential(Expr f) {
    List<Expr> factors = new ArrayList<>();
    List<Expr> rest = new ArrayList<>();
    for (Expr term : (Algebra.isRational(f, x) ? Algebra.apart(f, x) : f).terms()) {
      Expr base = Algebra.denominator(partIn(term));
      Expr power = base.has(x) ? Algebra.cancel(div(mul(term, base), Derivative.of(base, x))) : x;
      if (power.freeOf(x)) {
        factors.add(pow(base, power));
      } else {
        rest.add(term);
      }
    }
    factors.add(exponentialOf(integral(add(rest))));
    return mul(factors);
  }

  /** exp(value), up to a constant factor. */
  Expr exponentialOf(Expr value) {
    List<Expr> factors = new ArrayList<>();
    Algebra.byFactorsIn(value, x)
        .forEach(
            (shape, weight) -> {
              Expr u = shape instanceof Call call ? call.arg() : shape;
              if (shape.is(Fn.LN)) {
                factors.add(pow(u, weight));
              } else if (shape.is(Fn.ATANH) || shape.is(Fn.ACOTH)) {
                factors.add(pow(div(add(ONE, u), sub(ONE, u)), div(weight, 2)));
              } else {
                factors.add(exp(mul(weight, shape)));
              }
            });
    return mul(factors);
  }

  private Expr partIn(Expr term) {
    return mul(term.factors().stream().filter(factor -> factor.has(x)).toList());
  }

  /** Two solutions of y' = (+-sqrt(square))*t'*y: waves in t if the square is negative. */
  List<Expr> pair(Expr square, Expr t) {
    boolean waves = ConstantArithmetic.hasImaginaryRoot(square);
    Expr scaled = mul(ConstantArithmetic.root(waves ? neg(square) : square), t);
    Expr angle = Size.shortest(scaled, Algebra.expand(scaled));
    conditions.addAll(ConstantArithmetic.nonZero(square, x));
    return waves
        ? List.of(cos(angle), sin(angle))
        : List.of(exponentialOf(angle), exponentialOf(neg(angle)));
  }
}
