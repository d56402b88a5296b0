package org.odekit.scenarios.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.odekit.scenarios.internal.explore.OpenScenario;
import org.odekit.scenarios.internal.explore.server.PageServer;
import org.odekit.scenarios.internal.input.FileBytes;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code odekit explore}. */
@Command(
    name = "explore",
    sortOptions = false,
    description =
        "Opens a page on this machine with a scenario's text, a slider for each parameter, and its answers and charts.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  odekit explore mixing-tank",
      "  odekit explore tank.yaml --port 8642 --no-browser"
    })
final class ExploreCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65_535;

  /** A model that takes longer opens with its progress showing instead of its result. */
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private final PrintWriter out;
  private final PrintWriter errors;

  @Parameters(
      paramLabel = "FILE|NAME",
      description = "A scenario file, or a name from 'odekit list'.")
  String source = "";

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port on 127.0.0.1 (default: a free one).")
  int port;

  @Option(names = "--no-browser", description = "Only print the page's address.")
  boolean noBrowser;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  ExploreCommand(PrintWriter out, PrintWriter errors) {
    this.out = out;
    this.errors = errors;
  }

  /** Serves until the process ends, or its thread is interrupted. */
  @Override
  public Integer call() {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new InputException(Place.whole("--port"), "this must be from 0 to " + HIGHEST_PORT, "");
    }
    try (PageServer server = new PageServer(new OpenScenario(source), port)) {
      server.prepare(PATIENCE);
      server.warmUp();
      out.println(server.address());
      out.flush();
      boolean opened = !noBrowser && openBrowser(server.address());
      errors.println(
          (opened ? "The page is open" : "Open that address") + " in a browser. Ctrl-C ends it.");
      errors.flush();
      new CountDownLatch(1).await();
    } catch (IOException failure) {
      throw new InputException(
          Place.whole("--port"),
          "odekit cannot listen at 127.0.0.1:" + port + ": " + FileBytes.reason(failure),
          "Choose another, or leave it out to get a free one.");
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
    }
    return Exit.DONE;
  }

  /** Java's own way needs a desktop, and the launcher runs without one so that charts need none. */
  private static boolean openBrowser(String address) throws InterruptedException {
    String system = System.getProperty("os.name", "");
    List<String> command =
        system.startsWith("Windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
            : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address);
    try {
      Process opener =
          new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      // It stays if it has started the browser itself.
      return !opener.waitFor(1, TimeUnit.SECONDS) || opener.exitValue() == 0;
    } catch (IOException noOpener) {
      return false;
    }
  }
}
