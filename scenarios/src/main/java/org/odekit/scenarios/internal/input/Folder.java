package org.odekit.scenarios.internal.input;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.odekit.model.internal.draft.Source;

/** Where a scenario's tables come from: beside its file, inside odekit, or shipped with a job. */
public interface Folder {
  int LARGEST_TABLE_MEGABYTES = 16;

  FileBytes read(String path) throws IOException;

  /** Reads the file that a scenario names; a failure is reported at that name. */
  default FileBytes open(Source path) {
    try {
      return read(path.text());
    } catch (IOException failure) {
      throw path.fault(
          "cannot read '" + path.text() + "': " + FileBytes.reason(failure),
          "A path is relative to the scenario file.");
    } catch (InvalidPathException invalid) {
      throw path.fault("'" + path.text() + "' cannot be the name of a file", "");
    }
  }

  /**
   * A table's path from its scenario's. Backslashes, as Windows users write them, work everywhere.
   */
  static Path resolve(Path scenario, String table) {
    return scenario.resolveSibling(table.replace('\\', '/'));
  }

  /** The folder that holds a file. */
  static Folder beside(Path file) {
    return path -> {
      Path table = resolve(file, path);
      if (Files.exists(table) && !Files.isRegularFile(table)) {
        throw new FileSystemException(path, null, "it is not an ordinary file");
      }
      return FileBytes.read(table, LARGEST_TABLE_MEGABYTES);
    };
  }
}
