package org.odekit.numeric.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.numeric.internal.compile.Translator;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * A formula, prepared once, that gives its curve along any path of its symbols. The curve knows
 * where the formula's own jumps and narrow pulses are. Safe for many threads.
 */
public final class Tracer {
  private static final double ROUNDING = 1e-14;

  /** A pulse narrower than this part of its distance from the start cannot be told from a jump. */
  private static final double NARROWEST_PULSE = 1e-12;

  private final Kernel value;
  private final Kernel magnitude;
  private final List<Surface> surfaces = new ArrayList<>();

  /** Each surface's gap, followed by its magnitude. */
  private final Kernel gaps;

  private final Pulses pulses;

  /** The slots hold every symbol of the formula; the moving ones change between mesh points. */
  public Tracer(Expr formula, List<Sym> slots, Set<Sym> moving) {
    value = Kernel.of(List.of(formula), slots);
    Program sizing = new Program();
    sizing.output(sizing.reading(slots).magnitude(formula));
    magnitude = sizing.kernel();
    Program program = new Program();
    Translator translator = program.reading(slots);
    for (Surface surface : Surface.in(formula)) {
      if (surface.gap().any(moving::contains) && slots.containsAll(surface.gap().symbols())) {
        surfaces.add(surface);
        program.output(translator.value(surface.gap()));
        program.output(translator.magnitude(surface.gap()));
      }
    }
    gaps = program.kernel();
    pulses = new Pulses(List.of(formula), slots, moving);
  }

  /** The curve, given the slots' values at any point, a mesh and the path's relative accuracy. */
  public Curve along(DoubleFunction<double[]> path, double[] mesh, double accuracy) {
    double floor = 1e-30 * (mesh[mesh.length - 1] - mesh[0]);
    return new Curve(
        output(value, 1, 0, path),
        output(magnitude, 1, 0, path),
        (from, to) ->
            to - from <= floor + NARROWEST_PULSE * Math.abs(to)
                    || pulses.areResolved(from, to, path)
                ? firstJump(from, to, path)
                : from + (to - from) / 2,
        mesh,
        accuracy);
  }

  private double firstJump(double from, double to, DoubleFunction<double[]> path) {
    double inset = Math.max(1e-12 * (to - from), 8 * Math.ulp(to));
    double[] ends = {from + inset, to - inset};
    for (int i = 0; i < surfaces.size(); i++) {
      Surface surface = surfaces.get(i);
      int count = 2 * surfaces.size();
      DoubleUnaryOperator size = output(gaps, count, 2 * i + 1, path);
      Curve gap = Curve.of(output(gaps, count, 2 * i, path), size, ends, ROUNDING);
      double region = surface.region(gap.value(ends[0]));
      OptionalDouble exit = gap.exit(surface.low(region), surface.high(region));
      if (exit.isPresent() && exit.getAsDouble() > ends[0] + inset) {
        return exit.getAsDouble();
      }
    }
    return Double.NaN;
  }

  private static DoubleUnaryOperator output(
      Kernel kernel, int count, int index, DoubleFunction<double[]> path) {
    return at -> {
      double[] out = new double[count];
      kernel.evaluate(path.apply(at), out);
      return out[index];
    };
  }
}
