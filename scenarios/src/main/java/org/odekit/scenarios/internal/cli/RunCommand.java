package org.odekit.scenarios.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.scenarios.internal.document.PlainText;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;
import org.odekit.scenarios.internal.output.Publisher;
import org.odekit.scenarios.internal.output.Report;
import org.odekit.scenarios.internal.output.ResultsJson;
import org.odekit.scenarios.internal.run.ChartRules;
import org.odekit.scenarios.internal.run.Run;
import org.odekit.scenarios.internal.run.ScenarioSource;
import org.odekit.scenarios.internal.scenario.Scenario;
import org.odekit.scenarios.internal.sweep.Journal;
import org.odekit.scenarios.internal.sweep.SweepJob;
import org.odekit.scenarios.internal.sweep.SweepResult;
import org.odekit.scenarios.internal.sweep.SweepRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code odekit run}. */
@Command(
    name = "run",
    sortOptions = false,
    description = "Runs a scenario: prints the formula and the answers, and writes a report.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  odekit run mixing-tank",
      "  odekit run tank.yaml --set 'inflow=4 gal/min' --out faster",
      "  odekit run tank.yaml --json"
    })
final class RunCommand implements Callable<Integer> {
  private static final int MOST_THREADS = 1024;

  private final PrintWriter results;
  private final PrintWriter errors;
  private long resumedCases;

  @Parameters(
      paramLabel = "FILE|NAME",
      description = "A scenario file, or a name from 'odekit list'.")
  String source = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the report (default: out/NAME).")
  @Nullable Path out;

  @Mixin OverrideOptions options = new OverrideOptions();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads for a sweep (default: one for each core).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--json",
      description = "Print results.json instead, and write files only with --out.")
  boolean json;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  RunCommand(PrintWriter results, PrintWriter errors) {
    this.results = results;
    this.errors = errors;
  }

  /**
   * Reads the usual forms of this command, and leaves any other to picocli. Its classes are too old
   * for the class archive, so loading them would slow a small scenario.
   */
  boolean takesPlainly(String[] args) {
    if (args.length < 2 || !args[0].equals("run") || args[1].startsWith("-")) {
      return false;
    }
    source = args[1];
    Set<String> seen = new HashSet<>();
    for (int i = 2; i < args.length; i++) {
      String option = args[i];
      if (!seen.add(option)) {
        return false;
      } else if (option.equals("--json")) {
        json = true;
      } else if (option.equals("--out")
          && i + 1 < args.length
          && args[i + 1].matches("[\\w./][\\w./-]*")) {
        out = Path.of(args[++i]);
      } else if (option.equals("--threads")
          && i + 1 < args.length
          && args[i + 1].matches("\\d{1,4}")) {
        threads = Integer.parseInt(args[++i]);
      } else {
        return false;
      }
    }
    return true;
  }

  @Override
  public Integer call() {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException(
          Place.whole("--threads"), "this must be from 1 to " + MOST_THREADS, "");
    }
    Run run;
    Optional<Path> folder;
    try (ProgressBar bar = new ProgressBar(errors, System::nanoTime)) {
      // The launcher can tell whether standard error is a terminal; Java knows only of the other
      // two streams.
      if (Boolean.parseBoolean(
          System.getProperty("odekit.terminal", String.valueOf(System.console() != null)))) {
        bar.keepDrawing();
      }
      Progress.begin("reading the scenario");
      ScenarioSource found = ScenarioSource.find(source);
      Scenario scenario = found.read(options.overrides());
      ChartRules.check(scenario);
      folder =
          out != null
              ? Optional.of(out)
              : json ? Optional.empty() : Optional.of(Path.of("out", found.name()));
      run = run(scenario, folder);
    }
    if (resumedCases > 0) {
      errors.println("The sweep was resumed after " + resumedCases + " cases.");
    }
    run.warnings().forEach(warning -> errors.println("warning: " + PlainText.printable(warning)));
    errors.flush();
    results.print(
        json
            ? ResultsJson.of(run)
            : PlainText.of(Report.brief(run))
                + "\nThe report is "
                + folder.orElseThrow().resolve("report.html")
                + ", with the charts and data beside it.\n");
    return Exit.DONE;
  }

  private Run run(Scenario scenario, Optional<Path> folder) {
    try {
      return folder.isEmpty()
          ? Run.of(scenario, job -> sweep(job, Optional.empty()))
          : Publisher.runInto(
              folder.get(), scenario, (job, journal) -> sweep(job, Optional.of(journal)));
    } catch (IOException failure) {
      throw Publisher.cannotWrite(folder.orElse(Path.of(".")), failure);
    }
  }

  private SweepResult sweep(SweepJob job, Optional<Journal> journal) throws IOException {
    SweepResult result = SweepRunner.run(job, threads, journal);
    resumedCases = journal.map(Journal::resumedCases).orElse(0L);
    return result;
  }
}
