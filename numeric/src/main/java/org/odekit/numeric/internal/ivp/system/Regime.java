package org.odekit.numeric.internal.ivp.system;

import java.util.Arrays;
import java.util.function.Function;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.compile.LazyKernel;
import org.odekit.numeric.internal.compile.Program;
import org.odekit.symbolic.internal.budget.Budget;

/**
 * The kernels of a system while it slides along a given set of surfaces, which is mostly empty.
 * They read the slots, and each is written when it is first needed. Safe for many threads.
 */
public final class Regime {
  public final CompiledSystem system;

  /** The surfaces slid along, rising. Their modes are those of the lower side. */
  final int[] sliding;

  final Kernel rates = lazy(FieldWriter::rates);
  final Kernel loads = lazy(FieldWriter::loads);

  /**
   * Each surface's gap, then each gap's magnitude, its rate and its rate's magnitude; and lastly
   * the states' rates.
   */
  final Kernel survey = lazy(FieldWriter::survey);

  final Kernel values = lazy(FieldWriter::values);

  /** Each track's value, followed by its magnitude. */
  final Kernel tracks = lazy(FieldWriter::tracks);

  /** Positive if the effects of the surfaces slid along do not add up. */
  final Kernel ambiguity = lazy(point -> new int[] {point.ambiguity()});

  Regime(CompiledSystem system, int[] sliding) {
    this.system = system;
    this.sliding = sliding;
  }

  public boolean slides() {
    return sliding.length > 0;
  }

  /** The system's tracks, and then the upper side's share on each surface slid along. */
  public int trackCount() {
    return system.tracks.size() + sliding.length;
  }

  /** The track that holds the share of a surface's upper side; negative unless it is slid along. */
  public int shareTrack(int surface) {
    int place = sliding.length == 0 ? -1 : Arrays.binarySearch(sliding, surface);
    return place < 0 ? -1 : system.tracks.size() + place;
  }

  /** Writes formulas at the point that the slots hold. */
  public FieldWriter atSlots(Program program) {
    return new FieldWriter(
        this, program, program.input(SlotLayout.OFFSET), i -> program.input(SlotLayout.STATES + i));
  }

  Kernel kernel(Function<FieldWriter, int[]> outputs) {
    return Budget.free(
        () -> {
          Program program = new Program();
          Arrays.stream(outputs.apply(atSlots(program))).forEach(program::output);
          return program.kernel();
        });
  }

  private Kernel lazy(Function<FieldWriter, int[]> outputs) {
    return new LazyKernel(() -> kernel(outputs));
  }
}
