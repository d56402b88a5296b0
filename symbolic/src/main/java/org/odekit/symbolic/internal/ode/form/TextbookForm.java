package org.odekit.symbolic.internal.ode.form;

import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.sign.Numbers;

/** Writes a solution as a textbook does. */
public final class TextbookForm {
  private TextbookForm() {}

  /** With the terms gathered by their functions of x, unless another form is far shorter. */
  public static Expr of(Expr formula, Sym x) {
    if (formula.has(Fn.ROOTSUM)) {
      return RootSums.merged(Algebra.collect(formula, x), x);
    }
    // Functions whose coefficients differ only in sign share them, as in E*(1 - exp(-x))/R.
    Map<Expr, Expr> byCoefficient = new LinkedHashMap<>();
    Algebra.byFactorsIn(formula, x)
        .forEach(
            (shape, raw) -> {
              Expr c = Simplify.simplify(raw);
              Expr key =
                  byCoefficient.keySet().stream()
                      .filter(known -> isOpposite(known, c))
                      .findFirst()
                      .orElse(c);
              byCoefficient.merge(key, key.equals(c) ? shape : neg(shape), (a, b) -> add(a, b));
            });
    Expr gathered =
        add(
            byCoefficient.entrySet().stream()
                .map(
                    e ->
                        Size.shortest(
                            mul(e.getKey(), e.getValue()), mul(neg(e.getKey()), neg(e.getValue()))))
                .toList());
    Expr simple = Size.shortest(Simplify.simplify(formula), formula);
    Expr chosen =
        3 * Size.of(simple) < 2 * Size.of(gathered) || isPower(simple, x) ? simple : gathered;
    return chosen.transform(node -> withoutOverflow(node, x));
  }

  private static boolean isPower(Expr formula, Sym x) {
    List<Expr> varying = formula.factors().stream().filter(factor -> factor.has(x)).toList();
    return varying.size() == 1
        && varying.get(0) instanceof Pow power
        && power.base() instanceof Add;
  }

  /** Divides a quotient through by an exponential that grows above and below the line. */
  private static Expr withoutOverflow(Expr quotient, Sym x) {
    for (Expr factor : quotient.factors()) {
      if (factor.exponent().equals(MINUS_ONE) && factor.base() instanceof Add below) {
        Expr above = mul(quotient, below);
        List<Expr> shapes =
            Algebra.byFactorsIn(below, x).keySet().stream()
                .filter(shape -> !shape.isOne())
                .toList();
        Expr growth = shapes.size() == 1 ? shapes.get(0) : ONE;
        if (growth.is(Fn.EXP)
            && above.has(growth)
            && Facts.isPositive(Derivative.of(growth.args().get(0), x))) {
          return div(
              Algebra.factorTerms(Algebra.collect(div(above, growth), x)),
              Algebra.collect(div(below, growth), x));
        }
      }
    }
    return quotient;
  }

  private static boolean isOpposite(Expr first, Expr second) {
    return !(first instanceof Num)
        && first.symbols().equals(second.symbols())
        && Algebra.cancel(add(first, second)).isZero();
  }

  /** With the Wronskians of Airy's and Bessel's functions replaced by their elementary values. */
  public static Expr withWronskians(Expr constant) {
    return constant.transform(
        node -> {
          if (node.terms().size() != 2) {
            return node;
          }
          return node
              .find(part -> part.is(Fn.AIRYBI) || part.is(Fn.BESSELY) || part.is(Fn.BESSELK))
              .stream()
              .map(
                  f ->
                      f.is(Fn.AIRYBI)
                          ? pow(PI, -1)
                          : div(f.is(Fn.BESSELY) ? div(TWO, PI) : ONE, f.args().get(1)))
              .flatMap(value -> Stream.of(value, neg(value)))
              .filter(value -> Numbers.vanishes(sub(node, value)))
              .findFirst()
              .orElse(node);
        });
  }
}
