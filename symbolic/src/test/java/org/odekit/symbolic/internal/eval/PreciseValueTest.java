package org.odekit.symbolic.internal.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.num;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.syntax.Lowering;

class PreciseValueTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(exp(3e-13) - 1)/1e-13; 3.00000000000045",
        "(exp(1e-100) - 1)*1e100; 1",
        "(1 - cos(1e-30))*1e60; 0.5",
        "(sin(1e-20) - 1e-20)*6e60; -1",
        "(atan(1e-20) - 1e-20)*3e60; -1",
        "ln(1 + 1e-70)*1e70; 1",
        "exp(-2500)*erfi(50); 0.011286049784700271",
        "exp(2500)*erfc(50); 0.011281536265323773",
        "lambertw(exp(1000)); 993.0991694723892",
        "besseli(0, 1000)*besselk(0, 1000); 0.0005000000625001055",
        "exp(-1000)*Ei(1000); 0.0010010020060241207",
        "cosh(1000)/sinh(1001); 0.36787944117144233",
        "exp(pi*sqrt(163)) - 262537412640768744; -7.499274028018143e-13",
        "sin(1)^2 + cos(1)^2 - 1; 0",
        "exp(-1000); 0"
      })
  void keepsItsDigitsThroughCancellationAndOverflow(String formula, double expected) {
    assertEquals(expected, PreciseValue.of(Lowering.read(formula)), 1e-13 * Math.abs(expected));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sqrt(1 - exp(1e-30))", "1/(sin(1)^2 + cos(1)^2 - 1)", "x", "sin(exp(1e8))"})
  void givesNoNumberWhereItHasNone(String formula) {
    assertEquals(Double.NaN, PreciseValue.of(Lowering.read(formula)));
  }

  @Test
  void decidesATieExactly() {
    assertEquals(1, PreciseValue.of(Lowering.read("step(3*t - 0.3)"), t -> num(1, 10)));
  }

  @Test
  void anEstimateAdmitsWhatItLost() {
    Expr growth = Lowering.read("(exp(r) - 1)/r");
    assertTrue(Estimate.of(growth, r -> 0.5).isWithin(1e-14));
    Estimate cancelled = Estimate.of(growth, r -> 1e-13);
    assertFalse(cancelled.isWithin(1e-6));
    assertEquals(1, cancelled.real(), cancelled.error());
  }

  @Test
  void manyDigitsTakeTheSameBranchesAsDoubles() {
    for (Fn fn : Fn.values()) {
      if (fn.isInverse() || fn.isTrigonometric() || fn.isHyperbolic() || fn == Fn.LN) {
        for (String at : List.of("3", "-3", "0.4", "-0.4", "3*sqrt(-1)", "-0.4*sqrt(-1)")) {
          Sym z = new Sym("z", Sym.Domain.COMPLEX);
          Expr point = Lowering.read(at);
          Complex expected = ComplexValue.of(call(fn, z), symbol -> ComplexValue.of(point));
          Complex found = ManyDigits.value(call(fn, z), Map.of(z, point)).orElseThrow();
          assertEquals(0, found.minus(expected).abs(), 1e-13, fn + " at " + at);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "exp(1e-20*x) - 1; NON_ZERO",
        "exp(-1000); NON_ZERO",
        "sin(x)^2 + cos(x)^2 - 1 + 1e-25*x; NON_ZERO",
        "cosh(900 + x)^2 - sinh(900 + x)^2 - 1; ZERO",
        "cosh(30 + x)^2 - sinh(30 + x)^2 - 1; ZERO",
        "sqrt(exp(sqrt(-1)*x)*exp(sqrt(-1)*(pi - x))) - sqrt(-1); ZERO",
        "abs(x - 5) + x - 5; NON_ZERO"
      })
  void theZeroTestSeesBelowRounding(String formula, ZeroTest.Verdict expected) {
    assertEquals(expected, ZeroTest.of(Lowering.read(formula, Sym.real("x"))));
  }
}
