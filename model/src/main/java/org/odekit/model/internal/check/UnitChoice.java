package org.odekit.model.internal.check;

import java.util.List;
import java.util.stream.Stream;
import org.odekit.model.internal.units.Dimension;
import org.odekit.model.internal.units.Unit;
import org.odekit.model.internal.units.Units;

/**
 * Picks the unit in which to show a value: the first that the file wrote for its dimension, else
 * SI.
 */
final class UnitChoice {
  private final List<Unit> written;

  /** Takes the units in order of preference. */
  UnitChoice(List<Unit> written) {
    this.written = written;
  }

  Unit of(Dimension dimension, boolean isDifference) {
    if (dimension.isNone()) {
      return Unit.NONE;
    }
    List<Unit> fitting =
        written.stream().filter(unit -> unit.dimension().equals(dimension)).toList();
    if (isDifference) {
      return fitting.stream().findFirst().map(Unit::difference).orElseGet(() -> ofParts(dimension));
    }
    // A temperature is shown on the file's own scale, even where a difference in K came first.
    return fitting.stream()
        .filter(Unit::hasOffset)
        .findFirst()
        .or(() -> fitting.stream().filter(unit -> !unit.text().startsWith("delta_")).findFirst())
        .orElseGet(() -> ofParts(dimension));
  }

  /** A file that gives only gal/min still has a unit of time. */
  private Unit ofParts(Dimension dimension) {
    Stream<Unit> parts =
        dimension.equals(Dimension.TIME)
            ? written.stream()
                .flatMap(unit -> Units.names(unit.text()).stream())
                .flatMap(name -> Units.find(name).stream())
            : Stream.of();
    return parts
        .filter(unit -> unit.dimension().equals(dimension))
        .findFirst()
        .orElseGet(() -> Units.si(dimension));
  }
}
