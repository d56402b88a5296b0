package org.odekit.scenarios.internal.cli.math;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.odekit.scenarios.internal.cli.Main;

class MathCommandTest {
  private record Run(int status, String out, String err) {
    static Run of(String... args) {
      StringWriter out = new StringWriter();
      StringWriter err = new StringWriter();
      int status = Main.run(new PrintWriter(out), new PrintWriter(err), args);
      return new Run(status, out.toString().strip(), err.toString().strip());
    }
  }

  @Test
  void aFormulaMayStartWithAMinusSign() {
    assertEquals(
        new Run(0, "-h*x^2/2", "note: h is taken as positive"), Run.of("integrate", "-h*x"));
    assertEquals("1", Run.of("integrate", "exp(x)", "--from", "-inf", "--to", "0").out());
  }

  @Test
  void aFaultIsShownWithACaret() {
    Run run = Run.of("calc", "1 + * 2");
    assertEquals(2, run.status());
    assertEquals(List.of("  1 + * 2", "      ^"), run.err().lines().skip(1).limit(2).toList());
  }

  @Test
  void misusedOptionsEndWithStatusTwo() {
    assertEquals(2, Run.of("calc", "1", "--jsno").status());
    assertEquals(2, Run.of("calc", "1", "--timeout", "0").status());
    assertEquals(2, Run.of("integrate", "x", "--from", "0").status());
    assertEquals(2, Run.of("integrate", "a*b").status());
    assertEquals(2, Run.of("dsolve").status());
  }

  @Test
  void aProblemWithoutAnAnswerEndsWithStatusOne() {
    Run run = Run.of("calc", "limit(sin(x), x, inf)", "--json");
    assertEquals(1, run.status());
    assertTrue(run.out().startsWith("{\"status\":\"diverges\""), run.out());
  }

  @Test
  void aBatchPrintsOneLineForEachLine(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("batch.txt"), "y' = y; y(0) = 2\n\ny' = (\u2028\r\ny' = 0");
    Run run = Run.of("dsolve", "--batch", file.toString());
    assertEquals(0, run.status());
    assertEquals(
        List.of("solved", "error", "error", "solved"),
        run.out().lines().map(line -> line.split("\"")[3]).toList());
    assertTrue(run.out().contains("\"solutions\":[[\"y = 2*exp(x)\"]]"), run.out());
  }

  @Test
  void latexReplacesPlainText() {
    assertEquals("\\frac{x^{2}}{2}", Run.of("integrate", "x", "--latex").out());
  }
}
