package org.odekit.symbolic.internal.ode.first;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeReader;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.ode.SideConditions;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;
import org.odekit.symbolic.internal.ode.solver.Dsolve;
import org.odekit.symbolic.internal.ode.solver.SmoothSolver;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.outcome.Step;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Parser;
import org.odekit.symbolic.internal.syntax.Syntax;

class FirstOrderTest {
  private static final Sym X = Sym.real("x");
  private static final Sym Y = Sym.real("y");

  private static Outcome<List<Branch>> outcome(String problem) {
    List<Syntax> texts = Stream.of(problem.split(";")).map(Parser::parse).toList();
    OdeReader reader = new OdeReader(texts, Optional.of("x"), Sym::positive);
    texts.forEach(reader::read);
    return Dsolve.solve(reader.system(), reader.conditions());
  }

  private static Outcome.Solved<List<Branch>> solved(String problem) {
    if (outcome(problem) instanceof Outcome.Solved<List<Branch>> found) {
      return found;
    }
    throw new AssertionError("unsolved: " + problem);
  }

  private static List<String> printed(String problem) {
    return solved(problem).value().stream()
        .map(branch -> branch.equations().get(0))
        .map(equation -> Print.plain(equation.left()) + " = " + Print.plain(equation.right()))
        .toList();
  }

  private static double at(Expr value, double x, double y) {
    return RealValue.of(value, symbol -> symbol.equals(X) ? x : y);
  }

  /** Runge and Kutta's classical method, which shares nothing with the methods under test. */
  private static double integrated(Expr f, double from, double start, double to) {
    int steps = 100;
    double h = (to - from) / steps;
    double y = start;
    for (int i = 0; i < steps; i++) {
      double x = from + i * h;
      double a = at(f, x, y);
      double b = at(f, x + h / 2, y + h * a / 2);
      double c = at(f, x + h / 2, y + h * b / 2);
      y += h * (a + 2 * b + 2 * c + at(f, x + h, y + h * c)) / 6;
    }
    return y;
  }

  /** The point that numerical integration reaches must lie on the solution, and one beside not. */
  private static String assertFollows(String slope, double x0, double y0) {
    String problem = "y' = " + slope + "; y(" + x0 + ") = " + y0;
    Outcome.Solved<List<Branch>> found = solved(problem);
    assertEquals(1, found.value().size(), problem);
    Branch.Equation solution = found.value().get(0).equations().get(0);
    Expr gap = sub(solution.left(), solution.right());
    double x = x0 + 0.02;
    double y = integrated(Lowering.read(slope, X, Y), x0, y0, x);
    double beside = Math.abs(at(gap, x, y + 1e-3));
    assertTrue(Math.abs(at(gap, x, y)) < 1e-4 * beside, problem + " gave " + solution);
    return found.method();
  }

  @ParameterizedTest
  @CsvSource({
    "linear, y*cos(x) + sin(2*x)",
    "linear, 2 + 2*cos(x) + y/sin(x)",
    "separable, x*2^(x - y)",
    "separable, sqrt((y + 3)/(x + 5))",
    "separable, sin(x + y) - sin(x - y)",
    "Bernoulli, y/x + x^2*sqrt(y)",
    "exact, -(y*exp(x) + 2*x)/(exp(x) + 5*y^4)",
    "homogeneous, (y + sqrt(4*x^2 + y^2))/x",
    "linear argument, (3*x + 2*y + 1)^2",
    "linear coefficients, (x + 4*y - 7)/(2*x + 3*y + 1)",
    "integrating factor, -(y^3 + x*y + y + 1)/(3*y^2 + x)",
    "isobaric, y*(1 + x^3*y)/(x*(2 + 5*x^3*y))",
    "Riccati, y^2 - 4*x^2 + 2",
    "Riccati, y^2 + 3*x",
    "Chini, exp(-2*x)*y^3 + exp(x) + y",
    "almost linear, (x - tan(y))*cos(y)^2*2*x",
    "variables exchanged, 1/(x^2 + 2*y)",
    "substitution, y/x + x*sin(x)*sqrt(1 + y^2/x^2)",
    "integrating factor, -y*(2 + 3*x + 3*x*y^2)/(x*(5 + 5*x + 7*x*y^2))",
    "Abel, 2*y^3 + 5*x*y^2"
  })
  void eachClassIsRecognisedAndFollowsTheNumericalSolution(String method, String slope) {
    assertEquals(method, assertFollows(slope, 1.5, 0.5), slope);
  }

  @Test
  void randomEquationsAreRightInEveryQuadrant() {
    List<String> families =
        List.of(
            "A*y + B*y^2 + C",
            "A*y + B*x*y^3",
            "(A*x + B*y + C)/(9*x + y + 1/8)",
            "(y + A*sqrt(x^2 + y^2))/x",
            "A*y^2 + B*y/x + C/x^2",
            "A*x*cos(y)^2 + B*cos(y)^2");
    Random random = new Random(5);
    for (int round = 0; round < 4; round++) {
      for (String family : families) {
        String slope = family;
        for (String name : List.of("A", "B", "C")) {
          slope = slope.replace(name, "(" + (random.nextInt(5) - 2) + ")");
        }
        assertFollows(slope, round % 2 == 0 ? 1 : -1.5, round < 2 ? 0.5 : -2);
      }
    }
  }

