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
      <iframe src="long/report.html" width="720" height="800"></iframe><iframe src="long/report.html" width="320" height="800"></iframe>
      <script>
      onload = () => document.body.textContent = [...document.querySelectorAll('iframe')].map(frame => {
        const page = frame.contentDocument, root = page.documentElement, images = [...page.images];
        const [above, below] = [...[...page.querySelectorAll('mfrac')].find(each => each.getClientRects().length).children].map(part => part.getBoundingClientRect());
        return [
          'first=' + page.querySelector('h2').textContent,
          'fits=' + [root, ...page.querySelectorAll('.equation, .table, p, li')].every(box => box.scrollWidth <= box.clientWidth + 1),
          'charts=' + images.filter(image => image.naturalWidth > 0 && image.width > 0.8 * image.naturalWidth).length,
          'typeset=' + (above.bottom <= below.top),
          'fetched=' + frame.contentWindow.performance.getEntriesByType('resource').length].join(' ');
      }).join(' | ');
      </script>
      """;

  /** A fraction, a root, an exponent, cases and a table that are each wider than a page. */
  private static final String LONG =
      """
      equations:
        - content' = if(t > 1, exp(-SUM), sqrt(SUM))*(SUM)/(1 + SUM) - content
      conditions: [content(0) = 1]
      parameters: {first_coefficient: 1, second_coefficient: 2, third_coefficient: 3}
      span: {to: 2}
      solver: {method: numeric}
      questions: {a: content(1), b: content(2), c: 1e-9*a, d: 1e-9*b, e: a/3, f: b/3, g: a/7, h: b/7}
      sweep: {cases: [{case: low, first_coefficient: 1}, {case: high, first_coefficient: 2}]}
      charts: []
      """
          .replace(
              "SUM",
              "first_coefficient*t + second_coefficient*t^2 + third_coefficient*t^3 + first_coefficient*third_coefficient");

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
    assertEquals(
        0, Odekit.runText(folder, LONG, "--out", folder.resolve("long").toString()).status());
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
    String ofLong = "first=Answers in 2 cases fits=true charts=0 typeset=true fetched=0";
    assertTrue(
        Files.readString(dom).contains(String.join(" | ", expected, expected, ofLong, ofLong)),
        Files.readString(dom));
  }
}
