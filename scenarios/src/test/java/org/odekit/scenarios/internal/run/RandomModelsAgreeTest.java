package org.odekit.scenarios.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.odekit.scenarios.internal.output.Publisher;
import org.odekit.scenarios.internal.scenario.Overrides;
import org.odekit.scenarios.internal.study.sweep.SweepStudy;

/**
 * Every way of writing and solving a {@link RandomModel} gives the same answers. A longer search
 * takes {@code -Dodekit.models=N}, and {@code -Dodekit.firstModel=N} starts it elsewhere.
 */
class RandomModelsAgreeTest {
  private static final double A = RandomModel.SWEPT[0];

  @TempDir Path folder;

  static LongStream seeds() {
    long first = Long.getLong("odekit.firstModel", 0);
    // The last ones meet the rounding, and the overflow, that a late clock brings.
    // allowed for.
    return LongStream.concat(
        LongStream.range(first, first + Long.getLong("odekit.models", 12)),
        LongStream.of(1018, 1079, 2049));
  }

  private Run run(RandomModel model, RandomModel.Form form) throws IOException {
    return Run.quietly(ScenarioSource.of(model.write(folder, form)).read(Overrides.NONE), 1);
  }

  private static double[] answers(Run run) {
    return run.solved().orElseThrow().findings().answers().stream()
        .mapToDouble(answer -> answer.value().orElse(Double.NaN))
        .toArray();
  }

  private double[] answers(RandomModel model, RandomModel.Form form) throws IOException {
    return answers(run(model, form));
  }

  private void assertAgree(double[] expected, double[] found, double tolerance, String way)
      throws IOException {
    String text = Files.readString(folder.resolve("model.yaml"));
    for (int q = 0; q < expected.length; q++) {
      double allowed = Double.isNaN(expected[q]) ? 0 : tolerance * (Math.abs(expected[q]) + 0.1);
      assertEquals(expected[q], found[q], allowed, way + ", q" + q + " of\n" + text);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyWayAgrees(long seed) throws IOException {
    RandomModel model = new RandomModel(seed);
    double[] expected = answers(model, new RandomModel.Form("numeric", 0, "1", false, A, false));

    Run swept = run(model, new RandomModel.Form("auto", 0, "1", false, A, true));
    assertAgree(expected, answers(swept), 1e-6, "by formula");
    for (int row = 0; row < RandomModel.SWEPT.length; row++) {
      double a = RandomModel.SWEPT[row];
      int index = row;
      double[] cells = new double[expected.length];
      Arrays.setAll(
          cells,
          q -> swept.study(SweepStudy.Result.class).orElseThrow().sweep().column("q" + q)[index]);
      double[] alone =
          row == 0
              ? expected
              : answers(model, new RandomModel.Form("numeric", 0, "1", false, a, false));
      assertAgree(alone, cells, 1e-6, "swept");
    }

    String method = seed % 2 == 0 ? "numeric" : "auto";
    // A time near 1e9 is itself known only to 1e-7.
    Run late = run(model, new RandomModel.Form(method, 1_000_000_000, "1", false, A, true));
    assertAgree(expected, answers(late), 2e-5, "shifted");
    double[] lateCells = new double[expected.length];
    Arrays.setAll(
        lateCells,
        q -> late.study(SweepStudy.Result.class).orElseThrow().sweep().column("q" + q)[0]);
    assertAgree(expected, lateCells, 2e-5, "shifted and swept");
    String unit = seed % 3 == 0 ? "3 km" : "1e-6 nm";
    assertAgree(
        expected,
        answers(model, new RandomModel.Form(method, 0, unit, false, A, false)),
        1e-6,
        "rescaled");
    assertAgree(
        expected,
        answers(model, new RandomModel.Form("numeric", 0, "1", true, A, false)),
        1e-6,
        "joined");

    if (seed % 4 == 0) {
      Run written = Publisher.write(seed % 8 == 0 ? late : swept, folder.resolve("out"));
      assertEquals(
          List.of(), written.warnings().stream().filter(w -> w.contains("chart")).toList());
      assertTrue(Files.size(folder.resolve("out/report.html")) > 0);
    }
  }
}
