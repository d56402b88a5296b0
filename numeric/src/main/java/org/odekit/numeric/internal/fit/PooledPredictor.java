package org.odekit.numeric.internal.fit;

import static org.odekit.numeric.internal.fit.ResidualVectors.joined;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The values of several models with the same parameters, end to end. */
record PooledPredictor(List<Predictor> parts) implements Predictor {

  @Override
  public Optional<double[]> values(double[] parameters) {
    return ofAll(parts.size(), i -> parts.get(i).values(parameters)).map(ResidualVectors::joined);
  }

  @Override
  public Optional<double[][]> derivatives(double[] parameters) {
    return ofAll(parts.size(), i -> parts.get(i).derivatives(parameters))
        .map(PooledPredictor::joinedRows);
  }

  @Override
  public double accuracy() {
    return parts.get(0).accuracy();
  }

  /** A result for each index; empty as soon as one has none. */
  static <T> Optional<List<T>> ofAll(int count, IntFunction<Optional<T>> each) {
    List<T> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Optional<T> one = each.apply(i);
      if (one.isEmpty()) {
        return Optional.empty();
      }
      all.add(one.get());
    }
    return Optional.of(all);
  }

  static double[][] joinedRows(List<double[][]> blocks) {
    return IntStream.range(0, blocks.get(0).length)
        .mapToObj(k -> joined(blocks.stream().map(block -> block[k]).toList()))
        .toArray(double[][]::new);
  }
}
