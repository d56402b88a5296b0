package org.odekit.numeric.internal.optimum;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;

/** Functions whose optima are known. A function gives its objective, and then its gaps. */
class OptimumSearchTest {
  private static OptimumSearch search(
      int variables, List<Boolean> equalities, UnaryOperator<double[]> function) {
    DesignPoint.Source source =
        places ->
            places.stream()
                .map(
                    place -> {
                      double[] values = function.apply(place);
                      return new DesignPoint(
                          place, values[0], Arrays.copyOfRange(values, 1, values.length));
                    })
                .toList();
    return new OptimumSearch(
        source,
        equalities,
        List.of(new double[variables]),
        new OptimumSearch.Breadth(1024, 8, 30_000));
  }

  private static void assertOptimum(OptimumSearch search, double tolerance, double... place) {
    assertArrayEquals(place, search.optima().get(0).place(), tolerance);
    assertTrue(search.merit().isFeasible(search.optima().get(0)));
    assertEquals(Optional.empty(), search.tie());
  }

  private static double square(double x) {
    return x * x;
  }

  @Test
  void findsTheDeepestOfManyValleys() {
    UnaryOperator<double[]> rippled =
        x ->
            new double[] {
              Arrays.stream(x)
                  .map(y -> 10 * (y - 0.37))
                  .map(y -> y * y - 10 * Math.cos(2 * Math.PI * y))
                  .sum()
            };
    assertOptimum(search(1, List.of(), rippled), 1e-7, 0.37);
    assertOptimum(search(2, List.of(), rippled), 1e-7, 0.37, 0.37);
  }

  @Test
  void followsACurvedValley() {
    assertOptimum(
        search(
            4,
            List.of(),
            x ->
                new double[] {
                  IntStream.range(0, 3)
                      .mapToDouble(
                          i -> 100 * square(3 * x[i + 1] - square(3 * x[i])) + square(1 - 3 * x[i]))
                      .sum()
                }),
        1e-6,
        1 / 3.0,
        1 / 3.0,
        1 / 3.0,
        1 / 3.0);
  }

  @Test
  void endsOnAConstraintAndABound() {
    assertOptimum(
        search(
            3,
            List.of(false, false),
            x ->
                new double[] {
                  -3 * x[0] - 4 * x[1] + x[2], Math.hypot(x[0], x[1]) - 0.5, x[0] - 0.9
                }),
        1e-6,
        0.3,
        0.4,
        0);
  }

  @Test
  void meetsAnEquality() {
    assertOptimum(
        search(2, List.of(true), x -> new double[] {4 * x[0] + x[1], x[0] * x[1] - 0.04}),
        1e-6,
        0.1,
        0.4);
    assertOptimum(
        search(1, List.of(true), x -> new double[] {-x[0], Math.cos(9 * x[0])}),
        1e-7,
        2.5 * Math.PI / 9);
  }

  @Test
  void findsASmallFeasibleRegionThatTheSampleMisses() {
    assertOptimum(
        search(
            3,
            List.of(false),
            x ->
                new double[] {
                  x[1], square(x[0] - 0.3) + square(x[1] - 0.6) + square(x[2] - 0.7) - 1e-4
                }),
        1e-5,
        0.3,
        0.59,
        0.7);
  }

  @Test
  void slidesAlongTheEdgeOfWhatExists() {
    assertOptimum(
        search(
            2,
            List.of(),
            x -> new double[] {Math.hypot(x[0], x[1]) > 0.5 ? Double.NaN : -3 * x[0] - 4 * x[1]}),
        1e-4,
        0.3,
        0.4);
  }

  @Test
  void slidesAlongAConstraintThatOnlyJumps() {
    assertOptimum(
        search(
            3,
            List.of(false),
            x ->
                new double[] {
                  -x[0] - 2 * x[1] - 2 * x[2], Math.floor(5 * MathArrays.safeNorm(x)) - 2
                }),
        1e-3,
        0.2,
        0.4,
        0.4);
  }

  @Test
  void findsACorner() {
    assertOptimum(
        search(
            3,
            List.of(),
            x ->
                new double[] {
                  10 * Math.abs(x[1] - x[0] * x[0])
                      + Math.max(square(x[0] - 0.6), Math.abs(x[2] - x[0]) * 5)
                      + square(x[2] - 0.6)
                }),
        1e-4,
        0.6,
        0.36,
        0.6);
  }

  @Test
  void meetsSeveralConstraintsInManyVariables() {
    double[] weights = {1, 4, 9, 16, 1, 4};
    assertOptimum(
        search(
            6,
            List.of(false, false),
            x ->
                new double[] {
                  IntStream.range(0, 6).mapToDouble(i -> weights[i] / (x[i] + 1e-9)).sum(),
                  x[0] + x[1] + x[2] + x[3] - 1,
                  x[4] + x[5] - 0.9
                }),
        1e-5,
        0.1,
        0.2,
        0.3,
        0.4,
        0.3,
        0.6);
  }

  @Test
  void tellsALevelValleyFromTwoEqualOptima() {
    assertTrue(
        search(2, List.of(), x -> new double[] {square(x[0] * x[1] - 0.2)}).tie().isPresent());
    assertTrue(search(2, List.of(), x -> new double[] {square(x[0] - 0.2)}).tie().isPresent());
    assertTrue(search(1, List.of(), x -> new double[] {Math.max(0.5, x[0])}).tie().isPresent());
    OptimumSearch waves = search(1, List.of(), x -> new double[] {Math.cos(200 * x[0])});
    assertEquals(Optional.empty(), waves.tie());
    assertEquals(8, waves.optima().size());
  }
}
