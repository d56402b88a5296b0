package org.odekit.model.internal.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.odekit.model.internal.answer.Findings;
import org.odekit.model.internal.answer.Problems;
import org.odekit.model.internal.answer.Questions;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.check.Checker;
import org.odekit.model.internal.check.Drafts;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Account;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;

/** Models with algebraic equations, against exact values or the same model reduced by hand. */
class AlgebraicEquationsTest {
  private static final String PENDULUM =
      "eq: x'' = -p*x; eq: y'' = -p*y - 10; eq: x^2 + y^2 = 1; cond: x(0) = 0.6";
  private static final String SWING = PENDULUM + "; cond: x'(0) = 0; guess: y = -1";

  private static Checked check(String model) {
    return Drafts.check(model.split("; ", -1));
  }

  private static Findings solve(String model, Problem.Method method) {
    Problem problem = Problems.with(method, check(model).problem());
    return Questions.answer(new PreparedProblem(problem), Values.of(problem));
  }

  private static double[] answers(String model) {
    Problem problem = Problems.with(Problem.Method.NUMERIC, check(model).problem());
    return Questions.values(new PreparedProblem(problem), Values.of(problem));
  }

  private static void assertClose(double[] wanted, double[] found) {
    assertEquals(wanted.length, found.length);
    for (int k = 0; k < wanted.length; k++) {
      assertTrue(Double.isFinite(wanted[k]));
      assertEquals(wanted[k], found[k], 1e-7 * Math.abs(wanted[k]) + 1e-10, "answer " + k);
    }
  }

  private static Arguments gives(String model, double... answers) {
    return Arguments.of(model, answers);
  }

  static Stream<Arguments> exactValues() {
    return Stream.of(
        gives(
            "eq: y' = u - y; eq: e = 1 - y; eq: u = 3*e; cond: y(0) = 0; to: 1; ask: a = y(1); ask: b = u'(0)",
            0.75 * (1 - Math.exp(-4)),
            -9),
        // The start is given by the algebraic unknown, and its slope is asked for.
        gives(
            "eq: x' = 4; eq: z + z^3 = x; cond: z(0) = 1; to: 2; ask: a = z(2); ask: b = z'(0)",
            2,
            1),
        gives("eq: y' + y'^3 = 10; cond: y(0) = 1; to: 2; ask: a = y(2)", 5),
        gives("eq: 2*x'' = F - x; eq: x = sin(2*t); to: 3; ask: a = F(1)", -7 * Math.sin(2)),
        // A step passes through a coupling capacitor, whose charge stays as it was.
        gives(
            "eq: u' - v' = if(t < 1, 0, 2) - u; eq: u' - v' = v; cond: u(0) = 0; to: 4; ask: a = v(3)",
            Math.exp(-1)),
        // The slope of z is infinite on the way, at no fold.
        gives(
            "eq: x' = 1; eq: z^3 + z^5 = x; eq: w' = z; cond: x(0) = -2; cond: w(0) = 1; to: 4; ask: a = z(4); ask: b = w(4)",
            1,
            1),
        gives(
            "eq: x' = z; eq: z + z^3 = k; par: k = 2; at: 1 -> k = -10; at: 1 -> x = x + z; cond: x(0) = 0; to: 2; ask: a = x(2)",
            -3),
        gives(
            "eq: x' = 1; eq: z + z^3 = x; when: z > 2 -> x = 2; cond: x(0) = 0; to: 20; ask: a = x(13); ask: b = max(z)",
            5,
            2),
        gives("eq: x' = -1; eq: z^2 = x; cond: x(0) = 4; guess: z = -1; to: 3; ask: a = z(3)", -1),
        gives(
            "eq: x' = 0; eq: z^2 + z = x; cond: x(0) = 2; cond: z(0) = -2; to: 1; ask: a = z(1)",
            -2),
        gives(
            "eq: T' = -q; eq: q' = s; eq: s = 2; cond: T(0) = 0; cond: T(1) = 0; to: 1; ask: a = T(0.5)",
            0.25),
        // Three tanks level out in a finite time, and one flow turns round.
        gives(
            "eq: h1' = -q1; eq: h2' = q2; eq: h3' = q3; eq: h1 - p = q1*abs(q1); eq: p - h2 = 2*q2*abs(q2);"
                + " eq: p - h3 = 3*q3*abs(q3); eq: q1 = q2 + q3; cond: h1(0) = 10; cond: h2(0) = 8;"
                + " cond: h3(0) = 0; to: 20; ask: a = h1(20); ask: b = h3(20)",
            6,
            6),
        // The flows start from rest, and come to rest again.
        gives(
            "eq: 2*h' = q; eq: 20*min(t/5, 1) - p = q*abs(q); eq: p - h = 2*r*abs(r); eq: p - h = 3*s*abs(s);"
                + " eq: q = r + s; cond: h(0) = 0; to: 60; ask: a = h(60); ask: b = q(50)",
            20,
            0),
        gives("eq: w' = 2; eq: 3*sin(v) + v = sin(w); cond: w(0) = 0; to: 1; ask: a = v(0)", 0),
        gives(
            "eq: h' = q; eq: q = sqrt(300 - p1); eq: q = 2*sqrt(p1 - p2); eq: q = sqrt(p2 - h);"
                + " cond: h(0) = 75; to: 3; ask: a = q(0); ask: b = h(3)",
            10,
            300 - 14 * 14));
  }

