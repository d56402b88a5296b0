package org.odekit.symbolic.internal.print;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.RandomExpressions;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Parser;

class PrintTest {
  private static final Sym X = Sym.real("x");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "25 + (Q0 - 25)*exp(-r*t/100)", "volume*ln(10)/flow", "x^2 - 5*x + 6", "1 - x^2",
            "sqrt(k/m)", "1/sqrt(3)",
        "a*(1 - exp(-k*t))", "C1*cos(x) + C2*sin(x)", "x^2 + C1", "x*ln(x) - x", "1/(1 - x)",
            "(1 - x)^(3/2)",
        "sqrt(pi/a)", "if(x > 0 and x < 1, x, 0)", "sqrt(-1)*x", "x^(n + 1)/(n + 1)", "(-1)^n",
            "-inf"
      })
  void textbookFormsPrintAsTheyAreWritten(String text) {
    assertEquals(text, Print.plain(Lowering.read(text, X)));
  }

  @Test
  void typedDecimalsComeBackAsDecimals() {
    assertEquals(
        "9.81 + 0.3*exp(-t/100)",
        Print.plain(Layout.DECIMAL.of(Lowering.read("0.3*exp(-0.01*t) + 9.81"))));
  }

  @Test
  void latexBuildsFractionsAndGreek() {
    assertEquals(
        "\\frac{\\omega_{0}\\,\\sin^{2}\\left(x\\right)}{2}",
        Print.latex(Lowering.read("omega0*sin(x)^2/2")));
  }

  @Test
  void mathMlKeepsUsersTextAsText() {
    String written =
        String.join("", Print.mathMl(Parser.parse("x < 2 [m<b>]"), MathSymbol::ofName, 40));
    assertTrue(written.contains("<mo>&lt;</mo>") && written.contains("m&lt;b&gt;"), written);
  }

  @Test
  void randomExpressionsParseBackToThemselves() {
    RandomExpressions random = new RandomExpressions(11, X, Sym.positive("a"));
    for (int i = 0; i < 2000; i++) {
      Expr value = random.next(4);
      assertEquals(value, Lowering.read(Print.plain(value), X), Print.plain(value));
    }
  }
}
