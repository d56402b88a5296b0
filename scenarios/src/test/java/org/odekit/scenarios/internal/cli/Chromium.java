package org.odekit.scenarios.internal.cli;

import static org.odekit.symbolic.internal.expr.Exprs.call;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A headless Chromium with one page, driven by its DevTools protocol. The benchmark uses it too.
 */
public final class Chromium implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 90;
  private static final String LISTENING = "DevTools listening on ";

  private final Process process;
  private final WebSocket socket;
  private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();
  private String session = "";
  private int calls;

  public static Optional<Path> onThePath() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(
            place ->
                Stream.of("chromium", "chromium-browser", "google-chrome")
                    .map(name -> Path.of(place, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** The profile is an empty folder for the browser's own files. */
  public Chromium(Path profile) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                onThePath().orElseThrow().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-startup-window",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try {
      socket = connect();
      String page =
          call("Target.createTarget", "{\"url\":\"about:blank\"}").get("/result/targetId");
      session =
          call("Target.attachToTarget", "{\"flatten\":true,\"targetId\":\"" + page + "\"}")
              .get("/result/sessionId");
      resize(1440, 860);
    } catch (Exception failed) {
      process.destroyForcibly();
      throw failed;
    }
  }

  private WebSocket connect() throws Exception {
    CompletableFuture<String> address = new CompletableFuture<>();
    BufferedReader log = process.inputReader();
    // The log is read to its end, since a full pipe would stall the browser.
    Thread reader =
        new Thread(
            () ->
                log.lines()
                    .filter(line -> line.startsWith(LISTENING))
                    .forEach(line -> address.complete(line.substring(LISTENING.length()))));
    reader.setDaemon(true);
    reader.setUncaughtExceptionHandler((thread, closed) -> address.completeExceptionally(closed));
    reader.start();
    WebSocket.Listener listener =
        new WebSocket.Listener() {
          private final StringBuilder message = new StringBuilder();

          @Override
          public @Nullable CompletionStage<?> onText(
              WebSocket from, CharSequence part, boolean last) {
            message.append(part);
            if (last) {
              replies.add(message.toString());
              message.setLength(0);
            }
            from.request(1);
            return null;
          }
        };
    return HttpClient.newHttpClient()
        .newWebSocketBuilder()
        .buildAsync(URI.create(address.get(PATIENCE_SECONDS, TimeUnit.SECONDS)), listener)
        .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  public void open(String address) throws Exception {
    call("Page.navigate", "{\"url\":" + quoted(address) + "}");
    await("location.href === " + quoted(address) + " && document.readyState === 'complete'");
  }

  public void resize(int width, int height) throws Exception {
    call(
        "Emulation.setDeviceMetricsOverride",
        "{\"deviceScaleFactor\":1,\"mobile\":false,\"width\":"
            + width
            + ",\"height\":"
            + height
            + "}");
  }

  /** The value of a script in the page, as text; a promise is waited for. */
  public String evaluate(String script) throws Exception {
    Map<String, String> reply =
        call("Runtime.evaluate", "{\"awaitPromise\":true,\"expression\":" + quoted(script) + "}");
    if (reply.containsKey("/result/exceptionDetails/text")) {
      throw new IllegalStateException(script + ": " + reply.get("/result/result/description"));
    }
    return reply.getOrDefault("/result/result/value", "");
  }

  /** Waits until a script's value is true. */
  public void await(String condition) throws Exception {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!evaluate("Boolean(" + condition + ")").equals("true")) {
      if (System.nanoTime() - end > 0) {
        throw new IllegalStateException(
            "never " + condition + " in " + evaluate("document.body.innerText"));
      }
      Thread.sleep(25);
    }
  }

  /**
   * Presses the mouse at one place on an element and lets go at another; 0 is its left and 1 its
   * right.
   */
  public void drag(String selector, double from, double to) throws Exception {
    mouse("mouseMoved", selector, from, false);
    mouse("mousePressed", selector, from, true);
    mouse("mouseMoved", selector, to, true);
    mouse("mouseReleased", selector, to, true);
  }

  public void click(String selector) throws Exception {
    drag(selector, 0.5, 0.5);
  }

  public void hover(String selector, double at) throws Exception {
    mouse("mouseMoved", selector, at, false);
  }

  /** Types at the caret. */
  public void type(String text) throws Exception {
    call("Input.insertText", "{\"text\":" + quoted(text) + "}");
  }

  /** Presses a key, given by its name and its code in Windows. */
  public void press(String key, int code) throws Exception {
    for (String type : List.of("rawKeyDown", "keyUp")) {
      call(
          "Input.dispatchKeyEvent",
          "{\"type\":\""
              + type
              + "\",\"key\":"
              + quoted(key)
              + ",\"windowsVirtualKeyCode\":"
              + code
              + "}");
    }
  }

  private void mouse(String type, String selector, double at, boolean pressed) throws Exception {
    String place =
        evaluate(
            String.format(
                Locale.ROOT,
                "{ const target = document.querySelector(%s); target.scrollIntoView({block: 'nearest'});"
                    + " const box = target.getBoundingClientRect();"
                    + " `\"x\":${box.x + %f * box.width},\"y\":${box.y + box.height / 2}` }",
                quoted(selector),
                at));
    String button = pressed ? ",\"button\":\"left\",\"clickCount\":1" : "";
    call("Input.dispatchMouseEvent", "{\"type\":\"" + type + "\"," + place + button + "}");
  }

  /** The reply's values, by their JSON pointers. */
  private Map<String, String> call(String method, String parameters) throws Exception {
    String start = "{\"id\":" + ++calls + ",";
    String target = session.isEmpty() ? "" : "\"sessionId\":\"" + session + "\",";
    socket
        .sendText(
            start + target + "\"method\":\"" + method + "\",\"params\":" + parameters + "}", true)
        .get();
    String reply;
    do {
      reply = replies.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
      if (reply == null) {
        throw new IOException("Chromium does not answer " + method);
      }
    } while (!reply.startsWith(start));
    return valuesOf(reply);
  }

  private static Map<String, String> valuesOf(String json) throws IOException {
    Map<String, String> values = new HashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      while (parser.nextToken() != null) {
        if (parser.currentToken().isScalarValue()) {
          values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
        }
      }
    }
    return values;
  }

  private static String quoted(String text) {
    return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
  }

  /** Ends its helper processes too, which would go on writing to the profile. */
  @Override
  public void close() {
    socket.abort();
    List<ProcessHandle> all =
        Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }
}
