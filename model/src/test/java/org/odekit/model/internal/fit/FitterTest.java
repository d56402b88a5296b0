package org.odekit.model.internal.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.odekit.model.Regression;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.check.Checker;
import org.odekit.model.internal.check.Drafts;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.symbolic.internal.expr.Sym;

class FitterTest {
  private static final double[] TIMES = {4, 0.5, 1, 1.5, 2, 2, 3, 5, 6};
  private static final double[] NOISE = {
    0.02, -0.01, 0.015, -0.02, 0.01, -0.015, 0.005, 0.01, -0.005
  };

  private static FitPlan.Series series(
      Checked model, String name, DoubleUnaryOperator truth, double noise) {
    double[] values =
        IntStream.range(0, TIMES.length)
            .mapToDouble(i -> truth.applyAsDouble(TIMES[i]) + noise * NOISE[i])
            .toArray();
    return new FitPlan.Series(
        name, model.formula(Source.labelled("column", name)), values, ShownUnit.NONE);
  }

  private static FitResult fit(Checked model, String estimated, FitPlan.Series... series) {
    return Fitter.fit(
        new PreparedProblem(model.problem()),
        new FitPlan(
            Source.labelled("data", ""),
            Stream.of(estimated.split(" ")).map(Sym::real).toList(),
            TIMES,
            List.of(series)));
  }

  private static FitResult fit(Checked model, String estimated, DoubleUnaryOperator y) {
    return fit(model, estimated, series(model, "y", y, 0));
  }

  private static void assertEstimates(FitResult result, String derivatives, double... wanted) {
    assertEquals(derivatives, result.derivatives());
    assertArrayEquals(
        wanted, result.estimates().stream().mapToDouble(FitResult.Estimate::value).toArray(), 1e-6);
  }

  @Test
  void fitsAnUnknownThatHasNoFormula() {
    Checked model =
        Drafts.check(
            "eq: x' = -k*y*(1 + 3*y^2)",
            "eq: y + y^3 = x",
            "cond: y(0) = a",
            "par: a = 1",
            "par: k = 1",
            "to: 6");
    assertEstimates(fit(model, "a k", t -> 2 * Math.exp(-t / 2)), "central differences", 2, 0.5);
  }

  @Test
  void aModelThatIsLinearInItsParametersGivesTheRegression() {
    for (Problem.Method method : List.of(Problem.Method.AUTO, Problem.Method.NUMERIC)) {
      Draft draft =
          Drafts.of(
              "eq: y' = k*(a - y)",
              "cond: y(0) = a + b",
              "par: a = 1",
              "par: b = 0",
              "par: k = 0.5",
              "to: 6");
      draft.settings = new Problem.Settings(method, OptionalDouble.empty(), OptionalDouble.empty());
      Checked model = Checker.check(draft);
      FitPlan.Series measured = series(model, "y", t -> 3 - 2 * Math.exp(-t / 2), 1);
      FitResult result = fit(model, "a b", measured);
      assertEquals(
          method == Problem.Method.AUTO ? "the closed form" : "sensitivity equations",
          result.derivatives());
      Regression wanted =
          Regression.of("y ~ exp(-t/2)", Map.of("t", TIMES, "y", measured.values()));
      for (int k = 0; k < 2; k++) {
        assertEquals(
            wanted.coefficients().get(k).estimate(), result.estimates().get(k).value(), 1e-8);
        assertEquals(wanted.coefficients().get(k).low(), result.estimates().get(k).low(), 1e-8);
      }
      assertEquals(List.of(), result.warnings());
    }
  }

