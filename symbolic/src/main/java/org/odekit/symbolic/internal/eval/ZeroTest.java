package org.odekit.symbolic.internal.eval;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.special.Complex;

/**
 * Tests an identity numerically, at seeded points of both signs and several scales within the
 * symbols' domains. Each point is evaluated again with noise in every operation, which measures how
 * much of a difference rounding can explain. An indefinite integral stands for any real value.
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

  private static final int ENOUGH_POINTS = 20;
  private static final int FEWEST_POINTS = 3;
  private static final int MOST_TRIES = 500;
  private static final double NOISE = 1e-12;

  /** A point shows agreement only if its noise is below this fraction of the values compared. */
  private static final double SHARPNESS = 1e-5;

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
    int agreed = 0;
    for (int index = 0;
        index < (gap.isConstant() ? FEWEST_POINTS : MOST_TRIES) && agreed < ENOUGH_POINTS;
        index++) {
      Map<Sym, Complex> values = new HashMap<>();
      int point = index;
      Function<Sym, Complex> symbols =
          symbol -> values.computeIfAbsent(symbol, key -> draw(key, point));
      Verdict here =
          gap.isConstant() || counts(symbols) ? atPoint(gap, right, symbols) : Verdict.UNKNOWN;
      if (here == Verdict.NON_ZERO) {
        return here;
      }
      agreed += here == Verdict.ZERO ? 1 : 0;
    }
    return agreed >= FEWEST_POINTS ? Verdict.ZERO : Verdict.UNKNOWN;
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
    ComplexValue plain = new ComplexValue(symbols, 0);
    Complex value = plain.at(gap);
    double scale = reference.isZero() ? 0 : plain.at(reference).abs();
    double largest = 0;
    for (Expr term : gap.terms()) {
      largest = Math.max(largest, plain.at(term).abs());
    }
    if (!value.isFinite()) {
      return Verdict.UNKNOWN;
    }
    scale = scale > 0 ? scale : gap instanceof Add ? largest : 1;
    if (gap instanceof Add && value.abs() <= NOISE * Math.min(scale, largest)) {
      return largest > 0 ? Verdict.ZERO : Verdict.UNKNOWN;
    }
    double noise = NOISE * largest;
    for (double size : new double[] {NOISE, -0.7 * NOISE}) {
      noise = Math.max(noise, new ComplexValue(symbols, size).at(gap).minus(value).abs());
    }
    if (value.abs() <= 10 * noise) {
      return noise <= SHARPNESS * scale ? Verdict.ZERO : Verdict.UNKNOWN;
    }
    return value.abs() > 1000 * noise ? Verdict.NON_ZERO : Verdict.UNKNOWN;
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
