package org.odekit.numeric.internal.batch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.odekit.numeric.internal.batch.Reading.Kind;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.numeric.internal.ivp.InitialValueSolver;
import org.odekit.numeric.internal.ivp.Sketch;
import org.odekit.numeric.internal.ivp.Tolerance;

class BatchSolverTest {
  private static double[][] columns(double[] row) {
    return Arrays.stream(row).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
  }

  private static boolean solve(
      Worker worker, double[] state, double[] parameters, double[] answers) {
    boolean[] solved = {true};
    double[][] found = columns(answers);
    worker.solve(1, new double[1], columns(state), columns(parameters), found, solved);
    Arrays.setAll(answers, r -> found[r][0]);
    return solved[0];
  }

  private static Reading reading(Kind kind, String of, String at) {
    return new Reading(kind, Sketch.read(of), Sketch.read(at));
  }

  private static Worker worker(Sketch sketch, Tolerance tolerance, Reading... readings) {
    return BatchSolver.of(sketch.dynamics(), tolerance, List.of(readings)).orElseThrow().worker();
  }

  /**
   * Every kind of reading of a formula must match the general path, for a range of the parameter.
   */
  private static void matchesHipparchus(Sketch sketch, String of, double to, double... start) {
    Reading[] readings =
        Stream.of(Kind.values())
            .map(kind -> reading(kind, of, String.valueOf(to)))
            .toArray(Reading[]::new);
    Worker worker = worker(sketch.with("a", 0), Tolerance.DEFAULT, readings);
    InitialValueSolver general = new InitialValueSolver(sketch.dynamics(), Tolerance.DEFAULT);
    for (double a = 1; a < 2; a += 0.23) {
      Curve curve = Sketch.curve(general.solve(0, to, start, new double[] {a}), of);
      double[] expected = {
        curve.value(to),
        curve.first(0).orElse(Double.NaN),
        curve.maximum().value(),
        curve.minimum().value(),
        curve.maximum().at(),
        curve.minimum().at(),
        curve.integral(0, to)
      };
      double[] answers = new double[expected.length];
      assertTrue(solve(worker, start, new double[] {a}, answers), of + " at " + a);
      for (int r = 0; r < expected.length; r++) {
        double slack = Double.isNaN(expected[r]) ? 0 : 1e-6 * Math.abs(expected[r]) + 1e-300;
        assertEquals(expected[r], answers[r], slack, readings[r].kind() + " of " + of + " at " + a);
      }
    }
  }

  @Test
  void nonStiffCasesMatchTheGeneralPath() {
    matchesHipparchus(new Sketch("u' = a*u - u*v", "v' = u*v - 3*v"), "u - 5", 10, 1, 1);
    matchesHipparchus(
        new Sketch("x' = v", "v' = cos(a*t) - sin(x) - v/5"), "x*v - 0.4", 15, 0.1, 0);
    matchesHipparchus(new Sketch("s' = -2*a*s*i", "i' = 2*a*s*i - i"), "i - 0.25", 12, 1, 1e-4);
    matchesHipparchus(new Sketch("y' = 1"), "y*sin(20*a*t) - 2", 3, 0);
  }

  @Test
  void stiffCasesMatchTheGeneralPath() {
    matchesHipparchus(
        new Sketch("p' = -a*p/25 + 1e4*q*r", "q' = a*p/25 - 1e4*q*r - 3e7*q^2", "r' = 3e7*q^2"),
        "p - 0.5",
        1e5,
        1,
        0,
        0);
    matchesHipparchus(new Sketch("y' = 1e7*(t*sin(a*t) + 1 - y)"), "y", 9, 1);
  }

  @Test
  void bothMethodsHaveTheirOrders() {
    Layout layout = new Layout(new Sketch("y' = -2*t*y^2").dynamics(), List.of());
    assertEquals(
        9,
        localOrder(layout, ExplicitStep.write(new StepWriter(layout, 1, false)).kernel(), 0.2),
        0.8);
    assertEquals(
        6,
        localOrder(layout, StiffStep.write(new StepWriter(layout, 1, false)).orElseThrow(), 0.02),
        0.4);
  }

