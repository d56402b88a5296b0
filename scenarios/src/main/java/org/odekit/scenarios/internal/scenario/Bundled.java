package org.odekit.scenarios.internal.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.regex.Pattern;
import org.odekit.scenarios.internal.input.FileBytes;
import org.odekit.scenarios.internal.input.Folder;

/** The scenarios that come with odekit, and the tables that they read. */
public final class Bundled {
  public static final Folder FOLDER = Bundled::file;

  private static final String ROOT = "/org/odekit/scenarios/bundled/";

  private Bundled() {}

  public static List<String> names() {
    return resource("index.txt").text().lines().toList();
  }

  /** The tables that the scenarios read. */
  public static List<String> tables() {
    Pattern table = Pattern.compile("data: ([\\w-]+\\.csv)");
    return names().stream()
        .flatMap(name -> table.matcher(scenario(name).text()).results())
        .map(found -> found.group(1))
        .toList();
  }

  public static FileBytes scenario(String name) {
    return resource(name + ".yaml");
  }

  /** The text after a top-level key, such as {@code title}; empty if the scenario has none. */
  public static String value(String name, String key) {
    return scenario(name)
        .text()
        .lines()
        .filter(line -> line.startsWith(key + ": "))
        .map(line -> line.substring(key.length() + 2))
        .findFirst()
        .orElse("");
  }

  public static FileBytes resource(String name) {
    try {
      return file(name);
    } catch (IOException missingFromTheJar) {
      throw new UncheckedIOException(missingFromTheJar);
    }
  }

  private static FileBytes file(String name) throws IOException {
    // Where the resources are not in a jar, a path could lead to any file.
    if (name.contains("/") || name.contains("\\")) {
      throw new NoSuchFileException(name);
    }
    try (InputStream in = Bundled.class.getResourceAsStream(ROOT + name)) {
      if (in == null) {
        throw new NoSuchFileException(name);
      }
      return new FileBytes(name, in.readAllBytes());
    }
  }
}
