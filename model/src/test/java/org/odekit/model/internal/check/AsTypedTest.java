package org.odekit.model.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Lowering;

/** Quantities and functions as people type them, and what they are told when that is refused. */
class AsTypedTest {
  private static final String MODEL =
      "eq: y' = 0; cond: y(0) = 0; to: 1 s; par: m = 2 kg; par: h = 4; par: k = 3; ";

  private static Problem check(String lines) {
    return Drafts.check(lines.split("; ")).problem();
  }

  @Test
  void anAngularSpeedAskedInHertzDrawsAWarning() {
    String model = "eq: y' = w; cond: y(0) = 0; to: 1 s; par: w = 3 rad/s; ask: f = ";
    assertTrue(
        Drafts.check((model + "find(w, y(1 s) = 2) in Hz").split("; "))
            .warnings()
            .get(0)
            .contains("divide it by 2*pi"));
    assertEquals(List.of(), Drafts.check((model + "w/(2*pi) in Hz").split("; ")).warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7.2e10 /min | 1.2e9",
        "8.64/day | 1e-4",
        "3 /h | 0.75",
        "6 per min | 0.1",
        "3 N m | 3",
        "0.239 J/(g K) | 239",
        "$400,000 | 4e5",
        "-€1,250.50 | -1250.5",
        "£7200/hr | 2",
        "$1.2M | 1.2e6",
        "1,500,000 kg | 1.5e6",
        "10mL | 1e-5",
        "1.5×10^-3 km | 1.5",
        "2*10^3 | 2000",
        "2 kg/s*exp(0) | 2",
        "2 kg*k | 6",
        "2 kg/s*m | 4",
        "3*(2 km*t) | 6e6",
        "2 km/4 | 500",
        "2 km+3 km | 5000",
        "5 kg-m | 3",
        "20 deg C | 293.15",
        "if(m > 1 kg, 1, 0) | 1",
        "clamp(k, 0, 2) | 2",
        "hypot(3 km, 4000 [m]) | 5000",
        "round(-2.5) + round(1.25, 1) | -1.7",
        "ceil(-1.5) + trunc(-1.5) | -2",
        "cbrt(-8 L) | -0.2",
        "log2(8) | 3"
      })
  void hasItsValueInSi(String written, double value) {
    Problem problem = check(MODEL + "par: p = " + written);
    assertEquals(value, Values.of(problem).get(Sym.real("p")), 1e-14 * Math.abs(value));
  }

  @Test
  void theVariableAfterAFrequencyIsNoTonne() {
    String rest = "; cond: y(0) = 0; to: 1 s";
    assertEquals(
        check("eq: y' = 1 Hz*sin(50 [Hz]*t)" + rest).equations(),
        check("eq: y' = 1 Hz*sin(50 Hz*t)" + rest).equations());
    String masses = "; par: T = 300 K; par: m = 2 kg; par: k = 3 N/m" + rest;
    assertEquals(
        check("eq: y' = sqrt(k/m)*exp(-(2500 K)/T)" + masses).equations(),
        check("eq: y' = sqrt(k/m)*exp(-2500 K/T)" + masses).equations());
  }

  @Test
  void atan2IsTheAngleInEveryDirection() {
    Expr angle = Lowering.read("atan2(y, x)", Sym.real("x"), Sym.real("y"));
    for (int x = -2; x <= 2; x++) {
      for (int y = -2; y <= 2; y++) {
        Map<String, Integer> at = Map.of("x", x, "y", y);
        assertEquals(Math.atan2(y, x), RealValue.of(angle, symbol -> at.get(symbol.name())), 1e-15);
        assertEquals(
            Math.atan2(y, x), RealValue.of(Lowering.read("atan2(" + y + ", " + x + ")")), 1e-15);
      }
    }
  }

  @Test
  void aVariableNamedAfterAUnitCountsInItOnlyIfItMust() {
    String span = "; var: year; from: start; to: 1980; par: start = 1970; cond: M(start) = 0";
    Problem counted = check("eq: M' = if(year > 1975, 10 t/year, 0); ask: a = M(1980) in t" + span);
    assertEquals(1980 * 365.25 * 86_400, Values.of(counted).evaluate(counted.to()));
    assertEquals("year", counted.unit(counted.variable()).text());
    Problem plain = check("eq: M' = 10 t" + span);
    assertEquals(1980, Values.of(plain).evaluate(plain.to()));
  }

