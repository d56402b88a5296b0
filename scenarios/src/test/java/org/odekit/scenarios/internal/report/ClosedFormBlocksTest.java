package org.odekit.scenarios.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.odekit.symbolic.internal.expr.Exprs.num;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.odekit.scenarios.internal.cli.Odekit;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.print.Layout;
import org.odekit.symbolic.internal.print.Print;

class ClosedFormBlocksTest {
  private static String reported(Path folder, String scenario) throws IOException {
    Path file = Files.writeString(folder.resolve("model.yaml"), scenario);
    Odekit.run("run", file.toString(), "--out", folder.resolve("out").toString());
    return Files.readString(folder.resolve("out/report.md"));
  }

  @Test
  void twoCompartmentsAreShownInNamedRatesAndKeptWholeInJson(@TempDir Path folder)
      throws IOException {
    String out =
        reported(
            folder,
            """
            equations: [g' = -ka*g, a' = ka*g - (ke + p)*a + q*b, b' = p*a - q*b]
            conditions: [g(0) = 1, a(0) = 0, b(0) = 0]
            parameters: {ka: 2, ke: 0.3, p: 0.5, q: 0.2}
            span: {to: 5}
            """);
    assertTrue(out.contains("\\mathrm{e}^{-\\alpha\\,t}") && out.contains("\\alpha = "), out);
    assertTrue(out.contains("\\alpha \\ne \\mathrm{ka}"), out);
    assertFalse(Files.readString(folder.resolve("out/results.json")).contains("alpha"));
  }

  @Test
  void longNumbersAreRoundedForReadingOnly() {
    Expr fitted = num(Rational.ofDecimal(1.3748344435041964e-6));
    assertEquals("1.37483e-6", Print.plain(Layout.ROUNDED.of(fitted)));
    assertEquals("1.3748344435041964e-6", Print.plain(Layout.DECIMAL.of(fitted)));
    assertEquals("1/3", Print.plain(Layout.ROUNDED.of(num(1, 3))));
    assertEquals("9.80665", Print.plain(Layout.ROUNDED.of(num(Rational.ofDecimal(9.80665)))));
  }
}
