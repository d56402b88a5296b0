package org.odekit.symbolic.internal.eval;

import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.special.Complex;

/**
 * Tests an identity numerically, at seeded points of both signs and several scales within the
 * symbols' domains. Doubles with an error bound decide most points. More digits are used if they
 * leave many undecided, or if the formula holds numbers so long that a difference could hide below
 * rounding. An indefinite integral stands for any real value.
 *
 * @param real only points where every part of these is real count
 * @param conditions only points where these hold count
 */
public record ZeroTest(List<Expr> real, List<Expr> conditions) {
  /** What the points showed. */
  public enum Verdict {
    ZERO,
    NON_ZERO,
    UNKNOWN
  }

  /** Counts every point at which the values are finite, complex or not. */
  public static final ZeroTest EVERYWHERE = new ZeroTest(List.of(), List.of());

  private static final int ENOUGH_POINTS = 24;
  private static final int FEWEST_POINTS = 3;
  private static final int MOST_TRIES = 500;
  private static final int PRECISE_POINTS = 4;
  private static final int BITS_OF_A_SHORT_NUMBER = 36;

  /**
   * The error bound is of first order only, so a value must exceed it well to count as non-zero.
   */
  private static final double MARGIN = 100;

  /** A point shows agreement only if its error is below this fraction of the values compared. */
  private static final double SHARPNESS = 1e-8;

  private static final double[][] SCALES = {
    {0.1, 1}, {1, 3}, {0.02, 0.6}, {2.5, 7}, {0.6, 1.6}, {4, 16}
  };

  public static Verdict of(Expr value) {
    return EVERYWHERE.test(value);
  }

  public Verdict test(Expr value) {
    return compare(value, ZERO);
  }

  /** Whether left - right vanishes. */
  public Verdict compare(Expr left, Expr right) {
    Expr difference = sub(left, right);
    if (difference instanceof Num) {
      return difference.isZero() ? Verdict.ZERO : Verdict.NON_ZERO;
    }
    Expr gap = withoutIntegrals(difference);
    int tries = gap.isConstant() ? 1 : MOST_TRIES;
    List<Integer> agreed = new ArrayList<>();
    List<Integer> undecided = new ArrayList<>();
    for (int index = 0; index < tries && agreed.size() < ENOUGH_POINTS; index++) {
      Map<Sym, Complex> values = new HashMap<>();
      int point = index;
      Function<Sym, Complex> symbols =
          symbol -> values.computeIfAbsent(symbol, key -> draw(key, point));
      if (gap.isConstant() || counts(symbols)) {
        Verdict here = atPoint(gap, right, symbols);
        if (here == Verdict.NON_ZERO) {
          return here;
        }
        (here == Verdict.ZERO ? agreed : undecided).add(point);
      }
    }
    return concluded(gap, agreed, undecided, Math.min(tries, FEWEST_POINTS));
  }

  private static Verdict concluded(
      Expr gap, List<Integer> agreed, List<Integer> undecided, int needed) {
    int bits = longestNumber(gap);
    List<Integer> doubtful = new ArrayList<>();
    if (bits > BITS_OF_A_SHORT_NUMBER) {
      doubtful.addAll(agreed.subList(0, Math.min(1, agreed.size())));
    }
    if (agreed.size() < Math.min(ENOUGH_POINTS, undecided.size() + needed)) {
      doubtful.addAll(undecided.subList(0, Math.min(PRECISE_POINTS, undecided.size())));
    }
    int support = agreed.size();
    for (int point : doubtful) {
      Map<Sym, Expr> values = new HashMap<>();
      gap.symbols().forEach(symbol -> values.put(symbol, exactly(draw(symbol, point))));
      Verdict here = ManyDigits.verdict(gap, values, bits);
      if (here == Verdict.NON_ZERO) {
        return here;
      }
      support += here == Verdict.ZERO && !agreed.contains(point) ? 1 : 0;
    }
    return support >= needed ? Verdict.ZERO : Verdict.UNKNOWN;
  }

