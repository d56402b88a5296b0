package org.odekit.scenarios;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.odekit.model.DataTable;
import org.odekit.model.Model;
import org.odekit.model.ModelEvent;
import org.odekit.model.Quantity;
import org.odekit.model.TableLookup;
import org.odekit.scenarios.internal.scenario.Bundled;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.Node;
import org.odekit.scenarios.internal.yaml.Scalar;
import org.odekit.scenarios.internal.yaml.YamlReader;

/** Whatever the schema allows, some call in Java states. */
class SchemaParityTest {
  /** What a study has unless it says otherwise, and the short way to write a chart's kind. */
  private static final Pattern NEEDS_NO_CALL =
      Pattern.compile(".*\\.(interpolation|scale)=linear|\\.(charts|model|format)=.*");

  private static final Quantity ONE = Quantity.of(1);
  private static final DataTable TABLE = DataTable.empty();

  private final Mapping schema =
      (Mapping) YamlReader.read("schema", Bundled.resource("scenario.schema.json").text());

  private static Model everyModelKey() {
    return Model.predefined("lake")
        .equations("e")
        .conditions("c")
        .parameter("a", TableLookup.of(TABLE).column("c").along("x").stepwise().repeating())
        .parameter("b", TableLookup.of(TABLE).smooth())
        .define("d", "f")
        .guess("g", "f")
        .history("h", "f")
        .span("t", "0", "1")
        .event(ModelEvent.at(TABLE).set("y", "f"))
        .event(ModelEvent.every("1").from("0").until("2"))
        .stopWhen("c");
  }

  private static Stream<Study> everyKey() {
    SweepSpec sweep =
        SweepSpec.empty()
            .logRange("a", ONE, ONE, 2)
            .uniform("b", ONE, ONE)
            .normal("c", ONE, ONE)
            .lognormal("d", ONE, ONE)
            .triangular("e", ONE, ONE, ONE)
            .cases(TABLE)
            .samples(1)
            .seed(1)
            .sensitivity();
    ChartSpec chart =
        ChartSpec.of(ChartSpec.Kind.AUTO)
            .name("n")
            .title("t")
            .x("x")
            .y("y")
            .subject("s")
            .size(1, 1)
            .formats(ChartSpec.Format.values());
    for (ChartSpec.Direction axis : ChartSpec.Direction.values()) {
      chart = chart.label(axis, "l").unit(axis, "u").log(axis, true).range(axis, ONE, ONE);
    }
    Study study =
        Study.of(everyModelKey())
            .title("t")
            .notes("n")
            .describe("y", "s", "l")
            .seriesPoints(2)
            .relativeTolerance(1)
            .absoluteTolerance(1)
            .ask("q", "f")
            .fit(FitSpec.of(TABLE, "k").weights("w").between("k", ONE, ONE).by("g", "k"))
            .optimize(OptimumSpec.minimize("q").over("k", ONE, ONE).subjectTo("r"))
            .steadyStates(SteadySpec.within("y", ONE, ONE).over("k", ONE, ONE))
            .sweep(sweep)
            .regress("r", RegressionSpec.of(TABLE, "f").weights("w").predict(Map.of()))
            .charts(chart);
    return Stream.of(
            Stream.of(study, study.optimize(OptimumSpec.maximize("q"))),
            Stream.of(Study.Method.values()).map(study::method),
            Stream.of(SweepSpec.Sampling.values()).map(sweep::sampling).map(study::sweep),
            Stream.of(ChartSpec.Kind.values()).map(ChartSpec::of).map(study::charts))
        .flatMap(studies -> studies);
  }

  @Test
  void everyKeyAndChoiceHasAWayInFromJava() {
    Set<String> stated = new TreeSet<>();
    everyKey().forEach(study -> addStated(study.scenario.tree().root(), "", stated));
    Set<String> allowed = new TreeSet<>();
    addAllowed(schema, "", allowed, Set.of());
    assertTrue(allowed.contains(".sweep.over.*.scale=log"), allowed::toString);
    assertEquals(
        List.of(),
        allowed.stream()
            .filter(path -> !NEEDS_NO_CALL.matcher(path).matches())
            .filter(path -> stated.stream().noneMatch(matching(path)))
            .toList());
  }

  private static Predicate<String> matching(String path) {
    return Pattern.compile(path.replace(".", "\\.").replace("*", "\\w+")).asMatchPredicate();
  }

  /** A list's items have the list's own path. */
  private static void addStated(Node node, String path, Set<String> paths) {
    paths.add(path);
    if (node instanceof Mapping mapping) {
      mapping
          .pairs()
          .forEach(pair -> addStated(pair.value(), path + "." + pair.key().text(), paths));
    } else if (node instanceof Scalar value) {
      paths.add(path + "=" + value.text());
    } else {
      node.asList().forEach(item -> addStated(item, path, paths));
    }
  }

  /** A definition that is already open, as that of a list of lists is, adds nothing. */
  private void addAllowed(Node node, String path, Set<String> paths, Set<String> open) {
    if (!(node instanceof Mapping rule)) {
      return;
    }
    for (Mapping.Pair pair : rule.pairs()) {
      Node value = pair.value();
      switch (pair.key().text()) {
        case "properties" -> {
          for (Mapping.Pair property : value.asMapping("").pairs()) {
            String inner = path + "." + property.key().text();
            paths.add(inner);
            addAllowed(property.value(), inner, paths, Set.of());
          }
        }
        case "additionalProperties" -> addAllowed(value, path + ".*", paths, open);
        case "items", "anyOf", "allOf", "oneOf" ->
            value.asList().forEach(each -> addAllowed(each, path, paths, open));
        case "enum" ->
            value.asList().forEach(each -> paths.add(path + "=" + each.asScalar("").text()));
        case "$ref" -> {
          String name = value.asScalar("").text().replace("#/definitions/", "");
          if (!open.contains(name)) {
            Node definition = schema.require("definitions", "").asMapping("").require(name, "");
            addAllowed(definition, path, paths, Set.of(name));
          }
        }
        default -> {}
      }
    }
  }
}
