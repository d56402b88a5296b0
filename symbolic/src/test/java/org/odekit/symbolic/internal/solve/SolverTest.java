package org.odekit.symbolic.internal.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.polynomial.PolynomialRoots;
import org.odekit.symbolic.internal.solve.search.RealRoots;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;
import org.odekit.symbolic.internal.syntax.Lowering;

class SolverTest {
  private static final Sym X = Sym.real("x");

  private static void assertRoots(String equation, String... expected) {
    RealRoots found = Solver.solve(Lowering.read(equation, X), X);
    assertTrue(found.complete(), equation);
    assertEquals(expected.length, found.roots().size(), equation + ": " + found);
    for (int i = 0; i < expected.length; i++) {
      Expr root = found.values().get(i);
      assertEquals(
          Sign.ZERO, Signs.compare(root, Lowering.read(expected[i])), equation + ": " + root);
    }
  }

  @Test
  void polynomialRootsAreRealAndAscending() {
    assertRoots("x^3 - 7*x + 6", "-3", "1", "2");
    assertRoots("x^4 - x^2 - 2", "-sqrt(2)", "sqrt(2)");
    assertRoots("(x - 1)^5 + 32", "-1");
    assertRoots("x^6 + x + 5");
    assertRoots("(x^2 - 1)/(x - 1)", "-1");
    assertRoots("x^2 - a*x - b", "(a - sqrt(a^2 + 4*b))/2", "(a + sqrt(a^2 + 4*b))/2");
  }

  @Test
  void falseRootsAreRemoved() {
    assertRoots("sqrt(x + 2) - x", "2");
    assertRoots("sqrt(x + 5) - sqrt(x) - 1", "4");
    assertRoots("ln(x) + ln(x - 3) - ln(4)", "4");
    assertRoots("abs(x - 1) - 2*x", "1/3");
    assertRoots("sqrt(x) + 1");
  }

  @Test
  void exponentialsShareOneUnknown() {
    assertRoots("c*exp(-q*x/v) - c/10", "v*ln(10)/q");
    assertRoots("4^x - 6*2^x + 8", "1", "2");
    assertRoots("2^x - 3^(x - 1)", "ln(3)/(ln(3) - ln(2))");
  }

  @Test
  void bothBranchesOfLambertsFunctionAreGiven() {
    assertRoots("x*exp(x) + 1/5", "lambertw(-1/5, -1)", "lambertw(-1/5)");
    assertRoots("x*exp(x) + 1");
    assertRoots("exp(x) - x - 1", "0");
  }

  @Test
  void aPeriodicFamilyIsCompleteOnlyWithItsCounter() {
    Expr equation = Lowering.read("2*sin(x) - 1", X);
    assertFalse(Solver.solve(equation, X).complete());
    Sym n = Sym.real("n");
    RealRoots family = Solver.general(equation, X, n);
    assertTrue(family.complete());
    assertEquals(
        List.of(Lowering.read("pi/6 + 2*pi*n", n), Lowering.read("5*pi/6 + 2*pi*n", n)),
        family.values());
  }

  @Test
  void whatIsNotSolvedIsNotCalledComplete() {
    assertFalse(Solver.solve(Lowering.read("(x - 1)*(x - cos(x))", X), X).complete());
    assertFalse(Solver.solve(Lowering.read("abs(x) - x", X), X).complete());
  }

  @Test
  void complexRootsComeInPairsWithTheirMultiplicity() {
    assertEquals(
        List.of(new PolynomialRoots.ComplexRoot(MINUS_ONE, Sym.positive("w"), 2, List.of())),
        PolynomialRoots.of(Lowering.read("(x^2 + 2*x + 1 + w^2)^2", X), X).orElseThrow());
  }

  @Test
  void linearSystemsKeepFreeUnknownsAndRefuseContradictions() {
    Sym y = Sym.real("y");
    List<Sym> unknowns = List.of(X, y);
    Expr first = Lowering.read("a*x + y - 1", X, y);
    assertEquals(
        Lowering.read("1/(a + 1)"),
        LinearSystem.solve(List.of(first, sub(X, y)), unknowns).orElseThrow().get(y));
    assertEquals(
        y, LinearSystem.solve(List.of(first, mul(2, first)), unknowns).orElseThrow().get(y));
    assertTrue(LinearSystem.solve(List.of(first, add(first, ONE)), unknowns).isEmpty());
  }
}
