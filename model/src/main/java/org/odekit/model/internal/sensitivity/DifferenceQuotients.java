package org.odekit.model.internal.sensitivity;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A function's derivative from its values alone, by Ridders' extrapolation of ever shorter
 * difference quotients. Each side is also taken alone, as a central quotient passes over a corner
 * unawares.
 */
public final class DifferenceQuotients {
  /** As a part of the argument's scale, as is the last. */
  private static final double FIRST_STEP = 1.0 / 128;

  private static final double LAST_STEP = 1e-11;
  private static final double SHRINK = 4;

  /** The part of a value that rounding leaves in doubt at the least. */
  private static final double ROUNDING = 1e-14;

  /** A slope is judged against no less than this part of the value over the scale. */
  private static final double FLAT = 1e-3;

  /**
   * Relative errors: enough for a side, enough for the result, and the most that means anything.
   */
  private static final double SIDE = 1e-5;

  private static final double CENTRAL = 1e-9;
  private static final double SETTLED = 1e-3;

  /** A derivative with an estimate of its error. */
  public record Slope(double value, double error) {}

  /** What the quotients show. */
  public sealed interface Verdict {}

  /**
   * The function has this derivative; a slope far below {@code flat} changes nothing that counts.
   */
  public record Smooth(Slope slope, double flat) implements Verdict {}

  /** The two sides have different slopes. */
  public record Corner() implements Verdict {}

  /** The quotients tend to nothing, as at a jump. */
  public record Unsettled() implements Verdict {}

  private final DoubleUnaryOperator function;
  private final Map<Double, Double> known = new HashMap<>();
  private final double at;
  private final double scale;
  private double size;

  private DifferenceQuotients(DoubleUnaryOperator function, double at, double scale) {
    this.function = function;
    this.at = at;
    this.scale = scale;
  }

  /** The function is NaN where it has no value. At the edge of that, one side is enough. */
  public static Verdict of(DoubleUnaryOperator function, double at, double scale) {
    return new DifferenceQuotients(function, at, scale).verdict();
  }

  private Verdict verdict() {
    double first = FIRST_STEP * scale;
    size =
        DoubleStream.of(at, at - first, at + first)
            .map(this::value)
            .map(Math::abs)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    List<Slope> sides =
        Stream.of(
                extrapolated(step -> quotient(at - step, at), 1, SIDE),
                extrapolated(step -> quotient(at, at + step), 1, SIDE))
            .flatMap(Optional::stream)
            .toList();
    if (sides.isEmpty() || sides.stream().anyMatch(side -> relativeError(side) > SETTLED)) {
      return new Unsettled();
    }
    if (sides.size() == 1) {
      boolean above = !Double.isNaN(value(at + LAST_STEP * scale));
      return new Smooth(
          extrapolated(step -> quotient(at, above ? at + step : at - step), 1, CENTRAL)
              .orElse(sides.get(0)),
          flat());
    }
    if (!agree(sides.get(0), sides.get(1))) {
      return new Corner();
    }
    Slope side = Collections.min(sides, Comparator.comparingDouble(Slope::error));
    return new Smooth(
        extrapolated(step -> quotient(at - step, at + step), 2, CENTRAL)
            .filter(central -> agree(central, side))
            .orElse(side),
        flat());
  }

  /** Estimates of error are rough, so they get a margin. */
  private boolean agree(Slope one, Slope other) {
    return Math.abs(one.value() - other.value())
        <= 4 * (one.error() + other.error()) + SIDE * (Math.abs(one.value()) + flat());
  }

  /** Neville's table for a quotient whose error is a series in this power of the step. */
  private Optional<Slope> extrapolated(DoubleUnaryOperator quotient, int power, double enough) {
    Slope best = null;
    double[] previous = {};
    for (double step = FIRST_STEP * scale; step > LAST_STEP * scale; step /= SHRINK) {
      double[] row = new double[previous.length + 1];
      row[0] = quotient.applyAsDouble(step);
      Slope earlier = best;
      for (int j = 1; j < row.length && Double.isFinite(row[0]); j++) {
        row[j] = row[j - 1] + (row[j - 1] - previous[j - 1]) / (Math.pow(SHRINK, power * j) - 1);
        Slope slope =
            new Slope(row[j], Math.abs(row[j] - previous[j - 1]) + ROUNDING * size / step);
        best = best == null || relativeError(slope) < relativeError(best) ? slope : best;
      }
      previous = Double.isFinite(row[0]) ? row : new double[0];
      // Once a good value stops improving, shorter steps would only magnify the noise.
      if (best != null && relativeError(best) <= (best == earlier ? SIDE : enough)) {
        break;
      }
    }
    return Optional.ofNullable(best);
  }

  private double relativeError(Slope slope) {
    return slope.error() == 0 ? 0 : slope.error() / (Math.abs(slope.value()) + flat());
  }

  private double flat() {
    return FLAT * size / scale;
  }

  private double quotient(double from, double to) {
    return (value(to) - value(from)) / (to - from);
  }

  private double value(double argument) {
    return known.computeIfAbsent(argument, function::applyAsDouble);
  }
}
