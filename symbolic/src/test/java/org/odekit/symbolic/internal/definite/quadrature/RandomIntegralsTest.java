package org.odekit.symbolic.internal.definite.quadrature;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.odekit.symbolic.internal.definite.Definite;
import org.odekit.symbolic.internal.definite.interval.DefiniteIntegral;
import org.odekit.symbolic.internal.eval.PreciseValue;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.syntax.Lowering;

/** Random definite integrals, against values that are known in another way. */
class RandomIntegralsTest {
  private static final Sym X = Sym.real("x");

  private static double value(Outcome<Expr> outcome) {
    return outcome
        .result()
        .map(
            result ->
                result.has(Fn.INTEGRAL)
                    ? Definite.approximate(result).orElseThrow()
                    : PreciseValue.of(result))
        .orElse(Double.NaN);
  }

  @Test
  void closedFormsAndQuadraturesAgreeWithSimpsonsRule() {
    Random random = new Random(13);
    List<String> shapes =
        List.of(
            "1/(%d + 1 + cos(%d*x))",
            "ln(%d + x)/(%d + x^2)",
            "abs(sin(%d*x) - 1/%d)",
            "exp(%d*cos(x))*cos(%d*x)",
            "sqrt(%d + x^%d)",
            "atan(%d*x)/(%d + x)",
            "max(x^%d, %d*cos(x))",
            "sqrt(2 + 2*sin(%d*x))*%d");
    List<String> ends = List.of("1", "2", "pi", "2*pi");
    int parts = 40_000;
    for (int trial = 0; trial < 24; trial++) {
      String text =
          shapes.get(trial % shapes.size()).formatted(random.nextInt(1, 4), random.nextInt(1, 4));
      Expr f = Lowering.read(text, X);
      Expr end = Lowering.read(ends.get(random.nextInt(ends.size())));
      double h = RealValue.of(end) / parts;
      double sum =
          IntStream.rangeClosed(0, parts)
                  .mapToDouble(
                      i -> (i % parts == 0 ? 1 : 2 + 2 * (i % 2)) * RealValue.of(f, x -> i * h))
                  .sum()
              * h
              / 3;
      assertEquals(
          sum,
          value(Definite.integrate(f, X, ZERO, end)),
          1e-6 * (1 + Math.abs(sum)),
          text + " up to " + end);
    }
  }

  @Test
  void aNarrowPeakIsFoundWhereverItLies() {
    Random random = new Random(13);
    // The integrals of exp(-u^4), sech(u) and 1/(1 + u^4) over the line.
    Map<String, Double> peaks =
        new TreeMap<>(
            Map.of(
                "exp(-(%s)^4)",
                1.812804954110954, "sech(%s)", Math.PI, "1/(1 + (%s)^4)", Math.PI / Math.sqrt(2)));
    for (int trial = 0; trial < 4; trial++) {
      for (var peak : peaks.entrySet()) {
        int sharpness = random.nextInt(1, 4);
        String u = "10^%d*(x - %d)".formatted(sharpness, random.nextInt(300, 3000));
        Expr f = Lowering.read("x*exp(-x^2) + " + peak.getKey().formatted(u), X);
        Quadrature.Estimate found =
            VerifiedQuadrature.of(new DefiniteIntegral(f, X, List.of(ZERO, INF), List.of()))
                .orElseThrow(() -> new AssertionError(f.toString()));
        assertEquals(
            0.5 + peak.getValue() / Math.pow(10, sharpness), found.value(), 1e-10, f.toString());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1/sqrt(x + 10^(-14)) | 0 | 1 | 1.9999998000000100",
        "(2 + tanh(10^6*(x - 1/3)))*x | 0 | 1 | 1.388888888888066",
        "x^2 | 1 | 1 + 10^(-12) | 1.000000000001e-12",
        "(x - sin(x))/x^3 | 0 | inf | 0.7853981633974483",
        "cos(x/100)/(1 + x^2) | 0 | inf | 1.5551666420970913",
        "1/sqrt(-ln(x)) | 0 | 1 | 1.772453850905516",
        "sin(1/x)/sqrt(x) | 0 | inf | 2.5066282746310002"
      })
  void singularEndsAndSlowWavesKeepTenDigits(String f, String from, String to, double expected) {
    DefiniteIntegral integral =
        new DefiniteIntegral(
            Lowering.read(f, X), X, List.of(Lowering.read(from), Lowering.read(to)), List.of());
    assertEquals(expected, VerifiedQuadrature.of(integral).orElseThrow().value(), 2e-10 * expected);
  }
}
