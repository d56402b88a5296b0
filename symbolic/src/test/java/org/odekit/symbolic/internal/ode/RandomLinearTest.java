package org.odekit.symbolic.internal.ode;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.odekit.symbolic.internal.eval.ComplexValue;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.syntax.Lowering;

/** Small whole coefficients make repeated roots, zero roots and resonance frequent. */
class RandomLinearTest {
  private static final List<String> FORCINGS =
      List.of(
          "0",
          "1",
          "x",
          "exp(x)",
          "x*exp(-x)",
          "cos(x)",
          "exp(-x)*sin(x)",
          "step(x - 1/2)",
          "abs(x - 1/4)");
  private static final int STEPS = 200;

  @Test
  void singleEquationsAgreeWithNumericalIntegration() {
    Random random = new Random(5);
    for (int round = 0; round < 30; round++) {
      List<String> state =
          IntStream.rangeClosed(0, 1 + random.nextInt(3))
              .mapToObj(k -> "y" + "'".repeat(k))
              .toList();
      List<String> rates = new ArrayList<>(state.subList(1, state.size()));
      rates.add(rate(state, random));
      compare(
          state.get(state.size() - 1) + "' = " + rates.get(rates.size() - 1), state, rates, random);
    }
  }

  @Test
  void systemsAgreeWithNumericalIntegration() {
    Random random = new Random(6);
    for (int round = 0; round < 24; round++) {
      List<String> state = List.of("u", "v", "w").subList(0, 2 + random.nextInt(2));
      List<String> rates = state.stream().map(y -> rate(state, random)).toList();
      String equations =
          IntStream.range(0, state.size())
              .mapToObj(i -> state.get(i) + "' = " + rates.get(i))
              .collect(Collectors.joining("; "));
      compare(equations, state, rates, random);
    }
  }

  @Test
  void largerSparseSystemsAgreeWithNumericalIntegration() {
    Random random = new Random(7);
    for (int round = 0; round < 10; round++) {
      List<String> state =
          IntStream.range(0, 4 + random.nextInt(5)).mapToObj(i -> "z" + i).toList();
      List<String> rates =
          state.stream()
              .map(
                  y ->
                      "(%d)*%s + %s - %s + %s"
                          .formatted(
                              random.nextInt(3) - 2,
                              y,
                              state.get(random.nextInt(state.size())),
                              state.get(random.nextInt(state.size())),
                              FORCINGS.get(random.nextInt(7))))
              .toList();
      compare(
          IntStream.range(0, state.size())
              .mapToObj(i -> state.get(i) + "' = " + rates.get(i))
              .collect(Collectors.joining("; ")),
          state,
          rates,
          random);
    }
  }

  private static String rate(List<String> state, Random random) {
    return state.stream()
            .map(y -> "(" + (random.nextInt(4) - 2) + ")*" + y + " + ")
            .collect(Collectors.joining())
        + FORCINGS.get(random.nextInt(FORCINGS.size()));
  }

  private static void compare(
      String equations, List<String> state, List<String> rates, Random random) {
    double[] z = random.ints(state.size(), -1, 3).asDoubleStream().toArray();
    String problem =
        equations
            + IntStream.range(0, z.length)
                .mapToObj(i -> "; " + state.get(i) + "(0) = " + z[i])
                .collect(Collectors.joining());
    Branch solution =
        DsolveTest.solve(problem).result().orElseThrow(() -> new AssertionError(problem)).get(0);
    double expected = rungeKutta(state, rates, z)[0];
    double found = ComplexValue.of(solution.equations().get(0).right(), s -> Complex.of(1)).re();
    assertEquals(expected, found, 1e-6 * (1 + Math.abs(expected)), problem);
  }

  /** The state at x = 1. The switches lie on the mesh, and are read from inside each step. */
  private static double[] rungeKutta(List<String> state, List<String> texts, double[] start) {
    Sym[] symbols =
        Stream.concat(Stream.of("x"), state.stream()).map(Sym::real).toArray(Sym[]::new);
    List<Expr> rates = texts.stream().map(text -> Lowering.read(text, symbols)).toList();
    double[] nodes = {1e-9, 0.5, 0.5, 1 - 1e-9};
    double[] weights = {1, 2, 2, 1};
    double[] z = start.clone();
    for (int step = 0; step < STEPS; step++) {
      double[] slope = new double[z.length];
      double[] next = z.clone();
      for (int stage = 0; stage < nodes.length; stage++) {
        Map<String, Double> at = new HashMap<>(Map.of("x", (step + nodes[stage]) / STEPS));
        for (int i = 0; i < z.length; i++) {
          at.put(state.get(i), z[i] + nodes[stage] * slope[i] / STEPS);
        }
        for (int i = 0; i < z.length; i++) {
          slope[i] = RealValue.of(rates.get(i), s -> at.getOrDefault(s.name(), Double.NaN));
          next[i] += weights[stage] * slope[i] / (6 * STEPS);
        }
      }
      z = next;
    }
    return z;
  }
}
