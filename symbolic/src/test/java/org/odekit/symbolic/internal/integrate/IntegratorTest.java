package org.odekit.symbolic.internal.integrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.odekit.symbolic.internal.eval.ComplexValue;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.RandomExpressions;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.AntiderivativeForm;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.outcome.Step;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.syntax.Lowering;

class IntegratorTest {
  private static final Sym X = Sym.real("x");
  private static final double[] POINTS = {-4.3, -1.7, -0.83, -0.31, 0.23, 0.67, 1.43, 2.9, 5.2};

  private static Expr read(String text) {
    return Lowering.read(text, X);
  }

  private static Outcome.Solved<Expr> solved(Expr f) {
    if (Integrator.integrate(f, X) instanceof Outcome.Solved<Expr> found) {
      return found;
    }
    throw new AssertionError("unsolved: " + Print.plain(f));
  }

  private static ToDoubleFunction<Sym> at(double x) {
    return symbol -> symbol.equals(X) ? x : symbol.name().equals("a") ? 1.7 : 0.6;
  }

  /**
   * By central differences, so that neither the derivative rules nor the product's own check is
   * trusted.
   */
  private static void assertIntegrates(Expr f, Expr antiderivative, boolean real) {
    double h = 1e-5;
    for (double x : POINTS) {
      double wanted = RealValue.of(f, at(x));
      if (Math.abs(wanted) < 1e3 && Math.abs(RealValue.of(f, at(x + h)) - wanted) < 1e-3) {
        Complex right =
            ComplexValue.of(antiderivative, symbol -> Complex.of(at(x + h).applyAsDouble(symbol)));
        Complex left =
            ComplexValue.of(antiderivative, symbol -> Complex.of(at(x - h).applyAsDouble(symbol)));
        String where = Print.plain(f) + " at " + x;
        assertEquals(
            0,
            right.minus(left).times(0.5 / h).plus(-wanted).abs(),
            1e-5 * (1 + Math.abs(wanted) + left.abs()),
            where);
        assertTrue(!real || Double.isFinite(RealValue.of(antiderivative, at(x))), where);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "sec(3*x); ln(abs(sec(3*x) + tan(3*x)))/3",
        "x*cos(x^2 + 1); sin(x^2 + 1)/2",
        "x^2*exp(-x); -(x^2 + 2*x + 2)*exp(-x)",
        "1/sqrt(9 - x^2); asin(x/3)",
        "1/sqrt(x^2 + 4*x + 5); asinh(x + 2)",
        "sin(x)*cos(x)^6; -cos(x)^7/7",
        "exp(-4*x^2); sqrt(pi)*erf(2*x)/4",
        "ln(1 + x)/x; -polylog(2, -x)",
        "abs(x); x*abs(x)/2",
        "1/(x*ln(x)^2); -1/ln(x)"
      })
  void givesTheTextbookForm(String f, String wanted) {
    assertEquals(read(wanted), solved(read(f)).value());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "asec(2*x)",
        "x*exp(a*x)*sin(b*x)^2",
        "sin(x)*sinh(x)",
        "tan(x)^2*sec(x)^3",
        "cot(2*x + 1)^4*csc(2*x + 1)",
        "csc(x)^4*sec(x)^3",
        "sin(x)^40*cos(x)^30",
        "1/(3 + sin(x) + cos(x))",
        "cot(x)*tan(x + 1)",
        "sec(x)/(3 + cot(x))",
        "sqrt(1 + cos(x))",
        "sqrt(cot(x))",
        "1/(2 + tanh(x))",
        "sqrt(2^x - 1)",
        "1/(x^(1/2) + x^(1/3))",
        "x^3*sqrt(2*x - x^2)",
        "1/(x*sqrt(x^2 + x + 2))",
        "1/((x + 3)*sqrt(x^2 - 1))",
        "(x + 2)/((x^2 + 2)*sqrt(x^2 + x + 3))",
        "sqrt(x^2*(x + 5))",
        "sqrt((2*x - 1)/(x + 1))/x",
        "1/(x^4 + 2)^(1/4)",
        "(x^2*(x + 2))^(1/3)/x",
        "(x^2 - 1)/((x^2 + 1)*sqrt(x^4 + 3*x^2 + 1))",
        "(x + 2)/((x - 4)*sqrt(x^3 + 8))",
        "sqrt(x + sqrt(x^2 + 3))",
        "x*asin(x)^2",
        "atan(sqrt(x + 1))",
        "exp(acos(x))",
        "x*lambertw(x)",
        "x*acos((2*x - 1)/(2*x + 3))",
        "x^2/(x*cos(x) - sin(x))^2",
        "max(x, 1)*step(3 - x)",
        "(3*x + 1)/sqrt(x^4 + 2*x^3 + x^2 + 4*x)",
        "sqrt(2 + sqrt(4 - x^2))",
        "sqrt(x^2 + sqrt(x^4 + 9))/sqrt(x^4 + 9)"
      })
  void findsARealElementaryAntiderivative(String text) {
    Expr f = read(text);
    Expr value = solved(f).value();
    assertEquals(AntiderivativeForm.isSpecial(f), AntiderivativeForm.isSpecial(value));
    assertIntegrates(f, value, true);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^2*exp(x - x^2)",
        "cos(x^2 + x)",
        "sin(2*x)/(x + 1)^2",
        "exp(x)/(x^2 + 4)",
        "x^2/ln(x)",
        "1/ln(x^2)",
        "x^2/ln(3*x^4)^2",
        "x^a*exp(-x^3)",
        "ln(x)^2/(x + 2)",
        "atan(x)/(x + 1)",
        "x^2/(exp(x) + 1)",
        "x*csc(2*x)",
        "exp(x)*cot(x)",
        "(2 + x^3)^(1/5)",
        "sqrt(3 + cos(x))",
        "x^2/sqrt(x^4 + x^2 + 2)",
        "1/sqrt(2 - x^2 - x^4)",
        "exp(-x^2)*cos(x)",
        "exp(x)/(x^4 + x^2 + 2)",
        "sin(x)^2*sqrt(2 + cos(x))",
        "(3 + sin(x) - cos(x))^(-3/2)",
        "x^2*exp(-x^2 - 4/x^2)",
        "x^2*exp(-1/x^2)",
        "exp(x^2/9 + 1/x^2)",
        "exp(a*x + exp(b*x))",
        "exp(-a*x - b/x)/x^(5/2)",
        "exp(a*x)/(1 + exp(b*x))",
        "exp(x - a*exp(b*x))",
        "(x^2 + x + 1)^a",
        "(2*x + 1)^a*exp(-x)"
      })
  void usesSpecialFunctionsWhereNeeded(String text) {
    Expr value = solved(read(text)).value();
    assertTrue(AntiderivativeForm.isSpecial(value));
    assertIntegrates(read(text), value, false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(-abs(x - 1))",
        "step(x - 1)*cos(x)",
        "if(x < 1, x, 3)",
        "sign(x - 1)*x^2",
        "abs(ln(x))",
        "max(x^2, 1)",
        "x*floor(x)^2",
        "exp(-x)*mod(x, 1/2)",
        "x*abs(sin(pi*x))",
        "exp(-x)*max(cos(pi*x/2), 0)",
        "step(2 - x - x^2)"
      })
  void doesNotJumpWhereTheIntegrandSwitches(String text) {
    Expr value = solved(read(text)).value();
    assertEquals(RealValue.of(value, at(1)), RealValue.of(value, at(1 - 1e-9)), 1e-7);
    assertEquals(RealValue.of(value, at(1)), RealValue.of(value, at(1 + 1e-9)), 1e-7);
    assertIntegrates(read(text), value, true);
  }

  @Test
  void integratesTheDerivativesOfRandomExpressions() {
    RandomExpressions random = new RandomExpressions(3, X);
    int solved = 0;
    for (int i = 0; i < 100; i++) {
      Expr f = Derivative.of(random.next(3), X);
      Outcome<Expr> outcome = Integrator.integrate(f, X);
      assertFalse(outcome instanceof Outcome.NonElementary, Print.plain(f));
      outcome.result().ifPresent(value -> assertIntegrates(f, value, false));
      solved += outcome.result().isPresent() ? 1 : 0;
    }
    assertTrue(solved >= 97, "solved " + solved);
  }

  @Test
  void integratesRandomPowersOfSineAndCosine() {
    Random random = new Random(5);
    for (int i = 0; i < 25; i++) {
      Expr f =
          read(
              "sin(a*x + 1)^("
                  + (random.nextInt(13) - 6)
                  + ")*cos(a*x + 1)^("
                  + (random.nextInt(13) - 6)
                  + ")");
      assertIntegrates(f, solved(f).value(), true);
    }
  }

  @Test
  void showsAStudentsSteps() {
    assertEquals(
        List.of(
            "Substitute",
            "That leaves",
            "Multiply out",
            "Integrate term by term",
            "Substitute back"),
        solved(read("x*sqrt(x + 1)")).steps().stream().map(Step::text).toList());
    assertEquals(
        "Split into partial fractions", solved(read("1/(x^2 - x - 2)")).steps().get(0).text());
  }

  @Test
  void tellsAProofFromAFailure() {
    assertInstanceOf(Outcome.NonElementary.class, Integrator.integrate(read("x^x"), X));
    assertInstanceOf(Outcome.Unsolved.class, Integrator.integrate(read("sqrt(x^5 + x + 3)"), X));
    assertInstanceOf(Outcome.Unsolved.class, Integrator.probe(read("x^x"), X));
  }

  @Test
  void statesConditionsAndSteps() {
    assertEquals(List.of(read("b - a != 0")), solved(read("exp(a*x)/exp(b*x)")).conditions());
    List<Expr> mixed = solved(read("1/(x^2 + a - 1) + x/(x^4 + 1 - a)")).conditions();
    assertTrue(mixed.stream().allMatch(condition -> RealValue.of(condition, at(0)) == 1));
    Outcome.Solved<Expr> byParts = solved(read("x^2*ln(x)"));
    assertEquals("parts", byParts.method());
    assertTrue(byParts.steps().get(0).text().startsWith("By parts"));
  }
}
