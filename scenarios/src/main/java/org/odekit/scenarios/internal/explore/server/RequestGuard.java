package org.odekit.scenarios.internal.explore.server;

import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_REQ_TOO_LONG;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;

/**
 * Admits only the page's own requests. The token keeps out this machine's other users, the Host a
 * site whose name has been pointed at 127.0.0.1, and the Origin any other site's scripts and forms.
 */
final class RequestGuard {
  private static final int TOKEN_BYTES = 16;
  private static final int LONGEST_ADDRESS = 16_384;
  private static final int UNWRITTEN_PORT = 80;

  private final String root;
  private final List<String> hosts;

  RequestGuard(int port) {
    byte[] token = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(token);
    this.root = "/" + HexFormat.of().formatHex(token) + "/";
    String suffix = port == UNWRITTEN_PORT ? "" : ":" + port;
    this.hosts = List.of("127.0.0.1" + suffix, "localhost" + suffix);
  }

  /** The token is the page's folder, so that every relative address carries it. */
  String address() {
    return "http://" + hosts.get(0) + root;
  }

  /** Returns the path below the token, or throws a {@link Refusal}. */
  String admit(HttpExchange exchange) {
    Headers headers = exchange.getRequestHeaders();
    List<String> host = headers.getOrDefault("Host", List.of());
    if (host.size() != 1 || !hosts.contains(host.get(0))) {
      throw new Refusal(HTTP_FORBIDDEN, "this page is served only as " + hosts.get(0));
    }
    if (!headers.getOrDefault("Origin", List.of()).stream()
        .allMatch(("http://" + host.get(0))::equals)) {
      throw new Refusal(HTTP_FORBIDDEN, "another site cannot use this page");
    }
    String path = Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
    String start = path.substring(0, Math.min(path.length(), root.length()));
    if (!MessageDigest.isEqual(
        root.getBytes(StandardCharsets.UTF_8), start.getBytes(StandardCharsets.UTF_8))) {
      throw new Refusal(HTTP_FORBIDDEN, "open the whole address that 'odekit explore' printed");
    }
    if (exchange.getRequestURI().toString().length() > LONGEST_ADDRESS) {
      throw new Refusal(HTTP_REQ_TOO_LONG, "the address is too long");
    }
    return path.substring(root.length());
  }
}
