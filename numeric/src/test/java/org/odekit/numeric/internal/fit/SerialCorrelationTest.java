package org.odekit.numeric.internal.fit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SerialCorrelationTest {
  private static final int TRIALS = 2000;

  /** How often a decay's two parameters, fitted to first order, leave a trend. */
  private static double alarms(int count, DoubleUnaryOperator bias, DoubleUnaryOperator scatter) {
    double[] times = IntStream.range(0, count).mapToDouble(i -> 5.0 * i / (count - 1)).toArray();
    double[] level = DoubleStream.of(times).map(t -> Math.exp(-t)).toArray();
    double[] rate = DoubleStream.of(times).map(t -> t * Math.exp(-t)).toArray();
    double[] apart = without(rate, level);
    Random random = new Random(count);
    int alarms = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] errors =
          DoubleStream.of(times)
              .map(t -> bias.applyAsDouble(t) + scatter.applyAsDouble(t) * random.nextGaussian())
              .toArray();
      SerialCorrelation correlation = new SerialCorrelation();
      correlation.add(without(without(errors, level), apart));
      alarms += correlation.isTrend(2, 0.005) ? 1 : 0;
    }
    return (double) alarms / TRIALS;
  }

  private static double[] without(double[] vector, double[] direction) {
    double along =
        ResidualVectors.dot(vector, direction) / ResidualVectors.dot(direction, direction);
    return IntStream.range(0, vector.length)
        .mapToDouble(i -> vector[i] - along * direction[i])
        .toArray();
  }

  @Test
  void noiseSeldomPassesForATrend() {
    for (int count : new int[] {5, 8, 12, 24, 50, 200}) {
      assertTrue(alarms(count, t -> 0, t -> 1) <= 0.006, "even noise in " + count);
      assertTrue(alarms(count, t -> 0, t -> Math.exp(-t)) <= 0.01, "fading noise in " + count);
    }
  }

  @Test
  void aWrongLawIsNoticed() {
    assertTrue(alarms(24, t -> 1 / (1 + 2 * t), t -> 0.02) > 0.9);
  }
}
