package org.odekit.numeric.internal.compile;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A kernel that is written at its first use. Threads that race write equal ones. */
public final class LazyKernel implements Kernel {
  private final Supplier<Kernel> writer;
  private volatile @Nullable Kernel written;

  public LazyKernel(Supplier<Kernel> writer) {
    this.writer = writer;
  }

  @Override
  public void evaluate(double[] in, double[] out) {
    Kernel kernel = written;
    if (kernel == null) {
      kernel = writer.get();
      written = kernel;
    }
    kernel.evaluate(in, out);
  }
}
