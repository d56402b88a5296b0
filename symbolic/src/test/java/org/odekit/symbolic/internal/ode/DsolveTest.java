package org.odekit.symbolic.internal.ode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.solver.Dsolve;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Parser;
import org.odekit.symbolic.internal.syntax.Syntax;

class DsolveTest {
  private static final Sym X = Sym.real("x");

  static Outcome<List<Branch>> solve(String problem) {
    List<Syntax> texts = Stream.of(problem.split(";")).map(Parser::parse).toList();
    OdeReader reader = new OdeReader(texts, Optional.of("x"), Sym::positive);
    texts.forEach(reader::read);
    return Dsolve.solve(reader.system(), reader.conditions());
  }

  private static void assertSolution(String problem, String... formulas) {
    List<Branch> branches = solve(problem).result().orElseThrow();
    assertEquals(1, branches.size(), problem);
    for (int i = 0; i < formulas.length; i++) {
      Expr found = branches.get(0).equations().get(i).right();
      assertTrue(Algebra.isZero(sub(found, Lowering.read(formulas[i], X))), problem + ": " + found);
    }
  }

  @Test
  void firstOrderEquationsMeetTheirInitialValues() {
    assertSolution("y' = r*(c - y); y(0) = a", "c + (a - c)*exp(-r*x)");
    assertSolution("y' = y*(1 - y); y(0) = 1/4", "1/(1 + 3*exp(-x))");
    assertSolution("y' = y^2; y(0) = 1", "1/(1 - x)");
    assertSolution("x*y' + y = x^2*y^2; y(1) = 1", "1/(x*(2 - x))");
  }

  @Test
  void theConditionsChooseTheBranch() {
    assertSolution("y' = -x/y; y(0) = -3", "-sqrt(9 - x^2)");
    assertSolution("y' = y*(1 - y); y(0) = 1", "1");
  }

  @Test
  void resonanceAndRepeatedRootsRaiseThePowerOfX() {
    assertSolution("y'' + y = 2*cos(x); y(0) = 0; y'(0) = 0", "x*sin(x)");
    assertSolution("y'' + 2*y' + y = 0; y(0) = 0; y'(0) = 1", "x*exp(-x)");
  }

  @Test
  void systemsAreSolvedInTurnOrTogether() {
    assertSolution("u' = -u; v' = u - v; u(0) = 1; v(0) = 0", "exp(-x)", "x*exp(-x)");
    assertSolution("u' = v; v' = 1 - u; u(0) = 0; v(0) = 0", "1 - cos(x)", "sin(x)");
  }

  @Test
  void anAssumptionChoosesTheCaseOfADiscriminant() {
    Sym y = Sym.real("y");
    OdeSystem spring = new OdeSystem(X, List.of(y), List.of(Lowering.read("y'' + c*y' + y", y)));
    List<Branch> branches =
        Dsolve.solve(spring, SideConditions.NONE, List.of(Lowering.read("c^2 < 4")))
            .result()
            .orElseThrow();
    assertTrue(branches.get(0).equations().get(0).right().has(Fn.COS));
  }

  @Test
  void boundaryConditionsMayHaveNoSolution() {
    assertSolution("y'' = 2; y(0) = 0; y(1) = 0", "x^2 - x");
    assertTrue(solve("y'' + y = 0; y(0) = 0; y(pi) = 1").result().isEmpty());
  }
}
