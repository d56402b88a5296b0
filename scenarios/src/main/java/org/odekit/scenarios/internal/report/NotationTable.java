package org.odekit.scenarios.internal.report;

import static org.odekit.scenarios.internal.report.Parts.text;
import static org.odekit.scenarios.internal.report.Parts.unit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.odekit.model.internal.check.Statement.Given;
import org.odekit.model.internal.draft.DraftParser;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.solution.Values;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Inline;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Plural;
import org.odekit.symbolic.internal.syntax.Syntax;

/** The table of a model's symbols, with their meanings, values and units. */
final class NotationTable {
  /** Of the variables, and of the parameters; the scenario's text has the rest. */
  private static final int MOST_ROWS = 60;

  private final Solved solved;
  private final Problem problem;
  private final Nomenclature names;

  private NotationTable(Solved solved) {
    this.solved = solved;
    this.problem = solved.problem();
    this.names = solved.names();
  }

  static List<Block> of(Solved solved) {
    return new NotationTable(solved).blocks();
  }

  private List<Block> blocks() {
    List<Given> parameters =
        solved.model().statement().parameters().stream()
            .filter(given -> given.origin() != Given.Origin.HISTORY)
            .toList();
    Set<String> given =
        parameters.stream()
            .map(each -> DraftParser.familyOf(each.name()))
            .collect(Collectors.toSet());
    // A family takes one row, with the unit of its first element.
    Map<String, String> variables = new LinkedHashMap<>();
    Stream.concat(Stream.of(problem.variable().name()), solved.curves().keySet().stream())
        .filter(name -> !given.contains(DraftParser.familyOf(name)))
        .forEach(name -> variables.putIfAbsent(DraftParser.familyOf(name), name));
    List<List<Inline>> rows = new ArrayList<>();
    // Those of which only the unit is known share a row for each unit.
    Map<String, List<Syntax>> undescribed = new LinkedHashMap<>();
    for (Map.Entry<String, String> each : variables.entrySet().stream().limit(MOST_ROWS).toList()) {
      String name = each.getKey();
      String unit = unitOf(each.getValue()).text();
      if (names.label(name).isEmpty() && !names.isRenamed(name)) {
        undescribed.computeIfAbsent(unit, key -> new ArrayList<>()).add(new Syntax.Name(name, 0));
      } else {
        rows.add(row(name, "", unit, List.of()));
      }
    }
    undescribed.forEach(
        (unit, symbols) ->
            rows.add(
                List.of(
                    new Inline.Phrase(Parts.listed("", symbols, "")),
                    text(""),
                    text(""),
                    unit(unit),
                    text(""))));
    parameters.stream().limit(MOST_ROWS).map(this::parameter).forEach(rows::add);
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Heading(3, "Notation"),
                Parts.grid(rows, "Symbol", "Meaning", ">Value", "Unit", "~Remark")));
    int left =
        Math.max(0, variables.size() - MOST_ROWS) + Math.max(0, parameters.size() - MOST_ROWS);
    if (left > 0) {
      blocks.add(Block.Paragraph.of("And " + Plural.count(left, "more name") + "."));
    }
    return blocks;
  }

  private ShownUnit unitOf(String name) {
    return problem.unit(Sym.real(name));
  }

  private List<Inline> parameter(Given given) {
    String name = given.name();
    Sym symbol = Sym.real(name);
    ShownUnit unit = unitOf(name);
    Values values = solved.solution().values();
    String value = values.has(symbol) ? Digits.of(unit.tidyFromSi(values.get(symbol))) : "";
    Optional<Syntax> written =
        given.origin() == Given.Origin.TABLE
            ? Optional.empty()
            : solved.model().asWritten(given.value());
    Inline stated = written.<Inline>map(Inline.Formula::new).orElse(text(given.value()));
    List<Inline> remarks = new ArrayList<>();
    String how = solved.chosen().get(symbol);
    if (how != null) {
      return row(
          name, value, unit.text(), List.of(Parts.phrase(text(how + ", starting from "), stated)));
    }
    String shownUnit = unit.text();
    Syntax formula = written.orElse(null);
    if (formula instanceof Syntax.Quantity quantity) {
      value = quantity.digits();
      shownUnit = quantity.unit();
    } else if (formula instanceof Syntax.Numeral number) {
      value = number.digits();
    } else if (formula == null) {
      remarks.add(stated);
    } else if (!given.value().equals(value)) {
      remarks.add(Parts.phrase(text("= "), stated));
    }
    if (given.origin() == Given.Origin.DEFAULT) {
      remarks.add(text("by default"));
    }
    if (problem.events().stream().anyMatch(event -> event.assignments().containsKey(symbol))) {
      remarks.add(text("until an event changes it"));
    }
    return row(name, value, shownUnit, remarks);
  }

  /** A symbol that is not the name's own comes with the name, by which the file knows it. */
  private List<Inline> row(String name, String value, String unit, List<Inline> remarks) {
    String family = DraftParser.familyOf(name);
    List<Inline> parts = new ArrayList<>(remarks);
    if (names.isRenamed(family)) {
      parts.add(0, new Inline.Code(family));
    }
    for (int i = parts.size() - 1; i > 0; i--) {
      parts.add(i, text(", "));
    }
    return List.of(
        new Inline.Formula(new Syntax.Name(name, 0)),
        text(names.label(name)),
        text(value),
        unit(unit),
        parts.isEmpty() ? text("") : new Inline.Phrase(parts));
  }
}
