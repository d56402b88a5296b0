package org.odekit.scenarios.internal.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.odekit.model.internal.catalog.Catalog;
import org.odekit.scenarios.internal.chart.ChartRequest;

class SchemaTest {
  private static final JsonSchema SCHEMA =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
          .getSchema(Bundled.resource("scenario.schema.json").text());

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
                .map(
                    kind ->
                        "charts: [" + kind.name().toLowerCase(Locale.ROOT).replace('_', '-') + "]"))
        .forEach(yaml -> assertEquals(Set.of(), SCHEMA.validate(yaml, InputFormat.YAML), yaml));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "paramters: {}",
        "model: tank",
        "span: {until: 3}",
        "events: [{set: {y: 1}}]",
        "sweep: {over: {k: {normal: [1]}}}"
      })
  void mistakesDoNot(String yaml) {
    assertFalse(SCHEMA.validate(yaml, InputFormat.YAML).isEmpty());
  }
}
