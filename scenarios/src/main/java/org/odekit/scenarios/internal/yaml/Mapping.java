package org.odekit.scenarios.internal.yaml;

import java.util.List;
import java.util.Optional;
import org.odekit.scenarios.internal.input.Place;
import org.odekit.symbolic.internal.syntax.Spelling;

/** A YAML mapping, in the file's order, with no key twice. */
public record Mapping(List<Pair> pairs, Place place) implements Node {
  /** A key and its value. */
  public record Pair(Scalar key, Node value) {}

  /** Refuses any other key, and offers the nearest of these. */
  public Mapping allowing(String... known) {
    List<String> keys = List.of(known);
    for (Pair pair : pairs) {
      if (!keys.contains(pair.key().text())) {
        throw pair.key()
            .error(
                "unknown key '" + pair.key().text() + "'", Spelling.hint(pair.key().text(), keys));
      }
    }
    return this;
  }

  public Optional<Pair> pair(String key) {
    return pairs.stream().filter(pair -> pair.key().text().equals(key)).findFirst();
  }

  public Optional<Node> get(String key) {
    return pair(key).map(Pair::value);
  }

  public Optional<Scalar> scalar(String key) {
    return get(key).map(value -> value.asScalar("'" + key + "'"));
  }

  /** The value of a key that must be there; the example shows one in the error. */
  public Node require(String key, String example) {
    return get(key)
        .orElseThrow(
            () ->
                error(
                    "'" + key + "' is missing here",
                    "Add it, as in '" + key + ": " + example + "'."));
  }
}
