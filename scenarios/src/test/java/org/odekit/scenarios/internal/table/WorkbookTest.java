package org.odekit.scenarios.internal.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.odekit.scenarios.internal.input.InputException;

class WorkbookTest {
  private static double[] column(String sheet) {
    return Tables.of(Tables.workbook(sheet)).columns().get(0).numbers();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x [%] | 0.0_% | 0.5 | 100",
        "x [%] | 0.0\\% | 0.5 | 100",
        "x [%] | 0.0\" %\" | 0.5 | 100",
        "x [%] | 0.0%;[Red]-0.0% | 50 | 10000",
        "x | _-* #,##0.00\\ _D_M_-;\\-* #,##0.00;_-* \"-\"??_-;_-@_- | 0.5 | 100",
        "x | #,##0.00 [$USD-409] | 0.5 | 100",
        "x | 0.0 kWh | 0.5 | 100",
        "x | *d0.00E+00 | 0.5 | 100",
        "x | Standard | 0.5 | 100",
        "x | General\" days\" | 0.5 | 100",
        "t [min] | [mm] | 720 | 144000",
        "t [s] | [ss].00 | 43200 | 8640000",
        "t [h] | [h]:mm:ss;@ | 12 | 2400",
        "t [h] | 46 | 12 | 2400",
        "t [h] | mm:ss.0 | 12 | 2400",
        "t [day] | d\" d \"hh:mm | 0.5 | 100"
      })
  void aFormatSaysWhatItsNumbersAre(String heading, String format, double first, double second) {
    assertArrayEquals(
        new double[] {first, second},
        column(heading + "\n0.5@" + format + "\n100@" + format),
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "14",
        "31",
        "57",
        "mmm",
        "[$-411]ggge\"年\"m\"月\"d\"日\"",
        "[$-F800]dddd\\, mmmm dd\\, yyyy",
        "h:mm"
      })
  void datesCountFromTheFirst(String format) {
    assertArrayEquals(
        new double[] {0, 36}, column("t [h]\n45000@" + format + "\n45001.5@" + format), 1e-9);
  }

  @Test
  void datesMayBeStoredAsIsoText() {
    assertArrayEquals(
        new double[] {0, 36},
        column("t [h]\n t=\"d\"><v>2024-01-31</v>\n t=\"d\"><v>2024-02-01T12:00:00.000</v>"));
  }

  @Test
  void aFormulaThatGivesNothingIsAMissingValueUnlessItWasNeverCalculated() {
    assertArrayEquals(
        new double[] {1, Double.NaN, Double.NaN},
        column("x|y\n1|1\n t=\"str\"><f>A1</f><v></v>|2\n t=\"str\"><f>A1</f><v/>|3"));
    String hint =
        assertThrows(InputException.class, () -> column("x|y\n1|1\n t=\"n\"><f>A2+1</f><v/>|2"))
            .hint();
    assertTrue(hint.contains("never calculated"), hint);
  }
}
