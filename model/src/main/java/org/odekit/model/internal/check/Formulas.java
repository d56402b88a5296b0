package org.odekit.model.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.model.internal.units.Unit;

/** The parsed formulas of a draft that {@link Declarations} does not hold. */
record Formulas(
    List<Parsed> conditions,
    List<Parsed> span,
    List<Assigned> assigned,
    List<Parsed> others,
    List<Asked> questions) {
  Formulas() {
    this(
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  /** A formula that must have a name's dimension: a guess, an event's time or its new value. */
  record Assigned(String name, Parsed formula) {}

  /** A question, with the unit that closes it and that unit's offset in the text. */
  record Asked(String name, Parsed formula, Optional<Unit> unit, int unitAt) {}

  /** Every formula in the model. */
  Stream<Parsed> all(Declarations declared) {
    return Stream.of(
            declared.formulas.values().stream(),
            declared.equations.stream(),
            conditions.stream(),
            span.stream(),
            assigned.stream().map(Assigned::formula),
            others.stream(),
            questions.stream().map(Asked::formula))
        .flatMap(formulas -> formulas);
  }
}
