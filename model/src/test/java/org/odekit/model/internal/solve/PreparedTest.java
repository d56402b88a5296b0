package org.odekit.model.internal.solve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.odekit.model.internal.answer.Answer;
import org.odekit.model.internal.answer.Findings;
import org.odekit.model.internal.answer.Problems;
import org.odekit.model.internal.answer.Questions;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Samples;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.print.Print;

class PreparedTest {
  private static final String[] SWING = {
    "eq: x'' = -sin(x) - x'/9", "cond: x(0) = 1", "cond: x'(0) = 0", "to: 3"
  };

  private static Findings run(Problem.Method method, String... lines) {
    Problem problem = Problems.of(method, lines);
    return Questions.answer(new PreparedProblem(problem), Values.of(problem));
  }

  private static String refusal(Problem.Method method, String... lines) {
    return String.valueOf(
        assertThrows(UnsolvableException.class, () -> run(method, lines)).getMessage());
  }

  @Test
  void saysWhyItGoesNumericalAndRefusesToWhenAskedForAFormula() {
    assertTrue(
        run(Problem.Method.AUTO, SWING)
            .solution()
            .account()
            .reason()
            .orElseThrow()
            .contains("no closed form"));
    assertTrue(refusal(Problem.Method.EXACT, SWING).contains("no closed form"));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "NUMERIC"})
  void tellsNoSolutionFromMany(Problem.Method method) {
    assertTrue(
        refusal(method, "eq: y'' = -4*y", "cond: y(0) = 1", "cond: y(pi) = 2", "to: pi")
            .contains("no solution"));
    assertTrue(
        refusal(method, "eq: y'' = -4*y", "cond: y(0) = 1", "cond: y(pi) = 1", "to: pi")
            .contains("many solutions"));
  }

  @Test
  void takesThePositiveSlopeOfTwo() {
    Problem problem =
        Problems.of(
            Problem.Method.AUTO, "eq: y'^2 = y", "cond: y(0) = 1", "to: 2", "ask: a = y(2)");
    assertEquals(4, Questions.values(new PreparedProblem(problem), Values.of(problem))[0], 1e-12);
  }

  @Test
  void keepsParametersAsNamesInFormulasAndAnswers() {
    Findings findings =
        run(
            Problem.Method.AUTO,
            "eq: c' = -flow*c/volume",
            "cond: c(0) = 1",
            "par: flow = 2",
            "par: volume = 7",
            "to: 50",
            "ask: clean = when(c = 0.1)");
    assertEquals(
        "exp(-flow*t/volume)",
        Print.plain(findings.solution().account().formulas().get(0).right()));
    assertEquals(
        "volume*ln(10)/flow", Print.plain(findings.answers().get(0).formula().orElseThrow()));
    assertEquals(0.1, findings.answers().get(0).marks().get(0).value(), 1e-12);
  }

  @Test
  void samplesShowBothSidesOfAJump() {
    Solution solution =
        run(Problem.Method.AUTO, "eq: y' = -y", "cond: y(0) = 1", "to: 2", "at: 1 -> y = y + 5")
            .solution();
    Samples samples = solution.sample(Sym.real("y"), 10);
    double[] atTheJump =
        IntStream.range(0, samples.times().length)
            .filter(i -> samples.times()[i] == 1)
            .mapToDouble(i -> samples.values()[i])
            .toArray();
    assertArrayEquals(new double[] {1 / Math.E, 5 + 1 / Math.E}, atTheJump, 1e-12);
  }

  @Test
  void givesTheEigenfunction() {
    Answer mode =
        run(
                Problem.Method.AUTO,
                "eq: y'' = -a*y",
                "cond: y(0) = 0",
                "cond: y(pi) = 0",
                "par: a = 1",
                "to: pi",
                "ask: second = eigenvalue(a, 2)")
            .answers()
            .get(0);
    assertEquals(
        Math.sin(1),
        mode.eigenfunction().orElseThrow().at(Sym.real("y"), new double[] {0.5})[0],
        1e-3);
  }

  @Test
  void withholdsAValueThatChaosHasSwamped() {
    List<Answer> answers =
        run(
                Problem.Method.AUTO,
                "eq: x' = 10*(y - x)",
                "eq: y' = x*(28 - z) - y",
                "eq: z' = x*y - 8*z/3",
                "cond: x(0) = 1",
                "cond: y(0) = 1",
                "cond: z(0) = 1",
                "to: 80",
                "ask: early = x(1)",
                "ask: late = x(80)")
            .answers();
    assertEquals(-9.378570010925, answers.get(0).value().orElseThrow(), 1e-8);
    assertTrue(answers.get(1).value().isEmpty());
    assertTrue(answers.get(1).note().orElseThrow().contains("sensitive"));
  }
}
