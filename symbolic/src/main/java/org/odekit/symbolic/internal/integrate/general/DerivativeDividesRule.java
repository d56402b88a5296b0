package org.odekit.symbolic.internal.integrate.general;

import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.isCondition;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.eval.ComplexValue;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.special.Complex;

/** Finds a part u of the integrand for which it is g(u)*u'. */
public final class DerivativeDividesRule implements IntegrationRule {
  private static final int MOST_CANDIDATES = 12;

  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    if (f instanceof Add) {
      return Optional.empty();
    }
    boolean rational = Algebra.isRational(f, x);
    for (Expr inner : candidates(f, x)) {
      Sym u = IntegralSearch.variableFor(inner, f);
      Expr slope = Derivative.of(inner, x);
      Expr written = f.substitute(inner, u);
      if (slope.isZero() || (rational && slope.freeOf(x))) {
        continue;
      }
      Optional<Antiderivative> found =
          quotient(f, written, slope, inner, u, x)
              // A rational function is left to partial fractions, unless it is a plain power of u.
              .filter(g -> !rational || FactorSplit.of(g, u).varying().base().equals(u))
              .flatMap(g -> search.substituting(u, inner, g));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static Optional<Expr> quotient(
      Expr f, Expr written, Expr slope, Expr inner, Sym u, Sym x) {
    Expr direct = div(f, slope).substitute(inner, u);
    if (direct.freeOf(x)) {
      return Optional.of(direct);
    }
    FactorSplit parts = FactorSplit.of(div(written, slope.substitute(inner, u)), x);
    Expr left = Trig.toSinCos(parts.varying());
    if (left.has(x)
        && left.freeOf(u)
        && (slope instanceof Add || slope instanceof Mul)
        && looksConstant(left, x)) {
      left = Simplify.simplify(left);
    }
    return left.has(x) ? Optional.empty() : Optional.of(mul(parts.constant(), left));
  }

  /** Two values tell most quotients from a constant, at far less cost than cancelling. */
  private static boolean looksConstant(Expr value, Sym x) {
    Complex first =
        ComplexValue.of(
            value,
            symbol -> Complex.of(symbol.equals(x) ? 0.37 : 1.1 + symbol.hashCode() % 97 / 300.0));
    Complex second =
        ComplexValue.of(
            value,
            symbol -> Complex.of(symbol.equals(x) ? 0.59 : 1.1 + symbol.hashCode() % 97 / 300.0));
    return first.minus(second).abs() <= 1e-9 * first.abs();
  }

  /** The calls, and the arguments of calls and powers; the largest first. */
  private static List<Expr> candidates(Expr f, Sym x) {
    Set<Expr> parts = new LinkedHashSet<>();
    for (Expr node : f.find(node -> (node instanceof Call || node instanceof Pow) && node.has(x))) {
      if (node instanceof Call) {
        parts.add(node);
      }
      parts.addAll(node.args());
    }
    return parts.stream()
        .filter(
            part ->
                part.has(x)
                    && !part.equals(x)
                    && !isCondition(part)
                    && !(part instanceof Call call && call.fn().isPiecewise()))
        .sorted(Comparator.comparingInt(part -> -part.size()))
        .limit(MOST_CANDIDATES)
        .toList();
  }
}
