package org.odekit.symbolic.internal.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.odekit.symbolic.internal.print.Print;

class ParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "2y + 2(x + 1); 2*y + 2*x + 2",
        "x**2; x^2",
        "−2·x²×π; -2*x^2*pi",
        "dy/dx + d^2y/dx^2; y' + y''",
        "y′; y'",
        "e^-x*2; 2*exp(-x)",
        "2^3^2; 512",
        "-x^2; -(x^2)",
        "a/b*c; a*c/b",
        "1e-3; 1/1000",
        "2e; 2*exp(1)",
        "log(x); ln(x)",
        "1 < x < 2; 1 < x and x < 2",
        "dose/duration*duration; dose"
      })
  void readsWhatPeopleWrite(String written, String same) {
    assertEquals(Lowering.read(same), Lowering.read(written));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "1/2y; 2; ambiguous",
        "e^2x; 2; ambiguous",
        "k*(1 - y; 2; never closed",
        "1,500; 1; 1,500",
        "x y; 2; operator is missing",
        "sine(x); 0; not a function",
        "x +; 3; ends too early",
        "1 + 1/0; 4; division by zero",
        "9^9^9; 0; digits",
        "sin(x, y); 0; takes 1",
        "1 + (x > 0); 5; not a comparison",
        "1/2 h; 0; ambiguous",
        "1e99999; 0; limit"
      })
  void namesThePlaceAndCauseOfAFault(String written, int at, String cause) {
    SyntaxException fault = assertThrows(SyntaxException.class, () -> Lowering.read(written));
    assertEquals(at, fault.at());
    assertTrue(fault.getMessage().contains(cause), fault.getMessage());
  }

  @Test
  void aUnitRunsToTheNextSpaceCommaOrUnmatchedBracket() {
    List<Syntax> args = Parser.parse("f(10 W/(m^2*K), -5 degC, 0.3 1/day)").parts();
    assertEquals(
        List.of("W/(m^2*K)", "degC", "1/day"),
        args.stream().map(arg -> ((Syntax.Quantity) arg).unit()).toList());
    assertEquals("-5", ((Syntax.Quantity) args.get(1)).digits());
  }

  @Test
  void refusesDeepNestingWithoutOverflowing() {
    for (String text : List.of("(".repeat(50_000), "-".repeat(50_000), "x" + "/x".repeat(20_000))) {
      assertTrue(
          assertThrows(SyntaxException.class, () -> Parser.parse(text))
              .getMessage()
              .contains("nested"));
    }
  }

  @Test
  void anyTextGivesAFormulaOrAClearFault() {
    List<String> pieces =
        List.of(
            "x", "2", "0", ".5", "e", "(", ")", "[", "]", ",", "^", "*", "/", "-", "'", " ", "=",
            "<", "if", "sin", "inf", " and ", "not ", "²", "dy/dx", "%", "gamma", "rootsum");
    Random random = new Random(3);
    int read = 0;
    for (int i = 0; i < 20_000; i++) {
      String text =
          random
              .ints(1 + random.nextInt(8), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      try {
        Print.latex(Lowering.read(text));
        read++;
      } catch (SyntaxException fault) {
        assertTrue(fault.at() >= 0 && fault.at() <= text.length(), text);
      }
    }
    assertTrue(read > 100);
  }
}
