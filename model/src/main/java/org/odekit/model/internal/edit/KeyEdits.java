package org.odekit.model.internal.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Changes to the keys of a scenario file, in order. The public builders only record these, and the
 * file's reader checks the tree that they make, so a program and a file obey the same rules.
 */
public record KeyEdits(List<Edit> all) {
  public static final KeyEdits NONE = new KeyEdits(List.of());

  /** What becomes of the value that a key had. */
  public enum Action {
    REPLACE,
    /** The value is a list, whose items follow the earlier ones. */
    APPEND,
    REMOVE
  }

  /**
   * One change.
   *
   * @param path the keys from the outermost in
   * @param value immutable: a list of values, the edits that fill a mapping, a table, an enum's
   *     constant, or anything else whose text is the value
   */
  public record Edit(List<String> path, Action action, Object value) {}

  /** A mapping in the order of its keys, as a map may have no order of its own. */
  public static KeyEdits of(Map<String, ?> values) {
    return new KeyEdits(
        new TreeMap<>(Map.copyOf(values))
            .entrySet().stream()
                .map(each -> new Edit(List.of(each.getKey()), Action.REPLACE, each.getValue()))
                .toList());
  }

  public static KeyEdits range(Object from, Object to) {
    return NONE.set("from", from).set("to", to);
  }

  public KeyEdits set(String key, Object value) {
    return with(new Edit(List.of(key), Action.REPLACE, Objects.requireNonNull(value, key)));
  }

  public KeyEdits set(String section, String key, Object value) {
    return then(NONE.set(key, value).under(section));
  }

  public KeyEdits append(String key, List<?> items) {
    return with(new Edit(List.of(key), Action.APPEND, List.copyOf(items)));
  }

  public KeyEdits remove(String key) {
    return with(new Edit(List.of(key), Action.REMOVE, List.of()));
  }

  /** What a key was last set to. */
  public Optional<String> text(String key) {
    return all.stream()
        .filter(edit -> edit.action() == Action.REPLACE && edit.path().equals(List.of(key)))
        .map(edit -> edit.value().toString())
        .reduce((earlier, later) -> later);
  }

  /** The same changes, made inside a section. */
  public KeyEdits under(String section) {
    return new KeyEdits(
        all.stream()
            .map(
                edit ->
                    new Edit(joined(List.of(section), edit.path()), edit.action(), edit.value()))
            .toList());
  }

  public KeyEdits then(KeyEdits later) {
    return new KeyEdits(joined(all, later.all));
  }

  private KeyEdits with(Edit edit) {
    return new KeyEdits(joined(all, List.of(edit)));
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return Collections.unmodifiableList(both);
  }
}
