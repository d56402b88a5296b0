package org.odekit.numeric.internal.ivp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.odekit.numeric.internal.ivp.Sketch.assertClose;
import static org.odekit.numeric.internal.ivp.Sketch.assertEnds;
import static org.odekit.numeric.internal.ivp.Sketch.curve;
import static org.odekit.numeric.internal.ivp.Sketch.first;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.odekit.numeric.internal.ivp.system.Ending;
import org.odekit.numeric.internal.ivp.system.Tolerance;

class SmoothProblemsTest {
  @Test
  void keepsItsDigitsAtEveryScaleAndAfterAnyDecay() {
    Trajectory run =
        new Sketch("a' = -a", "b' = -1e15*b^2", "c' = a - c/2").solve(300, 1e12, 1e-15, 0);
    assertClose(1e12 * Math.exp(-300), run.state(300)[0]);
    assertClose(1e-15 / 301, run.state(300)[1]);
    assertClose(2e12 * Math.exp(-150), run.state(300)[2]);
    assertClose(1e-3, run.state(1e-15)[2]);
  }

  @Test
  void startsStatesThatLeaveZeroSlowly() {
    assertClose(1.0 / 13, new Sketch("y' = t^12").solve(1, 0).state(1)[0]);
    assertClose(1.0 / 13, new Sketch("y' = max(0, t - 7)^12").solve(8, 0).state(8)[0]);
    // A decay chain whose time scales lie twenty decades apart.
    Trajectory chain =
        new Sketch("a' = -1e-17*a", "b' = 1e-17*a - 1e-7*b", "c' = 1e-7*b - 1e3*c")
            .solve(1e18, 1, 0, 0);
    assertClose(1e-30 * (1e-3 + Math.expm1(-1e-3)), chain.state(1e-6)[2]);
    assertClose(1e-20 * Math.exp(-10), chain.state(1e18)[2]);
    assertClose(2.0 / 3, new Sketch("y' = sqrt(t)").solve(1, 0).state(1)[0]);
  }

  @Test
  void aPowerOfADifferenceKeepsItsDigits() {
    assertClose(
        Math.pow(501, -0.2), new Sketch("u' = -(u - 300)^6").solve(100, 301).state(100)[0] - 300);
  }

  @Test
  void isNotHeldUpByRoundingInARate() {
    Trajectory run = new Sketch("y' = 1 - exp(y)", "z' = sin(t)^2 + cos(t)^2 - 1").solve(200, 1, 0);
    assertClose(0, run.state(200)[0]);
    assertClose(0, run.state(200)[1]);
    assertTrue(run.effort().steps() < 2000, run.effort().toString());
  }

  @Test
  void switchesToTheStiffMethodOnlyWhereThatPays() {
    Trajectory stiff = new Sketch("y' = -1e9*(y - sin(t)) + cos(t)").solve(20, 1);
    for (double t = 0.3; t < 20; t += 0.77) {
      assertEquals(Math.sin(t), stiff.state(t)[0], 1e-8);
    }
    assertTrue(stiff.effort().steps() < 3000, stiff.effort().toString());
    Trajectory wave = new Sketch("x' = v", "v' = -x").solve(1000, 1, 0);
    assertClose(Math.cos(1000), wave.state(1000)[0]);
    assertEquals(0, wave.effort().stiffSteps());
  }

  @Test
  void followsRelaxationJumpsTooQuickForTheClock() {
    // The first jump comes after (3/2 - ln 2) mu, as mu grows without bound.
    Trajectory run = new Sketch("x' = v", "v' = 1e9*(1 - x^2)*v - x").solve(1e9, 2, 0);
    assertEnds(Ending.Kind.COMPLETE, 1e9, run);
    assertClose(1e9 * (1.5 - Math.log(2)), first(run, "x < 0"));
  }

  @Test
  void solvesALongStiffChainWithItsSparsity() {
    int size = 150;
    String[] equations = new String[size];
    double[] start = new double[size];
    for (int i = 0; i < size; i++) {
      String neighbours = (i > 0 ? " + u" + (i - 1) : "") + (i + 1 < size ? " + u" + (i + 1) : "");
      equations[i] = "u" + i + "' = 1e4*(-2*u" + i + neighbours + ")";
      start[i] = Math.sin(Math.PI * (i + 1) / (size + 1));
    }
    Trajectory run = new Sketch(equations).solve(1, start);
    double rate = 2e4 * (1 - Math.cos(Math.PI / (size + 1)));
    assertClose(start[40] * Math.exp(-rate), run.state(1)[40]);
    assertTrue(run.effort().steps() < 400, run.effort().toString());
  }

