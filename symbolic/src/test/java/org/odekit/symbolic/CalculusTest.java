package org.odekit.symbolic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CalculusTest {
  private final Calculus calculus = new Calculus();

  @Test
  void eachBranchTellsItsOwnConditions() {
    Result result = new Calculus().dsolve(List.of("y'' + c*y' + y = 0"), "t");
    assertTrue(result.solutions().size() > 1);
    assertNotEquals(result.conditions(0), result.conditions(1));
    assertTrue(result.toString().contains(" if " + result.conditions(0).get(0)), result.toString());
  }

  @Test
  void anAnswerIsAFormulaThatEvaluates() {
    Formula area = calculus.integrate("exp(-a*u^2)", "u", "-inf", "inf").formulas().get(0);
    assertEquals(List.of("a"), area.names());
    assertEquals(Math.sqrt(Math.PI / 2), area.evaluate(Map.of("a", 2)), 1e-14);
    assertThrows(IllegalArgumentException.class, () -> area.evaluate(Map.of("a", -2)));
    assertThrows(IllegalArgumentException.class, () -> area.evaluate(Map.of()));
  }

  @Test
  void aDifferentialEquationGivesEquations() {
    Result result = calculus.dsolve(List.of("y' = -k*y", "y(0) = 3"), "t");
    assertEquals("y = 3*exp(-k*t)", result.solutions().get(0).get(0).toString());
  }

  @Test
  void aProblemWithoutAnAnswerSaysWhy() {
    Result result = calculus.integrate("1/x^3", "x", "0", "2");
    assertEquals(Result.Status.DIVERGES, result.status());
    assertEquals(List.of(), result.formulas());
    assertTrue(result.explanation().contains("x tends to 0"));
  }

  @Test
  void aFaultNamesItsTextAndPlace() {
    FormulaException fault =
        assertThrows(FormulaException.class, () -> calculus.integrate("x", "x", "0", "1 + *"));
    assertEquals("1 + *", fault.text());
    assertEquals(4, fault.offset());
  }

  @Test
  void operationsNest() {
    assertEquals("[-2, 2]", calculus.calc("solve(diff(x^3 - 12*x, x) = 0, x)").toString());
    assertEquals(
        "[0, 0, 0]", calculus.calc("curl(grad(x*y^2*sin(z), [x, y, z]), [x, y, z])").toString());
    assertEquals("1/8", calculus.calc("integrate(integrate(x*y, y, 0, x), x, 0, 1)").toString());
    assertEquals("[2, 1]", calculus.calc("solve([u + v = 3, u - v = 1], [u, v])").toString());
  }

  @Test
  void anInnerConditionMustHoldForEveryValueOfTheOuterVariable() {
    assertEquals(
        "ln(2)", calculus.calc("integrate(integrate(exp(-x*t), t, 0, inf), x, 1, 2)").toString());
    assertEquals(
        Result.Status.UNSOLVED,
        calculus.calc("integrate(integrate(exp(-x*t), t, 0, inf), x, -2, -1)").status());
  }

  @Test
  void aSeriesKeepsItsDifferences() {
    assertEquals(
        "1 + (x - 1)/2 - (x - 1)^2/8", calculus.calc("series(sqrt(x), x, 1, 3)").toString());
  }

  @Test
  void solveGivesEveryRealRootOrNoList() {
    assertEquals("[pi*n] where n = floor(n)", calculus.calc("solve(sin(x) = 0, x)").toString());
    assertEquals("[0.739085133215]", calculus.calc("solve(cos(x) = x, x)").toString());
    assertEquals(Result.Status.UNSOLVED, calculus.calc("solve(tan(x) = x, x)").status());
    assertEquals(
        Result.Status.UNSOLVED, calculus.calc("solve((x - 1)*(x - a*cos(x)), x)").status());
  }

  @Test
  void aQuadratureIsEvaluatedWithItsDistantPeak() {
    Result result =
        new Calculus().integrate("exp(-x^3)/ln(x) + exp(-(x - 300)^4)", "x", "5", "inf");
    assertEquals(Result.Status.QUADRATURE, result.status());
    // Twice gamma(5/4), and next to nothing from the first term.
    assertEquals(1.812804954, result.formulas().get(0).evaluate(Map.of()), 1e-9);
  }
}
