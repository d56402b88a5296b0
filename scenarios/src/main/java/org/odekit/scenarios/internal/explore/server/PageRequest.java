package org.odekit.scenarios.internal.explore.server;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.odekit.scenarios.internal.explore.view.ChartReadout;
import org.odekit.scenarios.internal.explore.view.ChartView;
import org.odekit.scenarios.internal.scenario.ScenarioReader;

/** What a page asks for: its choices are in the query, and the scenario's text is the body. */
final class PageRequest {
  static final int LARGEST_BODY = ScenarioReader.LARGEST_FILE_MEGABYTES << 20;
  private static final int NARROWEST = 280;
  private static final int WIDEST = 1600;
  private static final int MOST_PINS = 4;

  private final HttpExchange exchange;
  private final Map<String, List<String>> query = new HashMap<>();

  PageRequest(HttpExchange exchange) {
    this.exchange = exchange;
    String written = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
    for (String pair : written.split("&", -1)) {
      String[] sides = pair.split("=", 2);
      // The server has already refused an address whose escapes are malformed.
      query
          .computeIfAbsent(sides[0], key -> new ArrayList<>())
          .add(sides.length < 2 ? "" : URLDecoder.decode(sides[1], StandardCharsets.UTF_8));
    }
  }

  String text() throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(LARGEST_BODY + 1);
    if (body.length > LARGEST_BODY) {
      throw Refusal.tooLarge();
    }
    return new String(body, StandardCharsets.UTF_8);
  }

  boolean has(String name) {
    return query.containsKey(name);
  }

  String word(String name) {
    if (!has(name)) {
      throw new Refusal(HTTP_BAD_REQUEST, "the request lacks '" + name + "'");
    }
    return all(name).get(0);
  }

  double number(String name) {
    return parsed(word(name));
  }

  ChartView view() {
    return new ChartView(
        has("width")
            ? (int) Math.max(NARROWEST, Math.min(WIDEST, number("width")))
            : ChartView.USUAL.width(),
        all("pin").stream().limit(MOST_PINS).map(id -> (long) parsed(id)).toList(),
        all("zoom").stream().map(PageRequest::zoom).toList());
  }

  ChartReadout.Pointer pointer() {
    return new ChartReadout.Pointer(
        word("chart"),
        (int) number("panel"),
        new ChartReadout.Along(number("x"), number("left"), number("right")),
        new ChartReadout.Along(number("y"), number("bottom"), number("top")));
  }

  /** Its two ends and then its axis, with spaces between. */
  private static ChartView.Zoom zoom(String written) {
    String[] parts = written.split(" ", 3);
    if (parts.length < 3) {
      throw new Refusal(HTTP_BAD_REQUEST, "a zoom is two numbers and an axis");
    }
    return new ChartView.Zoom(parts[2], parsed(parts[0]), parsed(parts[1]));
  }

  private List<String> all(String name) {
    return query.getOrDefault(name, List.of());
  }

  private static double parsed(String number) {
    if (!number.matches("-?\\d{1,30}(\\.\\d{1,30})?(e[-+]?\\d{1,3})?")) {
      throw new Refusal(HTTP_BAD_REQUEST, "the request has something else in a number's place");
    }
    return Double.parseDouble(number);
  }
}
