package org.odekit.model.internal.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import org.odekit.symbolic.internal.syntax.Spelling;

/** How people misspell units, and what they meant. */
public final class UnitSpellings {
  private static final int MOST_TRIED = 500;

  private static final String YEAR = "Did you mean 'year'?";
  private static final String GAUGE =
      "A gauge pressure counts from the atmosphere's: write it in psi or bar, and add 1 atm where the formula needs the absolute one.";
  private static final String TON = "Write 'tonne' for 1000 kg, or give the mass in lb.";
  private static final String COUNT = "A count is a plain number; leave the word out.";
  private static final Map<String, String> ADVICE =
      Map.ofEntries(
          Map.entry("y", YEAR),
          Map.entry("a", YEAR),
          Map.entry("ton", TON),
          Map.entry("tons", TON),
          Map.entry("mt", TON),
          Map.entry("psig", GAUGE),
          Map.entry("barg", GAUGE),
          Map.entry("pounds", "Write lb for a mass, lbf for a force or GBP for money."),
          Map.entry("kgs", "Did you mean 'kg'?"),
          Map.entry("dB", "A level in dB is a logarithm: write the ratio, as in 10^(level/20)."),
          Map.entry("people", COUNT),
          Map.entry("persons", COUNT),
          Map.entry("cells", COUNT),
          Map.entry("units", COUNT));

  /** Units that are typed for others, and so are read with the wrong dimension. */
  private static final Map<String, List<String>> TYPED_FOR =
      Map.of(
          "C", List.of("degC"),
          "F", List.of("degF"),
          "deg", List.of("K"),
          "m", List.of("min", "month"),
          "lb", List.of("lbf"),
          "lbs", List.of("lbf"),
          "kg", List.of("kgf"),
          "g", List.of("gn"),
          "mK", List.of("(m*K)"),
          "ms", List.of("m·s"));

  private UnitSpellings() {}

  /** The hint for a name that is no unit. */
  static String hint(String name) {
    if (ADVICE.containsKey(name)) {
      return ADVICE.get(name);
    }
    List<String> recased = UnitTable.inAnyCase(name);
    if (!recased.isEmpty()) {
      return "Letter case matters in units. Did you mean '" + String.join("' or '", recased) + "'?";
    }
    return Spelling.nearest(name, UnitTable.names())
        .map(near -> "Did you mean '" + near + "'?")
        .orElse("The manual lists the units. To multiply by a name, write * before it.");
  }

  /** If a unit is a slip for one of the wanted dimension, a hint that shows the mended text. */
  public static Optional<String> slip(
      String unit, Dimension wanted, UnaryOperator<String> inContext) {
    List<String> tried = List.of("");
    int end = 0;
    for (MatchResult name : Units.NAME.matcher(unit).results().toList()) {
      String between = unit.substring(end, name.start());
      List<String> others = new ArrayList<>(List.of(name.group()));
      others.addAll(UnitTable.inAnyCase(name.group()));
      others.addAll(TYPED_FOR.getOrDefault(name.group(), List.of()));
      tried =
          tried.stream()
              .flatMap(start -> others.stream().distinct().map(other -> start + between + other))
              .limit(MOST_TRIED)
              .toList();
      end = name.end();
    }
    String rest = unit.substring(end);
    List<String> fitting =
        tried.stream()
            .map(start -> start + rest)
            .filter(
                text ->
                    Units.find(text).filter(read -> read.dimension().equals(wanted)).isPresent())
            .toList();
    if (fitting.isEmpty()) {
      return Optional.empty();
    }
    String meant = fitting.get(0);
    return Optional.of(
        (meant.equalsIgnoreCase(unit) ? "Letter case matters in units. " : "")
            + "Did you mean "
            + fitting.stream().limit(2).map(inContext).collect(Collectors.joining(" or "))
            + "?");
  }
}
