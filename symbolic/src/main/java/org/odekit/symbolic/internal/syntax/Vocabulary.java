package org.odekit.symbolic.internal.syntax;

import java.util.Set;
import java.util.function.Predicate;

/**
 * What the parser needs to know about a formula's words.
 *
 * @param declared the model's own names, which tell {@code dy/dt} from {@code dose/dur} and {@code
 *     3 /h} from a rate
 * @param units whether a text is a whole unit
 * @param indexed whether names may have indices
 */
public record Vocabulary(
    Predicate<String> declared, String variable, Predicate<String> units, boolean indexed) {
  /** For pure mathematics. */
  public static final Vocabulary NONE = new Vocabulary(name -> false, "", text -> false, false);

  /** For names with indices, where nothing is declared. */
  public static final Vocabulary INDICES = new Vocabulary(name -> false, "", text -> false, true);

  boolean declares(String name) {
    return declared.test(name);
  }

  boolean isUnit(String text) {
    return units.test(text);
  }

  Vocabulary with(Set<String> names) {
    return new Vocabulary(declared.or(names::contains), variable, units, indexed);
  }
}
