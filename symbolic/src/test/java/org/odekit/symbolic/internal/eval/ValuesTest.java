package org.odekit.symbolic.internal.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.syntax.Lowering;

/** The expected values are mpmath's. */
class ValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "erf(0.3); 0.3286267594591274",
        "erfc(5); 1.537459794428035e-12",
        "erfi(2.5); 130.3957550132469",
        "Ei(-7); -0.0001154817316103382",
        "Ei(12); 14959.53266639753",
        "li(3); 2.163588594667192",
        "Si(20); 1.54824170104344",
        "Ci(0.4); -0.3788093464252443",
        "Shi(3); 4.973440475859807",
        "Chi(3); 4.96039209476561",
        "fresnels(2.2); 0.4557046121246569",
        "fresnelc(0.6); 0.5810954469916523",
        "gamma(-2.3); -1.447107394255917",
        "gamma(0.3,4); 0.006050480124677517",
        "gamma(-2,0.5); 0.8864174571007138",
        "polylog(2,-5); -2.749279126060808",
        "polylog(3,0.9); 1.04965895018644",
        "lambertw(10); 1.745528002740699",
        "lambertw(-0.1,-1); -3.577152063957297",
        "besselj(0,25); 0.09626678327595812",
        "besselj(12,9); 0.02739288867055968",
        "bessely(1,0.2); -3.323824988111847",
        "besseli(-0.3,6); 66.67986393568393",
        "besselk(2,3); 0.06151045847174204",
        "airyai(4); 0.0009515638512048019",
        "airybi(-6); -0.146698376670557",
        "airyaiprime(-0.5); -0.2040816703395474",
        "airybiprime(2); 4.10068204993289",
        "hyp1f1(0.4,1.5,-20); 0.280474249822852",
        "hyperu(0.7,2,1.2); 0.9949138713614492",
        "hyp2f1(0.5,1,1.5,-30); 0.253816662022558",
        "ellipticf(2,0.7); 2.812925080647212",
        "elliptice(1,-2); 1.230394816698886",
        "ellipticpi(0.3,1,0.5); 1.192325436934558",
        "asinh(-3); -1.818446459232067",
        "acoth(2); 0.5493061443340548"
      })
  void realValuesHaveThirteenDigits(String text, double wanted) {
    assertEquals(wanted, RealValue.of(Lowering.read(text)), 1e-13 * Math.abs(wanted));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "asin(2); 1.570796326794897; -1.316957896924817",
        "acosh(-3); 1.762747174039086; 3.141592653589793",
        "atanh(2); 0.5493061443340548; -1.570796326794897",
        "ln(-2); 0.6931471805599453; 3.141592653589793",
        "polylog(2,3); 2.320180423313098; -3.451392295223203",
        "hyp2f1(0.5,0.25,1.5,4); 0.9775752324865596; -0.3785051151187635",
        "besselk(0.3,-2); 0.06820482224246451; -6.935127394383548",
        "Ci(-1); 0.3374039229009681; 3.141592653589793",
        "gamma(0.25,-3); -6.810178183043513; -10.43578809126542"
      })
  void valuesOnACutAreComplexAndNotReal(String text, double re, double im) {
    Expr value = Lowering.read(text);
    assertEquals(0, ComplexValue.of(value).minus(new Complex(re, im)).abs(), 1e-12);
    assertEquals(Double.NaN, RealValue.of(value));
  }

  @Test
  void sumsOverRootsAndIntegrates() {
    Sym r = new Sym("r", Sym.Domain.COMPLEX);
    assertEquals(
        -2, RealValue.of(call(Fn.ROOTSUM, Lowering.read("r^3 + r + 1", r), pow(r, 2), r)), 1e-13);
    Sym t = Sym.real("t");
    assertEquals(2, RealValue.of(call(Fn.INTEGRAL, pow(t, num(-1, 2)), t, ZERO, ONE)), 1e-9);
  }

  @Test
  void besselFunctionsKeepTheirWronskianOffTheRealAxis() {
    for (String z : List.of("(3 + 4*sqrt(-1))", "(-9 + 3*sqrt(-1))", "(-2*sqrt(-1))")) {
      Expr gap =
          Lowering.read(
              "pi*z*(besselj(1.3, z)*bessely(0.3, z) - besselj(0.3, z)*bessely(1.3, z))/2"
                  .replace("z", z));
      assertEquals(0, ComplexValue.of(gap).plus(-1).abs(), 1e-10);
    }
  }
}
