package org.odekit.model.internal.index;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The name of one element of a family, such as {@code T[2,3]}. */
public record ElementName(String family, List<Integer> indices) {
  /** Empty for a name without indices. Primes are left out. */
  public static Optional<ElementName> of(String name) {
    int open = name.indexOf('[');
    if (open < 0) {
      return Optional.empty();
    }
    String[] indices = name.substring(open + 1, name.indexOf(']')).split(",");
    return Optional.of(
        new ElementName(
            name.substring(0, open), Stream.of(indices).map(Integer::valueOf).toList()));
  }

  /** The elements among these names, by family. */
  public static Map<String, List<ElementName>> families(Collection<String> names) {
    return names.stream()
        .flatMap(name -> of(name).stream())
        .collect(
            Collectors.groupingBy(ElementName::family, LinkedHashMap::new, Collectors.toList()));
  }

  /** The first and the last of each index, as in {@code T[1..5,0..3]}. */
  public static String extent(List<ElementName> family) {
    List<String> ranges = new ArrayList<>();
    for (int place = 0; place < family.get(0).indices.size(); place++) {
      int at = place;
      IntSummaryStatistics values =
          family.stream()
              .filter(element -> at < element.indices.size())
              .mapToInt(element -> element.indices.get(at))
              .summaryStatistics();
      ranges.add(
          values.getMin() + (values.getMax() > values.getMin() ? ".." + values.getMax() : ""));
    }
    return family.get(0).family + "[" + String.join(",", ranges) + "]";
  }

  public String text() {
    return indices.stream()
        .map(String::valueOf)
        .collect(Collectors.joining(",", family + "[", "]"));
  }
}