  @Test
  void anAccelerationInGIsInStandardGravities() {
    Problem problem = check("eq: v' = 1 m/s2; cond: v(0) = 0; to: 1 s; ask: a = v'(0) in g");
    assertEquals(9.80665, problem.questions().get(0).unit().scale());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "eq: H' = -H/(1 s); cond: H(0) = 1 mM; def: pH = -log10(H); to: 1 s | ^pH .*log10\\(H/\\(1 mM\\)\\)",
        "eq: y' = -k*y; cond: y(0) = 1 kg; par: k = 0.3; to: 2 h | ^k .*0.3 1/h",
        "eq: V' = Q; cond: V(0) = 1 L; par: Q = 2 M^3/S; to: 2 h | ^Q .*Letter case.*2 m\\^3/s",
        "eq: T' = (a - T)/(1 s); cond: T(0) = 9 degC; par: a = 20 C; to: 1 s | ^a .*20 degC",
        "eq: T' = (20 - T)/(1 s); cond: T(0) = 9 degC; to: 1 s | ^eq .*20 degC",
        "eq: V' = Q; cond: V(0) = 1 L; par: Q = 2 kg/s; to: 2 h | ^eq .*fit if Q .* in m\\^3/s",
        "MODEL par: a = m + 2 m; ask: b = y(1 h) | 2 \\[m].*Likewise.*1 \\[h]",
        "MODEL par: m2 = 1; par: a = 3 m2 | 3\\*m2",
        "MODEL par: a = (3 + 4) km | \\(1 km\\)",
        "MODEL par: T = 350 K; par: a = exp(-8750/T) | exp\\(-8750/T\\*\\(1 K\\)\\)",
        "MODEL par: a = 2 sin(1) | 2\\*sin\\(1\\)",
        "MODEL par: a = sgn(1) | sign\\(x\\)",
        "MODEL par: a = f(1) | Nothing has this name",
        "MODEL par: a = k(1) | k\\*\\(",
        "MODEL par: a = €1.250,50 | €1250.50",
        "MODEL par: a = 6/2 /min | \\(1 min\\)"
      })
  void aRefusalPointsAtTheCauseAndShowsTheMendedText(String lines, String pattern) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> check(lines.replace("MODEL ", MODEL)))
            .getMessage();
    assertTrue(Pattern.compile(pattern, Pattern.DOTALL).matcher(message).find(), message);
  }

  @Test
  void anyTextGivesAModelOrAClearFault() {
    List<String> pieces =
        List.of(
            "2",
            "10",
            ",000",
            " ",
            " ",
            "m",
            "kg",
            "k",
            "h",
            "in",
            "/",
            "*",
            "-",
            "^",
            "(",
            ")",
            "[",
            "]",
            "$",
            "%",
            "°",
            "·",
            "²",
            ".",
            "..",
            ",",
            "=",
            "i",
            " for i = 1..2",
            "sum(",
            "c[i]",
            "c[",
            "'",
            " per ",
            "if(",
            "round(",
            "x");
    Random random = new Random(5);
    int read = 0;
    for (int i = 0; i < Integer.getInteger("odekit.fuzz", 3000); i++) {
      String text =
          random
              .ints(1 + random.nextInt(7), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      String line =
          List.of(
                      "par: p = ",
                      "par: p[i] = ",
                      "ask: a = ",
                      "cond: c[",
                      "par: " + text.replace(" = ", "=") + " = 2")
                  .get(i % 5)
              + text;
      try {
        check(MODEL + "par: c = [1, 2]; " + line);
        read++;
      } catch (IllegalArgumentException fault) {
        assertEquals(IllegalArgumentException.class, fault.getClass(), line);
        assertTrue(
            String.valueOf(fault.getMessage()).contains("\": ")
                || fault.getMessage().contains(", column "),
            line);
      }
    }
    assertTrue(read > 20);
  }
}
