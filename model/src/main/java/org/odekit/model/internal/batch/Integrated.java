package org.odekit.model.internal.batch;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.odekit.model.internal.answer.Shortcut;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.numerical.Integration;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Relations;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.Prepared;
import org.odekit.numeric.internal.batch.BatchSolver;
import org.odekit.numeric.internal.batch.Reading;
import org.odekit.numeric.internal.batch.Worker;
import org.odekit.numeric.internal.compile.ColumnKernel;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/** The probes that have no formula, read for each case by an integrator that allocates nothing. */
final class Integrated {

  private static final Sym SOLVED = Sym.real("#solved");

  private final BatchSolver solver;
  private final List<Reading> readings;
  private final Map<Sym, Expr> results;
  private final Expr guard;

  /** From the varying parameters to the start, the state there and all the parameters. */
  private final ColumnKernel setup;

  private final int states;
  private final int parameters;

  private Integrated(
      BatchSolver solver, Requests requests, ColumnKernel setup, int states, int parameters) {
    this.solver = solver;
    this.readings = requests.readings;
    this.results = requests.results;
    this.guard = Relations.all(requests.guards);
    this.setup = setup;
    this.states = states;
    this.parameters = parameters;
  }

  /**
   * Empty if the problem or a probe is beyond the batch integrators.
   *
   * @param exact whether there is a closed form, whose ten digits hold whatever the user's
   *     tolerances
   */
  static Optional<Integrated> of(
      Prepared prepared, List<Probe> probes, Values values, List<Sym> varying, boolean exact) {
    Problem problem = prepared.problem();
    Integration integration = prepared.integration();
    FirstOrderSystem system = prepared.system();
    Optional<FirstOrderSystem.Start> start = system.start();
    if (start.isEmpty() || !problem.events().isEmpty()) {
      return Optional.empty();
    }
    Requests requests = new Requests(system, start.get());
    if (!probes.stream().allMatch(requests::add)
        || !integration.movingBounds().stream().allMatch(requests::keep)) {
      return Optional.empty();
    }
    List<Expr> given = new ArrayList<>(List.of(problem.from()));
    given.addAll(start.get().state());
    given.addAll(integration.parameters());
    given.replaceAll(
        f ->
            Symbols.replace(
                values.inTermsOf(varying, f), s -> varying.contains(s) ? s : values.exact(s)));
    return BatchSolver.of(
            integration.dynamics(system.slopes(), List.of()),
            exact ? Prepared.FINEST : integration.tolerance(),
            requests.readings)
        .map(
            solver ->
                new Integrated(
                    solver,
                    requests,
                    ColumnKernel.of(given, varying),
                    system.states().size(),
                    integration.parameters().size()));
  }

  /** What the probes' results stand for, in the {@link #columns}. */
  Map<Sym, Expr> results() {
    return results;
  }

  /** What a case must meet for the readings to be the probes' results. */
  Expr guard() {
    return guard;
  }

  /** Each reading, then whether each was found, then whether the case was solved. */
  List<Sym> columns() {
    return IntStream.rangeClosed(0, 2 * readings.size())
        .mapToObj(
            i ->
                i < readings.size()
                    ? value(i)
                    : i < 2 * readings.size() ? found(i - readings.size()) : SOLVED)
        .toList();
  }

  private static Sym value(int reading) {
    return Sym.real("#reading" + reading);
  }

  private static Sym found(int reading) {
    return Sym.real("#found" + reading);
  }

  /** The buffers of one thread. */
  final class Reader {
    private final Worker worker = solver.worker();
    private final double[][] given = new double[1 + states + parameters][Cases.BLOCK];
    private final double[][] starts = Arrays.copyOfRange(given, 1, 1 + states);
    private final double[][] constants = Arrays.copyOfRange(given, 1 + states, given.length);
    private final double[][] read = new double[readings.size()][];
    private final boolean[] solved = new boolean[Cases.BLOCK];

