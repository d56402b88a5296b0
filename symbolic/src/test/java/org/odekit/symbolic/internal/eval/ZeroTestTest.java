package org.odekit.symbolic.internal.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Lowering;

class ZeroTestTest {
  private static Expr read(String text) {
    return Lowering.read(text, Sym.real("x"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "sin(x)^2 + cos(x)^2 - 1; ZERO",
        "cosh(3*x)^2 - sinh(3*x)^2 - 1; ZERO",
        "x*(ln(a*b) - ln(a) - ln(b)); ZERO",
        "sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2); ZERO",
        "abs(x) - x; NON_ZERO",
        "asin(sin(x)) - x; NON_ZERO",
        "sin(x)^2 + cos(x)^2 - 1.0000001; NON_ZERO",
        "1e-30*x; NON_ZERO",
        "exp(-50 - x^2); NON_ZERO"
      })
  void tellsIdentitiesFromNearMisses(String text, ZeroTest.Verdict wanted) {
    assertEquals(wanted, ZeroTest.of(read(text)));
  }

  @Test
  void keepsToWhereItIsAsked() {
    Expr gap = read("abs(x) - x");
    assertEquals(
        ZeroTest.Verdict.ZERO, new ZeroTest(List.of(read("sqrt(x)")), List.of()).test(gap));
    assertEquals(ZeroTest.Verdict.ZERO, new ZeroTest(List.of(), List.of(read("x > 2"))).test(gap));
    assertEquals(
        ZeroTest.Verdict.UNKNOWN,
        new ZeroTest(List.of(read("sqrt(-1 - x^2)")), List.of()).test(gap));
  }
}
