package org.odekit.symbolic.internal.syntax;

import java.util.Set;
import java.util.function.Predicate;

/**
 * What the parser needs to know about a formula's words.
 *
 * @param declared the model's own names, which tell {@code dy/dt} from {@code dose/dur} and {@code
 *     3 /h} from a rate
 * @param units whether a text is a whole unit
 * @param endsUnit whether a declared name that could go on a unit, as T could in {@code 2500 K/T},
 *     ends it instead
 * @param indexed whether names may have indices
 */
public record Vocabulary(
    Predicate<String> declared,
    String variable,
    Predicate<String> units,
    Predicate<String> endsUnit,
    boolean indexed) {
  /** For pure mathematics. */
  public static final Vocabulary NONE =
      new Vocabulary(name -> false, "", text -> false, name -> false, false);

  /** For names with indices, where nothing is declared. */
  public static final Vocabulary INDICES =
      new Vocabulary(name -> false, "", text -> false, name -> false, true);

  boolean declares(String name) {
    return declared.test(name);
  }

  boolean isUnit(String text) {
    return units.test(text);
  }

  Vocabulary with(Set<String> names) {
    return new Vocabulary(declared.or(names::contains), variable, units, endsUnit, indexed);
  }
}
