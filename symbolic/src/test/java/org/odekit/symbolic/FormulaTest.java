package org.odekit.symbolic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import org.junit.jupiter.api.Test;

class FormulaTest {
  private static final Calculus CALCULUS = new Calculus();
  private static final Formula X = Formula.parse("x");

  @Test
  void formulasCombineAndDifferentiate() {
    Formula wave =
        Formula.parse("sin(u)")
            .substitute(Map.of("u", X.pow(Formula.of(2)).dividedBy(Formula.of(0.5))));
    assertEquals(Formula.parse("4*x*cos(2*x^2) - 1"), wave.minus(X).derivative("x"));
    assertEquals(
        Formula.parse("y - x"),
        Formula.parse("x - y").substitute(Map.of("x", Formula.parse("y"), "y", X)));
    assertEquals(3, Formula.parse("sqrt(a^2)").evaluate(Map.of("a", -3)));
    assertEquals(Formula.of(1), Formula.parse("sin(x)^2 + cos(x)^2").simplified());
  }

  @Test
  void aConstantThatWasTakenAsPositiveStaysSo() {
    Formula area =
        CALCULUS
            .integrate(
                Formula.parse("exp(-a*x)"),
                "x",
                Formula.of(0),
                Formula.of(Double.POSITIVE_INFINITY))
            .formulas()
            .get(0);
    assertEquals(Formula.of(1), area.times(Formula.parse("a")));
    Formula doubled = area.substitute(Map.of("a", Formula.parse("2*b")));
    assertEquals(0.25, doubled.evaluate(Map.of("b", 2)));
    assertThrows(IllegalArgumentException.class, () -> doubled.evaluate(Map.of("b", -2)));
    assertThrows(
        IllegalArgumentException.class, () -> area.substitute(Map.of("a", Formula.of(-1))));
    assertEquals("ln(a)", CALCULUS.integrate(area, "a").toString());
    assertEquals(
        Result.Status.UNSOLVED,
        CALCULUS.integrate(area, "a", Formula.of(-2), Formula.of(-1)).status());
  }

  @Test
  void whatHasNoMeaningIsRefused() {
    assertEquals(4, assertThrows(FormulaException.class, () -> Formula.parse("x + * 2")).offset());
    assertThrows(FormulaException.class, () -> X.derivative("2*x"));
    assertThrows(ArithmeticException.class, () -> X.dividedBy(X.minus(X)));
  }
}
