package org.odekit.model.internal.exact;

import static org.odekit.symbolic.internal.expr.Exprs.INF;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.numerical.NumericalSolution;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Account;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.Solution.Firing;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solution.Wording;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.numeric.internal.ivp.Segment;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.Estimate;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/** A closed form, in one piece or several, that has passed its numerical check. */
final class ExactSolution implements Solution {
  /** The formulas of more states cost far more at each point than the run that checked them. */
  private static final int MOST_STATES_SCANNED = 4;

  /**
   * Past this many jumps and pulses of a formula's own, the fitting of its curve must find them.
   */
  private static final int MOST_MESH_POINTS = 200_000;

  private static final int LARGEST_SCANNED = 1000;

  private final ClosedForms owner;
  private final Problem problem;
  private final List<Piece> pieces;
  private final Check check;
  private final NumericalSolution first;
  private final double to;
  private final double[] starts;
  private final double[] runStarts;

  ExactSolution(ClosedForms owner, List<Piece> pieces, Check check, double to) {
    this.owner = owner;
    this.problem = owner.system().problem();
    this.pieces = List.copyOf(pieces);
    this.check = check;
    this.first = check.runs().get(0);
    this.to = to;
    this.starts = pieces.stream().mapToDouble(piece -> piece.start().value()).toArray();
    this.runStarts = Arrays.stream(starts).map(this::nearestRestart).toArray();
  }

  @Override
  public Account account() {
    Presentation presentation = new Presentation(pieces, values());
    return new Account(
        presentation.method(),
        Optional.empty(),
        presentation.formulas(),
        presentation.conditions(),
        presentation.derivation(),
        Optional.of(new Account.Work(first.account().method(), steps())),
        OptionalDouble.of(check.difference()));
  }

  @Override
  public Values values() {
    return first.values();
  }

  @Override
  public double from() {
    return first.from();
  }

  @Override
  public double to() {
    return to;
  }

  @Override
  public Optional<String> ending() {
    return check.last().ending();
  }

  @Override
  public boolean stopsAsAsked() {
    return check.last().stopsAsAsked();
  }

  @Override
  public List<Firing> firings() {
    return first.firings().stream()
        .map(f -> new Firing(f.event(), nearestStart(f.time())))
        .toList();
  }

  @Override
  public Optional<String> beginning() {
    return first.beginning();
  }

  @Override
  public long steps() {
    return check.runs().stream().mapToLong(Solution::steps).sum();
  }

  /** The integration that the formula was checked against, unless that had to be started again. */
  @Override
  public Curve sketch(Expr formula) {
    return check.runs().size() == 1 && first.to() == to
        ? first.sketch(formula)
        : curve(formula, values());
  }

  @Override
  public Curve curve(Expr formula, Values constants) {
    DoubleFunction<Evaluated> pieceAt = evaluated(formula, constants);
    Map<NumericalSolution, Curve> curves = new HashMap<>();
    Function<ToDoubleBiFunction<Curve, Double>, DoubleUnaryOperator> fromRun =
        read ->
            time -> {
              NumericalSolution run = check.runAt(time);
              return read.applyAsDouble(
                  curves.computeIfAbsent(run, r -> r.curve(formula, constants)),
                  Math.max(run.from(), Math.min(run.to(), withinPiece(time))));
            };
    DoubleUnaryOperator numerical = fromRun.apply(Curve::value);
    DoubleUnaryOperator terms = fromRun.apply(Curve::magnitude);
    double[] mesh = mesh(formula, constants);
    return isCostly()
        ? Curve.of(numerical, terms, mesh, Scan.NUMERICAL)
        : new Scan(time -> pieceAt.apply(time).estimate(time), numerical, terms, from(), mesh)
            .curve();
  }

  /** Whether the formulas are too slow to be read at the thousands of points of a search. */
  private boolean isCostly() {
    return check.runs().size() == 1
        && pieces.stream()
            .flatMap(piece -> piece.form().formulas().stream())
            .anyMatch(f -> f.right().size() > LARGEST_SCANNED || f.right().has(Fn.ROOTSUM));
  }

  @Override
  public Optional<DoubleUnaryOperator> precisely(Expr formula, Values constants) {
    DoubleFunction<Evaluated> pieceAt = evaluated(formula, constants);
    return Optional.of(
        time -> {
          if (time < from() || time > to) {
            return Double.NaN;
          }
          double value = pieceAt.apply(time).value(time);
          return Double.isNaN(value) && isOutOfReach(pieceAt.apply(time), time)
              ? check.runAt(time).curve(formula, constants).value(time)
              : value;
        });
  }

  /** Whether a value that could not be computed does exist, unlike that of 1/y where y is 0. */
  private boolean isOutOfReach(Evaluated formula, double time) {
    Estimate rough = formula.estimate(time);
    return Double.isFinite(rough.error() + rough.real())
        || ((time < to || ending().isEmpty())
            && Arrays.stream(Check.stateAt(pieces.get(indexAt(time)), time, values()))
                .anyMatch(Double::isNaN));
  }

  private DoubleFunction<Evaluated> evaluated(Expr formula, Values constants) {
    Map<Integer, Evaluated> made = new HashMap<>();
    return time ->
        made.computeIfAbsent(indexAt(time), i -> pieces.get(i).evaluated(formula, constants));
  }

