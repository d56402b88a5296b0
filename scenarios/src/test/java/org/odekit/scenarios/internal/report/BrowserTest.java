package org.odekit.scenarios.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.odekit.scenarios.internal.cli.Chromium;
import org.odekit.scenarios.internal.cli.Odekit;

/** Lays a real report out in Chromium, at a desktop's width and a phone's. */
class BrowserTest {
  private static final String FINDINGS =
      """
      {
        const shown = [...document.querySelectorAll('mfrac')].find(each => each.getClientRects().length);
        const [above, below] = [...shown.children].map(part => part.getBoundingClientRect());
        const boxes = [document.documentElement, ...document.querySelectorAll('.equation, .table, p, li')];
        [
          'first=' + document.querySelector('h2').textContent,
          'fits=' + boxes.every(box => box.scrollWidth <= box.clientWidth + 1),
          'charts=' + [...document.images].filter(image => image.naturalWidth > 0 && image.width > 0.8 * image.naturalWidth).length,
          'typeset=' + (above.bottom <= below.top),
          'fetched=' + performance.getEntriesByType('resource').length].join(' ');
      }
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
    Assumptions.assumeTrue(
        Chromium.onThePath().isPresent() || Boolean.getBoolean("odekit.requireBrowser"),
        "there is no Chromium on the PATH");
    assertEquals(0, Odekit.run("run", "great-lakes", "--out", folder.toString()).status());
    assertEquals(
        0, Odekit.runText(folder, LONG, "--out", folder.resolve("long").toString()).status());
    try (Chromium page = new Chromium(folder.resolve("profile"))) {
      for (int width : List.of(1100, 375)) {
        assertEquals(
            "first=Answers in 4 cases fits=true charts=3 typeset=true fetched=0",
            findings(page, folder, width));
      }
      for (int width : List.of(720, 320)) {
        assertEquals(
            "first=Answers in 2 cases fits=true charts=0 typeset=true fetched=0",
            findings(page, folder.resolve("long"), width));
      }
    }
  }

  private static String findings(Chromium page, Path results, int width) throws Exception {
    page.resize(width, 800);
    page.open(results.resolve("report.html").toUri().toString());
    return page.evaluate(FINDINGS);
  }
}
