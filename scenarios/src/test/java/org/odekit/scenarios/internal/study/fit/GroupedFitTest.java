package org.odekit.scenarios.internal.study.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.odekit.model.internal.fit.FitResult;
import org.odekit.model.internal.regress.LinearFit;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.run.Run;
import org.odekit.scenarios.internal.study.TableRuns;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Weights, bounds, runs and groups. The model is linear, so a regression gives the right figures.
 */
class GroupedFitTest {
  private static final String MODEL =
      """
      equations: [x' = push*v]
      conditions: [x(0) = start]
      parameters: {v: 1 m/s, start: 1 m, push: 1}
      span: {to: 10 s}
      questions: {end: x(10 s) in m, passes: when(x = 25 m) in s}
      """;

  private static final String TABLE =
      """
      cart,push,t [s],x [cm],sd
      b,1,1,310,1
      b,,2,495,2
      b,,4,921,1
      b,,5,,
      b,,7,1488,3
      a,2,1,880,1
      a,,3,1730,1
      a,,6,2891,2
      a,,8,3710,0.5
      c,0.5,2,190,1
      c,0.5,9,912,2
      c,0.5,5,489,1
      """;

  private static final String FILLED = TABLE.replace("b,,", "b,1,").replace("a,,", "a,2,");

  private static Run run(String fit, String table) {
    return TableRuns.of(MODEL + "fit: {data: t.csv, " + fit + "}", table);
  }

  private static FitResult fit(Run run) {
    return run.study(FitStudy.Result.class).orElseThrow().fit();
  }

  private static List<LinearFit.Term> regression(String spec, String table) {
    return TableRuns.regression("regress: {r: {data: t.csv, " + spec + "}}", table).fit().terms();
  }

  /** The regression counts in centimetres. */
  private static void assertSame(LinearFit.Term wanted, FitResult.Estimate found) {
    assertArrayEquals(
        new double[] {wanted.estimate() / 100, wanted.stdError() / 100, wanted.low() / 100},
        new double[] {found.value(), found.stdError(), found.low()},
        1e-7);
  }

  @Test
  void groupsShareAParameterAndPoolTheirVariance() {
    List<LinearFit.Term> wanted =
        regression("formula: x ~ cart + push*t - 1, weights: 1/sd^2", FILLED);
    for (String solver : List.of("", "\nsolver: {method: numeric}")) {
      Run run =
          TableRuns.of(
              MODEL
                  + "fit: {data: t.csv, estimate: [start, v], by: cart, shared: [v], weights: 1/sd^2}"
                  + solver,
              TABLE);
      FitResult fit = fit(run);
      assertSame(wanted.get(3), fit.estimates().get(0));
      assertSame(wanted.get(1), fit.groups().get(0).estimates().get(0));
      assertSame(wanted.get(0), fit.groups().get(1).estimates().get(0));
      assertEquals(wanted.get(1).estimate() / 100, fit.values().get(Sym.real("start")), 1e-7);

      String[] cartA =
          new String(
                  run.studies().get(0).tables().getOrDefault("fit-groups", new byte[0]),
                  StandardCharsets.UTF_8)
              .lines()
              .toList()
              .get(2)
              .split(",");
      assertEquals(
          (wanted.get(0).estimate() + 20 * wanted.get(3).estimate()) / 100,
          Double.parseDouble(cartA[3]),
          1e-6);
    }
  }

  @Test
  void groupsThatShareNothingHaveTheirOwnVariance() {
    FitResult fit = fit(run("estimate: [start, v], by: cart", TABLE));
    List<LinearFit.Term> wanted =
        regression("formula: x ~ push*t, weights: 'if(push = 2, 1, 0)'", FILLED);
    assertEquals(List.of(), fit.estimates());
    assertSame(wanted.get(1), fit.groups().get(1).estimates().get(1));
  }

