package org.odekit.numeric.internal.ivp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.odekit.numeric.internal.ivp.Sketch.assertClose;

import org.junit.jupiter.api.Test;
import org.odekit.numeric.internal.ivp.limit.Tendency;
import org.odekit.numeric.internal.ivp.system.Event;

class SteadyStateTest {
  private static Tendency limit(String formula, Sketch sketch, double... start) {
    return sketch.solve(5, start).limit(Sketch.read(formula), symbol -> Double.NaN);
  }

  @Test
  void findsTheStateThatThisSolutionSettlesTo() {
    Sketch bistable = new Sketch("y' = y*(1 - y)*(y - 0.3)");
    assertClose(1, limit("y", bistable, 0.3001).value());
    assertEquals(0, limit("y", bistable, 0.2999).value());
    assertClose(1e-15, limit("y", new Sketch("y' = 1e-30 - y^2"), 1).value());
    assertClose(2, limit("v", new Sketch("x' = v", "v' = 4 - v^2"), 0, 0).value());
    assertClose(1, limit("x", new Sketch("x' = v", "v' = 1 - x - v/20"), 0, 0).value());
  }

  @Test
  void isNotFooledByAQuietSpell() {
    assertClose(1, limit("y", new Sketch("y' = y*(1 - y)/1000"), 1e-30).value());
    assertClose(3, limit("y", new Sketch("y' = 1 + 2*step(t - 1e5) - y"), 1).value());
    assertClose(7, limit("y", new Sketch("y' = 0").on(Event.Trigger.AT, "1e9", "y: 7"), 1).value());
    assertClose(2, limit("x", new Sketch("x' = y - x", "y' = 1e-9*(2 - y)"), 0, 1).value());
  }

  @Test
  void extrapolatesSlowApproaches() {
    assertClose(1, limit("y", new Sketch("y' = (1 - y)^3"), 0).value());
    assertClose(4, limit("y", new Sketch("y' = (1 + t)^(-1.25)"), 0).value());
    assertEquals(0, limit("y", new Sketch("y' = -y^5"), 1).value());
  }

  @Test
  void saysWhyThereIsNone() {
    assertEquals(
        Tendency.Kind.OSCILLATES, limit("x", new Sketch("x' = v", "v' = -sin(x)"), 1, 0).kind());
    assertEquals(
        Tendency.Kind.OSCILLATES,
        limit("a", new Sketch("a' = -a").on(Event.Trigger.EVERY, "1", "a: a + 1"), 0).kind());
    assertEquals(Tendency.Kind.GROWS, limit("y", new Sketch("y' = exp(-y)"), 0).kind());
    assertEquals(Tendency.Kind.FALLS, limit("y", new Sketch("y' = y"), -1).kind());
    assertEquals(Tendency.Kind.ENDS, limit("y", new Sketch("y' = y^2"), 0.01).kind());
  }
}
