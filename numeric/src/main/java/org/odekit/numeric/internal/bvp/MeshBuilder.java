package org.odekit.numeric.internal.bvp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.numeric.internal.curve.CurveTracer;
import org.odekit.numeric.internal.curve.SwitchingSurface;
import org.odekit.numeric.internal.ivp.system.MeasuredInput;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Lays meshes that have a point at every condition, knot and jump, and that resolve every pulse.
 */
final class MeshBuilder {
  /** The narrowest interval, as a part of the whole range. */
  static final double NARROWEST = 1e-13;

  private static final double NARROWEST_PULSE = 1e-7;

  private final CompiledBoundaryProblem problem;
  private final double[] parameters;
  private final NavigableSet<Double> fixed = new TreeSet<>();
  private final List<SwitchingSurface> moving = new ArrayList<>();

  /** The range reaches as far as the span and the conditions do. */
  MeshBuilder(CompiledBoundaryProblem problem, double[] parameters, double from, double to) {
    this.problem = problem;
    this.parameters = parameters;
    Arrays.stream(problem.places(parameters)).forEach(fixed::add);
    addApart(fixed, from + 0.0);
    addApart(fixed, to + 0.0);
    for (MeasuredInput input : problem.dynamics.inputs()) {
      for (double knot = input.nextKnot(from()); knot < to(); knot = input.nextKnot(knot)) {
        addApart(fixed, knot);
      }
    }
    for (SwitchingSurface surface : problem.surfaces) {
      if (problem.holdsState(surface.gap())) {
        moving.add(surface);
      } else if (isProper()) {
        addCrossings(fixed, surface, MeshFunction.zero(new double[] {from(), to()}, problem.size));
      }
    }
  }

  double from() {
    return fixed.first();
  }

  double to() {
    return fixed.last();
  }

  boolean isProper() {
    return Double.isFinite(to() - from()) && to() > from();
  }

  /** Whether the rates jump at places that depend on the solution. */
  boolean followsSolution() {
    return !moving.isEmpty();
  }

  private static void addApart(NavigableSet<Double> points, double point) {
    double reach = NARROWEST * (points.last() - points.first());
    if (!(reach >= 0) || points.subSet(point - reach, true, point + reach, true).isEmpty()) {
      points.add(point);
    }
  }

  private void addCrossings(
      NavigableSet<Double> points, SwitchingSurface surface, MeshFunction profile) {
    Set<Sym> changing = new HashSet<>(problem.slots());
    problem.dynamics.parameters().forEach(changing::remove);
    Curve gap =
        new CurveTracer(surface.gap(), problem.slots(), changing)
            .along(x -> problem.slots(x, profile.state(x), parameters), profile.mesh, 1e-12);
    Arrays.stream(surface.crossings(gap)).forEach(point -> addApart(points, point));
  }

  /** About so many intervals, as even as may be. */
  double[] even(int intervals) {
    return spread(fixed, new double[] {from(), to()}, new double[] {intervals});
  }

  /** A mesh in which each of a profile's intervals is replaced by about so many. */
  double[] adapted(MeshFunction profile, double[] counts) {
    NavigableSet<Double> points = new TreeSet<>(fixed);
    moving.forEach(surface -> addCrossings(points, surface, profile));
    return spread(points, profile.mesh, counts);
  }

  static double[] halved(double[] mesh) {
    double[] finer = new double[2 * mesh.length - 1];
    Arrays.setAll(
        finer, i -> i % 2 == 0 ? mesh[i / 2] : mesh[i / 2] + (mesh[i / 2 + 1] - mesh[i / 2]) / 2);
    return finer;
  }

  /** Between each two of the points, shares the wanted count out evenly. */
  private double[] spread(NavigableSet<Double> points, double[] old, double[] counts) {
    double[] totals = new double[old.length];
    for (int i = 0; i < counts.length; i++) {
      totals[i + 1] = totals[i] + counts[i];
    }
    List<Double> mesh = new ArrayList<>(List.of(from()));
    for (double end : points.tailSet(from(), false)) {
      double first = interpolate(old, totals, mesh.get(mesh.size() - 1));
      double count = interpolate(old, totals, end) - first;
      int pieces = (int) Math.ceil(count - 1e-9);
      for (int k = 1; k < pieces; k++) {
        double point = interpolate(totals, old, first + count * k / pieces);
        if (point > mesh.get(mesh.size() - 1) && point < end) {
          extend(mesh, point);
        }
      }
      extend(mesh, end);
    }
    return mesh.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private void extend(List<Double> mesh, double end) {
    double start = mesh.get(mesh.size() - 1);
    double[] state = new double[problem.size];
    if (end - start > NARROWEST_PULSE * (to() - from())
        && mesh.size() < MeshRefinement.MOST_INTERVALS
        && !problem.pulses.areResolved(start, end, x -> problem.slots(x, state, parameters))) {
      extend(mesh, start + (end - start) / 2);
      extend(mesh, end);
    } else {
      mesh.add(end);
    }
  }

  private static double interpolate(double[] xs, double[] ys, double x) {
    int found = Arrays.binarySearch(xs, x);
    int i = Math.max(0, Math.min(xs.length - 2, found >= 0 ? found : -found - 2));
    return ys[i] + (ys[i + 1] - ys[i]) * (x - xs[i]) / (xs[i + 1] - xs[i]);
  }
}
