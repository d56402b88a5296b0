package org.odekit.scenarios.internal.library;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.odekit.model.DataTable;
import org.odekit.model.internal.edit.KeyEdits;
import org.odekit.scenarios.internal.input.Place;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.Node;
import org.odekit.scenarios.internal.yaml.Scalar;
import org.odekit.scenarios.internal.yaml.Sequence;

/**
 * Applies a program's edits to the tree that a file gives. A new value's place is its path of keys,
 * such as {@code sweep.over.k}, with its own text as the line.
 */
final class TreeEditor {
  /**
   * The tables that the program holds in memory, as CSV, by the names that the tree has for them.
   */
  final Map<String, String> tables = new HashMap<>();

  Mapping edited(Mapping root, KeyEdits edits, String where) {
    Mapping tree = root;
    for (KeyEdits.Edit edit : edits.all()) {
      tree = edited(tree, edit, 0, where);
    }
    return tree;
  }

  private Mapping edited(Mapping parent, KeyEdits.Edit edit, int depth, String outer) {
    String key = edit.path().get(depth);
    String where = outer.isEmpty() ? key : outer + "." + key;
    Optional<Mapping.Pair> old = parent.pair(key);
    Optional<Node> before = old.map(Mapping.Pair::value);
    Optional<Node> after;
    if (depth + 1 < edit.path().size()) {
      Mapping inner = before.map(node -> node.asMapping("'" + key + "'")).orElse(empty(where));
      after = Optional.of(edited(inner, edit, depth + 1, where));
    } else {
      after =
          switch (edit.action()) {
            case REPLACE -> Optional.of(node(edit.value(), where));
            case APPEND ->
                Optional.of(
                    list(
                        before.map(Node::asList).orElse(List.of()), (List<?>) edit.value(), where));
            case REMOVE -> Optional.empty();
          };
    }
    List<Mapping.Pair> pairs = new ArrayList<>(parent.pairs());
    int place = old.map(pairs::indexOf).orElse(pairs.size());
    old.ifPresent(pairs::remove);
    after.ifPresent(value -> pairs.add(place, new Mapping.Pair(scalar(key, where), value)));
    return new Mapping(List.copyOf(pairs), parent.place());
  }

  private Node node(Object value, String where) {
    if (value instanceof KeyEdits keys) {
      return edited(empty(where), keys, where);
    } else if (value instanceof List<?> items) {
      return list(List.of(), items, where);
    } else if (value instanceof DataTable table) {
      String name = table.file().map(Path::toString).orElse("<" + where + ">");
      if (table.file().isEmpty()) {
        tables.put(name, table.toString());
      }
      return scalar(name, where);
    } else if (value instanceof Enum<?> choice) {
      return scalar(choice.name().toLowerCase(Locale.ROOT).replace('_', '-'), where);
    }
    return scalar(value.toString(), where);
  }

  private Sequence list(List<Node> earlier, List<?> more, String where) {
    List<Node> items = new ArrayList<>(earlier);
    more.forEach(item -> items.add(node(item, where + "[" + items.size() + "]")));
    return new Sequence(items, Place.whole(where));
  }

  static Mapping empty(String where) {
    return new Mapping(List.of(), Place.whole(where));
  }

  static Scalar scalar(String text, String where) {
    return Scalar.ofOption(where, text, 0, text.length());
  }
}
