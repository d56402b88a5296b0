package org.odekit.model.internal.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.odekit.model.internal.draft.DraftParser;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.index.ElementSource;
import org.odekit.model.internal.units.Dimension;
import org.odekit.model.internal.units.UnitSpellings;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Syntax.Quantity;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/**
 * What a model's formulas demand of its dimensions. A clash shows in the formula that is checked
 * last, which need not be the one at fault; so each given value is left out in turn, to find those
 * without which all is well.
 */
final class DimensionRules {
  private static final int MOST_SUSPECTS = 16;

  /** Rules times suspects; this keeps the search for the cause to about a second. */
  private static final int MOST_RECHECKS = 40_000;

  /**
   * A number or a table, which gives a name its dimension outright.
   *
   * @param digits empty for a table's column
   */
  record Given(String name, Source source, int at, String digits, String unit) {
    static Optional<Given> of(String name, Source source, Syntax value) {
      if (value instanceof Quantity quantity) {
        return Optional.of(
            new Given(name, source, quantity.unitAt(), quantity.digits(), quantity.unit()));
      }
      return Dimensions.isBareNumber(value)
          ? Optional.of(new Given(name, source, value.at(), Print.plain(value), ""))
          : Optional.empty();
    }

    private String written(String inUnit) {
      return digits.isEmpty() ? "[" + inUnit + "]" : digits + " " + inUnit;
    }
  }

  private record Rule(
      Source source, Optional<Given> given, List<Name> names, Consumer<Dimensions> demand) {}

  private record Suspect(Given given, Dimension needed) {}

  private final Scope scope;
  private final UnitChoice choice;
  private final List<Rule> rules = new ArrayList<>();
  private int applied;

  DimensionRules(Scope scope, UnitChoice choice) {
    this.scope = scope;
    this.choice = choice;
  }

  /** A demand may throw a {@link SyntaxException}, with an offset in the source. */
  void add(Source source, Optional<Given> given, Consumer<Dimensions> demand) {
    rules.add(new Rule(source, given, List.of(), demand));
  }

  void add(Parsed formula, Optional<Given> given, Consumer<Dimensions> demand) {
    rules.add(new Rule(formula.source(), given, formula.names(), demand));
  }

  /** Applies the rules that have been added since the last call. */
  void applyTo(Dimensions dimensions) {
    while (applied < rules.size()) {
      Rule rule = rules.get(applied++);
      try {
        rule.demand().accept(dimensions);
      } catch (IllegalArgumentException clash) {
        throw explained(rule, clash);
      }
    }
  }

  private RuntimeException explained(Rule rule, IllegalArgumentException clash) {
    List<Suspect> suspects = suspects(rule);
    for (Suspect suspect : suspects) {
      Given given = suspect.given();
      Optional<String> slip = UnitSpellings.slip(given.unit(), suspect.needed(), given::written);
      if (slip.isPresent()) {
        return fault(suspect, slip.get());
      }
    }
    if (!(clash instanceof SyntaxException fault)) {
      return clash;
    }
    List<Suspect> bare = suspects.stream().filter(each -> each.given().unit().isEmpty()).toList();
    if (bare.size() == 1) {
      Given given = bare.get(0).given();
      return fault(
          bare.get(0),
          "Once a file uses units, every dimensional number but 0 needs one. Write it as "
              + (given.digits().isEmpty() ? "a header with " : "")
              + given.written(unitFor(bare.get(0)))
              + ", or in another unit of that dimension.");
    }
    String others =
        suspects.stream()
            .filter(each -> !subject(each.given()).equals("the span"))
            .limit(3)
            .map(
                each ->
                    subject(each.given())
                        + " ("
                        + each.given().source().where(0)
                        + ") were in "
                        + unitFor(each))
            .collect(Collectors.joining(", or if "));
    return rule.source()
        .fault(
            fault.at(),
            fault.getMessage(),
            fault.hint() + (others.isEmpty() ? "" : "\nAll would fit if " + others + "."));
  }

  private RuntimeException fault(Suspect suspect, String hint) {
    Given given = suspect.given();
    return ElementSource.originOf(given.source())
        .fault(
            given.at(),
            subject(given)
                + (given.unit().isEmpty() ? " has no unit" : " is in " + given.unit())
                + ", but the model's other units need the dimension of "
                + unitFor(suspect),
            hint);
  }

  private String subject(Given given) {
    return given.name().equals(scope.variable.name()) && !given.digits().isEmpty()
        ? "the span"
        : given.name();
  }

  private String unitFor(Suspect suspect) {
    boolean isRate = suspect.needed().times(Dimension.TIME).isNone();
    return isRate
        ? "1/" + choice.of(Dimension.TIME, false).text()
        : choice.of(suspect.needed(), false).text();
  }

  /** The given values that the failed rule depends on, each of which could alone be at fault. */
  private List<Suspect> suspects(Rule failed) {
    Set<String> related = related(failed);
    Map<String, Given> candidates = new LinkedHashMap<>();
    for (Rule rule : rules) {
      rule.given()
          .filter(
              given ->
                  failed.names().isEmpty()
                      || rule == failed
                      || related.contains(Declarations.stem(given.name())))
          .ifPresent(given -> candidates.putIfAbsent(group(given), given));
    }
    return candidates.values().stream()
        .limit(Math.min(MOST_SUSPECTS, MOST_RECHECKS / rules.size()))
        .flatMap(given -> without(given).stream())
        .toList();
  }

  /** Both ends of the span stand or fall together, as do all elements that one line gives. */
  private String group(Given given) {
    return subject(given).equals("the span")
        ? ""
        : given.source().where(0) + DraftParser.familyOf(given.name());
  }

  private Set<String> related(Rule failed) {
    Set<String> related = new HashSet<>(Set.of(scope.variable.name()));
    List<Name> waiting = new ArrayList<>(failed.names());
    while (!waiting.isEmpty()) {
      String name = Declarations.stem(waiting.remove(waiting.size() - 1).text());
      Parsed formula = scope.declared.formulas.get(name);
      if (related.add(name) && formula != null) {
        waiting.addAll(formula.names());
      }
    }
    return related;
  }

  private Optional<Suspect> without(Given given) {
    Dimensions trial = new Dimensions(scope, choice);
    String group = group(given);
    try {
      rules.stream()
          .filter(rule -> rule.given().filter(other -> group(other).equals(group)).isEmpty())
          .forEach(rule -> rule.demand().accept(trial));
    } catch (IllegalArgumentException stillClashes) {
      return Optional.empty();
    }
    return Optional.of(new Suspect(given, trial.of(given.name())))
        .filter(suspect -> !suspect.needed().isNone());
  }
}
