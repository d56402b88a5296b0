package org.odekit.model.internal.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.odekit.model.internal.answer.Problems;
import org.odekit.model.internal.answer.Questions;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.symbolic.internal.expr.Sym;

/** Which sweeps stay on the compiled path, and that they give what single runs give. */
class CompiledPathTest {
  private static final List<Sym> VARYING = List.of(Sym.real("a"));

  static Stream<String> compiled() {
    return Stream.of(
        "eq: g' = -g; eq: y' = g - a*y/(2 + y); cond: g(0) = 0; cond: y(0) = 0; every: 3 -> g = g + 2;"
            + " ask: p = mean(y); ask: q = argmax(y); ask: r = y(6); ask: s = integral(y, 2, 7)",
        "eq: y' = 3*on - a*y/4; cond: y(0) = 2; par: on = 0; when: y < 1 -> on = 1; when: y > 3 -> on = 0;"
            + " ask: p = integral(on); ask: q = when(y > 3); ask: r = min(y); ask: s = when(y > 4)",
        "eq: y'' = -y - a*sign(y')/4; cond: y(0) = 2; cond: y'(0) = 0; ask: p = y(10); ask: q = max(abs(y'))",
        "eq: y' = a*cos(t); cond: y(0) = 0; when: y > 0.5 -> y = 0.5; ask: p = y(4); ask: q = mean(y)",
        "eq: y'' = -a; cond: y(0) = 3; cond: y'(0) = 0; when: y < 0 -> y' = -y'/2; ask: p = y(3);"
            + " ask: q = y(9.9); ask: r = when(y < 0)",
        "eq: y'' = a*(2 - t) - y^3/100; cond: y(0) = 0; cond: y'(0) = 0; when: y < -1 -> stop;"
            + " ask: p = when(y < 0); ask: q = mean(y); ask: r = y(p/2)",
        "eq: y' = a - y - y^5; cond: y(0) = 0; ask: p = limit(y); ask: q = when(y = 0.9*p);"
            + " ask: r = integral(p - y, 0, inf)",
        "eq: y' = b - a*y - y^5; cond: y(0) = 0; par: b = 1; ask: p = find(b, y(1) = 0.9);"
            + " ask: q = find(b, max(y) = 0.3, 0, 5); ask: r = find(b, y(1) = 9, 0, 5)",
        "eq: y'' = -b*sin(y) - a*y'/9; cond: y(0) = 1; cond: y'(0) = 0; par: b = 3; ask: p = find(b, y(9) = 0.1)",
        "eq: p' = -a*p/25 + 1e4*q*r; eq: q' = a*p/25 - 1e4*q*r - 3e7*q^2; eq: r' = 3e7*q^2; cond: p(0) = 1;"
            + " cond: q(0) = 0; cond: r(0) = 0; ask: u = max(q); ask: v = when(p = 0.9); ask: w = r(10)",
        "eq: y' = -y + max(0, 2 - 3*y(t - a)); cond: y(0) = 0; ask: p = y(10); ask: q = max(y); ask: r = mean(y(t - 2))",
        "eq: x' = -1e5*(z - a*cos(t)); eq: z + z^3 = x; cond: x(0) = a; ask: p = z(9); ask: q = min(z)",
        "eq: x' = k - z; eq: z*exp(z) = a*x; par: k = 2; when: z > 1 -> k = 0.1; cond: z(0) = a/9; ask: p = x(9); ask: q = mean(z)",
        "eq: x'' = -f*x; eq: y'' = -f*y - 1; eq: x^2 + y^2 = a^2; cond: x(0) = 0.5; cond: x'(0) = 0; ask: p = x(9); ask: q = max(f)",
        "eq: y' = a*f - y/9; cond: y(0) = 0.1; table: f along y = 0 1, 1 2, 2 2, 2 1, 9 0; ask: p = y(10);"
            + " ask: q = max(f, 0, 0.2); ask: r = f(y(1)) + f(a); ask: s = last(f > 1.5)",
        "eq: y' = u - a*g(y); cond: y(0) = 0.1; table: u smooth repeat = 0 0, 1 3, 1.5 1, 3 0;"
            + " table: g along x smooth = 0 0, 1 0.7, 2 2, 5 3; ask: p = mean(y); ask: q = count(y > 1.2);"
            + " ask: r = count(u > 2); ask: s = min(y, 4, 8)",
        "eq: y'' = -a; cond: y(0) = 3; cond: y'(0) = 0; when: y < 0 -> y' = -0.9*y'; ask: p = count(y < 0);"
            + " ask: q = last(y > 2); ask: r = count(y = 1)",
        "eq: y' = -a*y; cond: y(0) = 0; every: 3 -> y = 2; ask: p = count(y > 1); ask: q = last(y > 1)",
        "eq: y' = -a*y/(1 + y); cond: y(0) = 0; at: rows 0 2, 0 1"
            + IntStream.range(1, 40)
                .mapToObj(i -> ", " + i / 4.0 + " " + i % 3)
                .collect(Collectors.joining())
            + " -> y = y + a*cell;"
            + " every: 1 from 4*a until 5*a + 2 -> y = y/2; ask: p = y(10); ask: q = max(y, 2, 5)",
        "eq: y'' = -sin(y) + dirac(t - 2*a); cond: y(0) = 0.1; cond: y'(0) = 0; ask: p = y(10)",
        "eq: y' = t^12 + a*y^2/1e14; cond: y(0) = 0; ask: p = y(1); ask: q = when(y > 1 and t > 2*a)",
        "eq: y' = exp(-1e6*(t - 5*a)^2) - y^3/1e4; cond: y(0) = 0; ask: p = y(10)");
  }

