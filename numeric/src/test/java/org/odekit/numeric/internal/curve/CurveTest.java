package org.odekit.numeric.internal.curve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Lowering;

class CurveTest {
  private static final Sym T = Sym.real("t");

  private static Curve curve(String formula, double to) {
    return FormulaCurve.of(Lowering.read(formula, T), T, symbol -> Double.NaN, 0, to);
  }

  private static OptionalDouble when(String condition, double to) {
    return ConditionSearch.first(
        Lowering.read(condition, T), formula -> FormulaCurve.of(formula, T, symbol -> 0, 0, to));
  }

  private static void holdsFirstAt(double expected, String condition, double to) {
    assertEquals(expected, when(condition, to).orElse(Double.NaN), 1e-9 * expected, condition);
  }

  @Test
  void findsTheFirstOfManyCrossingsAndBriefOnes() {
    holdsFirstAt(Math.PI / 6, "sin(t) = 0.5", 1e7);
    holdsFirstAt(1 - 1e-4, "(t - 1)^2 = 1e-8", 50);
    holdsFirstAt(500 - 1e-3 * Math.sqrt(Math.log(2)), "exp(-1e6*(t - 500)^2) = 0.5", 1777);
    holdsFirstAt(50 * Math.log(10), "exp(-t) = 1e-50", 1e6);
    holdsFirstAt(Math.log(1e6), "1 - exp(-t) = 0.999999", 1e3);
    holdsFirstAt(0, "sin(t) = 0", 10);
    holdsFirstAt(3, "t = 3", 3);
  }

  @Test
  void countsTouchesAndArrivals() {
    holdsFirstAt(Math.PI / 2, "sin(t) = 1", 100);
    holdsFirstAt(Math.PI, "sin(t - pi)^2*exp(t) + step(1 - t) = 0", 5);
    holdsFirstAt(1, "t*exp(-t) = exp(-1)", 1e5);
    holdsFirstAt(Math.sqrt(2), "abs(t^2 - 2) = 0", 5);
    holdsFirstAt(8, "max(8 - t, 0)^2 = 0", 21);
  }

  @Test
  void asymptotesPolesJumpsAndNearMissesAreNotMeetings() {
    for (String never :
        List.of(
            "exp(-t) = 0",
            "1 - exp(-t) = 1",
            "tanh(t) >= 1",
            "sin(t) = 1.000000001",
            "1/(t - 2.3) = 0",
            "floor(t) = 2.5",
            "exp(60*cos(t)) = 0",
            "exp(-t^2) = 0")) {
      assertEquals(OptionalDouble.empty(), when(never, 1000), never);
    }
  }

  @Test
  void combinesRelations() {
    holdsFirstAt(3, "floor(t) > 2.5", 10);
    holdsFirstAt(Math.PI, "sin(t) < 0", 10);
    holdsFirstAt(1.5 * Math.PI, "cos(t) = 0 and sin(t) < 0", 10);
    holdsFirstAt(500, "t > 500 and t < 500.001 or t > 900", 1000);
    holdsFirstAt(2, "not (t < 2 or t > 3)", 10);
  }

  @Test
  void findsTrueExtremes() {
    assertEquals(1, curve("t*exp(-t)", 1e6).maximum().at(), 1e-10);
    assertEquals(1.5 * Math.PI, curve("sin(t)", 100).minimum().at(), 1e-10);
    assertEquals(100, curve("1 - exp(-t)", 100).maximum().at());
    assertEquals(2, curve("min(t, 2)", 7).maximum().at(), 1e-10);
    assertEquals(3, curve("mod(t, 3)", 10).maximum().value(), 1e-10);
    assertEquals(2, curve("1 + 1/(1 + 1e10*(t - 7)^2)", 99).maximum().value(), 1e-10);
    assertEquals(Double.POSITIVE_INFINITY, curve("tan(t)", 2).maximum().value());
    assertEquals(Double.NaN, curve("sqrt(1 - t)", 2).maximum().value());
    assertEquals(1, curve("sin(t)/t", 9).maximum().value(), 1e-10);
  }

  @Test
  void integratesThroughPulsesJumpsAndMildSingularities() {
    assertEquals(
        Math.sqrt(Math.PI) / 1e3, curve("exp(-1e6*(t - 5)^2)", 977).integral(0, 977), 1e-13);
    assertEquals(1, curve("if(t > 500 and t < 500.01, 100, 0)", 999).integral(0, 999), 1e-9);
    assertEquals(
        0.02, curve("tanh(1e5*(t - 3)) - tanh(1e5*(t - 3.01))", 50).integral(0, 50), 1e-10);
    assertEquals(4950, curve("floor(t)", 100).integral(0, 100), 1e-8);
    assertEquals(2, curve("1/sqrt(t)", 1).integral(0, 1), 1e-10);
    assertEquals(0, curve("sin(t)", 7).integral(0, 2 * Math.PI), 1e-13);
    assertEquals(0, curve("sin(t)^2 + cos(t)^2 - 1", 7).integral(0, 7), 1e-13);
    assertEquals(Double.NaN, curve("1/(t - 1)", 3).integral(0, 3));
    assertEquals(Double.NaN, curve("1/t", 3).integral(0, 3));
  }
}
