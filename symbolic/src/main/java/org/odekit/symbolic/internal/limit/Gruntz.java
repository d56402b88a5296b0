package org.odekit.symbolic.internal.limit;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sign;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Limits of {@link Tractable} expressions as x tends to infinity, by Gruntz's algorithm: the parts
 * that vary most rapidly are written as powers of one small w, and the first term of the series in
 * w has a coefficient that varies more slowly.
 */
final class Gruntz {
  /** The variable, which tends to infinity. */
  static final Sym X = Sym.positive("#x");

  private static final Sym W = Sym.positive("#w");
  private static final int MOST_TERMS = 32;

  private final Assumptions assumptions;
  private final Map<Expr, Expr> limits = new HashMap<>();
  private final Map<Expr, SeriesExpansion> expansions = new HashMap<>();

  Gruntz(Assumptions assumptions) {
    this.assumptions = assumptions;
  }

  Expr limit(Expr f) {
    if (f.freeOf(X) || f.equals(X)) {
      return f.equals(X) ? INF : f;
    }
    Expr limit = limits.get(f);
    if (limit == null) {
      try {
        limit = byFirstTerm(f);
      } catch (Undecided undecided) {
        limit = byParts(f).or(() -> byComparison(f)).orElseThrow(() -> undecided);
      }
      limits.put(f, limit);
    }
    return limit;
  }

  private Expr byFirstTerm(Expr f) {
    SeriesExpansion series = expansion(f);
    int decay = assumptions.compare(series.valuation(), ZERO);
    if (decay > 0) {
      return ZERO;
    }
    Expr coefficient = series.leading().coefficient();
    if (decay == 0) {
      return limit(coefficient);
    }
    return mul(sign(coefficient), INF);
  }

  /** Rates that cannot be compared need not be, as in exp(-a*x) + exp(-b*x). */
  private Optional<Expr> byParts(Expr f) {
    try {
      Expr limit = f.map(this::limit);
      boolean continuous =
          f instanceof Add
              || f instanceof Mul
              || f.is(Fn.EXP)
              || Signs.of(limit(f.args().get(0))).isStrict();
      if (continuous && (isInfinite(limit) || limit.freeOf(INF))) {
        return Optional.of(limit);
      }
    } catch (Undecided | UndefinedException indeterminate) {
      Expr expanded = Algebra.expand(f);
      return expanded.equals(f) ? Optional.empty() : byParts(expanded);
    }
    return Optional.empty();
  }

  /** A sum is infinite if it is so without some oscillating terms that only add to it. */
  private Optional<Expr> byComparison(Expr f) {
    for (int way : new int[] {1, -1}) {
      Optional<Expr> least = minorant(mul(way, f));
      if (least.isPresent() && limit(least.get()).equals(INF)) {
        return Optional.of(mul(way, INF));
      }
    }
    return Optional.empty();
  }

  /** A sum without the terms that oscillate but are never negative; empty if it has none. */
  Optional<Expr> minorant(Expr f) {
    return Stream.of(f, Algebra.expand(f))
        .flatMap(
            sum -> {
              List<Expr> kept =
                  sum.terms().stream()
                      .filter(term -> !Placeholders.varies(term) || !isNeverNegative(term))
                      .toList();
              return kept.size() < sum.terms().size() && !kept.isEmpty()
                  ? Stream.of(add(kept))
                  : Stream.empty();
            })
        .findFirst();
  }

  private boolean isNeverNegative(Expr term) {
    Expr steady =
        mul(term.factors().stream().filter(factor -> !Placeholders.varies(factor)).toList());
    Expr waves = div(term, steady);
    return Facts.isNonNegative(waves)
        ? sign(steady) > 0
        : Facts.isNonPositive(waves) && sign(steady) < 0;
  }

  /** Notes that the result relies on this value not being zero. */
  void assumeNonZero(Expr value) {
    assumptions.divideBy(value);
  }

  /** The sign that f has from some x on. */
  int sign(Expr f) {
    return Facts.isPositive(f) ? 1 : Facts.isNegative(f) ? -1 : assumptions.sign(amplitude(f));
  }

  /** The c for which f is asymptotic to c times a positive function of x. */
  Expr amplitude(Expr f) {
    if (f.freeOf(X)) {
      return f;
    }
    SeriesExpansion series = expansion(f);
    if (series.terms().isEmpty() && !series.isZero()) {
      series = expand(f, false);
    }
    return series.isZero() ? ZERO : amplitude(series.leading().coefficient());
  }

  private SeriesExpansion expansion(Expr f) {
    SeriesExpansion series = expansions.get(f);
    if (series == null) {
      series = expand(f, true);
      expansions.put(f, series);
    }
    return series;
  }

  /** Far enough to show the first term, or if that will do, to show that f vanishes. */
  private SeriesExpansion expand(Expr f, boolean boundWillDo) {
    List<Expr> fastest = fastest(f);
    Expr logW;
    Expr rewritten;
    if (fastest.contains(X)) {
      // With exp(x) in place of x, which changes no limit, w is exp(-x).
      logW = neg(X);
      rewritten = rewrite(f, fastest, neg(ln(X)), logW);
    } else {
      Expr exponent = Collections.min(fastest, Comparator.comparingInt(Expr::size)).args().get(0);
      logW = limit(exponent).equals(INF) ? neg(exponent) : exponent;
      rewritten = rewrite(f, fastest, logW, logW);
    }
    for (int length = 1; length <= MOST_TERMS; length *= 2) {
      var precision = new SeriesExpansion.Precision(length, assumptions);
      try {
        SeriesExpansion series = new Expander(W, logW, precision).of(rewritten);
        if (!series.terms().isEmpty()
            || series.isZero()
            || (boundWillDo && Signs.isPositive(series.order()))) {
          return series;
        }
      } catch (TooFewTerms cancelled) {
        continue;
      }
      if (length == 4 && Algebra.isZero(f)) {
        return precision.constant(ZERO);
      }
    }
    throw new Undecided("too many terms of its series cancel");
  }

  /** The parts whose logarithms grow fastest: unbounded exponentials, or x itself. */
  private List<Expr> fastest(Expr f) {
    List<Expr> fastest = new ArrayList<>(List.of(X));
    for (Expr node : f.find(part -> part.is(Fn.EXP) && part.has(X))) {
      Expr exponent = node.args().get(0);
      if (isInfinite(limit(exponent))) {
        Expr rival = fastest.get(0);
        Expr ratio = limit(div(exponent, rival.equals(X) ? ln(X) : rival.args().get(0)));
        if (isInfinite(ratio)) {
          fastest.clear();
        }
        if (!ratio.isZero()) {
          fastest.add(node);
        }
      }
    }
    return fastest;
  }

  /** Each of the fastest parts becomes a power of w times something slower. */
  private Expr rewrite(Expr f, List<Expr> fastest, Expr logWBefore, Expr logW) {
    if (!fastest.contains(f)) {
      return f.freeOf(X) ? f : f.map(part -> rewrite(part, fastest, logWBefore, logW));
    }
    if (f.equals(X)) {
      return pow(W, -1);
    }
    Expr exponent = f.args().get(0);
    Expr power = Algebra.cancel(limit(div(exponent, logWBefore)));
    Expr rest = sub(rewrite(exponent, fastest, logWBefore, logW), mul(power, logW));
    return mul(pow(W, power), exp(rest));
  }
}
