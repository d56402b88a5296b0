package org.odekit.model.internal.batch;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.question.QuestionType;
import org.odekit.model.internal.question.formula.AnswerFormulas;
import org.odekit.model.internal.question.watch.ProbeWatcher;
import org.odekit.model.internal.question.watch.WatchPlan;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.numeric.internal.compile.ColumnKernel;
import org.odekit.numeric.internal.ivp.StartSolver;
import org.odekit.numeric.internal.ivp.events.EventSchedule;
import org.odekit.numeric.internal.ivp.loop.CompiledIntegrator;
import org.odekit.numeric.internal.ivp.loop.ErrorBounds;
import org.odekit.numeric.internal.ivp.loop.IntegrationLoop;
import org.odekit.numeric.internal.ivp.loop.LaneScheduler;
import org.odekit.numeric.internal.ivp.system.Ending;
import org.odekit.numeric.internal.ivp.system.SlotLayout;
import org.odekit.numeric.internal.ivp.system.Tolerance;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Sym;

/** Integrates each case once, with a watcher for each of some probes. */
final class IntegrationPass implements ProbePass {
  private final CompiledIntegrator integrator;
  private final List<Supplier<ProbeWatcher>> watchers;
  private final Optional<StartSolver> startSolver;
  private final boolean endless;
  private final boolean periodic;

  /** Gives each case's numbers: the watch plan's, and those that the fields below point to. */
  private final ColumnKernel setup;

  private final int numberCount;
  private final int start;

  /** For each probe, its first column, and the number that is 1 if its inputs exist. */
  private final int[] resultColumns;

  private final int[] givens;

  /** The slots to fill before a case begins, and the numbers that they take. */
  private final int[] slots;

  private final int[] sources;

  /** Past so many of those, the slots stand for earlier readings, which need not exist. */
  private final int ownSlots;

  private IntegrationPass(
      OpenProbes all,
      List<AnswerFormulas.OpenProbe> probes,
      WatchPlan plan,
      List<Supplier<ProbeWatcher>> watchers) {
    PreparedProblem prepared = all.function.prepared();
    FirstOrderSystem.Start initial = prepared.system().start().orElseThrow();
    this.watchers = watchers;
    startSolver = prepared.integration().consistentStart().solver();
    endless = probes.get(0).probe().isEndless();
    periodic = prepared.problem().hasPeriodicEvents();
    // A steady state is asked for to full accuracy, whatever tolerance the span has.
    Tolerance tolerance =
        all.exact
            ? PreparedProblem.FINEST
            : endless ? Tolerance.DEFAULT : prepared.integration().tolerance();
    integrator =
        CompiledIntegrator.of(
            plan.dynamics, plan.observables, ErrorBounds.forSweep(tolerance), true);

    start = plan.number(initial.at());
    resultColumns = probes.stream().mapToInt(all::firstColumn).toArray();
    givens =
        probes.stream().mapToInt(open -> plan.number(ifElse(open.given(), ONE, ZERO))).toArray();
    Map<Sym, Integer> filled = new LinkedHashMap<>();
    for (int i = 0; i < initial.state().size(); i++) {
      filled.put(plan.dynamics.states().get(i), plan.number(initial.state().get(i)));
    }
    plan.dynamics.parameters().forEach(parameter -> filled.put(parameter, plan.number(parameter)));
    ownSlots = filled.size();
    filled.putAll(plan.constants());
    slots = filled.keySet().stream().mapToInt(integrator.system()::slot).toArray();
    sources = filled.values().stream().mapToInt(number -> number).toArray();
    numberCount = plan.numbers().size();
    setup = all.kernel(plan.numbers());
  }

