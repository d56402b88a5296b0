package org.odekit.scenarios.internal.explore;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.odekit.scenarios.internal.input.FileBytes;
import org.odekit.scenarios.internal.input.Fingerprint;
import org.odekit.scenarios.internal.input.Folder;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;
import org.odekit.scenarios.internal.input.TextEncoding;
import org.odekit.scenarios.internal.run.ChartRules;
import org.odekit.scenarios.internal.run.ScenarioSource;
import org.odekit.scenarios.internal.scenario.Overrides;
import org.odekit.scenarios.internal.scenario.Scenario;
import org.odekit.scenarios.internal.scenario.ScenarioReader;
import org.odekit.scenarios.internal.storage.WholeFile;

/** The scenario that a page edits: a file, which others may change too, or a bundled one. */
public final class OpenScenario {
  private final ScenarioSource source;
  private final Optional<Path> path;
  private final Optional<TableFence> fence;

  /** The stamp that each table had when the latest text read it. */
  private volatile Map<String, String> tables = Map.of();

  /** The file's text, with a version that changes whenever its bytes do. */
  public record Saved(String text, String version) {
    static Saved of(FileBytes file) {
      return new Saved(file.text(), Fingerprint.of(List.of(file.bytes())));
    }
  }

  public OpenScenario(String fileOrName) {
    source = ScenarioSource.find(fileOrName);
    path = source.isBundled() ? Optional.empty() : Optional.of(Path.of(fileOrName));
    if (path.filter(file -> !Files.isRegularFile(file)).isPresent()) {
      throw new InputException(
          Place.whole(fileOrName), "this is not an ordinary file, so it cannot be edited", "");
    }
    fence = path.map(file -> new TableFence(file, source.file()));
  }

  /** The file's name without its folder. */
  public String name() {
    return path.map(file -> String.valueOf(file.getFileName())).orElse(source.file().name());
  }

  /** The file's name without its ending. */
  public String stem() {
    return source.name();
  }

  public boolean canBeSaved() {
    return path.isPresent();
  }

  /** What is on disk now. */
  public Saved saved() {
    try {
      return Saved.of(path.isPresent() ? onDisk(path.get()) : source.file());
    } catch (IOException failure) {
      throw failure("read", failure);
    }
  }

  /** Reads text as if it were the file's. */
  Scenario read(String text) {
    Map<String, String> stamps = new ConcurrentHashMap<>();
    tables = stamps;
    Folder folder =
        table -> {
          if (fence.isEmpty()) {
            return source.folder().read(table);
          }
          stamps.put(table, fence.get().stamp(table));
          return fence.get().read(table);
        };
    FileBytes file = new FileBytes(name(), text.getBytes(StandardCharsets.UTF_8));
    Scenario scenario = new ScenarioSource(source.name(), file, folder).read(Overrides.NONE);
    ChartRules.check(scenario);
    return scenario;
  }

  /** Whether a table has changed on disk since the latest text read it, or tried to. */
  public boolean hasNewerTables() {
    return tables.entrySet().stream()
        .anyMatch(read -> !fence.orElseThrow().stamp(read.getKey()).equals(read.getValue()));
  }

  /**
   * Replaces the file, in its own encoding and with its own line ends.
   *
   * @param version of the file from which the text was made
   * @return empty, with nothing written, if the file has changed since
   */
  public synchronized Optional<Saved> save(String text, String version) {
    Path link =
        path.orElseThrow(
            () ->
                new InputException(
                    Place.whole(name()),
                    "a bundled scenario has no file to save to",
                    "Download the text instead."));
    try {
      // A link stays a link, and the file behind it is replaced.
      Path file = link.toRealPath();
      if (!Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      }
      FileBytes earlier = onDisk(file);
      if (!Saved.of(earlier).version().equals(version)) {
        return Optional.empty();
      }
      FileBytes edited = new FileBytes(name(), TextEncoding.like(earlier, text));
      Saved saved = Saved.of(edited);
      try (WholeFile whole = WholeFile.drafted(file, file, out -> out.write(edited.bytes()))) {
        whole.succeedTarget();
        // Forcing the draft to the disk takes long enough for another program to have saved.
        if (!Arrays.equals(onDisk(file).bytes(), earlier.bytes())) {
          return Optional.empty();
        }
        whole.commit();
      }
      return Optional.of(saved);
    } catch (IOException failure) {
      throw failure("saved", failure);
    }
  }

  private FileBytes onDisk(Path file) throws IOException {
    return new FileBytes(
        name(), FileBytes.read(file, ScenarioReader.LARGEST_FILE_MEGABYTES).bytes());
  }

  private InputException failure(String verb, IOException cause) {
    return new InputException(
        Place.whole(name()), "this cannot be " + verb + ": " + FileBytes.reason(cause), "");
  }
}
