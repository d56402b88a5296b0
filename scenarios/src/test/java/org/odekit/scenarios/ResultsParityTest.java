package org.odekit.scenarios;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.odekit.model.DataTable;
import org.odekit.model.Model;
import org.odekit.model.Quantity;
import org.odekit.model.Regression;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.Node;
import org.odekit.scenarios.internal.yaml.Scalar;
import org.odekit.scenarios.internal.yaml.YamlReader;

/** Each section runs from Java, and every value of its results.json can be read as a typed one. */
class ResultsParityTest {
  private static final Model DECAY =
      Model.of("y' = -k*y")
          .conditions("y(0) = y0")
          .parameter("k", Quantity.of(1, "1/h"))
          .parameter("y0", Quantity.of(8, "g"))
          .span(Quantity.of(4, "h"));

  private static Quantity hourly(double rate) {
    return Quantity.of(rate, "1/h");
  }

  @Test
  void aFitInGroups() {
    DataTable data =
        DataTable.empty()
            .labels("batch", List.of("-a", "-a", "-a", "b, \"2\"", "b, \"2\"", "b, \"2\""))
            .column("t", "min", 60, 120, 180, 60, 120, 180)
            .column("y", "g", 4.001, 2, 1, 2, 0.5, 0.125)
            .column("sd", "", 1, 1, 1, 1, 1, 2);
    FitSpec spec =
        FitSpec.of(data, "k", "y0").weights("1/sd^2").atLeast("k", hourly(0)).by("batch", "y0");
    FitOutcome fit = read(Study.of(DECAY).ask("end", "y(4 h)").fit(spec)).fit().orElseThrow();
    assertEquals(8, fit.parameters().get("y0").value().in("g"), 0.01);
    assertEquals(List.of("-a", "b, \"2\""), List.copyOf(fit.groups().keySet()));
    assertEquals(Math.log(2), fit.groups().get("-a").parameters().get("k").value().in("1/h"), 1e-3);
  }

  @Test
  void anOptimumASweepAndARegression() {
    Results results =
        read(
            Study.of(DECAY)
                .ask("half", "when(y = y0/2) in h")
                .ask("never", "when(y = 100 g)")
                .optimize(
                    OptimumSpec.minimize("half")
                        .over("k", hourly(0.2), hourly(3))
                        .subjectTo("half >= 0.5 h"))
                .sweep(
                    SweepSpec.empty()
                        .addCase("small", Map.of("y0", Quantity.of(1, "g")))
                        .uniform("k", hourly(1), hourly(2))
                        .samples(256)
                        .sensitivity())
                .regress(
                    "law",
                    RegressionSpec.overSweep("ln(half) ~ ln(k)")
                        .predict(Map.of("k", Quantity.of(36, "1/day")))));
    OptimumOutcome optimum = results.optimum().orElseThrow();
    assertEquals(2 * Math.log(2), optimum.parameters().get("k").in("1/h"), 1e-6);
    assertEquals(List.of("half >= 0.5 h"), optimum.active());
    SweepOutcome sweep = results.sweep().orElseThrow();
    assertEquals(Math.pow(Math.log(2), 2), sweep.summary().get("half").mean(), 1e-3);
    assertEquals(1, sweep.sensitivity().get("half").get("k").total(), 0.05);
    assertEquals(Math.log(Math.log(2) / 1.5), results.predictions("law").get(0).value(), 1e-9);
  }

  @Test
  void steadyStatesAndAResponse() {
    Model brusselator =
        Model.of("x' = a - (b + 1)*x + x^2*y", "y' = b*x - x^2*y")
            .conditions("x(0) = 1", "y(0) = 1")
            .parameter("a", "1")
            .parameter("b", "1.5")
            .span(Quantity.of(10));
    SteadySpec search =
        SteadySpec.within("x", Quantity.of(0.1), Quantity.of(5))
            .andWithin("y", Quantity.of(0), Quantity.of(5))
            .over("b", Quantity.of(1), Quantity.of(3));
    Results results =
        read(
            Study.of(brusselator)
                .method(Study.Method.NUMERIC)
                .ask("g", "gain(x, a, 0.5)")
                .steadyStates(search));
    SteadyOutcome steady = results.steadyStates().orElseThrow();
    assertEquals(1.5, steady.points().get(0).values().get("y").value(), 1e-9);
    assertEquals(SteadyOutcome.Kind.HOPF, steady.bifurcations().get(0).kind());
    assertEquals(2, steady.bifurcations().get(0).at().value(), 1e-6);
    assertEquals(-0.25, results.responses().get(0).poles().get(0).getReal(), 1e-8);
  }

  /** Runs a study, and requires each value in its JSON among those that the typed readers give. */
  private static Results read(Study study) {
    Results results = study.run();
    Set<Object> typed = new HashSet<>();
    addTyped(
        List.of(
            results.title(),
            results.warnings(),
            results.solution(),
            results.questions(),
            results.fit(),
            results.optimum(),
            results.steadyStates(),
            results.sweep(),
            results.responses()),
        typed);
    for (String name : results.regressionNames()) {
      Regression fit = results.regression(name);
      addTyped(
          List.of(
              fit.coefficients(),
              fit.rSquared(),
              fit.adjustedRSquared(),
              fit.residualSd(),
              fit.f(),
              results.predictions(name)),
          typed);
    }
    List<String> unread = new ArrayList<>();
    addUnread(YamlReader.read("results", results.toJson()), "", typed, unread);
    assertEquals(List.of(), unread);
    return results;
  }

  private static void addUnread(Node node, String path, Set<Object> typed, List<String> unread) {
    if (node instanceof Mapping fields) {
      fields
          .pairs()
          .forEach(pair -> addUnread(pair.value(), path + "." + pair.key().text(), typed, unread));
    } else if (node instanceof Scalar value) {
      boolean known =
          value.isEmpty()
              || value.text().equals("null")
              || typed.contains(value.text())
              || (value.text().matches("-?\\d[\\d.E-]*") && typed.contains(value.asNumber("")))
              // The unit of an answer that does not exist is no value, and the kind is a flag.
              || path.matches("\\.format|\\.solution\\.kind|\\.answers\\.never\\.unit");
      if (!known) {
        unread.add(path);
      }
    } else {
      node.asList().forEach(item -> addUnread(item, path, typed, unread));
    }
  }

  private static void addTyped(Object value, Set<Object> typed) {
    if (value instanceof Collection<?> items) {
      items.forEach(item -> addTyped(item, typed));
    } else if (value instanceof Map<?, ?> map) {
      addTyped(map.values(), typed);
    } else if (value instanceof Optional<?> optional) {
      optional.ifPresent(present -> addTyped(present, typed));
    } else if (value instanceof Quantity quantity) {
      addTyped(List.of(quantity.value(), quantity.unit()), typed);
    } else if (value instanceof Complex root) {
      addTyped(List.of(root.getReal(), root.getImaginary()), typed);
    } else if (value instanceof Record) {
      for (RecordComponent part : value.getClass().getRecordComponents()) {
        addTyped(Assertions.assertDoesNotThrow(() -> part.getAccessor().invoke(value)), typed);
      }
    } else if (value instanceof Number number) {
      typed.add(number.doubleValue());
    } else {
      typed.add(
          value instanceof Enum<?> ? value.toString().toLowerCase(Locale.ROOT) : value.toString());
    }
  }
}
