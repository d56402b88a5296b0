package org.odekit.scenarios.internal.study.optimum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.optimum.OptimumPlan;
import org.odekit.scenarios.internal.study.StudyPlan;
import org.odekit.scenarios.internal.study.StudySection;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.Node;
import org.odekit.scenarios.internal.yaml.Scalar;
import org.odekit.symbolic.internal.expr.Sym;

/** Reads {@code optimize}. */
public final class OptimumSection implements StudySection {
  private static final int MOST_PARAMETERS = 20;
  private static final int MOST_CONSTRAINTS = 100;

  private final Scalar objective;
  private final boolean maximises;
  private final List<Source> constraints;
  private final Map<String, Bounds> over = new LinkedHashMap<>();

  private record Bounds(Source name, Scalar from, Scalar to) {}

  public OptimumSection(Node section, Sources sources) {
    Mapping optimize =
        section.asMapping("'optimize'").allowing("minimize", "maximize", "over", "subject_to");
    this.maximises = optimize.get("maximize").isPresent();
    if (maximises == optimize.get("minimize").isPresent()) {
      throw optimize.error(
          "give either 'minimize' or 'maximize'",
          "Write it as 'minimize: cost', with a question or a formula of questions.");
    }
    this.objective =
        optimize.require(maximises ? "maximize" : "minimize", "cost").asScalar("the objective");
    Node ranges = optimize.require("over", "{flow: {from: 1, to: 10}}");
    ranges.asMapping("'over'").pairs().forEach(pair -> readRange(pair, sources.model()));
    if (over.isEmpty() || over.size() > MOST_PARAMETERS) {
      throw ranges.error(
          "'over' takes from 1 to " + MOST_PARAMETERS + " parameters",
          "Give each as 'flow: {from: 1, to: 10}'.");
    }
    this.constraints =
        optimize.get("subject_to").map(Node::asList).orElse(List.of()).stream()
            .<Source>map(each -> each.asScalar("each constraint"))
            .toList();
    if (constraints.size() > MOST_CONSTRAINTS) {
      throw constraints
          .get(MOST_CONSTRAINTS)
          .fault("there are more than the limit of " + MOST_CONSTRAINTS + " constraints", "");
    }
  }

  /** A list's name gives all its elements one range; an element named later gets its own. */
  private void readRange(Mapping.Pair pair, Checked model) {
    if (!(pair.value() instanceof Mapping range)) {
      throw pair.value()
          .error(
              "a range belongs here", "Write it as " + pair.key().text() + ": {from: 1, to: 10}.");
    }
    range.allowing("from", "to");
    for (Source name : model.elements(pair.key())) {
      over.put(
          name.text(),
          new Bounds(
              name,
              range.require("from", "1").asScalar("'from'"),
              range.require("to", "10").asScalar("'to'")));
    }
  }

  @Override
  public Checked extend(Checked model) {
    return model.seeking(objective, constraints);
  }

  @Override
  public List<Source> varied() {
    return over.values().stream().map(Bounds::name).toList();
  }

  @Override
  public OptimumStudy plan(Sources sources, List<StudyPlan> earlier) {
    Checked model = sources.model();
    List<OptimumPlan.Range> ranges = new ArrayList<>();
    over.forEach(
        (name, bounds) -> {
          double from = model.valueFor(name, bounds.from());
          double to = model.valueFor(name, bounds.to());
          if (!(from < to)) {
            throw bounds.to().error("a range must rise", "Give 'to' a greater value than 'from'.");
          }
          ranges.add(new OptimumPlan.Range(Sym.real(name), from, to));
        });
    return new OptimumStudy(
        new OptimumPlan(model.goal().orElseThrow(), maximises, List.copyOf(ranges)));
  }
}
