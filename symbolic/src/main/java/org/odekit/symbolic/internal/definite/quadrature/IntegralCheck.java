package org.odekit.symbolic.internal.definite.quadrature;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.num;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.definite.interval.DefiniteIntegral;
import org.odekit.symbolic.internal.definite.interval.IntervalPartition;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.solve.sign.Domain;
import org.odekit.symbolic.internal.solve.sign.Numbers;

/** Compares a closed form with quadrature, at seeded values of the parameters. */
public final class IntegralCheck {
  private static final int DRAWS = 400;
  private static final int MOST_QUADRATURES = 5;
  private static final int AGREEMENTS = 3;
  private static final double TOLERANCE = 1e-7;

  private IntegralCheck() {}

  /** Unknown if no quadrature converged. */
  public enum Verdict {
    AGREES,
    DIFFERS,
    UNKNOWN
  }

  /** Whether the integral of f from 0 to infinity has this value under the conditions. */
  public static Verdict overHalfLine(Expr f, Sym x, Expr value, List<Expr> conditions) {
    DefiniteIntegral whole = new DefiniteIntegral(f, x, List.of(ZERO, INF), conditions);
    IntervalPartition partition = new IntervalPartition(f, whole);
    return of(
        new DefiniteIntegral(f, x, partition.points(), conditions), value, partition.conditions());
  }

  public static Verdict of(DefiniteIntegral integral, Expr value, List<Expr> conditions) {
    SortedSet<Sym> parameters =
        call(Fn.INTEGRAL, integral.x(), integral.x(), integral.lower(), integral.upper()).symbols();
    parameters.addAll(integral.f().symbols());
    conditions.forEach(condition -> parameters.addAll(condition.symbols()));
    parameters.remove(integral.x());
    SplittableRandom random = new SplittableRandom(1);
    int agreements = 0;
    int quadratures = 0;
    int most = parameters.isEmpty() ? 1 : MOST_QUADRATURES;
    for (int draw = 0; draw < DRAWS && quadratures < most && agreements < AGREEMENTS; draw++) {
      Map<Sym, Double> sample = new HashMap<>();
      for (Sym parameter : parameters) {
        sample.put(parameter, Domain.sample(parameter, 1 + draw / 50.0, random));
      }
      if (conditions.stream().allMatch(c -> at(ifElse(c, ONE, ZERO), sample) == 1)) {
        quadratures++;
        Optional<Quadrature.Estimate> estimate = estimate(integral, sample);
        if (estimate.isPresent()) {
          double gap =
              Math.abs(Numbers.approximate(exactly(value, sample)) - estimate.get().value());
          if (!(gap <= TOLERANCE * estimate.get().scale())) {
            return Verdict.DIFFERS;
          }
          agreements++;
        }
      }
    }
    // Conditions that no sample meets most likely contradict each other.
    return agreements > 0 ? Verdict.AGREES : quadratures > 0 ? Verdict.UNKNOWN : Verdict.DIFFERS;
  }

  private static Expr exactly(Expr value, Map<Sym, Double> sample) {
    Map<Expr, Expr> numbers = new HashMap<>();
    sample.forEach((symbol, number) -> numbers.put(symbol, num(Rational.ofDecimal(number))));
    return value.substitute(numbers);
  }

  private static double at(Expr value, Map<Sym, Double> sample) {
    return RealValue.of(value, symbol -> sample.getOrDefault(symbol, Double.NaN));
  }

  private static Optional<Quadrature.Estimate> estimate(
      DefiniteIntegral integral, Map<Sym, Double> sample) {
    Sym x = integral.x();
    TreeSet<Double> mesh = new TreeSet<>();
    for (Expr point : integral.points()) {
      mesh.add(
          isInfinite(point)
              ? point.coefficient().signum() * Double.POSITIVE_INFINITY
              : at(point, sample) + 0.0);
    }
    // A narrow peak lies at the vertex of an exponent or a denominator.
    for (Expr node :
        integral.f().find(part -> part.is(Fn.EXP) || Facts.isNegative(part.exponent()))) {
      Algebra.coefficients(node.args().get(0), x)
          .filter(c -> c.size() == 3)
          .map(c -> -at(c.get(1), sample) / (2 * at(c.get(2), sample)) + 0.0)
          .filter(vertex -> vertex > mesh.first() && vertex < mesh.last())
          .ifPresent(mesh::add);
    }
    return Quadrature.of(
        point -> {
          Budget.spend(1);
          return RealValue.of(
              integral.f(),
              symbol -> symbol.equals(x) ? point : sample.getOrDefault(symbol, Double.NaN));
        },
        List.copyOf(mesh));
  }
}
