package org.odekit.model.internal.exact;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.solvers.LaguerreSolver;
import org.hipparchus.complex.Complex;
import org.hipparchus.exception.MathIllegalStateException;
import org.odekit.model.internal.solution.Memo;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.PreciseValue;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.ode.form.QuadraticRemainder;

/**
 * Writes a sum over the roots of a polynomial with known coefficients as real exponentials and
 * waves, so that the roots are found once and not at every point.
 */
final class NumericalModes {
  /**
   * Close roots give large weights that cancel, so the weights come from twice a double's digits.
   */
  private static final MathContext DIGITS = MathContext.DECIMAL128;

  private static final int NEWTON_STEPS = 3;

  /**
   * Newton's method squares the error, so after a step this small no digit that is kept changes.
   */
  private static final double LAST_STEP = 1e-21;

  private static final int MOST_EVALUATIONS = 10_000;

  /** Roots that are closer than this fraction are not told apart safely by doubles. */
  private static final double LEAST_GAP = 1e-6;

  /** A piece is evaluated anew for its check, for each question and for the report. */
  private static final Memo<Expr, Expr> KNOWN = new Memo<>();

  private NumericalModes() {}

  /** The sum with its numbers good to the last digit of a double; as it is if that fails. */
  static Expr of(Expr rootSum) {
    return KNOWN.get(rootSum, () -> Budget.free(() -> workedOut(rootSum)));
  }

  private static Expr workedOut(Expr rootSum) {
    Sym r = (Sym) rootSum.args().get(2);
    UnaryOperator<Expr> asNumber =
        part -> part.isConstant() && part.size() > 1 ? Values.decimal(PreciseValue.of(part)) : part;
    return Budget.flatIfDefined(
            () ->
                sum(
                    rootSum.args().get(0).transform(asNumber),
                    rootSum.args().get(1).transform(asNumber),
                    r))
        .orElse(rootSum);
  }

  private static Optional<Expr> sum(Expr polynomial, Expr term, Sym r) {
    List<Expr> terms = new ArrayList<>();
    Expr newton = sub(r, div(polynomial, Derivative.of(polynomial, r)));
    List<Complex> found = new ArrayList<>();
    int unpaired = 0;
    for (Complex start : roughRoots(polynomial, r)) {
      boolean real = Math.abs(start.getImaginary()) <= LEAST_GAP * start.norm();
      if (!real && start.getImaginary() < 0) {
        // Its conjugate gives the terms of both.
        unpaired--;
        continue;
      }
      unpaired += real ? 0 : 1;
      QuadraticRemainder root = polished(real ? new Complex(start.getReal()) : start, newton, r);
      Complex place = new Complex(RealValue.of(root.even()), RealValue.of(root.odd()));
      if (place.subtract(start).norm() > LEAST_GAP * place.norm()
          || found.stream().anyMatch(z -> z.subtract(place).norm() <= LEAST_GAP * z.norm())) {
        return Optional.empty();
      }
      found.add(place);
      terms.add(mul(real ? 1 : 2, root.into(term, r).even()));
    }
    return found.isEmpty() || unpaired != 0
        ? Optional.empty()
        : Optional.of(
            add(terms)
                .transform(
                    n -> n instanceof Num && !n.isInteger() ? Values.decimal(RealValue.of(n)) : n));
  }

  private static QuadraticRemainder polished(Complex start, Expr newton, Sym r) {
    QuadraticRemainder root =
        new QuadraticRemainder(
            Values.decimal(start.getReal()), Values.decimal(start.getImaginary()), ONE);
    double change = Double.POSITIVE_INFINITY;
    for (int step = 0; step < NEWTON_STEPS && !(change <= LAST_STEP * start.norm()); step++) {
      QuadraticRemainder exact = root.into(newton, r);
      QuadraticRemainder next =
          new QuadraticRemainder(rounded(exact.even()), rounded(exact.odd()), ONE);
      change =
          Math.hypot(
              RealValue.of(sub(next.even(), root.even())),
              RealValue.of(sub(next.odd(), root.odd())));
      root = next;
    }
    return root;
  }

  private static List<Complex> roughRoots(Expr polynomial, Sym r) {
    double[] c =
        Algebra.coefficients(polynomial, r).orElseThrow().stream()
            .mapToDouble(RealValue::of)
            .toArray();
    // In units of the roots' geometric mean, the solver's absolute tolerance means something.
    double unit = Math.pow(Math.abs(c[0] / c[c.length - 1]), 1.0 / (c.length - 1));
    double[] scaled =
        IntStream.range(0, c.length).mapToDouble(k -> c[k] * Math.pow(unit, k) / c[0]).toArray();
    try {
      return Stream.of(new LaguerreSolver(1e-14, 0, 0).solveAllComplex(scaled, MOST_EVALUATIONS, 0))
          .map(root -> root.multiply(unit))
          .toList();
    } catch (MathIllegalStateException noConvergence) {
      return List.of();
    }
  }

  private static Expr rounded(Expr number) {
    return number instanceof Num n ? num(Rational.of(n.value().toBigDecimal(DIGITS))) : number;
  }
}