  @Test
  void doesNotStepOverNarrowPulses() {
    double area = Math.sqrt(Math.PI) / 1000;
    assertClose(1 + area, new Sketch("y' = exp(-1e6*(t - 500)^2)").solve(999, 1).state(999)[0]);
    assertClose(
        1 + area, new Sketch("x' = 2", "y' = 2*exp(-1e6*(x - 7)^2)").solve(99, 0, 1).state(99)[1]);
    assertClose(
        1.02,
        new Sketch("y' = tanh(1e5*(t - 3)) - tanh(1e5*(t - 3.01))").solve(77, 1).state(77)[0]);
    assertClose(3, new Sketch("y' = 1e4*sech(1e4*(t - 3))^2").solve(77, 1).state(77)[0]);
  }

  @Test
  void whatCannotGoNegativeDoesNot() {
    Sketch uptake = new Sketch("s' = -s/(0.001 + s)");
    Tolerance loose = new Tolerance(OptionalDouble.of(1e-3), OptionalDouble.of(1e-2));
    Trajectory rough =
        new InitialValueSolver(uptake.dynamics(), loose)
            .solve(0, 30, new double[] {10}, new double[0]);
    assertTrue(curve(rough, "s").minimum().value() >= -1e-15);
    assertClose(0, uptake.solve(30, 10).state(30)[0]);
    assertEquals(Double.NaN, first(uptake.solve(30, 10), "s = 0"));
  }

  @Test
  void aTankRunsDryAndStaysSo() {
    Trajectory run = new Sketch("h' = -sqrt(h)").solve(20, 9);
    assertClose(6, first(run, "h = 0"));
    assertEquals(0, run.state(15)[0]);
    assertClose(5, new Sketch("h' = -sqrt(h - 5)").solve(20, 9).state(20)[0]);
    assertClose(1, new Sketch("y' = sqrt(1 - y^2)").solve(20, 0).state(20)[0]);
  }

  @Test
  void startsFromASingularCentre() {
    Trajectory run = new Sketch("y' = v", "v' = -2*v/t - y").solve(4, 1, 0);
    assertClose(Math.sin(3) / 3, run.state(3)[0]);
    assertClose(2, new Sketch("y' = 1/sqrt(t)").solve(1, 0).state(1)[0]);
    assertEnds(Ending.Kind.UNDEFINED, 0, new Sketch("y' = 1/t").solve(1, 0));
  }

  @Test
  void namesEachFailureAndKeepsThePartBefore() {
    Trajectory blowUp = new Sketch("x' = 1", "y' = y^2").solve(3, 0, 1);
    assertEnds(Ending.Kind.UNBOUNDED, 1, blowUp);
    assertEquals(1, blowUp.ending().index());
    assertClose(10, blowUp.state(0.9)[1]);
    assertTrue(blowUp.to() < 1);
    assertEnds(Ending.Kind.UNBOUNDED, 1, new Sketch("y' = exp(y)").solve(3, 0));
    assertEnds(Ending.Kind.UNBOUNDED, Math.PI / 2, new Sketch("y' = tan(t)").solve(3, 0));
    assertEnds(Ending.Kind.UNBOUNDED, 2, new Sketch("y' = 1/(t - 2)^2").solve(5, 0));
    assertClose(
        Math.PI / Math.sqrt(8), first(new Sketch("r' = v", "v' = -1/r^2").solve(3, 1, 0), "r = 0"));
    assertEnds(Ending.Kind.INFINITE_SLOPE, 0.5, new Sketch("y' = -1/y").solve(3, 1));
    assertEnds(
        Ending.Kind.INFINITE_SLOPE, Math.cbrt(2), new Sketch("y' = t^2/(1 - y^2)").solve(3, 0));
    assertEnds(Ending.Kind.UNDEFINED, 1, new Sketch("y' = sqrt(1 - t)").solve(3, 0));
    assertEnds(
        Ending.Kind.UNDEFINED, 2, new Sketch("x' = -1", "y' = sqrt(x - 500)").solve(3, 502, 0));
    assertEquals(Ending.Kind.OVERFLOW, new Sketch("y' = y").solve(1000, 1).ending().kind());
  }

  @Test
  void solvesBothWaysFromALaterStart() {
    InitialValueSolver solver =
        new InitialValueSolver(new Sketch("y' = -t*y^2").dynamics(), Tolerance.DEFAULT);
    Trajectory run = solver.solveAround(0, 2, 4, new double[] {0.4}, new double[0]);
    assertClose(2, run.state(0)[0]);
    assertClose(0.2, run.state(3)[0]);
    Ending failed = solver.solveAround(0, 2, 4, new double[] {2.0 / 3}, new double[0]).beginning();
    assertEquals(Ending.Kind.UNBOUNDED, failed.kind());
    assertClose(1, failed.at());
  }

  @Test
  void tellsTouchesFromAsymptotes() {
    assertEquals(1.5 * Math.PI, first(new Sketch("y' = cos(t)").solve(20, 1), "y = 0"), 1e-7);
    assertEquals(Double.NaN, first(new Sketch("y' = y*(1 - y)").solve(5000, 0.1), "y = 1"));
    assertEquals(Double.NaN, first(new Sketch("y' = -y").solve(5000, 1), "y <= 0"));
  }
}
