package org.odekit.scenarios.internal.sweep;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.random.SobolSequenceGenerator;
import org.odekit.symbolic.internal.expr.Sym;

/** One joint sample of several distributions. Draw i depends on i and the seed alone. */
public final class Sample implements Factor {
  /** How the uniform draws are spread. */
  public enum Sampling {
    SOBOL,
    LATIN_HYPERCUBE,
    RANDOM
  }

  private static final int BITS = 52;
  private static final int SHUFFLE_ROUNDS = 6;

  private final List<Sym> parameters;
  private final List<DoubleUnaryOperator> quantiles;
  private final int size;
  private final Sampling sampling;
  private final long seed;

  /** The dimensions of the sequence that another sample has taken. */
  private final int skipped;

  private final ThreadLocal<SobolSequenceGenerator> sobol;

  public Sample(
      List<Sym> parameters,
      List<DoubleUnaryOperator> quantiles,
      int size,
      Sampling sampling,
      long seed) {
    this(parameters, quantiles, size, sampling, seed, 0);
  }

  private Sample(
      List<Sym> parameters,
      List<DoubleUnaryOperator> quantiles,
      int size,
      Sampling sampling,
      long seed,
      int skipped) {
    this.skipped = skipped;
    this.parameters = List.copyOf(parameters);
    this.quantiles = List.copyOf(quantiles);
    this.size = size;
    this.sampling = sampling;
    this.seed = seed;
    this.sobol =
        ThreadLocal.withInitial(() -> new SobolSequenceGenerator(skipped + this.parameters.size()));
  }

  /** A second sample of the same distributions, independent of this one. */
  Sample independent() {
    return new Sample(parameters, quantiles, size, sampling, seed, skipped + parameters.size());
  }

  @Override
  public List<Sym> parameters() {
    return parameters;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void fill(long level, int count, double[][] columns, int offset) {
    double[] point = {};
    for (int i = 0; i < count; i++) {
      if (sampling == Sampling.SOBOL) {
        point = i == 0 ? sobol.get().skipTo((int) level) : sobol.get().nextVector();
      }
      for (int k = 0; k < columns.length; k++) {
        long key = mix(mix(seed) + skipped + k);
        double uniform =
            switch (sampling) {
              // A random digital shift keeps the net's balance, and moves its first point off the
              // origin.
              case SOBOL ->
                  open(((long) Math.scalb(point[skipped + k], BITS) << (Long.SIZE - BITS)) ^ key);
              case LATIN_HYPERCUBE ->
                  Math.min(
                      Math.nextDown(1.0),
                      (shuffled(level + i, key) + open(mix(key + level + i))) / size);
              case RANDOM -> open(mix(key + level + i));
            };
        columns[k][offset + i] = quantiles.get(k).applyAsDouble(uniform);
      }
    }
  }

  /**
   * A permutation of the levels that needs no table: a Feistel cipher, repeated until it lands in
   * range.
   */
  private long shuffled(long level, long key) {
    int half = (Integer.SIZE - Integer.numberOfLeadingZeros(size) + 1) / 2;
    long mask = (1L << half) - 1;
    long value = level;
    do {
      for (int round = 0; round < SHUFFLE_ROUNDS; round++) {
        value =
            (value & mask) << half
                | ((value >>> half)
                    ^ (mix(~key + ((long) round << Integer.SIZE) + (value & mask)) & mask));
      }
    } while (value >= size);
    return value;
  }

  private static double open(long bits) {
    return Math.scalb((bits >>> (Long.SIZE - BITS)) + 0.5, -BITS);
  }

  /** The SplitMix64 scrambler: any change to the input changes about half the output's bits. */
  static long mix(long value) {
    long z = (value + 1) * 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
