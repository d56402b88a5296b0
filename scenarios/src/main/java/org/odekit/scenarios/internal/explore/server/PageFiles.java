package org.odekit.scenarios.internal.explore.server;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.odekit.scenarios.internal.document.Html;
import org.odekit.scenarios.internal.document.JsonObject;

/** The page's own files, from the jar. */
final class PageFiles {
  private static final Pattern NAME = Pattern.compile("[a-z-]{1,40}\\.(js|css)");
  private static final String OPENING = "\"the opening state\"";

  private PageFiles() {}

  /** A file's text, with its media type. */
  record PageFile(String type, String text) {}

  static Optional<PageFile> named(String name) throws IOException {
    if (name.equals("report.css")) {
      return Optional.of(new PageFile("text/css", Html.style()));
    }
    String type = name.endsWith(".js") ? "text/javascript" : "text/css";
    return NAME.matcher(name).matches()
        ? resource(name).map(text -> new PageFile(type, text))
        : Optional.empty();
  }

  /** The page with the state that it starts from, which no text in it can break out of. */
  static PageFile page(JsonObject opening) throws IOException {
    String state = opening.line().replace("<", "\\u003c");
    return new PageFile("text/html", resource("index.html").orElseThrow().replace(OPENING, state));
  }

  private static Optional<String> resource(String name) throws IOException {
    try (InputStream in = PageFiles.class.getResourceAsStream(name)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }
}
