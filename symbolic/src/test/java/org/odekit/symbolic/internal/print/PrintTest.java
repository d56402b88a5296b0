package org.odekit.symbolic.internal.print;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.RandomExpressions;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Parser;
import org.odekit.symbolic.internal.syntax.Syntax;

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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "km^3/year | km³/year",
        "W/m2K | W/m²K",
        "delta_degC | °C",
        "kohm | kΩ",
        "umol/(L*s) | µmol/(L·s)",
        "1/h | h⁻¹",
        "cm^4 | cm⁴",
        "inH2O | inH₂O",
        "m^0.5 | m^0.5",
        "deg/s | °/s",
        "USD/month | USD/month"
      })
  void unitsAreTypeset(String typed, String printed) {
    assertEquals(printed, UnitTypography.unit(typed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c_in | c_{in}",
        "omega0 | ω_{0}",
        "Delta T_ad | ΔT_{ad}",
        "\\dot{m}_{\\text{in}} | ṁ_{in}",
        "x^* | x^{*}",
        "t_1/2 | t_{1/2}",
        "T_inf | T_{∞}",
        "c₀ | c_{0}"
      })
  void symbolsAreReadAsPeopleWriteThem(String written, String marked) {
    assertEquals(marked, MathSymbol.parse(written).marked());
  }

  @ParameterizedTest
  @CsvSource({
    "Tout, T_{out}",
    "mdot, ṁ",
    "Cp_water, Cp_{water}",
    "air_flow, air flow",
    "at_rest, at rest",
    "U238, U238"
  })
  void aNameWithoutASymbolIsSetAsItsAuthorMeantIt(String name, String marked) {
    assertEquals(marked, MathSymbol.guessedFrom(name).marked());
  }

  @Test
  void aFractionThatIsTooWideIsOpenedIntoBrackets() {
    Syntax wide = Parser.parse("y = -(a + b + c + d + f + g)/(p + q + r + s + u + v)");
    assertEquals(List.of(Print.latex(wide)), Print.latexLines(wide, MathSymbol::ofName, 40));
    List<String> lines = Print.latexLines(wide, MathSymbol::ofName, 10);
    assertTrue(lines.size() > 2, lines.toString());
    assertEquals(
        "y=-(a+b+c+d+f+g)/(p+q+r+s+u+v)", String.join("", lines).replaceAll("\\\\Big|\\s", ""));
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
