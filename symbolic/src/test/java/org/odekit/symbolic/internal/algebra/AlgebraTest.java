package org.odekit.symbolic.internal.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Lowering;

class AlgebraTest {
  private static final Sym X = Sym.real("x");

  private static Expr read(String text) {
    return Lowering.read(text, X);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(x^2 - a^2)/(x - a); x + a",
        "(exp(2*x) - 1)/(exp(x) + 1); exp(x) - 1",
        "(x - 1)/(sqrt(x) - 1); sqrt(x) + 1",
        "(x^(a + 1) + x^a)/(x + 1); x^a",
        "(x^3 + x)/sqrt(x^2 + 1); x*sqrt(x^2 + 1)",
        "(x^2 + 1)/(x + sqrt(-1)); x - sqrt(-1)",
        "(sqrt(6) + sqrt(2))/(sqrt(3) + 1); sqrt(2)",
        "1/x + 1/(x + 1); (2*x + 1)/(x^2 + x)"
      })
  void cancels(String given, String wanted) {
    assertEquals(read(wanted), Algebra.cancel(read(given)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(x - a)^2*(x^2 + a*b + 1)/3",
        "(x + 1)*(x^2 - x + 1)*(2*a - b)",
        "(sin(x) + 1)*(exp(x) - 2)"
      })
  void factorUndoesExpand(String text) {
    assertEquals(read(text), Algebra.factor(Algebra.expand(read(text))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x + 1/(x - 1) + 2/(x - 1)^2 + (x + 3)/(x^2 + 1)", "a/(2*x + b) - 1/x"})
  void apartUndoesCancel(String text) {
    assertEquals(read(text), Algebra.apart(Algebra.cancel(read(text)), X));
  }

  @Test
  void splitsQuotientsAndPolynomials() {
    assertEquals(read("2*a + x^2"), Algebra.numerator(read("a/x + x/2")));
    assertEquals(read("2*x"), Algebra.denominator(read("a/x + x/2")));
    assertEquals(
        Optional.of(List.of(read("a^2"), read("2*a + b"), ONE)),
        Algebra.coefficients(read("(x + a)^2 + b*x"), X));
    assertEquals(Optional.empty(), Algebra.coefficients(read("x + sin(x)"), X));
    assertEquals(read("(a + b)*exp(x) + a"), Algebra.collect(read("a*(1 + exp(x)) + b*exp(x)"), X));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "sin(3*x) - 3*sin(x) + 4*sin(x)^3; true",
        "cosh(x)^2 - sinh(x)^2 - 1; true",
        "exp(x*(x + 1)) - exp(x^2 + x); true",
        "1/(sqrt(x^2 + 1) - x) - sqrt(x^2 + 1) - x; true",
        "sqrt(x^2 - 1) - sqrt(x - 1)*sqrt(x + 1); false",
        "ln(x^2) - 2*ln(x); false"
      })
  void provesIdentitiesOnly(String text, boolean zero) {
    assertEquals(zero, Algebra.isZero(read(text)));
  }

  @Test
  void opensAndClosesAngles() {
    assertEquals(read("2*sin(x)*cos(x)"), Trig.expand(read("sin(2*x)")));
    assertEquals(read("3*sin(x)/4 - sin(3*x)/4"), Trig.reduce(read("sin(x)^3")));
    Expr mixed = read("sinh(x)^2*cosh(2*x + a)*sin(x)*cos(3*x)");
    assertTrue(Algebra.isZero(sub(Trig.reduce(mixed), Trig.expand(mixed))));
  }
}