    /**
     * Fills the {@link #columns}, which follow the varying parameters, for the cases still wanted.
     */
    void read(double[][] columns, int count, boolean[] wanted) {
      setup.evaluate(columns, given, count);
      int first = columns.length - 2 * read.length - 1;
      System.arraycopy(columns, first, read, 0, read.length);
      System.arraycopy(wanted, 0, solved, 0, count);
      for (double[] column : given) {
        for (int i = 0; i < count; i++) {
          solved[i] &= Double.isFinite(column[i]);
        }
      }
      worker.solve(count, given[0], starts, constants, read, solved);
      for (int i = 0; i < count; i++) {
        for (int k = 0; k < read.length; k++) {
          boolean absent =
              Double.isNaN(read[k][i]) && readings.get(k).kind() == Reading.Kind.FIRST_ZERO;
          columns[first + read.length + k][i] = absent ? -1 : 1;
        }
        columns[columns.length - 1][i] = solved[i] ? 1 : -1;
      }
    }
  }

  /** Puts probes in the integrator's terms. */
  private static final class Requests {
    private final FirstOrderSystem system;
    private final Problem problem;
    private final Map<Sym, Expr> atStart = new HashMap<>();
    private final List<Reading> readings = new ArrayList<>();
    private final Map<Sym, Expr> results = new HashMap<>();
    private final List<Expr> guards = new ArrayList<>();

    Requests(FirstOrderSystem system, FirstOrderSystem.Start start) {
      this.system = system;
      this.problem = system.problem();
      atStart.put(problem.variable(), start.at());
      for (int i = 0; i < start.state().size(); i++) {
        atStart.put(system.states().get(i), start.state().get(i));
      }
      guards.addAll(List.of(call(Fn.GT, SOLVED, ZERO), call(Fn.EQ, start.at(), problem.from())));
    }

    boolean add(Probe probe) {
      Expr result;
      if (probe instanceof Probe.ValueAt value && !isInfinite(value.at())) {
        result = read(Reading.Kind.VALUE, value.of(), value.at());
      } else if (probe instanceof Probe.Extreme extreme) {
        result = read(kind(extreme), extreme.of(), problem.to());
      } else if (probe instanceof Probe.When when
          && when.condition() instanceof Call relation
          && relation.fn().isRelation()) {
        guards.add(call(Fn.NOT, system.reduce(relation)).substitute(atStart));
        results.put(Shortcut.found(probe), found(readings.size()));
        result = read(Reading.Kind.FIRST_ZERO, Relations.gap(relation), problem.to());
      } else if (probe instanceof Probe.Integral integral) {
        Probe.Range range = integral.range().orElse(new Probe.Range(problem.from(), problem.to()));
        if (isInfinite(range.high()) || isInfinite(range.low())) {
          return false;
        }
        Expr before =
            range.low().equals(problem.from())
                ? ZERO
                : read(Reading.Kind.INTEGRAL, integral.of(), range.low());
        Expr area = sub(read(Reading.Kind.INTEGRAL, integral.of(), range.high()), before);
        result = integral.mean() ? div(area, sub(range.high(), range.low())) : area;
      } else {
        return false;
      }
      results.put(probe.result(), result);
      return true;
    }

    /** Hands back the cases that reach a bound, since the integrator would go on past it. */
    boolean keep(Problem.Bound bound) {
      if (!(bound.relation() instanceof Call relation && relation.fn().isRelation())) {
        return false;
      }
      guards.add(system.reduce(relation).substitute(atStart));
      guards.add(call(Fn.LT, found(readings.size()), ZERO));
      read(Reading.Kind.FIRST_ZERO, Relations.gap(relation), problem.to());
      return true;
    }

    private static Reading.Kind kind(Probe.Extreme extreme) {
      if (extreme.location()) {
        return extreme.maximum() ? Reading.Kind.ARGMAX : Reading.Kind.ARGMIN;
      }
      return extreme.maximum() ? Reading.Kind.MAXIMUM : Reading.Kind.MINIMUM;
    }

    private Expr read(Reading.Kind kind, Expr of, Expr at) {
      readings.add(new Reading(kind, system.reduce(of), at));
      return value(readings.size() - 1);
    }
  }
}
