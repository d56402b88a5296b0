package org.odekit.scenarios;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.odekit.scenarios.internal.cli.Odekit;
import org.odekit.scenarios.internal.scenario.Bundled;

/** Runs the manual's examples. */
class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("odekit.root", ".."));

  /**
   * A number in a closing comment is what the variable on that line must hold, to the digits given.
   */
  private static final Pattern CLAIM =
      Pattern.compile("(?m)^double (\\w+) = .*; // (-?\\d+)\\.?(\\d*)$");

  @TempDir Path folder;

  private static Stream<String> blocks(String language) throws IOException {
    List<String> pages = new ArrayList<>(List.of(Files.readString(ROOT.resolve("README.md"))));
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      for (Path page : docs.filter(file -> file.toString().endsWith(".md")).sorted().toList()) {
        pages.add(Files.readString(page));
      }
    }
    Pattern block = Pattern.compile("(?s)```" + language + "\n(.*?)```");
    return pages.stream()
        .flatMap(page -> block.matcher(page).results())
        .map(found -> found.group(1));
  }

  static Stream<String> scenarios() throws IOException {
    // A block with no model shows one section alone.
    return blocks("yaml").filter(yaml -> yaml.contains("model:") || yaml.contains("equations:"));
  }

  static Stream<String> programs() throws IOException {
    return blocks("java");
  }

  @ParameterizedTest(name = "scenario {index}")
  @MethodSource("scenarios")
  void aScenarioRunsWithoutAWarning(String yaml) throws IOException {
    for (String table : Bundled.tables()) {
      Files.write(folder.resolve(table), Bundled.resource(table).bytes());
    }
    Odekit run =
        yaml.contains("charts:")
            ? Odekit.runText(folder, yaml, "--out", folder.resolve("out").toString())
            : Odekit.runText(folder, yaml, "--json");
    assertEquals("0", run.status() + run.err(), yaml);
  }

  @ParameterizedTest(name = "program {index}")
  @MethodSource("programs")
  void aProgramCompilesAndGivesWhatItsCommentsSay(String body) throws Exception {
    String checked =
        CLAIM
            .matcher(body.replace("Path.of(\"", "folder.resolve(\""))
            .replaceAll(
                claim ->
                    Matcher.quoteReplacement(
                        claim.group()
                            + "\norg.junit.jupiter.api.Assertions.assertEquals("
                            + claim.group(2)
                            + "."
                            + claim.group(3)
                            + ", "
                            + claim.group(1)
                            + ", 0.5e-"
                            + claim.group(3).length()
                            + ");"));
    String imports =
        Stream.of(
                "java.nio.file",
                "java.util",
                "org.odekit.model",
                "org.odekit.scenarios",
                "org.odekit.symbolic")
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());
    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            imports
                + "public class Example { public static void run(Path folder) throws Exception {\n"
                + checked
                + "}}");
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-encoding", "UTF-8", source.toString()),
        body);
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.loadClass("Example").getMethod("run", Path.class).invoke(null, folder);
    }
  }

  @Test
  void theReadmeShowsTheRealOutput() throws IOException {
    String printed =
        Odekit.run("run", "mixing-tank", "--out", folder.toString())
            .out()
            .replace(folder.toString(), "out/mixing-tank");
    assertTrue(Files.readString(ROOT.resolve("README.md")).contains(printed), printed);
  }
}
