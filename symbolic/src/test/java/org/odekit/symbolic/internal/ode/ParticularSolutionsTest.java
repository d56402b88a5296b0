package org.odekit.symbolic.internal.ode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.calc.Problems;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/**
 * Particular solutions against known curves, and against integration from their own first point.
 */
class ParticularSolutionsTest {
  private static final Sym X = Sym.real("x");
  private static final Sym Y = Sym.real("y");
  private static final int STEPS = 400;

  private static List<Branch> branches(String problem) {
    return DsolveTest.solve(problem).result().orElse(List.of());
  }

  private static Expr formula(Branch branch) {
    return branch.equations().get(0).right();
  }

  private static double at(Expr value, double x) {
    return RealValue.of(value, symbol -> symbol.equals(X) ? x : Double.NaN);
  }

  /** The branches must be these, in any order, at points on both sides of the origin. */
  private static void assertBranches(String problem, String... expected) {
    List<Branch> found = branches(problem);
    assertEquals(expected.length, found.size(), problem);
    for (String text : expected) {
      Expr wanted = Lowering.read(text, X);
      assertTrue(
          found.stream()
              .anyMatch(
                  b ->
                      DoubleStream.of(-0.7, 0.4, 2.3, 4.1)
                          .allMatch(
                              x ->
                                  Math.abs(at(formula(b), x) - at(wanted, x))
                                      < 1e-9 * (1 + Math.abs(at(wanted, x))))),
          problem + ": " + found);
    }
  }

  private static Optional<String> doubt(String problem) {
    return Optional.of(
            new Problems(Duration.ofSeconds(30))
                .dsolve(List.of(problem.split(";")), Optional.of("x"))
                .message())
        .filter(message -> !message.isEmpty());
  }

  @Test
  void aCurveThroughZeroIsNotFoldedBack() {
    Random random = new Random(13);
    List<String> shapes =
        List.of(
            "x - %d",
            "(x - %d)*(x + 2)", "sin(x/%d)", "exp(x) - %d", "(x - %d)*sqrt(x^2 + 1)", "cos(%d*x)");
    for (int round = 0; round < 18; round++) {
      Expr curve =
          mul(
              random.nextBoolean() ? 2 : -3,
              Lowering.read(shapes.get(round % shapes.size()).formatted(1 + random.nextInt(3)), X));
      String start = Print.plain(curve.substitute(X, MINUS_ONE));
      assertBranches(
          "y*y' = "
              + Print.plain(Algebra.expand(mul(curve, Derivative.of(curve, X))))
              + "; y(-1) = "
              + start,
          Print.plain(curve));
    }
  }

  @Test
  void inverseFunctionsAndOddRootsDoNotFoldEither() {
    assertBranches("cos(y)*y' = cos(x); y(0) = 0", "x");
    assertBranches("y^2*y' = x^2; y(1) = 1", "x");
    assertBranches("y*y' = 4*x; y(0) = 0", "2*x", "-2*x");
    assertBranches("y*y' = sin(x); y(0) = 0", "2*sin(x/2)", "-2*sin(x/2)");
  }

  @Test
  void aFoldThatCannotBeOpenedEndsTheRange() {
    assertEndsBetween("2*y*y' = exp(x) - 1; y(1) = sqrt(exp(1) - 2)", 0.5, -1);
    assertEndsBetween("sin(y)*y' = cos(x)/4; y(0) = acos(3/4)", -1.5, -1.7);
  }

  private static void assertEndsBetween(String problem, double inside, double outside) {
    Branch branch = branches(problem).get(0);
    assertTrue(branch.conditions().stream().anyMatch(c -> at(c, outside) == 0), branch::toString);
    assertTrue(branch.conditions().stream().allMatch(c -> at(c, inside) == 1), branch::toString);
  }

  @Test
  void aFormulaThatMeetsTheStartOnlyByNameIsNoAnswer() {
    for (String problem :
        List.of(
            "sin(y)*y' = -x; y(0) = 0",
            "y' = y*ln(x); y(-1) = 1",
            "y' = sqrt(y^2/x^2); y(0) = -1")) {
      assertEquals(List.of(), branches(problem), problem);
    }
  }

  /** y^2 is a parabola, so there is a solution just where that stays positive. */
  @Test
  void aBoundaryProblemIsSolvedOnlyIfTheCurveIsWhole() {
    Random random = new Random(14);
    for (int round = 0; round < 10; round++) {
      int reach = 1 + random.nextInt(3);
      int height = 1 + random.nextInt(4);
      String problem =
          "y*y'' + y'^2 = 1; y(-%d) = %d; y(%d) = %d".formatted(reach, height, reach, height);
      assertEquals(height > reach ? 1 : 0, branches(problem).size(), problem);
    }
  }

