package org.odekit.symbolic.internal.linear;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Writes a solution as a short product, up to a constant factor. That freedom lets powers of equal
 * or opposite bases merge, and lets each base have the sign that makes its power real.
 */
final class FactoredSolution {
  private static final double SAME = 1e-6;

  private final IndependentVariable variable;
  private final Sym x;
  private final Map<Expr, Expr> powers = new TreeMap<>();
  private Expr growth = ZERO;

  private FactoredSolution(IndependentVariable variable) {
    this.variable = variable;
    this.x = variable.symbol();
  }

  static Expr of(Expr solution, IndependentVariable variable) {
    FactoredSolution product = new FactoredSolution(variable);
    product.gather(solution.transform(product::unwound), ONE, true);
    product.mergePairs();
    return product.written();
  }

  /** As in atan(tan(x)) = x, where that holds; the result goes on analytically. */
  private Expr unwound(Expr node) {
    if (node instanceof Call call && call.fn().isInverse() && call.arg().is(call.fn().inverse())) {
      Expr inner = call.arg().args().get(0);
      return Math.abs(variable.valueOf(sub(node, inner))) < SAME ? inner : node;
    }
    return node;
  }

  private void gather(Expr value, Expr exponent, boolean mayFactor) {
    if (value.freeOf(x)) {
      return;
    }
    if (value instanceof Mul) {
      value.factors().forEach(factor -> gather(factor, exponent, mayFactor));
    } else if (value instanceof Pow && value.exponent().freeOf(x)) {
      gather(value.base(), mul(exponent, value.exponent()), mayFactor);
    } else if (value.is(Fn.EXP)) {
      growth = add(growth, mul(exponent, value.args().get(0)));
    } else if (value.is(Fn.ABS)) {
      gather(value.args().get(0), exponent, mayFactor);
    } else if (Trig.isTrig(value) && !Trig.isWave(value)) {
      gather(Trig.toSinCos(value), exponent, mayFactor);
    } else if (value instanceof Add && mayFactor) {
      gather(split(value), exponent, false);
    } else {
      Expr base = value instanceof Add sum ? sum.primitive() : withShortArguments(value);
      powers.merge(base, exponent, (a, b) -> add(a, b));
    }
  }

  private Expr split(Expr sum) {
    if (Algebra.isRational(sum, x)) {
      return Algebra.factor(sum);
    }
    if (sum.terms().size() == 2
        && sum.any(Trig::isTrig)
        && Simplify.simplify(sum) instanceof Pow power) {
      return power;
    }
    Expr joined = Algebra.factorTerms(sum.transform(this::withShortArguments));
    return sum.has(Fn.INTEGRAL) ? joined : Size.shortest(Algebra.factor(joined), joined);
  }

  private Expr withShortArguments(Expr value) {
    return value instanceof Call call && !call.is(Fn.INTEGRAL) && call.has(x)
        ? call.map(arg -> arg.freeOf(x) ? arg : Size.shortest(arg, Algebra.factor(arg)))
        : value;
  }

  private void mergePairs() {
    List<Expr> sums = powers.keySet().stream().filter(b -> b.terms().size() == 2).toList();
    for (Expr first : sums) {
      for (Expr second : sums) {
        if (first.compareTo(second) < 0
            && powers.containsKey(first)
            && powers.containsKey(second)) {
          merge(first, second);
        }
      }
    }
  }

  /**
   * For two bases whose product is simple, as 1 - cos(x) and 1 + cos(x) give sin(x)^2: a power of
   * the product that is there already is shared out, and equal powers of the two are joined.
   */
  private void merge(Expr first, Expr second) {
    Expr open = Algebra.expand(mul(first, second));
    if (open.terms().size() > 2) {
      return;
    }
    Expr product = open.any(Trig::isTrig) ? Simplify.simplify(open) : open;
    Expr whole = product instanceof Add sum ? sum.primitive() : product.withoutCoefficient();
    Expr shared =
        div(Objects.requireNonNullElse(powers.remove(whole.base()), ZERO), whole.exponent());
    Expr one = ConstantArithmetic.tidy(add(Objects.requireNonNull(powers.remove(first)), shared));
    Expr other =
        ConstantArithmetic.tidy(add(Objects.requireNonNull(powers.remove(second)), shared));
    if (one.equals(other)) {
      gather(product, one, false);
    } else {
      powers.put(first, one);
      powers.put(second, other);
    }
  }

  private Expr written() {
    List<Expr> factors = new ArrayList<>();
    powers.forEach(
        (base, sum) -> {
          Expr exponent = sum instanceof Num ? sum : ConstantArithmetic.tidy(sum);
          factors.add(pow(exponent.isInteger() ? base : variable.oriented(base), exponent));
        });
    Expr open = Algebra.expand(Algebra.isRational(growth, x) ? Algebra.apart(growth, x) : growth);
    Expr varying = add(open.terms().stream().filter(term -> term.has(x)).toList());
    factors.add(exp(Size.shortest(Algebra.collect(varying, x), Algebra.factor(varying))));
    return mul(factors);
  }
}