  @Override
  public Optional<Expr> formula(Expr formula, Values constants, double from, double to) {
    Piece piece = pieces.get(indexAt(from));
    boolean holds =
        from >= from() && to <= to() ? indexAt(from) == indexAt(to) : holdsBetween(from, to);
    return holds && piece.symbolic()
        ? Budget.flatIfDefined(() -> piece.along(formula, constants))
        : Optional.empty();
  }

  @Override
  public Reading limit(Expr formula, Values constants) {
    Piece piece = pieces.get(pieces.size() - 1);
    Optional<Reading> symbolic =
        Budget.flatIfDefined(() -> piece.along(formula, constants))
            .flatMap(f -> owner.limit(f, Wording.name(problem, formula), constants))
            .map(limit -> piece.symbolic() ? limit : limit.withoutFormula());
    if (symbolic.isPresent() && holdsBetween(from(), Double.POSITIVE_INFINITY)) {
      return symbolic.get();
    }
    if (ending().isPresent()) {
      return Reading.none(ending().get());
    }
    // The formula may stop holding past the span, so the integrator must arrive at the same value.
    Optional<Reading> settled =
        check.runs().size() > 1 ? Optional.empty() : first.settling(formula, constants);
    if (settled.isEmpty()) {
      return symbolic.orElseGet(
          () ->
              Reading.none(
                  "it cannot be told whether " + Wording.name(problem, formula) + " settles"));
    }
    double value = settled.get().value();
    double size =
        Math.abs(value) + 1e-3 * Math.abs(first.curve(formula, constants).value(first.to()));
    return symbolic
        .or(() -> equilibrium(piece, formula, constants, value))
        .filter(limit -> Math.abs(limit.value() - value) <= 1e-5 * size)
        .orElse(settled.get());
  }

  @Override
  public Reading integralToInfinity(Expr formula, Values constants, double since) {
    return ending()
        .or(
            () ->
                Optional.of("the solution is unstable, so its integral cannot be followed")
                    .filter(why -> check.runs().size() > 1))
        .map(Reading::none)
        .orElseGet(() -> first.integralToInfinity(formula, constants, since));
  }

  /** One unknown that settles does so at a zero of its slope. */
  private Optional<Reading> equilibrium(Piece piece, Expr formula, Values constants, double near) {
    FirstOrderSystem system = owner.system();
    Expr slope = piece.signed(system.slopes().get(0), constants);
    return system.states().equals(List.of(formula)) && slope.freeOf(problem.variable())
        ? owner.formulas().rootNear(slope, (Sym) formula, near, 1e-5 * Math.abs(near), constants)
        : Optional.empty();
  }

  private boolean holdsBetween(double from, double to) {
    if (pieces.size() > 1 || !owner.isSmooth()) {
      return false;
    }
    Expr low = Values.decimal(Math.min(from, from()));
    Expr high = Double.isInfinite(to) ? INF : Values.decimal(Math.max(to, from()));
    return owner
        .validity(pieces.get(0).form(), values(), low, high)
        .filter(values()::satisfy)
        .isPresent();
  }

  /** The runs' steps, with the changes at their exact times. */
  private double[] mesh(Expr formula, Values constants) {
    boolean hasOwnFeatures =
        formula.any(node -> node instanceof Call && owner.system().varies(node));
    NavigableSet<Double> times = new TreeSet<>();
    for (NumericalSolution run : check.runs()) {
      times.tailSet(run.from()).clear();
      for (double time :
          hasOwnFeatures
              ? run.curve(formula, constants).roughMesh(MOST_MESH_POINTS)
              : run.run().mesh()) {
        if (time < to
            && Math.abs(time - nearestStart(time)) > 1e-9 * (time - from()) + 16 * Math.ulp(time)) {
          times.add(time);
        }
      }
    }
    Arrays.stream(starts).filter(time -> time < to).forEach(times::add);
    times.add(from());
    return DoubleStream.concat(times.stream().mapToDouble(t -> t), DoubleStream.of(to)).toArray();
  }

  /** The run places each change a little differently, and must be read on the same side of it. */
  private double withinPiece(double time) {
    int index = indexAt(time);
    double before = index + 1 < starts.length ? Math.nextDown(runStarts[index + 1]) : time;
    return Math.max(
        index == 0 ? Double.NEGATIVE_INFINITY : runStarts[index], Math.min(before, time));
  }

  private double nearestRestart(double time) {
    double reach = 1e-6 * (time - first.from()) + 64 * Math.ulp(time);
    return first.run().segments().stream()
        .map(Segment::from)
        .filter(restart -> Math.abs(restart - time) <= reach)
        .min(Comparator.comparingDouble(restart -> Math.abs(restart - time)))
        .orElse(time);
  }

  private int indexAt(double time) {
    int index = starts.length - 1;
    while (index > 0 && starts[index] > time) {
      index--;
    }
    return index;
  }

  private double nearestStart(double time) {
    int index = indexAt(time);
    boolean next = index + 1 < starts.length && starts[index + 1] - time < time - starts[index];
    return starts[next ? index + 1 : index];
  }
}
