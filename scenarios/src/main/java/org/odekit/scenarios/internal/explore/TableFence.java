package org.odekit.scenarios.internal.explore;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.odekit.scenarios.internal.input.FileBytes;
import org.odekit.scenarios.internal.input.Folder;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.Node;
import org.odekit.scenarios.internal.yaml.Scalar;
import org.odekit.scenarios.internal.yaml.YamlReader;

/**
 * The tables that text typed into a page may read: those in or below the scenario's folder, and
 * those that the file named when it was opened.
 */
final class TableFence implements Folder {
  private final Path scenario;
  private final Set<String> named = new HashSet<>();

  TableFence(Path scenario, FileBytes atTheStart) {
    this.scenario = scenario;
    try {
      addValues(YamlReader.read(atTheStart.name(), atTheStart.text()));
    } catch (InputException notYaml) {
      // Such a file names nothing; the page shows its fault.
    }
  }

  /** Any value may be a table's name, so that a fault elsewhere in the file hides none. */
  private void addValues(Node node) {
    if (node instanceof Scalar value) {
      named.add(value.text());
    } else if (node instanceof Mapping mapping) {
      mapping.pairs().forEach(pair -> addValues(pair.value()));
    } else {
      node.asList().forEach(this::addValues);
    }
  }

  @Override
  public FileBytes read(String path) throws IOException {
    if (!allows(path)) {
      throw new FileSystemException(
          path,
          null,
          "it is outside the scenario's folder; to read it, save and start explore again");
    }
    return Folder.beside(scenario).read(path);
  }

  /** Changes when the table does, and when it appears or goes. */
  String stamp(String path) {
    try {
      Path table = Folder.resolve(scenario, path);
      return allows(path) ? Files.getLastModifiedTime(table) + " " + Files.size(table) : "";
    } catch (IOException | InvalidPathException absent) {
      return "";
    }
  }

  /** The path as written is judged first, so that the answer tells nothing of files outside. */
  private boolean allows(String path) throws IOException {
    if (named.contains(path)) {
      return true;
    }
    Path folder = scenario.toAbsolutePath().resolveSibling(".");
    Path table = Folder.resolve(scenario, path).toAbsolutePath();
    return table.normalize().startsWith(folder.normalize())
        && table.toRealPath().startsWith(folder.toRealPath());
  }
}
