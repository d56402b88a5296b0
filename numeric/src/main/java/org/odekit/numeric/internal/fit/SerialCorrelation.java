package org.odekit.numeric.internal.fit;

import org.hipparchus.special.Beta;

/**
 * Tells whether neighbouring residuals are more alike than independent errors would be, by the
 * Durbin-Watson ratio d = sum (r[i] - r[i-1])^2 / sum r[i]^2.
 */
public final class SerialCorrelation {
  /** Among thousands of residuals a harmless likeness is significant; d must fall to this share. */
  private static final double WORTH_SAYING = 0.75;

  /** The standard deviations by which the products of neighbours must lean positive. */
  private static final double LEANING = 2.3;

  private int count;
  private int sequences;
  private double squares;
  private double squaredSteps;
  private double products;
  private double squaredProducts;

  /** Adds residuals in their order; they have no neighbours in any other sequence. */
  public void add(double[] residuals) {
    if (residuals.length < 2) {
      return;
    }
    count += residuals.length;
    sequences++;
    squares += ResidualVectors.dot(residuals, residuals);
    for (int i = 1; i < residuals.length; i++) {
      squaredSteps += Math.pow(residuals[i] - residuals[i - 1], 2);
      products += residuals[i] * residuals[i - 1];
      squaredProducts += Math.pow(residuals[i] * residuals[i - 1], 2);
    }
  }

  /**
   * Whether noise would give so small a ratio with less than this chance.
   *
   * @param fitted how many parameters were fitted to these residuals
   */
  public boolean isTrend(double fitted, double chance) {
    // d/4 is near a beta distribution, whose moments follow from the traces of d's matrix and of
    // its square. Fitting takes smooth shapes out of the noise; counting each parameter as half of
    // the smoothest matched the false alarms of seeded fits best.
    double trace = 2.0 * (count - sequences);
    double traceOfSquare = 6.0 * count - 8.0 * sequences;
    double free = count - fitted / 2;
    double mean = trace / free / 4;
    double variance = (free * traceOfSquare - trace * trace) / (8 * free * free * (free + 2));
    double shape = mean * (1 - mean) / variance - 1;
    double ratio = squaredSteps / squares / 4;
    return variance > 0
        && shape > 0
        && ratio < WORTH_SAYING * Math.min(mean, 0.5)
        && isWidespread()
        && Beta.regularizedBeta(ratio, mean * shape, (1 - mean) * shape) < chance;
  }

  /**
   * Where the scatter is uneven, a few large residuals decide d, and agree by chance. This measure
   * holds for any scatter, but cannot exceed the root of the count, so less is asked of few.
   */
  private boolean isWidespread() {
    return products > Math.min(LEANING, Math.sqrt(count) / 2) * Math.sqrt(squaredProducts);
  }
}
