package org.odekit.scenarios.internal.study.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.fit.FitPlan;
import org.odekit.scenarios.internal.study.StudyPlan;
import org.odekit.scenarios.internal.study.StudySection;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.Node;
import org.odekit.scenarios.internal.yaml.Scalar;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Spelling;

/** Reads {@code fit}, in two passes: the names that it varies, then the measurements. */
public final class FitSection implements StudySection {
  private final Mapping fit;
  private final List<Source> names;
  private final FitTable table;

  public FitSection(Node section, Sources sources) {
    Checked model = sources.model();
    this.fit =
        section
            .asMapping("'fit'")
            .allowing("data", "estimate", "weights", "bounds", "by", "shared");
    Scalar data = fit.require("data", "readings.csv").asScalar("'data'");
    Node estimate = fit.require("estimate", "[k]");
    this.names = elements(estimate, model, "each parameter to estimate");
    if (names.isEmpty() || Set.copyOf(estimated()).size() < names.size()) {
      throw estimate.error(
          "'estimate' must list each parameter to fit, once",
          "Write it as 'estimate: [k, volume]'.");
    }
    this.table = new FitTable(data, sources.tables().apply(data), model, estimated());
  }

  private static List<Source> elements(Node list, Checked model, String what) {
    return list.asList().stream()
        .flatMap(name -> model.elements(name.asScalar(what)).stream())
        .toList();
  }

  private List<String> estimated() {
    return names.stream().map(Source::text).toList();
  }

  @Override
  public List<Source> varied() {
    return Stream.concat(names.stream(), table.given().stream()).toList();
  }

  @Override
  public FitStudy plan(Sources sources, List<StudyPlan> earlier) {
    Checked model = sources.model();
    Set<String> shared = shared(model);
    Map<String, Node> bounds = new HashMap<>();
    for (Mapping.Pair pair :
        fit.get("bounds").map(node -> node.asMapping("'bounds'").pairs()).orElse(List.of())) {
      model
          .elements(pair.key())
          .forEach(name -> bounds.put(requireEstimated(name, "have bounds"), pair.value()));
    }
    List<FitPlan.Estimated> parameters = new ArrayList<>();
    for (String name : estimated()) {
      double[] ends =
          Optional.ofNullable(bounds.get(name))
              .map(node -> bounds(node, name, model))
              .orElse(new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY});
      parameters.add(
          new FitPlan.Estimated(Sym.real(name), ends[0], ends[1], shared.contains(name)));
    }
    return new FitStudy(
        new MeasurementReader(table, model, sources.warnings())
            .plan(parameters, fit.get("weights"), fit.scalar("by")));
  }

  /** Without groups, every estimate holds for all the rows. */
  private Set<String> shared(Checked model) {
    Optional<Mapping.Pair> shared = fit.pair("shared");
    if (fit.get("by").isEmpty()) {
      if (shared.isPresent()) {
        throw shared
            .get()
            .key()
            .error(
                "'shared' needs groups to share between",
                "Name the column that tells them apart, as in 'by: subject', or remove 'shared'.");
      }
      return Set.copyOf(estimated());
    }
    return shared.stream()
        .flatMap(pair -> elements(pair.value(), model, "each shared parameter").stream())
        .map(name -> requireEstimated(name, "be shared"))
        .collect(Collectors.toSet());
  }

  private String requireEstimated(Source name, String purpose) {
    if (!estimated().contains(name.text())) {
      throw name.fault(
          "'" + name.text() + "' is not estimated, so it cannot " + purpose,
          Spelling.nearest(name.text(), estimated()).isPresent()
              ? Spelling.hint(name.text(), estimated())
              : "List it under 'estimate' too, or remove it here.");
    }
    return name.text();
  }

  private static double[] bounds(Node node, String name, Checked model) {
    if (node.asList().size() != 2
        || node.asList().stream().anyMatch(end -> end.asList().isEmpty())) {
      throw node.error(
          "the bounds of " + name + " must be a list of the lowest and the highest value",
          "Write '" + name + ": [0, 5]', with inf for a side that is open.");
    }
    double[] ends =
        node.asList().stream()
            .mapToDouble(end -> bound(end.asScalar("a bound"), name, model))
            .toArray();
    if (!(ends[0] < ends[1])) {
      throw node.error(
          "the lower bound of " + name + " must lie below the upper",
          ends[0] == ends[1]
              ? "To hold it at one value, take it out of 'estimate'."
              : "Write the lower one first.");
    }
    return ends;
  }

  /** YAML's own word for infinity is .inf. */
  private static double bound(Scalar end, String name, Checked model) {
    if (end.text().matches("[-+]?\\.?(?i:inf)")) {
      return end.text().startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return model.valueFor(name, end);
  }
}
