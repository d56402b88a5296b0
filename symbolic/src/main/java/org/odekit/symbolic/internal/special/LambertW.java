package org.odekit.symbolic.internal.special;

/** The solutions w of w*exp(w) = z, by Halley's iteration. */
public final class LambertW {
  private static final int MOST_ITERATIONS = 60;

  private LambertW() {}

  public static Complex of(Complex z, int branch) {
    if (z.isZero() || !z.isFinite()) {
      return branch == 0 ? z : Complex.NAN;
    }
    Complex gap = z.times(Math.E).plus(1);
    boolean meetsBranchPoint = branch == 0 || branch == (z.im() < 0 ? 1 : -1);
    Complex w;
    if (meetsBranchPoint && gap.abs() < 0.9) {
      Complex p =
          (gap.abs() < 4e-16 ? Complex.ZERO : gap.times(2).sqrt()).times(branch == 0 ? 1 : -1);
      w =
          p.times(p.times(p.times(p.times(-43.0 / 540).plus(11.0 / 72)).plus(-1.0 / 3)).plus(1))
              .plus(-1);
      if (p.abs() < 1e-3) {
        return w;
      }
    } else if (branch == 0 && z.abs() < 3 && z.re() > -0.4 * Math.abs(z.im()) - 0.3) {
      w = z.plus(1).ln();
    } else if (branch == -1 && z.isReal() && z.re() < 0 && gap.re() > 0) {
      w = Complex.of(Math.log(-z.re()) - Math.log(-Math.log(-z.re())));
    } else {
      Complex log = z.ln().plus(new Complex(0, 2 * Math.PI * branch));
      w = log.minus(log.ln());
    }
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      Complex error = w.minus(z.times(w.negate().exp()));
      Complex step = error.over(w.plus(1).minus(w.plus(2).times(error).over(w.times(2).plus(2))));
      w = w.minus(step);
      if (step.size() <= 1e-9 * w.size()) {
        break;
      }
    }
    return w;
  }
}
