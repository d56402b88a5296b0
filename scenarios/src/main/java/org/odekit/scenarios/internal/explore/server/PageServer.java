package org.odekit.scenarios.internal.explore.server;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_GONE;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.odekit.scenarios.internal.document.JsonObject;
import org.odekit.scenarios.internal.explore.Explorer;
import org.odekit.scenarios.internal.explore.LatestRun;
import org.odekit.scenarios.internal.explore.OpenScenario;
import org.odekit.scenarios.internal.explore.view.ChartView;
import org.odekit.scenarios.internal.input.InputException;

/** Serves the page for one scenario, on 127.0.0.1. */
public final class PageServer implements AutoCloseable {
  private static final int THREADS = 16;

  private final OpenScenario file;
  private final Explorer explorer;
  private final HttpServer http;
  private final RequestGuard guard;
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private volatile Opening opening = new Opening("", List.of());

  /** The messages that one version of the file gave, with which its page opens complete. */
  private record Opening(String version, List<JsonObject> messages) {}

  /** Listens at a port, or at a free one for 0. */
  public PageServer(OpenScenario file, int port) throws IOException {
    // Without this, TCP holds back each small reply for 40 ms, which is most of a redraw's time.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    // Seconds for a request to arrive, so that silent connections cannot hold all the threads.
    System.setProperty("sun.net.httpserver.maxReqTime", "30");
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    this.file = file;
    this.http = HttpServer.create(new InetSocketAddress(loopback, port), 0);
    this.explorer = new Explorer(file);
    this.guard = new RequestGuard(http.getAddress().getPort());
    http.setExecutor(threads);
    http.createContext("/", this::handle);
    http.start();
  }

  public String address() {
    return guard.address();
  }

  /** Solves the saved text, so that the page opens on its result if that takes no longer. */
  public void prepare(Duration patience) throws InterruptedException {
    OpenScenario.Saved saved = file.saved();
    LatestRun.Job job = explorer.solve(saved.text(), false, ChartView.USUAL);
    long deadline = System.nanoTime() + patience.toNanos();
    List<JsonObject> messages = new ArrayList<>();
    LatestRun.Message message;
    do {
      message = job.messages().poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      if (message == null) {
        return;
      }
      messages.add(message.json());
    } while (!message.isLast());
    opening = new Opening(saved.version(), List.copyOf(messages));
  }

  /**
   * Makes the first moves of a slider as quick as later ones; call it once the page is prepared.
   */
  public void warmUp() {
    if (!opening.messages().isEmpty()) {
      explorer.rehearse(file.saved().text());
    }
  }

  private void handle(HttpExchange exchange) throws IOException {
    PageReply reply = new PageReply(exchange);
    try {
      String path = guard.admit(exchange);
      PageRequest request = new PageRequest(exchange);
      switch (exchange.getRequestMethod()) {
        case "GET" -> get(path, request, reply);
        case "POST" -> post(path, request, reply);
        default -> throw new Refusal(HTTP_BAD_METHOD, "only GET and POST are served");
      }
    } catch (Refusal refusal) {
      reply.send(refusal.status, "text/plain", refusal.getMessage() + "\n");
    } catch (RuntimeException failure) {
      int status = failure instanceof InputException ? HTTP_BAD_REQUEST : HTTP_INTERNAL_ERROR;
      reply.send(status, explorer.failure(failure));
    } finally {
      exchange.close();
    }
  }

  private void get(String path, PageRequest request, PageReply reply) throws IOException {
    switch (path) {
      case "file" -> reply.send(HTTP_OK, changesSince(request.word("version")));
      case "charts" ->
          reply.send(
              HTTP_OK, kept(explorer.redraw((long) request.number("result"), request.view())));
      case "values" ->
          reply.send(
              HTTP_OK,
              kept(
                  explorer.readOff(
                      (long) request.number("result"), request.view(), request.pointer())));
      default -> {
        PageFiles.PageFile served =
            path.isEmpty()
                ? PageFiles.page(openingState())
                : PageFiles.named(path).orElseThrow(PageServer::notFound);
        reply.send(HTTP_OK, served.type(), served.text());
      }
    }
  }

  private void post(String path, PageRequest request, PageReply reply) throws IOException {
    switch (path) {
      case "solve" ->
          reply.stream(explorer.solve(request.text(), request.has("studies"), request.view()));
      case "report" -> reply.stream(explorer.report(request.text()));
      case "save" -> {
        OpenScenario.Saved saved =
            file.save(request.text(), request.word("version"))
                .orElseThrow(
                    () ->
                        new Refusal(
                            HTTP_CONFLICT, "the file has changed on disk, and is left as it is"));
        reply.send(HTTP_OK, json(saved));
      }
      default -> throw notFound();
    }
  }

  private JsonObject openingState() {
    JsonObject state =
        new JsonObject()
            .put("name", file.name())
            .put("stem", file.stem())
            .put("canBeSaved", file.canBeSaved());
    OpenScenario.Saved saved = file.saved();
    Opening known = opening;
    // It serves once, as the tables and the kept results may be others by the next visit.
    opening = new Opening("", List.of());
    return state
        .put("saved", json(saved))
        .put("messages", known.version().equals(saved.version()) ? known.messages() : List.of());
  }

  private JsonObject changesSince(String version) {
    return new JsonObject()
        .putIfPresent(
            "saved",
            Optional.of(file.saved())
                .filter(now -> !now.version().equals(version))
                .map(PageServer::json))
        .put("newerTables", file.hasNewerTables());
  }

  private static JsonObject json(OpenScenario.Saved saved) {
    return new JsonObject().put("text", saved.text()).put("version", saved.version());
  }

  private static JsonObject kept(Optional<JsonObject> ofAResult) {
    return ofAResult.orElseThrow(() -> new Refusal(HTTP_GONE, "this result is no longer kept"));
  }

  private static Refusal notFound() {
    return new Refusal(HTTP_NOT_FOUND, "there is no such page");
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdownNow();
    explorer.close();
  }
}
