package org.odekit.symbolic.internal.limit;

import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Logarithms;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;

/** Expands a {@link Tractable} expression in powers of a small positive w. */
final class Expander {
  private static final int LARGEST_MULTIPLIED_POWER = 4;

  private final Sym w;
  private final Expr logW;
  private final SeriesExpansion.Precision precision;
  private final Map<Expr, SeriesExpansion> known = new HashMap<>();

  /** logW is what stands for ln(w) in the coefficients. */
  Expander(Sym w, Expr logW, SeriesExpansion.Precision precision) {
    this.w = w;
    this.logW = logW;
    this.precision = precision;
  }

  SeriesExpansion of(Expr value) {
    SeriesExpansion expansion = known.get(value);
    if (expansion == null) {
      expansion = expand(value).trimmed();
      known.put(value, expansion);
    }
    return expansion;
  }

  private SeriesExpansion expand(Expr value) {
    if (value.freeOf(w)) {
      return precision.constant(value);
    }
    if (value.equals(w)) {
      return precision.monomial(ONE, ONE);
    }
    if (value instanceof Add || value instanceof Mul) {
      return value.args().stream()
          .map(this::of)
          .reduce(value instanceof Add ? SeriesExpansion::plus : SeriesExpansion::times)
          .orElseThrow();
    }
    if (value instanceof Call call) {
      return switch (call.fn()) {
        case LN -> logarithm(of(call.arg()));
        case EXP -> exponential(of(call.arg()));
        default -> taylor(call);
      };
    }
    return power(of(value.base()), value.exponent());
  }

  private SeriesExpansion power(SeriesExpansion base, Expr p) {
    if (p instanceof Num n && n.value().isInt() && n.value().signum() > 0) {
      int times = n.value().intValueExact();
      if (times <= LARGEST_MULTIPLIED_POWER || base.terms().isEmpty()) {
        return Collections.nCopies(times, base).stream()
            .reduce(SeriesExpansion::times)
            .orElseThrow();
      }
    }
    if (base.isZero() && Facts.isPositive(p)) {
      return base;
    }
    SeriesExpansion.Term lead = divisor(base, p.isInteger());
    Expr[] binomial = {ONE};
    return base.relativeRest()
        .insertInto(
            k -> k == 0 ? ONE : (binomial[0] = mul(binomial[0], div(sub(p, num(k - 1)), k))))
        .times(
            precision.monomial(
                Algebra.expand(mul(lead.exponent(), p)), pow(lead.coefficient(), p)));
  }

  private SeriesExpansion.Term divisor(SeriesExpansion value, boolean singleValued) {
    SeriesExpansion.Term lead = value.leading();
    if (!singleValued
        && !Facts.isPositive(lead.coefficient())
        && lead.coefficient().freeOf(I)
        && value.terms().stream().anyMatch(term -> term.coefficient().has(I))) {
      throw new Undecided("it may lie on a branch cut");
    }
    precision.assumptions().divideBy(lead.coefficient());
    return lead;
  }

  private SeriesExpansion logarithm(SeriesExpansion argument) {
    SeriesExpansion.Term lead = divisor(argument, false);
    Expr first = add(Logarithms.expand(ln(lead.coefficient())), mul(lead.exponent(), logW));
    return argument.relativeRest().insertInto(k -> k == 0 ? first : num(k % 2 == 0 ? -1 : 1, k));
  }

  private SeriesExpansion exponential(SeriesExpansion argument) {
    Expr constant = argument.constantTerm();
    Expr exponent = ZERO;
    if (logW.equals(Placeholders.LOGARITHM) && constant.has(logW)) {
      List<Expr> c =
          Algebra.coefficients(constant, logW)
              .filter(found -> found.size() == 2)
              .orElseThrow(() -> new Undecided("it has an essential singularity there"));
      constant = c.get(0);
      exponent = c.get(1);
    }
    return argument
        .vanishingPart()
        .insertInto(k -> div(ONE, call(Fn.GAMMA, num(k + 1))))
        .times(precision.monomial(exponent, exp(constant)));
  }

  /** Round a regular point, by the derivatives there. */
  private SeriesExpansion taylor(Call call) {
    List<Expr> moving = call.args().stream().filter(arg -> arg.has(w)).toList();
    if (moving.size() > 1 || call.fn().isPiecewise() || call.boundVariable().isPresent()) {
      throw new Undecided("no series of " + call.fn().text() + " is known there");
    }
    SeriesExpansion argument = of(moving.get(0));
    Expr centre = argument.constantTerm();
    Expr[] derivative = {call.map(arg -> arg.has(w) ? Placeholders.ARGUMENT : arg)};
    return argument
        .vanishingPart()
        .insertInto(
            k -> {
              if (k > 0) {
                derivative[0] =
                    Algebra.expand(div(Derivative.of(derivative[0], Placeholders.ARGUMENT), k));
              }
              return derivative[0].substitute(Placeholders.ARGUMENT, centre);
            });
  }
}
