package org.odekit.numeric.internal.equilibrium;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.ivp.system.Jacobian;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Interval;

/**
 * Cuts a box into parts until interval arithmetic shows of each that it holds no root, or just one
 * that is known. Parts are taken widest first, so those left when the work runs out cover the roots
 * evenly.
 */
final class BranchAndPrune {
  /** A part this narrow, beside its unknowns' sizes, lies on a multiple root or a jump. */
  private static final double NARROWEST = 1e-11;

  private final SearchBox box;
  private final int[] kept;
  private final double[] scales;
  private final List<Interval> targets = new ArrayList<>();
  private final IntervalProgram constraints;
  private final Optional<KrawczykTest> krawczyk;
  private final Kernel lift;
  private final Deque<Interval[]> waiting = new ArrayDeque<>();
  private final List<Interval[]> narrowest = new ArrayList<>();

  BranchAndPrune(BalanceEquations equations, SearchBox box) {
    this.box = box;
    LinearElimination reduced = new LinearElimination(equations, box);
    kept = reduced.kept();
    scales = Arrays.stream(kept).mapToDouble(box::extent).toArray();
    List<Sym> unknowns = Arrays.stream(kept).mapToObj(equations.unknowns::get).toList();
    List<Expr> formulas = new ArrayList<>(reduced.residuals());
    formulas.forEach(residual -> targets.add(KrawczykTest.point(0)));
    formulas.addAll(reduced.formulas());
    IntStream.range(0, box.size()).forEach(i -> targets.add(box.padded(i)));
    constraints = new IntervalProgram(formulas, unknowns);
    krawczyk =
        Jacobian.of(reduced.residuals(), unknowns)
            .map(jacobian -> new KrawczykTest(reduced.residuals(), unknowns, jacobian));
    lift = Kernel.of(reduced.formulas(), unknowns);
    waiting.add(Arrays.stream(kept).mapToObj(box::padded).toArray(Interval[]::new));
  }

  /**
   * Works through at most so many parts, and so many operations.
   *
   * @param refine gives the root that a point leads to, and takes note of it
   */
  void run(int mostParts, long operations, Function<double[], Optional<double[]>> refine) {
    long cost = 4L * constraints.size() + krawczyk.map(test -> test.cost(kept.length)).orElse(0L);
    long parts = Math.max(1, Math.min(mostParts, operations / cost));
    for (long done = 0; done < parts && !waiting.isEmpty(); done++) {
      Progress.reached((double) done / parts);
      Interval[] part = waiting.poll();
      double before = widest(part);
      boolean wasNarrow = isNarrow(part);
      if (constraints.narrow(part, targets) && !isSettled(part, refine)) {
        if (widest(part) < before / 2 && !wasNarrow) {
          waiting.add(part);
        } else if (isNarrow(part)) {
          narrowest.add(part);
        } else {
          split(part);
        }
      }
    }
  }

  /** Whether every part has been settled. */
  boolean isComplete() {
    return waiting.isEmpty() && narrowest.isEmpty();
  }

  /** The centres of the parts that were too narrow to cut, in all the unknowns. */
  List<double[]> undecided() {
    return narrowest.stream().map(part -> lifted(centre(part))).toList();
  }

  /** The same of the parts for which no work was left. */
  List<double[]> unvisited() {
    return waiting.stream().map(part -> lifted(centre(part))).toList();
  }

  private boolean isSettled(Interval[] part, Function<double[], Optional<double[]>> refine) {
    KrawczykTest.Operator operator = krawczyk.flatMap(test -> test.on(part, scales)).orElse(null);
    if (operator == null) {
      return false;
    }
    if (!operator.narrow(part, centre(part))) {
      return true;
    }
    // The one root may lie on a cut or just beyond it, so the test is repeated with it inside.
    return operator.contracts()
        && refine
            .apply(lifted(centre(part)))
            .map(root -> including(part, root))
            .flatMap(wider -> krawczyk.orElseThrow().on(wider, scales))
            .filter(KrawczykTest.Operator::contracts)
            .isPresent();
  }

  private Interval[] including(Interval[] part, double[] root) {
    Interval[] wider = new Interval[part.length];
    Arrays.setAll(wider, k -> part[k].hull(KrawczykTest.point(root[kept[k]])));
    return wider;
  }

  private void split(Interval[] part) {
    int side = 0;
    for (int k = 1; k < part.length; k++) {
      side = width(part, k) > width(part, side) ? k : side;
    }
    double cut = centre(part)[side];
    for (Interval half :
        List.of(new Interval(part[side].low(), cut), new Interval(cut, part[side].high()))) {
      Interval[] next = part.clone();
      next[side] = half;
      waiting.add(next);
    }
  }

  private boolean isNarrow(Interval[] part) {
    return IntStream.range(0, part.length)
        .allMatch(
            k ->
                width(part, k) * scales[k]
                    < NARROWEST * Math.min(scales[k], box.scale(kept[k]) + part[k].abs().low()));
  }

  private double widest(Interval[] part) {
    return IntStream.range(0, part.length).mapToDouble(k -> width(part, k)).max().orElseThrow();
  }

  /** As a part of its side. An endless side is measured by the arctangent. */
  private double width(Interval[] part, int k) {
    return box.isBounded(kept[k])
        ? part[k].width() / scales[k]
        : (Math.atan(part[k].high() / scales[k]) - Math.atan(part[k].low() / scales[k])) / Math.PI;
  }

  private double[] centre(Interval[] part) {
    double[] centre = new double[part.length];
    for (int k = 0; k < part.length; k++) {
      double low = part[k].low();
      double high = part[k].high();
      double middle =
          box.isBounded(kept[k])
              ? low / 2 + high / 2
              : scales[k]
                  * Math.tan((Math.atan(low / scales[k]) + Math.atan(high / scales[k])) / 2);
      centre[k] = Math.max(low, Math.min(high, middle));
    }
    return centre;
  }

  private double[] lifted(double[] point) {
    double[] whole = new double[box.size()];
    lift.evaluate(point, whole);
    return whole;
  }
}
