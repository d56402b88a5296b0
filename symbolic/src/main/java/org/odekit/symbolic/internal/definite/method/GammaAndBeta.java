package org.odekit.symbolic.internal.definite.method;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.atan;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.definite.interval.DefiniteIntegral;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Maps the interval onto the positive numbers in several ways, until {@link MellinTransform} knows
 * the result.
 */
public final class GammaAndBeta implements DefiniteMethod {
  private static final long STEPS_OF_A_MAP = 400_000;

  @Override
  public String name() {
    return "the gamma and beta integrals";
  }

  @Override
  public Optional<Candidate> integrate(DefiniteIntegral integral) {
    Sym u = Sym.fresh("u", Sym.Domain.POSITIVE, integral.written());
    Sym x = integral.x();
    if (integral.isWholeLine()) {
      return MellinTransform.integrate(
              add(integral.f().substitute(x, u), integral.f().substitute(x, neg(u))), u)
          .or(() -> overLine(integral.f(), x));
    }
    Expr a = integral.lower();
    Expr b = integral.upper();
    if (!integral.isFinite()) {
      Expr f = isInfinite(b) ? integral.f() : integral.f().substitute(x, neg(x));
      Expr start = isInfinite(b) ? a : neg(b);
      List<Expr> maps = new ArrayList<>(List.of(add(start, u)));
      if (Facts.isPositive(start)) {
        maps.add(mul(start, exp(u)));
        powersIn(f, x).forEach(k -> maps.add(mul(start, pow(add(ONE, u), div(ONE, k)))));
      }
      return mapped(f, x, maps, u)
          .or(() -> integral.overWholeLine().flatMap(even -> overLine(even, x)));
    }
    if (b instanceof Sym && a.freeOf(b) && !Facts.isPositive(sub(b, a))) {
      Sym width = Sym.fresh("w", Sym.Domain.POSITIVE, integral.written());
      Expr end = add(a, width);
      return integrate(integral.of(integral.f().substitute(b, end), a, end))
          .map(
              found ->
                  new Candidate(
                      found.value().substitute(width, sub(b, a)),
                      found.conditions().stream()
                          .map(c -> c.substitute(width, sub(b, a)))
                          .toList()));
    }
    if (a.isZero() && b.equals(div(PI, 2)) && integral.f().any(Trig::isTrig)) {
      return mapped(Trig.expand(integral.f()), x, List.of(atan(sqrt(u))), u);
    }
    List<Expr> maps = new ArrayList<>();
    for (Expr k : a.isZero() ? powersIn(integral.f(), x) : List.<Expr>of(ONE)) {
      maps.add(add(a, mul(sub(b, a), pow(div(u, add(ONE, u)), div(ONE, k)))));
    }
    return mapped(integral.f(), x, maps, u)
        .or(() -> mapped(neg(integral.f()), x, List.of(add(a, mul(sub(b, a), exp(neg(u))))), u));
  }

  private static Optional<Candidate> overLine(Expr f, Sym x) {
    return Budget.attempt(STEPS_OF_A_MAP, () -> MellinTransform.overLine(f, x));
  }

  /** One, and the positive powers of x that stand in sums. */
  private static List<Expr> powersIn(Expr f, Sym x) {
    Stream<Expr> powers =
        f.find(Add.class::isInstance).stream()
            .flatMap(sum -> sum.terms().stream())
            .flatMap(term -> term.factors().stream())
            .filter(factor -> factor.base().equals(x) && factor.exponent().freeOf(x))
            .map(Expr::exponent)
            .filter(Facts::isPositive);
    return Stream.concat(powers, Stream.of(ONE)).distinct().toList();
  }

  /** As a product, without factoring its roots. */
  private static Expr slope(Expr map, Sym u) {
    return mul(
        Algebra.factorTerms(Derivative.of(map, u)).factors().stream()
            .map(v -> v instanceof Add ? Algebra.factor(v) : v)
            .toList());
  }

  /** Each map gives x as a function of u. */
  private static Optional<Candidate> mapped(Expr f, Sym x, List<Expr> maps, Sym u) {
    return maps.stream()
        .flatMap(
            map ->
                Budget.attempt(
                    STEPS_OF_A_MAP,
                    () -> MellinTransform.integrate(mul(f.substitute(x, map), slope(map, u)), u))
                    .stream())
        .findFirst();
  }
}
