package org.odekit.scenarios.internal.study.steady;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.steady.AutonomousSystem;
import org.odekit.model.internal.steady.SteadyRange;
import org.odekit.model.internal.steady.SteadyStates;
import org.odekit.scenarios.internal.study.StudyPlan;
import org.odekit.scenarios.internal.study.StudySection;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.Node;
import org.odekit.scenarios.internal.yaml.Scalar;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Spelling;

/** Reads {@code steady_states}. */
public final class SteadySection implements StudySection {
  private static final String EXAMPLE = "{from: 0, to: 10}";

  private final Mapping section;
  private final Optional<Mapping.Pair> over;
  private final List<Source> varied;

  public SteadySection(Node node, Checked model) {
    section = node.asMapping("'steady_states'").allowing("within", "over");
    over = section.get("over").map(SteadySection::onlyParameter);
    varied = over.map(pair -> model.elements(pair.key())).orElse(List.of());
    if (varied.size() > 1) {
      throw over.orElseThrow()
          .key()
          .error(
              "'over' takes one parameter, but this is a list",
              "Name one element, as in " + varied.get(0).text() + ".");
    }
  }

  private static Mapping.Pair onlyParameter(Node node) {
    List<Mapping.Pair> pairs = node.asMapping("'over'").pairs();
    if (pairs.size() != 1) {
      throw (pairs.isEmpty() ? node : pairs.get(1).key())
          .error("'over' takes one parameter", "Write it as 'over: {k: " + EXAMPLE + "}'.");
    }
    return pairs.get(0);
  }

  @Override
  public List<Source> varied() {
    return varied;
  }

  @Override
  public SteadyStudy plan(Sources sources, List<StudyPlan> earlier) {
    Checked model = sources.model();
    FirstOrderSystem system = new FirstOrderSystem(model.problem());
    requireAffordable(system.states().size());
    Map<Sym, ShownUnit> units = new HashMap<>(model.problem().units());
    List<SteadyRange> within = within(model, system, units);
    Optional<SteadyRange> along =
        over.map(pair -> range(varied.get(0).text(), pair.value(), model, units));
    SteadyStates.obstacle(
            system, Values.of(model.problem()), along.stream().map(SteadyRange::name).toList())
        .ifPresent(
            why -> {
              throw section.error(
                  why,
                  "Make the forcing a constant, or set its amplitude to 0. For the response to a sine, ask gain(...).");
            });
    return new SteadyStudy(within, along, Map.copyOf(units));
  }

  private void requireAffordable(int states) {
    int limit = over.isPresent() ? SteadyStates.MOST_STATES_FOLLOWED : AutonomousSystem.MOST_STATES;
    if (states > limit) {
      throw section.error(
          "the model has "
              + states
              + " states, more than the limit of "
              + limit
              + " for steady states"
              + (over.isPresent() ? " with 'over'" : ""),
          "Use fewer elements, or ask for limit(...).");
    }
  }

  /** An element's own range takes the place of its family's. */
  private List<SteadyRange> within(
      Checked model, FirstOrderSystem system, Map<Sym, ShownUnit> units) {
    Node box = section.require("within", "{y: " + EXAMPLE + "}");
    List<String> known = SteadyStates.boundable(system).stream().map(Sym::name).toList();
    Map<String, SteadyRange> ranges = new LinkedHashMap<>();
    for (Mapping.Pair pair : box.asMapping("'within'").pairs()) {
      // A family's ends are definitions, which its range is not meant for.
      List<Source> all = model.elements(pair.key());
      List<Source> states =
          all.stream().filter(each -> system.states().contains(Sym.real(each.text()))).toList();
      for (Source element : states.isEmpty() ? all : states) {
        String name = element.text();
        boolean isOwn = pair.key().text().contains("[") || name.equals(pair.key().text());
        if (isOwn && !known.contains(name)) {
          throw pair.key()
              .error(
                  "'" + name + "' is not an unknown, or a definition that depends on one",
                  model.parameterNames().contains(name)
                      ? "A parameter's range goes under 'over'."
                      : Spelling.hint(name, known));
        }
        if (isOwn || (known.contains(name) && !ranges.containsKey(name))) {
          ranges.put(name, range(name, pair.value(), model, units));
        }
      }
    }
    if (ranges.isEmpty()) {
      throw box.error(
          "'within' names no unknown",
          "Give one a range, as in '" + known.get(0) + ": " + EXAMPLE + "'.");
    }
    return List.copyOf(ranges.values());
  }

  private static SteadyRange range(
      String name, Node node, Checked model, Map<Sym, ShownUnit> units) {
    if (!(node instanceof Mapping ends)) {
      throw node.error(
          "the range of " + name + " needs 'from' and 'to'", "Write it as " + EXAMPLE + ".");
    }
    ends.allowing("from", "to");
    Scalar last = ends.require("to", "10").asScalar("'to'");
    double from = model.valueFor(name, ends.require("from", "0").asScalar("'from'"));
    double to = model.valueFor(name, last);
    if (from == to || Double.isInfinite(to - from)) {
      throw last.error(
          "the range of " + name + (from == to ? " is a single point" : " is too wide"),
          "Give 'from' and 'to' different values, below 1e307.");
    }
    units.put(Sym.real(name), model.writtenUnit(name, last));
    return new SteadyRange(Sym.real(name), Math.min(from, to), Math.max(from, to));
  }
}
