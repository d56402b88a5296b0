package org.odekit.numeric.internal.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class SearchTest {
  /** A curve in complex arithmetic, so that a complex step gives its exact derivatives. */
  private interface Shape {
    Complex at(Complex[] p, double x);
  }

  private record Sampled(Shape shape, double[] xs) implements Predictor {
    private double[] parts(double[] parameters, int moved) {
      Complex[] p =
          IntStream.range(0, parameters.length)
              .mapToObj(k -> new Complex(parameters[k], k == moved ? 1e-40 : 0))
              .toArray(Complex[]::new);
      return DoubleStream.of(xs)
          .map(x -> moved < 0 ? shape.at(p, x).getReal() : shape.at(p, x).getImaginary() * 1e40)
          .toArray();
    }

    @Override
    public Optional<double[]> values(double[] parameters) {
      return Optional.of(parts(parameters, -1))
          .filter(values -> DoubleStream.of(values).allMatch(Double::isFinite));
    }

    @Override
    public Optional<double[][]> derivatives(double[] parameters) {
      return Optional.of(
              IntStream.range(0, parameters.length)
                  .mapToObj(k -> parts(parameters, k))
                  .toArray(double[][]::new))
          .filter(
              rows -> Stream.of(rows).flatMapToDouble(DoubleStream::of).allMatch(Double::isFinite));
    }

    @Override
    public double accuracy() {
      return 1e-9;
    }

    double[] noisy(double sd, double... truth) {
      Random random = new Random(5);
      return DoubleStream.of(parts(truth, -1))
          .map(value -> value + sd * random.nextGaussian())
          .toArray();
    }
  }

  private static Sampled over(double last, Shape shape) {
    return new Sampled(
        shape, IntStream.rangeClosed(1, 24).mapToDouble(i -> last * i / 24).toArray());
  }

  private static LinearisedFit fit(Sampled model, double[] observed, double... start) {
    return fit(model, observed, DoubleStream.of(start).mapToObj(SearchTest::free).toList());
  }

  private static LinearisedFit fit(Sampled model, double[] observed, List<ParameterRange> ranges) {
    return MultistartSearch.fit(new FitProblem(model, observed, ranges), 3000).orElseThrow().fit();
  }

  private static ParameterRange free(double start) {
    return new ParameterRange(start, 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  @Test
  void aBoundThatHoldsLeavesTheOthersAtTheirBest() {
    Sampled line = new Sampled((p, x) -> p[0].add(p[1].multiply(x)), new double[] {0, 1, 2, 3});
    LinearisedFit fit =
        fit(
            line,
            new double[] {1, 3, 2, 6},
            List.of(new ParameterRange(9, 1, 2, Double.POSITIVE_INFINITY), free(-4)));
    // The slope through (0, 2) is the sum of x (y - 2) over that of x^2.
    assertArrayEquals(new double[] {2, 13.0 / 14}, fit.parameters(), 1e-12);
    assertTrue(fit.isLevel() && Double.isNaN(fit.standardError(0)));
  }

  @Test
  void boundsLetAFrequencyBeFoundFromAfar() {
    Sampled wave = over(3, (p, x) -> p[0].multiply(p[1].multiply(x).sin()));
    for (double truth = 2; truth < 20; truth += 1.7) {
      List<ParameterRange> ranges = List.of(free(1), new ParameterRange(0.3, 1, 0.1, 20));
      assertEquals(truth, fit(wave, wave.noisy(0.05, 4, truth), ranges).parameter(1), 0.02);
    }
  }

  @Test
  void aLineHasTheTextbookEstimatesAndErrors() {
    Sampled line = new Sampled((p, x) -> p[0].add(p[1].multiply(x)), new double[] {0, 1, 2, 3});
    LinearisedFit fit = fit(line, new double[] {1, 3, 2, 6}, 0, -4);
    // Sxx = 5, Sxy = 7, Syy = 14, so the residual variance is (14 - 49/5)/2.
    assertArrayEquals(new double[] {0.9, 1.4}, fit.parameters(), 1e-12);
    assertEquals(Math.sqrt(2.1 / 5), fit.standardError(1), 1e-12);
    assertEquals(-1.5 / Math.sqrt(3.5), fit.correlation(0, 1), 1e-12);
  }

  @Test
  void farStartsReachTheMinimumThatTheTruthLeadsTo() {
    reachedFromAfar(
        over(10, (p, x) -> p[0].multiply(p[1].multiply(-x).exp().negate().add(1))), 5, 300, 0.4);
    reachedFromAfar(
        over(80, (p, x) -> p[0].divide(p[1].subtract(p[2].multiply(x)).exp().add(1))),
        1,
        60,
        3,
        0.09);
    reachedFromAfar(over(50, (p, x) -> p[0].multiply(x).divide(p[1].add(x))), 1e-9, 2e-7, 12);
    reachedFromAfar(
        over(20, (p, x) -> p[0].multiply(p[1].divide(p[2].add(x)).exp())), 0.5, 0.02, 900, 90);
  }

  private static void reachedFromAfar(Sampled model, double sd, double... truth) {
    double[] observed = model.noisy(sd, truth);
    LinearisedFit wanted = fit(model, observed, truth);
    Random random = new Random(11);
    for (int trial = 0; trial < 8; trial++) {
      double[] start =
          DoubleStream.of(truth)
              .map(value -> value * Math.pow(10, random.nextDouble(-1.5, 1.5)))
              .toArray();
      LinearisedFit found = fit(model, observed, start);
      for (int k = 0; k < truth.length; k++) {
        assertEquals(1, found.parameter(k) / wanted.parameter(k), 1e-8, Arrays.toString(start));
      }
    }
  }

  @Test
  void namesTheParametersThatTheDataLeaveFree() {
    Sampled model = over(5, (p, x) -> p[0].multiply(p[1].divide(p[3]).multiply(-x).exp()));
    LinearisedFit fit = fit(model, model.noisy(0.01, 4, 1, 9, 2), 3, 1, 7, 5);
    assertEquals(List.of(List.of(1, 3), List.of(2)), fit.freeGroups());
    assertEquals(0.5, fit.parameter(1) / fit.parameter(3), 0.01);
    assertEquals(22, fit.degreesOfFreedom());
    assertTrue(Double.isNaN(fit.standardError(1)) && fit.standardError(0) < 0.05);
  }

  @Test
  void aModelWithNoValuesHasNoFit() {
    assertTrue(
        MultistartSearch.fit(
                new FitProblem(over(1, (p, x) -> Complex.NaN), new double[24], List.of(free(1))),
                100)
            .isEmpty());
  }
}
