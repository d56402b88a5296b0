package org.odekit.symbolic.internal.risch;

import org.odekit.symbolic.internal.poly.Fraction;

/**
 * One storey of a tower: a transcendental t over the storeys below.
 *
 * @param rate t'/t if it is exponential, else t'; it lies in the storeys below
 */
record Monomial(int variable, boolean exponential, Fraction rate) {}
