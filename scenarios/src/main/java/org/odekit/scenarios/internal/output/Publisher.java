package org.odekit.scenarios.internal.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Html;
import org.odekit.scenarios.internal.document.Markdown;
import org.odekit.scenarios.internal.draw.Images;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.ImageFormat;
import org.odekit.scenarios.internal.input.FileBytes;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;
import org.odekit.scenarios.internal.run.Charts;
import org.odekit.scenarios.internal.run.Run;
import org.odekit.scenarios.internal.scenario.Scenario;
import org.odekit.scenarios.internal.study.StudyContext;
import org.odekit.scenarios.internal.study.StudyResult;
import org.odekit.scenarios.internal.sweep.Journal;
import org.odekit.scenarios.internal.sweep.SweepJob;
import org.odekit.scenarios.internal.sweep.SweepResult;

/** Writes a run's files into an output folder. */
public final class Publisher {
  private static final String SWEEP = "sweep.csv";
  private static final List<String> ALWAYS = List.of("report.html", "report.md", "results.json");

  private Publisher() {}

  /** Runs a sweep whose rows go to a journal. */
  public interface JournalledSweeper {
    SweepResult run(SweepJob job, Journal journal) throws IOException;
  }

  /** Runs a scenario and writes its files. The folder is tried before any long work starts. */
  public static Run runInto(Path path, Scenario scenario, JournalledSweeper sweeper)
      throws IOException {
    try (OutputFolder folder = new OutputFolder(path)) {
      for (String name : ALWAYS) {
        folder.requireFree(name);
      }
      List<Journal> finished = new ArrayList<>();
      StudyContext.Sweeper journalled =
          job -> {
            folder.requireFree(SWEEP);
            try (Journal journal = new Journal(path, scenario.fingerprint())) {
              SweepResult result = sweeper.run(job, journal);
              finished.add(journal);
              return result;
            }
          };
      try {
        Run run = stage(Run.of(scenario, journalled), folder);
        adoptRows(finished, folder);
        folder.commit();
        return run;
      } catch (InputException mustBeMended) {
        // A mended scenario could not resume these rows, so they go with the other staged files.
        adoptRows(finished, folder);
        throw mustBeMended;
      }
    }
  }

  private static void adoptRows(List<Journal> finished, OutputFolder folder) throws IOException {
    while (!finished.isEmpty()) {
      folder.adopt(SWEEP, finished.remove(0).finish());
    }
  }

  /** Writes the files of a finished run, all but sweep.csv. */
  public static Run write(Run run, Path path) throws IOException {
    try (OutputFolder folder = new OutputFolder(path)) {
      Run staged = stage(run, folder);
      folder.commit();
      return staged;
    }
  }

  /** A failure to write, in the user's words. */
  public static InputException cannotWrite(Path folder, IOException failure) {
    if (failure instanceof FileAlreadyExistsException inTheWay) {
      return new InputException(
          Place.whole(String.valueOf(inTheWay.getFile())),
          "odekit did not write this, so it will not replace it",
          "Move it, or choose another --out.");
    }
    return new InputException(
        Place.whole(folder.toString()),
        "the results cannot be written here: " + FileBytes.reason(failure),
        "Any earlier results are as they were. Make room, or choose another --out.");
  }

  /** report.html alone; nothing is written. */
  public static String html(Run run) {
    List<String> warnings = new ArrayList<>();
    List<Report.Illustration> pictures = drawn(run, warnings).stream().map(Drawn::picture).toList();
    return Html.of(
        run.scenario().title(),
        Report.full(run.withWarnings(warnings), pictures),
        run.scenario().nomenclature());
  }

  private static List<Drawn> drawn(Run run, List<String> warnings) {
    Progress.begin("drawing the charts");
    List<Charts.Chart> figures = Charts.withStudies(run, warnings::add);
    Optional<String> obstacle = figures.isEmpty() ? Optional.empty() : Images.obstacle();
    obstacle.ifPresent(warnings::add);
    return figures.stream()
        .filter(figure -> obstacle.isEmpty())
        .flatMap(figure -> Charts.unlessItFails(() -> Drawn.of(figure), warnings::add).stream())
        .toList();
  }

  /** Stages everything but sweep.csv, and returns the run with any warning that this added. */
  private static Run stage(Run finished, OutputFolder folder) throws IOException {
    List<String> warnings = new ArrayList<>();
    List<Report.Illustration> pictures = new ArrayList<>();
    for (Drawn drawn : drawn(finished, warnings)) {
      for (ImageFormat format : drawn.figure().formats().stream().distinct().toList()) {
        Optional<byte[]> image = Charts.unlessItFails(() -> drawn.image(format), warnings::add);
        if (image.isPresent()) {
          folder.stage(drawn.file(format), image.get());
        }
      }
      pictures.add(drawn.picture());
    }
    Run run = finished.withWarnings(warnings);
    Progress.begin("writing the report");
    if (run.solved().isPresent()) {
      folder.stage(
          "series.csv", out -> Tables.series(run.solved().get(), run.scenario().points(), out));
    }
    Set<String> taken = new HashSet<>();
    for (StudyResult study : run.studies()) {
      for (Map.Entry<String, byte[]> table : study.tables().entrySet()) {
        folder.stage(Charts.fileName(table.getKey(), taken) + ".csv", table.getValue());
      }
    }
    List<Block> report = Report.full(run, pictures);
    folder.stage("results.json", utf8(ResultsJson.of(run)));
    folder.stage("report.md", utf8(Markdown.of(report, run.scenario().nomenclature())));
    folder.stage(
        "report.html",
        utf8(Html.of(run.scenario().title(), report, run.scenario().nomenclature())));
    return run;
  }

  /** A figure as the report shows it on a wide page and a narrow one. */
  private record Drawn(Figure figure, Optional<StudyResult> study, String wide, String narrow) {
    static Drawn of(Charts.Chart chart) {
      Progress.checkpoint();
      Figure figure = chart.figure();
      return new Drawn(
          figure,
          chart.study(),
          new String(Images.of(figure, ImageFormat.SVG), StandardCharsets.UTF_8),
          new String(Images.narrow(figure), StandardCharsets.UTF_8));
    }

    byte[] image(ImageFormat format) {
      return format == ImageFormat.SVG ? utf8(wide) : Images.of(figure, format);
    }

    String file(ImageFormat format) {
      return "charts/" + figure.name() + "." + format.extension();
    }

    Report.Illustration picture() {
      String description = figure.title().replaceAll("[_^]\\{([^}]*)}", "$1");
      return new Report.Illustration(
          new Block.Picture(description, file(Collections.min(figure.formats())), wide, narrow),
          study);
    }
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
