package org.odekit.scenarios.internal.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodedTextTest {
  private static DecodedText read(byte[] bytes) {
    return DecodedText.of(new FileBytes("data", bytes));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Größe [m³/h];Temperatur [°C];Zürich",
        "débit (m³h);élève à Genève – où l’eau coûte 5 €",
        "¿Año?;presión [µbar];Núñez",
        "Tromsø;Århus;J/kg°C;W/m²K;±0,5"
      })
  void westernTextDrawsNoWarning(String text) {
    assertEquals(
        new DecodedText(text, Optional.empty()),
        read(text.getBytes(Charset.forName("windows-1252"))));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, расход",
    "windows-1253, ροή",
    "windows-1250, przepływ",
    "windows-1250, průtok",
    "windows-1250, čas",
    "windows-1254, sıcaklık",
    "Shift_JIS, 流量",
    "GBK, 温度",
    "EUC-KR, 유량",
    "IBM850, T [°C]",
    "IBM850, Größe",
    "x-MacRoman, débit"
  })
  void anotherCodePageDrawsAWarningAtItsPlace(String charset, String word) {
    String doubt =
        read(("t\n" + word + "\n").getBytes(Charset.forName(charset))).doubt().orElseThrow();
    assertTrue(doubt.startsWith("data:2:") && doubt.endsWith("Save the file as UTF-8."), doubt);
  }

  @Test
  void aStrayByteDrawsAWarningAndSparesTheOtherLetters() {
    byte[] bytes = "Zürich\nGenève ?".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    assertTrue(read(bytes).text().startsWith("Zürich\nGenève"));
    assertTrue(read(bytes).doubt().orElseThrow().startsWith("data:2:8: "));
  }
}
