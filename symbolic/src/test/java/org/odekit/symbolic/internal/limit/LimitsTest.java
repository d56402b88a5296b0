package org.odekit.symbolic.internal.limit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;
import org.odekit.symbolic.internal.syntax.Lowering;

class LimitsTest {
  private static final Sym X = Sym.real("x");

  private static Outcome<Expr> limit(String f, String point, Side side) {
    return Limits.of(Lowering.read(f, X), X, Lowering.read(point), side);
  }

  private static void assertLimit(String expected, String f, String point) {
    Outcome<Expr> outcome = limit(f, point, Side.BOTH);
    assertTrue(outcome.result().isPresent(), f + ": " + outcome);
    Expr found = outcome.result().get();
    assertEquals(Sign.ZERO, Signs.compare(found, Lowering.read(expected)), f + ": " + found);
  }

  @Test
  void indeterminateFormsAreResolved() {
    assertLimit("1/2", "(tan(x) - sin(x))/x^3", "0");
    assertLimit("-e/2", "((1 + x)^(1/x) - e)/x", "0");
    assertLimit("1/2", "x/(x - 1) - 1/ln(x)", "1");
    assertLimit("-a/2", "sqrt(x^2 + a*x) + x", "-inf");
    assertLimit("1", "x^x", "0");
    assertLimit("inf", "1/x^2", "0");
  }

  @Test
  void ratesOfGrowthAreCompared() {
    assertLimit("5", "(3^x + 5^x)^(1/x)", "inf");
    assertLimit("-1", "exp(x)*(exp(1/x - exp(-x)) - exp(1/x))", "inf");
    assertLimit("0", "ln(x)^9/x^a", "inf");
    assertLimit("c", "c + x*(exp(-a*x) - exp(-b*x))/(b - a)", "inf");
  }

  @Test
  void boundedOscillationsAreSqueezed() {
    assertLimit("0", "x*sin(1/x)", "0");
    assertLimit("1", "(x + cos(x))/(x - sin(x))", "inf");
    assertLimit("0", "sin(sqrt(x + 1)) - sin(sqrt(x))", "inf");
    assertInstanceOf(Outcome.Diverges.class, limit("sin(x)", "inf", Side.BOTH));
    assertInstanceOf(Outcome.Diverges.class, limit("x*cos(x)", "inf", Side.BOTH));
    assertTrue(limit("tan(x)/x", "inf", Side.BOTH).result().isEmpty());
    assertTrue(limit("1/(1 + x*sin(x)^2)", "inf", Side.BOTH).result().isEmpty());
  }

  @Test
  void specialFunctionsFollowTheirAsymptoticSeries() {
    assertLimit("1/sqrt(pi)", "x*exp(x^2)*erfc(x)", "inf");
    assertLimit("sqrt(2*pi)", "gamma(x + 1)*exp(x)/x^(x + 1/2)", "inf");
    assertLimit("pi/2", "Si(x)", "inf");
    assertLimit("ln(2)", "Ci(2*x) - Ci(x)", "0");
  }

  @Test
  void theTwoSidesMayDiffer() {
    assertEquals(MINUS_ONE, limit("abs(x)/x", "0", Side.LEFT).result().orElseThrow());
    assertEquals(ONE, limit("floor(x)", "2", Side.LEFT).result().orElseThrow());
    assertInstanceOf(Outcome.Diverges.class, limit("atan(1/x)", "0", Side.BOTH));
  }

  @Test
  void anUnknownSignGivesNoAnswer() {
    assertInstanceOf(Outcome.Unsolved.class, limit("exp((a - b)*x)", "inf", Side.BOTH));
    assertInstanceOf(Outcome.Unsolved.class, limit("(a - 1)*x", "inf", Side.BOTH));
    assertInstanceOf(Outcome.Unsolved.class, limit("a^x", "inf", Side.BOTH));
  }

  @Test
  void aTinyCoefficientIsNotTakenForZero() {
    for (String f : List.of("x*(1 - tanh(20))", "x*(sqrt(10^20 + 1) - 10^10)", "x*step(a - 20)")) {
      assertNotEquals(Optional.of(ZERO), limit(f, "inf", Side.BOTH).result(), f);
    }
  }

  @Test
  void seriesHaveNegativeFractionalAndLogarithmicTerms() {
    assertSeries("1/x - x/3 - x^3/45", "cot(x)", "0", 4);
    assertSeries("sqrt(x) - x^(5/2)/12", "sqrt(sin(x))", "0", 3);
    assertSeries("1 + x*ln(x) + x^2*ln(x)^2/2", "x^x", "0", 3);
    assertSeries("pi/2 - 1/x + 1/(3*x^3)", "atan(x)", "inf", 4);
    assertSeries("(x - 1) - (x - 1)^2/2", "ln(x)", "1", 3);
    assertTrue(Series.of(Lowering.read("exp(1/x)", X), X, ZERO, 3).result().isEmpty());
  }

  private static void assertSeries(String expected, String f, String point, int order) {
    Series series =
        Series.of(Lowering.read(f, X), X, Lowering.read(point), order).result().orElseThrow();
    assertTrue(Algebra.isZero(sub(series.sum(), Lowering.read(expected, X))), f + ": " + series);
  }
}
