package org.odekit.scenarios.internal.study.regression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.regress.Design;
import org.odekit.scenarios.internal.input.Amounts;
import org.odekit.scenarios.internal.study.Studies;
import org.odekit.scenarios.internal.study.StudyPlan;
import org.odekit.scenarios.internal.study.StudySection;
import org.odekit.scenarios.internal.study.sweep.SweepStudy;
import org.odekit.scenarios.internal.sweep.SweepJob;
import org.odekit.scenarios.internal.table.Column;
import org.odekit.scenarios.internal.table.Table;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.Node;
import org.odekit.scenarios.internal.yaml.Scalar;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Spelling;

/** Reads {@code regress}. */
public final class RegressSection implements StudySection {
  private final Node section;

  public RegressSection(Node section) {
    this.section = section;
  }

  @Override
  public RegressionStudy plan(Sources sources, List<StudyPlan> earlier) {
    Optional<List<SweepJob.Heading>> sweep =
        Studies.find(earlier, SweepStudy.class)
            .map(study -> SweepJob.headings(study.plan(), sources.model().problem()));
    Mapping named = section.asMapping("'regress'");
    named
        .pair("formula")
        .filter(pair -> pair.value() instanceof Scalar)
        .ifPresent(
            pair -> {
              throw pair.key()
                  .error(
                      "each regression needs a name",
                      "Put 'data' and 'formula' under one, such as 'law:'.");
            });
    return new RegressionStudy(
        named.pairs().stream().map(pair -> plan(pair, sources.tables(), sweep)).toList());
  }

  private static RegressionPlan plan(
      Mapping.Pair pair, Function<Source, Table> tables, Optional<List<SweepJob.Heading>> sweep) {
    String name = pair.key().text();
    Mapping spec = pair.value().asMapping("a regression").allowing("data", "formula", "predict");
    Scalar data = spec.require("data", "results.csv").asScalar("'data'");
    Scalar formula = spec.require("formula", "y ~ a + ln(b)").asScalar("'formula'");
    RegressionPlan plan =
        data.text().equals("sweep")
            ? RegressionPlan.overSweep(
                name,
                formula,
                sweep.orElseThrow(
                    () ->
                        data.error(
                            "there is no sweep to take the data from",
                            "Add a 'sweep', or name a table file.")))
            : overTable(name, formula, tables.apply(data));
    List<Map<String, Double>> predictions =
        spec.get("predict").map(Node::asList).orElse(List.of()).stream()
            .map(point -> point(point, plan))
            .toList();
    return new RegressionPlan(name, plan.design(), plan.data(), plan.units(), predictions);
  }

  private static RegressionPlan overTable(String name, Scalar formula, Table table) {
    Design design =
        new Design(
            formula,
            variable ->
                table
                    .find(variable)
                    .map(Column::name)
                    .filter(
                        found -> found.equals(variable) || Lowering.constant(variable).isEmpty()),
            table.names());
    if (design.variables().isEmpty()) {
      throw formula.error("the formula uses no column", Spelling.hint("", table.names()));
    }
    Map<String, String> units = new HashMap<>();
    List<double[]> columns = new ArrayList<>();
    for (String variable : design.variables()) {
      Column column = table.require(formula.implying(variable));
      units.put(variable, column.unit().text());
      columns.add(column.numbers());
    }
    return new RegressionPlan(
        name, design, Optional.of(columns.toArray(double[][]::new)), units, List.of());
  }

  private static Map<String, Double> point(Node node, RegressionPlan plan) {
    List<String> predictors = plan.design().predictors();
    Mapping point = node.asMapping("a prediction").allowing(predictors.toArray(String[]::new));
    Map<String, Double> values = new LinkedHashMap<>();
    for (String name : predictors) {
      values.put(
          name,
          Amounts.in(
              plan.units().getOrDefault(name, ""),
              point.require(name, "1").asScalar("'" + name + "'")));
    }
    return Collections.unmodifiableMap(values);
  }
}
