package org.odekit.scenarios.internal.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.model.internal.problem.Problem;
import org.odekit.scenarios.internal.figure.Axis;

/**
 * Curves that share a panel: those of one unit and of like sizes or, on a log axis, of any sizes.
 *
 * @param log whether the panel's upright axis is logarithmic
 */
record CurveGroup(List<Trace> traces, boolean log) {
  /** A curve this much smaller than its neighbours would look flat beside them. */
  private static final double DWARFED = 0.06;

  /** An input that would stretch its panel's axis this many times gets a panel of its own. */
  private static final double SQUEEZED = 3;

  /**
   * So many positive curves, of sizes as far apart as the depth below, are read best on one log
   * axis.
   */
  private static final int FEWEST_ON_A_LOG_AXIS = 4;

  /** A log axis reaches this far below the peak of its smallest curve. */
  private static final double DEPTH = 1e-3;

  /** The longest list of symbols that serves as an axis's title. */
  private static final int LONGEST_LIST = 24;

  /** Panels of inputs alone come last. */
  static List<CurveGroup> of(List<Trace> traces, Optional<Boolean> logAsked, Problem problem) {
    Map<String, List<Trace>> byUnit = new LinkedHashMap<>();
    traces.forEach(
        trace ->
            byUnit
                .computeIfAbsent(trace.what().unit().text(), unit -> new ArrayList<>())
                .add(trace));
    List<CurveGroup> groups = new ArrayList<>();
    for (List<Trace> alike : byUnit.values()) {
      double largest = alike.stream().mapToDouble(Trace::size).max().orElse(0);
      Map<Integer, List<Trace>> tiers = new LinkedHashMap<>();
      for (Trace trace : alike) {
        int tier =
            trace.size() > 0
                ? (int) Math.min(2, Math.log(trace.size() / largest) / Math.log(DWARFED))
                : 0;
        tiers.computeIfAbsent(tier, key -> new ArrayList<>()).add(trace);
      }
      if (logAsked.orElseGet(() -> needLogAxis(alike))) {
        groups.add(new CurveGroup(alike, true));
      } else {
        tiers.values().forEach(tier -> groups.addAll(withWideInputsApart(tier, problem)));
      }
    }
    groups.sort(Comparator.comparing(group -> group.isInput(problem)));
    return groups;
  }

  /**
   * As the members of a decay chain do. Elements whose sizes rise and fall only once along their
   * index are a profile instead, with its far tails.
   */
  static boolean needLogAxis(List<Trace> traces) {
    double[] sizes = traces.stream().mapToDouble(Trace::size).filter(size -> size > 0).toArray();
    DoubleSummaryStatistics range = DoubleStream.of(sizes).summaryStatistics();
    long turns =
        IntStream.range(2, sizes.length)
            .filter(i -> sizes[i] > sizes[i - 1] != sizes[i - 1] > sizes[i - 2])
            .count();
    boolean profile =
        turns < 2
            && traces.stream().filter(trace -> trace.family().isPresent()).count()
                > FEWEST_ON_A_LOG_AXIS;
    return sizes.length >= FEWEST_ON_A_LOG_AXIS
        && range.getMin() < DEPTH * range.getMax()
        && !profile
        && traces.stream().allMatch(trace -> trace.range().getMin() >= -DEPTH * trace.size());
  }

  /** As the weather would flatten a room's temperature, but not the thermostat's setting. */
  private static List<CurveGroup> withWideInputsApart(List<Trace> traces, Problem problem) {
    DoubleSummaryStatistics solved = new DoubleSummaryStatistics();
    traces.stream()
        .filter(trace -> !trace.isInput(problem))
        .forEach(trace -> solved.combine(trace.range()));
    Map<Boolean, List<Trace>> parts =
        traces.stream()
            .collect(
                Collectors.partitioningBy(
                    trace -> {
                      DoubleSummaryStatistics both = trace.range();
                      both.combine(solved);
                      return solved.getCount() > 0
                          && both.getMax() - both.getMin()
                              > SQUEEZED * (solved.getMax() - solved.getMin());
                    }));
    return parts.values().stream()
        .filter(part -> !part.isEmpty())
        .map(part -> new CurveGroup(part, false))
        .toList();
  }

  boolean isInput(Problem problem) {
    return traces.stream().allMatch(trace -> trace.isInput(problem));
  }

  /** The family whose elements these all are. */
  private Optional<String> family() {
    return traces
        .get(0)
        .family()
        .filter(
            family ->
                traces.stream().allMatch(trace -> trace.family().equals(Optional.of(family))));
  }

  /** A curve that starts from zero would stretch a log axis without end, so that has a floor. */
  Axis axis(Nomenclature names) {
    Axis axis = traces.get(0).what().axis().withLog(log);
    double floor =
        DEPTH * traces.stream().mapToDouble(Trace::size).filter(size -> size > 0).min().orElse(0);
    boolean floored =
        log
            && traces.size() > 1
            && traces.stream().anyMatch(trace -> trace.range().getMin() < floor);
    Axis ranged = floored ? axis.between(floor, Double.NaN) : axis;
    return traces.size() == 1
        ? ranged
        : ranged.named(family().map(names::full).orElseGet(() -> title(names, axis.unit())));
  }

  private String title(Nomenclature names, String unit) {
    List<String> symbols = traces.stream().map(trace -> names.marked(trace.name())).toList();
    String listed = String.join(", ", symbols);
    String ends = symbols.get(0) + ", …, " + symbols.get(symbols.size() - 1);
    boolean labelled = traces.stream().anyMatch(trace -> !names.label(trace.name()).isEmpty());
    return QuantityKinds.of(unit)
        .filter(kind -> labelled || !isBrief(listed))
        .orElse(isBrief(listed) ? listed : isBrief(ends) ? ends : "");
  }

  private static boolean isBrief(String title) {
    return title.replaceAll("[_^{}]", "").length() <= LONGEST_LIST;
  }
}
