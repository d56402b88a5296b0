package org.odekit.scenarios.internal.library;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.Query;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.units.Dimension;
import org.odekit.model.internal.units.Unit;
import org.odekit.model.internal.units.Units;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Spelling;

/** A name with the unit that a program uses for it, written as {@code k in 1/h}. */
public record NameInUnit(Source name, Source unit) {
  /** The role, such as "parameter", names them in errors. */
  public static List<NameInUnit> all(String role, List<String> texts) {
    Set<String> seen = new HashSet<>();
    List<NameInUnit> all = new ArrayList<>();
    for (String text : texts) {
      Source whole = Source.labelled(role, text);
      String[] parts = text.strip().split("\\s+in\\s+", 2);
      String name = parts[0].replace(", ", ",");
      if (!seen.add(name)) {
        throw whole.fault("'" + name + "' is listed twice", "");
      }
      all.add(
          new NameInUnit(whole.implying(name), whole.implying(parts.length > 1 ? parts[1] : "")));
    }
    return List.copyOf(all);
  }

  /** That of the question with this name. */
  public Query query(Problem problem) {
    Map<String, Query> asked = new LinkedHashMap<>();
    problem.questions().forEach(each -> asked.put(each.symbol().name(), each.query()));
    Query query = asked.get(name.text());
    if (query == null) {
      throw name.fault(
          "'" + name.text() + "' is not a question", Spelling.hint(name.text(), asked.keySet()));
    }
    return query;
  }

  public ShownUnit unitIn(Checked model) {
    ShownUnit own =
        model.problem().questions().stream()
            .filter(question -> question.symbol().name().equals(name.text()))
            .map(Problem.Question::unit)
            .findFirst()
            .orElseGet(() -> model.problem().unit(Sym.real(name.text())));
    if (unit.text().equals(own.text())) {
      return own;
    }
    Dimension dimension = Units.parse(own.text()).dimension();
    Unit given = Units.meantFor(dimension, unit.reading(() -> Units.parse(unit.text())));
    // A number without a unit could be a ratio or a percentage, so an own unit must be stated.
    if (unit.text().isEmpty()
        || !given.dimension().equals(dimension)
        || (given.hasOffset() && own.text().startsWith("delta_"))) {
      throw unit.fault(
          unit.text().isEmpty()
              ? name.text() + " needs its unit"
              : name.text() + " cannot be given in " + unit.text(),
          own.text().isEmpty()
              ? "It is a plain number."
              : "Write it as '" + name.text() + " in " + own.text() + "'.");
    }
    return given.shown();
  }
}
