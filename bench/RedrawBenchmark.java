import java.nio.file.Path;
import java.util.Arrays;
import org.odekit.scenarios.internal.cli.Chromium;

/**
 * Starts {@code odekit explore} afresh for each scenario, reads its page for a few seconds, and
 * then moves each of its sliders in turn. A redraw lasts from the slider's event until the answers
 * are laid out and every chart is decoded.
 */
public final class RedrawBenchmark {
  private static final long READING_MILLIS = 7000;

  private static final String MOVES =
      """
      (async () => {
        const results = document.getElementById('results');
        const sliders = [...document.querySelectorAll('[data-kind=given] [type=range]:not([hidden])')]
          .filter(slider => slider.valueAsNumber !== 0);
        const starts = sliders.map(slider => slider.valueAsNumber);
        const times = [];
        for (let move = 0; sliders.length && move < 100; move++) {
          const i = Math.floor(move / 10) % sliders.length;
          const shown = new Promise(resolve => {
            const observer = new MutationObserver(() => {
              observer.disconnect();
              resolve();
            });
            observer.observe(results, {attributeFilter: ['data-result']});
            observer.observe(document.getElementById('fault'), {childList: true});
          });
          const start = performance.now();
          // Ten steps for each slider, ending where it began; a second round takes other values.
          const round = Math.floor(move / 10 / sliders.length);
          sliders[i].value = starts[i] + (move % 10 < 9 ? move % 10 + 1 + 9 * (round % 3) : 0) * sliders[i].step;
          sliders[i].dispatchEvent(new Event('input'));
          await shown;
          await Promise.all([...document.images].map(image => image.decode()));
          results.getBoundingClientRect();
          // A value that the model refuses draws nothing.
          if (!results.classList.contains('stale')) times.push(performance.now() - start);
          await new Promise(requestAnimationFrame);
        }
        return times.join(' ');
      })()
      """;

  private RedrawBenchmark() {}

  /** A folder for the browser's profile, and then the scenarios. */
  public static void main(String[] args) throws Exception {
    System.out.println("| Scenario | Median | 9 in 10 within |\n|---|---|---|");
    try (Chromium page = new Chromium(Path.of(args[0]))) {
      for (String scenario : Arrays.copyOfRange(args, 1, args.length)) {
        Process odekit =
            new ProcessBuilder("./odekit", "explore", scenario, "--no-browser").start();
        try {
          page.open(odekit.inputReader().readLine());
          Thread.sleep(READING_MILLIS);
          String times = page.evaluate(MOVES);
          if (!times.isEmpty()) {
            double[] sorted =
                Arrays.stream(times.split(" ")).mapToDouble(Double::parseDouble).sorted().toArray();
            System.out.printf(
                "| %s | %.0f ms | %.0f ms |%n",
                scenario, sorted[sorted.length / 2], sorted[sorted.length * 9 / 10]);
          }
        } finally {
          odekit.destroy();
        }
      }
    }
  }
}
