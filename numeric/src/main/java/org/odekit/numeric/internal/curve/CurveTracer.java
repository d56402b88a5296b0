package org.odekit.numeric.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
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
public final class CurveTracer {
  private static final double ROUNDING = 1e-14;

  /** A pulse narrower than this part of its distance from the start cannot be told from a jump. */
  private static final double NARROWEST_PULSE = 1e-12;

  private final Kernel value;
  private final Kernel magnitude;
  private final List<SwitchingSurface> surfaces = new ArrayList<>();

  /** Each surface's gap, followed by its magnitude. */
  private final Kernel gaps;

  private final PulseGuard pulses;

  /** The slots hold every symbol of the formula; the moving ones change between mesh points. */
  public CurveTracer(Expr formula, List<Sym> slots, Set<Sym> moving) {
    value = Kernel.of(List.of(formula), slots);
    Program sizing = new Program();
    sizing.output(sizing.reading(slots).magnitude(formula));
    magnitude = sizing.kernel();
    Program program = new Program();
    Translator translator = program.reading(slots);
    for (SwitchingSurface surface : SwitchingSurface.in(formula)) {
      if (surface.gap().any(moving::contains) && slots.containsAll(surface.gap().symbols())) {
        surfaces.add(surface);
        program.output(translator.value(surface.gap()));
        program.output(translator.magnitude(surface.gap()));
      }
    }
    gaps = program.kernel();
    pulses = new PulseGuard(List.of(formula), slots, moving);
  }

  /** The curve, given the slots' values at any point, a mesh and the path's relative accuracy. */
  public Curve along(DoubleFunction<double[]> path, double[] mesh, double accuracy) {
    double floor = 1e-30 * (mesh[mesh.length - 1] - mesh[0]);
    return new Curve(
        output(value, 1, 0, path),
        withStepRounding(output(magnitude, 1, 0, path), mesh, accuracy, accuracy),
        (from, to) ->
            to - from <= floor + NARROWEST_PULSE * (to - mesh[0]) + 64 * Math.ulp(to)
                    || pulses.areResolved(from, to, path)
                ? firstJump(from, to, path, mesh, accuracy)
                : from + (to - from) / 2,
        mesh,
        accuracy);
  }

  private double firstJump(
      double from, double to, DoubleFunction<double[]> path, double[] mesh, double accuracy) {
    double inset = Math.max(1e-12 * (to - from), 8 * Math.ulp(to));
    double[] ends = {from + inset, to - inset};
    for (int i = 0; i < surfaces.size(); i++) {
      SwitchingSurface surface = surfaces.get(i);
      int count = 2 * surfaces.size();
      DoubleUnaryOperator size =
          withStepRounding(output(gaps, count, 2 * i + 1, path), mesh, accuracy, ROUNDING);
      Curve gap = Curve.of(output(gaps, count, 2 * i, path), size, ends, ROUNDING);
      double region = surface.region(gap.value(ends[0]));
      OptionalDouble exit = gap.exit(surface.low(region), surface.high(region));
      if (exit.isPresent() && exit.getAsDouble() > ends[0] + inset) {
        return exit.getAsDouble();
      }
    }
    return Double.NaN;
  }

  /**
   * An integrator's step has rounding errors of its own size, even where it starts from zero.
   *
   * @param relative what the magnitude will be multiplied by to give an error
   */
  private static DoubleUnaryOperator withStepRounding(
      DoubleUnaryOperator magnitude, double[] mesh, double accuracy, double relative) {
    if (accuracy <= Curve.FORMULA_ACCURACY) {
      return magnitude;
    }
    return at -> {
      int found = Arrays.binarySearch(mesh, at);
      double end = mesh[Math.min(mesh.length - 1, found < 0 ? -found - 1 : found + 1)];
      double least = magnitude.applyAsDouble(Math.nextDown(end)) * ROUNDING / relative;
      return Math.max(magnitude.applyAsDouble(at), Double.isFinite(least) ? least : 0);
    };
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
