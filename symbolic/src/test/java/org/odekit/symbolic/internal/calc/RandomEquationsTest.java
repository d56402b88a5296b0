package org.odekit.symbolic.internal.calc;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Lowering;

/** The lists that solve gives for random equations, against a search by their values. */
class RandomEquationsTest {
  private static final Sym X = Sym.real("x");
  private static final List<String> SHAPES =
      List.of(
          "#*x",
          "#*x^2",
          "exp(x/2 + #)",
          "2^x",
          "ln(x + #)",
          "sqrt(x + #)",
          "abs(x + #)",
          "#/(x + 5)",
          "atan(x)",
          "3^(-x)",
          "#*x^3");
  private static final List<String> COEFFICIENTS =
      List.of("a", "b", "(a - b)", "(a - 1)", "(a*b - 2)", "1", "0");

  private static String filled(String shape, Supplier<Object> part) {
    return Pattern.compile("#").matcher(shape).replaceAll(hole -> "(" + part.get() + ")");
  }

  private static Reply solve(String residual) {
    return new Problems(Duration.ofMinutes(2)).calc("solve(" + residual + " = 0, x)");
  }

  /** Each root is one, and each zero or change of sign on a grid has its root. */
  private static void assertAllRoots(String text, Reply reply, ToDoubleFunction<Sym> parameters) {
    Expr f = Lowering.read(text, X);
    DoubleUnaryOperator at =
        x -> RealValue.of(f, symbol -> symbol.equals(X) ? x : parameters.applyAsDouble(symbol));
    double[] roots =
        reply.result().orElseThrow().parts().stream()
            .mapToDouble(root -> RealValue.of(root, parameters))
            .toArray();
    for (double root : roots) {
      double h = 1e-9 * (1 + Math.abs(root));
      assertTrue(
          Math.abs(at.applyAsDouble(root)) < 1e-6
              || !(at.applyAsDouble(root - h) * at.applyAsDouble(root + h) > 0)
                  && Double.isFinite(root),
          text + " at " + root);
    }
    for (int i = -640; i < 640; i++) {
      double low = i / 64.0;
      double high = (i + 1) / 64.0;
      double product = at.applyAsDouble(low) * at.applyAsDouble(high);
      // Poles lie on the grid, where the product is not finite.
      if (product <= 0 && Double.isFinite(product)) {
        assertTrue(
            Arrays.stream(roots).anyMatch(root -> root > low - 1e-6 && root < high + 1e-6),
            text + " near " + low);
      }
    }
  }

  private static void assertMostAreSolved(int trials, Supplier<String> equations) {
    int solved = 0;
    for (int trial = 0; trial < trials; trial++) {
      String text = equations.get();
      Reply reply = solve(text);
      solved += reply.kind() == Reply.Kind.SOLVED ? 1 : 0;
      // Small whole values meet the cases in which a coefficient vanishes.
      for (int k = 0;
          k < (reply.positive().isEmpty() ? 1 : 9) && reply.kind() == Reply.Kind.SOLVED;
          k++) {
        int pair = k;
        ToDoubleFunction<Sym> values =
            symbol -> 1 + (symbol.name().equals("a") ? pair % 3 : pair / 3);
        if (reply.conditions().stream().allMatch(c -> RealValue.of(c, values) == 1)) {
          assertAllRoots(text, reply, values);
        }
      }
    }
    assertTrue(solved > 0.7 * trials, "only " + solved + " were solved");
  }

  @Test
  void noRootOfATranscendentalEquationIsMissing() {
    Random random = new Random(13);
    Supplier<Object> number = () -> random.nextInt(-3, 4);
    Supplier<Object> shape = () -> filled(SHAPES.get(random.nextInt(SHAPES.size())), number);
    assertMostAreSolved(60, () -> filled("# + # - #", shape) + filled(" + #", number));
  }

  @Test
  void conditionsExcludeTheValuesThatChangeTheRoots() {
    Random random = new Random(13);
    List<String> shapes =
        List.of(
            "#*x + #",
            "#*x^2 + #*x + #",
            "#*exp(x) - #",
            "(#*x - #)/(x - a) - #",
            "#*abs(x - 1) + #*x - #",
            "exp(#*x) - exp(#*x + #)");
    assertMostAreSolved(
        80,
        () ->
            filled(
                shapes.get(random.nextInt(shapes.size())),
                () -> COEFFICIENTS.get(random.nextInt(COEFFICIENTS.size()))));
  }

  @Test
  void wholeRootsWithANegativeBaseAreFound() {
    Random random = new Random(13);
    assertMostAreSolved(
        20,
        () ->
            filled("(x + 2*#)^(x + 2*# + 1)", () -> random.nextInt(-3, 4))
                + (random.nextBoolean() ? " + 1" : " - 1"));
  }
}
