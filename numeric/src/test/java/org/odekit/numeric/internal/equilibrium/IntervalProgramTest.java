package org.odekit.numeric.internal.equilibrium;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Interval;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Parser;

class IntervalProgramTest {
  private static final Sym X = Sym.real("x");
  private static final Sym Y = Sym.real("y");

  /** A proof is only as good as this: narrowing never loses a point that meets the target. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x*y - x^2/(1 + y^2)",
        "1/(x - y) + y^-2",
        "x^3 - y^-3",
        "sqrt(x) - y^(3/2) + x^(-1/3)",
        "exp(x*y) - ln(x + y)",
        "if(x > y and not y <= 0, sqrt(x), x*y)",
        "max(x, y, 1/2)*abs(x) - sign(y)*sin(3*x)",
        "x^y + tanh(y)^2"
      })
  void narrowingKeepsEverySolution(String text) {
    Expr formula = Lowering.withSymbols().value(Parser.parse(text));
    Expr real =
        formula.transform(part -> part instanceof Sym symbol ? Sym.real(symbol.name()) : part);
    IntervalProgram program = new IntervalProgram(List.of(real), List.of(X, Y));
    SplittableRandom random = new SplittableRandom(text.length());
    int tried = 0;
    for (int trial = 0; trial < 400; trial++) {
      double[] point = random.doubles(2, -3, 3).toArray();
      double value = RealValue.of(real, symbol -> point[symbol.equals(X) ? 0 : 1]);
      if (Double.isFinite(value)) {
        Interval[] box = {around(point[0], random), around(point[1], random)};
        double slack = 1e-11 * (1 + Math.abs(value));
        assertTrue(program.narrow(box, List.of(new Interval(value - slack, value + slack))));
        assertTrue(box[0].contains(point[0]) && box[1].contains(point[1]));
        tried++;
      }
    }
    assertTrue(tried > 50);
  }

  /** From tiny to endless, on each side. */
  private static Interval around(double value, SplittableRandom random) {
    double[] reach =
        random
            .doubles(2, -4, 2)
            .map(power -> power > 1.5 ? Double.POSITIVE_INFINITY : Math.pow(10, power))
            .toArray();
    return new Interval(value - reach[0], value + reach[1]);
  }
}
