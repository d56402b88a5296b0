package org.odekit.symbolic.internal.calc;

import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/** Chooses the variable of a formula that does not name one. */
final class Variables {
  private Variables() {}

  /**
   * x if it occurs, else t, else the only name; empty if several others are left to choose from.
   */
  static Optional<String> usual(Syntax formula) {
    SortedSet<String> names = new TreeSet<>();
    for (Syntax part : formula.descendants()) {
      if (part instanceof Syntax.Name name && Lowering.constant(name.text()).isEmpty()) {
        names.add(name.text());
      }
    }
    if (names.isEmpty() || names.contains("x")) {
      return Optional.of("x");
    }
    return names.contains("t")
        ? Optional.of("t")
        : Optional.of(names.first()).filter(name -> names.size() == 1);
  }

  /** As {@link #usual}; the hint tells how to name the variable. */
  static String required(Syntax formula, String hint) {
    return usual(formula)
        .orElseThrow(
            () ->
                new SyntaxException(
                    formula.at(), "it is not clear which name is the variable", hint));
  }

  static String nameIn(Syntax part) {
    if (part instanceof Syntax.Name name
        && !name.text().equals("pi")
        && !name.text().equals("inf")) {
      return name.text();
    }
    throw new SyntaxException(part.at(), "the name of a variable belongs here", "");
  }
}
