package org.odekit.scenarios.internal.explore.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.odekit.scenarios.internal.cli.Chromium;
import org.odekit.scenarios.internal.explore.OpenScenario;

/**
 * Uses the page in Chromium as an engineer would, in one visit, since starting a browser is slow.
 */
class PageInBrowserTest {
  private static final String TEXT =
      """
      # A vat that drains. Its half-life is lag*ln(2).
      title: <img src=x onerror="document.title='broken'"></script>
      equations: [lag*h' = -h]
      conditions: [h(0) = full]
      parameters:
        full: 8 m     # to the rim
        lag: 10 min
      span: {to: 1 h}
      questions:
        half: when(h = full/2) in min
      sweep:
        over: {lag: [5 min, 20 min]}
      """;
  private static final String LAG = "[data-name=lag] [type=range]";

  @TempDir Path folder;

  @Test
  void aSliderABrokenTextAndASave() throws Exception {
    Assumptions.assumeTrue(
        Chromium.onThePath().isPresent() || Boolean.getBoolean("odekit.requireBrowser"),
        "there is no Chromium on the PATH");
    Path file = Files.writeString(folder.resolve("vat.yaml"), TEXT.replace("\n", "\r\n"));
    try (PageServer server = new PageServer(new OpenScenario(file.toString()), 0);
        Chromium page = new Chromium(folder.resolve("profile"))) {
      server.prepare(Duration.ofMinutes(1));
      page.open(server.address());
      assertTrue(text(page, "#answers").contains("6.93147"), "the page opens complete");
      assertTrue(text(page, "h1").startsWith("<img src=x"), "text stays text");

      moveASlider(page);
      pointAtTheChart(page);
      breakAndMendTheText(page);
      assertEquals(TEXT.replace("\n", "\r\n"), Files.readString(file), "only Save writes");
      saveBesideAnotherEditor(page, file);

      page.click("#run-studies");
      awaitText(page, "#studies", "13.86");
      page.resize(360, 700);
      page.await("document.querySelector('.chart img').getAttribute('width') < 360");
      assertEquals("360", page.evaluate("document.documentElement.scrollWidth"));
    }
  }

  private static void moveASlider(Chromium page) throws Exception {
    page.click("#pin");
    page.drag(LAG, 0.5, 0.999);
    awaitText(page, "#answers", "13.8629");
    assertTrue(page.evaluate("document.querySelector('#text').value").contains("lag: 20 min\n"));
    awaitText(page, "#pins", "lag = 10 min");
    // At its end the slider has doubled its range, in which a step is 0.2.
    page.press("ArrowRight", 39);
    awaitText(page, "#answers", "14.0016");
  }

  private static void pointAtTheChart(Chromium page) throws Exception {
    page.hover(".chart", 0.5);
    awaitText(page, ".readout", "lag = 10 min");
    String whole = page.evaluate("document.querySelector('.chart img').src");
    page.drag(".chart", 0.3, 0.5);
    page.await("document.querySelector('.chart img').src.length !== " + whole.length());
    page.press("Escape", 27);
    page.await("document.querySelector('.chart img').src.length === " + whole.length());
  }

  private static void breakAndMendTheText(Chromium page) throws Exception {
    page.evaluate(
        "{ const area = document.querySelector('#text'), at = area.value.indexOf('-h]') + 2;"
            + " area.focus(); area.setSelectionRange(at, at) }");
    page.type("*oops");
    awaitText(page, ".line:nth-child(3) .bubble", "oops");
    assertTrue(text(page, "#answers").contains("14.0016"), "the last good result stays");
    for (int letter = 0; letter < "*oops".length(); letter++) {
      page.press("Backspace", 8);
    }
    page.await("document.querySelector('#fault').hidden && !document.querySelector('.bubble')");
  }

  private static void saveBesideAnotherEditor(Chromium page, Path file) throws Exception {
    Files.writeString(file, Files.readString(file).replace("8 m ", "6 m "));
    awaitText(page, "#notice", "carried over");
    page.click("#save");
    awaitText(page, "#file-state", "saved");
    String both = TEXT.replace("8 m ", "6 m ").replace("10 min", "20.2 min").replace("\n", "\r\n");
    assertEquals(both, Files.readString(file));

    page.drag(LAG, 0.5, 0.25);
    String theirs = both.replace("20.2 min", "7 min");
    Files.writeString(file, theirs);
    page.click("#save");
    awaitText(page, "#notice", "cannot be saved");
    assertEquals(theirs, Files.readString(file));
    page.click("#notice button:last-child");
    awaitText(page, "#answers", "4.85203");
  }

  private static String text(Chromium page, String selector) throws Exception {
    return page.evaluate("document.querySelector('" + selector + "').textContent");
  }

  private static void awaitText(Chromium page, String selector, String text) throws Exception {
    page.await("document.querySelector('" + selector + "')?.textContent.includes('" + text + "')");
  }
}
