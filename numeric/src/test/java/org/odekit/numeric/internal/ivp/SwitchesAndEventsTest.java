package org.odekit.numeric.internal.ivp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.odekit.numeric.internal.ivp.Sketch.assertClose;
import static org.odekit.numeric.internal.ivp.Sketch.assertEnds;
import static org.odekit.numeric.internal.ivp.Sketch.curve;
import static org.odekit.numeric.internal.ivp.Sketch.first;
import static org.odekit.numeric.internal.ivp.system.Event.Trigger.AT;
import static org.odekit.numeric.internal.ivp.system.Event.Trigger.EVERY;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.odekit.numeric.internal.curve.InterpolatedTable;
import org.odekit.numeric.internal.curve.Interpolation;
import org.odekit.numeric.internal.ivp.system.Ending;
import org.odekit.numeric.internal.ivp.system.MeasuredInput;
import org.odekit.numeric.internal.ivp.system.Tolerance;
import org.odekit.symbolic.internal.expr.Sym;

class SwitchesAndEventsTest {
  private static double end(String equation, double to, double start) {
    Trajectory run = new Sketch(equation).solve(to, start);
    assertEnds(Ending.Kind.COMPLETE, to, run);
    return run.state(to)[0];
  }

  @Test
  void restartsAtEveryJumpAndCornerInTime() {
    assertClose(1, end("y' = if(t > 500 and t < 500.0001, 1e4, 0)", 1e4, 0));
    assertClose(45, end("y' = floor(t)", 10, 0));
    assertClose(10, end("y' = step(0.01 - mod(t, 1))*10", 100, 0));
    assertClose(20, end("y' = abs(sin(t))", 10 * Math.PI, 0));
    assertClose(2.5, end("y' = max(0, min(t, 1), t - 5)", 3, 0));
    assertClose(20 * Math.acos(0.999999), end("y' = step(sin(t) - 0.999999)", 20 * Math.PI, 0));
  }

  @Test
  void restartsAtJumpsInTheState() {
    assertClose(0, end("s' = if(s > 0, -3, 0)", 10, 10));
    assertClose(0, end("s' = -3*step(s)", 10, 10));
    assertClose(4, end("y' = 1 + floor(y)", 1 + 1.0 / 2 + 1.0 / 3 + 1.0 / 4, 0));
    assertClose(0, end("h' = if(h > 0, -sqrt(h), 0)", 10, 4));
    assertClose(0, end("h' = -sign(h)*sqrt(abs(h))", 10, -4));
  }

  @Test
  void slidesWhileBothSidesPushBack() {
    Trajectory room = new Sketch("u' = if(u < 20, 5, 0) - t").solve(7, 16);
    assertClose(20, room.state(3)[0]);
    assertClose(18, room.state(7)[0]);
    assertEquals(0, room.curve(Sym.real("u").primed(1), symbol -> 0).value(3), 1e-9);
    assertClose(3, curve(room, "if(u >= 20, 0, 5)").value(3));
    // Dry friction takes 2 from the amplitude in each half swing, until it holds the mass.
    Trajectory block = new Sketch("x' = v", "v' = -x - sign(v)").solve(50, 6.5, 0);
    assertClose(-0.5, block.state(50)[0]);
    assertEquals(0, block.state(50)[1]);
  }

  @Test
  void slidesAlongSeveralSurfacesAtOnce() {
    Trajectory queues =
        new Sketch(
                "a' = 1 - if(a > 0, 2, 0)",
                "b' = if(a > 0, 2, 0) - if(b > 0, 3, 0)",
                "c' = if(b > 0, 3, 0)")
            .solve(20, 2, 5, 0);
    assertClose(27, queues.state(20)[2]);
    Trajectory tanks =
        new Sketch("a' = -sign(a - b)*sqrt(abs(a - b))", "b' = sign(a - b)*sqrt(abs(a - b))")
            .solve(20, 5, 1);
    assertEnds(Ending.Kind.COMPLETE, 20, tanks);
    assertClose(3, tanks.state(20)[1]);
  }

  @Test
  void followsMeasuredInputs() {
    double[] times = {1, 2, 2.001, 4};
    double[] values = {1, 3, 1000, 0};
    Sym flow = Sym.real("q");
    Trajectory linear =
        new Sketch("y' = q")
            .with(
                new MeasuredInput(
                    flow, InterpolatedTable.of("q", times, values, Interpolation.LINEAR, false)))
            .solve(9, 0);
    assertClose(3 + 0.5015 + 999.5, linear.state(9)[0]);
    assertClose(2.001, curve(linear, "q").maximum().at());
    Sketch stepwise =
        new Sketch("y' = q")
            .with(
                new MeasuredInput(
                    flow, InterpolatedTable.of("q", times, values, Interpolation.STEP, false)));
    assertClose(2 + 0.003 + 1999, stepwise.solve(9, 0).state(9)[0]);
    InitialValueSolver solver = new InitialValueSolver(stepwise.dynamics(), Tolerance.DEFAULT);
    assertClose(-2001.003, solver.solveAround(0, 9, 9, new double[1], new double[0]).state(0)[0]);
  }

