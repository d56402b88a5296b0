package org.odekit.model.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.odekit.model.internal.catalog.Catalog;
import org.odekit.model.internal.catalog.Template;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.DraftParser;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.index.IndexExpansion;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.symbolic.internal.syntax.Spelling;

/**
 * A draft with its predefined model, if it names one, and its indices written out.
 *
 * <p>A parameter left at its default is folded into the equations, so that the lake's formula does
 * not carry {@code load = 0}; one that a study, an event or {@code find} will vary stays a symbol.
 *
 * @param folded the names of the parameters that are folded in
 * @param counted whether the variable is a {@link CountedVariable}
 */
record Expansion(
    IndexExpansion indices, Optional<Template> template, Set<String> folded, boolean counted) {
  Draft draft() {
    return indices.draft();
  }

  static Expansion of(Draft written, Set<String> studied, boolean counted) {
    Set<String> varied = varied(written, studied);
    Draft draft = written.copy();
    if (counted) {
      draft.measured.replaceAll(
          (name, table) ->
              table.along().isEmpty() && table.places().unit().text().isEmpty()
                  ? table.timedIn(
                      table
                          .places()
                          .unit()
                          .implying(Objects.requireNonNull(written.variable).text()))
                  : table);
    }
    Source model = written.predefined;
    if (model == null) {
      return new Expansion(
          new IndexExpansion(draft, new DraftParser(draft, counted), varied),
          Optional.empty(),
          Set.of(),
          counted);
    }
    List<String> known = Catalog.all().stream().map(Template::name).toList();
    Template template =
        Catalog.named(model.text())
            .orElseThrow(
                () ->
                    model.fault(
                        "there is no model named '" + model.text() + "'",
                        Spelling.hint(model.text(), known)));
    for (List<Source> own : List.of(written.equations, written.conditions)) {
      if (!own.isEmpty()) {
        throw own.get(0)
            .fault(
                "a predefined model brings its own equations and conditions",
                "Keep either 'model', or 'equations' and 'conditions'.");
      }
    }
    template.equations().forEach(text -> draft.equations.add(model.implying(text)));
    String from = written.from == null ? "0" : written.from.text();
    template.conditions(from).forEach(text -> draft.conditions.add(model.implying(text)));
    List<Draft.Entry> defined = new ArrayList<>();
    template
        .definitions()
        .forEach(
            (name, formula) ->
                defined.add(new Draft.Entry(model.implying(name), model.implying(formula))));
    draft.definitions.addAll(0, defined);
    template
        .length()
        .ifPresent(
            length -> {
              draft.variable = draft.variable == null ? model.implying("x") : draft.variable;
              draft.to = draft.to == null ? model.implying(length) : draft.to;
            });
    Set<String> folded = fillDefaults(template, written, draft, varied, model);
    return new Expansion(
        new IndexExpansion(draft, new DraftParser(draft, counted), varied),
        Optional.of(template),
        folded,
        counted);
  }

  /** The names that events set. */
  static Set<String> assigned(Draft draft) {
    return draft.events.stream()
        .flatMap(event -> event.assignments().stream())
        .map(entry -> entry.name().text())
        .collect(Collectors.toSet());
  }

  private static Set<String> varied(Draft draft, Set<String> studied) {
    Set<String> varied = new HashSet<>(studied);
    varied.addAll(assigned(draft));
    varied.addAll(ShakenInputs.namedIn(draft));
    varied.addAll(AskedNames.of(draft, 0, ProbeKind.FIND, ProbeKind.EIGENVALUE));
    varied.addAll(AskedNames.of(draft, 1, ProbeKind.SENSITIVITY));
    return varied;
  }

  private static Set<String> fillDefaults(
      Template template, Draft written, Draft draft, Set<String> varied, Source model) {
    Set<String> folded = new HashSet<>();
    for (Template.Slot slot : template.slots()) {
      String name = slot.name();
      Optional<String> partner = template.partner(name);
      if (written.gives(name)) {
        Draft.Entry other = partner.map(written.parameters::get).orElse(null);
        if (other != null) {
          throw other
              .name()
              .fault(
                  "give either " + name + " or " + other.name().text() + ", not both",
                  "Each follows from the other.");
        }
        continue;
      }
      if (slot.fallback().isEmpty() || partner.filter(other -> !written.gives(other)).isPresent()) {
        throw missing(
            template, written, name + partner.map(other -> " or " + other).orElse(""), model);
      }
      Draft.Entry given = partner.map(written.parameters::get).orElse(null);
      if (given != null && varied.contains(name) && !varied.contains(given.name().text())) {
        // The one that will vary must lead, so that the other follows it.
        draft.set(
            model.implying(name), given.value().implying("ln(2)/(" + given.value().text() + ")"));
        draft.set(given.name(), given.value().implying("ln(2)/" + name));
        folded.add(given.name().text());
      } else {
        draft.set(model.implying(name), model.implying(slot.fallback()));
        if (!varied.contains(name)) {
          folded.add(name);
        }
      }
    }
    return folded;
  }

  /** A parameter that is missing is most often there, misspelt. */
  private static RuntimeException missing(
      Template template, Draft written, String wanted, Source model) {
    List<String> slots = template.slots().stream().map(Template.Slot::name).toList();
    List<String> absent = slots.stream().filter(name -> !written.gives(name)).toList();
    for (Draft.Entry entry : written.parameters.values()) {
      String name = entry.name().text();
      if (!slots.contains(name) && Spelling.nearest(name, absent).isPresent()) {
        return entry
            .name()
            .fault(
                template.name() + " has no parameter '" + name + "'", Spelling.hint(name, absent));
      }
    }
    return model.fault(
        template.name() + " needs the parameter " + wanted,
        "Add it under 'parameters'. This model's are " + String.join(", ", slots) + ".");
  }
}
