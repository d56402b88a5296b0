package org.odekit.scenarios.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.scenarios.internal.chart.ChartRequest;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.JsonObject;
import org.odekit.scenarios.internal.figure.Figure;

/** What a study found, in each form that a run gives it. */
public interface StudyResult {
  /** The context for what follows, if the study chose values. */
  default Optional<StudyContext> chosen() {
    return Optional.empty();
  }

  List<String> warnings();

  /** Adds its part of results.json, whose field names are a promise. */
  void addTo(JsonObject results);

  /** Its part of the report or, in brief, of the terminal's output. */
  List<Block> blocks(boolean brief);

  /**
   * Whether its results, and not the answers at the file's own values, are what a reader came for.
   */
  default boolean leads() {
    return false;
  }

  /** Its charts of the kind asked for; none if that kind is not its own. */
  List<Figure> figures(ChartRequest request);

  /** Whether its automatic charts make the plain one of the model's curves redundant. */
  default boolean drawsEveryCurve() {
    return false;
  }

  /** CSV files to write beside the report, by the stems of their names. */
  default Map<String, byte[]> tables() {
    return Map.of();
  }
}
