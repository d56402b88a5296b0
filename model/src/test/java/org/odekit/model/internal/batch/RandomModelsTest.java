package org.odekit.model.internal.batch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.odekit.model.internal.answer.Problems;
import org.odekit.model.internal.answer.Questions;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Draws parameters for families of models, often on or next to a degenerate value, and compares the
 * closed form with numerical integration, and a sweep with single runs.
 */
class RandomModelsTest {
  private static final List<Sym> VARYING = List.of(Sym.real("a"), Sym.real("b"), Sym.real("c"));
  private static final double[] ROUND = {0, 0.5, 1, 1, 2, 2, -1};
  private static final int DRAWS = Integer.getInteger("odekit.draws", 14);

  static Stream<String> models() {
    return Stream.of(
        "eq: y' = a*y - b; cond: y(0) = c; ask: p = y(2); ask: q = when(y = 1.3); ask: r = mean(y)",
        "eq: y'' + a*y' + b*y = 0; cond: y(0) = 1; cond: y'(0) = c; ask: p = y(2); ask: q = max(y)",
        "eq: y'' + a^2*y = c*cos(b*t); cond: y(0) = 0; cond: y'(0) = 1; ask: p = y(2.5)",
        "eq: x' = -a*x; eq: y' = a*x - b*y; cond: x(0) = c; cond: y(0) = 0.3; ask: p = y(1); ask: q = max(y)",
        "eq: y' = a*y*(b - y); cond: y(0) = c; ask: p = y(2); ask: q = when(y > 1.3)",
        "eq: y' = a - b*y^2; cond: y(0) = c; ask: p = y(1.1)",
        "eq: y' = -a*sqrt(y)*b^2; cond: y(0) = c^2 + 0.1; ask: p = y(2.9)",
        "eq: y' = b - a*y/(1.7 + c*t); cond: y(0) = 1; ask: p = y(0.8)",
        "eq: y' = -a*y + b*step(t - c); cond: y(0) = 1; ask: p = y(2.5)",
        "eq: y' = a*y - x*y; eq: x' = x*y - b*x; cond: y(0) = 1; cond: x(0) = c^2; ask: p = y(2); ask: q = when(y = 1.3); ask: r = min(y)");
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyWayOfSolvingAgrees(String model) {
    String[] lines = (model + "; par: a = 0.7; par: b = 1.9; par: c = 0.4; to: 3").split("; ", -1);
    PreparedProblem auto = new PreparedProblem(Problems.of(Problem.Method.AUTO, lines));
    PreparedProblem numeric = new PreparedProblem(Problems.of(Problem.Method.NUMERIC, lines));
    Values base = Values.of(auto.problem());
    double[][] columns = draw(new Random(model.hashCode()));
    double[][] swept = sweep(CaseFunction.of(auto, base, VARYING), columns, auto);
    for (int i = 0; i < DRAWS; i++) {
      double[] row = {columns[0][i], columns[1][i], columns[2][i]};
      Values values = base.with(VARYING, row);
      double[] single = Questions.values(auto, values);
      double[] integrated = Questions.values(numeric, values);
      double digits =
          auto.lacksSingleFormula(base) || auto.lacksSingleFormula(values) ? 1e-6 : 1e-10;
      for (int q = 0; q < single.length; q++) {
        String where = Arrays.toString(row) + ", question " + q;
        assertClose(integrated[q], single[q], 1e-6, "integrated " + where);
        assertClose(single[q], swept[q][i], digits, "swept " + where);
      }
    }
  }

  @Test
  void aCaseIsTheSameWhateverBlockItIsIn() {
    PreparedProblem prepared =
        new PreparedProblem(
            Problems.of(
                Problem.Method.AUTO,
                "eq: y'' + a*y' + b*y = c",
                "cond: y(0) = 1",
                "cond: y'(0) = 0",
                "par: a = 1",
                "par: b = 2",
                "par: c = 1",
                "to: 3",
                "ask: p = y(2)"));
    Values base = Values.of(prepared.problem());
    Random random = new Random(3);
    double[][] columns = new double[3][];
    Arrays.setAll(columns, k -> random.doubles(CaseFunction.BLOCK, 0.2, 3).toArray());
    double[][] together = sweep(CaseFunction.of(prepared, base, VARYING), columns, prepared);
    CaseFunction again = CaseFunction.of(prepared, base, VARYING);
    for (int i = CaseFunction.BLOCK - 1; i >= 0; i -= 37) {
      double[][] alone = {{columns[0][i]}, {columns[1][i]}, {columns[2][i]}};
      assertEquals(together[0][i], sweep(again, alone, prepared)[0][0]);
    }
  }

  @Test
  void aBlockOfSafeCasesKeepsItsDigitsAndABadCaseGetsItsReason() {
    Problem problem =
        Problems.of(
            Problem.Method.AUTO,
            "model: decay",
            "par: initial_amount = 8",
            "par: half_life = 3",
            "to: 50",
            "ask: p = when(Q = 1)");
    BlockEvaluator evaluator =
        CaseFunction.of(
                new PreparedProblem(problem), Values.of(problem), List.of(Sym.real("half_life")))
            .evaluator();
    double[][] halfLives = {new Random(5).doubles(CaseFunction.BLOCK, 2, 4).toArray()};
    double[][] answers = new double[1][CaseFunction.BLOCK];
    String[] failures = new String[CaseFunction.BLOCK];
    evaluator.evaluate(halfLives, CaseFunction.BLOCK, answers, failures);
    assertArrayEquals(Arrays.stream(halfLives[0]).map(h -> 3 * h).toArray(), answers[0], 1e-12);
    halfLives[0][7] = -1;
    halfLives[0][8] = 20;
    evaluator.evaluate(halfLives, CaseFunction.BLOCK, answers, failures);
    assertTrue(failures[7].contains("half_life"));
    assertNull(failures[8]);
    assertTrue(Double.isNaN(answers[0][7]) && Double.isNaN(answers[0][8]));
  }

  private static double[][] draw(Random random) {
    double[][] columns = new double[3][DRAWS];
    for (double[] column : columns) {
      Arrays.setAll(
          column,
          i -> {
            double round = ROUND[random.nextInt(ROUND.length)];
            int kind = random.nextInt(6);
            return kind < 3
                ? round
                : kind == 3
                    ? round + Math.pow(10, -7 - random.nextInt(7))
                    : random.nextDouble(-1, 3);
          });
    }
    return columns;
  }

  private static double[][] sweep(
      CaseFunction cases, double[][] columns, PreparedProblem prepared) {
    int count = columns[0].length;
    double[][] answers = new double[prepared.problem().questions().size()][count];
    cases.evaluator().evaluate(columns, count, answers, new String[count]);
    return answers;
  }

  private static void assertClose(double expected, double actual, double tolerance, String where) {
    assertEquals(
        expected,
        actual,
        Double.isNaN(expected) ? 0 : tolerance * (Math.abs(expected) + 1e-4),
        where);
  }
}
