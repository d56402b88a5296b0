package org.odekit.scenarios.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.odekit.scenarios.internal.input.FileBytes;
import org.odekit.scenarios.internal.input.Folder;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;
import org.odekit.scenarios.internal.scenario.Bundled;
import org.odekit.scenarios.internal.scenario.Overrides;
import org.odekit.scenarios.internal.scenario.Scenario;
import org.odekit.scenarios.internal.scenario.ScenarioReader;
import org.odekit.symbolic.internal.syntax.Spelling;

/**
 * A scenario's file and the place of its tables.
 *
 * @param name the file's name without its ending
 */
public record ScenarioSource(String name, FileBytes file, Folder folder) {
  /** A file if there is one by this name, else a bundled scenario. */
  public static ScenarioSource find(String fileOrName) {
    try {
      Path path = Path.of(fileOrName);
      if (!Files.isRegularFile(path) && Bundled.names().contains(fileOrName)) {
        return new ScenarioSource(fileOrName, Bundled.scenario(fileOrName), Bundled.FOLDER);
      }
      return of(path);
    } catch (InvalidPathException invalid) {
      throw new InputException(Place.whole(fileOrName), "this cannot be the name of a file", "");
    }
  }

  public static ScenarioSource of(Path path) {
    try {
      FileBytes file = FileBytes.read(path, ScenarioReader.LARGEST_FILE_MEGABYTES);
      String stem = String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
      return new ScenarioSource(
          stem.matches("\\.*") ? "scenario" : stem, file, Folder.beside(path));
    } catch (NoSuchFileException missing) {
      String hint =
          Files.exists(Path.of(path + ".yaml"))
              ? "Did you mean '" + path + ".yaml'?"
              : Spelling.nearest(path.toString(), Bundled.names())
                  .map(near -> "Did you mean '" + near + "'?")
                  .orElse("'odekit list' names the bundled ones.");
      throw new InputException(
          Place.whole(path.toString()), "there is no such file or bundled scenario", hint);
    } catch (IOException failure) {
      throw new InputException(
          Place.whole(path.toString()), "this cannot be read: " + FileBytes.reason(failure), "");
    }
  }

  public boolean isBundled() {
    return folder.equals(Bundled.FOLDER);
  }

  public Scenario read(Overrides overrides) {
    return ScenarioReader.read(file, name, folder, overrides);
  }
}
