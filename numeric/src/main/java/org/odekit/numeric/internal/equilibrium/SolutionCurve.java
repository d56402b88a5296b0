package org.odekit.numeric.internal.equilibrium;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.odekit.numeric.internal.linear.Spectrum;

/**
 * The curve of roots of equations that have one unknown to spare, and the ways to find points on
 * it. Lengths are measured in the box's local scales.
 */
final class SolutionCurve {
  /** Two points of the curve this near are one. */
  static final double SAME_POINT = 1e-6;

  final SearchBox box;
  private final BalanceEquations equations;
  private final Function<double[], Optional<Spectrum>> spectra;

  SolutionCurve(
      BalanceEquations equations, SearchBox box, Function<double[], Optional<Spectrum>> spectra) {
    this.equations = equations;
    this.box = box;
    this.spectra = spectra;
  }

  double distance(double[] from, double[] to) {
    return SearchBox.distance(from, to, box.scalesAt(from));
  }

  /** The tangent there, scaled to length one. */
  double[] unitTangent(BranchPoint point, double[] scales) {
    double length = SearchBox.distance(new double[scales.length], point.tangent(), scales);
    return IntStream.range(0, scales.length)
        .mapToDouble(i -> point.tangent()[i] / scales[i] / length)
        .toArray();
  }

  /** The point so far along a tangent. */
  double[] ahead(BranchPoint from, double length) {
    double[] scales = box.scalesAt(from.at());
    double[] unit = unitTangent(from, scales);
    return IntStream.range(0, unit.length)
        .mapToDouble(i -> from.at()[i] + length * unit[i] * scales[i])
        .toArray();
  }

  /** A point with the tangent that the equations have there; empty unless they have just one. */
  Optional<BranchPoint> startingAt(double[] point) {
    ScaledMatrix.FlatDirection flat =
        new ScaledMatrix(equations.at(point).slopes(), box.scalesAt(point)).flattest();
    return flat.isOnly()
        ? Optional.of(new BranchPoint(point, flat.direction(), spectra.apply(point)))
        : Optional.empty();
  }

  /** The point of the curve that lies straight across a direction from a guess. */
  Optional<double[]> across(double[] guess, double[] direction, double[] scales) {
    return new GaussNewton(equations, scales).inPlane(guess, normal(direction, scales));
  }

  /** A point of the curve, with its tangent turned along a direction. */
  BranchPoint oriented(double[] point, double[] direction, double[] scales) {
    DMatrixRMaj slopes = equations.at(point).slopes();
    DMatrixRMaj last = new DMatrixRMaj(slopes.numRows + 1, 1);
    last.set(slopes.numRows, 1);
    double[] tangent =
        ScaledMatrix.bordered(slopes, normal(direction, scales), scales).solve(last).data;
    return new BranchPoint(point, tangent, spectra.apply(point));
  }

  private static double[] normal(double[] direction, double[] scales) {
    return IntStream.range(0, scales.length)
        .mapToDouble(i -> direction[i] / scales[i] / scales[i])
        .toArray();
  }

  /** The point at a part of the way between two neighbours; empty if the curve strays there. */
  Optional<BranchPoint> between(BranchPoint from, BranchPoint to, double part) {
    double[] scales = box.scalesAt(from.at());
    double[] chord = chord(from, to);
    double[] guess = SearchBox.between(from.at(), to.at(), part);
    return across(guess, chord, scales)
        .filter(
            point -> SearchBox.distance(guess, point, scales) < distance(from.at(), to.at()) / 4)
        .map(point -> oriented(point, chord, scales));
  }

  /** Whether the curve passes through a point between two neighbours. */
  boolean passes(BranchPoint from, BranchPoint to, double[] point) {
    double[] scales = box.scalesAt(from.at());
    double length = SearchBox.distance(from.at(), to.at(), scales);
    double near = SearchBox.distance(from.at(), point, scales);
    double far = SearchBox.distance(to.at(), point, scales);
    if (Math.min(near, far) < SAME_POINT || near + far > 1.05 * length) {
      return Math.min(near, far) < SAME_POINT;
    }
    double part = (near * near - far * far) / (2 * length * length) + 0.5;
    return across(SearchBox.between(from.at(), to.at(), part), chord(from, to), scales)
        .filter(own -> SearchBox.distance(own, point, scales) < SAME_POINT)
        .isPresent();
  }

  private static double[] chord(BranchPoint from, BranchPoint to) {
    return IntStream.range(0, from.at().length)
        .mapToDouble(i -> to.at()[i] - from.at()[i])
        .toArray();
  }
}