  private static PreparedProblem prepared(String model) {
    return new PreparedProblem(
        Problems.of(Problem.Method.NUMERIC, (model + "; par: a = 1; to: 10").split("; ", -1)));
  }

  private static double[][] sweep(
      PreparedProblem prepared, BlockEvaluator evaluator, double... values) {
    double[][] answers = new double[prepared.problem().questions().size()][values.length];
    evaluator.evaluate(new double[][] {values}, values.length, answers, new String[values.length]);
    return answers;
  }

  private static BlockEvaluator evaluator(PreparedProblem prepared) {
    return CaseFunction.of(prepared, Values.of(prepared.problem()), VARYING).evaluator();
  }

  @ParameterizedTest
  @MethodSource("compiled")
  void noCaseNeedsASingleRunAndEachAgreesWithOne(String model) {
    PreparedProblem prepared = prepared(model);
    BlockEvaluator evaluator = evaluator(prepared);
    double[] values = {0.83, 1.17, 1.61};
    double[][] swept = sweep(prepared, evaluator, values);
    assertEquals(0, evaluator.casesSolvedAlone());
    for (int row = 0; row < values.length; row++) {
      double[] alone =
          Questions.values(
              prepared, Values.of(prepared.problem()).with(VARYING.get(0), values[row]));
      for (int q = 0; q < alone.length; q++) {
        double allowed = Double.isNaN(alone[q]) ? 0 : 1e-6 * Math.abs(alone[q]) + 1e-12;
        assertEquals(alone[q], swept[q][row], allowed, "question " + q + " at " + values[row]);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "eq: y' = a*y^2; cond: y(0) = 1; ask: p = y(2)",
        "eq: y' = a*cos(t); cond: y(0) = 0; ask: p = when(y = a)",
        "eq: y' = 9*a*(1 - y); cond: y(0) = 0; ask: p = when(y = 1)",
        "eq: y' = 9*a*(1 - y); cond: y(0) = 0; ask: p = argmax(y)",
        "eq: y' = a; cond: y(0) = 0; ask: p = max(1/(y - 3))"
      })
  void whatIsDelicateGoesToASingleRun(String model) {
    PreparedProblem prepared = prepared(model);
    BlockEvaluator evaluator = evaluator(prepared);
    sweep(prepared, evaluator, 1.1);
    assertEquals(1, evaluator.casesSolvedAlone());
  }

  @Test
  void everyCaseCanBeReadAtItsOwnStop() {
    PreparedProblem prepared =
        prepared(
            "eq: y' = a + sin(y + t)/2; cond: y(0) = 0; when: y > 3 -> stop; ask: p = when(y > 3);"
                + " ask: q = y(p) + max(y, 0, p) + integral(y', 0, p)");
    double[] values = new Random(2).doubles(100, 1, 2).toArray();
    for (double sum : sweep(prepared, evaluator(prepared), values)[1]) {
      assertEquals(9, sum, 1e-6);
    }
  }

  @Test
  void aCaseHasTheSameBitsAloneAndAmongLanesThatPartWays() {
    PreparedProblem prepared =
        prepared(
            "eq: y'' = a*(1 - y^2)*y' - y - sign(y')/9; cond: y(0) = 2; cond: y'(0) = 0;"
                + " when: y < -1 -> y' = y'/2; ask: p = y(10); ask: q = when(y = 0); ask: r = max(y'^2)");
    double[] values = new Random(1).doubles(400).map(r -> Math.pow(300, r * r)).toArray();
    double[][] together = sweep(prepared, evaluator(prepared), values);
    BlockEvaluator single = evaluator(prepared);
    for (int row = 1; row < values.length; row += 17) {
      double[][] alone = sweep(prepared, single, values[row]);
      for (int q = 0; q < alone.length; q++) {
        assertEquals(alone[q][0], together[q][row]);
      }
    }
  }
}
