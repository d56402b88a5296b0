package org.odekit.scenarios.internal.explore.server;

import static java.net.HttpURLConnection.HTTP_OK;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.scenarios.internal.document.JsonObject;
import org.odekit.scenarios.internal.explore.LatestRun;

/** Writes the answer to one request. */
final class PageReply {
  private static final long MILLIS_BETWEEN_REPORTS = 150;
  private static final String JSON = "application/json";

  /** No script but the page's own files can run, even if a user's text were to get in as markup. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:;"
          + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private final HttpExchange exchange;

  PageReply(HttpExchange exchange) {
    this.exchange = exchange;
  }

  void send(int status, String type, String content) throws IOException {
    byte[] bytes = content.getBytes(StandardCharsets.UTF_8);
    boolean bare = exchange.getRequestMethod().equals("HEAD");
    begin(status, type, bare ? -1 : bytes.length);
    if (!bare) {
      exchange.getResponseBody().write(bytes);
    }
  }

  void send(int status, JsonObject json) throws IOException {
    send(status, JSON, json.line());
  }

  /**
   * Sends a job's messages as lines of JSON, and its progress while it has none. A page that stops
   * listening makes a write fail, and that cancels the job.
   */
  void stream(LatestRun.Job job) throws IOException {
    try {
      begin(HTTP_OK, "application/x-ndjson", 0);
      OutputStream out = exchange.getResponseBody();
      LatestRun.Message message;
      do {
        message = job.messages().poll(MILLIS_BETWEEN_REPORTS, TimeUnit.MILLISECONDS);
        JsonObject json = message == null ? progress(job.progress()) : message.json();
        out.write(json.line().getBytes(StandardCharsets.UTF_8));
        out.flush();
      } while (message == null || !message.isLast());
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    } finally {
      job.progress().cancel();
    }
  }

  private static JsonObject progress(Progress run) {
    Progress.Count count = run.count();
    return new JsonObject()
        .put(
            "progress",
            new JsonObject()
                .put("stage", run.stage())
                .put("done", count.done())
                .put("total", count.total()));
  }

  private void begin(int status, String type, long length) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", type + "; charset=utf-8");
    headers.set("Content-Security-Policy", POLICY);
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Referrer-Policy", "same-origin");
    headers.set("Cache-Control", "no-store");
    exchange.sendResponseHeaders(status, length);
  }
}