  private static int longestNumber(Expr value) {
    if (value instanceof Num n) {
      return Math.max(n.value().numerator().bitLength(), n.value().denominator().bitLength());
    }
    int bits = 0;
    for (Expr arg : value.args()) {
      bits = Math.max(bits, longestNumber(arg));
    }
    return bits;
  }

  private static Expr exactly(Complex z) {
    return add(num(Rational.ofDecimal(z.re())), mul(Rational.ofDecimal(z.im()), I));
  }

  private static Expr withoutIntegrals(Expr value) {
    Map<Expr, Expr> names = new HashMap<>();
    for (Expr integral : value.find(node -> node.is(Fn.INTEGRAL) && node.args().size() == 2)) {
      names.put(integral, Sym.real("integral " + names.size()));
    }
    return value.substitute(names);
  }

  private boolean counts(Function<Sym, Complex> symbols) {
    ToDoubleFunction<Sym> reals = symbol -> symbols.apply(symbol).real();
    for (Expr value : real) {
      Budget.spend(1 + value.size() / 8);
      if (!Double.isFinite(RealValue.of(value, reals))) {
        return false;
      }
    }
    for (Expr condition : conditions) {
      if (RealValue.of(condition, reals) != 1) {
        return false;
      }
    }
    return true;
  }

  private static Verdict atPoint(Expr gap, Expr reference, Function<Sym, Complex> symbols) {
    Estimator estimator = new Estimator(symbol -> new Estimate(symbols.apply(symbol), 0));
    Estimate value = estimator.at(gap);
    if (!Double.isFinite(value.error())) {
      return Verdict.UNKNOWN;
    }
    if (value.value().abs() > MARGIN * value.error()) {
      return Verdict.NON_ZERO;
    }
    double scale = reference.isZero() ? 0 : estimator.at(reference).value().abs();
    scale = scale > 0 ? scale : uncancelled(gap, estimator);
    return value.value().abs() <= 4 * value.error() && value.error() <= SHARPNESS * scale
        ? Verdict.ZERO
        : Verdict.UNKNOWN;
  }

  /** The size that a value would have if its sums did not cancel. */
  private static double uncancelled(Expr value, Estimator estimator) {
    Estimate own = estimator.at(value);
    if (own.isWithin(SHARPNESS) && !own.value().isZero()) {
      return own.value().abs();
    }
    DoubleStream parts = value.args().stream().mapToDouble(arg -> uncancelled(arg, estimator));
    if (value instanceof Add || value instanceof Mul) {
      return value instanceof Add ? parts.sum() : parts.reduce(1, (a, b) -> a * b);
    }
    // A value that is tiny with a tiny error has underflowed, not cancelled.
    return own.error() > Double.MIN_NORMAL ? Math.max(1, own.value().abs()) : 0;
  }

  /** Within every twelve points, a real symbol meets each scale with each sign. */
  private static Complex draw(Sym symbol, int point) {
    int kinds = 2 * SCALES.length;
    long name = symbol.name().hashCode();
    SplittableRandom random = new SplittableRandom(name * 1_000_003 + point);
    SplittableRandom round = new SplittableRandom(name * 7919 - point / kinds);
    int stride = new int[] {1, 5, 7, 11}[round.nextInt(4)];
    int kind = (point * stride + round.nextInt(kinds)) % kinds;
    double[] scale = SCALES[kind / 2];
    double size = random.nextDouble(scale[0], scale[1]);
    return switch (symbol.domain()) {
      case POSITIVE, NON_NEGATIVE -> Complex.of(size);
      case NEGATIVE -> Complex.of(-size);
      case REAL -> Complex.of(kind % 2 == 0 ? size : -size);
      case COMPLEX -> new Complex(0, random.nextDouble(2 * Math.PI)).exp().times(size);
    };
  }
}
