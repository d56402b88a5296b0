package org.odekit.scenarios.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.odekit.scenarios.internal.cli.Odekit;

/** Lays a real report out in Chromium, at a desktop's width and a phone's. */
class BrowserTest {
  private static final String PAGE =
      """
      <iframe src="report.html" width="1100" height="800"></iframe><iframe src="report.html" width="375" height="800"></iframe>
      <script>
      onload = () => document.body.textContent = [...document.querySelectorAll('iframe')].map(frame => {
        const page = frame.contentDocument, root = page.documentElement, images = [...page.images];
        const [above, below] = [...page.querySelector('mfrac').children].map(part => part.getBoundingClientRect());
        return [
          'first=' + page.querySelector('h2').textContent,
          'fits=' + (root.scrollWidth <= root.clientWidth),
          'charts=' + images.filter(image => image.naturalWidth > 0 && image.width > 0.8 * image.naturalWidth).length,
          'typeset=' + (above.bottom <= below.top),
          'fetched=' + frame.contentWindow.performance.getEntriesByType('resource').length].join(' ');
      }).join(' | ');
      </script>
      """;

  @Test
  void theReportFitsShowsItsChartsAndFetchesNothing(@TempDir Path folder) throws Exception {
    Optional<Path> browser =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(
                place ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(place, name)))
            .filter(Files::isExecutable)
            .findFirst();
    Assumptions.assumeTrue(
        browser.isPresent() || Boolean.getBoolean("odekit.requireBrowser"),
        "there is no Chromium on the PATH");
    assertEquals(0, Odekit.run("run", "great-lakes", "--out", folder.toString()).status());
    List<String> command =
        new ArrayList<>(
            List.of(
                browser.orElseThrow().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--allow-file-access-from-files",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                Files.writeString(folder.resolve("frames.html"), PAGE).toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    Path dom = folder.resolve("dom.html");
    Process chromium =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    chromium.waitFor(2, TimeUnit.MINUTES);
    chromium.destroyForcibly();
    String expected = "first=Answers in 4 cases fits=true charts=3 typeset=true fetched=0";
    assertTrue(Files.readString(dom).contains(expected + " | " + expected), Files.readString(dom));
  }
}