  /** From single steps along {@code 1/(1 + t^2)}. */
  private static double localOrder(Layout layout, Kernel step, double size) {
    double[] errors = new double[2];
    for (int i = 0; i < 2; i++) {
      double h = size / (1 + i);
      double[] out = new double[layout.watchesOut];
      step.evaluate(new double[] {1, 0.5, -0.5, 0, h}, out);
      errors[i] = out[0] - 1 / (1 + (1 + h) * (1 + h));
    }
    return Math.log(errors[0] / errors[1]) / Math.log(2);
  }

  @Test
  void aCaseDoesNotDependOnHowCasesAreGrouped() {
    Sketch sketch = new Sketch("x' = v", "v' = a*(1 - x^2)*v - x").with("a", 0);
    List<Reading> readings =
        List.of(reading(Kind.VALUE, "x", "a"), reading(Kind.FIRST_ZERO, "x", "2*a"));
    BatchSolver solver =
        BatchSolver.of(sketch.dynamics(), Tolerance.DEFAULT, readings).orElseThrow();
    int count = 600;
    double[] rates = new Random(1).doubles(count).map(r -> Math.pow(100, r * r)).toArray();
    double[][] states = new double[2][count];
    Arrays.fill(states[0], 2);
    double[][] together = new double[2][count];
    boolean[] solved = new boolean[count];
    Arrays.fill(solved, 1, count, true);
    new Worker(solver, 0)
        .solve(count, new double[count], states, new double[][] {rates}, together, solved);
    assertFalse(solved[0]);
    for (int i = 1; i < count; i += 7) {
      double[] alone = new double[2];
      assertTrue(
          solved[i] && solve(solver.worker(), new double[] {2, 0}, new double[] {rates[i]}, alone));
      assertArrayEquals(alone, new double[] {together[0][i], together[1][i]});
    }
  }

  private static double answer(String equation, Kind kind, String of, double to, double start) {
    double[] answers = new double[1];
    Worker worker =
        worker(new Sketch(equation), Tolerance.DEFAULT, reading(kind, of, String.valueOf(to)));
    return solve(worker, new double[] {start}, new double[0], answers)
        ? answers[0]
        : Double.NEGATIVE_INFINITY;
  }

  @Test
  void handsBackWhatItCannotVouchFor() {
    double handedBack = Double.NEGATIVE_INFINITY;
    assertEquals(handedBack, answer("y' = y^2", Kind.VALUE, "y", 2, 1));
    assertEquals(handedBack, answer("y' = 1/(t - 1)^2", Kind.VALUE, "y", 2.3, 1));
    assertEquals(handedBack, answer("y' = cos(t)", Kind.FIRST_ZERO, "y - 1", 9, 0));
    assertEquals(handedBack, answer("y' = 1 - y", Kind.FIRST_ZERO, "y - 1", 99, 0));
    assertEquals(handedBack, answer("y' = 1 - y", Kind.ARGMAX, "y", 99, 0));
    assertEquals(handedBack, answer("y' = exp(-1e6*(t - 500)^2)", Kind.VALUE, "y", 999, 1));
    assertTrue(
        BatchSolver.of(new Sketch("y' = step(t - 1)").dynamics(), Tolerance.DEFAULT, List.of())
            .isEmpty());
  }

  @Test
  void seesBriefExcursionsAndSlowStarts() {
    Sketch.assertClose(
        Math.asin(0.9999), answer("y' = cos(t)", Kind.FIRST_ZERO, "y - 0.9999", 99, 0));
    Sketch.assertClose(1.0 / 13, answer("y' = t^12", Kind.VALUE, "y", 1, 0));
    Sketch.assertClose(
        1 + Math.PI * 1e-3, answer("y' = 1/(1 + 1e6*(t - 5e4)^2)", Kind.VALUE, "y", 1.3e5, 1));
  }
}