  @Test
  void severalColumnsWithGapsAndUnitsFitARateThatStartsDegenerate() {
    Checked model =
        Drafts.check(
            "eq: x' = -a*x",
            "eq: y' = a*x - b*y",
            "cond: x(0) = 1",
            "cond: y(0) = 0",
            "def: total = x + y",
            "par: a = 1",
            "par: b = 1",
            "to: 6");
    FitPlan.Series x = series(model, "x", t -> t == 2 ? Double.NaN : Math.exp(-2 * t), 0);
    FitPlan.Series total =
        series(model, "total", t -> (4 * Math.exp(-t / 2) - Math.exp(-2 * t)) / 3, 0);
    FitResult result =
        fit(
            model,
            "a b",
            x,
            new FitPlan.Series(
                "total", total.formula(), total.values(), new ShownUnit("%", 0.01, 0)));
    assertEquals(2, result.values().get(Sym.real("a")), 1e-7);
    assertEquals(0.5, result.values().get(Sym.real("b")), 1e-7);
    assertEquals(14, result.degreesOfFreedom());
    assertArrayEquals(x.values(), result.series().get(0).fitted(), 1e-7);
  }

  @Test
  void aFitMayLeaveTheDampingOfItsStart() {
    Checked model =
        Drafts.check(
            "eq: y'' + c*y' + k*y = 0",
            "cond: y(0) = 1",
            "cond: y'(0) = 0",
            "par: c = 5",
            "par: k = 2",
            "to: 6");
    FitResult result = fit(model, "c k", t -> Math.exp(-t / 2) * (Math.cos(t) + Math.sin(t) / 2));
    assertArrayEquals(
        new double[] {1, 1.25}, result.values().get(List.of(Sym.real("c"), Sym.real("k"))), 1e-6);
  }

  @Test
  void sensitivitiesPassThroughTimedEventsAndDerivedParameters() {
    Checked model =
        Drafts.check(
            "eq: y' = -k*y",
            "cond: y(0) = dose",
            "par: dose = 1",
            "par: half = 3",
            "par: k = ln(2)/half",
            "at: 2.5 -> y = y + dose",
            "to: 6");
    assertEstimates(
        fit(
            model,
            "dose half",
            t -> 4 * Math.pow(2, -t) + (t > 2.5 ? 4 * Math.pow(2, 2.5 - t) : 0)),
        "sensitivity equations",
        4,
        1);
  }

  @Test
  void aMovingJumpIsDifferenced() {
    Checked model =
        Drafts.check(
            "eq: y' = step(t - lag) - y",
            "cond: y(0) = 0",
            "par: lag = 1.7",
            "at: 5.5 -> y = y",
            "to: 6");
    assertEstimates(
        fit(model, "lag", t -> Math.max(0, 1 - Math.exp(1.2 - t))), "central differences", 1.2);
  }

  @Test
  void aStartThatBlowsUpIsLeftForOneThatDoesNot() {
    Checked model = Drafts.check("eq: y' = k*y^2", "cond: y(0) = 1", "par: k = 1", "to: 6");
    assertEquals(0.1, fit(model, "k", t -> 1 / (1 - t / 10)).estimates().get(0).value(), 1e-8);
  }

  @Test
  void inseparableParametersAreNamedOnOneLine() {
    Checked model =
        Drafts.check(
            "eq: y' = -q/V*y",
            "cond: y(0) = y0",
            "par: q = 1",
            "par: V = 5",
            "par: y0 = 2",
            "to: 6");
    FitResult result = fit(model, "q y0 V", series(model, "y", t -> 3 * Math.exp(-t), 1));
    assertEquals(1, result.warnings().size());
    assertTrue(result.warnings().get(0).startsWith("the data cannot separate q and V"));
    assertTrue(
        Double.isNaN(result.estimates().get(0).stdError())
            && result.estimates().get(1).stdError() > 0);
  }

  @Test
  void tooFewMeasurementsAreRefused() {
    Checked model =
        Drafts.check("eq: y' = a + b*y", "cond: y(0) = 0", "par: a = 1", "par: b = 1", "to: 6");
    assertTrue(
        assertThrows(
                IllegalArgumentException.class,
                () -> fit(model, "a b", t -> t == 1 ? 1 : Double.NaN))
            .getMessage()
            .contains("only 1 measured value"));
  }
}
