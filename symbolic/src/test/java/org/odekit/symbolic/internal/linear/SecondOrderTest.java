package org.odekit.symbolic.internal.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.HALF;
import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.eval.ZeroTest;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Lowering;

class SecondOrderTest {
  private static final Sym X = Sym.real("x");

  private static Expr read(String text) {
    return Lowering.read(text, X, Sym.positive("a"), Sym.positive("b"));
  }

  /** Substitutes each solution back, and checks that no two are proportional. */
  private static Outcome.Solved<List<Expr>> solved(Optional<Expr> start, Expr... lower) {
    if (!(HigherOrderBasis.basis(List.of(lower), X, start)
        instanceof Outcome.Solved<List<Expr>> found)) {
      throw new AssertionError("unsolved: " + List.of(lower));
    }
    ZeroTest test = new ZeroTest(List.of(), found.conditions());
    assertEquals(lower.length, found.value().size());
    for (Expr y : found.value()) {
      Expr residual = Derivative.of(y, X, lower.length);
      for (int k = 0; k < lower.length; k++) {
        residual = add(residual, mul(lower[k], Derivative.of(y, X, k)));
      }
      assertEquals(ZeroTest.Verdict.ZERO, test.test(residual), Print.plain(y));
      for (Expr other : found.value().subList(0, found.value().indexOf(y))) {
        assertEquals(ZeroTest.Verdict.NON_ZERO, test.test(Derivative.of(div(y, other), X)));
      }
    }
    return found;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "0; 4 - 12/x^2; Kovacic",
        "-2*x; 10; Kovacic",
        "(1 - x)/x; 4/x; Kovacic",
        "-2*x/(1 - x^2); 20/(1 - x^2); Kovacic",
        "0; 1/(x^2 + 2*x + 5)^2; Kovacic",
        "0; 3/(16*x^2) - a/x; Kovacic",
        "0; 2*sech(x)^2 - a^2; Kovacic",
        "tanh(x); a*sech(x)^2; change of variable",
        "2/x; 7*x; Airy",
        "1/x; ln(x)/x^2; Airy",
        "3/x; -a*x^b; Bessel",
        "0; 2^x; Bessel",
        "0; a/(x*(x + 1)^3); Bessel",
        "0; 1/sqrt(2*x + 1); Bessel",
        "-2*x; a; Kummer",
        "(3 - x)/x; -a/x; Kummer",
        "(2 - 3*x)/(x*(1 - x)); (a^2 - 1)/(x*(1 - x)); Gauss",
        "(1 - 3*x)/(x*(1 - x)); -3/(4*x*(1 - x)); Gauss",
        "cot(x); a; Gauss",
        "-x*cos(x)/(x*sin(x) + cos(x)); cos(x)/(x*sin(x) + cos(x)); reduction of order"
      })
  void solvesEachClassInRealClosedForm(String p, String q, String method) {
    Outcome.Solved<List<Expr>> found = solved(Optional.empty(), read(q), read(p));
    assertEquals(method, found.method());
    assertTrue(found.value().stream().noneMatch(y -> y.has(Fn.INTEGRAL) || y.has(I)));
  }

  /** Gauss's equation with the exponent differences 1/2, 1/3 and 1/n, in z = x^3 - x. */
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5})
  void findsAlgebraicSolutionsWithPolyhedralGroups(int n) {
    Expr z = read("x^3 - x");
    Expr slope = Derivative.of(z, X);
    Expr product = div(sub(num(1, 36), num(1, n * n)), 4);
    Expr p =
        sub(
            mul(slope, add(div(HALF, z), div(num(2, 3), sub(z, ONE)))),
            div(Derivative.of(slope, X), slope));
    Expr q = div(mul(product, pow(slope, 2)), mul(z, sub(z, ONE)));
    assertEquals("Kovacic", solved(Optional.empty(), q, p).method());
  }

  @ParameterizedTest
  @ValueSource(ints = {-3, 0, 2})
  void solutionsAreRealAtTheStart(int start) {
    for (String[] c : new String[][] {{"2*x/(x^2 - 1)", "-3/(x^2 - 1)"}, {"0", "-x^2"}}) {
      for (Expr y : solved(Optional.of(num(start)), read(c[1]), read(c[0])).value()) {
        assertTrue(Double.isFinite(RealValue.of(y, x -> start)), Print.plain(y));
      }
    }
  }

  @Test
  void namesTheParametersAtWhichTheSolutionsCoincide() {
    List<Expr> conditions = solved(Optional.empty(), read("-1/x"), read("a/x - 1")).conditions();
    assertTrue(
        conditions.stream().anyMatch(c -> c.substitute(Sym.positive("a"), TWO).equals(FALSE)));
  }

  @Test
  void aScaleThatMayVanishIsACondition() {
    Sym k = Sym.real("k");
    Expr q = Lowering.read("k^2*(3 - (k*x - 1)^2/2)", X, k);
    List<Expr> conditions = solved(Optional.empty(), q, ZERO).conditions();
    assertTrue(conditions.stream().anyMatch(c -> c.substitute(k, ZERO).equals(FALSE)));
  }

  @Test
  void lowersHigherOrdersByRationalAndExponentialSolutions() {
    solved(Optional.empty(), read("1/x"), MINUS_ONE, read("-1/x"));
    solved(Optional.empty(), read("4/x"), num(4), read("3/x"));
  }

  @Test
  void leavesMathieusEquationUnsolved() {
    assertInstanceOf(
        Outcome.Unsolved.class,
        SecondOrderBasis.basis(ZERO, read("1 + 3*cos(x)"), X, Optional.empty()));
  }
}
