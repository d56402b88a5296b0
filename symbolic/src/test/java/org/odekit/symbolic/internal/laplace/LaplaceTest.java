package org.odekit.symbolic.internal.laplace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import org.junit.jupiter.api.Test;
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
