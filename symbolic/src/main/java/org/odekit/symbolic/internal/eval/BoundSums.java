package org.odekit.symbolic.internal.eval;

import java.util.List;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.special.Complex;

/** The values of the calls that bind a variable: sums over roots, and definite integrals. */
final class BoundSums {
  private static final int MOST_ITERATIONS = 500;
  private static final int HIGHEST_DEGREE = 200;
  private static final int FINEST_LEVEL = 8;
  private static final double LAST_NODE = 3.5;

  /** The relative error assumed of a root, or of the point at which an integrand is taken. */
  private static final double POINT_ERROR = 1e-14;

  private BoundSums() {}

  static Estimate overRoots(Call sum, Estimator outer) {
    Sym root = (Sym) sum.arg(2);
    List<Expr> coefficients = Algebra.coefficients(sum.arg(), root).orElse(List.of());
    if (coefficients.isEmpty() || coefficients.size() > HIGHEST_DEGREE) {
      return Estimate.UNKNOWN;
    }
    Complex total = Complex.ZERO;
    double error = 0;
    for (Complex value : roots(coefficients.stream().map(c -> outer.at(c).value()).toList())) {
      Estimate term =
          outer.with(root, new Estimate(value, POINT_ERROR * value.abs())).at(sum.arg(1));
      total = total.plus(term.value());
      error += term.error();
    }
    return new Estimate(total, error);
  }

  /** By the simultaneous iteration of Durand and Kerner. */
  private static Complex[] roots(List<Complex> rising) {
    int n = rising.size() - 1;
    double radius = 0;
    for (int i = 0; i < n; i++) {
      radius = Math.max(radius, Math.pow(rising.get(i).over(rising.get(n)).abs(), 1.0 / (n - i)));
    }
    Complex[] roots = new Complex[n];
    for (int i = 0; i < n; i++) {
      roots[i] = new Complex(0, 0.4 + 2 * Math.PI * i / n).exp().times(radius);
    }
    boolean moving = true;
    for (int round = 0; round < MOST_ITERATIONS && moving; round++) {
      Budget.spend((long) n * n / 4);
      moving = false;
      for (int i = 0; i < n; i++) {
        Complex value = rising.get(n);
        Complex slope = rising.get(n);
        for (int j = n - 1; j >= 0; j--) {
          value = value.times(roots[i]).plus(rising.get(j));
          slope = j == i ? slope : slope.times(roots[i].minus(roots[j]));
        }
        Complex step = value.isZero() ? value : value.over(slope);
        roots[i] = roots[i].minus(step);
        moving |= step.abs() > 1e-14 * roots[i].abs();
      }
    }
    for (int i = 0; i < n; i++) {
      roots[i] = Double.isNaN(roots[i].real()) ? roots[i] : Complex.of(roots[i].re());
    }
    return roots;
  }

  /** By the tanh-sinh rule, between finite limits; unknown unless it settles. */
  static Estimate integral(Call integral, Estimator outer) {
    if (integral.args().size() != 4) {
      return Estimate.UNKNOWN;
    }
    Complex from = outer.at(integral.arg(2)).value();
    Complex to = outer.at(integral.arg(3)).value();
    Complex width = to.minus(from);
    Complex sum = Complex.ZERO;
    double sumOfSizes = 0;
    Complex previous = Complex.NAN;
    for (int level = 0; level <= FINEST_LEVEL && width.isFinite(); level++) {
      double h = Math.scalb(1.0, -level);
      int last = (int) (LAST_NODE / h);
      for (int k = -last; k <= last; k++) {
        double fraction = 1 / (1 + Math.exp(Math.PI * Math.sinh(Math.abs(k) * h)));
        Complex point = k < 0 ? from.plus(width.times(fraction)) : to.minus(width.times(fraction));
        if ((level == 0 || k % 2 != 0) && !point.equals(from) && !point.equals(to)) {
          Estimator inner = outer.with((Sym) integral.arg(1), new Estimate(point, 0));
          double weight = Math.PI * Math.cosh(k * h) * fraction * (1 - fraction);
          Complex term = inner.at(integral.arg()).value().times(weight);
          sum = sum.plus(term);
          sumOfSizes += term.abs();
        }
      }
      Complex estimate = sum.times(width).times(h);
      double change = estimate.minus(previous).abs();
      double scale = sumOfSizes * width.abs() * h;
      if (level > 2 && change <= 1e-10 * scale) {
        return new Estimate(estimate, change + POINT_ERROR * scale);
      }
      previous = estimate;
    }
    return Estimate.UNKNOWN;
  }
}
