package org.odekit.scenarios.internal.chart;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.model.internal.catalog.Catalog;
import org.odekit.model.internal.catalog.Template;
import org.odekit.model.internal.solution.Samples;
import org.odekit.model.internal.solution.Solution;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** The part of a solution that is worth drawing. */
public final class Drawable {
  public static final int POINTS = 400;

  /** A curve is taken to run into a pole if it grows this much over the last share of the span. */
  private static final double RUNAWAY = 10;

  private static final double LAST_SHARE = 0.02;

  private Drawable() {}

  /**
   * A formula's samples, up to the {@link #end} and short of a pole, whose values would flatten all
   * the rest.
   */
  static Samples samples(Solved solved, Solution solution, Expr formula) {
    Samples all = solution.sample(formula, POINTS);
    double end = end(solved, solution);
    double near = solution.to() - LAST_SHARE * (solution.to() - solution.from());
    double[] t = all.times();
    double[] y = all.values();
    double usual =
        IntStream.range(0, t.length)
            .filter(i -> t[i] <= near)
            .mapToDouble(i -> Math.abs(y[i]))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    boolean pole =
        solution.ending().isPresent()
            && usual > 0
            && DoubleStream.of(y).anyMatch(value -> Math.abs(value) > RUNAWAY * usual);
    int count =
        IntStream.range(0, t.length)
            .filter(i -> t[i] > end || (pole && Math.abs(y[i]) > 2 * usual))
            .findFirst()
            .orElse(t.length);
    if (count == t.length || pole) {
      return new Samples(Arrays.copyOf(t, count), Arrays.copyOf(y, count));
    }
    Samples cut = new Samples(Arrays.copyOf(t, count + 1), Arrays.copyOf(y, count + 1));
    cut.times()[count] = end;
    cut.values()[count] = solution.at(formula, new double[] {end})[0];
    return cut;
  }

  /**
   * The end of what was solved, or where the model stops meaning anything, as a loan does once
   * paid.
   */
  static double end(Solved solved, Solution solution) {
    Optional<String> balance =
        solved.model().predefined().flatMap(Catalog::named).flatMap(Template::drawnUntilZero);
    Samples samples =
        balance
            .map(name -> solution.sample(Sym.real(name), POINTS))
            .orElse(new Samples(new double[0], new double[0]));
    double[] t = samples.times();
    double[] y = samples.values();
    return IntStream.range(1, t.length)
        .filter(i -> y[i - 1] > 0 && y[i] <= 0)
        .mapToDouble(i -> t[i - 1] + (t[i] - t[i - 1]) * y[i - 1] / (y[i - 1] - y[i]))
        .findFirst()
        .orElse(solution.to());
  }
}
