package org.odekit.scenarios.internal.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.odekit.model.internal.optimum.Optimum;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.input.FileBytes;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.output.ResultsJson;
import org.odekit.scenarios.internal.scenario.Bundled;
import org.odekit.scenarios.internal.scenario.Overrides;
import org.odekit.scenarios.internal.scenario.Scenario;
import org.odekit.scenarios.internal.study.optimum.OptimumStudy;
import org.odekit.scenarios.internal.study.sweep.SweepStudy;
import org.odekit.scenarios.internal.sweep.SobolIndex;
import org.odekit.scenarios.internal.sweep.SweepResult;

/** Optima and Sobol's indices, from their text to their results. */
class DecisionStudiesTest {
  /** y(1) = a*b and y(2) = 2*a*b. */
  private static final String MODEL =
      """
      equations: [y' = a*b]
      conditions: [y(0) = 0]
      parameters: {a: 1, b: 1, price: 4}
      span: {to: 2}
      questions: {made: y(1), full: when(y = 1)}
      """;

  private static Run run(String text, int threads) {
    FileBytes file = new FileBytes("s.yaml", text.getBytes(StandardCharsets.UTF_8));
    Scenario scenario = new ScenarioSource("s", file, Bundled.FOLDER).read(Overrides.NONE);
    ChartRules.check(scenario);
    return Run.quietly(scenario, threads);
  }

  private static Optimum optimum(Run run) {
    return run.study(OptimumStudy.Result.class).orElseThrow().optimum();
  }

  private static SweepResult sweep(Run run) {
    return run.study(SweepStudy.Result.class).orElseThrow().sweep();
  }