  @Test
  void everyAnswerToABoundaryProblemIsReachedByIntegration() {
    Random random = new Random(15);
    List<String> forces =
        List.of(
            "-y'^2",
            "y'^2/y",
            "2*y'^2/y",
            "-y'^2/y",
            "-2*y'/x",
            "1/x",
            "tan(x) - y",
            "y'^3",
            "y'^2 + y'");
    int solved = 0;
    for (int round = 0; round < 40; round++) {
      String force = forces.get(round % forces.size());
      double from = random.nextInt(4) - 1.5;
      double to = from + 1 + random.nextInt(2);
      int last = 2 * random.nextInt(3) - 1;
      String problem = "y'' = %s; y(%s) = 1; y(%s) = %d".formatted(force, from, to, last);
      for (Branch branch : branches(problem)) {
        assertEquals(1, at(formula(branch), from), 1e-9, problem);
        double slope = at(Derivative.of(formula(branch), X), from);
        if (slope != 0
            && Math.abs(slope) + Math.abs(at(Derivative.of(formula(branch), X), to)) < 40) {
          assertEquals(
              last, shot(Lowering.read(force, X, Y, Y.primed(1)), from, slope, to), 1e-3, problem);
          solved++;
        }
      }
    }
    assertTrue(solved >= 15, "solved " + solved);
  }

  /** The end of the classical Runge-Kutta solution of y'' = force that starts at the height 1. */
  private static double shot(Expr force, double from, double slope, double to) {
    double h = (to - from) / STEPS;
    double[] z = {1, slope};
    for (int step = 0; step < STEPS; step++) {
      double[] rate = {0, 0};
      double[] next = z.clone();
      for (double node : new double[] {0, 0.5, 0.5, 1}) {
        double x = from + (step + node) * h;
        double y = z[0] + node * h * rate[0];
        double v = z[1] + node * h * rate[1];
        rate = new double[] {v, RealValue.of(force, s -> s.equals(X) ? x : s.equals(Y) ? y : v)};
        next[0] += (node == 0.5 ? 2 : 1) * h * rate[0] / 6;
        next[1] += (node == 0.5 ? 2 : 1) * h * rate[1] / 6;
      }
      z = next;
    }
    return z[0];
  }

  @Test
  void aSingularityBetweenThePointsLeavesNoAnswer() {
    for (String problem :
        List.of(
            "y'' = y'^2 + 1; y(0) = 0; y(2*pi) = 0",
            "(1 - y^2)*y'' = 2*y*y'^2; y(0) = 0; y(1) = 2",
            "y'' + y = tan(x); y(0) = 0; y(3) = 0",
            "y'' = 1/x; y(-1) = 0; y(1) = 0",
            "y' = -sqrt(y); y(0) = 1; y(4) = 1")) {
      assertEquals(List.of(), branches(problem), problem);
    }
  }

  @Test
  void aConditionAtInfinityFixesTheEnergy() {
    assertBranches("y'' = 2*y^3; y(0) = 1; y(inf) = 0", "1/(x + 1)");
    assertBranches("y'' = y^3 - y; y(0) = 0; y(inf) = 1", "tanh(x/sqrt(2))");
    assertBranches("y'' = sin(y); y(0) = pi; y(inf) = 0", "4*atan(exp(-x))");
    assertBranches("y'' = y - 2*y^3; y'(0) = 0; y(inf) = 0", "0", "sech(x)", "-sech(x)");
  }

  @Test
  void aPendulumMayJustReachTheTop() {
    assertBranches("y'' + 4*sin(y) = 0; y(0) = 0; y'(0) = -4", "pi - 4*atan(exp(2*x))");
  }

  @Test
  void itIsSaidWhereThereMayBeOtherSolutions() {
    assertTrue(doubt("y' = y^(1/3); y(0) = 0").orElseThrow().contains("singular"));
    assertTrue(doubt("y'^2 = 4*y; y(0) = 0").orElseThrow().contains("singular"));
    assertTrue(doubt("y'' = 2*y*y'; y(0) = 0; y(pi) = 0").orElseThrow().contains("nonlinear"));
    assertEquals(Optional.empty(), doubt("y' = y^(1/3); y(0) = 1"));
    assertEquals(Optional.empty(), doubt("y'' = y; y(0) = 0; y(1) = 1"));
  }

  @Test
  void anImpulseMakesTheHighestStateJump() {
    assertBranches(
        "2*y'' + 8*y = 3*dirac(x - 1); y(0) = 0; y'(0) = 0", "3*step(x - 1)*sin(2*x - 2)/4");
    assertBranches("y' + y = x*delta(2*x - 4); y(0) = 1", "exp(-x) + step(x - 2)*exp(2 - x)");
    assertBranches("y' = dirac(x); y(0) = 0", "step(x)");
    assertBranches("y' = dirac(x); y(1) = 0", "step(x) - 1");
    assertBranches("y'' - y = -2*dirac(x); y(-inf) = 0; y(inf) = 0", "exp(-abs(x))");
    assertBranches("y'' = -dirac(x - 1); y(0) = 0; y(4) = 0", "3*x/4 - (x - 1)*step(x - 1)");
  }

  @Test
  void anImpulseWithoutAMeaningIsRefused() {
    for (String problem :
        List.of(
            "y' = y*dirac(x - 1)",
            "y' = dirac(x)^2",
            "y' = dirac(x^2 - 1)",
            "y' = dirac(y)",
            "y' = delta*y + delta(x - 1)",
            "y' = y; y(0) = dirac(x)")) {
      assertThrows(SyntaxException.class, () -> DsolveTest.solve(problem), problem);
    }
  }
}
