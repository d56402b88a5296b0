package org.odekit.scenarios.internal.scenario;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.odekit.model.internal.catalog.Catalog;
import org.odekit.model.internal.catalog.Template;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.DraftParser;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;
import org.odekit.scenarios.internal.table.Table;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.Node;
import org.odekit.scenarios.internal.yaml.Scalar;
import org.odekit.scenarios.internal.yaml.Sequence;

/** Reads the keys that state the model and its questions into a draft. */
final class ModelSection {
  private final Mapping root;
  private final Function<Source, Table> tables;
  private final Draft draft;

  private ModelSection(Mapping root, Function<Source, Table> tables) {
    this.root = root;
    this.tables = tables;
    this.draft =
        new Draft(
            root.pair("equations").or(() -> root.pair("model")).orElse(root.pairs().get(0)).key());
  }

  static Draft read(Mapping root, Function<Source, Table> tables) {
    return new ModelSection(root, tables).read();
  }

  private Draft read() {
    draft.predefined = root.scalar("model").orElse(null);
    draft.equations.addAll(formulas("equations", "an equation"));
    draft.conditions.addAll(formulas("conditions", "a condition"));
    root.get("span")
        .map(ModelSection::span)
        .ifPresent(
            span -> {
              draft.variable = span.scalar("variable").orElse(null);
              draft.from = span.scalar("from").orElse(null);
              draft.to = span.scalar("to").orElse(null);
            });
    pairs(root, "parameters").forEach(this::parameter);
    draft.definitions.addAll(entries(root, "define"));
    draft.guesses.addAll(entries(root, "guess"));
    draft.histories.addAll(entries(root, "history"));
    draft.questions.addAll(entries(root, "questions"));
    List<Node> events = root.get("events").map(Node::asList).orElse(List.of());
    if (events.size() > Draft.MAX_EVENTS) {
      throw events
          .get(Draft.MAX_EVENTS)
          .error(
              "there are more than the limit of 10,000 events",
              "Use 'every', or put the times in a table, as in 'at: {data: times.csv}'.");
    }
    events.forEach(
        event -> draft.events.add(new EventSection(event, draft, tables, variable()).read()));
    for (Node chart : root.get("charts").map(Node::asList).orElse(List.of())) {
      if (chart instanceof Mapping keys) {
        keys.scalar("x").ifPresent(x -> draft.drawn.add(x.text()));
      }
    }
    root.get("solver").ifPresent(this::solver);
    return draft;
  }

  static Mapping span(Node node) {
    if (node instanceof Scalar end && !end.isEmpty()) {
      throw end.error("'span' must be a mapping", "Write 'span: {to: " + end.text() + "}'.");
    }
    return node.asMapping("'span'").allowing("from", "to", "variable", "points");
  }

  private List<Scalar> formulas(String key, String what) {
    List<Node> items = root.get(key).map(Node::asList).orElse(List.of());
    for (Node item : items) {
      if (item instanceof Mapping mapping && !mapping.pairs().isEmpty()) {
        throw item.error(
            what + " is written with '=', not ':'",
            "List each on a line of its own, as in '- "
                + mapping.pairs().get(0).key().text()
                + " = ...'.");
      }
    }
    return items.stream().map(item -> item.asScalar(what)).toList();
  }

  private static List<Mapping.Pair> pairs(Mapping parent, String key) {
    return parent.get(key).map(node -> node.asMapping("'" + key + "'").pairs()).orElse(List.of());
  }

  static List<Draft.Entry> entries(Mapping parent, String key) {
    return pairs(parent, key).stream()
        .map(
            pair ->
                new Draft.Entry(pair.key(), pair.value().asScalar("'" + pair.key().text() + "'")))
        .toList();
  }

  private void parameter(Mapping.Pair pair) {
    Scalar name = pair.key();
    if (!(pair.value() instanceof Mapping source)) {
      draft.set(name, valueOf(name, pair.value()));
      return;
    }
    draft.measured.put(name.text(), TableParameter.read(name, source, tables, variable()));
  }

  private static Source valueOf(Scalar name, Node value) {
    if (!(value instanceof Sequence list)) {
      return value.asScalar("'" + name.text() + "'");
    }
    if (name.text().contains("[")) {
      throw name.error(
          "a list's name takes no index",
          "Write '" + DraftParser.familyOf(name.text()) + ": [...]'.");
    }
    return new Source.Listed(list.items().stream().map(item -> valueOf(name, item)).toList(), name);
  }

  private String variable() {
    if (draft.variable != null) {
      return draft.variable.text();
    }
    return Optional.ofNullable(draft.predefined)
            .flatMap(name -> Catalog.named(name.text()))
            .flatMap(Template::length)
            .isPresent()
        ? "x"
        : "t";
  }

  private void solver(Node node) {
    Mapping solver = node.asMapping("'solver'").allowing("method", "rtol", "atol");
    draft.settings =
        new Problem.Settings(
            solver
                .scalar("method")
                .map(method -> method.asChoice("method", Problem.Method.class))
                .orElse(Problem.Method.AUTO),
            tolerance(solver, "rtol", 1e-15, 0.1),
            tolerance(solver, "atol", 0, Double.MAX_VALUE));
  }

  private static OptionalDouble tolerance(Mapping solver, String key, double least, double most) {
    return solver.scalar(key).stream()
        .mapToDouble(
            written -> {
              double value = written.asNumber("'" + key + "'");
              if (value < least || value > most) {
                throw written.error(
                    "'"
                        + key
                        + "' must "
                        + (least == 0 ? "not be negative" : "be from 1e-15 to 0.1"),
                    "Leave it out to let odekit choose.");
              }
              return value;
            })
        .findFirst();
  }
}
