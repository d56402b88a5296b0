package org.odekit.scenarios.internal.scenario;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.scenarios.internal.chart.ChartRequest;
import org.odekit.scenarios.internal.input.FileBytes;
import org.odekit.scenarios.internal.input.Fingerprint;
import org.odekit.scenarios.internal.study.Studies;
import org.odekit.scenarios.internal.study.StudyPlan;

/**
 * Everything that a run is asked to do.
 *
 * @param notes paragraphs to show under the title
 * @param nomenclature the model's own, if there is a model
 * @param text the file as written, or empty if it came from Java
 * @param overrides the command-line options that changed it
 * @param tables the files that it read, by the paths that it gave
 * @param points the number of rows in series.csv
 * @param studies in the order in which they run
 * @param charts empty to let the run choose
 */
public record Scenario(
    String title,
    List<String> notes,
    Nomenclature nomenclature,
    String text,
    List<String> overrides,
    Map<String, FileBytes> tables,
    Optional<Checked> model,
    int points,
    List<StudyPlan> studies,
    Optional<List<ChartRequest>> charts,
    List<String> warnings) {
  public static final int FORMAT = 1;
  public static final int USUAL_POINTS = 201;

  public <T extends StudyPlan> Optional<T> study(Class<T> kind) {
    return Studies.find(studies, kind);
  }

  /** Changes whenever anything that decides the results does. */
  public String fingerprint() {
    byte[] own =
        (Version.current() + "\0" + text + "\0" + overrides).getBytes(StandardCharsets.UTF_8);
    return Fingerprint.of(
        Stream.concat(Stream.of(own), tables.values().stream().map(FileBytes::bytes)).toList());
  }
}
