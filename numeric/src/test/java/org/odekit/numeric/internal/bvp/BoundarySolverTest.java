package org.odekit.numeric.internal.bvp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.odekit.numeric.internal.ivp.Sketch.assertClose;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.odekit.numeric.internal.bvp.BoundaryResult.Kind;
import org.odekit.numeric.internal.ivp.Sketch;
import org.odekit.numeric.internal.ivp.system.Tolerance;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

class BoundarySolverTest {
  private static final Pattern READING = Pattern.compile("(\\w+)\\[([^]]+)]");

  /** Each condition is a residual in which {@code y[1]} is y at 1. */
  private static BoundarySolver solver(
      Sketch sketch, Map<Sym, Expr> guesses, String... conditions) {
    List<BoundaryCondition> all = new ArrayList<>();
    for (String condition : conditions) {
      List<BoundaryCondition.Reading> readings = new ArrayList<>();
      String residual =
          READING
              .matcher(condition)
              .replaceAll(
                  match -> {
                    String name = "reading" + readings.size();
                    readings.add(
                        new BoundaryCondition.Reading(
                            Sym.real(name),
                            Sketch.read(match.group(1)),
                            Sketch.read(match.group(2))));
                    return name;
                  });
      all.add(new BoundaryCondition(Sketch.read(residual), readings));
    }
    return new BoundarySolver(sketch.dynamics(), all, guesses, Tolerance.DEFAULT);
  }

  private static BoundaryResult solve(String curvature, double to, String... conditions) {
    return solver(new Sketch("y' = v", "v' = " + curvature), Map.of(), conditions)
        .solve(0, to, new double[0]);
  }

  private static double[] at(double x, BoundaryResult result) {
    assertEquals(Kind.SOLVED, result.kind());
    return result.trajectory().orElseThrow().state(x);
  }

  private static double eigenvalue(String curvature, double to, int n, String... conditions) {
    return solver(new Sketch("y' = v", "v' = " + curvature).with("k", 1), Map.of(), conditions)
        .eigenvalue(0, to, new double[] {1}, Sym.real("k"), n)
        .orElse(Double.NaN);
  }

  @Test
  void takesConditionsAtAnyPoints() {
    assertClose(Math.sin(3) / Math.sin(1), at(3, solve("-y", 3, "y[0]", "y[1] - 1"))[0]);
    assertClose(
        -0.5, at(0, solve("y + cos(t)", 2 * Math.PI, "y[0] - y[2*pi]", "v[0] - v[2*pi]"))[0]);
    assertClose(1 / Math.sinh(1), at(0, solve("y - 2*v/t", 1, "v[0]", "y[1] - 1"))[0]);
    assertClose(1, at(0.3, solve("y - 1", 1, "v[0]", "v[1]"))[0]);
  }

  @Test
  void resolvesThinLayersAndKeepsTheDigitsOfSmallValues() {
    assertClose(1 - Math.exp(-1), at(1e-8, solve("-1e8*v", 1, "y[0]", "y[1] - 1"))[0]);
    assertClose(1 / Math.cosh(40), at(1, solve("1600*y", 1, "y[0] - 1", "v[1]"))[0]);
    assertClose(Math.tanh(1), at(0.5001, solve("-2e4*y*v", 1, "y[0] + 1", "y[0.5]"))[0]);
    // An inner layer: erf(1) at one width from the middle.
    assertClose(
        0.8427007929497149, at(0.401, solve("-2e6*(t - 0.4)*v", 1, "y[0] + 1", "y[1] - 1"))[0]);
  }

  @Test
  void seesJumpsAndPulsesInTheLoad() {
    assertClose(
        -0.5 * 0.001 * 0.001 - 0.699 * 0.001,
        at(0, solve("if(t > 0.3 and t < 0.301, 1, 0)", 1, "v[0]", "y[1]"))[0]);
    assertClose(
        Math.sqrt(Math.PI) * 1e-4, at(1, solve("exp(-1e8*(t - 0.37)^2)", 1, "v[0]", "y[0]"))[1]);
    // Level until y = 0 at t = 1/2, with slope 1 there, and a parabola after.
    assertClose(1, at(0, solve("if(y > 0, 2, 0)", 1, "y[0] + 0.5", "y[1] - 0.75"))[1]);
  }

