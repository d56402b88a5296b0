package org.odekit.symbolic.internal.ode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.eval.ZeroTest;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Lowering;

class HigherOrderTest {
  private static final Sym X = Sym.real("x");

  private static Outcome<List<Branch>> solve(String problem) {
    return DsolveTest.solve(problem);
  }

  private static List<Branch> branches(String problem) {
    return solve(problem).result().orElseThrow(() -> new AssertionError(problem));
  }

  private static Expr formula(Branch branch) {
    return branch.equations().get(0).right();
  }

  private static void assertSolution(String problem, String expected) {
    List<Branch> found = branches(problem);
    assertEquals(1, found.size(), problem);
    assertEquals(
        ZeroTest.Verdict.ZERO,
        new ZeroTest(List.of(), found.get(0).conditions())
            .compare(formula(found.get(0)), Lowering.read(expected, X)),
        problem + ": " + Print.plain(formula(found.get(0))));
  }

  private static List<String> needs(Branch branch) {
    return branch.conditions().stream().map(Print::plain).toList();
  }

  @Test
  void cauchyEulerIsRealOnTheSideOfItsConditions() {
    assertSolution("x^2*y'' + x*y' + 4*y = 0; y(-1) = 1; y'(-1) = 0", "cos(2*ln(-x))");
    assertSolution("(x + 2)^2*y'' = 2*y; y(0) = 4; y'(0) = 4", "(x + 2)^2");
  }

  @Test
  void nonlinearEquationsLoseAnOrder() {
    assertSolution("y'' = 6*y^2; y(0) = 1; y'(0) = 2", "1/(1 - x)^2");
    assertSolution("y*y'' + y'^2 = 0; y(0) = 1; y(1) = 3", "sqrt(8*x + 1)");
    assertSolution("y'' = 1 - y'^2; y(0) = 0; y'(0) = 0", "ln(cosh(x))");
    assertSolution("y*y'' = y'^2 + 6*x*y^2; y(0) = 2; y'(0) = 0", "2*exp(x^3)");
  }

  @Test
  void aStartAtATurningPointMovesAndOneAtAnEquilibriumRests() {
    assertSolution("y'' = 4/y^3; y(0) = 1; y'(0) = 0", "sqrt(4*x^2 + 1)");
    assertSolution("y'' + sin(y) = 0; y(0) = 0; y'(0) = 0", "0");
    assertTrue(solve("y'' + sin(y) = 0; y(0) = 1; y'(0) = 0").result().isEmpty());
  }

  @Test
  void eachFactorGivesItsOwnFamily() {
    List<String> found =
        branches("(y' - 2*x)*(y'' - 1) = 0").stream().map(b -> Print.plain(formula(b))).toList();
    assertEquals(2, found.size());
    assertTrue(found.get(0).contains("C2") && !found.get(1).contains("C2"), found.toString());
  }

  @Test
  void bothSignsOfADiscriminantAreGiven() {
    List<Branch> cases = branches("y'' + c*y' + y = 0");
    assertEquals(List.of(false, true), cases.stream().map(b -> formula(b).has(Fn.COS)).toList());
    assertEquals(
        List.of(1.0, 0.0),
        cases.stream().map(b -> RealValue.of(b.conditions().get(0), c -> 3)).toList());
  }

  @Test
  void coincidingRatesAreNamedAsConditions() {
    for (String problem :
        List.of(
            "y'' - (a + b)*y' + a*b*y = 0", "y'' + a^2*y = sin(b*x)", "u' = -a*u; v' = u - b*v")) {
      assertTrue(
          branches(problem).get(0).conditions().stream()
              .anyMatch(c -> RealValue.of(c, s -> 2) == 0),
          problem);
    }
    // r^3 - 3*r + 2 has a double root.
    Branch cubic = branches("u' = v; v' = w; w' = 3*v - a*u").get(0);
    assertTrue(
        cubic.conditions().stream().anyMatch(c -> RealValue.of(c, s -> 2) == 0),
        needs(cubic).toString());
  }

  @Test
  void boundaryProblemsHaveOneSolutionManyOrNone() {
    assertSolution("y'' = y; y(0) = 1; y'(1) + y(1) = 0", "exp(-x)");
    assertEquals(
        "C1*sin(2*x)", Print.plain(formula(branches("y'' + 4*y = 0; y(0) = 0; y(pi) = 0").get(0))));
    assertTrue(
        solve("y'' + 4*y = 0; y(0) = 0; y(pi) = 1") instanceof Outcome.Unsolved<?> none
            && none.reason().startsWith("there is no solution"));
    assertTrue(solve("y'' = 1/x^2; y(-1) = 0; y(1) = 0").result().isEmpty());
    assertEquals(List.of("a = b"), needs(branches("y'' = 0; y'(0) = a; y'(1) = b").get(0)));
  }

