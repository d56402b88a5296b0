package org.odekit.scenarios;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.odekit.model.Decay;
import org.odekit.model.FallingObject;
import org.odekit.model.Lake;
import org.odekit.model.Model;
import org.odekit.model.Quantity;

class StudyTest {
  private static final Lake ERIE =
      new Lake(Quantity.of(460, "km^3"), Quantity.of(175, "km^3/year"), Quantity.of(1, "mg/L"));

  @Test
  void typedModelsRefuseImpossibleValues() {
    Quantity mass = Quantity.of(2, "kg");
    assertTrue(
        assertThrows(
                IllegalArgumentException.class,
                () -> new FallingObject(Quantity.of(0, "kg"), Quantity.of(1, "kg/s")))
            .getMessage()
            .contains("mass must be positive"));
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> new Decay(mass, mass))
            .getMessage()
            .contains("half_life is in kg"));
    assertThrows(IllegalArgumentException.class, () -> Quantity.of(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> mass.in("s"));
  }

  @Test
  void anyParameterMayVaryWithTime() {
    Model slowing =
        ERIE.model()
            .parameter("flow", "175 km^3/year * exp(-t/(2 year))")
            .span(Quantity.of(5, "year"));
    double left =
        Study.of(slowing).ask("left", "limit(c)").run().answer("left").orElseThrow().in("mg/L");
    assertEquals(Math.exp(-2 * 175.0 / 460), left, 1e-10);
  }

  @Test
  void aMissingAnswerIsEmptyAndAMissingSolutionThrows() {
    Results results = Study.of(ERIE).ask("never", "when(c = 2 mg/L)").run();
    assertEquals(Optional.empty(), results.answer("never"));
    assertEquals(1, results.warnings().size());
    assertThrows(IllegalArgumentException.class, () -> results.answer("nevr"));
    assertThrows(
        NoSolutionException.class,
        () ->
            Study.of(
                    Model.of("y'' + y = 0")
                        .conditions("y(0) = 0", "y(pi) = 1")
                        .span("x", "0", "pi"))
                .run());
  }

  @Test
  void resultsMayBeSharedBetweenThreads() {
    Results results = Study.of(ERIE).run();
    IntStream.range(0, 400)
        .parallel()
        .forEach(
            i ->
                assertEquals(
                    Math.exp(-175.0 / 460 * i / 100),
                    results.value("c", Quantity.of(i / 100.0, "year")).orElseThrow().in("mg/L"),
                    1e-12));
  }

  @Test
  void aSweepKeepsItsColumns() {
    Results results =
        Study.of(ERIE)
            .ask("half", "when(c = 0.5 mg/L) in year")
            .sweep("load", List.of(Quantity.of(0, "t/year"), Quantity.of(175_000, "t/year")))
            .run();
    assertArrayEquals(
        new double[] {460 * Math.log(2) / 175, Double.NaN}, results.column("half"), 1e-10);
  }
}