  /** Empty for a boundary value problem, and if a probe has no watcher. */
  static Optional<ProbePass> of(OpenProbes all, List<AnswerFormulas.OpenProbe> probes) {
    PreparedProblem prepared = all.function.prepared();
    if (prepared.system().start().isEmpty()) {
      return Optional.empty();
    }
    WatchPlan plan =
        new WatchPlan(prepared.system(), prepared.integration().dynamics(all.values), all.values);
    List<Supplier<ProbeWatcher>> watchers = new ArrayList<>();
    for (AnswerFormulas.OpenProbe open : probes) {
      plan.define(open.earlier());
      Budget.flatIfDefined(() -> QuestionType.of(open.probe()).watch(plan))
          .ifPresent(watchers::add);
    }
    return watchers.size() == probes.size()
        ? Optional.of(new IntegrationPass(all, probes, plan, watchers))
        : Optional.empty();
  }

  @Override
  public Worker worker() {
    return new Block();
  }

  /** The block of cases that one thread is working on. */
  private final class Block implements Worker {
    private final double[][] numbers = new double[numberCount][CaseFunction.BLOCK];
    private final LaneScheduler scheduler = new LaneScheduler(() -> new CaseLane(this));
    private double[][] columns = {};
    private boolean[] trusted = {};

    @Override
    public void fill(double[][] block, int count, boolean[] flags) {
      columns = block;
      trusted = flags;
      setup.evaluate(block, numbers, count);
      scheduler.run(count);
    }
  }

  private final class CaseLane implements LaneScheduler.Lane {
    private final Block block;
    private final ProbeWatcher[] own =
        watchers.stream().map(Supplier::get).toArray(ProbeWatcher[]::new);
    private final IntegrationLoop loop = new IntegrationLoop(integrator, List.of(own));
    private final double[] numbers = new double[numberCount];
    private int row;

    CaseLane(Block block) {
      this.block = block;
    }

    @Override
    public IntegrationLoop loop() {
      return loop;
    }

    @Override
    public boolean begin(int index) {
      row = index;
      if (!block.trusted[row]) {
        return false;
      }
      for (int k = 0; k < numbers.length; k++) {
        numbers[k] = block.numbers[k][row];
      }
      double from = numbers[WatchPlan.FROM];
      double to = numbers[WatchPlan.TO];
      boolean possible = numbers[start] == from && to > from;
      for (int k = 0; k < slots.length; k++) {
        boolean finite = Double.isFinite(numbers[sources[k]]);
        loop.field.slots[slots[k]] = finite ? numbers[sources[k]] : 1;
        possible &= finite || (k >= ownSlots && !allGiven());
      }
      if (possible && startSolver.isPresent()) {
        int parameters = loop.field.layout.parameters;
        possible =
            startSolver
                .get()
                .complete(from, loop.field.slots, SlotLayout.STATES, parameters, false)
                .isConsistent();
      }
      double last = from;
      for (int w = 0; w < own.length; w++) {
        double needed = own[w].reset(numbers, numbers[givens[w]] == 1);
        possible &= Double.isFinite(needed);
        last = needed > last ? needed : last;
      }
      // Periodic events end with the span, so nothing is known of what comes after it.
      block.trusted[row] = possible && !(periodic && last > to + EventSchedule.slack(to));
      if (block.trusted[row]) {
        double end = endless ? Double.POSITIVE_INFINITY : periodic || to > last ? to : last;
        loop.begin(from, end, (last > from ? last : to) - from);
      }
      return block.trusted[row];
    }

    private boolean allGiven() {
      for (int given : givens) {
        if (numbers[given] != 1) {
          return false;
        }
      }
      return true;
    }

    @Override
    public void collect() {
      Ending ending = loop.ending();
      boolean sure =
          ending == null
              || ending.kind() == Ending.Kind.STOPPED
              || ending.kind() == Ending.Kind.PILE_UP;
      for (int w = 0; w < own.length; w++) {
        sure &= own[w].result() != ProbeWatcher.DOUBT;
        ProbePass.store(block.columns, resultColumns[w], row, own[w].result());
      }
      block.trusted[row] = sure;
    }
  }
}
