package org.odekit.scenarios.internal.study.regression;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.odekit.model.internal.regress.LinearFit;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.study.TableRuns;

/** Regressions with categories and weights. */
class CategoriesTest {
  private static final String TABLE =
      """
      salt,batch,x,y,w
      none,10,1,2,1
      none,9,2,4,3
      Na,10,1,5,1
      Na,9,3,9,1
      K,10,2,1,2
      K,9.0,4,4,1
      K,9,5,100,0
      Ba,9,1,,1
      NA,9,1,7,1
      """;

  private static Regressed regress(String spec, String table) {
    return TableRuns.regression("regress: {r: {data: t.csv, " + spec + "}}", table);
  }

  private static String terms(String formula) {
    return String.join(" ", regress("formula: '" + formula + "'", TABLE).plan().design().terms());
  }

  @Test
  void aBaseIsLeftOutWhereAnotherTermGivesIt() {
    assertEquals("intercept salt=Na salt=none", terms("y ~ salt"));
    assertEquals("salt=K salt=Na salt=none batch=10", terms("y ~ salt + factor(batch) - 1"));
    assertEquals("intercept x*salt=K x*salt=Na x*salt=none", terms("y ~ x*salt"));
    assertEquals("intercept x salt=Na*x salt=none*x", terms("y ~ x + salt:x"));
    assertEquals(
        "intercept salt=Na salt=none batch=10 salt=Na*batch=10 salt=none*batch=10",
        terms("y ~ salt + factor(batch) + salt*factor(batch)"));
  }

  /** The weighted means are 2, 7 and 3.5, and the squares about them 6, 8 and 3. */
  @Test
  void weightsGiveWeightedMeansAndZeroLeavesARowOut() {
    Regressed found =
        regress("formula: y ~ salt, weights: w, predict: [{salt: Na, w: 4}, {salt: Na}]", TABLE);
    LinearFit fit = found.fit();
    assertArrayEquals(
        new double[] {2, 5, 1.5},
        fit.terms().stream().mapToDouble(LinearFit.Term::estimate).toArray(),
        1e-12);
    assertEquals(3, fit.degreesOfFreedom());
    assertEquals(Math.sqrt(17.0 / 3 * (1.0 / 3 + 1.0 / 2)), fit.terms().get(1).stdError(), 1e-12);
    assertEquals(1 - 17 / (176 - 34.0 * 34 / 9), fit.rSquared(), 1e-12);
    assertEquals(
        7 + 3.182446305 * Math.sqrt(17.0 / 3 * (0.5 + 0.25)),
        found.forecasts().get(0).high(),
        1e-8);
    assertEquals(
        7 + 3.182446305 * Math.sqrt(17.0 / 3 * (0.5 + 1)), found.forecasts().get(1).high(), 1e-8);
    assertTrue(fit.warnings().get(0).startsWith("2 of 8 rows were dropped"));
  }

  @Test
  void aSweepTakesWeights() {
    String scenario =
        """
        equations: [y' = a^2]
        conditions: [y(0) = 0]
        parameters: {a: 1}
        span: {to: 1}
        questions: {end: y(1)}
        sweep: {over: {a: [1, 2, 3]}}
        regress: {r: {data: sweep, formula: end ~ 1, weights: a - 1}}
        """;
    assertEquals(
        22.0 / 3, TableRuns.regression(scenario, "").fit().terms().get(0).estimate(), 1e-12);
    assertThrows(
        InputException.class, () -> TableRuns.regression(scenario.replace("a - 1", "a - 2"), ""));
  }

  @Test
  void labelsThatLookAlikeAreOneLevelOrDrawAWarning() {
    Regressed found = regress("formula: y ~ s", "s,y\nb,NA\n\u00e9,1\ne\u0301,2\nb,3\nB.,4\n");
    assertEquals(List.of("b", "B.", "\u00e9"), found.plan().design().categories().get(0).levels());
    assertTrue(found.warnings().anyMatch(each -> each.contains("'b' and 'B.' look alike")));
  }

  private static void assertFault(String wanted, String spec, String table) {
    InputException fault = assertThrows(InputException.class, () -> regress(spec, table));
    assertTrue((fault.place() + " " + fault.cause()).contains(wanted), fault.cause());
  }

  @Test
  void whatIsNoCategoryOrNoWeightIsRefused() {
    assertFault(
        "'one' in the column 'x' is not a number",
        "formula: y ~ x",
        TABLE.replace("none,10,1", "none,10,one"));
    assertFault("'Ba' is not a level", "formula: y ~ salt, predict: {salt: Ba}", TABLE);
    assertFault("holds text", "formula: y ~ ln(salt)", TABLE);
    assertFault("holds text", "formula: salt ~ x", TABLE);
    assertFault("t.csv:8:", "formula: y ~ x, weights: 1/w", TABLE);
    assertFault("has only 'none'", "formula: y ~ salt, weights: 'if(w = 3, 1, 0)'", TABLE);
  }
}