  @Test
  void theQuestionsAndTheSweepUseTheOptimum() {
    Run run =
        run(
            MODEL
                + """
        optimize:
          minimize: price*a + b
          over: {a: {from: 0.1, to: 9}, b: {from: 0.1, to: 9}}
          subject_to: [made >= 4, 1 > full]
        sweep: {over: {a: [3]}}
        """,
            1);
    Optimum optimum = optimum(run);
    assertEquals(8, optimum.objective(), 1e-8);
    assertArrayEquals(new double[] {1, 4}, optimum.plan().values(optimum.place()), 1e-5);
    assertEquals(
        List.of(true, false), optimum.standings().stream().map(Optimum.Standing::binds).toList());
    assertEquals(0.25, optimum.standings().get(1).value(), 1e-8);
    assertEquals(
        4, run.solved().orElseThrow().findings().answers().get(0).value().orElseThrow(), 1e-8);
    assertEquals(12, sweep(run).summaries().get(0).mean(), 1e-4);
    assertEquals(List.of(), run.warnings());
    Figure profile =
        Charts.of(run, Assertions::fail).stream()
            .filter(figure -> figure.name().equals("optimum-b"))
            .findFirst()
            .orElseThrow();
    List<Layer> layers = profile.panels().get(0).layers();
    Layer.Line allowed = (Layer.Line) layers.get(2);
    for (int i = 0; i < allowed.x().length; i++) {
      assertEquals(allowed.x()[i] < 3.999 ? Double.NaN : 4 + allowed.x()[i], allowed.y()[i], 1e-4);
    }
    assertEquals(8, ((Layer.Mark) layers.get(3)).y(), 1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      maximize: made                   | 3    | lies on a bound, at a = 3
      maximize: full                   | 2    | never reached up to t = 2
      minimize: abs(sin(pi*made)) + a/1000 | 0.001 | rival optimum at a = 2
      minimize: 3*b                    | 3    | flat, and so not unique
      minimize: 1e6 + (made - 2)^2     | 1e6  | nearly flat
      """)
  void aDoubtfulOptimumDrawsAWarning(String goal, double objective, String warning) {
    Run run = run(MODEL + "optimize: {" + goal + ", over: {a: {from: 0.1, to: 3}}}", 1);
    assertEquals(objective, optimum(run).objective(), 1e-7);
    assertTrue(run.warnings().toString().contains(warning), run.warnings().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      minimize: a, subject_to: [made > 5] | meet 'made > 5'. The nearest is at a = 3, where made is 3
      minimize: when(y = 9)               | At a = 1, when(y = 9) has no answer: y = 9 is never reached
      """)
  void aGoalThatCannotBeMetSaysWhy(String goal, String wanted) {
    String message =
        String.valueOf(
            assertThrows(
                    UnsolvableException.class,
                    () -> run(MODEL + "optimize: {" + goal + ", over: {a: {from: 0.1, to: 3}}}", 1))
                .getMessage());
    assertTrue(message.contains(wanted), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      optimize: {over: {a: {from: 1, to: 2}}}                                    | either 'minimize' or 'maximize'
      optimize: {minimize: mad, over: {a: {from: 1, to: 2}}}                     | Did you mean 'made'?
      optimize: {minimize: y, over: {a: {from: 1, to: 2}}}                       | needs a point
      optimize: {minimize: made, over: {c: {from: 1, to: 2}}}                    | s.yaml:6:35: 'c' is not a parameter
      optimize: {minimize: made, over: {a: [1, 2]}}                              | a: {from: 1, to: 10}
      optimize: {minimize: made, over: {a: {from: 2, to: 1}}}                    | must rise
      optimize: {minimize: made, over: {a: {from: 1, to: 2}}, subject_to: full}  | compares two values
      sweep: {over: {a: [1, 2]}, sensitivity: true}                              | need a distribution
      charts: [optimum]                                                          | needs an 'optimize' section
      charts: [bifurcation]                                                      | needs 'steady_states'
      charts: [bode]                                                             | needs a question that asks for a gain
      """)
  void faultsAreNamed(String section, String wanted) {
    String shown = assertThrows(InputException.class, () -> run(MODEL + section, 1)).display();
    assertTrue(shown.contains(wanted), shown);
  }

  /**
   * For a*b with both uniform on (0, 1), the variance is 7/144; each causes 3/144 alone, and 1/144
   * is joint.
   */
  @Test
  void sobolIndicesOfAProductAreTheSameOnAnyThreads() {
    String text =
        MODEL
            + "sweep: {over: {a: {uniform: [0, 1]}, b: {uniform: [0, 1]}, price: {normal: [4, 1]}}, samples: 4096, sensitivity: true}";
    Run run = run(text, 1);
    assertEquals(ResultsJson.of(run), ResultsJson.of(run(text, 3)));
    List<SobolIndex> indices = Objects.requireNonNull(sweep(run).sobolIndices().get("made"));
    for (SobolIndex index : indices.subList(0, 2)) {
      assertEquals(3 / 7.0, index.first().value(), 0.005);
      assertEquals(4 / 7.0, index.total().value(), 0.005);
      assertEquals(0.015, index.total().error(), 0.005);
    }
    assertEquals(0, indices.get(2).total().value());
    assertTrue(run.warnings().toString().contains("indices of full rest on"));
  }

  /**
   * With a taking 0 or 2, the variance of a*b is 5/12, of which b causes 1/12 alone and 2/12 in
   * all.
   */
  @Test
  void aListCountsAsAnInput() {
    SweepResult sweep =
        sweep(
            run(
                MODEL
                    + "sweep: {over: {a: [0, 2], b: {uniform: [0, 1]}}, samples: 8192, sensitivity: true}",
                1));
    SobolIndex index = Objects.requireNonNull(sweep.sobolIndices().get("made")).get(0);
    assertEquals(0.2, index.first().value(), 3 * index.first().error());
    assertEquals(0.4, index.total().value(), 3 * index.total().error());
    assertTrue(index.first().error() < 0.01);
  }

  @Test
  void aSummaryNamesTheFirstCasesAtWhichEachAnswerIsExtreme() {
    SweepResult sweep =
        sweep(run(MODEL + "sweep: {over: {a: [1, 3, 0, 3], b: {from: 0, to: 2, points: 101}}}", 2));
    assertEquals(
        new SweepResult.Case(202, "", List.of(3.0, 2.0)),
        sweep.summaries().get(0).greatestAt().orElseThrow());
    assertEquals(1, sweep.summaries().get(0).leastAt().orElseThrow().number());
    assertEquals(202, sweep.summaries().get(1).leastAt().orElseThrow().number());
  }
}
