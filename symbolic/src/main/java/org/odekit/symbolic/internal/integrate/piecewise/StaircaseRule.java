package org.odekit.symbolic.internal.integrate.piecewise;

import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.integrate.form.LinearForm;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.integrate.search.PendingStep;

/**
 * floor and mod of a linear function, and switches at the zeros of a sine or a cosine. Along each
 * stair a floor is a constant n. The jumps up to the n-th are summed in closed form, so that the
 * result is continuous.
 */
public final class StaircaseRule implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr given, Sym x, IntegralSearch search) {
    if (!given.any(node -> node instanceof Call call && call.fn().isPiecewise())) {
      return Optional.empty();
    }
    Expr f = given.transform(node -> node.is(Fn.MOD) && node.has(x) ? byFloor((Call) node) : node);
    Sym n = Sym.fresh("n", Sym.Domain.REAL, f, x);
    Set<Expr> floors = f.find(node -> node.is(Fn.FLOOR) && node.has(x));
    if (floors.size() == 1) {
      Expr floor = floors.iterator().next();
      return joined(floor.args().get(0), x, n, () -> search.integrate(f.substitute(floor, n), x));
    }
    return PiecewiseRule.firstSwitch(f, x).flatMap(gap -> rectified(f, gap, x, n, search));
  }

  /** On the n-th half wave, a sine has the sign (-1)^n. */
  private static Optional<Antiderivative> rectified(
      Expr f, Expr gap, Sym x, Sym n, IntegralSearch search) {
    Expr wave = gap.withoutCoefficient();
    if (!wave.is(Fn.SIN) && !wave.is(Fn.COS)) {
      return Optional.empty();
    }
    Expr halfWaves = add(div(wave.args().get(0), PI), wave.is(Fn.COS) ? HALF : ZERO);
    Function<Integer, Optional<Antiderivative>> onSide =
        side ->
            search
                .integrate(PiecewiseRule.onSide(f, wave, side), x)
                .map(found -> found.times(div(add(ONE, mul(side, pow(MINUS_ONE, n))), 2)));
    return joined(
        halfWaves, x, n, () -> onSide.apply(1).flatMap(above -> onSide.apply(-1).map(above::plus)));
  }

  /** From the antiderivative along the stair where the floor of the argument is n. */
  private static Optional<Antiderivative> joined(
      Expr argument, Sym x, Sym n, Supplier<Optional<Antiderivative>> stair) {
    Expr floor = call(Fn.FLOOR, argument);
    return LinearForm.of(argument, x)
        .flatMap(line -> stair.get().flatMap(found -> withoutJumps(found, line, x, n)))
        .map(
            found ->
                found
                    .undoing(value -> value.substitute(n, floor))
                    .after(
                        "piecewise",
                        PendingStep.equation("Along each stair, hold constant", n, floor)));
  }

  /**
   * Opens the sines, cosines and powers of -1 whose arguments hold whole multiples of n half turns.
   */
  private static Expr forWhole(Expr value, Sym n) {
    return value.transform(
        node -> {
          boolean wave = node.is(Fn.SIN) || node.is(Fn.COS);
          if (!wave && !(node instanceof Pow && node.base().equals(MINUS_ONE))) {
            return node;
          }
          Expr argument = wave ? node.args().get(0) : node.exponent();
          Expr rate = div(Derivative.of(argument, n), wave ? PI : ONE);
          return rate.isInteger()
              ? mul(node.substitute(n, ZERO), rate.coefficient().isEven() ? ONE : pow(MINUS_ONE, n))
              : node;
        });
  }

  private static Expr byFloor(Call mod) {
    return sub(mod.arg(), mul(mod.arg(1), call(Fn.FLOOR, div(mod.arg(), mod.arg(1)))));
  }

  private static Optional<Antiderivative> withoutJumps(
      Antiderivative found, LinearForm line, Sym x, Sym n) {
    Expr before = found.value().substitute(n, sub(n, ONE));
    Expr jump = Algebra.expandAll(sub(found.value(), before).substitute(x, line.inverse(n)));
    Expr total = ZERO;
    for (Expr term : forWhole(Algebra.expand(forWhole(jump, n)), n).terms()) {
      Optional<Expr> sum = sum(term, n);
      if (sum.isEmpty()) {
        return Optional.empty();
      }
      total = add(total, sum.get());
    }
    Expr jumps = total;
    return Optional.of(
        found
            .map(value -> Algebra.collect(sub(value, jumps), x))
            .ending("piecewise", PendingStep.of("Subtract the sum of the jumps", jumps)));
  }

  /** An s with s(n) - s(n - 1) = term, for a polynomial times a geometric sequence. */
  private static Optional<Expr> sum(Expr term, Sym n) {
    FactorSplit parts = FactorSplit.by(term, factor -> !Algebra.isRational(factor, n));
    Expr geometric = parts.varying();
    Expr ratio = Algebra.expandAll(div(geometric.substitute(n, add(n, ONE)), geometric));
    if (ratio.has(n) || Algebra.coefficients(parts.constant(), n).isEmpty()) {
      return Optional.empty();
    }
    // Summation by parts, or Newton's series where the ratio is 1.
    Expr sum = ZERO;
    Expr weight = ratio.isOne() ? n : div(ratio, sub(ratio, ONE));
    Expr p = parts.constant();
    for (int order = 1; !p.isZero(); order++) {
      sum = add(sum, mul(weight, ratio.isOne() ? p.substitute(n, num(order)) : p));
      weight =
          ratio.isOne()
              ? div(mul(weight, sub(n, num(order))), order + 1L)
              : div(weight, sub(ONE, ratio));
      p = Algebra.expand(sub(p, p.substitute(n, sub(n, ONE))));
    }
    return Optional.of(mul(sum, geometric));
  }
}
