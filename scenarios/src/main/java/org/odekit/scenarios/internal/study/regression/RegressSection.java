package org.odekit.scenarios.internal.study.regression;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.regress.Category;
import org.odekit.model.internal.regress.Design;
import org.odekit.scenarios.internal.input.Amounts;
import org.odekit.scenarios.internal.study.Studies;
import org.odekit.scenarios.internal.study.StudyPlan;
import org.odekit.scenarios.internal.study.StudySection;
import org.odekit.scenarios.internal.study.sweep.SweepStudy;
import org.odekit.scenarios.internal.sweep.SweepJob;
import org.odekit.scenarios.internal.table.Table;
import org.odekit.scenarios.internal.table.TableColumns;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.Node;
import org.odekit.scenarios.internal.yaml.Scalar;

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
    Mapping spec =
        pair.value().asMapping("a regression").allowing("data", "formula", "weights", "predict");
    Scalar data = spec.require("data", "results.csv").asScalar("'data'");
    Scalar formula = spec.require("formula", "y ~ a + ln(b)").asScalar("'formula'");
    Optional<Source> weights = spec.scalar("weights").map(Source.class::cast);
    RegressionPlan plan =
        data.text().equals("sweep")
            ? RegressionPlan.overSweep(
                name,
                formula,
                weights,
                sweep.orElseThrow(
                    () ->
                        data.error(
                            "there is no sweep to take the data from",
                            "Add a 'sweep', or name a table file.")))
            : RegressionTable.plan(name, formula, weights, tables.apply(data));
    List<Map<String, Double>> predictions =
        spec.get("predict").map(Node::asList).orElse(List.of()).stream()
            .map(point -> point(point, plan))
            .toList();
    return new RegressionPlan(name, plan.design(), plan.data(), plan.units(), predictions);
  }

  /** It must give the predictors, and may give what else the weights use. */
  private static Map<String, Double> point(Node node, RegressionPlan plan) {
    Design design = plan.design();
    List<String> allowed =
        Stream.concat(design.predictors().stream(), design.weighers().stream()).distinct().toList();
    Mapping point =
        node.asMapping("a prediction")
            .allowing(allowed.stream().map(design::name).toArray(String[]::new));
    Map<String, Double> values = new LinkedHashMap<>();
    for (String variable : allowed) {
      String name = design.name(variable);
      if (design.predictors().contains(variable) || point.get(name).isPresent()) {
        Optional<Category> category = design.category(variable);
        Scalar value =
            point
                .require(name, category.map(each -> each.levels().get(0)).orElse("1"))
                .asScalar("'" + name + "'");
        values.put(
            variable,
            category
                .map(each -> level(value, each))
                .orElseGet(() -> Amounts.in(plan.units().getOrDefault(variable, ""), value)));
      }
    }
    return Collections.unmodifiableMap(values);
  }

  private static double level(Scalar value, Category category) {
    List<String> levels = category.levels();
    int level =
        levels.indexOf(
            levels.contains(value.text()) ? value.text() : TableColumns.level(value.text()));
    if (level < 0) {
      throw value.error(
          "'"
              + value.text()
              + "' is not a level of "
              + category.name()
              + " in the rows that count, so there is nothing to predict from",
          "The levels are " + String.join(", ", levels) + ".");
    }
    return level;
  }
}
