package org.odekit.model.internal.draft;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;

/**
 * The model's names that could also go on a unit, as T could in {@code 2500 K/T} and m in {@code 3
 * N/m}. They are read as units. Only where the model then fails its checks are other readings
 * tried, so the dimensions choose.
 */
public final class UnitClashes {
  /** Each reading costs a check of the whole model. */
  private static final int MOST_READINGS = 6;

  private final Set<String> asNames;
  private final Set<String> met = new ConcurrentSkipListSet<>();

  public UnitClashes(Set<String> asNames) {
    this.asNames = asNames;
  }

  /** Notes a clash, and settles it. */
  boolean endsUnit(String name) {
    met.add(name);
    return asNames.contains(name);
  }

  /** The readings that take one of the clashes met for a name, and then those that take two. */
  public List<UnitClashes> otherReadings() {
    Stream<Set<String>> pairs =
        met.stream()
            .flatMap(
                one ->
                    met.stream()
                        .filter(other -> one.compareTo(other) < 0)
                        .map(other -> Set.of(one, other)));
    return Stream.concat(met.stream().map(Set::of), pairs)
        .limit(MOST_READINGS)
        .map(UnitClashes::new)
        .toList();
  }
}