  @Test
  void aColumnGivesItsParameterForEachRow() {
    List<LinearFit.Term> wanted = regression("formula: x ~ push*t", FILLED);
    assertSame(wanted.get(1), fit(run("estimate: [start, v]", FILLED)).estimates().get(1));
    assertTrue(
        run("estimate: [v]", TABLE).warnings().stream()
            .anyMatch(each -> each.contains("'push' is empty in 6 measured rows")));
  }

  @Test
  void aBoundHoldsOneGroupAndTheOthersAdjust() {
    Run run =
        run("estimate: [start, v], by: cart, shared: v, bounds: {start: [-inf, 300 cm]}", TABLE);
    List<LinearFit.Term> wanted =
        regression(
            "formula: 'x - if(push = 2, 300, 0) ~ push*t + if(push = 1, 1, 0) + if(push < 1, 1, 0) - 1'",
            FILLED);
    assertSame(wanted.get(0), fit(run).estimates().get(0));
    assertEquals(3, fit(run).groups().get(1).estimates().get(0).value());
    assertTrue(
        run.warnings().stream()
            .anyMatch(
                each ->
                    each.startsWith("cart a: the estimate of start lies on its upper bound, 3 m")));
  }

  @Test
  void aSharedParameterThatTheOwnOnesMimicHasNoError() {
    FitResult fit = fit(run("estimate: [push, v, start], by: cart, shared: push", FILLED));
    assertTrue(fit.warnings().get(0).contains("do not depend on push in any way"));
    List<FitResult.Estimate> own = fit.groups().get(0).estimates();
    assertTrue(Double.isNaN(own.get(0).stdError()) && own.get(1).stdError() > 0);
  }

  @Test
  void aLagThatStartsAtZeroIsSoughtOverTheSpan() {
    StringBuilder table = new StringBuilder("t [h],y\n");
    for (int t = 0; t <= 40; t += 2) {
      table
          .append(t)
          .append(',')
          .append(3 * (1 - Math.exp(-Math.max(0, t - 27.3) / 4)))
          .append('\n');
    }
    FitResult fit =
        fit(
            TableRuns.of(
                """
                equations: [tau*y' = K*step(t - lag) - y]
                conditions: [y(0) = 0]
                parameters: {K: 1, tau: 1 h, lag: 0 h}
                span: {to: 40 h}
                fit: {data: t.csv, estimate: [lag, K, tau]}
                """,
                table.toString()));
    assertEquals(27.3, fit.estimates().get(0).value(), 1e-6);
    assertEquals(List.of(), fit.warnings());
  }

  @Test
  void aCurveFittedByALineShowsATrend() {
    StringBuilder table = new StringBuilder("t [s],x [m]\n");
    IntStream.range(0, 20)
        .forEach(
            i ->
                table
                    .append(i * 7 % 20 / 2.0)
                    .append(',')
                    .append(Math.exp(i * 7 % 20 / 8.0))
                    .append('\n'));
    assertTrue(
        fit(run("estimate: [start, v]", table.toString()))
            .warnings()
            .get(0)
            .contains("systematic trend"));
  }

  @Test
  void faultsNameTheirPlace() {
    Map.of(
            "estimate: v, shared: v", "'shared' needs groups",
            "estimate: v, by: cart, shared: start", "'start' is not estimated",
            "estimate: v, by: x", "holds the measurements",
            "estimate: v, bounds: {v: [2 m/s, 1 m/s]}", "must lie below the upper",
            "estimate: v, bounds: {v: 2 m/s}", "must be a list",
            "estimate: v, weights: 1/(sd - 2)^2", "t.csv:3:",
            "estimate: v, weights: cart", "holds text",
            "estimate: [v, start], by: sd", "sd 3 has 2 parameters to estimate but only 1")
        .forEach(
            (fit, wanted) -> {
              InputException fault = assertThrows(InputException.class, () -> run(fit, FILLED));
              assertTrue((fault.place() + " " + fault.cause()).contains(wanted), fault.cause());
            });
  }
}
