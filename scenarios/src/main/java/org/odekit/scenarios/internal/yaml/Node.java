package org.odekit.scenarios.internal.yaml;

import java.util.List;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;

/** A scalar, list or mapping. The {@code as} methods say what is wrong if it is another kind. */
public sealed interface Node permits Scalar, Sequence, Mapping {
  Place place();

  default InputException error(String cause, String hint) {
    return new InputException(place(), cause, hint);
  }

  /** This as one value that is not empty; {@code what} names it in an error. */
  default Scalar asScalar(String what) {
    if (!(this instanceof Scalar scalar)) {
      throw error(
          what
              + " must be a single value, not "
              + (this instanceof Mapping ? "a mapping" : "a list"),
          "If it holds ': ' or starts with a bracket or brace, put it in double quotes.");
    }
    if (scalar.isEmpty()) {
      throw error(what + " has no value", "Write one after the colon.");
    }
    return scalar;
  }

  /** The items of a list. An empty value has none, and any other value is its own only item. */
  default List<Node> asList() {
    if (this instanceof Sequence sequence) {
      return sequence.items();
    }
    return this instanceof Scalar scalar && scalar.isEmpty() ? List.of() : List.of(this);
  }

  /** This as a mapping; an empty value is an empty one. */
  default Mapping asMapping(String what) {
    if (this instanceof Mapping mapping) {
      return mapping;
    }
    if (this instanceof Scalar scalar && scalar.isEmpty()) {
      return new Mapping(List.of(), place());
    }
    throw error(
        what + " must be a mapping of names to values",
        this instanceof Sequence
            ? "Write each as 'name: value', with no dash."
            : "Write each as 'name: value', with a space after the colon.");
  }
}
