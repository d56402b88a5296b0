package org.odekit.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RegressionTest {
  private static final Map<String, double[]> LINE =
      Map.of("x", new double[] {0, 1, 2, 3}, "y", new double[] {1, 3, 2, 6});

  private static String refusal(String formula, Map<String, double[]> columns) {
    return assertThrows(IllegalArgumentException.class, () -> Regression.of(formula, columns))
        .getMessage();
  }

  @Test
  void aLineHasTheTextbookFigures() {
    // Sxx = 5, Sxy = 7 and Syy = 14; with two degrees of freedom, Student's t has a closed form.
    Regression fit = Regression.of("y ~ x", LINE);
    Regression.Coefficient slope = fit.coefficients().get(1);
    double t = 1.4 / Math.sqrt(2.1 / 5);
    double reach = 0.95 * Math.sqrt(2 / (1 - 0.95 * 0.95));
    assertEquals(0.9, fit.coefficients().get(0).estimate(), 1e-14);
    assertEquals(t, slope.t(), 1e-13);
    assertEquals(1 - t / Math.sqrt(2 + t * t), slope.p(), 1e-12);
    assertEquals(1.4 + reach * 1.4 / t, slope.high(), 1e-10);
    assertEquals(0.7, fit.rSquared(), 1e-14);
    assertEquals(0.55, fit.adjustedRSquared(), 1e-14);
    assertEquals(t * t, fit.f(), 1e-12);
    Regression.Prediction beyond = fit.predict(Map.of("x", 4.0));
    assertEquals(6.5 - reach * Math.sqrt(2.1 * (1 + 0.25 + 2.5 * 2.5 / 5)), beyond.low(), 1e-10);
    assertTrue(beyond.extrapolates());
    assertFalse(fit.predict(Map.of("x", 3.0)).extrapolates());
  }

  @Test
  void withoutAnInterceptVariationIsMeasuredFromZero() {
    Regression fit = Regression.of("y ~ x - 1", LINE);
    assertEquals(25.0 / 14, fit.coefficients().get(0).estimate(), 1e-15);
    assertEquals(25.0 * 25 / 14 / 50, fit.rSquared(), 1e-15);
  }

  @Test
  void anIllConditionedPolynomialKeepsItsDigits() {
    // An eighth difference is orthogonal to every polynomial of lower degree, so it is the
    // residual.
    double[] residual = {1, -8, 28, -56, 70, -56, 28, -8, 1};
    double[] x = IntStream.range(0, 20).mapToDouble(i -> 60 + i).toArray();
    double[] y =
        IntStream.range(0, 20)
            .mapToDouble(
                i ->
                    IntStream.rangeClosed(0, 6).mapToDouble(n -> Math.pow(x[i], n)).sum()
                        + (i < 9 ? 1000 * residual[i] : 0))
            .toArray();
    Regression fit = Regression.of("y ~ x + x^2 + x^3 + x^4 + x^5 + x^6", Map.of("x", x, "y", y));
    fit.coefficients().forEach(term -> assertEquals(1, term.estimate(), 1e-5, term.term()));
    assertEquals(1000 * Math.sqrt(12_870.0 / 13), fit.residualSd(), 1e-5);
  }

  @Test
  void tinyAndHugeColumnsChangeOnlyTheScale() {
    Regression fit = Regression.of("1e-100*y ~ 1e100*x", LINE);
    assertEquals(1.4, fit.coefficients().get(1).estimate() * 1e200, 1e-13);
    assertEquals(0.7, fit.rSquared(), 1e-14);
  }

  @Test
  void incompleteRowsAreDroppedWithAWarning() {
    Regression fit =
        Regression.of(
            "ln(y) ~ x",
            Map.of("x", new double[] {0, 1, 2, Double.NaN, 4}, "y", new double[] {1, 2, 4, 5, -1}));
    assertEquals(Math.log(2), fit.coefficients().get(1).estimate(), 1e-15);
    assertTrue(fit.warnings().get(0).startsWith("2 of 5 rows were dropped"));
  }

  @Test
  void faultsAreNamed() {
    assertTrue(
        refusal("y ~ x^2 + x + (0.1*x - 0.7)", LINE)
            .contains("the terms intercept, x, 0.1*x - 0.7 are collinear"));
    assertTrue(refusal("y ~ x + x^2 + x^3 + x^4", LINE).contains("only 4 complete rows"));
    assertTrue(refusal("y ~ z", LINE).contains("no column 'z'"));
    assertTrue(refusal("y = x", LINE).contains("'~'"));
    assertTrue(
        refusal("y ~ x", Map.of("x", new double[2], "y", new double[3])).contains("same length"));
  }
}
