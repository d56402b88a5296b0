package org.odekit.model.internal.solution;

/**
 * A formula's values on a mesh that shows every spike. A time that comes twice is a jump: the value
 * before it, then the value after.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Samples(double[] times, double[] values) {}
