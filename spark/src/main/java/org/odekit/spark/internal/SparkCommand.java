package org.odekit.spark.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.odekit.scenarios.internal.cli.Exit;
import org.odekit.scenarios.internal.cli.OverrideOptions;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;
import org.odekit.scenarios.internal.output.ResultsJson;
import org.odekit.scenarios.internal.run.Run;
import org.odekit.scenarios.internal.run.ScenarioSource;
import org.odekit.scenarios.internal.scenario.Overrides;
import org.odekit.scenarios.internal.scenario.Scenario;
import org.odekit.scenarios.internal.study.sweep.SweepStudy;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The program that {@code spark-submit} starts. */
@Command(
    name = "odekit-spark",
    sortOptions = false,
    description = "Runs a scenario with its sweep on Spark, and prints results.json.")
public final class SparkCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE|NAME", description = "A scenario file, or a bundled scenario.")
  String source = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new folder that every worker can reach, for the rows and results.json.")
  @Nullable String out;

  @Option(
      names = "--rows",
      paramLabel = "csv|parquet",
      description = "The form of the rows (default: csv).")
  RowFormat format = RowFormat.CSV;

  @Mixin OverrideOptions options = new OverrideOptions();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final PrintWriter results;
  private final PrintWriter errors;

  private SparkCommand(PrintWriter results, PrintWriter errors) {
    this.results = results;
    this.errors = errors;
  }

  public static void main(String[] args) {
    int status =
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            args);
    // Some cluster managers take any call of exit for a failure.
    if (status != ExitCode.OK) {
      System.exit(status);
    }
  }

  static int run(PrintWriter results, PrintWriter errors, String... args) {
    int status =
        new CommandLine(new SparkCommand(results, errors))
            .setOut(results)
            .setErr(errors)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> Exit.report(failure, results, errors, args))
            .execute(args);
    results.flush();
    errors.flush();
    return status;
  }

  @Override
  public Integer call() throws IOException {
    ScenarioSource found = ScenarioSource.find(source);
    Overrides overrides = options.overrides();
    Scenario scenario = found.read(overrides);
    if (scenario.study(SweepStudy.class).isEmpty()) {
      throw new InputException(
          Place.whole(source),
          "this scenario has no sweep to spread over a cluster",
          "Use 'odekit run'.");
    }
    SparkSession spark = SparkSession.builder().appName("odekit " + found.name()).getOrCreate();
    try {
      Optional<Path> folder =
          out == null ? Optional.empty() : Optional.of(newFolder(spark, new Path(out)));
      Optional<SparkSweep.Destination> rows =
          folder.map(
              path -> new SparkSweep.Destination(new Path(path, "sweep").toString(), format));
      Run run =
          Run.of(
              scenario,
              job -> SparkSweep.run(spark, new Shipment(found, overrides, scenario), job, rows));
      String json = ResultsJson.of(run);
      run.warnings().forEach(warning -> errors.println("warning: " + warning));
      results.print(json);
      if (folder.isPresent()) {
        try (OutputStream file =
            files(spark, folder.get()).create(new Path(folder.get(), "results.json"), false)) {
          file.write(json.getBytes(StandardCharsets.UTF_8));
        }
      }
      return ExitCode.OK;
    } finally {
      spark.stop();
    }
  }

  /** The folder's full name, which means the same on every worker. */
  private static Path newFolder(SparkSession spark, Path folder) throws IOException {
    FileSystem files = files(spark, folder);
    if (files.exists(folder) && files.listStatus(folder).length > 0) {
      throw new InputException(
          Place.whole(folder.toString()),
          "there are files here already",
          "Remove them, or choose another --out.");
    }
    return files.makeQualified(folder);
  }

  private static FileSystem files(SparkSession spark, Path path) throws IOException {
    return path.getFileSystem(spark.sparkContext().hadoopConfiguration());
  }
}
