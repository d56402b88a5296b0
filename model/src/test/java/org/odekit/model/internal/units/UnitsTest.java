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

  @ParameterizedTest
  @CsvSource({
    "W/m2K, W/(m^2*K)",
    "W/m²·K, W/(m^2*K)",
    "W m-2 K-1, W/(m^2*K)",
    "Btu/hr-ft2-°F, Btu/(h*ft^2*degF)",
    "kJ/kg°C, kJ/(kg*K)",
    "J/(mol K), J/(mol*K)",
    "m s-1, m/s",
    "kNm2, kN*m^2",
    "mPas, cP",
    "acre-ft, acre*ft",
    "L/100km, cL/km",
    "/min, 1/min",
    "mg/kg per day, mg/kg/d",
    "deg C, degC",
    "℃, degC",
    "sq ft, ft^2",
    "mm Hg, mmHg",
    "MLD, ML/day",
    "cmH2O, gn*g/cm^2"
  })
  void dataSheetSpellingsMeanTheSame(String printed, String plain) {
    assertEquals(Units.parse(plain).dimension(), Units.parse(printed).dimension());
    assertEquals(Units.parse(plain).toSi(Rational.ONE), Units.parse(printed).toSi(Rational.ONE));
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
  @CsvSource({
    "1/minn, 2, 'min'",
    "KW, 0, case",
    "W/m^2*K, 5, W/(m^2*K)",
    "m1, 1, m^3/s",
    "kgs, 0, kg",
    "Nm3/h, 0, mol",
    "psig, 0, gauge"
  })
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
