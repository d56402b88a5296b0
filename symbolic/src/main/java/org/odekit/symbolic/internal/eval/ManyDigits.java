package org.odekit.symbolic.internal.eval;

import java.util.Map;
import java.util.Optional;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.precise.Ball;
import org.odekit.symbolic.internal.precise.TooFewDigits;
import org.odekit.symbolic.internal.special.Complex;

/** Raises the precision until the error bound is small enough, or the steps run out. */
final class ManyDigits {
  private static final int FIRST_DIGITS = 44;
  private static final int MOST_DIGITS = 3000;
  private static final int WANTED_DIGITS = 17;
  private static final long STEPS_FOR_A_VALUE = 2_000_000;
  private static final long STEPS_FOR_A_VERDICT = 300_000;

  /** The decimal exponent below which every double is zero. */
  private static final int UNDERFLOW = -326;

  private ManyDigits() {}

  /** Empty if there is no value, or if it is out of reach. */
  static Optional<Complex> value(Expr value, Map<Sym, Expr> symbols) {
    return refined(value, symbols, WANTED_DIGITS, UNDERFLOW, STEPS_FOR_A_VALUE)
        .map(Ball::toComplex);
  }

  /** Zero if the value stays within its error to at least so many decimal places. */
  static ZeroTest.Verdict verdict(Expr value, Map<Sym, Expr> symbols, int places) {
    return refined(value, symbols, 3, -Math.max(WANTED_DIGITS, places), STEPS_FOR_A_VERDICT)
        .map(ball -> ball.mayBeZero() ? ZeroTest.Verdict.ZERO : ZeroTest.Verdict.NON_ZERO)
        .orElse(ZeroTest.Verdict.UNKNOWN);
  }

  /** The value with the wanted digits, or with an error below 10 to the given power. */
  private static Optional<Ball> refined(
      Expr value, Map<Sym, Expr> symbols, int wanted, int negligible, long steps) {
    return Budget.attempt(
        steps,
        () -> {
          for (double digits = FIRST_DIGITS; digits <= MOST_DIGITS; ) {
            try {
              Ball ball = new BigEvaluator(symbols, (int) digits).at(value);
              double missing = wanted - (ball.size() - ball.error());
              if (!(missing > 0) || ball.error() < negligible) {
                return Optional.of(ball);
              }
              double enough = Math.min(missing, ball.error() - negligible);
              double cautious = Math.max(digits, ball.error() + wanted);
              digits += 2 * Math.min(enough, cautious / 2) + 8;
            } catch (TooFewDigits undecided) {
              digits *= 3;
            }
          }
          return Optional.empty();
        });
  }
}
