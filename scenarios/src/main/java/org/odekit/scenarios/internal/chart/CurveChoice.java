package org.odekit.scenarios.internal.chart;

import static org.odekit.symbolic.internal.expr.Exprs.div;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.odekit.model.internal.draft.DraftParser;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * The curves that a chart shows unasked.
 *
 * @param remarks sentences that own up to what is left out
 */
record CurveChoice(List<Trace> traces, List<String> remarks) {
  /** Up to so many are all drawn; of more, only a sample. */
  static final int MOST_CURVES = 24;

  private static final int SAMPLE = 12;
  private static final int MOST_OF_A_FAMILY = 7;
  private static final int MOST_NAMED = 4;

  static CurveChoice of(Solved solved, Function<String, Trace> sampler) {
    AnswerMarks marks = new AnswerMarks(solved);
    Set<String> marked = new LinkedHashSet<>(marks.subjects());
    Set<String> all = new LinkedHashSet<>(solved.curves().keySet());
    all.addAll(marked);
    List<String> names = thinned(solved, List.copyOf(all), marked);
    List<Trace> sampled = withFewOfEachProfile(names.stream().map(sampler).toList(), marked);
    Nomenclature shown = solved.names();
    List<Trace> traces = new ArrayList<>();
    List<String> idle = new ArrayList<>();
    for (Trace trace : sampled) {
      Optional<Trace> model =
          sampled.stream()
              .filter(other -> !marked.contains(trace.name()) && rescales(solved, trace, other))
              .findFirst();
      if (!trace.isFlat() && model.isEmpty()) {
        traces.add(trace);
      } else if (!trace.name().contains("[") && !trace.isInput(solved.problem())) {
        idle.add(
            shown.marked(trace.name())
                + (trace.isFlat()
                    ? " (constant)"
                    : " (proportional to " + shown.marked(model.get().name()) + ")"));
      }
    }
    if (traces.isEmpty()) {
      boolean hasModes =
          solved.findings().answers().stream()
              .anyMatch(answer -> answer.eigenfunction().isPresent());
      return new CurveChoice(hasModes ? List.of() : sampled.subList(0, 1), List.of());
    }
    List<String> remarks = new ArrayList<>();
    if (sampled.size() < all.size()) {
      remarks.add(
          String.format(
              Locale.ROOT,
              "These are %d of %,d curves; series.csv has them all.",
              traces.size(),
              all.size()));
    } else if (idle.size() > MOST_NAMED) {
      remarks.add(
          "Not drawn: " + idle.size() + " curves that are constant or proportional to these.");
    } else if (!idle.isEmpty()) {
      remarks.add("Not drawn: " + String.join(", ", idle) + ".");
    }
    return new CurveChoice(traces, remarks);
  }

  /** Those that are asked about or described are kept first. */
  private static List<String> thinned(Solved solved, List<String> names, Set<String> marked) {
    Map<String, List<String>> families = new LinkedHashMap<>();
    names.forEach(
        name ->
            families
                .computeIfAbsent(
                    name.contains("[") ? DraftParser.familyOf(name) + "[" : name,
                    key -> new ArrayList<>())
                .add(name));
    Set<String> unknowns =
        solved.problem().unknowns().stream()
            .map(each -> each.symbol().name())
            .collect(Collectors.toSet());
    Set<String> kept = new LinkedHashSet<>(marked.stream().limit(SAMPLE).toList());
    for (List<String> family : families.values()) {
      List<String> inner = family.stream().filter(unknowns::contains).toList();
      kept.addAll(
          family.size() <= MOST_OF_A_FAMILY || names.size() <= MOST_CURVES
              ? family
              : spread(inner.isEmpty() ? family : inner, MOST_OF_A_FAMILY - 1));
    }
    if (kept.size() > MOST_CURVES) {
      List<String> candidates = List.copyOf(kept);
      kept.removeIf(name -> !marked.contains(name));
      candidates.stream()
          .filter(name -> !solved.names().label(name).isEmpty())
          .limit(SAMPLE)
          .forEach(kept::add);
      List<String> rest =
          candidates.stream()
              .filter(name -> unknowns.contains(name) && !kept.contains(name))
              .toList();
      kept.addAll(spread(rest, Math.max(0, SAMPLE - kept.size())));
    }
    return names.stream().filter(kept::contains).toList();
  }

  /** A few elements stand for a family, unless they are as unlike as those of a decay chain. */
  private static List<Trace> withFewOfEachProfile(List<Trace> traces, Set<String> marked) {
    List<Trace> kept = new ArrayList<>(traces);
    for (Optional<String> family :
        traces.stream().map(Trace::family).filter(Optional::isPresent).distinct().toList()) {
      List<Trace> elements =
          traces.stream()
              .filter(trace -> trace.family().equals(family) && !trace.isFlat())
              .toList();
      if (elements.stream().filter(trace -> !marked.contains(trace.name())).count()
              > MOST_OF_A_FAMILY
          && !CurveGroup.needLogAxis(elements)) {
        List<Trace> few = spread(elements, MOST_OF_A_FAMILY - 1);
        kept.removeIf(
            trace ->
                elements.contains(trace) && !few.contains(trace) && !marked.contains(trace.name()));
      }
    }
    return kept;
  }

  /** At most so many, evenly spread, with both ends. */
  static <T> List<T> spread(List<T> all, int most) {
    return all.size() <= most
        ? all
        : IntStream.range(0, most)
            .mapToObj(
                i -> all.get((int) Math.round(i * (all.size() - 1.0) / Math.max(1, most - 1))))
            .toList();
  }

  /** Whether a definition is only a constant times an unknown. */
  private static boolean rescales(Solved solved, Trace trace, Trace unknown) {
    return unknown.formula() instanceof Sym symbol
        && !(trace.formula() instanceof Sym)
        && trace.formula().has(symbol)
        && div(trace.formula(), symbol).symbols().stream()
            .allMatch(
                each ->
                    solved.solution().values().has(each)
                        && !solved.curves().containsKey(each.name()));
  }
}
