package org.odekit.symbolic.internal.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.odekit.symbolic.internal.eval.ZeroTest;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.RandomExpressions;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Lowering;

class SimplifyTest {
  private static final Sym X = Sym.real("x");
  private static final Sym Y = Sym.real("y");

  private static Expr read(String text) {
    return Lowering.read(text, X, Y);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(25*exp(r*x/100) + Q0 - 25)*exp(-r*x/100); 25 + (Q0 - 25)*exp(-r*x/100)",
        "volume*ln(c)/flow - volume*ln(c/10)/flow; volume*ln(10)/flow",
        "(p + (s*r - p)*exp(r*x))/r; p/r + (s - p/r)*exp(r*x)",
        "m*g/k - m*g/k*exp(-k*x/m); m*g*(1 - exp(-k*x/m))/k",
        "a*exp(x)*cos(x) + b*exp(x)*sin(x) + x; x + exp(x)*(a*cos(x) + b*sin(x))",
        "1/(x - 1) - 1/(x + 1); 2/(x^2 - 1)",
        "a*sin(x)^2 + a*cos(x)^2 + x; x + a",
        "cos(x)^4 - sin(x)^4; cos(2*x)",
        "sin(x)*cos(y) + cos(x)*sin(y); sin(x + y)",
        "2*tan(x/2)/(1 + tan(x/2)^2); sin(x)",
        "sin(2*x)/cos(x); 2*sin(x)",
        "1 - tanh(x)^2; sech(x)^2",
        "cosh(x) + sinh(x) - exp(x); 0",
        "(exp(sqrt(-1)*x) + exp(-sqrt(-1)*x))/2; cos(x)",
        "sqrt(x^2 + 2*x + 1); abs(x + 1)",
        "sqrt(5 - 2*sqrt(6)); sqrt(3) - sqrt(2)",
        "x^3/sqrt(1 - x^2) - x/sqrt(1 - x^2); -x*sqrt(1 - x^2)",
        "1/(sqrt(x^2 + 1) - x); x + sqrt(x^2 + 1)",
        "x/abs(x); sign(x)",
        "ln(8)/ln(2); 3",
        "ln(x^2) - 2*ln(abs(x)); 0",
        "ln(abs(x)) - ln(abs(x + 1)); ln(abs(x/(x + 1)))",
        "exp(a*ln(x) + x); x^a*exp(x)",
        "gamma(a + 2)/gamma(a); a*(a + 1)"
      })
  void writesWhatATextbookWould(String given, String wanted) {
    assertEquals(read(wanted), Simplify.simplify(read(given)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ln(x) + ln(y)",
        "sqrt(x)*sqrt(y) - sqrt(x*y)",
        "atan(tan(x))",
        "x^4/4 + x^3/3 + x^2/2",
        "(x + y + a + b)^30 - x"
      })
  void leavesWhatIsUnsafeFamiliarOrHuge(String text) {
    assertEquals(read(text), Simplify.simplify(read(text)));
  }

  @Test
  void keepsTheValueOfRandomExpressionsAndNeverLengthensThem() {
    RandomExpressions random = new RandomExpressions(7, X, Y, Sym.positive("a"));
    for (int i = 0; i < 300; i++) {
      Expr value = random.next(4);
      Expr simple = Simplify.simplify(value);
      assertNotEquals(
          ZeroTest.Verdict.NON_ZERO,
          ZeroTest.EVERYWHERE.compare(simple, value),
          Print.plain(value));
      assertTrue(Size.of(simple) <= Size.of(value), Print.plain(value));
    }
  }
}
