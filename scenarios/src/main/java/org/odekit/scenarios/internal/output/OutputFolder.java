package org.odekit.scenarios.internal.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.odekit.scenarios.internal.storage.WholeFile;

/**
 * A folder that odekit shares with its user. A list of odekit's own files is kept in it, so that a
 * rerun replaces or removes those and no others. New files are first written whole beside their
 * places and only then moved in, so a full disk leaves the earlier results as they were.
 */
public final class OutputFolder implements AutoCloseable {
  private static final String LIST = ".odekit-files";
  private static final String CHARTS = "charts";

  /** The only names that odekit writes. The list is a file too, and cannot lead anywhere else. */
  private static final Pattern OWN_NAME =
      Pattern.compile(
          "report\\.(html|md)|results\\.json|(series|sweep|fit-groups)\\.csv|residuals-[\\w-]+\\.csv|charts/[\\w-]+\\.(png|svg|pdf)");

  private final Path folder;
  private final Set<String> owned = new TreeSet<>();

  private final Map<String, WholeFile> staged = new LinkedHashMap<>();

  /** Creates the folder if need be, and fails now if it cannot be written to. */
  public OutputFolder(Path folder) throws IOException {
    this.folder = folder;
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new NotDirectoryException(folder.toString());
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    if (Files.isRegularFile(folder.resolve(LIST))) {
      Files.readAllLines(folder.resolve(LIST), StandardCharsets.ISO_8859_1).stream()
          .filter(name -> OWN_NAME.matcher(name).matches())
          .forEach(owned::add);
    }
    saveList(owned);
  }

  /** Refuses a name that holds a file of the user's. */
  public void requireFree(String name) throws IOException {
    if (!OWN_NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(name + " is not one of odekit's files");
    }
    boolean blocked =
        name.startsWith(CHARTS)
            && Files.exists(folder.resolve(CHARTS), LinkOption.NOFOLLOW_LINKS)
            && !hasChartFolder();
    if (blocked
        || (!owned.contains(name)
            && Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS))) {
      throw new FileAlreadyExistsException(folder.resolve(blocked ? CHARTS : name).toString());
    }
  }

  /** Takes a finished file in this folder, to be moved to its name by {@link #commit}. */
  public void adopt(String name, Path finished) throws IOException {
    requireFree(name);
    staged.put(name, new WholeFile(folder.resolve(name), finished));
  }

  /** Writes a file beside its place; {@link #commit} moves it in. */
  public void stage(String name, WholeFile.Content content) throws IOException {
    requireFree(name);
    Path neighbour = folder.resolve(name.replace('/', '-'));
    staged.put(name, WholeFile.drafted(folder.resolve(name), neighbour, content));
  }

  public void stage(String name, byte[] bytes) throws IOException {
    stage(name, out -> out.write(bytes));
  }

  /** Moves the new files in, removes those of earlier runs, and returns the names now there. */
  public List<String> commit() throws IOException {
    Set<String> written = staged.keySet();
    owned.addAll(written);
    saveList(owned);
    for (Map.Entry<String, WholeFile> file : staged.entrySet()) {
      if (file.getKey().startsWith(CHARTS) && !hasChartFolder()) {
        Files.createDirectory(folder.resolve(CHARTS));
      }
      file.getValue().commit();
    }
    for (String name : owned) {
      if (!written.contains(name) && (hasChartFolder() || !name.startsWith(CHARTS))) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
    saveList(written);
    return List.copyOf(written);
  }

  /** Removes whatever was staged and not committed. */
  @Override
  public void close() throws IOException {
    for (WholeFile file : staged.values()) {
      file.close();
    }
  }

  private boolean hasChartFolder() {
    return Files.isDirectory(folder.resolve(CHARTS), LinkOption.NOFOLLOW_LINKS);
  }

  private void saveList(Set<String> names) throws IOException {
    String text =
        "# The files that odekit wrote here, and will replace.\n" + String.join("\n", names) + "\n";
    WholeFile.write(folder.resolve(LIST), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }
}
