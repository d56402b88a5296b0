package org.odekit.scenarios;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.odekit.scenarios.internal.cli.Odekit;

/**
 * Scenario files of the last release still give its results. Beside each is what that release
 * printed for {@code odekit run FILE --json}.
 */
class ReleasedResultsTest {
  private static final Path RELEASED = Path.of("src/test/resources/org/odekit/scenarios/released");

  /** These lists may gain or lose entries. */
  private static final Pattern ADVICE = Pattern.compile(".*/(warnings|conditions)(/.*)?");

  /** These fields must stay, but tell how an answer was found or is written. */
  private static final Pattern WORKING =
      Pattern.compile("/solution/.*|.*/(formula|latex|exact|note)");

  static List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(RELEASED)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".yaml"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyFieldKeepsItsValue(String name) throws IOException {
    Odekit run = Odekit.run("run", RELEASED.resolve(name).toString(), "--json");
    assertEquals(0, run.status(), run.err());
    Map<String, Object> now = fields(run.out());
    fields(Files.readString(RELEASED.resolve(name.replace(".yaml", ".json"))))
        .forEach((path, released) -> assertKept(name + path, path, released, now.get(path)));
  }

  private static void assertKept(String place, String path, Object released, Object now) {
    if (ADVICE.matcher(path).matches() && !path.endsWith("/warnings")) {
      return;
    }
    assertInstanceOf(released.getClass(), now, place);
    if (ADVICE.matcher(path).matches() || WORKING.matcher(path).matches()) {
      return;
    }
    if (released instanceof Double number) {
      // Each version promises six digits; the floor is for what is zero but for rounding.
      assertEquals(number, (Double) now, 2e-6 * Math.abs(number) + 1e-12, place);
    } else {
      assertEquals(released, now, place);
    }
  }

  /** Each value under its JSON pointer, a list being given by its length. */
  private static Map<String, Object> fields(String json) throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      int length = 0;
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        String path = parser.getParsingContext().pathAsPointer().toString();
        if (token == JsonToken.END_ARRAY) {
          fields.put(path, length);
        } else if (token.isNumeric()) {
          fields.put(path, parser.getDoubleValue());
        } else if (token.isScalarValue()) {
          fields.put(path, parser.getText());
        }
        length = parser.getParsingContext().getEntryCount();
      }
    }
    assertTrue(fields.containsKey("/format"), json);
    return fields;
  }
}
