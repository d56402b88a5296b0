package org.odekit.numeric.internal.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A case's exponential and logarithm must not depend on its neighbours in the column. */
class ColumnRunsTest {
  private static final int COUNT = 2000;

  static Stream<IntToDoubleFunction> columns() {
    double[] odd = {
      0,
      -1,
      Double.NaN,
      Double.POSITIVE_INFINITY,
      1e-310,
      1e308,
      705,
      -745,
      Math.sqrt(2),
      Math.nextDown(Math.sqrt(0.5))
    };
    return Stream.of(
        i -> 0.5 + i * 1e-3,
        i -> -9 + i * 0.01,
        i -> Math.sqrt(2) + (i - 1000) * 0x1p-52,
        i -> odd[i / 200],
        i -> i % 97 == 0 ? odd[i % odd.length] : 3,
        i -> Math.scalb(1.3, i - 1000),
        i -> 690 + i * 0.01);
  }

  @ParameterizedTest
  @MethodSource("columns")
  void runsGiveTheBitsOfSingleCases(IntToDoubleFunction values) {
    double[] x = IntStream.range(0, COUNT).mapToDouble(values).toArray();
    double[][] together = both(x);
    for (int i = 0; i < COUNT; i++) {
      double[][] alone = both(new double[] {x[i]});
      assertEquals(alone[0][0], together[0][i], "exp of " + x[i]);
      assertEquals(alone[1][0], together[1][i], "ln of " + x[i]);
      assertNear(Math.exp(x[i]), together[0][i]);
      assertNear(Math.log(x[i]), together[1][i]);
    }
  }

  private static void assertNear(double expected, double found) {
    assertEquals(expected, found, Double.isFinite(expected) ? 4 * Math.ulp(expected) : 0);
  }

  private static double[][] both(double[] x) {
    double[][] columns = new double[5][x.length];
    ColumnFunctions.exp(x, columns[0], columns[2], columns[3], x.length);
    ColumnFunctions.ln(x, columns[1], columns[2], columns[3], columns[4], x.length);
    return columns;
  }

  @Test
  void aRangeEndsAtTheFirstValueOutside() {
    for (double outside : new double[] {Math.nextDown(2.0), Math.nextUp(5.0), Double.NaN, -1e300}) {
      double[] column = {9, 2.001, 4.999, 3, outside, 3};
      assertEquals(4, ColumnRuns.endOfWithin(column, 1, 6, 2, 5, new double[6]));
      assertEquals(4, ColumnRuns.endOfWithin(column, 4, 6, 2, 5, new double[6]));
    }
    assertEquals(2, ColumnRuns.endOfWithin(new double[] {0, 0, 1}, 0, 3, 0, 0, new double[3]));
  }
}
