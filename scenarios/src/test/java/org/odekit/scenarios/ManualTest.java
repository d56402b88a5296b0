package org.odekit.scenarios;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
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

/** Runs the manual's examples, and follows its links. */
class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("odekit.root", ".."));

  /**
   * A number in a closing comment is what the variable on that line must hold, to the digits given.
   */
  private static final Pattern CLAIM =
      Pattern.compile("(?m)^double (\\w+) = .*; // (-?\\d+)\\.?(\\d*)$");

  /** In a scenario, the value and unit of the answer, estimate or optimum that a line names. */
  private static final Pattern RESULT =
      Pattern.compile("(?m)^ *(\\w+):.*# gives (-?[\\d.]+) ?(.*)$");

  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  @TempDir Path folder;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  private static Stream<String> blocks(String language) throws IOException {
    List<String> pages = new ArrayList<>();
    for (Path page : pages()) {
      pages.add(Files.readString(page));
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
  void aScenarioRunsWithoutAWarningAndGivesWhatItsCommentsSay(String yaml) throws IOException {
    for (String table : blocks("csv").toList()) {
      // Its first line is a comment with the file's name.
      Files.writeString(folder.resolve(table.substring(2, table.indexOf('\n'))), table);
    }
    for (String table : Bundled.tables()) {
      Files.write(folder.resolve(table), Bundled.resource(table).bytes());
    }
    Odekit run =
        yaml.contains("charts:")
            ? Odekit.runText(folder, yaml, "--out", folder.resolve("out").toString())
            : Odekit.runText(folder, yaml, "--json");
    assertEquals("0", run.status() + run.err(), yaml);
    for (MatchResult claim : RESULT.matcher(yaml).results().toList()) {
      String name = claim.group(1);
      boolean asked = yaml.lastIndexOf("\nquestions:", claim.start()) == sectionStart(yaml, claim);
      boolean fitted = !asked && yaml.contains("\nfit:");
      String path =
          (asked ? "answers." : fitted ? "fit.parameters." : "optimum.parameters.") + name;
      BigDecimal stated = new BigDecimal(claim.group(2));
      assertEquals(
          stated.doubleValue(),
          run.number(path + (fitted ? ".estimate" : ".value")),
          stated.ulp().doubleValue() / 2,
          name);
      assertEquals(claim.group(3), run.json(path + ".unit"), name);
    }
  }

  /** The offset of the line break before the top-level key that a line stands under. */
  private static int sectionStart(String yaml, MatchResult line) {
    return Pattern.compile("\n\\w")
        .matcher(yaml)
        .region(0, line.start())
        .results()
        .mapToInt(MatchResult::start)
        .max()
        .orElse(0);
  }

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    for (Path page : pages()) {
      String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "");
      for (MatchResult link : LINK.matcher(prose).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertTrue(
            Files.exists(target)
                && (link.group(2).isEmpty() || anchors(target).contains(link.group(2))),
            page + ": " + link.group());
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(Files.readString(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(words -> words.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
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
                "org.ejml.data",
                "org.hipparchus.ode.nonstiff",
                "org.knowm.xchart",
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
