package org.odekit.model.internal.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.syntax.SyntaxException;

class UnitsTest {
  @ParameterizedTest
  @CsvSource({
    "gal/min, 6.30901964e-5, m^3/s",
    "km³/year, 31.68808781402895, m^3/s",
    "%/month, 3.802570537683474e-9, 1/s",
    "W/(m^2*K), 1, kg/(K*s^3)",
    "J/(kg*degF), 1.8, m^2/(K*s^2)",
    "µg/L, 1e-6, kg/m^3",
    "psi, 6894.757293168361, kg/(m*s^2)",
    "m^0.5/s, 1, m^(1/2)/s",
    "mg/kg/day, 1.1574074074074074e-11, 1/s",
    "deg, 0.017453292519943295, ''",
    "kohm, 1000, kg*m^2/(A^2*s^3)",
    "USD/week, 1.6534391534391535e-6, USD/s",
    "ft, 0.3048, m",
    "mM, 1, mol/m^3"
  })
  void unitsHaveTheirDefinedSizes(String text, double size, String dimension) {
    Unit unit = Units.parse(text);
    assertEquals(size, unit.shown().toSi(1), 1e-14 * size);
    assertEquals(dimension, unit.dimension().toString());
  }

  @Test
  void aLoneDegreeIsATemperature() {
    assertEquals(
        Units.parse("degC").toSi(Rational.of(100)), Units.parse("degF").toSi(Rational.of(212)));
    assertEquals(10, Units.parse("°C").difference().shown().toSi(10));
  }

  @Test
  void everyListedUnitCanBeRead() {
    UnitTable.names().forEach(name -> assertTrue(Units.parse(name).shown().scale() > 0, name));
  }

  @ParameterizedTest
  @CsvSource({"1/minn, 2, 'min'", "in, 0, inch", "W/m^2*K, 5, brackets", "m3, 1, m^3/s"})
  void offersTheLikelyFix(String text, int at, String hint) {
    SyntaxException fault = assertThrows(SyntaxException.class, () -> Units.parse(text));
    assertEquals(at, fault.at());
    assertTrue(fault.hint().contains(hint), fault.hint());
  }

  @Test
  void anyTextGivesAUnitOrAClearFault() {
    List<String> pieces =
        List.of(
            "m", "k", "Y", "deg", "C", "1", "99", "^", "(", ")", "/", "*", "-", ".", "²", "⁻", "%",
            "0", "gal");
    Random random = new Random(9);
    for (int i = 0; i < 20_000; i++) {
      String text =
          random
              .ints(1 + random.nextInt(8), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      try {
        assertTrue(Double.isFinite(Units.parse(text).shown().scale()), text);
      } catch (SyntaxException fault) {
        assertTrue(fault.at() <= text.length(), text);
      }
    }
  }
}
