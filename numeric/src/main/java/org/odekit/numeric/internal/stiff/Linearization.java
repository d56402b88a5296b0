package org.odekit.numeric.internal.stiff;

/**
 * The first derivatives of the rates at a point.
 *
 * @param jacobian by the state, at the places of the sparsity
 * @param drift by time
 */
public record Linearization(Sparsity sparsity, double[] jacobian, double[] drift) {}