  @Test
  void aSymmetryGivesAnIntegratingFactor() {
    SlopeField slope =
        SlopeField.of(Lowering.read("(y + x*(x^2 + y^2))/(x - y*(x^2 + y^2))", X, Y), Y, X);
    OdeContext work = new OdeContext(new SmoothSolver(), List.of(slope.f()), SideConditions.NONE);
    Expr integral = new LieSymmetry().firstIntegral(slope, work).orElseThrow();
    assertEquals(at(integral, 0.5, 2), at(integral, 0.7, integrated(slope.f(), 0.5, 2, 0.7)), 1e-6);
    assertNotEquals(at(integral, 0.5, 2), at(integral, 0.5, 2.1), 1e-3);
  }

  @Test
  void modelsGetTheirTextbookForms() {
    assertEquals(List.of("y = sqrt(g/c)*tanh(sqrt(c*g)*x)"), printed("y' = g - c*y^2; y(0) = 0"));
    assertEquals(List.of("y = a/(1 - a*x)"), printed("y' = y^2; y(0) = a"));
    assertEquals(List.of("y = lambertw(2*exp(2 - x))"), printed("y' = -y/(1 + y); y(0) = 2"));
  }

  @Test
  void aDrainingTankKeepsItsRange() {
    Branch tank = solved("y' = -sqrt(y); y(0) = 4").value().get(0);
    assertEquals(1, at(tank.equations().get(0).right(), 2, 0), 1e-15);
    assertTrue(tank.conditions().stream().allMatch(c -> at(c, 3.9, 0) == 1));
    assertTrue(tank.conditions().stream().anyMatch(c -> at(c, 4.1, 0) == 0));
  }

  @Test
  void theStartChoosesTheTurnOfAnAngle() {
    assertFollows("sin(y)", 0, 20);
    assertFollows("x/cos(y)", 1, -3);
  }

  @Test
  void anAngleDoesNotJumpWhereItsTangentIsInfinite() {
    Expr f = Lowering.read("3*sin(x + y) + 2", X, Y);
    Branch.Equation solution =
        solved("y' = 3*sin(x + y) + 2; y(0) = 2").value().get(0).equations().get(0);
    assertEquals(0, at(sub(solution.left(), solution.right()), 1, integrated(f, 0, 2, 1)), 1e-6);
  }

  @Test
  void anAssumedSignChoosesTheCaseOfAnIntegral() {
    Expr f = Lowering.read("y*(1 - y) - h", Y);
    OdeSystem harvest = new OdeSystem(X, List.of(Y), List.of(sub(Y.primed(1), f)));
    SideConditions start = SideConditions.initial(ZERO, Map.of(Y, ONE));
    for (Expr h : List.of(num(1, 8), HALF)) {
      Expr assumed = Lowering.read(h.equals(HALF) ? "4*h > 1" : "4*h < 1");
      Branch found = Dsolve.solve(harvest, start, List.of(assumed)).result().orElseThrow().get(0);
      Map<Expr, Expr> value = Map.of(Sym.positive("h"), h);
      assertEquals(
          integrated(f.substitute(value), 0, 1, 1),
          at(found.equations().get(0).right().substitute(value), 1, 0),
          1e-8);
      assertTrue(found.conditions().stream().allMatch(c -> at(c.substitute(value), 1, 0) == 1));
    }
  }

  @Test
  void equilibriaAndEnvelopesAreListed() {
    assertTrue(printed("y' = x*(y - 3)^2").contains("y = 3"));
    assertEquals(List.of("y = C1*x - C1^2", "y = x^2/4"), printed("y = x*y' - y'^2"));
    assertTrue(printed("y = x*y' + sqrt(4 + y'^2)").contains("y = 2*sqrt(1 - x^2)"));
    assertEquals(List.of("y = (2*x + C1)^2/4", "y = 0"), printed("y'^2 = 4*y"));
  }

  @Test
  void eachSlopeOfAnImplicitEquationGivesASolution() {
    assertEquals(Set.of("y = x^2", "y = -x^2"), Set.copyOf(printed("y'^2 = 4*x^2; y(0) = 0")));
  }

  @Test
  void aCurveThatTurnsBackIsOneFamily() {
    assertEquals(List.of("y = 4/(x + C1)^2", "y = 0"), printed("y'^2 = y^3"));
  }

  @Test
  void anIntegralWithNoClosedFormSurvivesASubstitution() {
    assertFollows("y + exp(sin(x))*y^2", 0, 1);
  }

  @Test
  void aFarSwitchIsNotOverlooked() {
    assertTrue(outcome("y' = (x + y)^2 + y^3*step(y - 1000)").result().isEmpty());
  }

  @Test
  void anEquationWithNoClosedFormIsRefusedInFewSteps() {
    for (String slope : List.of("y^3 + sin(x)", "sin(x*y) + y", "exp(-y)*x + y")) {
      long before = Budget.spent();
      assertTrue(outcome("y' = " + slope + "; y(0) = 1").result().isEmpty(), slope);
      assertTrue(Budget.spent() - before < 1_000_000, slope + ": " + (Budget.spent() - before));
    }
  }

  @Test
  void theStepsNameTheSubstitutionAndTheFactor() {
    List<String> steps = solved("y' = y + x*y^3").steps().stream().map(Step::text).toList();
    assertEquals("This is Bernoulli's equation", steps.get(0));
    assertTrue(steps.indexOf("Take the new unknown") < steps.indexOf("Its integrating factor is"));
  }
}
