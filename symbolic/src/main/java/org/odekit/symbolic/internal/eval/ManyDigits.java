package org.odekit.symbolic.internal.eval;

import java.util.Map;
import java.util.Optional;
import org.apfloat.Apcomplex;
import org.apfloat.ApfloatRuntimeException;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.special.Complex;

/**
 * Raises the precision until a value is known. Each precision evaluates twice, with different noise
 * in every operation: the difference shows how many digits were lost, also where rounding alone
 * would give the same wrong result twice.
 */
final class ManyDigits {
  private static final int FIRST_DIGITS = 40;
  private static final int MOST_DIGITS = 2500;
  private static final int WANTED_DIGITS = 19;

  /** The decimal exponent below which every double is zero. */
  private static final int UNDERFLOW = -325;

  /** A value and the decimal exponent of its error. */
  private record Trial(Apcomplex value, long noise) {
    long digits() {
      return BigEvaluator.magnitude(value) - noise;
    }
  }

  private ManyDigits() {}

  /** Empty if there is no value, or if it is out of reach. */
  static Optional<Complex> value(Expr value, Map<Sym, Expr> symbols) {
    for (long digits = FIRST_DIGITS; digits <= MOST_DIGITS; ) {
      Trial trial = trial(value, symbols, (int) digits).orElse(null);
      if (trial == null) {
        return Optional.empty();
      }
      if (trial.digits() >= WANTED_DIGITS || trial.noise() < UNDERFLOW - WANTED_DIGITS) {
        boolean real = BigEvaluator.magnitude(trial.value().imag()) <= trial.noise() + 2;
        return Optional.of(
            new Complex(
                BigEvaluator.toDouble(trial.value().real()),
                real ? 0 : BigEvaluator.toDouble(trial.value().imag())));
      }
      digits += Math.max(digits, trial.noise() + 2 * WANTED_DIGITS);
    }
    return Optional.empty();
  }

  /** Zero if the value stays within the noise as that shrinks by many digits. */
  static ZeroTest.Verdict verdict(Expr value, Map<Sym, Expr> symbols, int fewestDigits) {
    int digits = Math.min(MOST_DIGITS / 2, Math.max(FIRST_DIGITS, fewestDigits));
    Trial coarse = trial(value, symbols, digits).orElse(null);
    if (coarse == null || coarse.digits() > 4) {
      return coarse == null ? ZeroTest.Verdict.UNKNOWN : ZeroTest.Verdict.NON_ZERO;
    }
    long more = digits + Math.max(0, coarse.noise()) + FIRST_DIGITS;
    Trial fine = more > MOST_DIGITS ? null : trial(value, symbols, (int) more).orElse(null);
    if (fine == null || fine.digits() > 4) {
      return fine == null ? ZeroTest.Verdict.UNKNOWN : ZeroTest.Verdict.NON_ZERO;
    }
    return fine.noise() < -WANTED_DIGITS ? ZeroTest.Verdict.ZERO : ZeroTest.Verdict.UNKNOWN;
  }

  private static Optional<Trial> trial(Expr value, Map<Sym, Expr> symbols, int digits) {
    try {
      BigEvaluator first = new BigEvaluator(symbols, digits, 1);
      Apcomplex one = first.at(value);
      Apcomplex other = new BigEvaluator(symbols, digits, 2).at(value);
      return Optional.of(new Trial(one, BigEvaluator.magnitude(first.difference(one, other))));
    } catch (ArithmeticException | ApfloatRuntimeException noValue) {
      return Optional.empty();
    }
  }
}
