package org.odekit.numeric.internal.compile;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.sin;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Lowering;

class KernelTest {
  private static final Sym X = Sym.real("x");
  private static final Sym Y = Sym.real("y");

  private static List<Expr> read(String... texts) {
    return Stream.of(texts).map(text -> Lowering.read(text, X, Y)).toList();
  }

  private static Kernel compiled(List<Expr> outputs, List<Sym> inputs) {
    return ScalarCode.compile(Program.of(outputs, inputs).listing());
  }

  @Test
  void everyBackEndAgreesWithTheTreeEvaluator() {
    List<Expr> formulas =
        read(
            "x",
            "3/7",
            "x",
            "-x*y/3 - 2/x^2 + y^5",
            "x^(3/2) - 1/sqrt(y)",
            "x^y + x^(1/3)",
            "if(x > 0 and not (y >= 1 or x = y), ln(x), -1)",
            "max(x, y, 1)*min(x, y)",
            "mod(x, y) + floor(x) + step(y) + sign(x)*abs(y)",
            "exp(-x)*sin(pi*y) + erf(x)",
            "-x - y",
            "-1/(x*y)",
            "besselj(1, x) + tanh(y)");
    Kernel interpreted = Kernel.of(formulas, List.of(X, Y));
    Kernel compiled = compiled(formulas, List.of(X, Y));
    Random random = new Random(1);
    double[][] cases = {random.doubles(40, -2, 3).toArray(), random.doubles(40, -2, 3).toArray()};
    double[][] columns = new double[formulas.size()][40];
    Program.of(formulas, List.of(X, Y)).columns().evaluate(cases, columns, 40);
    for (int i = 0; i < 40; i++) {
      double[] in = {cases[0][i], cases[1][i]};
      double[] slow = new double[formulas.size()];
      double[] fast = new double[formulas.size()];
      interpreted.evaluate(in, slow);
      compiled.evaluate(in, fast);
      assertArrayEquals(slow, fast);
      for (int j = 0; j < fast.length; j++) {
        double expected = RealValue.of(formulas.get(j), symbol -> in[symbol.equals(X) ? 0 : 1]);
        double slack = Double.isNaN(expected) ? 0 : 1e-13 * (1 + Math.abs(expected));
        assertEquals(expected, fast[j], slack, formulas.get(j).toString());
        assertEquals(fast[j], columns[j][i]);
      }
    }
  }

  @Test
  void columnFunctionsAreRightToAFewUnitsInTheLastPlace() {
    Random random = new Random(2);
    double[] x =
        DoubleStream.concat(
                random.doubles(5000, -1, 1).map(r -> Math.scalb(r, random.nextInt(40) - 29)),
                DoubleStream.of(
                    0,
                    1,
                    1 + 1e-12,
                    1e-310,
                    1e308,
                    -745,
                    709.5,
                    Double.NaN,
                    Double.POSITIVE_INFINITY))
            .toArray();
    double[][] out = new double[2][x.length];
    ColumnKernel.of(read("exp(x)", "ln(x)"), List.of(X))
        .evaluate(new double[][] {x}, out, x.length);
    for (int i = 0; i < x.length; i++) {
      double[] expected = {Math.exp(x[i]), Math.log(x[i])};
      for (int j = 0; j < 2; j++) {
        assertEquals(
            expected[j], out[j][i], Double.isFinite(expected[j]) ? 4 * Math.ulp(expected[j]) : 0);
      }
    }
  }

  @Test
  void splitsOneFormulaThatNoMethodCouldHold() {
    List<Expr> terms = new ArrayList<>();
    double expected = 0;
    for (int k = 1; k <= 4000; k++) {
      terms.add(div(sin(X), add(Y, num(k))));
      expected += Math.sin(1) / (0.5 + k);
    }
    double[] out = new double[1];
    compiled(List.of(add(terms)), List.of(X, Y)).evaluate(new double[] {1, 0.5}, out);
    assertEquals(expected, out[0], 1e-12);
  }

  @Test
  void aMagnitudeIgnoresCancellation() {
    Program program = new Program();
    program.output(program.reading(List.of(X, Y)).magnitude(read("y*(exp(x) - 1)").get(0)));
    double[] out = new double[1];
    program.kernel().evaluate(new double[] {0, -3}, out);
    assertEquals(6, out[0]);
  }
}
