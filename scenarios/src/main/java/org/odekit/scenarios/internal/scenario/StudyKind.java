package org.odekit.scenarios.internal.scenario;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.odekit.scenarios.internal.study.StudySection;
import org.odekit.scenarios.internal.study.fit.FitSection;
import org.odekit.scenarios.internal.study.optimum.OptimumSection;
import org.odekit.scenarios.internal.study.regression.RegressSection;
import org.odekit.scenarios.internal.study.steady.SteadySection;
import org.odekit.scenarios.internal.study.sweep.SweepSection;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.Node;

/** The kinds of study, in the order in which they run. */
public enum StudyKind {
  FIT("fit", FitSection::new),
  OPTIMUM("optimize", OptimumSection::new),
  STEADY_STATES("steady_states", (node, sources) -> new SteadySection(node, sources.model())),
  SWEEP("sweep", SweepSection::new),
  REGRESSION("regress", (node, sources) -> new RegressSection(node));

  /** The key of its section. */
  final String key;

  private final BiFunction<Node, StudySection.Sources, StudySection> reader;

  StudyKind(String key, BiFunction<Node, StudySection.Sources, StudySection> reader) {
    this.key = key;
    this.reader = reader;
  }

  /** The keys of the sections that a file has. */
  public static List<String> keysIn(Mapping root) {
    return Stream.of(values())
        .map(kind -> kind.key)
        .filter(key -> root.get(key).isPresent())
        .toList();
  }

  /** The first pass over the sections that a file has. */
  static List<StudySection> sections(Mapping root, StudySection.Sources sources) {
    return Stream.of(values())
        .flatMap(kind -> root.get(kind.key).map(node -> kind.reader.apply(node, sources)).stream())
        .toList();
  }
}
