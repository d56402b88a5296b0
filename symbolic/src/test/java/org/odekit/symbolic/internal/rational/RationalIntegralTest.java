package org.odekit.symbolic.internal.rational;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Lowering;

class RationalIntegralTest {
  private static final Sym X = Sym.real("x");

  private static Expr read(String text) {
    return Lowering.read(text, X);
  }

  private static RationalIntegral integral(String text) {
    return RationalIntegral.of(read(text), X).orElseThrow();
  }

  private static double at(Expr value, double x) {
    return RealValue.of(value, symbol -> symbol.equals(X) ? x : symbol.name().charAt(0) / 70.0);
  }

  private static void assertIntegrates(Expr f, Expr value) {
    for (double x : new double[] {-3.3, -0.47, 0.31, 2.9}) {
      assertTrue(Double.isFinite(at(value, x)), "real at " + x);
      assertEquals(
          at(f, x), at(Derivative.of(value, X), x), 1e-8 * (1 + Math.abs(at(f, x))), f::toString);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/(x^4 + 3)",
        "x/(x^5 + 32)",
        "1/(x^7 - a)",
        "x^2/(x^8 + 1)",
        "1/(a + b*x^4)",
        "1/((x + 2)^3 + 5)^2",
        "1/(x^4 - 10*x^2 + 1)",
        "1/(x^4 + x^3 + 3*x^2 + x + 1)",
        "1/((x - sqrt(2))*(x^2 - 2))",
        "(c + x)/(x^2 + a)^3",
        "1/(x^4 + a*x^2 - b)",
        "1/(x^6 + x^3 + 1)"
      })
  void differentiatesBackInRealRadicals(String text) {
    Expr value = integral(text).value();
    assertFalse(value.has(Fn.ROOTSUM) || value.has(I));
    assertIntegrates(read(text), value);
  }

  @Test
  void integratesRandomProductsOfLowDegreeFactors() {
    Random random = new Random(5);
    for (int i = 0; i < 40; i++) {
      Expr f = add(pow(X, random.nextInt(6)), num(random.nextInt(5)));
      for (int factor = 0; factor < 3; factor++) {
        Expr base =
            add(
                mul(random.nextInt(3), pow(X, 2)),
                mul(1 + random.nextInt(4), X),
                num(random.nextInt(7) - 3));
        f = div(f, pow(base, 1 + random.nextInt(2)));
      }
      assertIntegrates(f, RationalIntegral.of(f, X).orElseThrow().value());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x^3/(x^8 + 1); atan(x^4)/4",
        "(2*x + 1)/(x^2 + x + 3); ln(x^2 + x + 3)",
        "1/(x^2 - x); ln(abs((x - 1)/x))",
        "x*(x + 2)^30; (x + 2)^32/32 - 2*(x + 2)^31/31"
      })
  void isShort(String text, String wanted) {
    assertEquals(read(wanted), integral(text).value());
  }

  @Test
  void arctangentsDoNotJump() {
    Expr value = integral("(x^2 + 1)/(x^4 + 1)").value();
    assertEquals(Math.PI * Math.sqrt(2), at(value, 1e9) - at(value, -1e9), 1e-6);
  }

  @Test
  void statesWhatItAssumes() {
    assertEquals(List.of(read("4*a*c - b^2 > 0")), integral("1/(a*x^2 + b*x + c)").conditions());
    assertEquals(List.of(read("b - a != 0")), integral("1/((x + a)*(x + b))").conditions());
    assertEquals(List.of(), integral("1/(x^2 + a)").conditions());
  }

  @Test
  void fallsBackOnASumOverRoots() {
    Sym r = new Sym("r", Sym.Domain.COMPLEX);
    assertEquals(
        call(
            Fn.ROOTSUM,
            Lowering.read("r^5 + r + 3", r),
            Lowering.read("ln(x - r)/(5*r^4 + 1)", r, X),
            r),
        integral("1/(x^5 + x + 3)").value());
  }

  @Test
  void takesOnlyRationalFunctionsAndCanLeaveOutAbs() {
    assertEquals(Optional.empty(), RationalIntegral.of(read("sqrt(x)"), X));
    assertEquals(
        read("ln(x - 1)"), RationalIntegral.withoutAbs(read("1/(x - 1)"), X).orElseThrow().value());
  }
}
