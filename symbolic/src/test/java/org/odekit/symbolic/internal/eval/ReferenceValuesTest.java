package org.odekit.symbolic.internal.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.PI;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.cos;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.syntax.Lowering;

/** The expected values were computed with mpmath at 40 digits. */
class ReferenceValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "erf(-3/2); -0.9661051464753108; 0.0",
        "erf(-30); -1.0; 0.0",
        "erfc(7); 4.183825607779414e-23; 0.0",
        "erfi(2+sqrt(-1)); -5.049143703447035; -0.536643565778565",
        "Ei(-30); -3.0215520106888124e-15; 0.0",
        "Ei(3+2*sqrt(-1)); 2.8074890821669043; 9.10192795838679",
        "li(10); 6.165599504787298; 0.0",
        "Si(25); 1.5314825509999612; 0.0",
        "Ci(-2); 0.422980828774865; 3.141592653589793",
        "Shi(3/2); 1.7006525157682153; 0.0",
        "Chi(1/3); -0.49348992715987117; 0.0",
        "fresnels(1/100); 5.235987746754931e-07; 0.0",
        "fresnelc(7/2); 0.5325724350280009; 0.0",
        "gamma(-7/3); -1.3057565844468861; 0.0",
        "gamma(1/3,-2); -1.0878682300600389; -6.524300698871954",
        "gamma(-2,3); 0.0009922940617803028; 0.0",
        "lambertw(-1/5,-1); -2.5426413577735265; 0.0",
        "lambertw(-2); 0.17281600283999998; 1.6736864137408427",
        "besselj(0,40); 0.00736689058423729; 0.0",
        "besselj(5/2,-3); 0.0; 0.41271003220971597",
        "bessely(2,1/2); -5.441370837174266; 0.0",
        "besseli(-1/3,4); 11.120068377605598; 0.0",
        "besselk(1,3/2); 0.2773878004568438; 0.0",
        "besselk(sqrt(-1),2); 0.09238545989039118; 0.0",
        "airyai(-9); -0.022133721547341403; 0.0",
        "airyai(12); 1.3931846888753607e-13; 0.0",
        "airybi(3); 14.037328963730232; 0.0",
        "airyaiprime(1+sqrt(-1)); -0.1306279534996475; 0.16306759644932392",
        "airybiprime(-2); 0.2787951669211695; 0.0",
        "hyp1f1(1/3,5/4,-20); 0.31680613455484724; 0.0",
        "hyp1f1(1+sqrt(-1),2,150*sqrt(-1)); -0.004761088006895326; 0.002002994250491698",
        "hyperu(-23/10,4,-1/100); 1346212.860122805; 27.36839909797615",
        "hyperu(-153/10,21/5,1/4); -263732917851957.44; 0.0",
        "hyp2f1(1/3,1/4,3/2,5); 0.9908518634005081; -0.28423408369739384",
        "hyp2f1(1,3,-287/10,-17/20); 1.1019572027908142; 0.0",
        "hyp2f1(1/2,1/2,1,99/100); 2.3527158167797424; 0.0",
        "polylog(3,-4/5); -0.7343713056344429; 0.0",
        "asinh(sqrt(-1)/10^7+1/10^8); 1.000000000000005e-08; 1.0000000000000017e-07",
        "polylog(2,7); 1.2482731820994244; -6.1132570288179915",
        "ellipticf(4,1/2); 4.619520616257107; 0.0",
        "elliptice(1,-2); 1.2303948166988863; 0.0",
        "ellipticpi(1/3,1,1/2); 1.2068012756681379; 0.0"
      })
  void doublesAndManyDigitsMatchTheReference(String formula, double re, double im) {
    Expr value = Lowering.read(formula);
    Complex expected = new Complex(re, im);
    assertEquals(0, ComplexValue.of(value).minus(expected).abs(), 1e-12 * expected.abs());
    if (!formula.startsWith("elliptic") && !formula.equals("polylog(2,7)")) {
      Complex precise = ManyDigits.value(value, Map.of()).orElseThrow();
      assertEquals(0, precise.minus(expected).abs(), 1e-15 * expected.abs());
    }
  }

  @Test
  void sumsOverRootsAndDefiniteIntegralsHaveValues() {
    // By Newton's identities, the cubes of the roots of r^3 + r + 5 add up to -15.
    Sym r = new Sym("r", Sym.Domain.COMPLEX);
    Expr cubes = call(Fn.ROOTSUM, Lowering.read("r^3 + r + 5", r), pow(r, 3), r);
    assertEquals(-15, RealValue.of(cubes), 1e-12);
    Sym s = Sym.real("s");
    assertEquals(-1, RealValue.of(call(Fn.INTEGRAL, ln(s), s, ZERO, ONE)), 1e-12);
    assertEquals(0, RealValue.of(call(Fn.INTEGRAL, cos(s), s, ZERO, PI)), 1e-12);
  }
}