  @Test
  void theGuessPicksAmongSolutions() {
    // y = 2 ln(cosh(c)/cosh(c (2t - 1))) with cosh(c) = sqrt(8) c.
    Sketch bratu = new Sketch("y' = v", "v' = -exp(y)");
    for (String guess : List.of("0", "16*t*(1 - t)")) {
      double top =
          at(
              0.5,
              solver(bratu, Map.of(Sym.real("y"), Sketch.read(guess)), "y[0]", "y[1]")
                  .solve(0, 1, new double[0]))[0];
      assertEquals(guess.equals("0"), top < 1);
      assertClose(Math.exp(top / 2), Math.cosh(Math.exp(top / 2) / Math.sqrt(8)));
    }
  }

  @Test
  void solvesHardNonlinearProblemsFromAStraightLine() {
    // Troesch's problem keeps v^2 - 2 cosh(12 y) constant.
    BoundaryResult troesch = solve("12*sinh(12*y)", 1, "y[0]", "y[1] - 1");
    assertClose(Math.sqrt(2 * Math.cosh(12) - 2), at(1, troesch)[1]);
    // Uptake that saturates: the whole first integral is spent before the far wall.
    assertClose(
        Math.sqrt(200 * (1 - Math.log(1001) / 1000)),
        at(1, solve("100*y/(0.001 + y)", 1, "v[0]", "y[1] - 1"))[1]);
    Sketch blasius = new Sketch("f' = g", "g' = h", "h' = -f*h/2");
    assertClose(
        0.332057336215,
        at(0, solver(blasius, Map.of(), "f[0]", "g[0]", "g[20] - 1").solve(0, 20, new double[0]))[
            2]);
  }

  @Test
  void tellsNoSolutionFromMany() {
    assertEquals(Kind.NO_SOLUTION, solve("-y", Math.PI, "y[0]", "y[pi] - 1").kind());
    assertEquals(Kind.MANY_SOLUTIONS, solve("-y", Math.PI, "y[0] - 1", "y[pi] + 1").kind());
    assertEquals(Kind.MANY_SOLUTIONS, solve("-100*y", Math.PI, "y[0]", "y[pi]").kind());
    assertEquals(Kind.NO_SOLUTION, solve("1", 1, "v[0]", "v[1]").kind());
    assertEquals(Kind.MANY_SOLUTIONS, solve("1", 1, "v[0]", "v[1] - 1").kind());
    assertEquals(Kind.NOT_FOUND, solve("-4*exp(y)", 1, "y[0]", "y[1]").kind());
    assertClose(
        Math.sin(1) / Math.sin(3.14159), at(1, solve("-y", 3.14159, "y[0]", "y[3.14159] - 1"))[0]);
  }

  @Test
  void countsEigenvaluesWithoutSkippingAny() {
    assertClose(400, eigenvalue("-k*y", Math.PI, 20, "y[0]", "y[pi]"));
    assertClose(3e9 * Math.PI, eigenvalue("-k^2*y", 1e-9, 3, "y[0]", "y[1e-9]"));
    assertEquals(0, eigenvalue("-k*y", Math.PI, 1, "v[0]", "v[pi]"));
    assertClose(1, eigenvalue("-k*y", Math.PI, 2, "v[0]", "v[pi]"));
    assertClose(-399, eigenvalue("-(k + 400)*y", Math.PI, 1, "y[0]", "y[pi]"));
    assertClose(4, eigenvalue("-k*y", 2 * Math.PI, 3, "y[0] - y[2*pi]", "v[0] - v[2*pi]"));
    // Two far wells: each level of the oscillator comes as a pair that nearly coincides.
    assertClose(3, eigenvalue("((abs(t - 14) - 7)^2 - k)*y", 28, 4, "y[0]", "y[28]"));
    // The square of the first zero of J0.
    assertClose(5.783185962946784, eigenvalue("-k*y - v/t", 1, 1, "v[0]", "y[1]"));
    assertEquals(Double.NaN, eigenvalue("1 - k*y", 1, 1, "y[0]", "y[1]"));
  }
}
