package org.odekit.model.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.index.ElementSource;
import org.odekit.symbolic.internal.syntax.Plural;
import org.odekit.symbolic.internal.syntax.Syntax.Quantity;

/** The quantities whose unit could also be a name of the model, gathered to be refused at once. */
final class Ambiguities {
  private static final int MOST_LISTED = 20;

  private static final Pattern WORD = Pattern.compile("[\\p{L}_°%$€£]+\\d?");

  private record Found(Source source, Quantity quantity) {
    String readings() {
      String digits = quantity.digits();
      return digits + " [" + quantity.unit() + "] for the unit, or " + asProduct() + " to multiply";
    }

    private String asProduct() {
      String[] words = quantity.unit().split("[ ·]");
      return quantity.digits() + (words.length == 1 ? "*" : " ") + String.join(" * ", words);
    }
  }

  private final Map<String, Found> byPlace = new LinkedHashMap<>();

  /**
   * Notes a quantity if it can be read in two ways. One that is a whole value can only if its unit
   * holds a name such as m2.
   */
  void consider(
      Source source, Quantity quantity, Predicate<String> declared, BooleanSupplier alone) {
    String unit = quantity.unit();
    if (quantity.bracketed()) {
      return;
    }
    List<MatchResult> words = WORD.matcher(unit).results().toList();
    boolean doubtful = !words.isEmpty() && !unit.startsWith("1");
    boolean besideAUnit = false;
    boolean numbered = false;
    for (MatchResult word : words) {
      boolean named = declared.test(word.group());
      doubtful &= named;
      besideAUnit |= named && word.start() > 0 && " ·".indexOf(unit.charAt(word.start() - 1)) >= 0;
      numbered |= named && Character.isDigit(unit.charAt(word.end() - 1));
    }
    if (numbered || ((doubtful || besideAUnit) && !alone.getAsBoolean())) {
      byPlace.putIfAbsent(
          source.where(quantity.unitAt()), new Found(ElementSource.originOf(source), quantity));
    }
  }

  void refuseAny() {
    List<Found> all = new ArrayList<>(byPlace.values());
    byPlace.clear();
    if (all.isEmpty()) {
      return;
    }
    all.sort(Comparator.comparingInt(found -> found.source().rank()));
    Found first = all.remove(0);
    StringBuilder hint = new StringBuilder("Write " + first.readings() + ".");
    all.stream()
        .limit(MOST_LISTED)
        .forEach(
            other ->
                hint.append(
                    "\nLikewise at "
                        + other.source().where(other.quantity().unitAt())
                        + ": "
                        + other.readings()
                        + "."));
    if (all.size() > MOST_LISTED) {
      hint.append("\nAnd at " + Plural.count(all.size() - MOST_LISTED, "more place") + ".");
    }
    throw first
        .source()
        .fault(
            first.quantity().unitAt(),
            "'"
                + first.quantity().unit()
                + "' is ambiguous here: it is a unit, and also a name in this model",
            hint.toString());
  }
}
