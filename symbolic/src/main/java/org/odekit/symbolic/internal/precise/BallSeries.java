package org.odekit.symbolic.internal.precise;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The gamma function and the hypergeometric ones, by their series and connection formulas. */
public final class BallSeries {
  private static final int MOST_TERMS = 50_000;
  private static final double LARGEST_PARAMETER_SIZE = 4;
  private static final double GAUSS_RADIUS_SIZE = Math.log10(0.96);

  private BallSeries() {}

  static boolean isPole(Ball a) {
    return a.mayBeWhole() && a.rounded().signum() <= 0;
  }

  /** Whether an asymptotic series in 1/z may reach all the digits. */
  public static boolean isLarge(Ball z) {
    return z.size() > Math.log10(2.5 * z.digits());
  }

  /** Empty if the terms do not become small enough, as in an asymptotic series they may not. */
  private static Optional<Ball> sum(List<Ball> upper, List<Ball> lower, Ball z, double mostTerms) {
    // Terms that have become small grow again where a lower parameter passes zero.
    double fewest = lower.stream().mapToDouble(b -> -b.toComplex().re()).max().orElse(0);
    Ball sum = z.exact(1);
    Ball term = sum;
    for (int k = 0; k < Math.min(mostTerms, MOST_TERMS); k++) {
      double before = term.size();
      Ball divisor = z.exact(k + 1);
      for (Ball a : upper) {
        term = term.times(a.plus(k));
      }
      if (term.isExactlyZero()) {
        return Optional.of(sum);
      }
      for (Ball b : lower) {
        divisor = divisor.times(b.plus(k));
      }
      term = term.times(z).over(divisor);
      sum = sum.plus(term);
      double last = Math.max(term.size(), term.error());
      boolean falling = k > fewest && (term.size() < before || term.mayBeZero());
      if (falling && last < Math.max(sum.error(), sum.size() - z.digits())) {
        return Optional.of(sum.blurred(last + 2));
      }
    }
    return Optional.empty();
  }

  static Ball convergent(List<Ball> upper, List<Ball> lower, Ball z) {
    return sum(upper, lower, z, MOST_TERMS).orElseThrow(Ball::outOfReach);
  }

  /** The limit of a formula that has a removable pole where this value is whole. */
  public static Ball nearWhole(Ball value, UnaryOperator<Ball> formula) {
    if (!value.mayBeWhole()) {
      return formula.apply(value.exact(0));
    }
    int places = value.digits() / 2;
    Ball result = formula.apply(value.exact(1).shifted(-places));
    return result.blurred(Math.max(result.error(), result.size() - places) + 2);
  }

  /**
   * Between 1 and 2, it is the lower incomplete function at a point beyond which little is left.
   */
  public static Ball gamma(Ball a) {
    if (a.size() > LARGEST_PARAMETER_SIZE) {
      throw Ball.outOfReach();
    }
    Ball s = a;
    Ball factor = a.exact(1);
    for (; s.toComplex().re() < 1; s = s.plus(1)) {
      factor = factor.over(s);
    }
    for (; s.toComplex().re() >= 2; s = s.plus(-1)) {
      factor = factor.times(s.plus(-1));
    }
    if (s.plus(-1).isExactlyZero()) {
      return factor;
    }
    if (s.plus(-1.5).isExactlyZero()) {
      return factor.times(Elementary.sqrt(Elementary.pi(a))).times(0.5);
    }
    Ball far = a.exact(Math.ceil(2.31 * a.digits()) + 10);
    Ball weight = Elementary.exp(s.times(Elementary.ln(far)).minus(far));
    Ball lower = weight.times(convergent(List.of(a.exact(1)), List.of(s.plus(1)), far)).over(s);
    return lower.blurred(weight.size()).times(factor);
  }

  static Ball reciprocalGamma(Ball a) {
    if (!isPole(a)) {
      return gamma(a).reciprocal();
    }
    // The slope at -n is n!.
    return a.exact(0).blurred(a.error() + 1 + gamma(a.rounded().negate().plus(1)).size());
  }

  private static Optional<Ball> asymptotic(Ball a, Ball b, Ball z) {
    return !isLarge(z)
        ? Optional.empty()
        : sum(List.of(a, a.minus(b).plus(1)), List.of(), z.reciprocal().negate(), 3.0 * z.digits())
            .map(sum -> sum.times(Elementary.pow(z, a.negate())));
  }