  @Test
  void coincidentEventsFireOnceEachInOrder() {
    Trajectory run =
        new Sketch("y' = 0")
            .on(EVERY, "0.1", "y: y + 1")
            .on(AT, "0.3", "y: 10*y")
            .on(AT, "1", "y: -y")
            .solve(1, 0);
    assertEquals(1, run.state(0)[0]);
    assertEquals(40, run.state(0.3)[0]);
    assertEquals(44, run.state(0.7)[0]);
    assertEquals(-46, run.state(1)[0]);
    assertArrayEquals(
        new double[] {2, 1},
        new Sketch("a' = 0", "b' = 0").when("a < 5", "a: b", "b: a").solve(1, 1, 2).state(1));
  }

  @Test
  void eventsChangeParameters() {
    Trajectory run =
        new Sketch("u' = 2*heater - 1")
            .with("heater", 1)
            .when("u > 22", "heater: 0")
            .when("u < 20", "heater: 1")
            .solve(100, 20);
    assertClose(21, run.state(99)[0]);
    assertClose(50, curve(run, "heater").integral(0, 100));
  }

  @Test
  void bouncesPileUpWhereTheirSeriesEnds() {
    for (String floor : List.of("0", "100")) {
      for (double bounce : new double[] {0.05, 0.5, 0.95}) {
        Trajectory run =
            new Sketch("z' = v", "v' = -2")
                .with("r", bounce)
                .when("z <= " + floor, "v: -r*v")
                .solve(99, Double.parseDouble(floor) + 1, 0);
        assertEnds(Ending.Kind.PILE_UP, (1 + bounce) / (1 - bounce), run);
        assertClose(1, first(run, "z = " + floor));
      }
    }
  }

  @Test
  void rulesThatChatterAreHeldOrEnded() {
    Trajectory capped = new Sketch("h' = cos(t)").when("h > 0.5", "h: 0.5").solve(4, 0);
    assertClose(0.5, capped.state(1.2)[0]);
    assertClose(-0.5, capped.state(Math.PI)[0]);
    Sketch relay =
        new Sketch("u' = 2*heater - 1")
            .with("heater", 1)
            .when("u > 21", "heater: 0")
            .when("u < 21", "heater: 1");
    assertEnds(Ending.Kind.CHATTER, 1, relay.solve(9, 20));
    Sketch closed =
        new Sketch("u' = 2*heater - 1")
            .with("heater", 1)
            .when("u >= 21", "heater: 0")
            .when("u <= 21", "heater: 1");
    assertEnds(Ending.Kind.CHATTER, 1, closed.solve(9, 20));
    assertClose(1, new Sketch("z' = v", "v' = -2").when("z < 0", "v: 0").solve(9, 1, 0).to());
  }

  @Test
  void anAsymptoteFiresNoEventButAnArrivalDoes() {
    for (String rate : List.of("(1 - y)*(1 + y^2)", "1 - y", "1e3*sin(1 - y)")) {
      Sketch creeping = new Sketch("y' = " + rate).when("y >= 1", "stop").on(EVERY, "70");
      assertEnds(Ending.Kind.COMPLETE, 2000, creeping.solve(2000, 0));
    }
    assertEnds(
        Ending.Kind.COMPLETE,
        2000,
        new Sketch("y' = -y").when("y <= 0", "stop").on(EVERY, "70").solve(2000, 1));
    assertEnds(
        Ending.Kind.STOPPED,
        Math.log(1e7),
        new Sketch("y' = 1 - y").when("y >= 0.9999999", "stop").solve(99, 0));
    assertEnds(
        Ending.Kind.STOPPED, 2, new Sketch("y' = sqrt(1 - y)").when("y >= 1", "stop").solve(99, 0));
    assertEnds(
        Ending.Kind.STOPPED, 2, new Sketch("y' = -sqrt(y)").when("y <= 0", "stop").solve(99, 1));
  }

  @Test
  void stopsAtABoundEvenWhereTheRatesFailThere() {
    Trajectory run = new Sketch("v' = -1", "c' = 1/v").when("v <= 0", "stop").solve(9, 2, 0);
    assertEnds(Ending.Kind.STOPPED, 2, run);
    assertClose(2, first(run, "v = 0"));
  }

  @Test
  void listsTheSegmentsAndWhatBeganEach() {
    Trajectory run = new Sketch("a' = step(t - 1.5) - a").on(EVERY, "1", "a: a + 1").solve(2, 0);
    assertEquals(
        List.of(
            new Segment(0, 1, List.of(0)),
            new Segment(1, 1.5, List.of(0)),
            new Segment(1.5, 2, List.of())),
        run.segments());
  }
}
