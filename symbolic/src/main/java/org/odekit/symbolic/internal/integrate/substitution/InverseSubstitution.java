package org.odekit.symbolic.internal.integrate.substitution;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sign;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.LinearForm;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.number.Rational;

/**
 * Takes as the new variable a part of the integrand that can be solved for x: a root or a logarithm
 * of a linear fraction or of another such part, or a linear argument.
 */
public final class InverseSubstitution implements IntegrationRule {
  private final boolean roots;

  /** For roots, which come early among the methods, or else for the other parts. */
  public InverseSubstitution(boolean roots) {
    this.roots = roots;
  }

  @Override
  public Optional<Antiderivative> integrate(Expr f, Sym x, IntegralSearch search) {
    Set<Expr> candidates = new LinkedHashSet<>();
    for (Expr node :
        f.find(
            node ->
                node.has(x)
                    && (node instanceof Call
                        || (node instanceof Pow && !node.exponent().isInteger())))) {
      Expr inner = node.args().get(0);
      if (node instanceof Pow && node.exponent() instanceof Num) {
        candidates.add(roots ? commonRoot(f, inner) : x);
      } else if (!roots) {
        candidates.add(LinearForm.of(inner, x).isPresent() ? inner : x);
        candidates.add(
            node.is(Fn.LN)
                    || node.is(Fn.ASIN)
                    || node.is(Fn.ACOS)
                    || node.is(Fn.ATAN)
                    || node.is(Fn.ASINH)
                    || node.is(Fn.ATANH)
                    || node.is(Fn.LAMBERTW)
                ? node
                : x);
        candidates.add(
            (node.is(Fn.EXP) || Trig.isTrig(node)) && Algebra.isRational(inner, x) ? inner : x);
        candidates.add(
            node instanceof Call
                    && inner.factors().stream()
                        .anyMatch(
                            factor ->
                                factor.base().equals(x) && Facts.isNegative(factor.exponent()))
                ? pow(x, -1)
                : x);
      }
    }
    candidates.remove(x);
    for (Expr meaning : candidates) {
      Optional<Antiderivative> found = substitute(f, x, meaning, search);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static Expr commonRoot(Expr f, Expr base) {
    Rational unit = Rational.ONE;
    for (Expr power : f.find(node -> node.base().equals(base) && node.exponent() instanceof Num)) {
      unit = unit.gcd(power.exponent().coefficient());
    }
    return pow(base, unit);
  }

  private Optional<Antiderivative> substitute(Expr f, Sym x, Expr meaning, IntegralSearch search) {
    Sym u = IntegralSearch.variableFor(meaning, f);
    boolean wrapped =
        meaning instanceof Call || (meaning instanceof Pow && !meaning.exponent().isInteger());
    Expr inner = wrapped ? meaning.args().get(0) : meaning;
    Expr value =
        !wrapped
            ? u
            : meaning instanceof Call call
                ? inverse(call.fn(), u)
                : pow(u, meaning.exponent().coefficient().reciprocal());
    Expr inverse = solveLinearFraction(inner, value, x).orElse(null);
    if (inverse == null) {
      return Optional.empty();
    }
    Map<Expr, Expr> images = new HashMap<>(Map.of(x, inverse));
    images.put(inner, value);
    images.put(meaning, u);
    Expr g = mul(f.substitute(images), Derivative.of(inverse, u));
    if (meaning instanceof Call call && call.fn().isInverse()) {
      // On the range of the inverse function, these roots have a known sign.
      Expr positive = call.is(Fn.ACOS) ? sin(u) : cos(u);

      g =
          Simplify.simplify(g)
              .substitute(
                  Map.of(
                      abs(positive),
                      positive,
                      sign(positive),
                      ONE,
                      abs(call(Fn.SEC, u)),
                      call(Fn.SEC, u),
                      sign(call(Fn.SEC, u)),
                      ONE));
    }
    Expr tidy =
        g.transform(
            node ->
                node instanceof Add
                        && Algebra.isRational(node, u)
                        && node.any(part -> part != node && part instanceof Add)
                    ? Algebra.cancel(node)
                    : node);
    return rootsIn(tidy, u) >= rootsIn(f, x) && roots
        ? Optional.empty()
        : search.substituting(
            u,
            meaning,
            tidy,
            found ->
                found.substitute(
                    meaning instanceof Call
                        ? Map.of(value, inner, u, meaning)
                        : Map.of(u, meaning)));
  }

  private static Expr inverse(Fn fn, Sym u) {
    return fn == Fn.LAMBERTW ? mul(u, exp(u)) : call(fn == Fn.LN ? Fn.EXP : fn.inverse(), u);
  }

  private static long rootsIn(Expr f, Sym x) {
    return f
        .find(node -> node instanceof Pow && !node.exponent().isInteger() && node.base().has(x))
        .stream()
        .map(Expr::base)
        .distinct()
        .count();
  }

  /** The x at which (a*x + b)/(c*x + d) has the value. */
  private static Optional<Expr> solveLinearFraction(Expr fraction, Expr value, Sym x) {
    if (!Algebra.isRational(fraction, x)) {
      return Optional.empty();
    }
    return Algebra.coefficients(
            sub(Algebra.numerator(fraction), mul(value, Algebra.denominator(fraction))), x)
        .filter(list -> list.size() == 2)
        .map(list -> neg(div(list.get(0), list.get(1))));
  }
}
