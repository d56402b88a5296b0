package org.odekit.scenarios.internal.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.odekit.scenarios.internal.input.FileBytes;
import org.odekit.scenarios.internal.input.InputException;

class TableTest {
  private static final String PLAIN = "t [min],flow [m³/s]\n0,1.5\n10,\n20,1250.25\n";

  private static void assertIsThePlainTable(Table table) {
    Column flow = table.find("flow").orElseThrow();
    assertEquals("m³/s", flow.unit().text());
    assertArrayEquals(new double[] {1.5, Double.NaN, 1250.25}, flow.numbers());
    assertArrayEquals(new double[] {0, 10, 20}, table.find("t").orElseThrow().numbers());
  }

  private static void assertRefused(String wanted, String text) {
    String message =
        assertThrows(InputException.class, () -> Tables.of(text).columns().forEach(Column::numbers))
            .getMessage();
    assertTrue(message.matches("(?s)" + wanted + ".*"), message);
  }

  @Test
  void everyEncodingAndLineEndingGivesTheSameTable() {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      String text = PLAIN.replace("\n", ending);
      for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
        assertIsThePlainTable(Tables.of(text.getBytes(Charset.forName(charset))));
        if (charset.startsWith("UTF")) {
          assertIsThePlainTable(Tables.of(("\uFEFF" + text).getBytes(Charset.forName(charset))));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t [min]\tflow [m³/s]\n0\t1.5\n10\t\n20\t1250.25",
        "t [min];flow [m³/s]\n0;1,5\n10;\n20;1.250,25\n",
        "sep=;\nt [min];flow [m³/s]\n0;1,5\n10;NA\n20;1 250,25\n",
        "River gauge, spring 2024\n\n T (min) , FLOW (m³/s) \n\n 0 , 1.5 \n,\n10\n20,\"1,250.25\"\n,,\n",
        "t [min],flow [m³/s]\n-,-\n0,1.5\n10,-\n20,1250.25\n```\n",
        "t,flow\nmin,m³/s\n0,1.5\n10,#N/A\n20,1.25025E3\n",
        "# gauge 7\n\"t [min]\",\"flow [m³/s]\",\n\"0\",\"1,5\",\n\"10\",\"\",\n\"20\",\"1250,25\",\n"
      })
  void everyLayoutGivesTheSameTable(String text) {
    assertIsThePlainTable(Tables.of(text));
  }

  @Test
  void aWorkbookGivesTheSameTable() {
    assertIsThePlainTable(
        Tables.of(
            Tables.workbook(
                "Notes\nby the river", "Gauge\n\nt [min]|flow [m³/s]\n0|1.5\n10\n20|1250.25")));
    Table formatted =
        Tables.of(Tables.workbook("date|share|x\n45000.5@22|0.25@9|1.234\n45002@22|0.5@9|2"));
    assertArrayEquals(new double[] {0, 129_600}, formatted.columns().get(0).numbers());
    assertArrayEquals(new double[] {0.25, 0.5}, formatted.columns().get(1).numbers());
    assertArrayEquals(new double[] {1.234, 2}, formatted.columns().get(2).numbers());
  }

  @Test
  void aWorkbookThatUnzipsTooFarIsRefused() {
    String message =
        assertThrows(
                InputException.class,
                () -> Tables.of(Tables.workbook("a\n1|" + " ".repeat(65 << 20))))
            .getMessage();
    assertTrue(message.contains("limit of 64 MB"), message);
    assertThrows(
        InputException.class, () -> Tables.of(Tables.workbook("a|b\n1|" + "x".repeat(3 << 20))));
  }