  public static Ball kummer(Ball a, Ball b, Ball z) {
    Ball rest = b.minus(a);
    Optional<Ball> small = isPole(a) ? Optional.empty() : asymptotic(a, b, z);
    Optional<Ball> large = small.flatMap(found -> asymptotic(rest, b, z.negate()));
    if (large.isPresent()) {
      boolean above = z.imaginary().signum() > 0 || (z.imaginary().signum() == 0 && z.signum() < 0);
      Ball turn = Elementary.pi(z).turned().times(above ? -1 : 1);
      return Elementary.exp(turn.times(a).negate())
          .times(small.orElseThrow())
          .times(reciprocalGamma(rest))
          .plus(
              Elementary.exp(turn.times(rest).plus(z)).times(large.get()).times(reciprocalGamma(a)))
          .times(gamma(b));
    }
    return z.signum() < 0 && !isPole(a)
        ? Elementary.exp(z).times(convergent(List.of(rest), List.of(b), z.negate()))
        : convergent(List.of(a), List.of(b), z);
  }

  public static Ball tricomi(Ball a, Ball b, Ball z) {
    return asymptotic(a, b, z)
        .orElseGet(() -> nearWhole(b, nudge -> byKummer(a, b.plus(nudge), z)));
  }

  private static Ball byKummer(Ball a, Ball b, Ball z) {
    Ball rest = b.negate().plus(1);
    Ball regular = gamma(rest).times(reciprocalGamma(a.plus(rest))).times(kummer(a, b, z));
    Ball singular = Elementary.pow(z, rest).times(kummer(a.plus(rest), rest.plus(1), z));
    return regular.plus(singular.times(gamma(rest.negate())).times(reciprocalGamma(a)));
  }

  /** 0F1(b; w), by Kummer's function where the series would be long. */
  static Ball besselSeries(Ball b, Ball w) {
    if (w.size() > 0 && !isPole(b.times(2).plus(-1))) {
      Ball z = Elementary.sqrt(w).times(2);
      if (isLarge(z)) {
        return Elementary.exp(z.negate())
            .times(kummer(b.plus(-0.5), b.times(2).plus(-1), z.times(2)));
      }
    }
    return convergent(List.of(), List.of(b), w);
  }

  /** By the series in z, z/(z - 1), 1 - z or 1/z, whichever is smallest. */
  public static Ball gauss(Ball a, Ball b, Ball c, Ball z) {
    Ball rest = z.negate().plus(1);
    double best =
        Math.min(Math.min(z.size(), -z.size()), Math.min(z.size() - rest.size(), rest.size()));
    if (z.size() <= best || isPole(a) || isPole(b)) {
      return convergent(List.of(a, b), List.of(c), z);
    }
    if (best > GAUSS_RADIUS_SIZE) {
      throw Ball.outOfReach();
    }
    if (z.size() - rest.size() <= best) {
      return Elementary.pow(rest, a.negate())
          .times(convergent(List.of(a, c.minus(b)), List.of(c), z.over(rest).negate()));
    }
    Ball sum =
        rest.size() <= best
            ? nearWhole(c.minus(a).minus(b), nudge -> atOne(a.plus(nudge), b, c, rest))
            : nearWhole(
                a.minus(b),
                nudge ->
                    atInfinity(a.plus(nudge), b, c, z).plus(atInfinity(b, a.plus(nudge), c, z)));
    return sum.times(gamma(c));
  }

  private static Ball atOne(Ball a, Ball b, Ball c, Ball rest) {
    Ball excess = c.minus(a).minus(b);
    Ball other = partAtOne(c.minus(a), c.minus(b), excess.negate(), rest);
    return partAtOne(a, b, excess, rest).plus(Elementary.pow(rest, excess).times(other));
  }

  private static Ball partAtOne(Ball a, Ball b, Ball excess, Ball rest) {
    return gamma(excess)
        .times(reciprocalGamma(a.plus(excess)))
        .times(reciprocalGamma(b.plus(excess)))
        .times(convergent(List.of(a, b), List.of(excess.negate().plus(1)), rest));
  }

  private static Ball atInfinity(Ball a, Ball b, Ball c, Ball z) {
    return gamma(b.minus(a))
        .times(reciprocalGamma(b))
        .times(reciprocalGamma(c.minus(a)))
        .times(Elementary.pow(z.negate(), a.negate()))
        .times(
            convergent(
                List.of(a, a.minus(c).plus(1)), List.of(a.minus(b).plus(1)), z.reciprocal()));
  }
}
