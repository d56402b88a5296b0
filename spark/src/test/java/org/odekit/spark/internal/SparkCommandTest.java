package org.odekit.spark.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.odekit.scenarios.internal.cli.Main;

/** Runs Spark in local mode, which the module's pom sets up. */
@ParameterizedClass
@ValueSource(strings = {"JavaSerializer", "KryoSerializer"})
class SparkCommandTest {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE]-?\\d+)?");

  @TempDir static Path folder;
  private static String scenario;
  private static String localJson;

  @Parameter String serializer;

  private record Reply(int status, String results, String errors) {}

  private static Reply spark(String... args) {
    StringWriter results = new StringWriter();
    StringWriter errors = new StringWriter();
    return new Reply(
        SparkCommand.run(new PrintWriter(results), new PrintWriter(errors), args),
        results.toString(),
        errors.toString());
  }

  private static String out(String name) {
    return folder.resolve(name).toString();
  }

  @BeforeAll
  static void runLocally() throws IOException {
    Files.writeString(
        folder.resolve("lakes.csv"), "case,volume [km^3]\n=big,460\ndry,-1\nsmall,12\n");
    scenario =
        Files.writeString(
                folder.resolve("lakes.yaml"),
                """
        model: lake
        parameters: {volume: 100 km^3, flow: 175 km^3/year, initial_concentration: 1 mg/L}
        span: {to: 500 year}
        questions: {cleanup: when(c = 0.1 mg/L) in year}
        sweep:
          cases: lakes.csv
          over: {flow: {lognormal: [175 km^3/year, 20 km^3/year]}}
          samples: 5
        regress:
          law: {data: sweep, formula: cleanup ~ volume + flow}
        charts: []
        """)
            .toString();
    localJson = local(scenario, "--set", "initial_concentration=2 mg/L", "--out", out("local"));
  }

  private static String local(String... args) {
    StringWriter json = new StringWriter();
    StringWriter errors = new StringWriter();
    String[] command =
        Stream.concat(Stream.of("run", "--json"), Stream.of(args)).toArray(String[]::new);
    assertEquals(
        0, Main.run(new PrintWriter(json), new PrintWriter(errors), command), errors.toString());
    return json.toString();
  }

  @BeforeEach
  void chooseTheSerializer() {
    System.setProperty("spark.serializer", "org.apache.spark.serializer." + serializer);
  }

  private static void assertResultsAreTheLocalOnes(Reply reply) {
    assertResults(localJson, reply);
  }

  private static void assertResults(String localJson, Reply reply) {
    assertEquals(0, reply.status(), reply.errors());
    assertEquals(
        NUMBER.matcher(localJson).replaceAll("#"), NUMBER.matcher(reply.results()).replaceAll("#"));
    List<Double> wanted = numbers(localJson);
    List<Double> found = numbers(reply.results());
    for (int i = 0; i < wanted.size(); i++) {
      assertEquals(wanted.get(i), found.get(i), 1e-12 * Math.abs(wanted.get(i)));
    }
  }

  private static List<Double> numbers(String json) {
    return NUMBER.matcher(json).results().map(MatchResult::group).map(Double::valueOf).toList();
  }

  @Test
  void csvRowsAndResultsEqualALocalRun() throws IOException {
    Reply reply =
        spark(scenario, "--set", "initial_concentration=2 mg/L", "--out", out(serializer));
    assertResultsAreTheLocalOnes(reply);
    assertEquals(reply.results(), Files.readString(folder.resolve(serializer + "/results.json")));
    List<String> wanted = Files.readAllLines(folder.resolve("local/sweep.csv"));
    List<String> rows = new ArrayList<>(wanted.subList(0, 1));
    try (Stream<Path> files = Files.list(folder.resolve(serializer + "/sweep"))) {
      for (Path part :
          files
              .filter(file -> file.getFileName().toString().startsWith("part-"))
              .sorted()
              .toList()) {
        List<String> lines = Files.readAllLines(part);
        assertEquals(wanted.get(0), lines.get(0));
        rows.addAll(lines.subList(1, lines.size()));
      }
    }
    assertEquals(wanted, rows);
  }

  @Test
  void parquetKeepsLabelsUnitsAndFailures() {
    assertResultsAreTheLocalOnes(
        spark(
            scenario,
            "--set",
            "initial_concentration=2 mg/L",
            "--out",
            out(serializer + "-parquet"),
            "--rows",
            "parquet"));
    SparkSession spark = SparkSession.builder().getOrCreate();
    try {
      Dataset<Row> table = spark.read().parquet(out(serializer + "-parquet/sweep"));
      assertEquals("year", table.schema().apply("cleanup").metadata().getString("unit"));
      List<Row> rows = table.collectAsList();
      assertEquals(5, rows.stream().filter(row -> row.getString(0).equals("=big")).count());
      assertEquals(15, rows.size());
      for (Row row : rows) {
        assertEquals(row.getString(0).equals("dry"), row.isNullAt(3) && !row.isNullAt(4));
        assertTrue(
            row.isNullAt(3)
                || Math.abs(row.getDouble(3) - row.getDouble(1) / row.getDouble(2) * Math.log(20))
                    < 1e-9);
      }
    } finally {
      spark.stop();
    }
  }

  @Test
  void summariesNeedNoRows() {
    assertResultsAreTheLocalOnes(spark(scenario, "--set", "initial_concentration=2 mg/L"));
  }

  /** An executor rebuilds the model from the shipped text and tables, whatever it holds. */
  @Test
  void everyKindOfModelTravelsAndGivesItsSobolIndices() throws IOException {
    Files.writeString(folder.resolve("feed.csv"), "t,feed\n0,1\n2,3\n6,0.5\n");
    Files.writeString(folder.resolve("doses.csv"), "t,dose\n1,0.5\n3.5,0.25\n");
    String file =
        Files.writeString(
                folder.resolve("cascade.yaml"),
                """
                equations:
                  - c[i]' = q*(c[i-1] - c[i]) for i = 1..3
                  - q + q^3 = head - c[3]/4
                  - total' = c[3](t - lag)
                conditions: ["c[i](0) = 0", total(0) = 0]
                parameters: {head: 2, lag: 0.5, feed: {data: feed.csv}}
                define: {"c[0]": feed}
                events:
                  - {at: {data: doses.csv}, set: {"c[1]": "c[1] + dose"}}
                  - {when: total > 1, set: {total: 0}}
                span: {to: 6}
                questions: {left: total(6), flow: min(q)}
                sweep:
                  over: {head: {uniform: [2, 3]}, lag: {uniform: [0.4, 0.6]}}
                  samples: 8
                  sensitivity: true
                """)
            .toString();
    String wanted = local(file);
    assertTrue(wanted.contains("\"failed\": 0") && wanted.contains("\"first\""), wanted);
    assertResults(wanted, spark(file));
  }

  @Test
  void faultsAreTheInputs() {
    assertTrue(
        spark(scenario, "--out", out("local")).errors().contains("there are files here already"));
    assertEquals(2, spark(scenario, "--set", "nothing=1").status());
  }
}
