package org.odekit.numeric.internal.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.compile.ColumnKernel;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.numeric.internal.ivp.Dynamics;
import org.odekit.numeric.internal.ivp.Tolerance;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * A smooth system and its readings, compiled for a sweep. Safe for many threads, each with a worker
 * of its own. A case's answers depend on that case alone.
 */
public final class BatchSolver {
  private static final int MOST_STATES = 100;
  private static final int LONGEST_IN_COLUMNS = 4000;
  private static final long STEPS_BEFORE_COLUMNS = 100_000;
  private static final double EXPLICIT_TOLERANCE = 1e-10;
  private static final double STIFF_TOLERANCE = 1e-9;

  final Layout layout;
  final List<Reading> readings;
  final Tolerance tolerance;
  final Kernel explicit;

  /** These read the slots: the rates, the readings' times, their values, and the added states. */
  final Kernel rates;

  final Kernel times;
  final Kernel values;
  final Kernel addedStarts;
  private final Program explicitProgram;
  private @Nullable ColumnKernel explicitColumns;
  private volatile @Nullable Optional<Kernel> stiff;

  private BatchSolver(Layout layout, Tolerance tolerance, List<Reading> readings) {
    this.layout = layout;
    this.tolerance = tolerance;
    this.readings = List.copyOf(readings);
    explicitProgram = ExplicitStep.write(writer(EXPLICIT_TOLERANCE));
    explicit = explicitProgram.kernel();
    rates = Kernel.of(layout.rates, layout.slots);
    times = Kernel.of(readings.stream().map(Reading::at).toList(), layout.slots);
    values = Kernel.of(layout.values, layout.slots);
    addedStarts = Kernel.of(layout.addedStarts, layout.slots);
  }

  /** Empty for a system with events, inputs or switches, or a large one. */
  public static Optional<BatchSolver> of(
      Dynamics dynamics, Tolerance tolerance, List<Reading> readings) {
    List<Expr> followed = new ArrayList<>(dynamics.rates());
    readings.stream()
        .filter(r -> r.kind() != Reading.Kind.VALUE)
        .forEach(r -> followed.add(r.of()));
    // The corner of abs is left to the error control: unlike min or max, it has no flat side to
    // hide in.
    Predicate<Expr> isSwitch =
        part ->
            part instanceof Call call
                && call.fn().isPiecewise()
                && !call.is(Fn.ABS)
                && !dynamics
                    .parameters()
                    .containsAll((call.is(Fn.IF) ? call.arg() : call).symbols());
    boolean switches = followed.stream().anyMatch(formula -> formula.any(isSwitch));
    if (switches
        || !dynamics.events().isEmpty()
        || !dynamics.inputs().isEmpty()
        || dynamics.states().size() > MOST_STATES) {
      return Optional.empty();
    }
    try {
      return Optional.of(new BatchSolver(new Layout(dynamics, readings), tolerance, readings));
    } catch (UndefinedException noDerivative) {
      return Optional.empty();
    }
  }

  public Worker worker() {
    return new Worker(
        this, explicitProgram.size() > LONGEST_IN_COLUMNS ? Long.MAX_VALUE : STEPS_BEFORE_COLUMNS);
  }

  /** The relative tolerance of the less exact method. */
  double accuracy() {
    return tolerance.relativeOr(STIFF_TOLERANCE);
  }

  private StepWriter writer(double usualTolerance) {
    return new StepWriter(
        layout, tolerance.relativeOr(usualTolerance), tolerance.absolute().isEmpty());
  }

  synchronized ColumnKernel explicitColumns() {
    if (explicitColumns == null) {
      explicitColumns = explicitProgram.columns();
    }
    return explicitColumns;
  }

  /** Written when a case first needs it. Threads that race write equal kernels. */
  Optional<Kernel> stiff() {
    Optional<Kernel> known = stiff;
    if (known == null) {
      known = Budget.free(() -> StiffStep.write(writer(STIFF_TOLERANCE)));
      stiff = known;
    }
    return known;
  }
}
