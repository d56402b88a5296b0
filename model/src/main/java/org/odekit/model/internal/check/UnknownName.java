package org.odekit.model.internal.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.odekit.model.internal.draft.DraftParser;
import org.odekit.model.internal.index.ElementName;
import org.odekit.model.internal.units.Units;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Spelling;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/** Says what a name that nothing declares was meant to be. */
final class UnknownName {
  private UnknownName() {}

  static SyntaxException fault(String name, int at, Set<String> known) {
    String family = DraftParser.familyOf(name);
    Map<String, List<ElementName>> families = ElementName.families(known);
    List<ElementName> elements = families.get(family);
    if (elements != null && family.equals(name)) {
      return new SyntaxException(
          at,
          "'" + name + "' needs an index: there is " + ElementName.extent(elements),
          "Write "
              + elements.get(0).text()
              + " for one element, or sum("
              + name
              + "[i], i = 1..n) for a total.");
    }
    if (elements != null) {
      boolean alike =
          ElementName.of(name).orElseThrow().indices().size() == elements.get(0).indices().size();
      return new SyntaxException(
          at,
          "nothing gives " + name + "; there is only " + ElementName.extent(elements),
          alike
              ? "Give it an equation, or a value under 'define' as in '"
                  + name
                  + ": 0', or keep the index inside its range with if(...)."
              : "Give it as many indices as " + elements.get(0).text() + " has.");
    }
    if (known.contains(family)) {
      return new SyntaxException(
          at,
          "'" + family + "' is a single value, so it takes no index",
          "Write " + family + " alone, or make it a list.");
    }
    Set<String> names =
        known.stream()
            .map(DraftParser::familyOf)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    return new SyntaxException(at, "unknown name '" + family + "'", hint(family, names));
  }

  private static String hint(String name, Set<String> known) {
    for (int split = 1; split < Math.min(name.length(), 200); split++) {
      if (known.contains(name.substring(0, split)) && known.contains(name.substring(split))) {
        return "It is read as one name. Did you mean "
            + name.substring(0, split)
            + "*"
            + name.substring(split)
            + "?";
      }
    }
    Optional<String> near = Spelling.nearest(name, known);
    String asAUnit = "For the unit, put a number and a space before it: (1 " + name + ").";
    if (name.length() > 2 && Units.isUnit(name)) {
      return asAUnit;
    } else if (near.isPresent()) {
      return "Did you mean '" + near.get() + "'?";
    } else if (Lowering.isFunction(name)) {
      return "For the function, write " + name + "(...); otherwise give it under 'parameters'.";
    } else if (name.equals("x") || name.equals("t")) {
      return "Give it under 'parameters', or make it the 'variable' under 'span'.";
    } else if (name.equals("g")) {
      return "Give it under 'parameters', as in 'g: 9.80665 m/s^2'.";
    }
    return "Give it a value under 'parameters'." + (Units.isUnit(name) ? " " + asAUnit : "");
  }
}
