package org.odekit.scenarios.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.odekit.scenarios.internal.cli.Odekit;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Parser;

/**
 * Textbook models with known steady states and responses. Each case is a scenario whose comments
 * say what to expect: after "#>", paths in the JSON with their values or lengths; after "#!", words
 * of a warning or an error.
 */
class KnownEquilibriaTest {
  private static final Pattern EXPECTATION = Pattern.compile("(\\S+) (\".*\"|\\S+)(?: ~(\\S+))?");

  @TempDir static Path folder;

  private static Stream<Named<String>> cases(String file) throws IOException {
    Files.writeString(folder.resolve("curve.csv"), "x,y\n0,0.2\n1,0.2\n2,2\n3,2.5\n");
    try (InputStream text =
        Objects.requireNonNull(KnownEquilibriaTest.class.getResourceAsStream(file))) {
      return Stream.of(new String(text.readAllBytes(), StandardCharsets.UTF_8).split("\n\n"))
          .map(each -> Named.of(each.lines().findFirst().orElseThrow(), each));
    }
  }

  static Stream<Named<String>> steadyStates() throws IOException {
    return cases("steady-states.txt");
  }

  static Stream<Named<String>> responses() throws IOException {
    return cases("responses.txt");
  }

  @ParameterizedTest
  @MethodSource
  void steadyStates(String scenario) throws IOException {
    check(scenario, path -> "steady_states." + path);
  }

  @ParameterizedTest
  @MethodSource
  void responses(String scenario) throws IOException {
    check(scenario, path -> "answers." + path + ".value");
  }

  private static void check(String scenario, UnaryOperator<String> located) throws IOException {
    String span = scenario.contains("span:") ? "" : "\nspan: {to: 1}";
    Odekit run =
        Odekit.runText(folder, scenario + span, "--json", "--method=numeric", "--threads=1");
    String context = scenario + "\n" + run.out().replaceAll("\\s+", " ") + run.err();
    for (String line : scenario.lines().toList()) {
      if (line.startsWith("#! ")) {
        assertTrue((run.out() + run.err()).contains(line.substring(3)), context);
      }
      for (String each : line.startsWith("#> ") ? line.substring(3).split("; ") : new String[0]) {
        Matcher parts = EXPECTATION.matcher(each);
        assertTrue(parts.matches(), each);
        String path =
            each.startsWith("/") ? parts.group(1).substring(1) : located.apply(parts.group(1));
        double tolerance = parts.group(3) == null ? 1e-10 : Double.parseDouble(parts.group(3));
        compare(parts.group(2), found(run.out(), path), tolerance, each + "\n" + context);
      }
    }
  }

  private static void compare(String expected, String found, double tolerance, String context) {
    if (expected.matches("\".*|true|false|null") || found.equals("null")) {
      assertEquals(expected.replace("\"", ""), found, context);
    } else {
      double value = RealValue.of(Lowering.withSymbols().value(Parser.parse(expected)));
      assertEquals(value, Double.parseDouble(found), tolerance * Math.abs(value), context);
    }
  }

  /** The value at a dotted path, or the length of the list there. */
  private static String found(String json, String path) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      while (parser.nextToken() != null) {
        if (parser.currentToken() != JsonToken.FIELD_NAME
            && parser
                .getParsingContext()
                .pathAsPointer()
                .toString()
                .equals("/" + path.replace('.', '/'))) {
          if (parser.currentToken() != JsonToken.START_ARRAY) {
            return parser.getText();
          }
          int length = 0;
          for (; parser.nextToken() != JsonToken.END_ARRAY; length++) {
            parser.skipChildren();
          }
          return Integer.toString(length);
        }
      }
    }
    return "null";
  }
}
