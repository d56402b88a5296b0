package org.odekit.symbolic.internal.risch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.eval.ZeroTest;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Lowering;

class RischTest {
  private static final Sym X = Sym.real("x");

  private static Expr read(String text) {
    return Lowering.read(text, X);
  }

  private static void assertIntegrates(Expr f, Expr antiderivative) {
    assertFalse(antiderivative.has(I));
    assertEquals(
        ZeroTest.Verdict.ZERO,
        new ZeroTest(List.of(f), List.of()).compare(Derivative.of(antiderivative, X), f));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x*exp(x)/(x + 1)^2",
        "x^x*(ln(x) + 1)",
        "x^a*ln(x)^2",
        "9^x/(2 + 3^x)",
        "ln(3*x)/(x*ln(x))",
        "(1 - ln(x))/(x^2 + 2*ln(x)^2)",
        "x*exp(x)*(x - 1)/(x^3 + exp(3*x))",
        "x^2*atan(x)",
        "x*exp(x)*sin(2*x)",
        "x*tan(x)^2",
        "exp((1 - x)/(2*x + 1))/(2*x + 1)^2",
        "x^2*erf(x)",
        "x*Ci(x)",
        "cos(ln(x))"
      })
  void bothMethodsIntegrate(String text) {
    Expr f = read(text);
    assertIntegrates(f, Risch.integrate(f, X).result().orElseThrow());
    assertIntegrates(f, RischNorman.integrate(f, X).orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(x^2)",
        "x^x",
        "1/ln(x)",
        "exp(x)/x",
        "cos(x)/x",
        "x*tan(x)",
        "ln(x)/(x + 1)",
        "1/(x + exp(x))",
        "ln(ln(x))",
        "exp(exp(x))*ln(x)"
      })
  void provesThatNoElementaryIntegralExists(String text) {
    assertInstanceOf(Outcome.NonElementary.class, Risch.integrate(read(text), X));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sqrt(x)*exp(x)",
        "abs(x)*exp(x^2)",
        "(sin(a)^2 + cos(a)^2 - 1)*exp(x^2)",
        "erf(x)/x",
        "exp((ln(a*b + a) - ln(a) - ln(b + 1))*x^2)"
      })
  void claimsNothingBeyondItsTheory(String text) {
    assertInstanceOf(Outcome.Unsolved.class, Risch.integrate(read(text), X));
  }

  @Test
  void separatesThePartThatIsNotElementary() {
    Risch.Reduction reduction =
        Risch.reduce(read("(x^2 + 1)*exp(x)/x + ln(x) + 1/ln(x)"), X).orElseThrow();
    assertTrue(reduction.proved());
    assertTrue(Algebra.isZero(sub(reduction.elementary(), read("x*ln(x) - x"))));
    assertTrue(Algebra.isZero(sub(reduction.remainder(), read("(x^2 + 1)*exp(x)/x + 1/ln(x)"))));
  }

  /** A decision procedure must never reject a derivative. */
  @Test
  void integratesTheDerivativesOfRandomTowers() {
    Random random = new Random(11);
    for (int i = 0; i < 120; i++) {
      List<Expr> pool = new ArrayList<>(List.of(X));
      for (int level = 0; level < 2; level++) {
        Expr inner =
            div(polynomial(random, pool), random.nextBoolean() ? ONE : polynomial(random, pool));
        pool.add(random.nextBoolean() ? exp(inner) : ln(add(ONE, inner)));
      }
      Expr f =
          Derivative.of(
              add(
                  div(mul(polynomial(random, pool), pool.get(2)), polynomial(random, pool)),
                  ln(polynomial(random, pool))),
              X);
      assertIntegrates(
          f, Risch.integrate(f, X).result().orElseThrow(() -> new AssertionError(Print.plain(f))));
    }
  }

  private static Expr polynomial(Random random, List<Expr> pool) {
    return add(
        num(random.nextInt(1, 4)),
        mul(pool.get(random.nextInt(pool.size())), pow(X, random.nextInt(2))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x*asin(x)/sqrt(1 - x^2)",
        "exp(sqrt(x))",
        "x^3*besselj(2, x)",
        "x*airyai(x)",
        "lambertw(x)",
        "x^2/(x*sin(x) + cos(x))^2"
      })
  void theHeuristicTakesRootsAndSpecialFunctions(String text) {
    Expr f = read(text);
    assertIntegrates(f, RischNorman.integrate(f, X).orElseThrow());
  }
}
