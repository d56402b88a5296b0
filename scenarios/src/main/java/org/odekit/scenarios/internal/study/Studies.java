package org.odekit.scenarios.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Picks one kind out of a list of plans or results. */
public final class Studies {
  private Studies() {}

  public static <T> Optional<T> find(List<?> studies, Class<T> kind) {
    return all(studies, kind).findFirst();
  }

  static <T> Stream<T> all(List<?> studies, Class<T> kind) {
    return studies.stream().filter(kind::isInstance).map(kind::cast);
  }
}
