package org.odekit.symbolic.internal.expr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.odekit.symbolic.internal.expr.Exprs.TWO;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.number.UndefinedException;
import org.odekit.symbolic.internal.syntax.Lowering;

class CanonicalFormTest {
  private static final Sym X = Sym.real("x");

  private static Expr read(String text) {
    return Lowering.read(text, X);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x - (x + 1); -1",
        "(2*x + 2)/(x + 1); 2",
        "(x - 1)*sqrt(1 - x); -(1 - x)^(3/2)",
        "0.1 + 0.2; 3/10",
        "sqrt(8)*sqrt(3); 2*sqrt(6)",
        "sqrt(-4)^2; -4",
        "sqrt(x^2); abs(x)",
        "sqrt(a^2); a",
        "sqrt(1000003^2); 1000003",
        "exp(x)*exp(-x); 1",
        "exp(2*ln(x) + 1); e*x^2",
        "ln(exp(x)); x",
        "sin(x + pi); -sin(x)",
        "cos(5*pi/6); -sqrt(3)/2",
        "tan(3*pi/4); -1",
        "sec(x - pi/2); csc(x)",
        "acos(-1/2); 2*pi/3",
        "atan(sqrt(3)); pi/3",
        "cos(asin(x)); sqrt(1 - x^2)",
        "abs(2 + cos(x)); 2 + cos(x)",
        "abs(-3*a*x); 3*a*abs(x)",
        "sign(pi - 3); 1",
        "floor(pi); 3",
        "mod(7, 3); 1",
        "step(0); 1",
        "max(a, 0, -1); a",
        "gamma(5/2); 3*sqrt(pi)/4",
        "if(a > 0, x, 1); x",
        "1/inf + 2*a*inf; inf"
      })
  void equalValuesTakeOneForm(String written, String same) {
    assertEquals(read(same), read(written));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "sqrt(x^2); x",
        "sqrt(1/x); 1/sqrt(x)",
        "(x^3)^(1/3); x",
        "abs(ln(x)); ln(x)",
        "asin(sin(x)); x"
      })
  void identitiesThatFailForSomeValuesAreNotApplied(String written, String other) {
    assertNotEquals(read(other), read(written));
  }

  @Test
  void sumsAndProductsDoNotDependOnGrouping() {
    RandomExpressions random = new RandomExpressions(5, X, Sym.positive("a"));
    for (int i = 0; i < 1000; i++) {
      Expr a = random.next(2);
      Expr b = random.next(2);
      Expr c = random.next(2);
      assertEquals(add(add(a, b), c), add(c, add(b, a)));
      assertEquals(mul(a, b), mul(b, a));
    }
  }

  @Test
  void aBranchThatIsNotTakenMayBeUndefined() {
    assertEquals(ZERO, read("if(x > 0, 1/x, 0)").substitute(X, ZERO));
    assertThrows(UndefinedException.class, () -> read("1/x").substitute(X, ZERO));
  }

  @Test
  void boundVariablesAreLeftAlone() {
    assertEquals(
        read("integrate(sin(x^2), x, 0, 2)"),
        read("integrate(sin(x^2), x, 0, x)").substitute(X, TWO));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x^x; x^x*(ln(x) + 1)",
        "ln(abs(x)); 1/x",
        "tan(a*x); a*sec(a*x)^2",
        "erf(x^2); 4*x*exp(-x^4)/sqrt(pi)",
        "integrate(exp(u^2), u, 0, 2*x); 2*exp(4*x^2)",
        "max(x, 1); if(1 >= x, 0, 1)"
      })
  void differentiates(String function, String slope) {
    assertEquals(read(slope), Derivative.of(read(function), X));
  }

  @Test
  void workStopsWhenItsStepsRunOut() {
    assertEquals(
        Optional.empty(), Budget.within(1000, () -> Derivative.of(read("tan(x^x)"), X, 30)));
  }
}
