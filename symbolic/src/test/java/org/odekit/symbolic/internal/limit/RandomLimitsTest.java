package org.odekit.symbolic.internal.limit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.odekit.symbolic.internal.expr.Exprs.INF;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.syntax.Lowering;

/** Limits of random oscillating functions, against their values over far periods. */
class RandomLimitsTest {
  private static final Sym X = Sym.real("x");

  /** The same as x, but for whole periods, which would cost the samples their digits. */
  private static final Sym T = Sym.real("t");

  private static final List<String> WAVES =
      List.of(
          "sin(t)", "cos(t)", "sin(2*t)", "sin(t)^2", "abs(cos(t))", "sin(t)*cos(t)", "cos(t/2)");
  private static final List<String> SIZES = List.of("1", "x", "sqrt(x)", "1/x", "(x + 1)/x");
  private static final List<String> OUTER = List.of("%s", "%s", "atan(%s)", "1/(1 + (%s)^2)");

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String term(Random random) {
    return "%s*(%d + %d*%s + %d*%s)"
        .formatted(
            pick(SIZES, random),
            random.nextInt(-3, 4),
            random.nextInt(-1, 2),
            pick(WAVES, random),
            random.nextInt(-1, 2),
            pick(WAVES, random));
  }

  @Test
  void everyVerdictAgreesWithTheValuesFarOut() {
    Random random = new Random(13);
    int decided = 0;
    for (int trial = 0; trial < 150; trial++) {
      String text = pick(OUTER, random).formatted(term(random) + " + " + term(random));
      Expr f = Lowering.read(text, X, T);
      // The arctangent makes infinite limits finite. The samples meet each multiple of pi/240.
      DoubleSummaryStatistics far =
          IntStream.range(0, 960)
              .mapToDouble(
                  i -> Math.atan(RealValue.of(f, x -> x.equals(X) ? 1e11 : i * Math.PI / 240)))
              .summaryStatistics();
      Outcome<Expr> outcome = Limits.of(f.substitute(T, X), X, INF, Side.BOTH);
      if (outcome instanceof Outcome.Solved<Expr> limit) {
        assertEquals(Math.atan(RealValue.of(limit.value())), far.getMin(), 1e-3, text);
        assertEquals(Math.atan(RealValue.of(limit.value())), far.getMax(), 1e-3, text);
      } else if (outcome instanceof Outcome.Diverges) {
        assertTrue(far.getMax() - far.getMin() > 2e-3, text);
      }
      decided += outcome instanceof Outcome.Unsolved ? 0 : 1;
    }
    assertTrue(decided > 130, "only " + decided + " were decided");
  }
}
