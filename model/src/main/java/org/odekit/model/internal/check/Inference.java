package org.odekit.model.internal.check;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.odekit.model.internal.units.Dimension;
import org.odekit.symbolic.internal.number.Rational;

/** Solves for unknown dimensions. Dimensions multiply, so each constraint is a linear equation. */
final class Inference {
  private static final String OPEN = "?";

  private final Map<String, Dimension> solved = new HashMap<>();
  private int count;

  /** A dimension that is not yet known. */
  Dimension fresh() {
    return Dimension.base(OPEN + count++);
  }

  /** Makes two dimensions equal; false if they cannot be. */
  boolean unify(Dimension left, Dimension right) {
    Dimension ratio = resolve(left.over(right));
    // Solving for the newest keeps the chains between open dimensions short.
    String open =
        ratio.powers().keySet().stream()
            .filter(base -> base.startsWith(OPEN))
            .max(Comparator.comparingInt(base -> Integer.parseInt(base.substring(1))))
            .orElse(null);
    if (open == null) {
      return ratio.isNone();
    }
    Rational power = Objects.requireNonNull(ratio.powers().get(open));
    solved.put(open, Dimension.base(open).over(ratio.pow(power.reciprocal())));
    return true;
  }

  /** The dimension as far as it is known; what nothing has fixed is taken as a plain number. */
  Dimension settled(Dimension dimension) {
    SortedMap<String, Rational> powers = new TreeMap<>(resolve(dimension).powers());
    powers.keySet().removeIf(base -> base.startsWith(OPEN));
    return new Dimension(powers);
  }

  boolean isKnownToBePlain(Dimension dimension) {
    return resolve(dimension).isNone();
  }

  private Dimension resolve(Dimension dimension) {
    Dimension result = dimension;
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Map.Entry<String, Rational> entry : result.powers().entrySet()) {
        Dimension value = solved.get(entry.getKey());
        if (value != null) {
          result = result.times(value.over(Dimension.base(entry.getKey())).pow(entry.getValue()));
          changed = true;
          break;
        }
      }
    }
    return result;
  }
}
