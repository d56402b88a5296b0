package org.odekit.symbolic.internal.definite;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.definite.interval.DefiniteIntegral;
import org.odekit.symbolic.internal.definite.interval.SignCases;
import org.odekit.symbolic.internal.definite.quadrature.IntegralCheck;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.outcome.Step;
import org.odekit.symbolic.internal.solve.sign.Numbers;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Periodic integrands: over many periods, and from 0 to infinity under a decaying exponential,
 * where the periods form a geometric series.
 */
final class PeriodicIntegral {
  private static final int MANY_PERIODS = 8;

  private PeriodicIntegral() {}

  static Optional<Outcome<Expr>> integrate(DefiniteIntegral integral) {
    return integral.isFinite() ? wholePeriods(integral) : decaying(integral);
  }

  private static Optional<Outcome<Expr>> wholePeriods(DefiniteIntegral integral) {
    Expr a = integral.lower();
    Expr period = period(integral.f(), integral.x()).orElse(ZERO);
    Expr count = period.isZero() ? ZERO : call(Fn.FLOOR, div(sub(integral.upper(), a), period));
    if (!(count instanceof Num n) || n.value().compareTo(Rational.of(MANY_PERIODS)) < 0) {
      return Optional.empty();
    }
    Expr end = sub(integral.upper(), mul(count, period));
    if (Definite.integrate(integral.f(), integral.x(), a, add(a, period))
            instanceof Outcome.Solved<Expr> one
        && Definite.integrate(integral.f(), integral.x(), a, end)
            instanceof Outcome.Solved<Expr> rest) {
      Expr value = add(mul(count, one.value()), rest.value());
      List<Expr> conditions =
          Stream.concat(one.conditions().stream(), rest.conditions().stream()).toList();
      Step step = Step.equation("Count the whole periods", integral.written(), value);
      return Optional.of(new Outcome.Solved<>(value, conditions, "periods", List.of(step)));
    }
    return Optional.empty();
  }

  private static Optional<Outcome<Expr>> decaying(DefiniteIntegral integral) {
    Sym x = integral.x();
    if (!integral.lower().isZero()
        || !integral.upper().equals(INF)
        || !SignCases.hasSwitch(integral.f(), x)) {
      return Optional.empty();
    }
    // A staircase is a ramp less a sawtooth.
    Expr f =
        integral
            .f()
            .transform(
                n -> n.is(Fn.FLOOR) ? sub(n.args().get(0), call(Fn.MOD, n.args().get(0), ONE)) : n);
    List<Expr> values = new ArrayList<>();
    List<Expr> conditions = new ArrayList<>();
    for (Expr term : Algebra.expand(f).terms()) {
      Expr decay = mul(term.factors().stream().filter(v -> v.is(Fn.EXP)).toList());
      Optional<Expr> period =
          SignCases.hasSwitch(term, x) ? period(div(term, decay), x) : Optional.of(INF);
      if (period.isEmpty()
          || !(Definite.integrate(term, x, ZERO, period.get())
              instanceof Outcome.Solved<Expr> first)
          || first.value().has(Fn.INTEGRAL)) {
        return Optional.empty();
      }
      Expr ratio =
          period.get().equals(INF)
              ? ZERO
              : div(decay.substitute(x, add(x, period.get())), decay)
                  .transform(n -> n.map(Algebra::expand));
      if (ratio.has(x) || Signs.compare(ratio, ONE) != Sign.NEGATIVE) {
        return Optional.empty();
      }
      values.add(div(first.value(), sub(ONE, ratio)));
      conditions.addAll(first.conditions());
    }
    Expr value = Simplify.simplify(add(values));
    Step step = Step.equation("Sum the periods as a geometric series", integral.written(), value);
    return IntegralCheck.of(integral, value, conditions) == IntegralCheck.Verdict.DIFFERS
        ? Optional.empty()
        : Optional.of(new Outcome.Solved<>(value, conditions, "periods", List.of(step)));
  }

  /** Half or all of the period of a sawtooth or a wave in f, if f has that period too. */
  private static Optional<Expr> period(Expr f, Sym x) {
    return f
        .find(node -> node.has(x) && (node.is(Fn.MOD) || node.is(Fn.SIN) || node.is(Fn.COS)))
        .stream()
        .map(
            node ->
                div(
                    node.is(Fn.MOD) ? node.args().get(1) : PI,
                    Derivative.of(node.args().get(0), x)))
        .filter(period -> period.freeOf(x) && Facts.isPositive(period))
        .flatMap(period -> Stream.of(period, mul(2, period)))
        .filter(period -> repeats(f, x, period))
        .findFirst();
  }

  /** With the waves and sawteeth named, x must be gone: sampling alone could miss a late switch. */
  private static boolean repeats(Expr f, Sym x, Expr period) {
    return f.transform(n -> n.is(Fn.MOD) || Trig.isTrig(n) ? Sym.real("wave") : n).freeOf(x)
        && Numbers.vanishes(sub(f.substitute(x, add(x, period)), f));
  }
}
