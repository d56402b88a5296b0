package org.odekit.scenarios.internal.sweep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.odekit.symbolic.internal.expr.Sym;

class SampleTest {
  private static double[][] draws(
      Sample.Sampling sampling, int size, long seed, DoubleUnaryOperator quantile) {
    double[][] columns = new double[2][size];
    sample(sampling, size, seed, quantile).fill(0, size, columns, 0);
    return columns;
  }

  private static Sample sample(
      Sample.Sampling sampling, int size, long seed, DoubleUnaryOperator quantile) {
    return new Sample(
        List.of(Sym.real("a"), Sym.real("b")), List.of(quantile, quantile), size, sampling, seed);
  }

  @ParameterizedTest
  @EnumSource(Sample.Sampling.class)
  void aDrawDependsOnItsNumberAndTheSeedAlone(Sample.Sampling sampling) {
    double[][] all = draws(sampling, 1000, 7, u -> u);
    double[][] some = new double[2][5];
    sample(sampling, 1000, 7, u -> u).fill(613, 5, some, 0);
    assertArrayEquals(Arrays.copyOfRange(all[1], 613, 618), some[1]);
    assertNotEquals(all[0][0], draws(sampling, 1000, 8, u -> u)[0][0]);
    assertEquals(
        0.25,
        IntStream.range(0, 1000).mapToDouble(i -> all[0][i] * all[1][i]).average().orElseThrow(),
        0.025);
  }

  @Test
  void stratifiedSamplesPutOneDrawInEachSlice() {
    for (double[] column : draws(Sample.Sampling.LATIN_HYPERCUBE, 777, 1, u -> u)) {
      assertEquals(777, DoubleStream.of(column).map(u -> Math.floor(777 * u)).distinct().count());
    }
    double[][] net = draws(Sample.Sampling.SOBOL, 256, 1, u -> u);
    assertEquals(
        256,
        IntStream.range(0, 256)
            .map(i -> 16 * (int) (16 * net[0][i]) + (int) (16 * net[1][i]))
            .distinct()
            .count());
  }

  @Test
  void distributionsHaveTheirMeansAndDeviations() {
    assertMoments(Distributions.uniform(1, 4), 2.5, Math.sqrt(0.75));
    assertMoments(Distributions.normal(-3, 2), -3, 2);
    assertMoments(Distributions.lognormal(5, 1.5), 5, 1.5);
    assertMoments(Distributions.triangular(0, 1, 5), 2, Math.sqrt(21.0 / 18));
  }

  private static void assertMoments(DoubleUnaryOperator quantile, double mean, double sd) {
    Moments moments = new Moments();
    moments.addAll(0, draws(Sample.Sampling.SOBOL, 8192, 0, quantile)[0], 8192);
    assertEquals(mean, moments.mean, 2e-3);
    assertEquals(sd, moments.sd(), 5e-3);
  }

  @Test
  void summariesAgreeWithSorting() {
    Random random = new Random(2);
    for (int size = 1; size < 60; size++) {
      double[] values =
          random.ints(size, 0, 20).mapToDouble(n -> n == 0 ? Double.NaN : 1e9 + n).toArray();
      double[] sorted = DoubleStream.of(values).filter(Double::isFinite).sorted().toArray();
      Moments moments = new Moments();
      assertEquals(sorted.length, moments.addAll(0, values, size));
      assertEquals(sorted[0], moments.lowest);
      assertEquals(sorted[sorted.length - 1], moments.highest);
      double mean = DoubleStream.of(sorted).average().orElseThrow();
      assertEquals(
          Math.sqrt(
              DoubleStream.of(sorted).map(x -> (x - mean) * (x - mean)).sum()
                  / (sorted.length - 1)),
          moments.sd(),
          1e-9);
      double[] quantiles = Quantiles.of(values, 0, 0.5, 1);
      assertArrayEquals(
          new double[] {
            sorted[0],
            (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2,
            moments.highest
          },
          quantiles);
    }
  }
}
