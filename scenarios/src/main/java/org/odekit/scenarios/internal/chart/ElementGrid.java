package org.odekit.scenarios.internal.chart;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.check.Statement;
import org.odekit.model.internal.draft.DraftParser;
import org.odekit.model.internal.index.ElementName;
import org.odekit.model.internal.problem.Problem;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.symbolic.internal.syntax.Syntax.Indexed;
import org.odekit.symbolic.internal.syntax.Syntax.Name;

/**
 * The elements of a family that changes along the span, laid out by their one or two indices.
 *
 * @param values those that each index takes, ascending
 */
public record ElementGrid(String family, List<List<Integer>> values, Set<String> names) {
  /** The families that can be drawn: each one's unknowns or, if it has none, its definitions. */
  public static Map<String, ElementGrid> of(Checked model) {
    Problem problem = model.problem();
    Map<String, List<ElementName>> families =
        ElementName.families(
            problem.unknowns().stream().map(each -> each.symbol().name()).toList());
    ElementName.families(Solved.curves(problem).keySet()).forEach(families::putIfAbsent);
    Map<String, ElementGrid> grids = new LinkedHashMap<>();
    families.forEach(
        (family, elements) -> {
          int count = elements.get(0).indices().size();
          Set<String> names =
              elements.stream()
                  .map(ElementName::text)
                  .collect(Collectors.toCollection(LinkedHashSet::new));
          if (count <= 2
              && elements.size() > 1
              && elements.stream().allMatch(element -> element.indices().size() == count)
              && model.shareADimension(names)) {
            List<List<Integer>> values =
                IntStream.range(0, count)
                    .mapToObj(
                        place ->
                            elements.stream()
                                .map(each -> each.indices().get(place))
                                .distinct()
                                .sorted()
                                .toList())
                    .toList();
            grids.put(family, new ElementGrid(family, values, names));
          }
        });
    return grids;
  }

  boolean isPlane() {
    return values.size() == 2;
  }

  String first() {
    return names.iterator().next();
  }

  /** Empty where the family has a gap. */
  Optional<String> element(List<Integer> indices) {
    return Optional.of(new ElementName(family, indices).text()).filter(names::contains);
  }

  /** At most so many of an index's values, evenly spread, with both ends. */
  List<Integer> spread(int place, int most) {
    return CurveChoice.spread(values.get(place), most);
  }

  /** What the model's own formulas call an index. */
  String indexName(int place, Statement statement) {
    return Stream.concat(statement.equations().stream(), statement.definitions().stream())
        .flatMap(formula -> formula.descendants().stream())
        .flatMap(
            part ->
                part instanceof Indexed indexed
                        && DraftParser.familyOf(indexed.name()).equals(family)
                        && place < indexed.indices().size()
                        && indexed.indices().get(place) instanceof Name index
                        && statement.parameters().stream()
                            .noneMatch(given -> given.name().equals(index.text()))
                    ? Stream.of(index.text())
                    : Stream.of())
        .findFirst()
        .orElse(place == 0 ? "index" : "second index");
  }
}
