package org.odekit.symbolic.internal.limit;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.number.UndefinedException;
import org.odekit.symbolic.internal.solve.sign.Numbers;

/**
 * A truncated series in a small positive w, with any real exponents. A coefficient may vary more
 * slowly than every power of w, as ln(w) does.
 *
 * @param terms by rising exponent
 * @param order the exponent of the first term that is not known; infinite for an exact sum
 */
record SeriesExpansion(List<Term> terms, Expr order, Precision precision) {
  /** coefficient*w^exponent. */
  record Term(Expr exponent, Expr coefficient) {}

  /** The most terms that an expansion keeps, and how its exponents are compared. */
  record Precision(int length, Assumptions assumptions) {
    SeriesExpansion monomial(Expr exponent, Expr coefficient) {
      return of(List.of(new Term(exponent, coefficient)), INF);
    }

    SeriesExpansion constant(Expr value) {
      return monomial(ZERO, value);
    }

    /** Sorts, merges and truncates any terms. */
    SeriesExpansion of(List<Term> terms, Expr order) {
      TreeMap<Expr, List<Expr>> sums = new TreeMap<>(assumptions::compare);
      for (Term term : terms) {
        if (assumptions.compare(term.exponent, order) < 0) {
          sums.computeIfAbsent(term.exponent, key -> new ArrayList<>()).add(term.coefficient);
        }
      }
      List<Term> kept = new ArrayList<>();
      for (var sum : sums.entrySet()) {
        if (kept.size() == length) {
          return new SeriesExpansion(kept, sum.getKey(), this);
        }
        Expr coefficient = normal(add(sum.getValue()));
        if (!coefficient.isZero()) {
          kept.add(new Term(sum.getKey(), coefficient));
        }
      }
      return new SeriesExpansion(kept, order, this);
    }

    Expr least(Expr a, Expr b) {
      return assumptions.compare(a, b) <= 0 ? a : b;
    }
  }

  private static Expr normal(Expr value) {
    if (!(value instanceof Add)) {
      return value;
    }
    boolean fraction =
        value.any(node -> node.base() instanceof Add && Facts.isNegative(node.exponent()));
    return fraction ? Algebra.cancel(value) : Algebra.expand(value);
  }

  /** A lower bound on the exponents. */
  Expr valuation() {
    return terms.isEmpty() ? order : terms.get(0).exponent;
  }

  boolean isZero() {
    return terms.isEmpty() && order.equals(INF);
  }

  SeriesExpansion plus(SeriesExpansion other) {
    return precision.of(
        Stream.concat(terms.stream(), other.terms.stream()).toList(),
        precision.least(order, other.order));
  }

  SeriesExpansion times(SeriesExpansion other) {
    Expr known = precision.least(sum(order, other.valuation()), sum(other.order, valuation()));
    List<Term> products = new ArrayList<>();
    for (Term a : terms) {
      for (Term b : other.terms) {
        Expr exponent = add(a.exponent, b.exponent);
        if (precision.assumptions.compare(exponent, known) >= 0) {
          break;
        }
        products.add(new Term(exponent, mul(a.coefficient, b.coefficient)));
      }
    }
    return precision.of(products, known);
  }

  private static Expr sum(Expr a, Expr b) {
    return a.equals(INF) || b.equals(INF) ? INF : add(a, b);
  }

  /** Without the first terms, for as long as their coefficients are zero in disguise. */
  SeriesExpansion trimmed() {
    int first = 0;
    while (first < terms.size() && Numbers.vanishes(terms.get(first).coefficient)) {
      first++;
    }
    return new SeriesExpansion(terms.subList(first, terms.size()), order, precision);
  }

  /** The first term of a {@link #trimmed} expansion that is to be divided by. */
  Term leading() {
    if (terms.isEmpty()) {
      throw isZero() ? new UndefinedException("division by zero") : new TooFewTerms();
    }
    return terms.get(0);
  }

  /** The h in leading*(1 + h). */
  SeriesExpansion relativeRest() {
    Term lead = leading();
    return new SeriesExpansion(terms.subList(1, terms.size()), order, precision)
        .times(precision.monomial(neg(lead.exponent), div(ONE, lead.coefficient)));
  }

  /** The value at w = 0 of a {@link #trimmed} expansion. */
  Expr constantTerm() {
    int side = precision.assumptions.compare(valuation(), ZERO);
    if (side > 0) {
      return ZERO;
    }
    if (terms.isEmpty()) {
      throw new TooFewTerms();
    }
    if (side < 0) {
      throw new Undecided("it has an essential singularity there");
    }
    return terms.get(0).coefficient;
  }

  /** Without the {@link #constantTerm}. */
  SeriesExpansion vanishingPart() {
    return constantTerm().isZero()
        ? this
        : new SeriesExpansion(terms.subList(1, terms.size()), order, precision);
  }

  /** The power series with these coefficients, asked for in rising order, at this small value. */
  SeriesExpansion insertInto(IntFunction<Expr> coefficient) {
    SeriesExpansion power = precision.constant(ONE);
    SeriesExpansion sum = precision.constant(coefficient.apply(0));
    for (int k = 1; !isZero(); k++) {
      Expr next = sum(power.valuation(), valuation());
      if (k > precision.length || precision.assumptions.compare(next, sum.order) >= 0) {
        return precision.of(sum.terms, precision.least(next, sum.order));
      }
      power = precision.of(power.terms, precision.least(power.order, sum.order)).times(this);
      sum = sum.plus(power.times(precision.constant(coefficient.apply(k))));
    }
    return sum;
  }
}
