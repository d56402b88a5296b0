package org.odekit.model.internal.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.odekit.model.internal.check.Declarations.Kind;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Plural;
import org.odekit.symbolic.internal.syntax.Spelling;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Name;

/** The names that the equations use although nothing declares or differentiates them. */
final class AlgebraicNames {
  private static final int MOST_LISTED = 12;

  /** Each name, with the formula and the place where it first occurs. */
  private final Map<String, Mention> spare = new LinkedHashMap<>();

  private final Declarations declared;

  private record Mention(Parsed formula, Name name) {}

  /** Looks through the equations, and the named formulas that they lead to. */
  AlgebraicNames(Declarations declared) {
    this.declared = declared;
    Set<String> seen = new HashSet<>();
    Deque<Parsed> waiting = new ArrayDeque<>(declared.equations);
    while (!waiting.isEmpty()) {
      Parsed formula = waiting.poll();
      Set<Integer> calls = new HashSet<>();
      formula.syntax().descendants().stream()
          .filter(Apply.class::isInstance)
          .forEach(call -> calls.add(call.at()));
      List<Name> names = new ArrayList<>(formula.names());
      names.sort(Comparator.comparingInt(Name::at));
      for (Name name : names) {
        String stem = Declarations.stem(name.text());
        if (declared.formulas.containsKey(stem) && seen.add(stem)) {
          waiting.add(declared.formulas.get(stem));
        } else if (declared.kind(stem).isEmpty()
            && !calls.contains(name.at())
            && (stem.equals("e") || Lowering.constant(stem).isEmpty())) {
          spare.putIfAbsent(stem, new Mention(formula, name));
        }
      }
    }
  }

  /**
   * Declares them as unknowns if there are just so many; e is among them if the count needs it.
   * Gives their names, or none if the count is wrong.
   */
  List<String> declare(int wanted) {
    if (spare.size() != wanted) {
      spare.remove("e");
    }
    if (spare.size() != wanted) {
      return List.of();
    }
    spare.forEach(
        (name, mention) ->
            declared.declare(mention.formula().source().implying(name), Kind.UNKNOWN));
    return List.copyOf(spare.keySet());
  }

  /** Lists the names, if there are any, when they do not make as many unknowns as equations. */
  void refuseAny(int wanted) {
    if (spare.isEmpty()) {
      return;
    }
    Set<String> known = declared.names();
    List<String> listed = spare.keySet().stream().limit(MOST_LISTED).toList();
    Mention place =
        Objects.requireNonNull(
            spare.get(
                listed.stream()
                    .filter(name -> name.length() > 2 && Spelling.nearest(name, known).isPresent())
                    .findFirst()
                    .orElse(listed.get(0))));
    String names =
        listed.stream()
            .map(
                name ->
                    "'"
                        + name
                        + "'"
                        + Spelling.nearest(name, known)
                            .map(near -> " (near '" + near + "')")
                            .orElse(""))
            .collect(Collectors.joining(", ", "", spare.size() > MOST_LISTED ? " and more" : ""));
    throw place
        .formula()
        .fault(
            place.name(),
            "the equations leave room for "
                + Plural.count(wanted, "unknown")
                + " without a derivative, but nothing declares "
                + Plural.count(spare.size(), "name")
                + ": "
                + names,
            spare.size() > wanted
                ? "Mend a misspelt name, give it under 'parameters', or add an equation for it."
                : "Each unknown needs one equation; remove one, or remove a name from 'parameters'.");
  }

  /**
   * An unknown that is spelt nearly as a parameter that nothing uses is most likely that parameter.
   * Short names and numbered ones are all near each other, so those only draw a remark.
   */
  String remarkOn(String unused) {
    Optional<String> near = Spelling.nearest(unused, spare.keySet());
    if (near.isEmpty() || !declared.is(near.get(), Kind.UNKNOWN)) {
      return "";
    }
    String name = near.get();
    boolean numbered = name.replaceAll("\\d", "").equals(unused.replaceAll("\\d", ""));
    if (Math.max(name.length(), unused.length()) < 4 || numbered) {
      return " '" + name + "' is taken as an unknown; was this meant?";
    }
    Mention place = Objects.requireNonNull(spare.get(name));
    throw place
        .formula()
        .fault(
            place.name(),
            "'" + name + "' would be an unknown, while the parameter '" + unused + "' is unused",
            "Did you mean '" + unused + "'? If not, remove that parameter.");
  }
}
