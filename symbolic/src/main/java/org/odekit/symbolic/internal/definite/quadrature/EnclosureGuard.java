package org.odekit.symbolic.internal.definite.quadrature;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sin;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.Estimate;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Ranges;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Interval;
import org.odekit.symbolic.internal.solve.sign.TailBound;

/** Guards a quadrature by interval arithmetic on its integrand, a formula in x alone. */
final class EnclosureGuard implements QuadratureGuard {
  /** The sizes of the ellipses that are tried, as the sum of the half axes over half the panel. */
  private static final double[] ELLIPSES = {5, 12};

  private static final long STEPS_FOR_A_TAIL = 100_000;

  private final Expr f;
  private final Sym x;
  private final Expr analytic;

  /** Each term, with its form for {@link AnalyticBound}. */
  private final Map<Expr, Expr> terms = new LinkedHashMap<>();

  EnclosureGuard(Expr f, Sym x) {
    this.f = f;
    this.x = x; // Apart, a term that is smooth does not share the bound of one that is rough but
    // negligible.
    Expr sum = f.factors().stream().filter(Add.class::isInstance).findFirst().orElse(ONE);
    sum.terms().stream()
        .map(term -> mul(div(f, sum), term))
        .forEach(term -> terms.put(term, AnalyticBound.prepared(term)));
    analytic = AnalyticBound.prepared(f);
  }

  double value(double point) {
    Budget.spend(1 + f.size() / 8);
    return RealValue.of(f, symbol -> point);
  }

  @Override
  public double error(double a, double b, double wanted) {
    double whole = error(f, analytic, a, b, wanted);
    return whole <= wanted || terms.size() == 1
        ? whole
        : terms.entrySet().stream()
            .mapToDouble(term -> error(term.getKey(), term.getValue(), a, b, wanted / terms.size()))
            .sum();
  }

  /**
   * If f is at most M inside Bernstein's ellipse r, the rule of n nodes errs by at most
   * 64*M/(15*(r^2 - 1)*r^(2*n - 2)) of half the panel (Trefethen). Else the range of f bounds it.
   */
  private double error(Expr real, Expr prepared, double a, double b, double wanted) {
    double half = (b - a) / 2;
    // A jump at an end of the panel does no harm.
    double margin = Math.min(half, 8 * Math.ulp(Math.max(Math.abs(a), Math.abs(b))));
    Interval panel = new Interval(a + margin, b - margin);
    double error = (b - a) * Ranges.of(real, symbol -> panel).width();
    for (int i = 0; i < ELLIPSES.length && !(error <= wanted); i++) {
      double r = ELLIPSES[i];
      double length = half * (r + 1 / r) / 2;
      double height = half * (r - 1 / r) / 2;
      ComplexBox box =
          new ComplexBox(
              new Interval(a + half - length, a + half + length), new Interval(-height, height));
      double most = new AnalyticBound(x, panel, box).of(prepared).size();
      error =
          Math.min(
              error,
              half * 64 * most / (15 * (r * r - 1) * Math.pow(r, 2 * QuadraturePanel.NODES - 2)));
    }
    return error;
  }

  @Override
  public double rounding(double a, double b) {
    double sum = 0;
    for (Expr term : terms.keySet()) {
      double error = Estimate.of(term, symbol -> (a + b) / 2).error();
      // After an overflow on the way, the range of the values may still be known.
      sum += Double.isFinite(error) ? error : Ranges.of(term, symbol -> new Interval(a, b)).width();
    }
    return (b - a) * sum;
  }

  /** Beats between its waves must have begun too. */
  @Override
  public boolean isSettledFrom(double start) {
    if (tail(f, start).filter(TailBound::settled).isEmpty()) {
      return false;
    }
    Set<Expr> waves =
        Budget.within(STEPS_FOR_A_TAIL, () -> Trig.reduce(f))
            .orElse(f)
            .find(node -> node instanceof Call call && call.fn().isTrigonometric());
    return waves.stream()
        .allMatch(
            one ->
                hasBegun(one.args().get(0), start)
                    && waves.stream()
                        .allMatch(
                            other ->
                                hasBegun(
                                    Algebra.expand(sub(one.args().get(0), other.args().get(0))),
                                    start)));
  }

  private boolean hasBegun(Expr angle, double start) {
    return tail(sin(angle), start).filter(TailBound::settled).isPresent();
  }

  @Override
  public double integralBeyond(double start) {
    return tail(f, start)
        .flatMap(
            bound ->
                Budget.attempt(STEPS_FOR_A_TAIL, () -> Optional.of(bound.integralBeyond(x, start))))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private Optional<TailBound> tail(Expr g, double start) {
    return start < TailBound.LEAST_START
        ? Optional.empty()
        : Budget.attempt(STEPS_FOR_A_TAIL, () -> Optional.of(TailBound.of(g, x, start)));
  }
}
