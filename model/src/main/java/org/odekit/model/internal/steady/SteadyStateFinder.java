package org.odekit.model.internal.steady;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Solution;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.numeric.internal.equilibrium.BranchDiagram;
import org.odekit.numeric.internal.equilibrium.RootCensus;
import org.odekit.numeric.internal.equilibrium.SearchBox;
import org.odekit.numeric.internal.linear.Spectrum;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Sym;

/** Finds a model's steady states for one set of values, and follows them along a parameter. */
public final class SteadyStateFinder {
  private static final int SAMPLES = 9;

  private final FirstOrderSystem model;
  private final Solution solution;
  private final List<SteadyRange> within;
  private final List<Sym> states;
  private final RestEquations rest;
  private final SearchBox box;
  private final List<Sym> names;

  /** The solution gives the values, some starts for Newton's method, and the unknowns' sizes. */
  public SteadyStateFinder(FirstOrderSystem model, Solution solution, List<SteadyRange> within) {
    this.model = model;
    this.solution = solution;
    this.within = within;
    states = RestEquations.resting(model, solution.values(), within);
    rest = new RestEquations(model, solution.values(), states, within, Optional.empty());
    box = rest.box(name -> states.contains(name) ? usualSize(name) : Double.POSITIVE_INFINITY);
    Problem problem = model.problem();
    names =
        Stream.of(
                within.stream().map(SteadyRange::name),
                problem.unknowns().stream().map(Problem.Unknown::symbol),
                problem.definitions().stream().map(Problem.Definition::symbol))
            .flatMap(some -> some)
            .distinct()
            .filter(
                name ->
                    Budget.ifDefined(() -> rest.formula(name))
                        .filter(f -> rest.unknowns.containsAll(f.symbols()))
                        .isPresent())
            .toList();
  }

  public SteadyStates find(Optional<SteadyRange> over) {
    Progress.begin("finding the steady states");
    List<double[]> hints = List.of(stateAt(solution.from()), stateAt(solution.to()));
    RootCensus.Roots roots = RootCensus.of(rest.equations, box, hints);
    UnaryOperator<double[]> reader = rest.reader(names);
    return new SteadyStates(
        names,
        roots.isolated().stream()
            .map(root -> judged(root, reader.apply(root)))
            .sorted(Comparator.comparing(SteadyState::values, SteadyStateFinder::compare))
            .toList(),
        roots.isProved(),
        roots.continuum().map(reader),
        roots.jump().map(reader),
        rest.totals,
        model.states().stream().filter(state -> !states.contains(state)).toList(),
        over.map(range -> followed(range, roots.isolated())));
  }

  /** Values that differ only by rounding are tied, and the next name decides. */
  private static int compare(double[] one, double[] other) {
    DoubleUnaryOperator rounded = value -> (float) value + 0.0;
    int rough =
        Arrays.compare(
            Arrays.stream(one).map(rounded).toArray(), Arrays.stream(other).map(rounded).toArray());
    return rough != 0 ? rough : Arrays.compare(one, other);
  }

  private SteadyState judged(double[] root, double[] values) {
    Lineariser lineariser = rest.lineariser;
    double[] scales = box.scalesAt(root);
    Optional<Spectrum> own =
        lineariser.isSmoothAt(root, scales) ? lineariser.spectrumAt(root) : Optional.empty();
    List<Spectrum> sides =
        own.map(List::of)
            .orElseGet(
                () ->
                    lineariser.beside(root, scales).stream()
                        .flatMap(side -> lineariser.spectrumAt(side).stream())
                        .toList());
    return new SteadyState(
        values, own.map(Spectrum::values).orElse(List.of()), SteadyState.Stability.of(sides));
  }

  private SteadyStates.Branches followed(SteadyRange over, List<double[]> roots) {
    Progress.begin("following the steady states along " + over.name());
    RestEquations family =
        new RestEquations(model, solution.values(), states, within, Optional.of(over));
    double own = solution.values().get(over.name());
    SearchBox wider =
        family.box(
            name ->
                name.equals(over.name())
                    ? own != 0 ? Math.abs(own) : Double.POSITIVE_INFINITY
                    : sizeAmong(roots, rest.unknowns.indexOf(name)));
    List<double[]> known =
        roots.stream()
            .map(root -> DoubleStream.concat(Arrays.stream(root), DoubleStream.of(own)).toArray())
            .toList();
    return new SteadyStates.Branches(
        BranchDiagram.of(family.equations, wider, known, family.lineariser::spectrumAt),
        family.reader(names));
  }

  /** Within a range the smallest value matters, lest it pass for zero; with none, the largest. */
  private double sizeAmong(List<double[]> roots, int i) {
    DoubleStream sizes =
        roots.stream().mapToDouble(root -> Math.abs(root[i])).filter(size -> size > 0);
    return box.isBounded(i)
        ? sizes.min().orElse(box.sizes()[i])
        : sizes.reduce(box.sizes()[i], Math::max);
  }

  /** The end of its range stands for a definition, which Newton's first step puts right. */
  private double[] stateAt(double time) {
    return IntStream.range(0, box.size())
        .mapToDouble(
            i ->
                i < states.size()
                    ? solution.sketch(rest.unknowns.get(i)).value(time)
                    : box.sides().get(i).low())
        .toArray();
  }

  /** The median size along the solution, which a blow-up does not spoil, or the first if larger. */
  private double usualSize(Sym state) {
    Curve curve = solution.sketch(state);
    double[] sizes =
        IntStream.range(0, SAMPLES)
            .mapToDouble(
                k ->
                    Math.abs(curve.value(curve.from() + (curve.to() - curve.from()) * k / SAMPLES)))
            .toArray();
    double first = sizes[0];
    Arrays.sort(sizes);
    double size = Math.max(first, sizes[SAMPLES / 2]);
    double unit = model.problem().unit(Sym.real(state.stem())).scale();
    return size > 1e-9 * unit && size < 1e15 * unit ? size : unit;
  }
}