  @Test
  void conditionsAtInfinityAndAtSingularPointsKeepTheFiniteSolution() {
    assertSolution("y'' = 4*y; y(0) = 3; y(inf) = 0", "3*exp(-2*x)");
    assertSolution("y'' + 2*x*y' = 0; y(0) = 0; y(inf) = 1", "erf(x)");
    assertSolution("x*y'' + 2*y' = x*y; y'(0) = 0; y(1) = 1", "sinh(x)/(x*sinh(1))");
  }

  @Test
  void eigenfunctionsComeWithTheirCharacteristicEquation() {
    List<Branch> found = branches("y'' + k^2*y = 0; y'(0) = 0; y(1) = 0");
    assertEquals("C1*cos(k*x)", Print.plain(formula(found.get(0))));
    assertEquals(List.of("cos(k) = 0"), needs(found.get(0)));
    assertEquals(ZERO, formula(found.get(1)));
  }

  @Test
  void piecesJoinWithoutJumps() {
    assertSolution("y'' + y = step(x - 1); y(0) = 0; y'(0) = 0", "step(x - 1)*(1 - cos(x - 1))");
    assertSolution("y' = abs(x)*y; y(1) = 1", "exp((x*abs(x) - 1)/2)");
    assertSolution("y' = min(x, 1); y(2) = 0", "if(x < 1, x^2/2 - 3/2, x - 2)");
    assertSolution("y'' = step(x - 1); y(0) = 0; y(2) = 0", "step(x - 1)*(x - 1)^2/2 - x/4");
    assertTrue(solve("y' = 1 - step(y - 1); y(0) = 0").result().isEmpty());
  }

  @Test
  void systemsSplitIntoBlocksOrLoseAnUnknown() {
    assertSolution("w' = u*v; u' = v; v' = -u; w(0) = 0; u(0) = 0; v(0) = 1", "sin(x)^2/2");
    assertSolution("u' = v; v' = 2*u/x^2; u(1) = 1; v(1) = 2", "x^2");
  }

  @Test
  void formulasDoNotOverflowOnTheWayToAFiniteValue() {
    assertEquals(
        5, RealValue.of(formula(branches("y' = r*y*(1 - y/5); y(0) = 1").get(0)), s -> 100), 1e-12);
    assertEquals(
        1,
        RealValue.of(formula(branches("y'' = y; y(900) = 1; y'(900) = -1").get(0)), s -> 900),
        1e-12);
  }

  @Test
  void anEquationIsRecognisedInARationalFunctionOfX() {
    // Bessel's equation of order 1/3 in x + 1/x, and Gauss's in x^2*(3 - 2*x).
    Expr t = Lowering.read("x + 1/x", X);
    assertSolvesLike(t, div(ONE, t), sub(ONE, div(ONE, mul(9, pow(t, 2)))), Fn.BESSELJ);
    Expr z = Lowering.read("x^2*(3 - 2*x)", X);
    Expr ends = mul(z, sub(ONE, z));
    assertSolvesLike(
        z, div(sub(num(2, 7), mul(num(8, 5), z)), ends), div(num(-2, 25), ends), Fn.HYP2F1);
  }

  /** The equation y'' + p*y' + q*y = 0 in t, written in x, must be solved by the function. */
  private static void assertSolvesLike(Expr t, Expr p, Expr q, Fn function) {
    Expr speed = Derivative.of(t, X);
    Expr drift = Algebra.cancel(sub(mul(p, speed), div(Derivative.of(speed, X), speed)));
    String problem =
        "y'' + (%s)*y' + (%s)*y = 0"
            .formatted(Print.plain(drift), Print.plain(Algebra.cancel(mul(q, pow(speed, 2)))));
    assertTrue(formula(branches(problem).get(0)).has(function), problem);
  }

  @Test
  void aSimpleForcingNeedsNoIntegralOfSpecialFunctions() {
    Expr general = formula(branches("y'' + x*y' + y/3 = 7*x^2").get(0));
    Expr particular = general.substitute(Map.of(Sym.real("C1"), ZERO, Sym.real("C2"), ZERO));
    assertEquals(Lowering.read("3*x^2 - 18", X), Algebra.expand(particular));
  }

  @Test
  void apparentSingularPointsAreRemoved() {
    // The equations for the derivative of a Bessel function, and for Ai' + Ai.
    Expr bessel =
        formula(
            branches("x^2*(x^2 - 1/9)*y'' + x*(x^2 - 1/3)*y' + ((x^2 - 1/9)^2 - x^2 - 1/9)*y = 0")
                .get(0));
    assertProportional(Derivative.of(Lowering.read("besselj(1/3, x)", X), X), bessel);
    Expr airy = formula(branches("(x - 1)*y'' - y' - (x^2 - x - 1)*y = 0").get(0));
    assertProportional(Lowering.read("airyaiprime(x) + airyai(x)", X), airy);
  }

  private static void assertProportional(Expr expected, Expr general) {
    Expr first = Derivative.of(general, Sym.real("C1"));
    assertEquals(
        RealValue.of(div(first, expected), x -> 0.5),
        RealValue.of(div(first, expected), x -> 2),
        1e-9,
        general::toString);
  }
}