  @ParameterizedTest
  @MethodSource("exactValues")
  void givesTheExactValues(String model, double[] wanted) {
    assertClose(wanted, answers(model));
  }

  static Stream<Arguments> reducedByHand() {
    return Stream.of(
        Arguments.of(
            "eq: v'/2000 = i - v/1000; eq: i = 1e-12*(exp(d/0.026) - 1); eq: 12*sin(300*t) = 2*i + d + v",
            "eq: v'/2000 = i - v/1000; def: i = 0.013*lambertw(2e-12/0.026*exp((12*sin(300*t) - v + 2e-12)/0.026)) - 1e-12",
            "cond: v(0) = 0; to: 0.03; ask: a = v(0.03); ask: b = max(i)"),
        // A flash drum with a relative volatility of 3, whose temperature is at the bubble point.
        Arguments.of(
            "eq: 10*x' = 0.5 - 0.4*y - 0.6*x; eq: y = 3*K*x; eq: 1 - y = K*(1 - x); def: K = exp(11 - 4100/T)",
            "eq: 10*x' = 0.5 - 1.2*x/(1 + 2*x) - 0.6*x; def: T = 4100/(11 + ln(1 + 2*x))",
            "cond: x(0) = 0.5; to: 20; ask: a = T(5); ask: b = limit(T)"),
        Arguments.of(
            "eq: x1'' = -p*x1 + q*(x - x1); eq: y1'' = -p*y1 + q*(y - y1) - 10; eq: x'' = -q*(x - x1);"
                + " eq: y'' = -q*(y - y1) - 10; eq: x1^2 + y1^2 = 1; eq: (x - x1)^2 + (y - y1)^2 = 1;"
                + " cond: x1(0) = 0.6; cond: x(0) = 0.6; cond: x1'(0) = 0; cond: x'(0) = 0; guess: y1 = -1; guess: y = -2",
            "eq: 2*u'' + w''*cos(u - w) + w'^2*sin(u - w) = -20*sin(u);"
                + " eq: w'' + u''*cos(u - w) - u'^2*sin(u - w) = -10*sin(w); cond: u(0) = asin(0.6);"
                + " cond: w(0) = 0; cond: u'(0) = 0; cond: w'(0) = 0; def: x = sin(u) + sin(w)",
            "to: 5; ask: a = x(5)"),
        Arguments.of(
            "eq: y' = u(t - 1) - y; eq: u = 2*(1 - y)",
            "eq: y' = u(t - 1) - y; def: u = 2*(1 - y)",
            "cond: y(0) = 0; to: 6; ask: a = y(6)"),
        Arguments.of(
            "eq: y' = -z; eq: z + z^3 = y(t - 1) + y(t - 1)^3",
            "eq: y' = -y(t - 1)",
            "cond: y(0) = 1; to: 6; ask: a = y(6)"),
        // A check valve shuts and opens.
        Arguments.of(
            "eq: h' = q - sqrt(h)/5; eq: q = sqrt(max(p - h, 0)); eq: p = 3 + 2*sin(t) - q^2",
            "eq: h' = sqrt(max(3 + 2*sin(t) - h, 0)/2) - sqrt(h)/5",
            "cond: h(0) = 1; to: 15; ask: a = h(15)"),
        Arguments.of(
            "eq: x' = -1e6*(z - cos(t)); eq: z + z^3 = x",
            "eq: z'*(1 + 3*z^2) = -1e6*(z - cos(t))",
            "cond: z(0) = 0; to: 3; ask: a = z(3); ask: b = when(z < 0 and t > 1)"));
  }

  @ParameterizedTest
  @MethodSource("reducedByHand")
  void agreesWithTheModelReducedByHand(String model, String reduced, String rest) {
    assertClose(answers(reduced + "; " + rest), answers(model + "; " + rest));
  }

