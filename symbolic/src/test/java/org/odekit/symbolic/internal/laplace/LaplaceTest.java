package org.odekit.symbolic.internal.laplace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.solve.sign.Numbers;
import org.odekit.symbolic.internal.syntax.Lowering;

class LaplaceTest {
  private static final Sym T = Sym.positive("t");
  private static final Sym S = Sym.positive("s");

  private static void assertPair(String function, String transform) {
    Expr f = Lowering.read(function);
    Expr image = Lowering.read(transform);
    assertTrue(Numbers.vanishes(sub(Laplace.of(f, T, S).result().orElseThrow(), image)), function);
    assertTrue(
        Numbers.vanishes(sub(InverseLaplace.of(image, S, T).result().orElseThrow(), f)), transform);
  }

  @Test
  void rationalTransformsGoBothWays() {
    assertPair("t^2*exp(-3*t)", "2/(s + 3)^3");
    assertPair("t*cos(w*t)", "(s^2 - w^2)/(s^2 + w^2)^2");
    assertPair("exp(-t)*sin(2*t)", "2/(s^2 + 2*s + 5)");
  }

  @Test
  void delaysAreSteps() {
    assertPair("t*step(t - 2)", "exp(-2*s)*(1/s^2 + 2/s)");
    assertPair("1 - step(t - a)", "(1 - exp(-a*s))/s");
  }

  @Test
  void rootsAndArctangentsHaveTheirPairs() {
    assertPair("1/sqrt(t)", "sqrt(pi/s)");
    assertPair("besselj(0, t)", "1/sqrt(s^2 + 1)");
    assertPair("sin(t)/t", "atan(1/s)");
    assertPair("erfc(1/sqrt(t))", "exp(-2*sqrt(s))/s");
  }

  /** By the midpoint rule in sqrt(t), on cells that end where the function may jump. */
  private static double transformed(Expr f, double s) {
    double sum = 0;
    for (int cell = 0; cell < 24; cell++) {
      double from = Math.sqrt(cell / 2.0);
      double width = (Math.sqrt((cell + 1) / 2.0) - from) / 400;
      for (int k = 0; k < 400; k++) {
        double u = from + (k + 0.5) * width;
        sum += 2 * u * width * Math.exp(-s * u * u) * RealValue.of(f, symbol -> u * u);
      }
    }
    return sum;
  }

  @Test
  void staircasesAndPeriodicFunctionsAreTransformed() {
    for (String text :
        List.of(
            "(-1)^floor(2*t)",
            "t*2^floor(t)",
            "floor(t)^2",
            "floor(-2*t)",
            "abs(mod(t, 2) - 1)",
            "t*abs(sin(pi*t))",
            "sqrt(t)*besselj(1, 3*sqrt(t))")) {
      Expr f = Lowering.read(text);
      Expr image = Laplace.of(f, T, S).result().orElseThrow(() -> new AssertionError(text));
      assertEquals(transformed(f, 3), RealValue.of(image, s -> 3), 1e-5, text);
    }
  }

  @Test
  void repeatedDelaysAndSquareRootsAreInverted() {
    for (String text :
        List.of(
            "tanh(s)/s^2",
            "coth(s/2)/(s^2 + pi^2)",
            "1/(s*cosh(s/2))",
            "exp(-3*s)/((s + 1)*(1 - exp(-s)/2))",
            " 1/(s*(exp(s) - 1))",
            "1/(sqrt(s) + 2)^2",
            "exp(-sqrt(s))/(s*(sqrt(s) + 3))",
            "exp(-sqrt(s + 1))/s",
            "sqrt(s + 1)/s",
            "sqrt(s)/(s + 2)",
            "sqrt(s + 3) - sqrt(s + 1)",
            "1/(s + sqrt(s^2 + 4))",
            "1/(sqrt(s)*sqrt(s + 2))",
            "s/(s + 1)^(5/2)")) {
      Expr image = Lowering.read(text);
      Expr f = InverseLaplace.of(image, S, T).result().orElseThrow(() -> new AssertionError(text));
      assertEquals(RealValue.of(image, s -> 2), transformed(f, 2), 1e-5, text);
    }
  }

  @Test
  void aPowerOfANumberIsADelay() {
    assertPair("step(t - ln(3))", "3^(-s)/s");
  }

  @Test
  void growthRestrictsTheVariable() {
    var found = (Outcome.Solved<Expr>) Laplace.of(Lowering.read("exp(2*t) + exp(3*t)"), T, S);
    assertEquals(List.of(Lowering.read("s > 3")), found.conditions());
  }

  @Test
  void anImpulseIsNotDropped() {
    assertInstanceOf(Outcome.Unsolved.class, InverseLaplace.of(Lowering.read("s/(s + 1)"), S, T));
  }
}
