package org.odekit.numeric.internal.ivp;

import java.util.List;

/**
 * The part of a solution between two restarts, over which its equations are smooth.
 *
 * @param fired the events that began it, in the order in which they fired
 */
public record Segment(double from, double to, List<Integer> fired) {}
