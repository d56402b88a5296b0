package org.odekit.symbolic.internal.integrate.special;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Logarithms;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.integrate.form.LinearForm;
import org.odekit.symbolic.internal.integrate.form.PoleExpansion;
import org.odekit.symbolic.internal.integrate.general.TableRule;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.rational.RealConstants;

/**
 * A polylogarithm or a logarithm over its argument, and a rational function times a logarithm or an
 * arctangent.
 */
public final class PolylogarithmRule implements IntegrationRule {
  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    for (Expr factor : f.factors()) {
      if (factor instanceof Call call
          && (call.is(Fn.POLYLOG) || call.is(Fn.LN) || call.fn().isInverse())) {
        Expr rest = div(f, call);
        Optional<Expr> value = overItsArgument(call, rest, x);
        if (value.isPresent()) {
          return Optional.of(
              Antiderivative.of("special", "By the polylogarithm's definition", f, x, value.get()));
        }
        if (!call.is(Fn.POLYLOG)
            && Algebra.isRational(rest, x)
            && Algebra.isRational(Derivative.of(call, x), x)) {
          return overPoles(call, rest, x, search);
        }
      }
    }
    return Optional.empty();
  }

  /** polylog(k, w)*w'/w integrates to polylog(k + 1, w), and ln(1 - w) is -polylog(1, w). */
  private static Optional<Expr> overItsArgument(Call call, Expr rest, Sym x) {
    Expr inner = call.arg(call.args().size() - 1);
    Expr constant = add(inner.terms().stream().filter(term -> term.freeOf(x)).toList());
    if (call.fn().isInverse() || (call.is(Fn.LN) && !Facts.isPositive(constant))) {
      return Optional.empty();
    }
    Expr w = call.is(Fn.LN) ? neg(div(sub(inner, constant), constant)) : inner;
    Expr scale = Algebra.cancel(div(mul(rest, w), Derivative.of(w, x)));
    if (scale.has(x)) {
      return Optional.empty();
    }
    Expr logarithm = Logarithms.expand(TableRule.logarithm(FactorSplit.of(w, x).varying()));
    return Optional.of(
        mul(
            scale,
            call.is(Fn.LN)
                ? sub(mul(ln(constant), logarithm), call(Fn.POLYLOG, TWO, w))
                : call(Fn.POLYLOG, add(call.arg(), ONE), w)));
  }

  /** Simple poles give dilogarithms; the rest of the rational function goes by parts. */
  private static Optional<Antiderivative> overPoles(
      Call g, Expr rational, Sym x, IntegralSearch search) {
    PoleExpansion poles = PoleExpansion.of(rational, x).orElse(null);
    PoleExpansion branches =
        poles == null || poles.poles().stream().noneMatch(pole -> pole.order() == 1)
            ? null
            : PoleExpansion.of(Derivative.of(g, x), x).orElse(null);
    if (poles == null || branches == null) {
      return Optional.empty();
    }
    Expr value = ZERO;
    List<PoleExpansion.Pole> higher = new ArrayList<>();
    for (PoleExpansion.Pole pole : poles.poles()) {
      if (pole.order() == 1) {
        value = add(value, mul(pole.weight(), overLine(g, branches.poles(), pole.at(), x)));
      } else {
        higher.add(pole);
      }
    }
    Expr rest = Algebra.cancel(add(new PoleExpansion(poles.polynomial(), higher).terms(x)));
    Antiderivative found =
        Antiderivative.of(
            "special", "By the dilogarithm's definition", mul(g, sub(rational, rest)), x, value);
    return search.integrate(mul(rest, g), x).map(found::plus);
  }

  /** The integral of g/(x - p), where g' is the sum of the branches' terms m/(x - r). */
  private static Expr overLine(Call g, List<PoleExpansion.Pole> branches, Expr p, Sym x) {
    Expr line = sub(x, p);
    Expr logarithm = TableRule.logarithm(line);
    boolean plain = LinearForm.of(g.arg(), x).isPresent() && !RealConstants.isComplex(p);
    if (plain && g.is(Fn.LN) && Facts.isNegative(g.arg().substitute(x, p))) {
      // About the logarithm's own zero, the dilogarithm's argument stays below 1.
      Expr w = Algebra.cancel(div(g.arg(), g.arg().substitute(x, p)));
      return add(mul(g, ln(sub(ONE, w))), call(Fn.POLYLOG, TWO, w));
    }
    Expr level = g;
    Expr value = ZERO;
    for (PoleExpansion.Pole branch : branches) {
      Expr gap = Algebra.cancel(sub(branch.at(), p));
      Expr w = gap.isZero() ? ZERO : div(line, gap);
      level = sub(level, mul(branch.weight(), gap.isZero() ? logarithm : ln(sub(ONE, w))));
      value =
          add(
              value,
              mul(
                  branch.weight(),
                  gap.isZero() ? div(pow(logarithm, 2), 2) : neg(call(Fn.POLYLOG, TWO, w))));
      plain &= !gap.isZero();
    }
    // The level is constant piecewise; along the real line it is constant outright for these.
    boolean constant =
        plain
            && (g.is(Fn.ATAN)
                || g.is(Fn.ATANH)
                || (g.is(Fn.LN) && Facts.isPositive(g.arg().substitute(x, p))));
    return add(value, mul(constant ? g.substitute(x, p) : level, logarithm));
  }
}
