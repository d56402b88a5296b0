package org.odekit.symbolic.internal.poly;

/** A factor with its multiplicity. */
public record Power<T>(T base, int exponent) {}
