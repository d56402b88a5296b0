package org.odekit.numeric.internal.ivp.step;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.compile.LazyKernel;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.numeric.internal.ivp.system.Jacobian;
import org.odekit.numeric.internal.ivp.system.Regime;
import org.odekit.numeric.internal.ivp.system.VectorField;
import org.odekit.symbolic.internal.budget.Budget;

/** The code that steps a system in one {@link Regime}. Safe for many threads. */
public final class RegimeSteps {
  /** Beyond about this size of its formulas, a system's unrolled step is slower than loops. */
  private static final int LARGEST_UNROLLED = 6000;

  public final Regime regime;
  private final StepCatalog catalog;
  private final Kernel explicitTolerances = new LazyKernel(() -> tolerances(false));
  private final Kernel stiffTolerances = new LazyKernel(() -> tolerances(true));
  private final Kernel tracks = new LazyKernel(() -> Budget.free(this::trackKernel));
  private final Map<Integer, Optional<GeneratedStep>> generated = new ConcurrentHashMap<>();

  /** The slots followed by a result, and what is made of them. */
  private final ThreadLocal<double[][]> scratch = ThreadLocal.withInitial(this::scratch);

  RegimeSteps(StepCatalog catalog, Regime regime) {
    this.catalog = catalog;
    this.regime = regime;
  }

  /** Empty for a large system, and for a stiff one whose Jacobian cannot be written down. */
  public Optional<GeneratedStep> generated(boolean stiff, boolean dense) {
    return generated.computeIfAbsent(
        (stiff ? 2 : 0) + (dense ? 1 : 0),
        key -> Budget.free(() -> write(stiff, dense)).map(step -> new GeneratedStep(step, dense)));
  }

  private Optional<Program> write(boolean stiff, boolean dense) {
    long size = regime.system.rates.stream().mapToLong(rate -> rate.size() + 20).sum();
    if (size + regime.system.constraints.cost() > LARGEST_UNROLLED) {
      return Optional.empty();
    }
    if (!stiff) {
      return Optional.of(DormandPrinceWriter.write(writer(), dense));
    }
    return regime.slides()
        ? Optional.empty()
        : catalog.derivatives().flatMap(found -> RodasWriter.write(writer(), found, dense));
  }

  private StepWriter writer() {
    return new StepWriter(regime, catalog.allowsForRounding);
  }

  /** Where the allowance for rounding has no value, the floor stands alone. */
  void absoluteTolerances(double[] slots, boolean stiff, double[] absolute) {
    (stiff ? stiffTolerances : explicitTolerances).evaluate(slots, absolute);
    for (int i = 0; i < absolute.length; i++) {
      absolute[i] =
          Double.isFinite(absolute[i]) ? absolute[i] : slots[regime.system.layout.floors + i];
    }
  }

  private Kernel tolerances(boolean stiff) {
    return Budget.free(
        () -> {
          StepWriter writer = writer();
          Jacobian jacobian =
              stiff ? catalog.derivatives().map(RateDerivatives::jacobian).orElse(null) : null;
          Arrays.stream(writer.absoluteTolerances(jacobian)).forEach(writer.program::output);
          return writer.program.kernel();
        });
  }

  /** Fills in a result's verdicts and tracks, from its end and its states' bulges. */
  public void describeTracks(VectorField field, StepResult result) {
    int firstBulge = result.bulges(0);
    result.filled(true);
    double[][] arrays = scratch.get();
    int copied = regime.trackCount() == 0 ? result.haste : result.length();
    System.arraycopy(field.slots, 0, arrays[0], 0, field.slots.length);
    System.arraycopy(result.values(), 0, arrays[0], field.slots.length, copied);
    tracks.evaluate(arrays[0], arrays[1]);
    System.arraycopy(arrays[1], 0, result.values(), result.haste, firstBulge - result.haste);
  }

  private StepResult shape() {
    StepResult shape = new StepResult(regime.system.layout.size);
    shape.reshape(regime.trackCount());
    return shape;
  }

  private double[][] scratch() {
    return new double[2][regime.system.layout.length + shape().length()];
  }

  private Kernel trackKernel() {
    StepWriter writer = writer();
    StepResult shape = shape();
    IntUnaryOperator result = place -> writer.program.input(writer.layout.length + place);
    int[][] bulges = new int[regime.trackCount() == 0 ? 0 : writer.layout.size][];
    Arrays.setAll(
        bulges,
        i ->
            IntStream.range(0, DenseOutput.BULGES)
                .map(k -> shape.bulges(i) + k)
                .map(result)
                .toArray());
    new TrackWriter(writer, writer.each(i -> result.applyAsInt(StepResult.STATES + i)), bulges)
        .write(writer.each(i -> result.applyAsInt(shape.rates + i)));
    return writer.program.kernel();
  }
}
