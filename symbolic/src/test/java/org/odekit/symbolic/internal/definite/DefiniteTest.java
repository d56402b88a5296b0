package org.odekit.symbolic.internal.definite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.solve.sign.Numbers;
import org.odekit.symbolic.internal.syntax.Lowering;

class DefiniteTest {
  private static final Sym X = Sym.real("x");

  private static Outcome<Expr> integral(String f, String from, String to) {
    return Definite.integrate(Lowering.read(f, X), X, Lowering.read(from), Lowering.read(to));
  }

  private static List<Expr> assertIntegral(String expected, String f, String from, String to) {
    Outcome<Expr> outcome = integral(f, from, to);
    if (!(outcome instanceof Outcome.Solved<Expr> solved)) {
      return fail(f + ": " + outcome);
    }
    assertFalse(solved.value().has(Fn.INTEGRAL), f);
    assertTrue(
        Numbers.vanishes(sub(solved.value(), Lowering.read(expected))), f + ": " + solved.value());
    return solved.conditions();
  }

  @Test
  void jumpsOfTheAntiderivativeAndCornersOfTheIntegrandAreFound() {
    assertIntegral("pi", "1/(5 + 3*sin(x))", "0", "4*pi");
    assertIntegral("5/2", "abs(x - 1)", "0", "3");
    assertIntegral("3", "floor(x)", "0", "3");
    assertIntegral("4", "1/sqrt(abs(x))", "-1", "1");
    assertIntegral("-8/3", "x^2", "2", "0");
  }

  @Test
  void residuesCoverWavesAndCancellingPoles() {
    assertIntegral("pi*exp(-a)", "x*sin(x)/(x^2 + a^2)", "-inf", "inf");
    assertIntegral("pi/2", "sin(x)^2/x^2", "0", "inf");
    assertIntegral("pi/e", "cos(x)/(1 + x^2)^2", "-inf", "inf");
  }

  @Test
  void theGammaAndBetaFamiliesAreRecognised() {
    assertIntegral("pi^4/15", "x^3/(exp(x) - 1)", "0", "inf");
    assertIntegral("ln(b/a)", "(exp(-a*x) - exp(-b*x))/x", "0", "inf");
    assertIntegral("gamma(p)*gamma(q)/gamma(p + q)", "x^(p - 1)*(1 - x)^(q - 1)", "0", "1");
    assertIntegral("-pi*ln(2)/2", "ln(sin(x))", "0", "pi/2");
    assertIntegral("sqrt(pi)*exp(-b^2)", "exp(-x^2)*cos(2*b*x)", "-inf", "inf");
  }

  @Test
  void convergenceBecomesACondition() {
    assertEquals(List.of(Lowering.read("p > 1")), assertIntegral("1/(p - 1)", "1/x^p", "1", "inf"));
    assertEquals(
        List.of(Lowering.read("p < 1")),
        assertIntegral("pi/sin(pi*p)", "x^(p - 1)/(1 + x)", "0", "inf"));
  }

  @Test
  void divergenceIsNotHiddenBySymmetryOrSummation() {
    assertInstanceOf(Outcome.Diverges.class, integral("1/x", "-2", "2"));
    assertInstanceOf(Outcome.Diverges.class, integral("x/(1 + x^2)", "-inf", "inf"));
    assertInstanceOf(Outcome.Diverges.class, integral("sin(x) + sin(2*x)", "0", "inf"));
    assertInstanceOf(Outcome.Diverges.class, integral("exp(sin(x))/x", "0", "1"));
    assertInstanceOf(Outcome.Unsolved.class, integral("sqrt(x)", "-1", "1"));
    assertInstanceOf(Outcome.Unsolved.class, integral("ln(x - a)", "0", "1"));
  }

  @Test
  void quadratureStandsInForAClosedForm() {
    // The sum of 1/n^n.
    double sum = IntStream.range(1, 20).mapToDouble(n -> Math.pow(n, -n)).sum();
    assertEquals(
        sum,
        Definite.approximate(integral("x^(-x)", "0", "1").result().orElseThrow()).orElseThrow(),
        1e-9);
  }

  @Test
  void jumpsAreTakenOutOfAnAntiderivative() {
    Expr mended =
        Continuity.withoutJumps(Lowering.read("atan(tan(x)) + atan(1/(x - 4))", X), X)
            .orElseThrow();
    assertEquals(
        10 + Math.atan(-4) - Math.atan(6),
        RealValue.of(mended, x -> 10) - RealValue.of(mended, x -> 0),
        1e-12);
  }
}
