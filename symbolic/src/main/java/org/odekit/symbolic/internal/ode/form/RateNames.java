package org.odekit.symbolic.internal.ode.form;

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
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.eval.ComplexValue;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.sign.Signs;
import org.odekit.symbolic.internal.special.Complex;

/**
 * Writes formulas in the names of their rates, also where a rate is merged into a longer sum, as
 * alpha is in k - alpha.
 */
record RateNames(Map<Sym, Expr> named, Sym x) {
  /** The constant rates of the exponentials and waves, each taken positive; the fastest first. */
  static List<Expr> rates(List<Expr> formulas, Sym x, Predicate<Expr> wanted) {
    return formulas.stream()
        .flatMap(formula -> formula.find(node -> isMode(node, x)).stream())
        .map(node -> Derivative.of(node.args().get(0), x))
        .filter(wanted)
        .map(rate -> typical(rate) < 0 ? neg(rate) : rate)
        .distinct()
        .sorted(Comparator.comparingDouble(rate -> -typical(rate)))
        .toList();
  }

  static boolean isFrequency(Expr rate, List<Expr> formulas, Sym x) {
    return formulas.stream()
        .anyMatch(
            f ->
                f.any(
                    n ->
                        (n.is(Fn.SIN) || n.is(Fn.COS))
                            && div(Derivative.of(n.args().get(0), x), rate) instanceof Num));
  }

  private static boolean isMode(Expr node, Sym x) {
    return (node.is(Fn.EXP) || Trig.isTrig(node)) && node.has(x);
  }

  /** The value with every parameter near 1, and of its own sign. */
  private static double typical(Expr rate) {
    double value =
        ComplexValue.of(
                rate,
                s ->
                    Complex.of(
                        (s.domain() == Sym.Domain.NEGATIVE ? -1 : 1)
                            * (1 + Math.floorMod(s.name().hashCode(), 97) / 970.0)))
            .re();
    return Double.isFinite(value) ? value : 0;
  }

  Expr into(Expr formula) {
    if (formula instanceof Call call && call.fn().isRelation()) {
      Expr gap = sub(call.arg(0), call.arg(1));
      Expr shorter = into(gap);
      return shorter.equals(gap) ? formula : Signs.decide(call(call.fn(), shorter, ZERO));
    }
    if (isMode(formula, x)) {
      return formula.map(this::intoArgument);
    }
    if (formula.freeOf(x)) {
      Optional<Expr> shorter = inRates(formula);
      if (shorter.isPresent()) {
        return shorter.get();
      }
    }
    return formula.map(this::into);
  }

  private Expr intoArgument(Expr argument) {
    Expr rate = Derivative.of(argument, x);
    for (var name : named.entrySet()) {
      if (rate.equals(name.getValue()) || neg(rate).equals(name.getValue())) {
        Expr time = div(argument, name.getValue());
        return mul(name.getKey(), into(time.size() < rate.size() ? time : Algebra.cancel(time)));
      }
    }
    return argument;
  }

  /** A constant as a multiple of a rate, or of the difference of two, plus a shorter rest. */
  private Optional<Expr> inRates(Expr constant) {
    Map<Expr, Expr> known = new LinkedHashMap<>(named);
    named.forEach(
        (name, rate) ->
            named.forEach(
                (other, slower) -> {
                  if (name.compareTo(other) < 0 && sub(rate, slower).terms().size() == 1) {
                    known.put(sub(name, other), sub(rate, slower));
                  }
                }));
    List<Expr> forms = new ArrayList<>();
    known.forEach(
        (name, rate) -> {
          if (constant instanceof Pow && constant.base().equals(rate.withoutCoefficient().base())) {
            Expr power = div(constant.exponent(), rate.withoutCoefficient().exponent());
            if (power.isInteger()) {
              forms.add(pow(div(name, num(rate.coefficient())), power));
            }
          }
          Expr longest = Collections.max(rate.terms(), Comparator.comparingInt(Expr::size));
          constant.terms().stream()
              .filter(term -> term.withoutCoefficient().equals(longest.withoutCoefficient()))
              .map(term -> div(term, longest))
              .forEach(k -> forms.add(add(sub(constant, mul(k, rate)), mul(k, name))));
        });
    return forms.stream()
        .min(Comparator.comparingInt(Size::of))
        .filter(form -> Size.of(form) < Size.of(constant));
  }
}
