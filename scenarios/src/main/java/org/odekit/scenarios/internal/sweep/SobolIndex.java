package org.odekit.scenarios.internal.sweep;

/**
 * How much of an answer's variance a parameter causes.
 *
 * @param first by itself
 * @param total with all its interactions
 */
public record SobolIndex(String parameter, Share first, Share total) {
  /** A part of the variance, with its standard error. Both are NaN if the answer does not vary. */
  public record Share(double value, double error) {}
}
