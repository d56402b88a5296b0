package org.odekit.model.internal.problem;

import java.time.LocalDateTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.odekit.symbolic.internal.print.MathSymbol;

/**
 * The symbols and labels under which reports and charts show a model's names. A name may have
 * primes and indices; an element that is not itself described follows its family. Texts for charts
 * mark their scripts as in <code>c_{in}</code>.
 */
public final class Nomenclature {
  public static final Nomenclature NONE = new Nomenclature(Map.of(), Set.of(), Optional.empty());

  /** A name with one letter or a number added, as a closed form names a value after an event. */
  private static final Pattern NUMBERED = Pattern.compile("(.*[^_])_(\\p{L}|\\d{1,3})");

  /** Either part may be empty. */
  public record Description(String symbol, String label) {
    public static final Description NONE = new Description("", "");
  }

  private final Map<String, Description> descriptions;
  private final Set<String> names;
  private final Optional<LocalDateTime> epoch;
  private final Map<String, MathSymbol> symbols = new HashMap<>();
  private final Set<MathSymbol> taken;

  private Nomenclature(
      Map<String, Description> descriptions, Set<String> names, Optional<LocalDateTime> epoch) {
    this.names = names;
    this.descriptions = descriptions;
    this.epoch = epoch;
    descriptions.forEach(
        (name, description) -> {
          if (!description.symbol().isEmpty()) {
            symbols.put(name, MathSymbol.parse(description.symbol()));
          }
        });
    this.taken = Set.copyOf(symbols.values());
  }

  /** For a model with these names, which are those of whole families. */
  public static Nomenclature of(Map<String, Description> descriptions, Collection<String> names) {
    return new Nomenclature(descriptions, Set.copyOf(names), Optional.empty()).with(Map.of());
  }

  /**
   * With further descriptions, whose parts replace the earlier ones. An earlier symbol gives way
   * where it would stand for two of the model's names.
   */
  public Nomenclature with(Map<String, Description> more) {
    Nomenclature added = new Nomenclature(more, names, epoch);
    Map<String, Description> all = new HashMap<>();
    descriptions.forEach(
        (name, earlier) -> {
          MathSymbol symbol = symbols.get(name);
          boolean clashes =
              symbol != null
                  && names.stream()
                      .filter(other -> !other.equals(name))
                      .filter(
                          other -> added.symbols.containsKey(other) || !symbols.containsKey(other))
                      .anyMatch(other -> added.own(other).equals(symbol));
          all.put(name, clashes ? new Description("", earlier.label()) : earlier);
        });
    more.forEach(
        (name, later) ->
            all.merge(
                name,
                later,
                (earlier, same) ->
                    new Description(
                        later.symbol().isEmpty() ? earlier.symbol() : later.symbol(),
                        later.label().isEmpty() ? earlier.label() : later.label())));
    return new Nomenclature(all, names, epoch);
  }

  public Nomenclature startingAt(LocalDateTime moment) {
    return new Nomenclature(descriptions, names, Optional.of(moment));
  }

  /** The date at which the variable is zero, if the model's tables give dates. */
  public Optional<LocalDateTime> epoch() {
    return epoch;
  }

  private MathSymbol own(String name) {
    MathSymbol given = symbols.get(name);
    if (given != null) {
      return given;
    }
    Matcher numbered = NUMBERED.matcher(name);
    String stem = numbered.matches() ? numbered.group(1) : "";
    return !stem.isEmpty()
            && (symbols.containsKey(stem)
                || stem.endsWith("]")
                || (names.contains(stem) && MathSymbol.guessedFrom(stem).isWord()))
        ? symbol(stem).indexed(numbered.group(2))
        : MathSymbol.guessedFrom(name);
  }

  /**
   * Of a name without primes. A derivation's own letter gets a star where it is already the symbol
   * of something else.
   */
  public MathSymbol symbol(String name) {
    int open = name.indexOf('[');
    if (open > 0 && name.endsWith("]") && !symbols.containsKey(name)) {
      return symbol(name.substring(0, open)).indexed(name.substring(open + 1, name.length() - 1));
    }
    MathSymbol symbol = own(name);
    return taken.contains(symbol) && !symbols.containsKey(name)
        ? new MathSymbol(symbol.base(), symbol.dots(), symbol.subscript(), "*")
        : symbol;
  }

  /** Whether a description gives it a symbol. */
  public boolean isRenamed(String name) {
    return symbols.containsKey(name) && !symbol(name).equals(MathSymbol.guessedFrom(name));
  }

  /** Empty if it has none. */
  public String label(String name) {
    return descriptions
        .getOrDefault(name, descriptions.getOrDefault(family(name), Description.NONE))
        .label();
  }

  private static String family(String name) {
    return name.replaceFirst("\\[.*]", "");
  }

  /** Whether it says more beside its label than the label does: a letter does, but not a word. */
  public boolean hasSymbol(String name) {
    String stem = name.replace("'", "");
    return symbols.containsKey(stem)
        || !symbol(stem).subscript().isEmpty()
        || symbol(stem).base().matches(".{1,3}(?<![a-z]{3})");
  }

  /** The symbol alone, as in the formulas. */
  public String marked(String name) {
    String stem = name.replace("'", "");
    return symbol(stem).marked() + "′".repeat(name.length() - stem.length());
  }

  /** For an axis or a legend: "Salt in the tank, Q". */
  public String full(String name) {
    String label = label(name);
    return label.isEmpty() ? marked(name) : hasSymbol(name) ? label + ", " + marked(name) : label;
  }

  /** To begin a title with: the label, or else the symbol. */
  public String subject(String name) {
    return label(name).isEmpty() || name.contains("[") ? full(name) : label(name);
  }

  /** A name with its value, as in "Q = 25 lb" or "Time to settle: 3 h". */
  public String valued(String name, String value) {
    return label(name).isEmpty() || hasSymbol(name)
        ? marked(name) + " = " + value
        : label(name) + ": " + value;
  }
}