  @Test
  void twoSheetsOfDataAreAmbiguous() {
    assertTrue(
        assertThrows(InputException.class, () -> Tables.of(Tables.workbook("a\n1", "a\n2")))
            .getMessage()
            .contains("'S1' and 'S2'"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-02-28|2024-03-01",
        "28.02.2024|01.03.2024",
        "28/02/2024|01/03/2024",
        "2/28/24|3/1/24",
        "28 Feb 2024|1 March 2024",
        "Feb 28, 2024|Mar 1, 2024",
        "2024-02-28T23:00+01:00|2024-03-01T22:00Z",
        "2/28/2024 12:30 AM|3/1/2024 0:30",
        "2024年2月28日|2024年03月01日(金)",
        "2024년 2월 28일 오후 1시 5분|2024. 3. 1. 오후 1:05",
        "２０２４/２/２８|2024/3/1",
        "20240228T120000Z|2024-03-01T12Z",
        "Wed, 28th Feb 2024|Friday 1 March 2024",
        "2024-03|2024-03-03",
        "PT0S|P1DT23H60M",
        "0 days 00:00:00|2.00:00:00",
        "0:00:00|47h 60min",
        "0:00:00|48:00:00"
      })
  void datesBecomeElapsedSeconds(String pair) {
    assertArrayEquals(
        new double[] {0, 2 * 86_400},
        Tables.numbers("when;y\n" + pair.replace("|", ";1\n") + ";2", "when"));
  }

  @Test
  void lengthsOfTimeKeepTheirZeroAndTakeTheHeadersUnit() {
    assertArrayEquals(new double[] {1.5, 1000}, Tables.numbers("t [h]\n1:30:00\n1000:00:00", "t"));
    assertArrayEquals(new double[] {0, 90}, Tables.numbers("t [hh:mm:ss]\n0:00:00\n0:01:30", "t"));
  }

  @Test
  void headersMayHaveIndicesAndUnitsAsPrinted() {
    Table table = Tables.of("T[1];T[2, 3] [deg C];v (m s-1);q (m3/s)\n1;2;3;4");
    assertEquals(List.of("T[1]", "T[2,3]", "v", "q"), table.names());
    assertEquals(
        List.of("", "degC", "m s-1", "m3/s"),
        table.columns().stream().map(column -> column.unit().text()).toList());
    assertEquals("", table.find("q (m3/s)").orElseThrow().unit().text());
  }

  @Test
  void accountantsNumbersAreRead() {
    Column cost =
        Tables.of("cost;n\n$1,250.50;1\n$ (20.25);2\n-$3;3\n4.5-;4").find("cost").orElseThrow();
    assertArrayEquals(new double[] {1250.5, -20.25, -3, -4.5}, cost.numbers());
    assertEquals("$", cost.unit().text());
    assertRefused("data:3:1: .*not a number", "cost\n$5\n€6\n");
  }

  @Test
  void tablesThatShareAnOriginAgreeOnDates() {
    DateOrigin origin = new DateOrigin();
    Function<String, double[]> read =
        text ->
            Table.read(
                    new FileBytes("data", text.getBytes(StandardCharsets.UTF_8)),
                    origin,
                    doubt -> {})
                .columns()
                .get(0)
                .numbers();
    assertArrayEquals(new double[] {86_400, 0}, read.apply("day\n2024-01-02\n2024-01-01"));
    assertArrayEquals(new double[] {2 * 86_400}, read.apply("day\n2024-01-03"));
  }

  @Test
  void ambiguityIsNamedAtItsPlace() {
    assertRefused("data:2:3: '1,500' is ambiguous", "a;b\n1;1,500\n2;3\n");
    assertRefused("data:2:3: '1.500' is ambiguous", "a;b\n1;1.500\n2;3\n");
    assertRefused("data:2:1: .*day or the month", "d,y\n01/02/2024,1\n03/02/2024,2\n");
    assertRefused("data:2:1: .*year may come first", "d,y\n24-01-05,1\n24-01-06,2\n");
    assertRefused("data:2:1: .*hours and minutes", "d,y\n1:30,1\n");
    assertRefused("data:2:1: .*time of day", "d,y\n0:05:00,1\n0:10:00,2\n");
    assertRefused("data:3:1: .*midnight", "d,y\n11:00 PM,1\n1:00 AM,2\n");
    assertRefused("data:3:1: .*time zone", "d,y\n2024-01-01T10:00+02:00,1\n2024-01-01T11:00,2\n");
    assertRefused("data:2:5: .*more cells", "a,b\n1,2,5\n");
    assertThrows(InputException.class, () -> Tables.of("Flow,FLOW\n1,2").find("flow"));
  }

  @Test
  void otherCellsSettleADecimalMark() {
    assertArrayEquals(new double[] {1.5, 2}, Tables.numbers("a;b\n0,25;1,500\n1;2\n", "b"));
    assertArrayEquals(new double[] {1500, 2}, Tables.numbers("a;b\n0,25;1.500\n1;2\n", "b"));
  }

  @Test
  void faultsAreNamedAtTheirPlace() {
    assertRefused("data: the table is empty", "\n,,\n");
    assertRefused("data:1:1: .*no header", "1,2\n3,4\n");
    assertRefused("data:3:3: 'x' .*not a number", "a,b\n1,2\n3,x\n");
    assertRefused("data:2:1: .*too large", "a\n1e999\n");
    assertRefused("data:2:1: there is no such date", "d\n2023-02-30\n");
    assertRefused("data:3:1: .*summary", "a,b\n1,2\nTotal,2\n");
    assertRefused("data:2:1: .*cannot be read", "a,b\n\"1,2\n");
    assertRefused("data:1:1: .*1,000 columns", "a,".repeat(1001) + "\n");
  }

  @Test
  void writtenLabelsStayTextAndNumbersReadBack() {
    double[] values = {0.1 + 0.2, -1e-300, 3, Double.NaN, 1.234};
    CsvText csv = new CsvText().label("case").heading("x", "m/s").endRow();
    DoubleStream.of(values).forEach(value -> csv.label("=1+1, \"a\"").number(value).endRow());
    Table table = Tables.of(csv.bytes());
    assertEquals("'=1+1, \"a\"", table.columns().get(0).text(0));
    assertArrayEquals(values, table.find("x").orElseThrow().numbers());
  }

  @Test
  void damagedFilesAreReadOrRefusedClearly() {
    byte[] alphabet = "\",;\t\n\r .-/:[]()%e019\0é".getBytes(StandardCharsets.UTF_8);
    List<byte[]> samples =
        List.of(
            PLAIN.getBytes(StandardCharsets.UTF_8),
            PLAIN.getBytes(StandardCharsets.UTF_16),
            "Log\nday;y (kg);note\n31.01.2024 10:00;1,5;\"a\"\n1 Feb 24;2%;b\n2024-02-02T01:00:00.5+01:00;;\n"
                .getBytes(StandardCharsets.UTF_8),
            Tables.workbook("a|b\n45000@22|2"));
    Random random = new Random(3);
    int trials = Integer.getInteger("odekit.fuzz", 1200);
    int refused = 0;
    for (int trial = 0; trial < trials; trial++) {
      byte[] bytes = samples.get(trial % samples.size()).clone();
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextInt(5) == 0
                ? (byte) random.nextInt()
                : alphabet[random.nextInt(alphabet.length)];
      }
      try {
        for (Column column :
            Tables.of(
                    random.nextInt(8) == 0
                        ? Arrays.copyOf(bytes, random.nextInt(bytes.length))
                        : bytes)
                .columns()) {
          assertTrue(DoubleStream.of(column.numbers()).noneMatch(Double::isInfinite));
        }
      } catch (InputException fault) {
        assertTrue(fault.display().startsWith("data"));
        refused++;
      }
    }
    assertTrue(refused > 0 && refused < trials);
  }
}