  @Test
  void staysOnItsConstraintAtALooseTolerance() {
    Draft draft = Drafts.of((SWING + "; to: 300").split("; ", -1));
    draft.settings =
        new Problem.Settings(
            Problem.Method.NUMERIC, OptionalDouble.of(1e-5), OptionalDouble.empty());
    Checked model = Checker.check(draft);
    Solution solution = new PreparedProblem(model.problem()).solve(Values.of(model.problem()));
    Expr radius = model.formula(Source.labelled("radius", "x^2 + y^2"));
    assertEquals(1, solution.at(radius, new double[] {300})[0], 1e-13);
  }

  @Test
  void keepsTheClosedFormOfCapacitorsInParallel() {
    Account account =
        solve(
                "eq: u' = i; eq: 2*v' = j; eq: u = v; eq: i + j = 3 - u; cond: u(0) = 0; to: 4",
                Problem.Method.EXACT)
            .solution()
            .account();
    Account.Formula last = account.formulas().get(3);
    assertEquals("j", last.unknown().name());
    assertEquals(2 * Math.exp(-1), RealValue.of(last.right(), time -> 3), 1e-14);
  }

  @Test
  void namesTheOtherPositiveRootsUnlessAGuessChooses() {
    String model =
        "eq: x' = 0; eq: (z + 1)*(z - 1)*(z - 1.1)*(z - 5) = x; cond: x(0) = 0; to: 1; ask: a = z(1)";
    assertTrue(check(model).warnings().get(0).contains("z = 1, and not z = 1.1 or z = 5"));
    assertEquals(List.of(), check(model + "; guess: z = 4").warnings());
    assertClose(new double[] {5}, answers(model + "; guess: z = 4"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "eq: x' = -1; eq: z^3 - 3*z = x; cond: x(0) = 3 | fold and have no nearby root for z at t = 5",
        "eq: x' = -1; eq: z^2 = x; cond: x(0) = 4 | fold and have no nearby root for z at t = 4",
        "eq: x' = 0; eq: z^2 + z = k; par: k = 2; at: 1 -> k = -1; cond: x(0) = 4 | root for z at t = 1",
        "eq: T' = q - T; eq: q + q^3 = if(T < 1, 10, 0); cond: T(0) = 0 | back and forth without end at t = 0.693",
        SWING + "; at: 1 -> x = 0.9 | off an algebraic equation at t = 1"
      })
  void endsWithAMessage(String model, String message) {
    String ending = solve(model + "; to: 9", Problem.Method.NUMERIC).solution().ending().orElse("");
    assertTrue(ending.contains(message), ending);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "eq: h' = q; eq: q^2 = hieght - h; par: height = 4; cond: h(0) = 0 | 'hieght' (near 'height')",
        "eq: x' = -rte*x; eq: x + y = 1; par: y = 0.5; par: rate = 1 | Did you mean 'rate'",
        "eq: x' = -y; eq: x + 2*y = 1; cond: x(0) = 0.5; cond: y(0) = 1 | which give y = 0.25",
        "eq: x' = -z; eq: z + z^3 = x; cond: x(0) = 2; cond: z(0) = 3 | which give z = 1",
        PENDULUM + "; cond: y(0) = -0.7; cond: x'(0) = 0 | asks for y = -0.8",
        PENDULUM + "; cond: y(0) = -0.8 | need 2 conditions, and nothing gives",
        "eq: x' = a; eq: a + b = x; eq: 2*a + 2*b = 2*x; cond: x(0) = 1 | repeats or contradicts",
        "eq: x' = -x; eq: x = 2; cond: x(0) = 2 | no unknown of its own",
        "eq: x'' = z; eq: z + z^3 = x; cond: x(0) = 0; cond: x(1) = 1 | conditions at several points",
        "eq: x' = z[1]; eq: z[i] + z[i]^3 = x for i = 1..2001; cond: x(0) = 1 | limit of 2,000"
      })
  void refuses(String model, String message) {
    String said =
        assertThrows(IllegalArgumentException.class, () -> check(model + "; to: 1")).getMessage();
    assertTrue(said.contains(message), said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "eq: x' = z; eq: z^2 + z = x; cond: x(0) = -1 | no real value of z",
        "eq: x' = z; eq: z^2 = x; cond: x(0) = -1 | no real value for z",
        "eq: x'' = -p*x; eq: y'' = -p*y - 10; eq: x^2 + y^2 = 1; cond: x(0) = 1; cond: y(0) = 0; cond: x'(0) = 0 | do not fix y'"
      })
  void saysWhyThereIsNoStart(String model, String message) {
    String said =
        assertThrows(UnsolvableException.class, () -> answers(model + "; to: 1")).getMessage();
    assertTrue(said.contains(message), said);
  }
}
