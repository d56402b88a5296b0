package org.odekit.scenarios.internal.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One run of the command line, inside the test's own JVM. */
public record Odekit(int status, String out, String err) {
  public static Odekit run(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), args);
    return new Odekit(status, out.toString(), err.toString());
  }

  /** Saves a scenario in a folder and runs it. */
  public static Odekit runText(Path folder, String yaml, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("test.yaml"), yaml);
    return run(
        Stream.concat(Stream.of("run", file.toString()), Stream.of(options))
            .toArray(String[]::new));
  }

  /** The value at a dotted path in the JSON output, as text. */
  public String json(String path) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(out)) {
      while (parser.nextToken() != null) {
        if (parser.currentToken().isScalarValue()
            && parser
                .getParsingContext()
                .pathAsPointer()
                .toString()
                .equals("/" + path.replace('.', '/'))) {
          return parser.getText();
        }
      }
    }
    throw new AssertionError("no " + path + " in " + out + err);
  }

  public double number(String path) throws IOException {
    return Double.parseDouble(json(path));
  }
}
