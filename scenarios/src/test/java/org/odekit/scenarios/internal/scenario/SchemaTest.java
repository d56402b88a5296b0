package org.odekit.scenarios.internal.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.odekit.model.internal.catalog.Catalog;
import org.odekit.scenarios.internal.chart.ChartRequest;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.run.ScenarioSource;
import org.odekit.scenarios.internal.yaml.YamlReader;

class SchemaTest {
  private static final JsonSchema SCHEMA =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
          .getSchema(Bundled.resource("scenario.schema.json").text());

  private static final String MODEL =
      """
      equations: y' = -k*y
      conditions: y(0) = 1
      parameters: {k: 1}
      span: {to: 2}
      """;

  @TempDir Path folder;

  @Test
  void everyBundledScenarioFits() {
    Bundled.names()
        .forEach(
            name ->
                assertEquals(
                    Set.of(),
                    SCHEMA.validate(Bundled.scenario(name).text(), InputFormat.YAML),
                    name));
  }

  @Test
  void everyModelAndKindOfChartFits() {
    Stream.concat(
            Catalog.all().stream().map(model -> "model: " + model.name()),
            Stream.of(ChartRequest.Kind.values())
                .map(kind -> kind.name().replace('_', '-'))
                .map(kind -> "charts: [" + kind + ", " + kind.toLowerCase(Locale.ROOT) + "]"))
        .forEach(yaml -> assertEquals(Set.of(), SCHEMA.validate(yaml, InputFormat.YAML), yaml));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "questions:",
        "questions: ~",
        "define:",
        "guess:",
        "history:",
        "events:",
        "solver:",
        "regress:",
        "charts:",
        "notes:",
        "describe:",
        "optimize: {minimize: k, over: {k: {from: 1, to: 2}}, subject_to: }",
        "fit: {data: a.csv, estimate: k, weights: 1/sd^2, bounds: {k: [0, 5]}, by: run, shared: }",
        "format: '1'",
        "title: true",
        "solver: {method: Numeric, rtol: '1e-9', atol: 0}",
        "events: {at: 1, set: , stop: Yes}",
        "sweep: {over: {k: {uniform: [1, 2]}}, seed: 0x10, samples: 1e3, sampling: Random}",
        "sweep: {over: {k: {uniform: [1, 2]}}, seed: '-16', samples: 0o20}",
        "sweep: {over: {k: {from: 1, to: 2, points: 3.0, scale: LOG}}}",
        "sweep: {over: , cases: [{k: 2}]}",
        "charts: {kind: Curves, name: 1, y: , size: [], formats: PNG, x_axis: , y_axis: {log: 'no'}}",
        "charts: [{kind: curves, size: ['300', 0x200], y_axis: {unit: 1, range: }}]"
      })
  void bothAccept(String line) throws IOException {
    assertEquals(Set.of(), SCHEMA.validate(MODEL + line, InputFormat.YAML));
    assertTrue(read(line).model().isPresent());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "paramters: {}",
        "model: tank",
        "format: 2",
        "title:",
        "questions: {q: }",
        "questions: {q: ''}",
        "solver: {method: Numerc}",
        "solver: {rtol: tight}",
        "solver: {rtol: 0.5}",
        "solver: {atol: -1}",
        "events: [{set: {y: 1}}]",
        "events: [{at: 1}]",
        "events: [{at: 1, stop: maybe}]",
        "sweep:",
        "sweep: {over: {}}",
        "sweep: {over: {k: []}}",
        "sweep: {over: {k: {normal: [1]}}}",
        "sweep: {over: {k: {from: 1, to: 2, points: 2.5}}}",
        "sweep: {over: {k: {uniform: [1, 2]}}, samples: many}",
        "sweep: {over: {k: {uniform: [1, 2]}}, samples: 0}",
        "fit: {data: a.csv, estimate: []}",
        "fit: {data: a.csv, estimate: k, shared: k}",
        "fit: {data: a.csv, estimate: k, bounds: {k: [0]}}",
        "charts: [{kind: curves, size: [300]}]",
        "charts: [{kind: curves, x_axis: {until: 3}}]"
      })
  void bothRefuse(String line) {
    assertFalse(SCHEMA.validate(MODEL + line, InputFormat.YAML).isEmpty());
    assertThrows(InputException.class, () -> read(line));
  }

  @Test
  void aWholeNumberMayBeInAnyOfYamlsBases() {
    Stream.of("26", "0x1A", "0x1a", "0o32", "2.6e1")
        .forEach(
            text ->
                assertEquals(
                    26, YamlReader.read("f", text).asScalar("it").asWhole("it", 0, 99), text));
  }

  private Scenario read(String line) throws IOException {
    Files.writeString(folder.resolve("a.csv"), "t,y,sd,run\n1,0.4,0.1,a\n2,0.1,0.2,a\n");
    return ScenarioSource.of(Files.writeString(folder.resolve("test.yaml"), MODEL + line))
        .read(Overrides.NONE);
  }
}
