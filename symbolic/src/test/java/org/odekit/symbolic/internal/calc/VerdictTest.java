package org.odekit.symbolic.internal.calc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.realform.RealForm;
import org.odekit.symbolic.internal.solve.sign.Numbers;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Parser;
import org.odekit.symbolic.internal.syntax.Syntax;

/** Problems on which a verdict without its proof goes wrong. */
class VerdictTest {
  private static Reply calc(String text) {
    return new Problems(Duration.ofMinutes(2)).calc(text);
  }

  private static List<Expr> read(String list) {
    return ((Syntax.Vector) Parser.parse("[" + list + "]"))
        .parts().stream().map(Lowering.withSymbols()::value).toList();
  }

  private static void assertValues(List<Expr> expected, Reply reply, String problem) {
    assertEquals(Reply.Kind.SOLVED, reply.kind(), problem + ": " + reply.message());
    List<Expr> found = reply.result().orElseThrow().parts();
    assertEquals(expected.size(), found.size(), problem + ": " + found);
    for (int i = 0; i < found.size(); i++) {
      assertFalse(RealForm.hasComplexParts(found.get(i)), problem + ": " + found);
      assertTrue(
          found.get(i).equals(expected.get(i))
              || Numbers.vanishes(sub(found.get(i), expected.get(i))),
          problem + ": " + found);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "limit(x*(3 + 2*sin(x) + 2*cos(x)), x, inf) | inf",
        "limit(x*max(abs(sin(x)), abs(cos(x))), x, inf) | inf",
        "limit(ln(x) + x*(1 + cos(x)), x, inf) | inf",
        "limit(1/(x^3*cos(x)^2 + x), x, inf) | 0",
        "limit(-x*(1 + mod(x, 1)), x, inf) | -inf",
        "limit(integrate(sin(t^3)/(1 + t^5), t, 0, x^2)/x^8, x, 0) | 1/4",
        "limit(integrate(cos(t^3)/(t + t^3), t, x, 2*x), x, 0) | ln(2)",
        "limit(integrate(sqrt(1 + t + t^3), t, 0, x)/x^(5/2), x, inf) | 2/5",
        "solve((x^2 - 7*x + 11)^(x^2 - 13*x + 42) = 1, x) | 2, 3, 4, 5, 6, 7",
        "limit(integrate(exp(t^3), t, 0, x)*x^2/exp(x^3), x, inf) | 1/3",
        "limit(integrate((x - t)*t^t, t, 0, x)/x^2, x, 0, right) | 1/2",
        "solve(2^(x^2) + 3^(x^2) = 13, x) | -sqrt(2), sqrt(2)",
        "solve(x^2*exp(x) + sin(x)^2 = 0, x) | 0",
        "solve((x - 2)*(x - sqrt(-1)) = 0, x) | 2",
        "solve(x^x = -1/27, x) | -3",
        "solve(x^(x^x) = -1, x) | -1",
        "solve((-2)^x = -8, x) | 3",
        "solve(x^(2*x) = 1, x) | -1, 1",
        "solve(x*(x^2 - 1)/x = 0, x) | -1, 1",
        "solve(x^2 + sqrt(x) = 4 + sqrt(x), x) | 2",
        "solve(8^x + 27^x = 5, x) | 1/3",
        "solve(5^x + 12^x = 13^x, x) | 2",
        "solve(cos(x) = 1 - x^2/2, x) | 0",
        "integrate(cos(a*x)/cosh(x)^2, x, 0, inf) | pi*a/(2*sinh(pi*a/2))",
        "integrate(sin(a*x)/sinh(pi*x), x, 0, inf) | tanh(a/2)/2",
        "integrate(ln(a^2*cos(x)^2 + b^2*sin(x)^2), x, 0, pi/2) | pi*ln((a + b)/2)",
        "integrate(cos(2*x - a*sin(x)), x, 0, pi) | pi*besselj(2, a)",
        "integrate(exp(cos(x))*cos(sin(x)), x, 0, 2*pi) | 2*pi",
        "integrate(cos(a*x)/sqrt(1 - x^2), x, -1, 1) | pi*besselj(0, a)",
        "integrate(atan(a*x)/(x*(1 + x^2)), x, 0, inf) | pi*ln(1 + a)/2",
        "integrate(1/((1 + x^2)*(1 + x^a)), x, 0, inf) | pi/4",
        "integrate(sin(a*x)/(exp(x) + 1), x, 0, inf) | 1/(2*a) - pi/(2*sinh(pi*a))",
        "integrate(cos(a*x)/(1 + x^2)^(3/2), x, 0, inf) | a*besselk(1, a)",
        "integrate(exp(-x^2)/(1 + x^2), x, 0, inf) | pi*e*erfc(1)/2",
        "integrate(exp(-x)/sqrt(x^2 - 1), x, 1, inf) | besselk(0, 1)",
        "integrate(ln(sin(x))^2, x, 0, pi/2) | pi^3/24 + pi*ln(2)^2/2",
        "integrate(ln(x^2 + a^2)/(x^2 + b^2), x, 0, inf) | pi*ln(a + b)/b",
        "integrate(floor(x^2), x, 0, 2) | 5 - sqrt(2) - sqrt(3)",
        "integrate(sqrt((1 + cos(x))^2 + sin(x)^2), x, 0, pi) | 4",
        "integrate(ln(1 + x)/(1 + x^2), x, 0, 1) | pi*ln(2)/8",
        "integrate(ln(1 + x^2)/(1 + x), x, 0, 1) | 3*ln(2)^2/4 - pi^2/48",
        "integrate(ln(1 + x + x^2)/x, x, 0, 1) | pi^2/9",
        "integrate(ln(x)/(1 - x), x, 0, 2) | -pi^2/4"
      })
  void valuesAreRightRealAndComplete(String problem, String expected) {
    assertValues(read(expected), calc(problem), problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve((a^2 - b^2)*x = a - b, x) | 1/(a + b)",
        "integrate(sin(x)/x^a, x, 0, inf) | gamma(1 - a)*cos(pi*a/2)",
        "solve(a^x = a, x) | 1",
        "solve(exp(a*x) = exp(b*x), x) | 0",
        "solve(1/(x - a) = 1/(x - b), x) | ''",
        "solve(x^2 + (a - 1)^2 = 0, x) | ''",
        "solve([a*x + y = 1, x + a*y = 1], [x, y]) | 1/(a + 1), 1/(a + 1)",
        "solve([x + y = a, x + y = b^2], [x, y]) | ''"
      })
  void theCaseThatIsDividedAwayIsExcluded(String problem, String expected) {
    Reply reply = calc(problem);
    assertValues(expected.isEmpty() ? List.of() : read(expected), reply, problem);
    // Each has another answer where all its parameters are 1.
    assertTrue(
        reply.conditions().stream().anyMatch(c -> RealValue.of(c, symbol -> 1) == 0), problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "limit(x*(1 + sin(x)), x, inf) | DIVERGES",
        "limit(atan(x*sin(x)), x, inf) | DIVERGES",
        "limit(x - floor(x), x, inf) | DIVERGES",
        "limit(cos(pi*floor(x)), x, inf) | DIVERGES",
        "limit(cos(2*pi*floor(x)), x, inf) | UNSOLVED",
        "limit(x*(a + sin(x)), x, inf) | UNSOLVED",
        "limit(x*integrate(exp(sin(t))/t^2, t, -1, x), x, inf) | UNSOLVED",
        "integrate(exp(sin(x)), x, 10^15, 10^15 + 1) | UNSOLVED",
        "integrate(exp(sin(x))*(sqrt(10^12 + 1) - 10^6), x, 0, 1) | UNSOLVED",
        "solve((-1)^x = 1, x) | UNSOLVED",
        "integrate(sin(x)/(x - cos(x)), x, 0, 1) | DIVERGES",
        "integrate(1/(tan(x) - 2*x), x, 1, 7/5) | DIVERGES",
        "integrate(1/sin(x + cos(x) - 3/2), x, 0, 1) | DIVERGES",
        "integrate(abs(sin(x))/x, x, 1, inf) | DIVERGES",
        "integrate(sin(x)*atan(x), x, 0, inf) | DIVERGES",
        "integrate(besselj(0, x)^2, x, 0, inf) | DIVERGES",
        "integrate(exp(-x^2*cos(x)^2), x, 0, inf) | UNSOLVED",
        "integrate(exp(-x^2)/(x - 30 - sin(x)), x, 0, inf) | UNSOLVED"
      })
  void whatIsNotProvedIsUnsolved(String problem, Reply.Kind expected) {
    assertEquals(expected, calc(problem).kind(), problem);
  }

  @Test
  void aDifferenceOfQuadraturesShowsNoDigitsThatItLacks() {
    assertTrue(
        calc("integrate(x^x, x, 0, 1) - integrate(x^x, x, 0, 1 - 10^(-9))").quadrature().isEmpty());
  }
}
